/* Formats values as Python does, into a buffer of a fixed size. */

enum { UAT_RT_MAX_QUOTED_LENGTH_ = 40 };

/* The text always ends in a null character. What does not fit is dropped. */
typedef struct {
    char *text;
    int32_t size, capacity;
} uat_rt_printer_;

static inline uat_rt_printer_ uat_rt_print_to_(char *text, size_t capacity) {
    const uat_rt_printer_ out = {text, 0, (int32_t)capacity - 1};
    text[0] = '\0';
    return out;
}

UAT_RT_CALLED_ void uat_rt_print_character_(uat_rt_printer_ *out, int32_t character) {
    const uint8_t byte = (uint8_t)character;
    const int32_t size = byte >= 0xF0 ? 4 : byte >= 0xE0 ? 3 : byte >= 0xC0 ? 2 : 1;
    /* The text ends before a UTF-8 sequence that does not fit as a whole. */
    if (size > out->capacity - out->size) {
        out->capacity = out->size;
        return;
    }
    out->text[out->size++] = (char)character;
    out->text[out->size] = '\0';
}

UAT_RT_CALLED_ void uat_rt_print_(uat_rt_printer_ *out, const char *text) {
    for (; *text && out->size < out->capacity; text++) uat_rt_print_character_(out, *text);
}

/* Prints a number in base 10 or 16. Zeros fill it up to `width` characters. */
UAT_RT_CALLED_ void uat_rt_print_integer_(
    uat_rt_printer_ *out, uat_rt_wide_ number, int32_t radix, int32_t width) {
    char digits[40];
    int32_t count = 0;
    if (uat_rt_is_negative_(number)) {
        uat_rt_print_character_(out, '-');
        width--;
    }
    number = uat_rt_magnitude_(number);
    do {
        uat_rt_wide_ digit;
        number = uat_rt_divided_(number, uat_rt_widened_(radix), &digit);
        digits[count++] = "0123456789abcdef"[digit.low];
    } while (!uat_rt_is_zero_(number));
    for (; width > count; width--) uat_rt_print_character_(out, '0');
    while (count > 0) uat_rt_print_character_(out, digits[--count]);
}

UAT_RT_CALLED_ void uat_rt_print_real_(uat_rt_printer_ *out, double real) {
    uat_rt_digits_ number;
    if (uat_rt_bits_of_(real) >> 63 && !uat_rt_is_nan_(real)) uat_rt_print_character_(out, '-');
    if (real == 0 || !uat_rt_is_finite_(real)) {
        uat_rt_print_(out, real == 0 ? "0.0" : uat_rt_is_nan_(real) ? "nan" : "inf");
        return;
    }
    uat_rt_shortest_digits_(uat_rt_absolute_(real), &number);
    const bool has_exponent = number.point > 16 || number.point < -3;
    const int32_t point = has_exponent ? 1 : number.point;
    const int32_t end = has_exponent || number.count > point ? number.count : point + 1;
    for (int32_t at = point > 0 ? 0 : point - 1; at < end; at++) {
        if (at == point) uat_rt_print_character_(out, '.');
        uat_rt_print_character_(out, '0' + (at >= 0 && at < number.count ? number.digits[at] : 0));
    }
    if (has_exponent) {
        const bool is_large = number.point > 0;
        uat_rt_print_(out, is_large ? "e+" : "e");
        uat_rt_print_integer_(out, uat_rt_widened_(number.point - 1), 10, is_large ? 2 : 3);
    }
}

/* Prints a text in quotes, with escapes for everything but printable ASCII. */
static inline void uat_rt_print_escaped_(uat_rt_printer_ *out, uat_rt_span_ text) {
    uat_rt_print_character_(out, '\'');
    for (int32_t at = 0; at < text.size && out->size < out->capacity;) {
        const int32_t code = uat_rt_next_code_point_(text, &at);
        if (code == '\t' || code == '\n' || code == '\r') {
            uat_rt_print_(out, code == '\t' ? "\\t" : code == '\n' ? "\\n" : "\\r");
        } else if (code >= ' ' && code <= '~') {
            if (code == '\\' || code == '\'') uat_rt_print_character_(out, '\\');
            uat_rt_print_character_(out, code);
        } else {
            const int32_t width = code > 0xFFFF ? 8 : code > 0xFF ? 4 : 2;
            uat_rt_print_(out, width == 8 ? "\\U" : width == 4 ? "\\u" : "\\x");
            uat_rt_print_integer_(out, uat_rt_widened_(code), 16, width);
        }
    }
    uat_rt_print_character_(out, '\'');
}

/* Prints the start of a value, for an error message. */
static inline void uat_rt_print_quoted_(uat_rt_printer_ *message, uat_rt_value_ value) {
    char text[UAT_RT_MAX_QUOTED_LENGTH_ + 2];
    uat_rt_printer_ out = uat_rt_print_to_(text, sizeof text);
    switch (value.kind) {
    case UAT_RT_FLAG_: uat_rt_print_(&out, value.as.flag ? "true" : "false"); break;
    case UAT_RT_INTEGER_: uat_rt_print_integer_(&out, value.as.integer, 10, 0); break;
    case UAT_RT_REAL_: uat_rt_print_real_(&out, value.as.real); break;
    case UAT_RT_TEXT_: uat_rt_print_escaped_(&out, value.as.span); break;
    case UAT_RT_LIST_: uat_rt_print_(&out, "a list"); break;
    case UAT_RT_MAP_: uat_rt_print_(&out, "an object"); break;
    case UAT_RT_BYTES_:
        if (value.as.span.size == 0) uat_rt_print_(&out, "no bytes");
        for (int32_t at = 0; at < value.as.span.size && out.size < out.capacity; at++) {
            uat_rt_print_integer_(&out, uat_rt_widened_(value.as.span.data[at]), 16, 2);
        }
        break;
    default: uat_rt_print_(&out, "no value");
    }
    text[UAT_RT_MAX_QUOTED_LENGTH_] = '\0';
    uat_rt_print_(message, text);
    if (out.size > UAT_RT_MAX_QUOTED_LENGTH_) uat_rt_print_(message, "...");
}
