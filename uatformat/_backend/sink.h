/* Where the messages go that a parser finds: into reports, or into rows for columns. */
#include <math.h>

#define SECOND INT64_C(1000000000)

/* What a source told besides the message. A time below 0 and a NaN are no value. */
typedef struct {
    int64_t time;
    double rssi, rs_errors;
} source_values;

typedef struct {
    const uint8_t *start, *at, *end;
    PyObject *events, *report_class, *no_arguments;
    buffer bodies, sizes, values;
    bool has_failed;
} sink;

/* From the first four arguments of a `take` function. */
static inline bool open_sink(sink *out, PyObject *const *arguments) {
    const Py_ssize_t at = PyLong_AsSsize_t(arguments[1]);
    if (!PyBytes_Check(arguments[0]) || at < 0 || at > PyBytes_GET_SIZE(arguments[0])) return refuse("not a place in bytes");
    if (!PyList_Check(arguments[2])) return refuse("not a list");
    if (arguments[3] != Py_None && !PyType_Check(arguments[3])) return refuse("not a class");
    const uint8_t *start = (const uint8_t *)PyBytes_AS_STRING(arguments[0]);
    *out = (sink){.start = start, .at = start + at, .end = start + PyBytes_GET_SIZE(arguments[0])};
    out->events = arguments[2];
    out->report_class = arguments[3] == Py_None ? NULL : arguments[3];
    return (out->no_arguments = PyTuple_New(0)) != NULL;
}

static inline bool close_sink(sink *out) {
    Py_DECREF(out->no_arguments);
    if (out->sizes.bytes && !out->has_failed) {
        PyObject *rows = Py_BuildValue("NNN", bytes_of(&out->bodies), bytes_of(&out->sizes), bytes_of(&out->values));
        out->has_failed = !rows || PyList_Append(out->events, rows) < 0;
        Py_XDECREF(rows);
    }
    Py_XDECREF(out->bodies.bytes);
    Py_XDECREF(out->sizes.bytes);
    Py_XDECREF(out->values.bytes);
    return !out->has_failed;
}

/* As Python divides, with one rounding. A double is exact only up to microseconds. */
static inline bool seconds_of(int64_t time, double *seconds) {
    if (time % 1000 == 0 && time / 1000 < INT64_C(1) << 53) {
        *seconds = (double)(time / 1000) / 1e6;
        return true;
    }
    PyObject *dividend = PyLong_FromLongLong(time), *divisor = PyLong_FromLongLong(SECOND);
    PyObject *quotient = dividend && divisor ? PyNumber_TrueDivide(dividend, divisor) : NULL;
    const bool is_good = quotient != NULL;
    if (is_good) *seconds = PyFloat_AS_DOUBLE(quotient);
    Py_XDECREF(dividend);
    Py_XDECREF(divisor);
    Py_XDECREF(quotient);
    return is_good;
}

/* As timing.toa_and_tor does. */
static inline void set_times(uat_report *report, int64_t time) {
    if (time < 0) {
        report->tor = NO_TOR;
        return;
    }
    const int64_t ticks = time / TOA_UNIT;
    report->toa = (uint8_t)((ticks - ticks % epoch_of(report)) % TOA_COUNT);
    report->tor = (uint32_t)(time % SECOND / TOR_UNIT);
}

/* These two take over the value, which is NULL if it could not be made. */
static inline bool set_attribute(PyObject *report, PyObject *name, PyObject *value) {
    const bool is_good = value && PyObject_GenericSetAttr(report, name, value) == 0;
    Py_XDECREF(value);
    return is_good;
}

static inline bool set_key(PyObject *values, int key, PyObject *value) {
    const bool is_good = value && PyDict_SetItem(values, key_names[key], value) == 0;
    Py_XDECREF(value);
    return is_good;
}

static inline bool set_source_values(PyObject *report, const source_values *told) {
    double seconds;
    if (told->time < 0 && isnan(told->rssi) && isnan(told->rs_errors)) return true;
    PyObject *values = PyDict_New();
    bool is_good = values && PyObject_GenericSetAttr(report, source_values_name, values) == 0;
    if (is_good && told->time >= 0) {
        is_good = set_attribute(report, time_name, PyLong_FromLongLong(told->time)) && seconds_of(told->time, &seconds) &&
                  set_key(values, KEY_received_at, PyFloat_FromDouble(seconds));
    }
    if (is_good && !isnan(told->rssi)) is_good = set_key(values, KEY_rssi, PyFloat_FromDouble(told->rssi));
    if (is_good && !isnan(told->rs_errors)) is_good = set_key(values, KEY_rs_errors, PyLong_FromLong((long)told->rs_errors));
    Py_XDECREF(values);
    return is_good;
}

static inline bool add_report(sink *out, const uint8_t *body, size_t size, const source_values *told) {
    PyObject *report = PyBaseObject_Type.tp_new((PyTypeObject *)out->report_class, out->no_arguments, NULL);
    const bool is_good = report && set_attribute(report, body_name, PyBytes_FromStringAndSize((const char *)body, (Py_ssize_t)size)) &&
                         (!told || set_source_values(report, told)) && PyList_Append(out->events, report) == 0;
    Py_XDECREF(report);
    return is_good;
}

static inline bool add_row(sink *out, const uint8_t *body, size_t size, const source_values *told) {
    const int32_t length = (int32_t)(size - UAT_HEAD_SIZE);
    if (!append(&out->bodies, body, ROW_WIDTH) || !append(&out->sizes, &length, sizeof length)) return false;
    if (!told) return true;
    double values[] = {NAN, told->rssi, told->rs_errors};
    return (told->time < 0 || seconds_of(told->time, &values[0])) && append(&out->values, values, sizeof values);
}

/* False if it was not taken. The body's array has at least ROW_WIDTH bytes. */
static inline bool add_message(sink *out, const uint8_t *body, size_t size, const source_values *told) {
    uat_report report;
    read_body(body, size, &report);
    if (out->report_class) out->has_failed = !add_report(out, body, size, told);
    else if (!has_columns(&report)) return true;
    else if (size > ROW_WIDTH) return false;
    else out->has_failed = !add_row(out, body, size, told);
    return !out->has_failed;
}
