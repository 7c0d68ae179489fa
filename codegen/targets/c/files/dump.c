/* Prints one JSON record a packet. */
#include <stdio.h>

#include "uatformat.h"

/* What goes before the next value. */
typedef const char *output;

static void put_raw(output *out, const char *text) {
    printf("%s%s", *out, text);
    *out = ",";
}

static void open_with(output *out, const char *text) { put_raw(out, text), *out = ""; }
static void close_with(output *out, const char *text) { *out = "", put_raw(out, text); }

#define PUT_KEY(out, key) open_with(out, "\"" #key "\":")
static void open_record(output *out) { open_with(out, "{"); }
static void close_record(output *out) { close_with(out, "}"); }
static void open_list(output *out) { open_with(out, "["); }
static void close_list(output *out) { close_with(out, "]"); }

static void put_int(output *out, int64_t value) { put_raw(out, ""), printf("%lld", (long long)value); }
static void put_float(output *out, double value) { put_raw(out, ""), printf("%.17g", value); }
static void put_bool(output *out, bool value) { put_raw(out, value ? "true" : "false"); }

/* No such string needs an escape. */
static void put_str(output *out, const char *value) { put_raw(out, "\""), printf("%s\"", value); }

static void put_hex(output *out, int64_t value, int digits) {
    put_raw(out, "\""), printf("%0*llx\"", digits, (unsigned long long)value);
}

static void put_name(output *out, int32_t number, const char *name) {
    if (name) put_str(out, name);
    else put_int(out, number);
}

static void put_bytes(output *out, const uint8_t *bytes, size_t count) {
    static const char digits[] = "0123456789abcdef";
    for (put_raw(out, "\""); count--; bytes++) putchar(digits[*bytes >> 4]), putchar(digits[*bytes & 15]);
    putchar('"');
}

static void put_small_numbers(output *out, const uint8_t *numbers, size_t count) {
    for (open_list(out); count--; numbers++) put_int(out, *numbers);
    close_list(out);
}

static void put_text(output *out, uat_text text) {
    char character;
    for (put_raw(out, "\""); (character = uat_next_character(&text)) != '\0';) {
        if (character == '"' || character == '\n') putchar('\\');
        putchar(character == '\n' ? 'n' : character);
    }
    putchar('"');
}

#include "record.h"

static void print_record(const uat_report *report) {
    output out = "";
    open_record(&out);
    put_head(&out, report);
    put_fields(&out, report);
    put_frames(&out, report);
    puts("}");
}

static void print_damage(const uat_framer *framer) {
    if (!framer->damage) return;
    fprintf(stderr, "offset %llu: %s\n", (unsigned long long)framer->damage_offset, framer->damage);
}

int main(int count, char **arguments) {
    const char *name = count > 1 && arguments[1][0] ? arguments[1] : NULL;
    FILE *input = name ? fopen(name, "rb") : stdin;
    uat_framer framer;
    uat_report report;
    int byte;

    uat_framer_init(&framer);
    while (input && (byte = getc(input)) != EOF) {
        const bool has_report = uat_framer_push(&framer, (uint8_t)byte, &report);
        print_damage(&framer);
        if (has_report) print_record(&report);
    }
    if (!input || ferror(input)) {
        perror(name);
        return 1;
    }
    uat_framer_close(&framer);
    print_damage(&framer);
    return 0;
}
