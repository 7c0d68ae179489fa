/* Copies the good packets through the C kit's framer and encoder, into buffers with no slack. */
#include <stdio.h>
#include <stdlib.h>

#include "uatformat.h"

int main(void) {
    uint8_t wire[UAT_LARGEST_PACKET];
    uat_framer framer;
    uat_report report;
    int byte;

    uat_framer_init(&framer);
    while ((byte = getchar()) != EOF) {
        if (uat_framer_push(&framer, (uint8_t)byte, &report)) {
            const size_t size = uat_encode(&report, wire, sizeof wire);
            uint8_t *exact = malloc(size);
            if (uat_encode(&report, exact + 1, size - 1) != 0) return 1;
            fwrite(exact, 1, uat_encode(&report, exact, size), stdout);
            free(exact);
            report.tor = 1u << 24;
            if (uat_encode(&report, wire, sizeof wire) != 0) return 1;
        }
    }
    return 0;
}
