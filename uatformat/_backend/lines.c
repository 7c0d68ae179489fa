/* Takes plain dump978 lines, such as `-0a1b…;rs=2;rssi=-12.5;t=1604048417.744;`.
 *
 * It stops at a line with anything else, even a space or a capital key, which the Python parser then
 * reads. Each `read_` function moves on over what it has read, and is false for such a line. A bytes
 * object ends with a zero, which stops them all.
 */
#include "core.h"
#include "sink.h"

typedef const uint8_t *cursor;

/* So that a time stays below 2 to the 63rd nanoseconds, and a number is exact in a double. */
#define LATEST_SECOND INT64_C(8000000000)
#define MAX_DIGITS 15
#define MAX_COUNT_DIGITS 18
#define MAX_SOURCE_VALUE 1000
#define MAX_PLAIN_LINE_BYTES 4096

static const int64_t POWERS_OF_TEN[MAX_DIGITS + 1] = {
    1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 10000000000, 100000000000,
    1000000000000, 10000000000000, 100000000000000, 1000000000000000,
};

/* A hex digit's value plus 1, and 0 for any other character. */
static const uint8_t HEX_CODES[256] = {
    ['0'] = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, ['a'] = 11, 12, 13, 14, 15, 16, ['A'] = 11, 12, 13, 14, 15, 16,
};

static bool is_digit(uint8_t character) { return character >= '0' && character <= '9'; }
static bool is_letter(uint8_t character) { return character >= 'a' && character <= 'z'; }

static bool read_word(cursor *at, const char *word) {
    cursor next = *at;
    while (*word) {
        if (*next++ != (uint8_t)*word++) return false;
    }
    *at = next;
    return true;
}

/* Gives how many digits it has put behind the number. */
static int read_digits(cursor *at, int most, int64_t *number) {
    const cursor digits = *at;
    int64_t sum = *number;
    int count = 0;
    for (; count < most && is_digit(digits[count]); count++) sum = sum * 10 + (digits[count] - '0');
    *at += count;
    *number = sum;
    return count;
}

static bool read_time(cursor *at, int64_t *time) {
    *time = 0;
    if (!read_digits(at, MAX_DIGITS, time) || *time > LATEST_SECOND) return false;
    const int decimals = read_word(at, ".") ? read_digits(at, 9, time) : 0;
    *time *= POWERS_OF_TEN[9 - decimals];
    return true;
}

static bool read_signal(cursor *at, double *signal) {
    const bool is_negative = read_word(at, "-");
    int64_t number = 0;
    const int digits = read_digits(at, MAX_DIGITS, &number);
    const int decimals = read_word(at, ".") ? read_digits(at, MAX_DIGITS - digits, &number) : 0;
    const double size = (double)number / (double)POWERS_OF_TEN[decimals];
    *signal = is_negative ? -size : size;
    return digits && size <= MAX_SOURCE_VALUE;
}

static bool read_count(cursor *at, double *count) {
    int64_t number = 0;
    const int digits = read_digits(at, MAX_DIGITS, &number);
    *count = (double)number;
    return digits && number <= MAX_SOURCE_VALUE;
}

static bool read_item(cursor *at, source_values *told) {
    if (read_word(at, "t=")) return read_time(at, &told->time);
    if (read_word(at, "rssi=")) return read_signal(at, &told->rssi);
    if (read_word(at, "rs=")) return read_count(at, &told->rs_errors);
    while (is_letter(**at)) ++*at;
    if (!read_word(at, "=")) return false;
    while (is_digit(**at) || is_letter(**at) || **at == '.' || **at == '-') ++*at;
    return true;
}

static bool read_end(cursor *at) { return read_word(at, "\n") || read_word(at, "\r\n"); }

static bool read_items(cursor *at, source_values *told) {
    while (read_word(at, ";")) {
        if (read_end(at)) return true;
        if (!read_item(at, told)) return false;
    }
    return read_end(at);
}

/* A Stratux log has the nanoseconds since its start in front. */
static void read_prefix(cursor *at, int64_t log_start, int64_t *time) {
    cursor next = *at;
    int64_t count = 0;
    if (log_start < 0 || !read_digits(&next, MAX_COUNT_DIGITS, &count)) return;
    if (next[0] != ',' || (next[1] != '+' && next[1] != '-')) return;
    *at = next + 1;
    *time = log_start + count;
}

static bool read_payload(cursor *at, uint8_t *restrict payload, uat_report *report) {
    const bool is_up = read_word(at, "+"), is_down = !is_up && read_word(at, "-");
    cursor digits = *at;
    size_t size = 0;
    for (; size < UAT_LARGEST_SIZE - UAT_SMALLEST_SIZE && HEX_CODES[digits[0]] && HEX_CODES[digits[1]]; digits += 2) {
        payload[size++] = (uint8_t)((HEX_CODES[digits[0]] - 1) << 4 | (HEX_CODES[digits[1]] - 1));
    }
    const bool is_uplink = is_up || (!is_down && uat_is_valid_length(UAT_PACKET_KIND_UPLINK, size));
    *report = (uat_report){.payload = payload, .len_payload = size};
    report->packet_type = is_uplink ? UAT_PACKET_KIND_UPLINK : UAT_PACKET_KIND_TRAFFIC;
    *at = digits;
    return uat_is_valid_length(report->packet_type, size);
}

BINDING(take_lines) {
    uint8_t body[UAT_LARGEST_SIZE] = {0};
    Py_ssize_t lines = 0;
    int has_overflowed = 0;
    sink out;
    if (!has_arguments(count, 6)) return NULL;
    int64_t log_start = arguments[4] == Py_None ? -1 : PyLong_AsLongLongAndOverflow(arguments[4], &has_overflowed);
    if (PyErr_Occurred() || !open_sink(&out, arguments)) return NULL;
    if (log_start > LATEST_SECOND * SECOND) log_start = -1;
    for (cursor at = out.at;; out.at = at, lines++) {
        source_values told = {-1, NAN, NAN};
        uat_report report;
        read_prefix(&at, log_start, &told.time);
        if (!read_payload(&at, body + UAT_HEAD_SIZE, &report) || !read_items(&at, &told)) break;
        if (at - out.at > MAX_PLAIN_LINE_BYTES || (told.time < 0 && arguments[5] == Py_True)) break;
        set_times(&report, told.time);
        uat_write_head(&report, body);
        if (!add_message(&out, body, UAT_HEAD_SIZE + report.len_payload, &told)) break;
    }
    return close_sink(&out) ? Py_BuildValue("nn", (Py_ssize_t)(out.at - out.start), lines) : NULL;
}
