/* What the files of the extension share. interface.py says what each function does. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "model.h"

/* Enough of a body for all fields that have a column. */
#define ROW_WIDTH (UAT_HEAD_SIZE + LONGEST_LAYOUT)

#define BINDING(name) PyObject *name(PyObject *module, PyObject *const *arguments, Py_ssize_t count)
BINDING(take_packets);
BINDING(take_lines);
BINDING(record_of);
BINDING(fields_of);
BINDING(json_lines);
BINDING(csv_rows);
BINDING(fill_columns);

/* The names of a Report's attributes, and of all record keys. */
extern PyObject *body_name, *time_name, *source_values_name, *key_names[KEY_COUNT];

static const char HEX_DIGITS[] = "0123456789abcdef";

static inline void write_hex(char *out, const uint8_t *bytes, size_t count) {
    for (size_t at = 0; at < count; at++) {
        out[2 * at] = HEX_DIGITS[bytes[at] >> 4];
        out[2 * at + 1] = HEX_DIGITS[bytes[at] & 15];
    }
}

static inline void write_hex_number(char *out, int64_t value, int digits) {
    for (; digits--; value >>= 4) out[digits] = HEX_DIGITS[value & 15];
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

/* A bytes object that grows. */
typedef struct {
    PyObject *bytes;
    char *at, *end;
} buffer;

bool grow(buffer *out, size_t count);

/* Gives the bytes that were written, and leaves the buffer empty. */
PyObject *bytes_of(buffer *out);

static inline bool make_room(buffer *out, size_t count) {
    return (out->bytes && (size_t)(out->end - out->at) >= count) || grow(out, count);
}

static inline bool append(buffer *out, const void *bytes, size_t count) {
    if (!make_room(out, count)) return false;
    memcpy(out->at, bytes, count);
    out->at += count;
    return true;
}
