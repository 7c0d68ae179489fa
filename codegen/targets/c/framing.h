/* Room for any packet on the wire. */
#define UAT_LARGEST_PACKET (2 * UAT_LARGEST_SIZE + 2)

/* Writes a packet and returns its size; 0 when the report is not valid or does not fit. */
static inline size_t uat_encode(const uat_report *report, uint8_t *wire, size_t capacity) {
    const size_t len_body = UAT_HEAD_SIZE + report->len_payload;
    uint8_t head[UAT_HEAD_SIZE], sum = 0;
    size_t at, size = 0;
    if (capacity == 0 || !uat_write_head(report, head)) return 0;
    if (!uat_is_valid_length(report->packet_type, report->len_payload)) return 0;
    wire[size++] = UAT_STX;
    for (at = 0; at <= len_body; at++) {
        const uint8_t byte = at < UAT_HEAD_SIZE ? head[at] : at < len_body ? report->payload[at - UAT_HEAD_SIZE] : sum;
        const bool is_control = byte == UAT_STX || byte == UAT_ETX || byte == UAT_DLE;
        if (capacity - size < (is_control ? 3u : 2u)) return 0;
        if (is_control) wire[size++] = UAT_DLE;
        wire[size++] = byte;
        sum ^= byte;
    }
    wire[size++] = UAT_ETX;
    return size;
}

typedef enum { UAT_NO_DAMAGE, UAT_NOISE, UAT_TRUNCATED, UAT_ESCAPE, UAT_LENGTH, UAT_CHECKSUM } uat_damage_kind;

typedef struct {
    /* After a push or the close: the kind of damage if a new stretch of it began, or NULL. */
    const char *damage;
    uint64_t damage_offset;

    uint64_t offset, start;
    size_t size;
    bool is_inside, is_escaped, is_doubtful, is_overlong, is_damaged;
    uint8_t previous, content[UAT_LARGEST_SIZE];

    uat_damage_kind damage_kind; /* The same as `damage`. */
} uat_framer;

static inline void uat_framer_init(uat_framer *framer) {
    framer->damage = NULL;
    framer->damage_kind = UAT_NO_DAMAGE;
    framer->damage_offset = framer->offset = framer->start = 0;
    framer->size = framer->previous = 0;
    framer->is_inside = framer->is_escaped = framer->is_doubtful = false;
    framer->is_overlong = framer->is_damaged = false;
}

static inline bool uat_fail_(uat_framer *framer, uat_damage_kind kind) {
    static const char *const names[] = {NULL, "noise", "truncated", "escape", "length", "checksum"};
    if (!framer->is_damaged) {
        framer->damage_kind = kind;
        framer->damage = names[kind];
        framer->damage_offset = framer->start;
    }
    framer->is_damaged = true;
    framer->is_inside = framer->is_escaped = false;
    return false;
}

static inline void uat_append_(uat_framer *framer, uint8_t byte) {
    if (framer->size == UAT_LARGEST_SIZE) {
        const size_t kept = UAT_FIXED_SIZES[0] + 1;
        uat_fail_(framer, UAT_LENGTH);
        framer->is_inside = framer->is_overlong = true;
        for (framer->size = 0; framer->size < kept; framer->size++) {
            framer->content[framer->size] = framer->content[UAT_LARGEST_SIZE - kept + framer->size];
        }
    }
    framer->content[framer->size++] = byte;
}

static inline bool uat_parse_(uat_framer *framer, size_t size, bool is_doubtful, uat_report *report) {
    const uint8_t *content = framer->content + (framer->size - size);
    uint8_t sum = 0;
    size_t at;
    if (size < UAT_SMALLEST_SIZE || !uat_is_valid_length(content[0], size - UAT_SMALLEST_SIZE)) {
        return uat_fail_(framer, UAT_LENGTH);
    }
    if (is_doubtful && !uat_has_fixed_length(content[0])) return uat_fail_(framer, UAT_NOISE);
    for (at = 0; at < size; at++) sum ^= content[at];
    if (sum != 0) return uat_fail_(framer, UAT_CHECKSUM);
    uat_read_head(content, report);
    report->payload = content + UAT_HEAD_SIZE;
    report->len_payload = size - UAT_SMALLEST_SIZE;
    framer->is_inside = framer->is_damaged = false;
    return true;
}

static inline bool uat_end_(uat_framer *framer, uat_report *report) {
    size_t index;
    if (framer->is_overlong) uat_fail_(framer, UAT_LENGTH);
    else if (uat_parse_(framer, framer->size, framer->is_doubtful, report)) return true;
    /* An ETX that turned into a DLE hides the next packet at the end of this one. */
    for (index = 0; index < sizeof UAT_FIXED_SIZES / sizeof *UAT_FIXED_SIZES; index++) {
        const size_t size = UAT_FIXED_SIZES[index];
        const bool has_start = framer->size > size && framer->content[framer->size - size - 1] == UAT_STX;
        if (has_start && uat_parse_(framer, size, true, report)) return true;
    }
    return false;
}

/* Ends the input. What is left of a packet is damage. */
static inline void uat_framer_close(uat_framer *framer) {
    framer->damage = NULL;
    framer->damage_kind = UAT_NO_DAMAGE;
    if (framer->is_inside) uat_fail_(framer, UAT_TRUNCATED);
}

/* Takes one byte. True when it ends a packet; the report's payload holds until the next push. */
static inline bool uat_framer_push(uat_framer *framer, uint8_t byte, uat_report *report) {
    bool has_report = false;
    framer->damage = NULL;
    framer->damage_kind = UAT_NO_DAMAGE;
    if (framer->is_escaped) {
        framer->is_escaped = false;
        if (byte == UAT_STX || byte == UAT_ETX || byte == UAT_DLE) uat_append_(framer, byte);
        else uat_fail_(framer, UAT_ESCAPE);
    } else if (byte == UAT_STX) {
        framer->is_doubtful = framer->is_inside ? !framer->is_overlong : framer->previous == UAT_DLE;
        uat_framer_close(framer);
        framer->size = 0;
        framer->start = framer->offset;
        framer->is_inside = true;
        framer->is_overlong = false;
    } else if (!framer->is_inside) {
        framer->start = framer->offset;
        uat_fail_(framer, UAT_NOISE);
    } else if (byte == UAT_DLE) framer->is_escaped = true;
    else if (byte == UAT_ETX) has_report = uat_end_(framer, report);
    else uat_append_(framer, byte);
    framer->previous = byte;
    framer->offset++;
    return has_report;
}
