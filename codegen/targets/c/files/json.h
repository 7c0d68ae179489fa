/* Prints decoded values as JSON. The generated record.h calls these functions for each member. */
#ifndef JSON_H
#define JSON_H

#include <inttypes.h>
#include <stdio.h>

#include "uatformat.h"

typedef struct {
    bool needs_comma;
} output;

static inline void start_value(output *out) {
    if (out->needs_comma) putchar(',');
    out->needs_comma = true;
}

static inline void open_with(output *out, const char *text) {
    start_value(out);
    fputs(text, stdout);
    out->needs_comma = false;
}

static inline void close_with(output *out, char bracket) {
    putchar(bracket);
    out->needs_comma = true;
}

#define PUT_KEY(out, key) open_with(out, "\"" #key "\":")
static inline void open_record(output *out) { open_with(out, "{"); }
static inline void close_record(output *out) { close_with(out, '}'); }
static inline void open_list(output *out) { open_with(out, "["); }
static inline void close_list(output *out) { close_with(out, ']'); }

static inline void put_int(output *out, int64_t value) {
    start_value(out);
    printf("%" PRId64, value);
}

static inline void put_float(output *out, double value) {
    start_value(out);
    printf("%.17g", value);
}

static inline void put_bool(output *out, bool value) {
    start_value(out);
    fputs(value ? "true" : "false", stdout);
}

/* Prints a name, a callsign or an error message. None of those needs escaping. */
static inline void put_str(output *out, const char *value) {
    start_value(out);
    printf("\"%s\"", value);
}

static inline void put_hex(output *out, int64_t value, int digits) {
    start_value(out);
    printf("\"%0*" PRIx64 "\"", digits, (uint64_t)value);
}

static inline void put_name(output *out, int32_t number, const char *name) {
    if (name) put_str(out, name);
    else put_int(out, number);
}

static inline void put_bytes(output *out, const uint8_t *bytes, size_t count) {
    static const char digits[] = "0123456789abcdef";
    open_with(out, "\"");
    for (size_t at = 0; at < count; at++) {
        putchar(digits[bytes[at] >> 4]);
        putchar(digits[bytes[at] & 15]);
    }
    close_with(out, '"');
}

static inline void put_small_numbers(output *out, const uint8_t *numbers, size_t count) {
    open_list(out);
    for (size_t at = 0; at < count; at++) put_int(out, numbers[at]);
    close_list(out);
}

static inline void put_text(output *out, uat_text text) {
    open_with(out, "\"");
    for (char character; (character = uat_next_character(&text)) != '\0';) {
        if (character == '"' || character == '\n') putchar('\\');
        putchar(character == '\n' ? 'n' : character);
    }
    close_with(out, '"');
}

#include "record.h"

#endif
