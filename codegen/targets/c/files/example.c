/* Writes one ADS-B message as a packet, and reads it back. */
#include <stdio.h>

#include "uatformat.h"

int main(void) {
    static uat_adsb sent; /* It starts as zeros, so no optional member has a value. */
    sent.address = 0xabcdef;
    sent.pressure_altitude = 4510;
    sent.has_pressure_altitude = true;

    uint8_t payload[UAT_LARGEST_FIELDS], wire[UAT_LARGEST_PACKET];
    uat_refusal refusal = {NULL, NULL};
    const size_t len_payload = uat_write_adsb(&sent, payload, &refusal);
    if (len_payload == 0) {
        fprintf(stderr, "%s: %s\n", refusal.key, refusal.reason);
        return 1;
    }
    uat_report report = {UAT_PACKET_KIND_TRAFFIC, 74, 7440000, payload, len_payload};
    const size_t size = uat_encode(&report, wire, sizeof wire);

    uat_reader reader;
    uat_reader_init_bytes(&reader, wire, size);
    while (uat_reader_next(&reader, &report, NULL) == UAT_EVENT_REPORT) {
        uat_adsb received;
        if (uat_read_adsb(&report, &received) && received.has_pressure_altitude) {
            printf("%ld\n", (long)received.pressure_altitude); /* 4500, the nearest 25 ft step */
        }
    }
    return 0;
}
