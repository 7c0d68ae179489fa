#include <stdio.h>

#include "uatformat.h"

int main(void) {
    static uat_adsb sent, read; /* All 0: nothing has a value. */
    uint8_t payload[UAT_LARGEST_FIELDS], wire[UAT_LARGEST_PACKET];
    uat_report report = {UAT_PACKET_KIND_TRAFFIC, 74, 7440000, payload, 0};
    uat_refusal refusal = {NULL, NULL};
    uat_framer framer;
    size_t at, size;

    sent.address = 0xabcdef;
    sent.pressure_altitude = 4510;
    sent.has_pressure_altitude = true;
    if (!(report.len_payload = uat_write_adsb(&sent, payload, &refusal))) {
        fprintf(stderr, "%s: %s\n", refusal.key, refusal.reason);
        return 1;
    }
    size = uat_encode(&report, wire, sizeof wire);

    uat_framer_init(&framer);
    for (at = 0; at < size; at++) {
        if (uat_framer_push(&framer, wire[at], &report) && uat_read_adsb(&report, &read)) {
            if (read.has_pressure_altitude) printf("%ld\n", (long)read.pressure_altitude); /* 4500 */
        }
    }
    return 0;
}
