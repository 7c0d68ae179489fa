/* Checks that the functions of the released dialects, which compute the size of their workspace,
 * agree with those that get a large one. Prints how many payloads each read and wrote. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "uatformat.h"

static unsigned char memory[1 << 20];

#define CHECK(name, packet_type)                                                                 \
    for (int round = 0, reads = 0, writes = 0; round <= 300; round++) {                          \
        uint8_t bytes[60], payload[UAT_LARGEST_FIELDS];                                          \
        uat_workspace workspace = {memory, sizeof memory, 0};                                    \
        uat_report report = {packet_type, 0, 0, bytes, round % 9 ? sizeof bytes : 1};            \
        uat_##name one, other;                                                                   \
        if (round == 300) printf("%d %d\n", reads, writes);                                      \
        for (size_t at = 0; at < sizeof bytes; at++) bytes[at] = (uint8_t)(rand() >> 4);         \
        const bool is_read = uat_read_##name(&report, &one);                                     \
        assert(is_read == uat_decode_##name(&report, &other, &workspace, NULL));                 \
        assert(memcmp(&one, &other, sizeof one) == 0);                                           \
        if (!is_read) continue;                                                                  \
        const size_t size = uat_write_##name(&one, payload, NULL);                               \
        assert((size > 0) == uat_encode_##name(&one, &report, &workspace, NULL));                \
        assert(!size || (size == report.len_payload && !memcmp(payload, report.payload, size))); \
        reads++;                                                                                 \
        writes += size > 0;                                                                      \
    }

int main(void) {
    CHECK(frame_dialect, 0)
    CHECK(acme_health_dialect, 5)
    CHECK(acme_sensors_dialect, 6)
    CHECK(acme_variants_dialect, 7)
    CHECK(acme_formulas_dialect, 255)
    return 0;
}
