/* Records as JSON Lines. */
#include "core.h"
#include "text.h"

#define PUT_KEY(out, name) PUT_LITERAL(out, "\"" #name "\":")

static void open_record(output *out) { PUT_LITERAL(out, "{"); }
static void open_list(output *out) { PUT_LITERAL(out, "["); }

static void close_with(output *out, const char *bracket) {
    if (!out->is_unusual && out->text.at[-1] == ',') out->text.at--;
    put_raw(out, bracket, 2);
}

static void close_record(output *out) { close_with(out, "},"); }
static void close_list(output *out) { close_with(out, "],"); }

static void put_small_numbers(output *out, const uint8_t *numbers, size_t count) {
    open_list(out);
    if (!has_room(out, count * sizeof "255" + MAX_NUMBER_BYTES)) return;
    char *at = out->text.at;
    for (; count--; *at++ = ',') at = write_int(at, *numbers++);
    out->text.at = at;
    close_list(out);
}

static void put_text(output *out, uat_text text) {
    PUT_LITERAL(out, "\"");
    for (char character; (character = uat_next_character(&text)) != '\0' && has_room(out, 2);) {
        if (character == '"' || character == '\\' || character == '\n') *out->text.at++ = '\\';
        else if (character < ' ' || character > '~') out->is_unusual = true;
        *out->text.at++ = character == '\n' ? 'n' : character;
    }
    PUT_LITERAL(out, "\",");
}

#include "fields.h"
#include "frames.h"

/* Text that needs an escape is left to Python. */
static void put_unicode(output *out, PyObject *value) {
    if (!PyUnicode_CheckExact(value) || !PyUnicode_IS_COMPACT_ASCII(value)) {
        out->is_unusual = true;
        return;
    }
    const char *text = PyUnicode_DATA(value);
    for (Py_ssize_t at = 0; at < PyUnicode_GET_LENGTH(value); at++) {
        out->is_unusual |= text[at] < ' ' || text[at] > '~' || text[at] == '"' || text[at] == '\\';
    }
    put_name(out, 0, text);
}

static void put_source_fields(output *out, PyObject *fields) {
    PyObject *key, *value;
    for (Py_ssize_t place = 0; PyDict_Next(fields, &place, &key, &value);) {
        put_unicode(out, key);
        if (out->is_unusual) return;
        out->text.at[-1] = ':';
        if (PyFloat_CheckExact(value)) put_float(out, PyFloat_AS_DOUBLE(value));
        else if (PyLong_CheckExact(value)) put_int(out, PyLong_AsLongLong(value));
        else if (PyBool_Check(value)) put_bool(out, value == Py_True);
        else put_unicode(out, value);
    }
}

static bool write_report(output *out, buffer *lines, const uat_report *report, PyObject *values) {
    open_record(out);
    put_head(out, report);
    put_source_values(out, values, put_json_key);
    if (out->source_fields) {
        put_source_fields(out, out->source_fields);
    } else {
        put_fields(out, report);
        put_frames(out, report);
    }
    close_with(out, "}\n");
    if (out->is_unusual) return false;
    const char *line = PyBytes_AS_STRING(out->text.bytes);
    return append(lines, line, (size_t)(out->text.at - line));
}

BINDING(json_lines) { return has_arguments(count, 4) ? write_records(arguments, arguments[3]) : NULL; }
