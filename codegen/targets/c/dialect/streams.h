/* Reads and writes bits and bytes, as a Kaitai stream does. A stream is a range of a buffer with a
 * position. Reading or writing whole bytes first skips the rest of a byte that has been started. */

typedef struct {
    uint8_t *data;
    int32_t written; /* The end of the last byte that has been written. */
} uat_rt_output_;

struct uat_rt_stream_ {
    const uint8_t *data;
    uat_rt_output_ *output; /* NULL if the stream can only be read. */
    int32_t start, end;
    int32_t next; /* The first byte that has not been started. */
    uint8_t low, high; /* Bits `low` up to `high` of the byte before `next` are unused. */
};

UAT_RT_CALLED_ uat_rt_value_ uat_rt_new_stream_(uat_rt_context_ *context, uat_rt_stream_ state) {
    uat_rt_value_ value = uat_rt_of_kind_(UAT_RT_STREAM_);
    value.as.stream = (uat_rt_stream_ *)uat_rt_allocate_(context, 1, sizeof state);
    if (!value.as.stream) return uat_rt_absent_();
    *value.as.stream = state;
    return value;
}

/* These two fail and return NULL for any other value. */

static inline uat_rt_stream_ *uat_rt_stream_of_(uat_rt_context_ *context, uat_rt_value_ value) {
    return uat_rt_is_(context, UAT_RT_STREAM_, value) ? value.as.stream : NULL;
}

static inline uat_rt_stream_ *uat_rt_writable_(uat_rt_context_ *context, uat_rt_value_ value) {
    uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream || stream->output) return stream;
    uat_rt_fail_because_(context, "its stream can only be read");
    return NULL;
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_open_(uat_rt_context_ *context, uat_rt_value_ data) {
    if (!uat_rt_is_(context, UAT_RT_BYTES_, data)) return uat_rt_absent_();
    const uat_rt_stream_ stream = {data.as.span.data, NULL, 0, data.as.span.size, 0, 0, 0};
    return uat_rt_new_stream_(context, stream);
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_create_(
    uat_rt_context_ *context, int32_t capacity, uat_rt_value_ initial) {
    uat_rt_output_ *const output = (uat_rt_output_ *)uat_rt_allocate_(context, 1, sizeof *output);
    uint8_t *const data = (uint8_t *)uat_rt_allocate_(context, (size_t)capacity, 1);
    if (!output || !data) return uat_rt_absent_();
    if (initial.kind == UAT_RT_BYTES_) {
        const int32_t size = initial.as.span.size < capacity ? initial.as.span.size : capacity;
        uat_rt_move_(data, initial.as.span.data, (size_t)size);
    }
    output->data = data;
    const uat_rt_stream_ stream = {data, output, 0, capacity, 0, 0, 0};
    return uat_rt_new_stream_(context, stream);
}

/* This ends the writing of a payload, so the bytes need not be copied. */
UAT_RT_CALLED_ uat_rt_value_ uat_rt_written_(uat_rt_context_ *context, uat_rt_value_ value) {
    const uat_rt_stream_ *const stream = uat_rt_writable_(context, value);
    return stream ? uat_rt_bytes_(stream->data, stream->output->written) : uat_rt_absent_();
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_copy_(uat_rt_context_ *context, uat_rt_value_ value) {
    const uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    return stream ? uat_rt_new_stream_(context, *stream) : uat_rt_absent_();
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_size_(uat_rt_context_ *context, uat_rt_value_ value) {
    const uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    return stream ? uat_rt_integer_(stream->end - stream->start) : uat_rt_absent_();
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_position_(uat_rt_context_ *context, uat_rt_value_ value) {
    const uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    return stream ? uat_rt_integer_(stream->next - stream->start) : uat_rt_absent_();
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_bit_offset_(uat_rt_context_ *context, uat_rt_value_ value) {
    const uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream) return uat_rt_absent_();
    return uat_rt_integer_(8 * stream->next - stream->high + stream->low);
}

UAT_RT_CALLED_ bool uat_rt_is_at_end_(uat_rt_context_ *context, uat_rt_value_ value) {
    const uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    return !stream || (stream->next == stream->end && stream->low == stream->high);
}

UAT_RT_CALLED_ void uat_rt_seek_(
    uat_rt_context_ *context, uat_rt_value_ value, uat_rt_value_ position) {
    uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream || !uat_rt_is_(context, UAT_RT_INTEGER_, position)) return;
    const int32_t offset = uat_rt_clamped_(position.as.integer);
    if (offset < 0 || offset > stream->end - stream->start) {
        uat_rt_fail_(context, "the position {} is outside the data", position);
        return;
    }
    stream->next = stream->start + offset;
    stream->low = stream->high = 0;
}

/* Fails, and returns false. */
UAT_RT_CALLED_ bool uat_rt_overrun_(uat_rt_context_ *context, const uat_rt_stream_ *stream) {
    if (stream->output) {
        const uat_rt_value_ left = uat_rt_integer_(stream->end - stream->next);
        uat_rt_fail_(context, "it does not fit in the {} bytes that are left", left);
    } else {
        uat_rt_fail_(context, "the data ends after byte {}", uat_rt_integer_(stream->end));
    }
    return false;
}

/* Advances by whole bytes, or fails and returns false. */
static inline bool uat_rt_advance_(uat_rt_context_ *context, uat_rt_stream_ *stream, int32_t size) {
    if (size > stream->end - stream->next) return uat_rt_overrun_(context, stream);
    stream->next += size;
    stream->low = stream->high = 0;
    return true;
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_take_(
    uat_rt_context_ *context, uat_rt_value_ value, uat_rt_value_ size) {
    uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream || !uat_rt_is_(context, UAT_RT_INTEGER_, size)) return uat_rt_absent_();
    const int32_t start = stream->next, count = uat_rt_clamped_(size.as.integer);
    if (count < 0) return uat_rt_fail_(context, "its size is {}", size);
    if (!uat_rt_advance_(context, stream, count)) return uat_rt_absent_();
    const uat_rt_stream_ taken = {stream->data, stream->output, start, stream->next, start, 0, 0};
    return uat_rt_new_stream_(context, taken);
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_take_rest_(uat_rt_context_ *context, uat_rt_value_ value) {
    const uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream) return uat_rt_absent_();
    return uat_rt_take_(context, value, uat_rt_integer_(stream->end - stream->next));
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_take_until_(uat_rt_context_ *context, uat_rt_value_ value,
    int32_t terminator, bool includes, bool consumes, bool is_required) {
    uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream) return uat_rt_absent_();
    int32_t end = stream->next;
    while (end < stream->end && stream->data[end] != terminator) end++;
    const bool is_found = end < stream->end;
    if (!is_found && is_required) uat_rt_fail_because_(context, "its terminator is missing");
    const uat_rt_value_ taken = uat_rt_take_(context, value, uat_rt_integer_(end - stream->next));
    if (is_found && uat_rt_has_(taken)) {
        if (includes) taken.as.stream->end++;
        if (consumes) stream->next++;
    }
    return taken;
}

/* Shortens a new stream: strips its padding, then cuts it at a terminator. -1 means none. */
UAT_RT_CALLED_ uat_rt_value_ uat_rt_trim_(uat_rt_context_ *context, uat_rt_value_ value,
    int32_t padding, int32_t terminator, bool includes) {
    uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream) return uat_rt_absent_();
    while (stream->end > stream->start && stream->data[stream->end - 1] == padding) stream->end--;
    if (terminator < 0) return value;
    return uat_rt_take_until_(context, value, terminator, includes, true, false);
}

/* Only bytes that can still be overwritten are copied. */
UAT_RT_CALLED_ uat_rt_value_ uat_rt_contents_(uat_rt_context_ *context, uat_rt_value_ value) {
    const uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream) return uat_rt_absent_();
    const int32_t size = stream->end - stream->start;
    if (!stream->output) return uat_rt_bytes_(stream->data + stream->start, size);
    void *const data = uat_rt_allocate_(context, (size_t)size, 1);
    if (!data) return uat_rt_absent_();
    uat_rt_move_(data, stream->data + stream->start, (size_t)size);
    return uat_rt_bytes_(data, size);
}

static inline bool uat_rt_has_bits_(
    uat_rt_context_ *context, const uat_rt_stream_ *stream, int32_t width) {
    const int32_t left = 8 * (stream->end - stream->next) + stream->high - stream->low;
    return width <= left || uat_rt_overrun_(context, stream);
}

/* Advances by one bit, and returns its place in the byte before `next`. */
static inline int uat_rt_next_bit_(uat_rt_stream_ *stream, bool is_little_endian) {
    if (stream->low == stream->high) {
        stream->next++;
        stream->low = 0;
        stream->high = 8;
    }
    return is_little_endian ? stream->low++ : --stream->high;
}

/* A bit field has at most 64 bits, and an integer at most 8 bytes. */

UAT_RT_CALLED_ uat_rt_value_ uat_rt_read_bits_(
    uat_rt_context_ *context, uat_rt_value_ value, int32_t width, bool is_little_endian) {
    uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream || !uat_rt_has_bits_(context, stream, width)) return uat_rt_absent_();
    uint64_t number = 0;
    for (int32_t count = 0; count < width; count++) {
        const int place = uat_rt_next_bit_(stream, is_little_endian);
        const uint64_t bit = (uint64_t)stream->data[stream->next - 1] >> place & 1;
        number |= bit << (is_little_endian ? count : width - 1 - count);
    }
    if (!uat_rt_ok_(context)) return uat_rt_absent_();
    return uat_rt_wide_integer_(uat_rt_wide_of_(0, number));
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_read_integer_(uat_rt_context_ *context, uat_rt_value_ value,
    int32_t size, bool is_little_endian, bool is_signed) {
    uat_rt_stream_ *const stream = uat_rt_stream_of_(context, value);
    if (!stream || !uat_rt_advance_(context, stream, size)) return uat_rt_absent_();
    const uint8_t *const data = stream->data + stream->next - size;
    const bool is_negative = is_signed && data[is_little_endian ? size - 1 : 0] >= 0x80;
    uat_rt_wide_ number = uat_rt_widened_(is_negative ? -1 : 0);
    for (int32_t at = 0; at < size; at++) {
        number.low = number.low << 8 | data[is_little_endian ? size - 1 - at : at];
    }
    return uat_rt_wide_integer_(number);
}

UAT_RT_CALLED_ uat_rt_value_ uat_rt_read_real_(
    uat_rt_context_ *context, uat_rt_value_ stream, int32_t size, bool is_little_endian) {
    const uat_rt_value_ bits = uat_rt_read_integer_(context, stream, size, is_little_endian, false);
    if (!uat_rt_has_(bits)) return bits;
    if (size == 8) return uat_rt_real_(uat_rt_double_of_(bits.as.integer.low));
    const uint32_t word = (uint32_t)bits.as.integer.low;
    float number;
    uat_rt_move_(&number, &word, sizeof number);
    return uat_rt_real_((double)number);
}

static inline void uat_rt_store_byte_(const uat_rt_stream_ *stream, int32_t at, uint64_t byte) {
    stream->output->data[at] = (uint8_t)byte;
    if (at >= stream->output->written) stream->output->written = at + 1;
}

UAT_RT_CALLED_ void uat_rt_write_bits_(uat_rt_context_ *context, uat_rt_value_ value, int32_t width,
    bool is_little_endian, uat_rt_value_ number) {
    if (!uat_rt_is_(context, UAT_RT_INTEGER_, number)) return;
    uat_rt_stream_ *const stream = uat_rt_writable_(context, value);
    if (!stream || !uat_rt_has_bits_(context, stream, width)) return;
    for (int32_t count = 0; count < width; count++) {
        const int place = uat_rt_next_bit_(stream, is_little_endian);
        const int32_t weight = is_little_endian ? count : width - 1 - count;
        const uint64_t bit = number.as.integer.low >> weight & 1;
        const uint64_t others = stream->data[stream->next - 1] & ~(UINT64_C(1) << place);
        uat_rt_store_byte_(stream, stream->next - 1, others | bit << place);
    }
}

UAT_RT_CALLED_ void uat_rt_write_bytes_(
    uat_rt_context_ *context, uat_rt_value_ value, uat_rt_value_ data) {
    if (!uat_rt_is_(context, UAT_RT_BYTES_, data)) return;
    uat_rt_stream_ *const stream = uat_rt_writable_(context, value);
    const uat_rt_span_ span = data.as.span;
    if (!stream || !uat_rt_advance_(context, stream, span.size)) return;
    for (int32_t at = 0; at < span.size; at++) {
        uat_rt_store_byte_(stream, stream->next - span.size + at, span.data[at]);
    }
}

UAT_RT_CALLED_ void uat_rt_write_integer_(uat_rt_context_ *context, uat_rt_value_ stream,
    int32_t size, bool is_little_endian, uat_rt_value_ number) {
    uint8_t data[8] = {0};
    if (!uat_rt_is_(context, UAT_RT_INTEGER_, number)) return;
    for (int32_t at = 0; at < size; at++) {
        data[is_little_endian ? at : size - 1 - at] = (uint8_t)(number.as.integer.low >> 8 * at);
    }
    uat_rt_write_bytes_(context, stream, uat_rt_bytes_(data, size));
}

/* Returns the nearest float of 4 or 8 bytes. Fails if a finite number is too large. */
UAT_RT_CALLED_ uat_rt_value_ uat_rt_rounded_(
    uat_rt_context_ *context, uat_rt_value_ number, int32_t size) {
    if (!uat_rt_is_(context, UAT_RT_NUMBER_, number)) return uat_rt_absent_();
    const double real = uat_rt_as_double_(number);
    if (size == 8 || !uat_rt_is_finite_(real)) return uat_rt_real_(real);
    /* This is 2^128 - 2^103, which lies halfway between the largest float and the next step. */
    if (uat_rt_absolute_(real) >= 340282356779733661637539395458142568448.0) {
        return uat_rt_fail_(context, "{} is too large for a 32-bit float", number);
    }
    return uat_rt_real_((double)(float)real);
}

/* Every NaN is written as the positive quiet NaN. */
UAT_RT_CALLED_ void uat_rt_write_real_(uat_rt_context_ *context, uat_rt_value_ stream, int32_t size,
    bool is_little_endian, uat_rt_value_ number) {
    number = uat_rt_rounded_(context, number, size);
    if (!uat_rt_has_(number)) return;
    const bool is_nan = uat_rt_is_nan_(number.as.real);
    uint64_t bits = is_nan ? UAT_RT_NAN_BITS_ : uat_rt_bits_of_(number.as.real);
    if (size == 4) {
        const float narrow = (float)number.as.real;
        uint32_t word = UINT32_C(0x7FC00000);
        if (!is_nan) uat_rt_move_(&word, &narrow, sizeof word);
        bits = word;
    }
    uat_rt_write_integer_(
        context, stream, size, is_little_endian, uat_rt_wide_integer_(uat_rt_wide_of_(0, bits)));
}

/* Writes one byte repeatedly, up to the end of the stream. */
UAT_RT_CALLED_ void uat_rt_fill_(uat_rt_context_ *context, uat_rt_value_ value, int32_t byte) {
    uat_rt_stream_ *const stream = uat_rt_writable_(context, value);
    if (!stream) return;
    stream->low = stream->high = 0;
    while (stream->next < stream->end) uat_rt_store_byte_(stream, stream->next++, (uint64_t)byte);
}
