/* The kit benchmark's unit of time: `totals`, written for the C kit of format version 2. */
#include <stdio.h>
#include <string.h>

#include "uatformat.h"

int main(int count, char **arguments) {
    static uint8_t chunk[65536];
    FILE *input = count > 1 ? fopen(arguments[1], "rb") : NULL;
    long long messages = 0, altitudes = 0, accuracies = 0, lengths = 0;
    uat_framer framer;
    uat_report report;
    uat_adsb adsb;
    size_t size, at;

    if (!input) return 1;
    uat_framer_init(&framer);
    while ((size = fread(chunk, 1, sizeof chunk, input)) > 0) {
        for (at = 0; at < size; at++) {
            if (!uat_framer_push(&framer, chunk[at], &report) || !uat_read_adsb(&report, &adsb)) continue;
            /* This stops the optimizer from skipping the fields that are not summed. */
            __asm__ volatile("" : : "r"(&adsb) : "memory");
            messages++;
            altitudes += adsb.has_pressure_altitude ? adsb.pressure_altitude : 0;
            accuracies += adsb.has_nac_p ? adsb.nac_p : 0;
            lengths += (long long)strlen(adsb.callsign);
        }
    }
    printf("%lld %lld %lld %lld\n", messages, altitudes, accuracies, lengths);
    return 0;
}
