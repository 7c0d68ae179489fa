/* Records as dictionaries.
 *
 * Copying a dictionary is several times as fast as filling one. So the first record with each list of
 * keys is kept as a template, and a later one is its copy with those values replaced that differ.
 */
#include "core.h"
#include "gdl90_frames.h"

#define MAX_TEMPLATES 1024u

/* A record or a list that is being made. A record's values wait in the output. */
typedef struct {
    PyObject *list;
    int first, key;
} level;

typedef struct {
    PyObject *values[DEEPEST_NESTING * KEY_COUNT], *result;
    uint16_t keys[DEEPEST_NESTING * KEY_COUNT];
    level levels[DEEPEST_NESTING];
    int count, depth, key;
    bool has_failed;
} output;

/* A template is never changed or dropped, so it stays good if other code runs during a copy. */
typedef struct {
    PyObject *record, *values[KEY_COUNT];
    uint16_t keys[KEY_COUNT];
    int count;
} record_template;

static record_template *templates[2 * MAX_TEMPLATES];
static unsigned template_count;

static record_template **place_of(const uint16_t *keys, int count) {
    unsigned hash = 0;
    for (int at = 0; at < count; at++) hash = hash * 31 + keys[at];
    for (;; hash++) {
        record_template **place = &templates[hash % (2 * MAX_TEMPLATES)];
        if (!*place || ((*place)->count == count && !memcmp((*place)->keys, keys, (size_t)count * sizeof *keys))) return place;
    }
}

/* It holds no list or record, which its first user might fill with anything. */
static bool keep_template(const uint16_t *keys, PyObject *const *values, int count) {
    record_template *made = PyMem_RawMalloc(sizeof *made);
    if (!made) return PyErr_NoMemory() != NULL;
    bool is_good = (made->record = PyDict_New()) != NULL;
    for (made->count = 0; is_good && made->count < count; made->count++) {
        const int at = made->count;
        made->keys[at] = keys[at];
        made->values[at] = PyList_Check(values[at]) || PyDict_Check(values[at]) ? Py_None : values[at];
        is_good = PyDict_SetItem(made->record, key_names[keys[at]], made->values[at]) == 0;
    }
    record_template **place = place_of(keys, count);
    if (is_good && !*place && template_count < MAX_TEMPLATES) {
        *place = made;
        template_count++;
    } else {
        Py_XDECREF(made->record);
        PyMem_RawFree(made);
    }
    return is_good;
}

static PyObject *record_with(const uint16_t *keys, PyObject *const *values, int count) {
    const record_template *known = *place_of(keys, count);
    if (!known && template_count < MAX_TEMPLATES && !keep_template(keys, values, count)) return NULL;
    PyObject *record = known ? PyDict_Copy(known->record) : PyDict_New();
    for (int at = 0; record && at < count; at++) {
        if (known && known->values[at] == values[at]) continue;
        if (PyDict_SetItem(record, key_names[keys[at]], values[at]) < 0) Py_CLEAR(record);
    }
    return record;
}

/* It takes over the value, which is NULL if it could not be made. */
static inline void put(output *out, PyObject *value) {
    if (!value) out->has_failed = true;
    else if (out->depth == 0) out->result = value;
    else if (out->levels[out->depth - 1].list) {
        out->has_failed |= PyList_Append(out->levels[out->depth - 1].list, value) < 0;
        Py_DECREF(value);
    } else if (out->has_failed) Py_DECREF(value);
    else {
        out->keys[out->count] = (uint16_t)out->key;
        out->values[out->count++] = value;
    }
}

#define PUT_KEY(out, name) ((out)->key = KEY_##name)

static void open_record(output *out) { out->levels[out->depth++] = (level){NULL, out->count, out->key}; }

static void close_record(output *out) {
    const level closed = out->levels[--out->depth];
    const int first = closed.first;
    PyObject *record = out->has_failed ? NULL : record_with(out->keys + first, out->values + first, out->count - first);
    for (; out->count > first; out->count--) Py_DECREF(out->values[out->count - 1]);
    out->key = closed.key;
    put(out, record);
}

static void open_list(output *out) {
    PyObject *list = PyList_New(0);
    out->has_failed |= !list;
    out->levels[out->depth++] = (level){list, out->count, out->key};
}

static void close_list(output *out) {
    const level closed = out->levels[--out->depth];
    out->key = closed.key;
    put(out, closed.list);
}

static void put_int(output *out, int64_t value) { put(out, PyLong_FromLongLong(value)); }
static void put_float(output *out, double value) { put(out, PyFloat_FromDouble(value)); }
static void put_bool(output *out, bool value) { put(out, Py_NewRef(value ? Py_True : Py_False)); }
static void put_str(output *out, const char *value) { put(out, PyUnicode_FromString(value)); }

/* A name is a literal, so its address finds the string that was made for it. */
static void put_name(output *out, int32_t number, const char *name) {
    static struct {
        const char *name;
        PyObject *text;
    } known[4 * NAME_COUNT];
    if (!name) {
        put_int(out, number);
        return;
    }
    size_t at = (uintptr_t)name % Py_ARRAY_LENGTH(known);
    while (known[at].name && known[at].name != name) at = (at + 1) % Py_ARRAY_LENGTH(known);
    if (!known[at].name && (known[at].text = PyUnicode_InternFromString(name))) known[at].name = name;
    put(out, Py_XNewRef(known[at].text));
}

static PyObject *new_ascii(size_t length) { return PyUnicode_New((Py_ssize_t)length, 127); }

static void put_hex(output *out, int64_t value, int digits) {
    PyObject *text = new_ascii((size_t)digits);
    if (text) write_hex_number(PyUnicode_DATA(text), value, digits);
    put(out, text);
}

static void put_bytes(output *out, const uint8_t *bytes, size_t count) {
    PyObject *text = new_ascii(2 * count);
    if (text) write_hex(PyUnicode_DATA(text), bytes, count);
    put(out, text);
}

static void put_small_numbers(output *out, const uint8_t *numbers, size_t count) {
    PyObject *list = PyList_New((Py_ssize_t)count);
    /* Python has these numbers ready, so making one cannot fail. */
    for (size_t at = 0; list && at < count; at++) PyList_SET_ITEM(list, (Py_ssize_t)at, PyLong_FromLong(numbers[at]));
    put(out, list);
}

static void put_text(output *out, uat_text text) {
    char usual[1024];
    const size_t length = uat_copy_text(text, usual, sizeof usual);
    PyObject *made = new_ascii(length);
    if (made && length < sizeof usual) memcpy(PyUnicode_DATA(made), usual, length);
    else if (made) uat_copy_text(text, PyUnicode_DATA(made), length + 1);
    put(out, made);
}

#include "fields.h"
#include "frames.h"
#include "gdl90_fields.h"

static void put_source_values(output *out, PyObject *values) {
    PyObject *value;
    for (Py_ssize_t place = 0; next_source_value(values, &place, &out->key, &value);) {
        if (is_source_key(out->key)) put(out, Py_NewRef(value));
    }
}

static void start_record(output *out) {
    out->count = out->depth = out->key = 0;
    out->has_failed = false;
    out->result = NULL;
    open_record(out);
}

PyObject *rebuilt_fields(const uat_traffic_report *report) {
    output out;
    start_record(&out);
    put_traffic_report(&out, report);
    PUT_KEY(&out, rebuilt);
    put_bool(&out, true);
    close_record(&out);
    return out.result;
}

/* Without source values, only the payload's fields. */
static PyObject *made_from(PyObject *body, PyObject *values, bool has_frames) {
    uat_report report;
    output out;
    if (!report_in(body, &report)) return NULL;
    start_record(&out);
    if (values) {
        put_head(&out, &report);
        put_source_values(&out, values);
    }
    put_fields(&out, &report);
    if (has_frames) put_frames(&out, &report);
    close_record(&out);
    return out.result;
}

BINDING(record_of) {
    if (!has_arguments(count, 3) || !(PyDict_Check(arguments[1]) || refuse("not a dictionary"))) return NULL;
    const int has_frames = PyObject_IsTrue(arguments[2]);
    return has_frames < 0 ? NULL : made_from(arguments[0], arguments[1], has_frames);
}

BINDING(fields_of) { return has_arguments(count, 1) ? made_from(arguments[0], NULL, false) : NULL; }
