/* Decodes the lines that dump978 writes, "-HEX;..." and "+HEX;...", and prints them as JSON. */
#include "input.h"

#include <string.h>

#include "json.h"
#include "uatformat.h"

enum { LINE_CAPACITY = 4096 };

static int hex_digit(char digit) { return digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10; }

/* Prints the payload of a line and returns NULL, or returns what is wrong with the line. */
static const char *print_line(const char *line) {
    uint8_t bytes[LINE_CAPACITY / 2];
    uat_payload payload;
    output out = {false};

    if (line[0] != '-' && line[0] != '+') return "expected - or + at the start";
    const char *const hex = line + 1;
    const size_t digits = strspn(hex, "0123456789abcdefABCDEF");
    if (hex[digits] != ';' || digits % 2 != 0) {
        return "expected pairs of hex digits and a semicolon";
    }
    for (size_t at = 0; at < digits; at += 2) {
        bytes[at / 2] = (uint8_t)(16 * hex_digit(hex[at]) + hex_digit(hex[at + 1]));
    }

    const uat_payload_kind kind = uat_decode_payload(bytes, digits / 2, &payload);
    if (kind != (line[0] == '-' ? UAT_PAYLOAD_ADSB : UAT_PAYLOAD_UPLINK)) {
        return "expected 18 or 34 bytes after -, or 432 bytes after +";
    }
    open_record(&out);
    if (kind == UAT_PAYLOAD_ADSB) {
        put_adsb(&out, &payload.adsb);
    } else {
        put_uplink_header(&out, &payload.uplink.header);
        put_frame_list(&out, payload.uplink.frames);
    }
    puts("}");
    return NULL;
}

int main(int argc, char **argv) {
    const input in = open_input(argc, argv);
    char line[LINE_CAPACITY];
    ptrdiff_t length;

    for (uint64_t number = 1; (length = read_line(&in, line, sizeof line)) >= 0; number++) {
        if (strspn(line, " \t\r") == (size_t)length) continue;
        const char *const reason = print_line(line);
        if (reason) fprintf(stderr, "line %" PRIu64 ": %s\n", number, reason);
    }
    return EXIT_SUCCESS;
}
