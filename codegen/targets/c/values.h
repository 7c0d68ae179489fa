/* Why values were not written: the record key at fault, and the cause. Both are static. */
typedef struct {
    const char *key, *reason;
} uat_refusal;

/* What the generated encoders work on. Names that end in _ are not for callers. */
typedef struct {
    struct {
        double number;
        const char *text;
        uint16_t rank; /* From 1, in the order of giving; 0 for a key that is not given. */
    } given[UAT_KEYS_];
    uint16_t count;
    const uat_report *report; /* The one that is read. */
    uint8_t payload[UAT_LARGEST_FIELDS];
    uat_refusal refusal;
} uat_values_;

static inline void uat_values_init_(uat_values_ *values) {
    uat_clear_(values, sizeof *values);
}

static inline void uat_load_(uat_values_ *values, const uat_report *report) {
    size_t at;
    uat_values_init_(values);
    values->report = report;
    for (at = 0; at < report->len_payload && at < UAT_LARGEST_FIELDS; at++) values->payload[at] = report->payload[at];
}

static inline bool uat_holds_(const uat_values_ *values, int packet_type, size_t length) {
    return values->report->packet_type == packet_type && values->report->len_payload >= length;
}

static inline void uat_give_(uat_values_ *values, int key, double number) {
    if (!values->given[key].rank) values->given[key].rank = ++values->count;
    values->given[key].number = number;
}

/* A text's number is its length. */
static inline void uat_give_text_(uat_values_ *values, int key, const char *text, size_t room) {
    size_t length = 0;
    while (length < room && text[length]) length++;
    if (length) uat_give_(values, key, (double)length);
    values->given[key].text = text;
}

static inline bool uat_has_(const uat_values_ *values, int key) { return values->given[key].rank != 0; }
static inline double uat_value_(const uat_values_ *values, int key) { return values->given[key].number; }
static inline int64_t uat_length_(const uat_values_ *values, int key) { return (int64_t)uat_value_(values, key); }

static inline bool uat_precedes_(const uat_values_ *values, int one, int other) {
    return values->given[one].rank < values->given[other].rank;
}

static inline int64_t uat_character_(const uat_values_ *values, int key, int64_t index, const char *alphabet) {
    const char wanted = index < uat_length_(values, key) ? values->given[key].text[index] : ' ';
    int64_t code;
    for (code = 0; alphabet[code]; code++) {
        if (alphabet[code] == wanted) return code;
    }
    return -1;
}

static inline void uat_put_(uat_values_ *values, int64_t offset, int64_t width, int64_t raw) {
    for (; width--; offset++) values->payload[offset / 8] |= (uint8_t)((raw >> width & 1) << (7 - offset % 8));
}

static inline int64_t uat_bits_(const uat_values_ *values, int64_t offset, int64_t width) {
    int64_t raw = 0;
    for (; width--; offset++) raw = raw * 2 + (values->payload[offset / 8] >> (7 - offset % 8) & 1);
    return raw;
}

static inline int64_t uat_refuse_(uat_values_ *values, const char *key, const char *reason) {
    values->refusal.key = key;
    values->refusal.reason = reason;
    return -1;
}

static inline bool uat_refuses_others_(uat_values_ *values, int64_t owner) {
    int key;
    for (key = 0; key < UAT_KEYS_; key++) {
        if (uat_has_(values, key) && !(UAT_INPUTS_[key].owners & owner)) {
            uat_refuse_(values, UAT_INPUTS_[key].name, UAT_NO_SUCH_KEY_);
            return true;
        }
    }
    return false;
}

static inline size_t uat_finish_(const uat_values_ *values, int64_t size, uint8_t *payload, uat_refusal *refusal) {
    int64_t at;
    if (size < 0 && refusal) *refusal = values->refusal;
    for (at = 0; at < size; at++) payload[at] = values->payload[at];
    return (size_t)at;
}

/* The nearest raw number, or -1. Half a step goes to the even number of steps. */
static inline int64_t uat_code_(double value, double first, double step, int64_t lowest, int64_t highest) {
    const double steps = (value - first) / step;
    int64_t whole;
    if (!(steps >= -0.5 && steps < 8589934592.0)) return -1;
    whole = (int64_t)steps;
    if (steps - (double)whole > 0.5 || (steps - (double)whole >= 0.5 && whole % 2)) whole++;
    return whole <= highest - lowest ? lowest + whole : -1;
}

/* The series of the cosine (from power 0) or the sine (from power 1), for 0 to 360 degrees. */
static inline double uat_series_(double degrees, int power) {
    const double angle = degrees * (3.141592653589793 / 180.0);
    long double term = power ? angle : 1, sum = 0;
    for (; power < 60; power += 2) {
        sum += term;
        term *= -(long double)angle * angle / ((power + 1) * (power + 2));
    }
    return (double)sum;
}

static inline double uat_north_of_(double speed, double track) { return speed * uat_series_(track, 0); }
static inline double uat_east_of_(double speed, double track) { return speed * uat_series_(track, 1); }

static inline int32_t uat_nearest_(double number) { return (int32_t)(number < 0 ? number - 0.5 : number + 0.5); }

static inline double uat_speed_gap_(double north, double east, double speed) {
    double derived = 0;
    uat_speed_of(uat_nearest_(north), uat_nearest_(east), &derived);
    return derived < speed ? speed - derived : derived - speed;
}

static inline double uat_track_gap_(double north, double east, double track) {
    double derived = 0, gap;
    if (!uat_track_of(uat_nearest_(north), uat_nearest_(east), &derived)) return 180;
    gap = derived < track ? track - derived : derived - track;
    return gap < 180 ? gap : 360 - gap;
}
