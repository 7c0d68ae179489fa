/* ADS-B reports as GeoJSON features, each after a comma. The properties are the record without its payload. */
#include "core.h"
#include "text.h"

#define PUT_KEY(out, name) (PUT_LITERAL(out, "\"" #name "\":"), mark_value(out, KEY_##name))
#include "fields.h"

#define APPEND_LITERAL(lines, literal) append(lines, literal, sizeof(literal) - 1)

static bool append_number(buffer *lines, const output *out, int key) {
    const char *number = value_of(out, key);
    size_t length = 0;
    while (number[length] != ',') length++;
    return append(lines, number, length);
}

static bool write_report(output *out, buffer *lines, const uat_report *report, PyObject *values) {
    if (!is_adsb(report)) return false;
    memset(out->starts, 0, sizeof out->starts);
    put_head(out, report);
    if (out->is_unusual) return false;
    /* The payload is the last key of the head. */
    out->text.at = value_of(out, KEY_payload) - strlen("\"payload\":");
    put_source_values(out, values, put_json_key);
    put_fields(out, report);
    if (out->is_unusual || !out->starts[KEY_latitude] || !out->starts[KEY_longitude]) return false;
    const char *properties = PyBytes_AS_STRING(out->text.bytes);
    return APPEND_LITERAL(lines, ",\n{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[") &&
           append_number(lines, out, KEY_longitude) && APPEND_LITERAL(lines, ",") && append_number(lines, out, KEY_latitude) &&
           APPEND_LITERAL(lines, "]},\"properties\":{") && append(lines, properties, (size_t)(out->text.at - 1 - properties)) &&
           APPEND_LITERAL(lines, "}}");
}

BINDING(geojson_features) { return write_reports(arguments, count); }
