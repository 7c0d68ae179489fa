/* Records into NumPy's arrays, through the buffer protocol. A name is written as its number. */
#include "core.h"

/* `kind` is the last letter of the buffer's format: `d` for a double, `w` for text. */
typedef struct {
    Py_buffer values, mask;
    char kind;
} column;

typedef struct {
    column columns[COLUMN_COUNT], *chosen;
    Py_ssize_t row;
} output;

#define PUT_KEY(out, name) ((out)->chosen = &(out)->columns[KEY_##name])

/* The cell, which is no longer masked, or NULL if nobody asked for its column. */
static inline void *cell_of(output *out) {
    const column *chosen = out->chosen;
    if (!chosen->kind) return NULL;
    ((bool *)chosen->mask.buf)[out->row] = false;
    return (char *)chosen->values.buf + out->row * chosen->values.itemsize;
}

static inline void put_float(output *out, double value) {
    double *cell = cell_of(out);
    if (cell && out->chosen->kind == 'd') *cell = value;
}

static inline void put_int(output *out, int64_t value) {
    void *cell = cell_of(out);
    if (!cell) return;
    switch (out->chosen->values.itemsize) {
    case 1: *(int8_t *)cell = (int8_t)value; break;
    case 2: *(int16_t *)cell = (int16_t)value; break;
    case 4: *(int32_t *)cell = (int32_t)value; break;
    case 8:
        if (out->chosen->kind == 'd') *(double *)cell = (double)value;
        else *(int64_t *)cell = value;
    }
}

static inline void put_bool(output *out, bool value) { put_int(out, value); }
static inline void put_name(output *out, int32_t number, const char *name) { put_int(out, number); }

static inline void put_characters(output *out, const char *text, size_t length) {
    Py_UCS4 *cell = cell_of(out);
    if (!cell || out->chosen->kind != 'w') return;
    length = Py_MIN(length, (size_t)out->chosen->values.itemsize / sizeof *cell);
    for (size_t at = 0; at < length; at++) cell[at] = (uint8_t)text[at];
}

static inline void put_str(output *out, const char *value) { put_characters(out, value, strlen(value)); }

static inline void put_hex(output *out, int64_t value, int digits) {
    char text[2 * sizeof value];
    write_hex_number(text, value, digits);
    put_characters(out, text, (size_t)digits);
}

static inline void put_bytes(output *out, const uint8_t *bytes, size_t count) {
    char text[2 * LONGEST_LAYOUT];
    count = Py_MIN(count, LONGEST_LAYOUT);
    write_hex(text, bytes, count);
    put_characters(out, text, 2 * count);
}

#include "fields.h"

/* `size` is that of an item, or 0 for any. */
static bool view_of(PyObject *array, Py_buffer *view, int flags, Py_ssize_t rows, Py_ssize_t size) {
    if (PyObject_GetBuffer(array, view, PyBUF_C_CONTIGUOUS | PyBUF_FORMAT | flags) < 0) return false;
    const bool fits = view->len == rows * (size ? size : view->itemsize) && !strchr(view->format, 'O');
    return fits || refuse("the array does not fit the rows");
}

static bool open_column(column *opened, PyObject *pair, Py_ssize_t rows) {
    if (!PyTuple_Check(pair) || PyTuple_GET_SIZE(pair) != 2) return refuse("not values and a mask");
    if (!view_of(PyTuple_GET_ITEM(pair, 0), &opened->values, PyBUF_WRITABLE, rows, 0)) return false;
    opened->kind = opened->values.format[strlen(opened->values.format) - 1];
    return view_of(PyTuple_GET_ITEM(pair, 1), &opened->mask, PyBUF_WRITABLE, rows, 1);
}

BINDING(fill_columns) {
    Py_buffer bodies = {0}, sizes = {0}, is_read = {0};
    output out = {0};
    if (!has_arguments(count, 4) || !(PyDict_Check(arguments[3]) || refuse("not a dictionary"))) return NULL;
    const Py_ssize_t rows = PyObject_Length(arguments[1]);
    bool is_good = rows >= 0 && view_of(arguments[0], &bodies, 0, rows, ROW_WIDTH) &&
                   view_of(arguments[1], &sizes, 0, rows, sizeof(int32_t)) && view_of(arguments[2], &is_read, 0, rows, 1);
    for (int key = 0; is_good && key < COLUMN_COUNT; key++) {
        PyObject *pair = PyDict_GetItem(arguments[3], key_names[key]);
        is_good = !pair || open_column(&out.columns[key], pair, rows);
    }
    for (; is_good && out.row < rows; out.row++) {
        uat_report report;
        /* A row may hold less than its payload, but no field lies beyond it. */
        read_body((const uint8_t *)bodies.buf + out.row * ROW_WIDTH, UAT_HEAD_SIZE + (size_t)((int32_t *)sizes.buf)[out.row], &report);
        put_head(&out, &report);
        if (((const uint8_t *)is_read.buf)[out.row]) put_fields(&out, &report);
    }
    for (int key = 0; key < COLUMN_COUNT; key++) {
        PyBuffer_Release(&out.columns[key].values);
        PyBuffer_Release(&out.columns[key].mask);
    }
    PyBuffer_Release(&bodies);
    PyBuffer_Release(&sizes);
    PyBuffer_Release(&is_read);
    return is_good ? Py_NewRef(Py_None) : NULL;
}
