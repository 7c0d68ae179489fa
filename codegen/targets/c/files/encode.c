/* Reads lines such as "key=value;key=value;". For each, prints a packet in hex or "error: KEY". */
#include "input.h"

#include <math.h>
#include <string.h>

#include "keys.h"
#include "uatformat.h"

static double number_of_name(const char *names, const char *name) {
    const size_t length = strlen(name);
    int number;
    for (number = 0; *names; number++, names = strchr(names, ';') + 1) {
        if (strncmp(names, name, length) == 0 && names[length] == ';') return number;
    }
    return NAN;
}

/* Returns NaN for a value of the wrong kind, which the writer then refuses. */
static double number_of(int key, const char *text) {
    const int kind = KEYS[key].kind;
    char *end;
    double number;
    if (kind == KIND_FLAG && strcmp(text, "true") == 0) return 1;
    if (kind == KIND_FLAG && strcmp(text, "false") == 0) return 0;
    if (kind == KIND_HEX) {
        if (text[strspn(text, "0123456789abcdefABCDEF")]) return NAN;
        return (double)strtoull(text, NULL, 16);
    }
    if (text[strspn(text, "0123456789+-.eE")]) return number_of_name(KEYS[key].names, text);
    number = strtod(text, &end);
    if (*end || !(number > -1e18 && number < 1e18)) return NAN;
    return kind == KIND_NUMBER || number == (double)(int64_t)number ? number : NAN;
}

/* Returns the name of a key that no record has, or NULL. */
static const char *read_record(char *line, uat_values_ *values) {
    char *pair;
    for (pair = strtok(line, ";\r\n"); pair; pair = strtok(NULL, ";\r\n")) {
        char *text = strchr(pair, '=');
        int key = 0;
        if (!text) return pair;
        *text++ = '\0';
        while (key < UAT_KEYS_ && strcmp(UAT_INPUTS_[key].name, pair) != 0) key++;
        if (key == UAT_KEYS_) return pair;
        if (!*text) continue;
        uat_give_(values, key, number_of(key, text));
        values->given[key].text = text;
    }
    return NULL;
}

static const char *print_packet(char *line) {
    uint8_t wire[UAT_LARGEST_PACKET];
    uat_values_ values;
    uat_buffer_ out;
    uat_report report;
    const char *fault;
    int64_t size;
    size_t at, count;

    uat_clear_(&values, sizeof values);
    uat_clear_(&out, sizeof out);
    if ((fault = read_record(line, &values))) return fault;
    if ((size = uat_write_record_(&values, &out)) < 0) return out.refusal.key;
    report.packet_type = (uint8_t)uat_value_(&values, UAT_KEY_PACKET_TYPE_);
    report.toa = (uint8_t)uat_value_(&values, UAT_KEY_TOA_);
    report.tor = (uint32_t)uat_value_(&values, UAT_KEY_TOR_);
    report.payload = out.payload;
    report.len_payload = (size_t)size;
    if (!(count = uat_encode(&report, wire, sizeof wire))) return "payload";
    for (at = 0; at < count; at++) printf("%02x", wire[at]);
    putchar('\n');
    return NULL;
}

int main(int argc, char **argv) {
    static char line[1 << 16];
    const input in = open_input(argc, argv);
    ptrdiff_t length;

    while ((length = read_line(&in, line, sizeof line)) >= 0) {
        if (line[strspn(line, " \r")] == '\0') continue;
        const char *const fault =
            (size_t)length < sizeof line ? print_packet(line) : "the line is too long";
        if (fault) printf("error: %s\n", fault);
    }
    return EXIT_SUCCESS;
}
