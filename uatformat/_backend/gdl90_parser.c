/* Takes intact GDL 90 traffic reports, and rebuilds their payloads. Python reads all other messages. */
#include "core.h"
#include "gdl90_frames.h"
#include "sink.h"

/* As products.ascii_word does, except that it keeps the bytes beyond ASCII. */
static bool uat_ascii_word_(uat_bytes bytes, uat_cursor_ *faults, uat_word *word) {
    size_t start = 0, stop = 0;
    while (stop < bytes.size && stop < sizeof *word - 1 && bytes.data[stop]) stop++;
    while (start < stop && bytes.data[start] == ' ') start++;
    while (start < stop && bytes.data[stop - 1] == ' ') stop--;
    memcpy(*word, bytes.data + start, stop - start);
    (*word)[stop - start] = '\0';
    return start < stop;
}

#include "gdl90_reader.h"

static bool drop(uat_values_ *values, int key) {
    const bool was_given = uat_has_(values, key);
    values->given[key].rank = 0;
    return was_given;
}

/* Drops the refused key, or a track without a speed. Returns false for the rarer refusals. */
static bool drop_refused(uat_values_ *values, const char *name) {
    int key = 0;
    while (key < UAT_KEYS_ && strcmp(UAT_INPUTS_[key].name, name) != 0) key++;
    if (key == UAT_KEYS_) return false;
    return drop(values, key) || (key == UAT_KEY_GROUND_SPEED_ && drop(values, UAT_KEY_TRUE_TRACK_));
}

/* As rebuilding.closest_payload does. Returns the size, or 0 to leave the report to Python. */
static size_t write_closest_payload(uat_traffic_report report, uint8_t *payload) {
    uat_values_ values = {0};
    for (char *at = report.callsign; *at; at++) {
        if ((uint8_t)*at > 127) return 0;
        *at = (char)Py_TOUPPER(*at);
    }
    give_traffic_report(&report, &values);
    if (report.has_vertical_velocity) uat_give_(&values, UAT_KEY_VERTICAL_VELOCITY_BAROMETRIC_, report.vertical_velocity);
    for (;;) {
        uat_buffer_ out = {0};
        if (!uat_has_(&values, UAT_KEY_LATITUDE_)) drop(&values, UAT_KEY_NIC_);
        const int32_t size = (int32_t)uat_write_adsb_values_(&values, &out);
        if (size >= 0) return uat_finish_(&out, size, payload, NULL);
        if (!drop_refused(&values, out.refusal.key)) return 0;
    }
}

/* Returns the place after the flag that closes an intact message, or NULL. */
static const uint8_t *unescape(const uint8_t *at, const uint8_t *end, uint8_t *message, size_t *size) {
    uint8_t crc[GDL90_LEN_CRC];
    size_t count = 0;
    for (; at < end && *at != GDL90_FLAG; at++) {
        const bool is_escaped = *at == GDL90_ESCAPE;
        if (count == MAX_MESSAGE_BYTES || (is_escaped && (++at == end || *at == GDL90_FLAG))) return NULL;
        message[count++] = is_escaped ? *at ^ GDL90_ESCAPE_MASK : *at;
    }
    if (at == end || count < GDL90_LEN_ID + GDL90_LEN_CRC) return NULL;
    *size = count - GDL90_LEN_CRC;
    write_crc(message, *size, crc);
    return memcmp(crc, message + *size, sizeof crc) == 0 ? at + 1 : NULL;
}

static bool take_report(sink *out, const uint8_t *message, size_t size, int64_t time) {
    uat_fault fault = "";
    uat_cursor_ cursor = {message + GDL90_LEN_ID, (int32_t)size - GDL90_LEN_ID, 0, fault};
    uat_traffic_report fields = {0};
    uint8_t body[ROW_WIDTH];
    uat_read_traffic_report_(&cursor, &fields);
    if (uat_failed_(&cursor) || fabs(fields.latitude) > 90) return false;
    uat_report report = {.packet_type = UAT_PACKET_KIND_TRAFFIC, .payload = body + UAT_HEAD_SIZE};
    if (!(report.len_payload = write_closest_payload(fields, body + UAT_HEAD_SIZE))) return false;
    set_times(&report, time);
    report.tor = NO_TOR;
    uat_write_head(&report, body);
    PyObject *made = PyBaseObject_Type.tp_new((PyTypeObject *)out->report_class, out->no_arguments, NULL);
    const Py_ssize_t length = (Py_ssize_t)(UAT_HEAD_SIZE + report.len_payload);
    out->has_failed = !made || !set_attribute(made, body_name, PyBytes_FromStringAndSize((const char *)body, length)) ||
                      !set_attribute(made, source_fields_name, rebuilt_fields(&fields)) || PyList_Append(out->events, made) < 0;
    Py_XDECREF(made);
    return !out->has_failed;
}

BINDING(take_traffic_reports) {
    uint8_t message[MAX_MESSAGE_BYTES];
    size_t size;
    sink out;
    if (!has_arguments(count, 5) || !(arguments[3] != Py_None || refuse("not a class"))) return NULL;
    const int64_t time = arguments[4] == Py_None ? -1 : PyLong_AsLongLong(arguments[4]);
    if (PyErr_Occurred() || !open_sink(&out, arguments)) return NULL;
    for (const uint8_t *at = out.at;; out.at = at) {
        while (at < out.end && *at == GDL90_FLAG) at++;
        if (at == out.end || *at != GDL90_TRAFFIC_REPORT) break;
        if (!(at = unescape(at, out.end, message, &size)) || !take_report(&out, message, size, time)) break;
    }
    return close_sink(&out) ? PyLong_FromSsize_t(out.at - out.start) : NULL;
}
