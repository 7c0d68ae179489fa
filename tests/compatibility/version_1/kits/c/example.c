#include <stdio.h>

#include "uatformat.h"

int main(void) {
    static const uint8_t payload[] = {0x00, 0xab, 0xcd, 0xef, 0x43, 0x8e, 0x39, 0x52, 0x22,
                                      0x22, 0x0d, 0xd8, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00};
    uat_report sent = {UAT_PACKET_KIND_TRAFFIC, 74, 7440000, payload, sizeof payload}, received;
    uint8_t wire[UAT_LARGEST_PACKET];
    size_t at, size = uat_encode(&sent, wire, sizeof wire);
    uat_framer framer;
    uat_adsb adsb;

    uat_framer_init(&framer);
    for (at = 0; at < size; at++) {
        if (uat_framer_push(&framer, wire[at], &received) && uat_read_adsb(&received, &adsb)) {
            if (adsb.has_pressure_altitude) printf("%ld\n", (long)adsb.pressure_altitude); /* 4500 */
        }
    }
    return 0;
}
