static inline void uat_clear_(void *memory, size_t size) {
    unsigned char *const bytes = (unsigned char *)memory;
    size_t at;
    for (at = 0; at < size; at++) bytes[at] = 0;
}

/* Why a frame could not be read. */
typedef char uat_fault[96];

typedef struct {
    const uint8_t *data;
    size_t size;
} uat_bytes;

/* Reads bits and bytes in order, and never past the end. Its parts share its fault. */
typedef struct {
    const uint8_t *data;
    int32_t size, bit;
    char *fault;
} uat_cursor_;

/* The items that are left of a list. A uat_next_ function takes them off, so copy it to go twice. */
typedef struct {
    int32_t count; /* Below 0 for frames, which are not counted. */
    int32_t kind, argument;
    uat_cursor_ cursor;
} uat_list;

/* For uat_next_character and uat_copy_text. */
typedef struct {
    uat_cursor_ codes;
    int32_t spaces;
    bool ends_at_separator, has_ended;
} uat_text;

/* For uat_next_text. */
typedef struct {
    uat_text rest;
} uat_texts;

/* For uat_next_offset. */
typedef struct {
    int32_t first_bits, first_width, bit;
    uat_bytes more_bits;
} uat_offsets;

typedef struct {
    uint8_t values[UAT_BINS_ACROSS_ * UAT_BINS_DOWN_];
} uat_bins;

/* For widths of up to 25 bits. */
static inline int32_t uat_bits_of_(const uint8_t *data, int32_t offset, int32_t width) {
    const int32_t end = offset + width;
    uint32_t word = 0;
    int32_t at;
    for (at = offset / 8; 8 * at < end; at++) word = word << 8 | data[at];
    return (int32_t)(word >> (8 * at - end) & (((uint32_t)1 << width) - 1));
}

/* In `form`, $ stands for `what`, and each # for the next number. */
static inline void uat_fault_(uat_cursor_ *cursor, const char *form, const char *what, int32_t one, int32_t other) {
    char *out = cursor->fault, *const last = out + sizeof(uat_fault) - 12;
    int32_t power;
    for (; *form && out < last; form++) {
        if (*form == '$') {
            while (*what && out < last) *out++ = *what++;
        } else if (*form == '#') {
            for (power = 1; one / power >= 10; power *= 10) continue;
            for (; power; power /= 10) *out++ = (char)('0' + one / power % 10);
            one = other;
        } else *out++ = *form;
    }
    *out = '\0';
}

static inline bool uat_failed_(const uat_cursor_ *cursor) { return cursor->fault[0] != '\0'; }

static inline void uat_copy_(char *target, const char *text) {
    while ((*target++ = *text++) != '\0') continue;
}

static inline uat_cursor_ uat_open_cursor_(uat_bytes bytes, const uat_cursor_ *parent) {
    const uat_cursor_ cursor = {bytes.data, (int32_t)bytes.size, 0, parent->fault};
    return cursor;
}

/* In bytes; one that has been started counts as read. */
static inline int32_t uat_position_(const uat_cursor_ *cursor) { return (cursor->bit + 7) / 8; }
static inline int32_t uat_size_(const uat_cursor_ *cursor) { return cursor->size; }
static inline void uat_seek_(uat_cursor_ *cursor, int32_t position) { cursor->bit = 8 * position; }
static inline bool uat_has_bits_(const uat_cursor_ *cursor, int32_t count) { return cursor->bit + count <= 8 * cursor->size; }
static inline bool uat_is_at_end_(const uat_cursor_ *cursor) { return !uat_has_bits_(cursor, 1); }

/* Passes over some bits, and returns the number of the first. */
static inline int32_t uat_advance_(uat_cursor_ *cursor, int32_t count, const char *what) {
    const int32_t start = cursor->bit;
    if (uat_has_bits_(cursor, count)) cursor->bit += count;
    else uat_fault_(cursor, "$: cut short at byte #", what, cursor->size, 0);
    return start;
}

static inline int32_t uat_bits_at_(const uat_cursor_ *cursor, int32_t bit, int32_t width) {
    return uat_bits_of_(cursor->data, bit, width);
}

static inline void uat_fail_number_(uat_cursor_ *cursor, const char *what, int32_t number) {
    uat_fault_(cursor, "$ # cannot be read", what, number, 0);
}

static inline int32_t uat_read_(uat_cursor_ *cursor, int32_t width) {
    cursor->bit += width;
    return uat_bits_of_(cursor->data, cursor->bit - width, width);
}

static inline uat_bytes uat_take_(uat_cursor_ *cursor, int32_t count, const char *what) {
    const int32_t start = uat_position_(cursor), left = cursor->size - start;
    uat_bytes part = {cursor->data + start, 0};
    if (count < 0) uat_fault_(cursor, "$: its length is # bytes too small for its fields", what, -count, 0);
    else if (count > left) uat_fault_(cursor, "$: # bytes are needed, and # left", what, count, left);
    else uat_seek_(cursor, start + (int32_t)(part.size = (size_t)count));
    return part;
}

static inline uat_bytes uat_rest_(uat_cursor_ *cursor) { return uat_take_(cursor, cursor->size - uat_position_(cursor), ""); }

static inline uat_list uat_list_(const uat_cursor_ *cursor, int32_t kind, int32_t argument) {
    const uat_list list = {0, kind, argument, *cursor};
    return list;
}

/* Takes the next character off the text, and gives 0 at its end. */
static inline char uat_next_character(uat_text *text) {
    while (text->spaces == 0) {
        char character;
        if (text->has_ended || !uat_has_bits_(&text->codes, 6)) return '\0';
        character = UAT_DLAC_ALPHABET_[uat_read_(&text->codes, 6)];
        if (character == '\0') uat_seek_(&text->codes, text->codes.size);
        else if (character == '\x1e') text->has_ended = text->ends_at_separator;
        else if (character == '\t') text->spaces = uat_has_bits_(&text->codes, 6) ? uat_read_(&text->codes, 6) : 0;
        else if (character != '\x1a') return character;
    }
    text->spaces--;
    return ' ';
}

/* As snprintf does, it writes as much as fits with a 0 after it, and gives the whole length. */
static inline size_t uat_copy_text(uat_text text, char *out, size_t capacity) {
    size_t length = 0;
    char character;
    for (; (character = uat_next_character(&text)) != '\0'; length++) {
        if (length + 1 < capacity) out[length] = character;
    }
    if (capacity) out[length < capacity ? length : capacity - 1] = '\0';
    return length;
}

/* False after the last text. One starts on a whole byte if zero bits lead up to that. */
static inline bool uat_next_text(uat_texts *texts, uat_text *text) {
    uat_cursor_ *codes = &texts->rest.codes;
    bool is_empty = true;
    while (is_empty && uat_has_bits_(codes, 6)) {
        texts->rest.has_ended = false;
        *text = texts->rest;
        while (uat_next_character(&texts->rest)) is_empty = false;
        if (uat_bits_of_(codes->data, codes->bit, -codes->bit & 7) == 0) uat_seek_(codes, uat_position_(codes));
    }
    return !is_empty;
}

/* False after the last offset. */
static inline bool uat_next_offset(uat_offsets *offsets, int32_t *offset) {
    while (offsets->bit < offsets->first_width + 8 * (int32_t)offsets->more_bits.size) {
        const int32_t later = offsets->bit - offsets->first_width;
        const int32_t bits = later < 0 ? offsets->first_bits >> offsets->bit : offsets->more_bits.data[later / 8] >> later % 8;
        *offset = ++offsets->bit;
        if (bits & 1) return true;
    }
    return false;
}

/* The functions that the schemas name. Each tells whether there is a value. */

static inline bool uat_dlac_text_(uat_bytes codes, const char *alphabet, uat_cursor_ *faults, uat_text *text) {
    (void)alphabet;
    text->codes = uat_open_cursor_(codes, faults);
    return true;
}

static inline bool uat_dlac_word_(uat_bytes codes, const char *alphabet, uat_cursor_ *faults, uat_text *text) {
    return uat_dlac_text_(codes, alphabet, faults, text) && uat_copy_text(*text, NULL, 0) > 0;
}

static inline bool uat_dlac_records_(uat_bytes codes, const char *alphabet, uat_cursor_ *faults, uat_texts *texts) {
    texts->rest.ends_at_separator = true;
    return uat_dlac_text_(codes, alphabet, faults, &texts->rest);
}

static inline bool uat_addresses_of_(uat_list clients, uat_cursor_ *faults, uat_list *addresses) {
    (void)faults;
    *addresses = clients;
    return true;
}

static inline bool uat_set_bit_numbers_(int32_t first_bits, uat_bytes more_bits, int32_t first_width, uat_cursor_ *faults, uat_offsets *offsets) {
    (void)faults;
    offsets->first_bits = first_bits;
    offsets->first_width = first_width;
    offsets->more_bits = more_bits;
    return true;
}
