/* What the files of the extension share. interface.py says what each function does. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "model.h"

/* Enough of a body for all fields that have a column. */
#define ROW_WIDTH (UAT_HEAD_SIZE + LONGEST_LAYOUT)

#define BINDING(name) PyObject *name(PyObject *module, PyObject *const *arguments, Py_ssize_t count)
BINDING(take_packets);
BINDING(take_lines);
BINDING(take_traffic_reports);
BINDING(traffic_frame);
BINDING(record_of);
BINDING(fields_of);
BINDING(json_lines);
BINDING(csv_rows);
BINDING(text_lines);
BINDING(geojson_features);
BINDING(fill_columns);

/* The names of a Report's attributes, and of all record keys. */
extern PyObject *body_name, *time_name, *source_values_name, *source_fields_name, *key_names[KEY_COUNT];

/* Without a table, so that the compiler can do many at once. */
static inline char hex_digit(uint8_t value) { return (char)(value + (value < 10 ? '0' : 'a' - 10)); }

static inline void write_hex(char *restrict out, const uint8_t *restrict bytes, size_t count) {
    for (size_t at = 0; at < count; at++) {
        out[2 * at] = hex_digit(bytes[at] >> 4);
        out[2 * at + 1] = hex_digit(bytes[at] & 15);
    }
}

static inline void write_hex_number(char *out, int64_t value, int digits) {
    for (; digits--; value >>= 4) out[digits] = hex_digit(value & 15);
}

/* Each function that returns a bool has set an exception when that is false. */

static inline bool refuse(const char *what) {
    PyErr_SetString(PyExc_TypeError, what);
    return false;
}

static inline bool has_arguments(Py_ssize_t count, Py_ssize_t wanted) {
    return count == wanted || refuse("wrong number of arguments");
}

static inline void read_body(const uint8_t *body, size_t size, uat_report *report) {
    uat_read_head(body, report);
    report->payload = body + UAT_HEAD_SIZE;
    report->len_payload = size - UAT_HEAD_SIZE;
}

static inline bool report_in(PyObject *body, uat_report *report) {
    if (!PyBytes_Check(body) || (size_t)PyBytes_GET_SIZE(body) < UAT_HEAD_SIZE) return refuse("not a body");
    read_body((const uint8_t *)PyBytes_AS_STRING(body), (size_t)PyBytes_GET_SIZE(body), report);
    return true;
}

/* Takes the next of a report's source values. Its key is KEY_COUNT if no record has it. */
static inline bool next_source_value(PyObject *values, Py_ssize_t *place, int *key, PyObject **value) {
    PyObject *name;
    if (!PyDict_Next(values, place, &name, value)) return false;
    for (*key = 0; *key < KEY_COUNT && key_names[*key] != name;) ++*key;
    /* Unpickling makes strings that are equal to ours, and not the same. */
    if (*key == KEY_COUNT && PyUnicode_Check(name)) {
        for (*key = 0; *key < KEY_COUNT && PyUnicode_Compare(key_names[*key], name) != 0;) ++*key;
    }
    return true;
}

/* A bytes object that grows. It starts, and after a failure ends, as all zeros. */
typedef struct {
    PyObject *bytes;
    char *at, *end;
} buffer;

bool grow(buffer *out, size_t count);

/* Gives the bytes that were written, and leaves the buffer empty. */
PyObject *bytes_of(buffer *out);

static inline bool make_room(buffer *out, size_t count) {
    return (uintptr_t)out->end - (uintptr_t)out->at > count || grow(out, count);
}

static inline bool append(buffer *out, const void *bytes, size_t count) {
    if (!make_room(out, count)) return false;
    memcpy(out->at, bytes, count);
    out->at += count;
    return true;
}
