/* ADS-B reports as lines of the text output.
 *
 * The caller passes the table that describes the line (see _views/text.py). The generated reader stores
 * each value under its key, and the table's cells then choose and format them.
 */
#include "core.h"
#include "numbers.h"
#include "reports.h"

#define SECOND INT64_C(1000000000)
#define MAX_CELLS 64
#define MAX_WIDTH 99
#define MAX_TEXT_BYTES 32
#define TIME_WIDTH 12
#define USUAL_LINE 128

/* A value of the kind OTHER has no text here, so Python writes a line that needs it. */
enum { ABSENT, INTEGER, FLOAT, TEXT, OTHER };

typedef struct {
    int64_t integer;
    double real;
    const char *text;
    char copy[MAX_TEXT_BYTES];
} value;

typedef struct {
    uint8_t kinds[KEY_COUNT];
    value values[KEY_COUNT];
    int key;
} output;

/* The part of Python's format specification that is supported: `+`, `0`, a width and `.Nf`. */
typedef struct {
    bool has_plus, has_zeros;
    int width, decimals;
} specification;

typedef struct {
    int key, next_column;
    const char *wanted, *before, *after;
    size_t len_before, len_after;
    bool has_value;
    specification format;
} cell;

typedef struct {
    cell cells[MAX_CELLS];
    int count;
    size_t longest_line;
    output record;
} table;

#define PUT_KEY(out, name) ((out)->key = KEY_##name)

static inline value *put(output *out, uint8_t kind) {
    out->kinds[out->key] = kind;
    return &out->values[out->key];
}

static inline void put_int(output *out, int64_t number) { put(out, INTEGER)->integer = number; }
static inline void put_float(output *out, double number) { put(out, FLOAT)->real = number; }
static inline void put_bool(output *out, bool flag) { put(out, OTHER); }
static inline void put_bytes(output *out, const uint8_t *bytes, size_t count) { put(out, OTHER); }

static inline void put_name(output *out, int32_t number, const char *name) {
    if (name) put(out, TEXT)->text = name;
    else put_int(out, number);
}

static inline char *put_copy(output *out, size_t length) {
    value *stored = put(out, TEXT);
    stored->text = stored->copy;
    stored->copy[length] = '\0';
    return stored->copy;
}

static inline void put_hex(output *out, int64_t number, int digits) { write_hex_number(put_copy(out, (size_t)digits), number, digits); }

static void put_str(output *out, const char *text) {
    size_t length = 0;
    while (text[length] >= ' ' && text[length] <= '~') length++;
    if (text[length] || length >= MAX_TEXT_BYTES) put(out, OTHER);
    else memcpy(put_copy(out, length), text, length);
}

#include "fields.h"

/* Each `write_` function returns the place after what it wrote, or NULL if Python must write the line. */

static inline char *write_bytes(char *out, const char *text, size_t length) {
    memcpy(out, text, length);
    return out + length;
}

static inline char *write_padding(char *out, char character, ptrdiff_t count) {
    for (; count > 0; count--) *out++ = character;
    return out;
}

/* Write exactly `count` digits. */
static inline char *write_digits(char *out, uint32_t number, int count) {
    for (int at = count; at--; number /= 10) out[at] = (char)('0' + number % 10);
    return out + count;
}

/* Write a number that is not negative, rounded as Python rounds it. */
static char *write_fixed(char *out, double size, int decimals) {
    uint32_t scale = 1;
    for (int at = 0; at < decimals; at++) scale *= 10;
    const double scaled = size * scale;
    if (!(scaled < 1e9)) return NULL;
    const double rest = scaled - (uint32_t)scaled;
    /* The product is off by less than 1e-7, which matters only this near to a tie. */
    if (fabs(rest - 0.5) < 1e-6) {
        char *exact = PyOS_double_to_string(size, 'f', decimals, 0, NULL);
        out = exact ? write_bytes(out, exact, strlen(exact)) : NULL;
        PyMem_Free(exact);
        return out;
    }
    const uint32_t rounded = (uint32_t)scaled + (rest > 0.5);
    out = write_int(out, rounded / scale);
    if (decimals) *out++ = '.';
    return write_digits(out, rounded % scale, decimals);
}

static char *write_number(char *out, double number, specification format) {
    char digits[MAX_NUMBER_BYTES];
    const char *end = write_fixed(digits, fabs(number), Py_MAX(format.decimals, 0));
    if (!end) return NULL;
    const char sign = signbit(number) ? '-' : format.has_plus ? '+' : '\0';
    const ptrdiff_t padding = format.width - (end - digits) - (sign != '\0');
    if (!format.has_zeros) out = write_padding(out, ' ', padding);
    if (sign) *out++ = sign;
    if (format.has_zeros) out = write_padding(out, '0', padding);
    return write_bytes(out, digits, (size_t)(end - digits));
}

static char *write_value(char *out, uint8_t kind, const value *shown, specification format) {
    if (kind == INTEGER) return write_number(out, (double)shown->integer, format);
    if (kind == FLOAT && format.decimals >= 0) return write_number(out, shown->real, format);
    if (kind != TEXT || format.has_plus || format.has_zeros || format.decimals >= 0) return NULL;
    const size_t length = strlen(shown->text);
    if (length > MAX_WIDTH) return NULL;
    return write_padding(write_bytes(out, shown->text, length), ' ', format.width - (ptrdiff_t)length);
}

/* This is `_time` of _views/text.py. */
static char *write_time(char *out, const uat_report *report, PyObject *received_at) {
    if (received_at == Py_None) {
        if (report->toa == 0 && report->tor == NO_TOR) return write_bytes(out, "-", 1);
        const double seconds = (double)report->toa * TOA_UNIT / SECOND;
        out = write_number(write_bytes(out, "TOA ", 4), seconds, (specification){.width = 4, .decimals = 1});
        return out ? write_bytes(out, " s", 2) : NULL;
    }
    int has_overflowed;
    const int64_t time = PyLong_CheckExact(received_at) ? PyLong_AsLongLongAndOverflow(received_at, &has_overflowed) : -1;
    if (time < 0) return NULL;
    const uint32_t milliseconds = (uint32_t)(time / 1000000 % 86400000), seconds = milliseconds / 1000;
    out = write_bytes(write_digits(out, seconds / 3600, 2), ":", 1);
    out = write_bytes(write_digits(out, seconds / 60 % 60, 2), ":", 1);
    out = write_bytes(write_digits(out, seconds % 60, 2), ".", 1);
    return write_digits(out, milliseconds % 1000, 3);
}

static char *write_cells(char *out, const table *line) {
    for (int at = 0; at < line->count;) {
        const cell *each = &line->cells[at++];
        const uint8_t kind = line->record.kinds[each->key];
        const value *shown = &line->record.values[each->key];
        if (kind == ABSENT) continue;
        if (kind == OTHER) return NULL;
        if (each->wanted && (kind != TEXT || strcmp(shown->text, each->wanted) != 0)) continue;
        out = write_bytes(out, each->before, each->len_before);
        if (each->has_value && !(out = write_value(out, kind, shown, each->format))) return NULL;
        out = write_bytes(out, each->after, each->len_after);
        at = each->next_column;
    }
    return out;
}

static bool write_line(void *state, buffer *lines, const uat_report *report, PyObject *item) {
    table *line = state;
    if (!is_adsb(report)) return false;
    PyObject *received_at = make_room(lines, line->longest_line) ? PyObject_GetAttr(item, time_name) : NULL;
    char *end = received_at ? write_time(lines->at, report, received_at) : NULL;
    Py_XDECREF(received_at);
    if (!end) return false;
    memset(line->record.kinds, ABSENT, sizeof line->record.kinds);
    put_head(&line->record, report);
    put_fields(&line->record, report);
    if (!(end = write_cells(write_padding(end, ' ', TIME_WIDTH - (end - lines->at)), line))) return false;
    while (end[-1] == ' ') end--;
    lines->at = write_bytes(end, "\n", 1);
    return true;
}

/* Split a template such as `track {:03.0f}` into its text and its specification. */
static bool read_template(cell *out, const char *text) {
    const char *at = text + strcspn(text, "{}");
    out->before = text;
    out->len_before = (size_t)(at - text);
    out->format = (specification){.decimals = -1};
    if ((out->has_value = *at == '{')) {
        at += at[1] == ':' ? 2 : 1;
        at += out->format.has_plus = *at == '+';
        at += out->format.has_zeros = *at == '0';
        for (int digits = 0; digits < 2 && Py_ISDIGIT(*at); digits++) out->format.width = 10 * out->format.width + (*at++ - '0');
        if (at[0] == '.' && Py_ISDIGIT(at[1]) && at[2] == 'f') {
            out->format.decimals = at[1] - '0';
            at += 3;
        }
        if (*at++ != '}') return refuse("unsupported format specification");
    }
    out->after = at;
    out->len_after = strlen(at);
    return !strpbrk(at, "{}") || refuse("a template may show only one value");
}

/* The cell points into the strings of `item`, which the caller's tuples keep alive. */
static bool read_cell(cell *out, PyObject *item) {
    const char *key, *text;
    PyObject *wanted;
    if (!PyTuple_Check(item)) return refuse("not a cell");
    if (!PyArg_ParseTuple(item, "ssO", &key, &text, &wanted)) return false;
    for (out->key = 0; out->key < KEY_COUNT && strcmp(key_text(out->key), key) != 0;) out->key++;
    if (out->key == KEY_COUNT || is_source_key(out->key)) return refuse("not a key of a packet");
    /* A flag has the kind OTHER, so only a text is ever compared. */
    out->wanted = NULL;
    if (wanted != Py_None && !PyBool_Check(wanted) && !(out->wanted = PyUnicode_AsUTF8(wanted))) return false;
    return read_template(out, text);
}

static bool read_table(table *out, PyObject *columns) {
    if (!PyTuple_Check(columns)) return refuse("not a tuple of columns");
    out->count = 0;
    out->longest_line = MAX_NUMBER_BYTES;
    for (Py_ssize_t index = 0; index < PyTuple_GET_SIZE(columns); index++) {
        PyObject *column = PyTuple_GET_ITEM(columns, index);
        if (!PyTuple_Check(column) || PyTuple_GET_SIZE(column) > MAX_CELLS - out->count) return refuse("not a column that fits");
        const int first = out->count, next_column = first + (int)PyTuple_GET_SIZE(column);
        for (; out->count < next_column; out->count++) {
            cell *each = &out->cells[out->count];
            if (!read_cell(each, PyTuple_GET_ITEM(column, out->count - first))) return false;
            each->next_column = next_column;
            out->longest_line += each->len_before + MAX_WIDTH + each->len_after;
        }
    }
    return true;
}

BINDING(text_lines) {
    table line;
    if (!has_arguments(count, 4) || !read_table(&line, arguments[3])) return NULL;
    return write_each(arguments, NULL, USUAL_LINE, write_line, &line);
}
