/* Prints one JSON record a packet. No string of a record needs an escape. */
#include <stdio.h>

#include "uatformat.h"

static char separator;

static void put_key(const char *key) {
    printf("%c\"%s\":", separator, key);
    separator = ',';
}

static void put_int(const char *key, int32_t value) { put_key(key), printf("%ld", (long)value); }
static void put_float(const char *key, double value) { put_key(key), printf("%.17g", value); }
static void put_bool(const char *key, bool value) { put_key(key), fputs(value ? "true" : "false", stdout); }
static void put_str(const char *key, const char *value) { put_key(key), printf("\"%s\"", value); }

static void put_hex(const char *key, int32_t value, int digits) {
    put_key(key), printf("\"%0*lx\"", digits, (unsigned long)value);
}

static void put_name(const char *key, int32_t number, const char *name) {
    if (name) put_str(key, name);
    else put_int(key, number);
}

static void put_bytes(const char *key, const uint8_t *bytes, size_t count) {
    static const char digits[] = "0123456789abcdef";
    put_key(key), putchar('"');
    for (; count--; bytes++) putchar(digits[*bytes >> 4]), putchar(digits[*bytes & 15]);
    putchar('"');
}

#include "record.h"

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
        if (has_report) {
            separator = '{';
            print_fields(&report);
            puts("}");
        }
    }
    if (!input || ferror(input)) {
        perror(name);
        return 1;
    }
    uat_framer_close(&framer);
    print_damage(&framer);
    return 0;
}
