/* The values of a record whose keys are given one at a time. */
typedef struct {
    struct {
        double number;
        const char *text;
        uint16_t rank; /* The order in which keys were given, from 1; 0 for an absent key. */
    } given[UAT_KEYS_];
    uint16_t count;
} uat_values_;

static inline void uat_give_(uat_values_ *values, int key, double number) {
    if (!values->given[key].rank) values->given[key].rank = ++values->count;
    values->given[key].number = number;
}

static inline bool uat_has_(const uat_values_ *values, int key) {
    return values->given[key].rank != 0;
}
static inline double uat_value_(const uat_values_ *values, int key) {
    return values->given[key].number;
}
static inline const char *uat_text_(const uat_values_ *values, int key) {
    return values->given[key].text;
}

static inline bool uat_precedes_(const uat_values_ *values, int one, int other) {
    return values->given[one].rank < values->given[other].rank;
}

static inline bool uat_refuses_others_(const uat_values_ *values, int64_t owner, uat_buffer_ *out) {
    for (int key = 0; key < UAT_KEYS_; key++) {
        if (uat_has_(values, key) && !(UAT_INPUTS_[key].owners & owner)) {
            uat_refuse_(out, UAT_INPUTS_[key].name, UAT_NO_SUCH_KEY_);
            return true;
        }
    }
    return false;
}
