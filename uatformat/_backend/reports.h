/* The loop over a list of reports that the writers share. Python writes each report that C declines. */

/* Append a report's output. Return false with an exception, or without one to decline the report. */
typedef bool report_writer(void *state, buffer *lines, const uat_report *report, PyObject *item);

static inline bool is_adsb(const uat_report *report) {
    return report->packet_type == UAT_PACKET_KIND_TRAFFIC || report->packet_type == UAT_PACKET_KIND_OWNSHIP;
}

static inline bool write_usual(report_writer *write, void *state, buffer *lines, PyObject *item) {
    uat_report report;
    PyObject *body = PyObject_GetAttr(item, body_name);
    const bool is_written = body && report_in(body, &report) && write(state, lines, &report, item);
    Py_XDECREF(body);
    return is_written;
}

static inline bool write_other(buffer *lines, PyObject *other, Py_ssize_t index) {
    PyObject *line = PyErr_Occurred() ? NULL : PyObject_CallFunction(other, "n", index);
    const bool is_good = line && (PyBytes_Check(line) || refuse("not bytes")) &&
                         append(lines, PyBytes_AS_STRING(line), (size_t)PyBytes_GET_SIZE(line));
    Py_XDECREF(line);
    return is_good;
}

/* The first three arguments are the reports, their usual class, and the Python writer.
 * `subclass` is a further class of reports that `write` handles, or NULL. */
static inline PyObject *write_each(PyObject *const *arguments, PyObject *subclass, size_t usual_size,
                                   report_writer *write, void *state) {
    PyObject *reports = PySequence_Tuple(arguments[0]);
    buffer lines = {0};
    bool is_good = reports && make_room(&lines, (size_t)PyTuple_GET_SIZE(reports) * usual_size);
    for (Py_ssize_t index = 0; is_good && index < PyTuple_GET_SIZE(reports); index++) {
        PyObject *item = PyTuple_GET_ITEM(reports, index);
        const bool is_plain = Py_IS_TYPE(item, (PyTypeObject *)arguments[1]) || Py_IS_TYPE(item, (PyTypeObject *)subclass);
        is_good = (is_plain && write_usual(write, state, &lines, item)) || write_other(&lines, arguments[2], index);
    }
    Py_XDECREF(reports);
    if (is_good && !PyErr_Occurred()) return bytes_of(&lines);
    Py_XDECREF(lines.bytes);
    return NULL;
}
