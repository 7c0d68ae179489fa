/* The extension's table of functions, and what they share. */
#include "core.h"

PyObject *body_name, *time_name, *source_values_name, *source_fields_name, *key_names[KEY_COUNT];

bool grow(buffer *out, size_t count) {
    const size_t used = out->bytes ? (size_t)(out->at - PyBytes_AS_STRING(out->bytes)) : 0;
    const Py_ssize_t size = (Py_ssize_t)(2 * used + count + 2);
    if (out->bytes) _PyBytes_Resize(&out->bytes, size);
    else out->bytes = PyBytes_FromStringAndSize(NULL, size);
    if (!out->bytes) {
        *out = (buffer){0};
        return false;
    }
    out->at = PyBytes_AS_STRING(out->bytes) + used;
    out->end = PyBytes_AS_STRING(out->bytes) + size;
    return true;
}

PyObject *bytes_of(buffer *out) {
    PyObject *bytes = out->bytes;
    if (!bytes) return PyBytes_FromStringAndSize("", 0);
    _PyBytes_Resize(&bytes, out->at - PyBytes_AS_STRING(bytes));
    *out = (buffer){0};
    return bytes;
}

#define METHOD(name) {#name, (PyCFunction)(void (*)(void))name, METH_FASTCALL, NULL}

static PyMethodDef methods[] = {
    METHOD(text_lines),   METHOD(geojson_features),
    METHOD(take_traffic_reports), METHOD(traffic_frame),
    METHOD(take_packets), METHOD(take_lines), METHOD(record_of),    METHOD(fields_of),
    METHOD(json_lines),   METHOD(csv_rows),   METHOD(fill_columns), {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "_core", .m_size = -1, .m_methods = methods};

static bool intern(PyObject **name, const char *text) { return (*name = PyUnicode_InternFromString(text)) != NULL; }

PyMODINIT_FUNC PyInit__core(void) {
    bool is_good = intern(&body_name, "_body") && intern(&time_name, "_time") && intern(&source_values_name, "_source_values");
    is_good = is_good && intern(&source_fields_name, "_source_fields");
    for (int key = 0; is_good && key < KEY_COUNT; key++) is_good = intern(&key_names[key], key_text(key));
    PyObject *module = is_good ? PyModule_Create(&definition) : NULL;
    if (module && PyModule_AddStringConstant(module, "FINGERPRINT", FINGERPRINT) < 0) Py_CLEAR(module);
#ifdef Py_GIL_DISABLED
    /* Only the GIL protects the core's caches, such as the record templates. */
    if (module && PyUnstable_Module_SetGIL(module, Py_MOD_GIL_USED) < 0) Py_CLEAR(module);
#endif
    return module;
}
