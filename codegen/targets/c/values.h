/* Why values were not written: the record key at fault, and the cause. Both strings are static. */
typedef struct {
    const char *key, *reason;
} uat_refusal;

/* The payload that a generated writer fills. */
typedef struct {
    uint8_t payload[UAT_LARGEST_FIELDS];
    uat_refusal refusal;
} uat_buffer_;

/* A record that is given key by key. */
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

static inline bool uat_has_(const uat_values_ *values, int key) { return values->given[key].rank != 0; }
static inline double uat_value_(const uat_values_ *values, int key) { return values->given[key].number; }
static inline const char *uat_text_(const uat_values_ *values, int key) { return values->given[key].text; }

static inline bool uat_precedes_(const uat_values_ *values, int one, int other) {
    return values->given[one].rank < values->given[other].rank;
}

static inline int32_t uat_text_length_(const char *text, int32_t limit) {
    int32_t length = 0;
    while (length < limit && text[length]) length++;
    return length;
}

/* Returns -1 for a character that is not in the alphabet. Spaces pad a short text. */
static inline int32_t uat_character_code_(const char *text, int32_t index, const char *alphabet) {
    const char wanted = index < uat_text_length_(text, index + 1) ? text[index] : ' ';
    int32_t code;
    for (code = 0; alphabet[code]; code++) {
        if (alphabet[code] == wanted) return code;
    }
    return -1;
}

static inline void uat_put_(uat_buffer_ *out, int32_t offset, int32_t width, int64_t raw) {
    for (; width--; offset++) out->payload[offset / 8] |= (uint8_t)((raw >> width & 1) << (7 - offset % 8));
}

static inline int64_t uat_written_bits_(const uat_buffer_ *out, int32_t offset, int32_t width) {
    int64_t raw = 0;
    for (; width--; offset++) raw = raw * 2 + (out->payload[offset / 8] >> (7 - offset % 8) & 1);
    return raw;
}

static inline int64_t uat_refuse_(uat_buffer_ *out, const char *key, const char *reason) {
    out->refusal.key = key;
    out->refusal.reason = reason;
    return -1;
}

static inline bool uat_refuses_others_(const uat_values_ *values, int64_t owner, uat_buffer_ *out) {
    int key;
    for (key = 0; key < UAT_KEYS_; key++) {
        if (uat_has_(values, key) && !(UAT_INPUTS_[key].owners & owner)) {
            uat_refuse_(out, UAT_INPUTS_[key].name, UAT_NO_SUCH_KEY_);
            return true;
        }
    }
    return false;
}

static inline size_t uat_finish_(const uat_buffer_ *out, int64_t size, uint8_t *payload, uat_refusal *refusal) {
    int64_t at;
    if (size < 0 && refusal) *refusal = out->refusal;
    for (at = 0; at < size; at++) payload[at] = out->payload[at];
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
