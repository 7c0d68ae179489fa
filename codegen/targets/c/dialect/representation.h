/* Values are passed by copy, so numbers take no room in the workspace. Lists, maps and streams lie
 * in the workspace, and are shared by reference. Texts and bytes never change. */

/* Each kind is one bit, so that a function can accept a set of them. */
enum {
    UAT_RT_ABSENT_ = 0,
    UAT_RT_FLAG_ = 1,
    UAT_RT_INTEGER_ = 2,
    UAT_RT_REAL_ = 4,
    UAT_RT_BYTES_ = 8,
    UAT_RT_TEXT_ = 16,
    UAT_RT_LIST_ = 32,
    UAT_RT_MAP_ = 64,
    UAT_RT_STREAM_ = 128,
    UAT_RT_NUMBER_ = UAT_RT_INTEGER_ | UAT_RT_REAL_,
    UAT_RT_SEQUENCE_ = UAT_RT_LIST_ | UAT_RT_BYTES_
};

/* Bytes, or valid UTF-8. `size` counts bytes, and `length` counts the code points of a text. */
typedef struct {
    const uint8_t *data;
    int32_t size, length;
} uat_rt_span_;

typedef struct uat_rt_list_ uat_rt_list_;
typedef struct uat_rt_entry_ uat_rt_entry_;
typedef struct uat_rt_stream_ uat_rt_stream_;

typedef struct {
    uat_rt_entry_ *first;
} uat_rt_map_;

typedef struct {
    int kind;
    union {
        uat_rt_wide_ integer;
        bool flag;
        double real;
        uat_rt_span_ span;
        uat_rt_list_ *list;
        uat_rt_map_ *map;
        uat_rt_stream_ *stream;
    } as;
} uat_rt_value_;

struct uat_rt_list_ {
    uat_rt_value_ *items;
    int32_t count, capacity;
};

struct uat_rt_entry_ {
    const char *key;
    uat_rt_entry_ *next;
    uat_rt_value_ value;
};

static inline uat_rt_value_ uat_rt_of_kind_(int kind) {
    const uat_rt_value_ value = {kind, {{0, 0}}};
    return value;
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_absent_(void) { return uat_rt_of_kind_(UAT_RT_ABSENT_); }

UAT_RT_CALLED_ uat_rt_value_ uat_rt_flag_(bool truth) {
    uat_rt_value_ value = uat_rt_of_kind_(UAT_RT_FLAG_);
    value.as.flag = truth;
    return value;
}

static inline uat_rt_value_ uat_rt_wide_integer_(uat_rt_wide_ number) {
    const uat_rt_value_ value = {UAT_RT_INTEGER_, {number}};
    return value;
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_integer_(int32_t number) {
    return uat_rt_wide_integer_(uat_rt_widened_(number));
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_real_(double number) {
    uat_rt_value_ value = uat_rt_of_kind_(UAT_RT_REAL_);
    value.as.real = number;
    return value;
}

static inline bool uat_rt_is_continuation_(uint8_t byte) { return (byte & 0xC0) == 0x80; }

/* Returns bytes or a text that refers to `data`. */
UAT_RT_CALLED_ uat_rt_value_ uat_rt_view_(int kind, const void *data, int32_t size) {
    uat_rt_value_ value = uat_rt_of_kind_(kind);
    uat_rt_span_ span = {(const uint8_t *)(size ? data : ""), size, size};
    for (int32_t at = 0; kind == UAT_RT_TEXT_ && at < size; at++) {
        if (uat_rt_is_continuation_(span.data[at])) span.length--;
    }
    value.as.span = span;
    return value;
}

static inline uat_rt_value_ uat_rt_bytes_(const void *data, int32_t size) {
    return uat_rt_view_(UAT_RT_BYTES_, data, size);
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_text_(const char *characters) {
    return uat_rt_view_(UAT_RT_TEXT_, characters, uat_text_length_(characters, INT32_MAX));
}

static inline bool uat_rt_has_(uat_rt_value_ value) { return value.kind != UAT_RT_ABSENT_; }
static inline bool uat_rt_is_text_(uat_rt_value_ value) { return value.kind == UAT_RT_TEXT_; }
static inline bool uat_rt_is_map_(uat_rt_value_ value) { return value.kind == UAT_RT_MAP_; }
static inline bool uat_rt_is_list_(uat_rt_value_ value) { return value.kind == UAT_RT_LIST_; }
static inline bool uat_rt_is_true_(uat_rt_value_ value) {
    return value.kind == UAT_RT_FLAG_ && value.as.flag;
}

/* Returns the code point that starts at `*at` and advances past it, or returns -1 if the bytes
 * there are not UTF-8. */
UAT_RT_CALLED_ int32_t uat_rt_next_code_point_(uat_rt_span_ text, int32_t *at) {
    static const int32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const uint8_t first = text.data[(*at)++];
    if (first < 0x80) return first;
    const int32_t following = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : 1;
    if (first < 0xC0 || first >= 0xF8 || following > text.size - *at) return -1;
    int32_t code = first & (0x3F >> following);
    for (int32_t count = 0; count < following; count++) {
        if (!uat_rt_is_continuation_(text.data[*at])) return -1;
        code = code << 6 | (text.data[(*at)++] & 0x3F);
    }
    const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code < smallest[following] || code > 0x10FFFF || is_surrogate ? -1 : code;
}
