/* The two entry points whose code sizes.sh measures. They work with every release of the kit. */
#include "uatformat.h"

bool receive(uat_framer *framer, const uint8_t *bytes, size_t size, uat_adsb *adsb) {
    uat_report report;
    bool has_message = false;
    uat_framer_init(framer);
    for (size_t at = 0; at < size; at++) {
        if (uat_framer_push(framer, bytes[at], &report)) has_message = uat_read_adsb(&report, adsb);
    }
    uat_framer_close(framer);
    return has_message;
}

size_t send(const uat_adsb *adsb, uat_report *report, uint8_t *wire, uat_refusal *refusal) {
    static uint8_t payload[UAT_LARGEST_FIELDS];
    report->payload = payload;
    report->len_payload = uat_write_adsb(adsb, payload, refusal);
    return uat_encode(report, wire, UAT_LARGEST_PACKET);
}
