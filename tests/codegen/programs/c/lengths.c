/* Decodes random payloads of every length from exact buffers, and prints those that pass. */
#include <stdio.h>
#include <stdlib.h>

#include "uatformat.h"

int main(void) {
    for (size_t size = 0; size <= 440; size++) {
        uint8_t *const bytes = size ? malloc(size) : NULL;
        uat_payload payload;
        uat_frame frame;
        for (size_t at = 0; at < size; at++) bytes[at] = (uint8_t)rand();

        const uat_payload_kind kind = uat_decode_payload(bytes, size, &payload);
        if (kind == UAT_PAYLOAD_ADSB) printf("%zu adsb\n", size);
        if (kind == UAT_PAYLOAD_UPLINK) printf("%zu uplink\n", size);
        while (kind == UAT_PAYLOAD_UPLINK && uat_next_frame(&payload.uplink.frames, &frame)) {
            continue;
        }

        /* A report that is built by hand can have any length too. */
        for (uint8_t type = 0; type <= 5; type++) {
            const uat_report report = {type, 0, 0, bytes, size};
            uat_list frames;
            if (uat_read_adsb(&report, &payload.adsb)) printf("%zu adsb of type %d\n", size, type);
            if (uat_read_uplink_header(&report, &payload.uplink.header)) {
                printf("%zu header of type %d\n", size, type);
            }
            if (uat_read_frames(&report, &frames)) printf("%zu frames of type %d\n", size, type);
            while (uat_next_frame(&frames, &frame)) continue;
        }
        free(bytes);
    }
    return 0;
}
