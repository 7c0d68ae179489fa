/* What JSON, GeoJSON and CSV share: values as text.
 *
 * Each value is written with a comma behind it. Whoever includes this defines `write_report`.
 */
#include "numbers.h"
#include "reports.h"

typedef struct {
    buffer text;
    /* Whether the Python code must write this report. */
    bool is_unusual;
    /* For JSON: the class of rebuilt reports, and the fields of the one being written, or NULL. */
    PyObject *rebuilt_class, *source_fields;
    /* For CSV and GeoJSON: where each key's value starts in the text, plus 1. */
    uint32_t starts[KEY_COUNT];
} output;

static bool write_report(output *out, buffer *lines, const uat_report *report, PyObject *values);

/* Without memory the report is handed over too, and the exception is seen then. */
static inline Py_ALWAYS_INLINE bool has_room(output *out, size_t count) {
    if (make_room(&out->text, count)) return true;
    out->is_unusual = true;
    return false;
}

static inline Py_ALWAYS_INLINE void put_raw(output *out, const char *text, size_t length) {
    if (!has_room(out, length)) return;
    memcpy(out->text.at, text, length);
    out->text.at += length;
}

#define PUT_LITERAL(out, literal) put_raw(out, literal, sizeof(literal) - 1)

static inline void mark_value(output *out, int key) {
    if (has_room(out, 0)) out->starts[key] = (uint32_t)(out->text.at - PyBytes_AS_STRING(out->text.bytes)) + 1;
}

static inline char *value_of(const output *out, int key) { return PyBytes_AS_STRING(out->text.bytes) + out->starts[key] - 1; }

static inline void end_value(output *out, char *end) {
    if (!end) out->is_unusual = true;
    else *end = ',', out->text.at = end + 1;
}

static inline void put_int(output *out, int64_t value) {
    if (has_room(out, MAX_NUMBER_BYTES)) end_value(out, write_int(out->text.at, value));
}

static void put_float(output *out, double value) {
    if (has_room(out, MAX_NUMBER_BYTES)) end_value(out, write_float(out->text.at, value));
}

static inline void put_bool(output *out, bool value) {
    if (value) PUT_LITERAL(out, "true,");
    else PUT_LITERAL(out, "false,");
}

/* Writes the quotes, and gives the place between them, or NULL. */
static inline char *put_quotes(output *out, size_t length) {
    if (!has_room(out, length + 3)) return NULL;
    char *text = out->text.at + 1;
    text[-1] = text[length] = '"';
    end_value(out, text + length + 1);
    return text;
}

static void put_name(output *out, int32_t number, const char *name) {
    const size_t length = name ? strlen(name) : 0;
    char *text;
    if (!name) put_int(out, number);
    else if ((text = put_quotes(out, length))) memcpy(text, name, length);
}

/* Any character but these might need an escape, or start a spreadsheet's formula. */
static void put_str(output *out, const char *value) {
    for (const char *at = value; *at; at++) out->is_unusual |= !Py_ISALNUM(*at) && *at != ' ' && *at != '?';
    put_name(out, 0, value);
}

static void put_hex(output *out, int64_t value, int digits) {
    char *text = put_quotes(out, (size_t)digits);
    if (text) write_hex_number(text, value, digits);
}

static void put_bytes(output *out, const uint8_t *bytes, size_t count) {
    char *text = put_quotes(out, 2 * count);
    if (text) write_hex(text, bytes, count);
}

static inline void put_json_key(output *out, int key) {
    put_name(out, 0, key_text(key));
    if (!out->is_unusual) out->text.at[-1] = ':';
}

static void put_source_values(output *out, PyObject *values, void (*put_key)(output *, int)) {
    PyObject *value;
    int key;
    for (Py_ssize_t place = 0; next_source_value(values, &place, &key, &value);) {
        if (!is_source_key(key)) continue;
        put_key(out, key);
        if (PyFloat_CheckExact(value)) put_float(out, PyFloat_AS_DOUBLE(value));
        else if (PyLong_CheckExact(value)) put_int(out, PyLong_AsLongLong(value));
        else out->is_unusual = true;
    }
}

static bool write_record(void *state, buffer *lines, const uat_report *report, PyObject *item) {
    output *out = state;
    PyObject *values = PyObject_GetAttr(item, source_values_name);
    out->is_unusual = false;
    if (out->text.bytes) out->text.at = PyBytes_AS_STRING(out->text.bytes);
    const bool is_rebuilt = Py_IS_TYPE(item, (PyTypeObject *)out->rebuilt_class);
    if (values && is_rebuilt) out->source_fields = PyObject_GetAttr(item, source_fields_name);
    const bool has_fields = !is_rebuilt || (out->source_fields && PyDict_Check(out->source_fields));
    const bool is_written = values && PyDict_Check(values) && has_fields && write_report(out, lines, report, values);
    Py_CLEAR(out->source_fields);
    Py_XDECREF(values);
    return is_written;
}

/* `rebuilt_class` is NULL if `write_report` cannot write a rebuilt report. */
static PyObject *write_records(PyObject *const *arguments, PyObject *rebuilt_class) {
    enum { USUAL_LINE = 800 };
    output out = {.rebuilt_class = rebuilt_class};
    PyObject *lines = write_each(arguments, rebuilt_class, USUAL_LINE, write_record, &out);
    Py_XDECREF(out.text.bytes);
    return lines;
}

static inline PyObject *write_reports(PyObject *const *arguments, Py_ssize_t count) {
    return has_arguments(count, 3) ? write_records(arguments, NULL) : NULL;
}
