/* Reads ADS-B packets, adds the argument to some of their values, and writes them with the typed
 * writer. It prints each payload in hex, or the key that was refused. */
#include <stdio.h>
#include <stdlib.h>

#include "uatformat.h"

int main(int argc, char **argv) {
    const double change = argc > 1 ? atof(argv[1]) : 0;
    uat_framer framer;
    uat_report report;
    uat_adsb adsb;

    uat_framer_init(&framer);
    for (int byte; (byte = getchar()) != EOF;) {
        uint8_t payload[UAT_LARGEST_FIELDS];
        uat_refusal refusal;
        if (!uat_framer_push(&framer, (uint8_t)byte, &report)) continue;
        if (!uat_read_adsb(&report, &adsb)) continue;
        adsb.latitude += change;
        adsb.true_heading += change;
        adsb.aircraft_width += change;

        const size_t size = uat_write_adsb(&adsb, payload, &refusal);
        for (size_t at = 0; at < size; at++) printf("%02x", payload[at]);
        puts(size ? "" : refusal.key);
    }
    return 0;
}
