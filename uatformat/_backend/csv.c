/* Records as rows of CSV. The values are written as they come, and then sorted into their columns. */
#include "core.h"
#include "text.h"

#define PUT_KEY(out, name) mark_value(out, KEY_##name)
#include "fields.h"

static bool write_report(output *out, buffer *lines, const uat_report *report, PyObject *values) {
    memset(out->starts, 0, sizeof out->starts);
    put_head(out, report);
    put_source_values(out, values, mark_value);
    put_fields(out, report);
    if (out->is_unusual) return false;
    const char *text = PyBytes_AS_STRING(out->text.bytes);
    if (!make_room(lines, (size_t)(out->text.at - text) + COLUMN_COUNT + 1)) return false;
    char *at = lines->at;
    for (int key = 0; key < COLUMN_COUNT; key++, *at++ = ',') {
        if (!out->starts[key]) continue;
        /* No value that gets here holds a comma. */
        for (const char *value = value_of(out, key); *value != ','; value++) *at++ = *value;
    }
    at[-1] = '\r';
    *at++ = '\n';
    lines->at = at;
    return true;
}

BINDING(csv_rows) { return write_reports(arguments, count); }
