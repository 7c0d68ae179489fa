/* Operations on texts and bytes. An encoding is "ASCII", "UTF-8" or "ISO-8859-1", so its first
 * letter identifies it. */

enum { UAT_RT_MAX_PARSED_DIGITS_ = 200, UAT_RT_NO_DIGIT_ = 36 };

/* Returns the largest code point, or -1 if the bytes are not UTF-8. */
UAT_RT_CALLED_ int32_t uat_rt_largest_code_point_(uat_rt_span_ text) {
    int32_t largest = 0;
    for (int32_t at = 0; at < text.size;) {
        const int32_t code = uat_rt_next_code_point_(text, &at);
        if (code < 0) return -1;
        if (code > largest) largest = code;
    }
    return largest;
}

static inline uat_rt_value_ uat_rt_from_latin_1_(uat_rt_context_ *context, uat_rt_span_ bytes) {
    uint8_t *const data = (uint8_t *)uat_rt_allocate_(context, (size_t)bytes.size, 2);
    int32_t size = 0;
    if (!data) return uat_rt_absent_();
    for (int32_t at = 0; at < bytes.size; at++) {
        const uint8_t byte = bytes.data[at];
        if (byte >= 0x80) data[size++] = (uint8_t)(0xC0 | byte >> 6);
        data[size++] = (uint8_t)(byte & (byte >= 0x80 ? 0xBF : 0x7F));
    }
    return uat_rt_view_(UAT_RT_TEXT_, data, size);
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_decode_(
    uat_rt_context_ *context, uat_rt_value_ data, const char *encoding) {
    if (!uat_rt_is_(context, UAT_RT_BYTES_, data)) return uat_rt_absent_();
    uat_rt_charge_(context, data);
    const int32_t largest = uat_rt_largest_code_point_(data.as.span);
    if (largest >= 0 && (largest < 0x80 || encoding[0] == 'U')) {
        return uat_rt_view_(UAT_RT_TEXT_, data.as.span.data, data.as.span.size);
    }
    if (encoding[0] == 'I') return uat_rt_from_latin_1_(context, data.as.span);
    if (encoding[0] == 'U') return uat_rt_fail_(context, "the bytes {} are not UTF-8 text", data);
    return uat_rt_fail_(context, "the bytes {} are not ASCII text", data);
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_encode_(
    uat_rt_context_ *context, uat_rt_value_ text, const char *encoding) {
    if (!uat_rt_is_(context, UAT_RT_TEXT_, text)) return uat_rt_absent_();
    uat_rt_charge_(context, text);
    const uat_rt_span_ span = text.as.span;
    if (span.size == span.length || encoding[0] == 'U') return uat_rt_bytes_(span.data, span.size);
    if (encoding[0] == 'A') return uat_rt_fail_(context, "{} cannot be written in ASCII", text);
    if (uat_rt_largest_code_point_(span) > 0xFF) {
        return uat_rt_fail_(context, "{} cannot be written in ISO-8859-1", text);
    }
    uint8_t *const data = (uint8_t *)uat_rt_allocate_(context, (size_t)span.length, 1);
    if (!data) return uat_rt_absent_();
    for (int32_t at = 0, count = 0; at < span.size; count++) {
        data[count] = (uint8_t)uat_rt_next_code_point_(span, &at);
    }
    return uat_rt_bytes_(data, span.length);
}

/* Returns the byte at which a code point starts. A negative index counts from the end. */
static inline int32_t uat_rt_offset_of_(uat_rt_span_ text, uat_rt_wide_ index) {
    int32_t count = uat_rt_clamped_(index), at = 0;
    if (count < 0) count += text.length;
    for (; count > 0 && at < text.size; count--) uat_rt_next_code_point_(text, &at);
    return at;
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_substring_(
    uat_rt_context_ *context, uat_rt_value_ text, uat_rt_value_ start, uat_rt_value_ end) {
    if (!uat_rt_is_(context, UAT_RT_TEXT_, text)) return uat_rt_absent_();
    if (!uat_rt_are_(context, UAT_RT_INTEGER_, start, end)) return uat_rt_absent_();
    uat_rt_charge_(context, text);
    const int32_t from = uat_rt_offset_of_(text.as.span, start.as.integer);
    const int32_t to = uat_rt_offset_of_(text.as.span, end.as.integer);
    return uat_rt_view_(UAT_RT_TEXT_, text.as.span.data + from, to > from ? to - from : 0);
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_reverse_(uat_rt_context_ *context, uat_rt_value_ text) {
    if (!uat_rt_is_(context, UAT_RT_TEXT_, text)) return uat_rt_absent_();
    uat_rt_charge_(context, text);
    const uat_rt_span_ span = text.as.span;
    uint8_t *const data = (uint8_t *)uat_rt_allocate_(context, (size_t)span.size, 1);
    if (!data) return uat_rt_absent_();
    for (int32_t start = 0, end = 0; start < span.size; start = end) {
        uat_rt_next_code_point_(span, &end);
        uat_rt_move_(data + span.size - end, span.data + start, (size_t)(end - start));
    }
    return uat_rt_view_(UAT_RT_TEXT_, data, span.size);
}

/* Returns a digit's value in base 36, or UAT_RT_NO_DIGIT_. */
static inline int32_t uat_rt_digit_(uint8_t character) {
    if (character >= '0' && character <= '9') return character - '0';
    const int32_t letter = (character | 0x20) - 'a';
    return letter >= 0 && letter < 26 ? 10 + letter : UAT_RT_NO_DIGIT_;
}

/* Returns the end of the digits that start at `at`. */
static inline int32_t uat_rt_end_of_digits_(uat_rt_span_ text, int32_t at, int32_t radix) {
    while (at < text.size && uat_rt_digit_(text.data[at]) < radix) at++;
    return at;
}

/* Advances past a sign, if there is one, and returns whether it is a minus. */
static inline bool uat_rt_read_sign_(uat_rt_span_ text, int32_t *at) {
    const bool has_sign = *at < text.size && (text.data[*at] == '-' || text.data[*at] == '+');
    return has_sign && text.data[(*at)++] == '-';
}

static inline bool uat_rt_is_space_(uint8_t character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_parse_integer_(
    uat_rt_context_ *context, uat_rt_value_ text, uat_rt_value_ radix) {
    if (!uat_rt_is_(context, UAT_RT_TEXT_, text)) return uat_rt_absent_();
    if (!uat_rt_is_(context, UAT_RT_INTEGER_, radix)) return uat_rt_absent_();
    uat_rt_span_ span = text.as.span;
    int32_t at = 0;
    while (span.size > 0 && uat_rt_is_space_(span.data[span.size - 1])) span.size--;
    while (at < span.size && uat_rt_is_space_(span.data[at])) at++;
    const bool is_negative = uat_rt_read_sign_(span, &at);
    const int32_t base = uat_rt_clamped_(radix.as.integer), count = span.size - at;
    if (base < 2 || base > 36 || count < 1 || count > UAT_RT_MAX_PARSED_DIGITS_
        || uat_rt_end_of_digits_(span, at, base) < span.size) {
        return uat_rt_fail_(context, "{} is not an integer", text);
    }
    uat_rt_wide_ number = uat_rt_widened_(0), shifted;
    for (; at < span.size; at++) {
        if (!uat_rt_product_(number, radix.as.integer, &shifted)) return uat_rt_overflow_(context);
        number = uat_rt_sum_(shifted, uat_rt_widened_(uat_rt_digit_(span.data[at])));
        if (number.high < shifted.high) return uat_rt_overflow_(context);
    }
    return uat_rt_signed_(context, number, is_negative);
}

/* The room for the text of an integer: a sign, 39 digits and a null character. */
enum { UAT_RT_INTEGER_TEXT_SIZE_ = 41 };

UAT_RT_CALLED_ uat_rt_value_ uat_rt_text_of_integer_(
    uat_rt_context_ *context, uat_rt_value_ number, int32_t radix, int32_t width) {
    if (!uat_rt_is_(context, UAT_RT_INTEGER_, number)) return uat_rt_absent_();
    char *const text = (char *)uat_rt_allocate_(context, UAT_RT_INTEGER_TEXT_SIZE_, 1);
    if (!text) return uat_rt_absent_();
    uat_rt_printer_ out = uat_rt_print_to_(text, UAT_RT_INTEGER_TEXT_SIZE_);
    uat_rt_print_integer_(&out, number.as.integer, radix, width);
    return uat_rt_text_(text);
}

static inline uat_rt_value_ uat_rt_decimal_(uat_rt_context_ *context, uat_rt_value_ number) {
    return uat_rt_text_of_integer_(context, number, 10, 0);
}

static inline uat_rt_value_ uat_rt_hexadecimal_(
    uat_rt_context_ *context, uat_rt_value_ number, int32_t digits) {
    return uat_rt_text_of_integer_(context, number, 16, digits);
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_bytes_of_(uat_rt_context_ *context, uat_rt_value_ items) {
    if (!uat_rt_is_(context, UAT_RT_LIST_, items)) return uat_rt_absent_();
    const uat_rt_list_ *const list = items.as.list;
    for (int32_t at = 0; at < list->count; at++) {
        if (!uat_rt_is_(context, UAT_RT_INTEGER_, list->items[at])) return uat_rt_absent_();
    }
    uint8_t *const data = (uint8_t *)uat_rt_allocate_(context, (size_t)list->count, 1);
    if (!data) return uat_rt_absent_();
    for (int32_t at = 0; at < list->count; at++) {
        const int32_t byte = uat_rt_clamped_(list->items[at].as.integer);
        if (byte < 0 || byte > 255) {
            return uat_rt_fail_(context, "{} is not a byte", list->items[at]);
        }
        data[at] = (uint8_t)byte;
    }
    return uat_rt_bytes_(data, list->count);
}
