/* Prints the number of ADS-B messages, and the sums of their pressure altitudes, their NACp values
 * and the lengths of their callsigns. */
#include "input.h"

#include <inttypes.h>
#include <string.h>

#include "uatformat.h"

/* This program is also a benchmark, so the compiler must not skip the members that are not summed.
 * It cannot know what a function behind a volatile pointer reads. */
static void ignore(const uat_adsb *adsb) { (void)adsb; }
static void (*volatile keep)(const uat_adsb *) = ignore;

int main(int argc, char **argv) {
    static uint8_t buffer[1 << 16];
    input in = open_input(argc, argv);
    int64_t messages = 0, altitudes = 0, accuracies = 0, lengths = 0;
    uat_reader reader;
    uat_report report;
    uat_event event;

    uat_reader_init(&reader, read_input, &in, buffer, sizeof buffer);
    while ((event = uat_reader_next(&reader, &report, NULL)) == UAT_EVENT_REPORT) {
        uat_adsb adsb;
        if (!uat_read_adsb(&report, &adsb)) continue;
        keep(&adsb);
        messages++;
        if (adsb.has_pressure_altitude) altitudes += adsb.pressure_altitude;
        if (adsb.has_nac_p) accuracies += adsb.nac_p;
        if (adsb.has_callsign) lengths += (int64_t)strlen(adsb.callsign);
    }
    if (event == UAT_EVENT_READ_ERROR) fail_on(&in);
    printf("%" PRId64 " %" PRId64 " %" PRId64 " %" PRId64 "\n", messages, altitudes, accuracies,
        lengths);
    return EXIT_SUCCESS;
}
