/* What reading and writing GDL 90 share. */
#include "gdl90.h"

/* Python handles a longer message. */
#define MAX_MESSAGE_BYTES 64

/* Stores the CRC as _formats/gdl90/frames.py computes it. The shifts replace the usual table. */
static inline void write_crc(const uint8_t *message, size_t size, uint8_t *out) {
    uint32_t crc = 0;
    for (size_t at = 0; at < size; at++) {
        const uint32_t high = crc >> 8 ^ crc >> 12;
        crc = (high << 12 ^ high << 5 ^ high ^ crc << 8 ^ message[at]) & 0xFFFF;
    }
    for (int at = 0; at < GDL90_LEN_CRC; at++) out[at] = (uint8_t)(crc >> 8 * at);
}

/* Returns the values of a report as a dictionary, with the mark `rebuilt`. It is in records.c. */
PyObject *rebuilt_fields(const uat_traffic_report *report);
