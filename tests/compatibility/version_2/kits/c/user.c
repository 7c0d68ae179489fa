/* Uses the C kit. It prints what test_kit_interfaces.py expects. */
#include <stdio.h>

#include "uatformat.h"

static const char *truth(bool flag) { return flag ? "true" : "false"; }

static void show(const uat_report *report) {
    uint8_t payload[UAT_LARGEST_FIELDS];
    uat_product_record record;
    uat_frame frame;
    uat_list frames;
    uat_adsb adsb;
    size_t at, size;
    if (uat_read_adsb(report, &adsb)) {
        printf("payload ");
        for (at = 0, size = uat_write_adsb(&adsb, payload, NULL); at < size; at++) printf("%02x", payload[at]);
        puts("");
    } else if (uat_read_frames(report, &frames) && uat_next_frame(&frames, &frame)) {
        if (frame.has_error) puts("errors true");
        else if (uat_next_product_record(&frame.records, &record)) printf("start %s\n", truth(record.has_start));
    }
}

int main(void) {
    static uat_adsb adsb;
    uint8_t wire[UAT_LARGEST_PACKET];
    uat_refusal refusal = {"", ""};
    uat_bounds b = {0, 0, 0, 0};
    uat_framer framer;
    uat_report report;
    int byte;

    uat_framer_init(&framer);
    while ((byte = getchar()) != EOF) {
        const bool has_report = uat_framer_push(&framer, (uint8_t)byte, &report);
        if (framer.damage_kind) printf("noise %s\n", truth(framer.damage_kind == UAT_NOISE));
        if (has_report) show(&report);
    }
    uat_block_bounds(0x4A570, 0, false, &b);
    printf("bounds %.4f %.4f %.4f %.4f ", b.west, b.south, b.east, b.north);
    puts(truth(uat_block_bounds(0x4A570, 3, false, &b)));
    adsb.nic = 16, adsb.has_nic = true;
    if (!uat_write_adsb(&adsb, wire, &refusal)) printf("refused %s\n", refusal.key);
    report.packet_type = 1, report.len_payload = 0;
    if (!uat_encode(&report, wire, sizeof wire)) puts("refused payload");
    return 0;
}
