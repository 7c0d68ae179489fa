/* Writes a dictionary as a framed GDL 90 traffic or ownship report.
 *
 * The generated writer calls the functions below, which correspond to the methods of `Fields` and
 * `BitWriter`. They mark a record as unusual if Python has to convert or refuse one of its values.
 */
#include "core.h"
#include "gdl90_frames.h"

typedef struct {
    PyObject *values;
    uat_word word;
    bool is_unusual;
} uat_fields_;

typedef struct {
    uint8_t bytes[MAX_MESSAGE_BYTES + GDL90_LEN_CRC];
    size_t size;
    uint64_t pending;
    int pending_bits;
} uat_bitwriter_;

static PyObject *value_of(const uat_fields_ *record, int key) {
    PyObject *value = PyDict_GetItemWithError(record->values, key_names[key]);
    return value ? value : Py_None;
}

static int32_t give_up(uat_fields_ *record) {
    record->is_unusual = true;
    return 0;
}

/* Returns NULL unless the value is ASCII text without a null character. */
static const char *text_of(PyObject *value) {
    if (!PyUnicode_CheckExact(value) || !PyUnicode_IS_COMPACT_ASCII(value)) return NULL;
    const char *text = PyUnicode_DATA(value);
    return strlen(text) == (size_t)PyUnicode_GET_LENGTH(value) ? text : NULL;
}

static bool uat_has_(const uat_fields_ *record, int key) { return PyDict_Contains(record->values, key_names[key]) > 0; }
static void uat_refuse_range_(uat_fields_ *record, int key, const char *takes) { give_up(record); }

static int32_t uat_whole_(uat_fields_ *record, int key) {
    PyObject *value = value_of(record, key);
    int overflow;
    if (!PyLong_CheckExact(value) && !PyBool_Check(value)) return give_up(record);
    const long long number = PyLong_AsLongLongAndOverflow(value, &overflow);
    return overflow || number < INT32_MIN || number > INT32_MAX ? give_up(record) : (int32_t)number;
}

static int32_t uat_below_(uat_fields_ *record, int key, int32_t limit) {
    const int32_t raw = uat_whole_(record, key);
    return raw >= 0 && raw < limit ? raw : give_up(record);
}

static int32_t uat_fitting_(uat_fields_ *record, int key, int32_t raw, int width) {
    return raw >= 0 && raw >> width == 0 ? raw : give_up(record);
}

static double uat_number_(uat_fields_ *record, int key, bool allows_fraction) {
    PyObject *value = value_of(record, key);
    if (allows_fraction && PyFloat_CheckExact(value)) return PyFloat_AS_DOUBLE(value);
    return PyBool_Check(value) ? give_up(record) : uat_whole_(record, key);
}

static int32_t uat_named_(uat_fields_ *record, int key, const char *(*name_of)(int32_t), int32_t limit) {
    PyObject *value = value_of(record, key);
    if (PyLong_CheckExact(value)) return uat_below_(record, key, limit);
    const char *text = text_of(value), *name;
    for (int32_t number = 0; text && number < limit; number++) {
        if ((name = name_of(number)) && *name == *text && strcmp(name, text) == 0) return number;
    }
    return give_up(record);
}

static int32_t uat_in_hex_(uat_fields_ *record, int key, int32_t limit) {
    const char *text = text_of(value_of(record, key));
    if (!text || !*text || text[strspn(text, "0123456789abcdef")]) return give_up(record);
    const unsigned long number = strtoul(text, NULL, 16);
    return number < (unsigned long)limit ? (int32_t)number : give_up(record);
}

static uat_bytes uat_ascii_word_(uat_fields_ *record, int key, size_t size) {
    const char *text = uat_has_(record, key) ? text_of(value_of(record, key)) : "";
    memset(record->word, ' ', size);
    if (text && strlen(text) <= size) memcpy(record->word, text, strlen(text));
    else give_up(record);
    return (uat_bytes){(const uint8_t *)record->word, size};
}

static void uat_bits_(uat_bitwriter_ *out, int32_t raw, int width) {
    out->pending = out->pending << width | (uint32_t)raw;
    for (out->pending_bits += width; out->pending_bits >= 8 && out->size < MAX_MESSAGE_BYTES;) {
        out->pending_bits -= 8;
        out->bytes[out->size++] = (uint8_t)(out->pending >> out->pending_bits);
    }
}

static void align(uat_bitwriter_ *out) { uat_bits_(out, 0, -out->pending_bits & 7); }

static void uat_data_(uat_bitwriter_ *out, uat_bytes bytes) {
    align(out);
    for (size_t at = 0; at < bytes.size; at++) uat_bits_(out, bytes.data[at], 8);
}

#include "gdl90_writer.h"

static PyObject *framed(uat_bitwriter_ *message) {
    uint8_t frame[2 * sizeof message->bytes + 2], *out = frame;
    write_crc(message->bytes, message->size, message->bytes + message->size);
    *out++ = GDL90_FLAG;
    for (size_t at = 0; at < message->size + GDL90_LEN_CRC; at++) {
        const uint8_t byte = message->bytes[at];
        const bool is_escaped = byte == GDL90_FLAG || byte == GDL90_ESCAPE;
        if (is_escaped) *out++ = GDL90_ESCAPE;
        *out++ = is_escaped ? byte ^ GDL90_ESCAPE_MASK : byte;
    }
    *out++ = GDL90_FLAG;
    return PyBytes_FromStringAndSize((const char *)frame, out - frame);
}

BINDING(traffic_frame) {
    if (!has_arguments(count, 2) || !(PyDict_Check(arguments[1]) || refuse("not a dictionary"))) return NULL;
    const long message_id = PyLong_AsLong(arguments[0]);
    if (PyErr_Occurred()) return NULL;
    uat_fields_ record = {.values = arguments[1]};
    uat_bitwriter_ message = {0};
    uat_bits_(&message, (int32_t)message_id, 8 * GDL90_LEN_ID);
    uat_write_traffic_report_(&message, &record);
    align(&message);
    if (PyErr_Occurred()) return NULL;
    return record.is_unusual || message.size == MAX_MESSAGE_BYTES ? Py_NewRef(Py_None) : framed(&message);
}
