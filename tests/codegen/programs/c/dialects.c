/* Uses the typed API of the "vendors" kit. The argument is the payload of `language` in hex. */
#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "uatformat.h"

static unsigned char memory[1 << 17];
static uat_workspace workspace = {memory + 1, sizeof memory - 1, 0};
static uat_dialect_error error;

static void print_hex(const uint8_t *bytes, size_t size) {
    for (size_t at = 0; at < size; at++) printf("%02x", bytes[at]);
    putchar('\n');
}

static void print_result(bool is_written, const uat_report *report) {
    if (is_written) print_hex(report->payload, report->len_payload);
    else printf("%s: %s\n", error.path, error.reason);
}

static void use_language(const uat_report *report) {
    uat_language_dialect fields;
    uat_report written;
    assert(uat_decode_language_dialect(report, &fields, &workspace, &error));
    printf("%" PRIu64 " %" PRId64 " %s %.*s\n", fields.largest, fields.smallest,
        uat_language_dialect_level_name(fields.level), (int)fields.town.size, fields.town.data);
    const uat_language_dialect_item *const items = fields.items.items;
    assert(fields.items.count == 3 && fields.drift == UAT_LANGUAGE_DIALECT_DRIFT_BEHIND);
    assert(items[0].value.has_record && items[0].value.record.x == -2);
    assert(items[0].extra.has_large_integer && items[0].extra.large_integer == UINT64_MAX);
    assert(items[1].value.has_text && items[1].extra.has_integer && items[1].extra.integer == -1);
    assert(items[2].value.has_bytes && !items[2].has_extra && !fields.has_past_the_end);
    print_result(uat_encode_language_dialect(&fields, &written, &workspace, &error), &written);

    fields.num_items = 0; /* The writer derives it. */
    print_result(uat_encode_language_dialect(&fields, &written, &workspace, &error), &written);
    fields.town.data = "\xe2\x82\xac";
    fields.town.size = 3;
    print_result(uat_encode_language_dialect(&fields, &written, &workspace, &error), &written);

    /* Every workspace either suffices or gives an error, and then stays empty. */
    uat_workspace small = {memory, 0, 0};
    for (; !uat_decode_language_dialect(report, &fields, &small, &error); small.size += 13) {
        assert(strstr(error.reason, "the workspace is full") && small.used == 0);
    }
    assert(small.size > 0 && fields.largest == UINT64_MAX);
}

static void use_towers(void) {
    uat_tower_list_dialect_tower towers[] = {{45, -90}, {0, 22.5}};
    uat_tower_list_dialect status = {9, -1, {towers, 2}};
    uat_report report;
    workspace.used = 0;
    print_result(uat_encode_tower_list_dialect(&status, &report, &workspace, &error), &report);
    assert(report.packet_type == 0 && workspace.used == report.len_payload);
    towers[1].lat = 200.5;
    print_result(uat_encode_tower_list_dialect(&status, &report, &workspace, &error), &report);
    report.len_payload--;
    print_result(uat_decode_tower_list_dialect(&report, &status, &workspace, &error), &report);
    assert(status.sats_locked == 0);
}

static void use_attitude_without_a_workspace(void) {
    const uint8_t received[] = {0x7f, 0xff, 0x7f, 0xff, 0x00, 0x01, 0x00, 0x05};
    const uat_report report = {102, 0, 0, received, sizeof received};
    uint8_t payload[UAT_LARGEST_FIELDS];
    uat_attitude_dialect attitude;
    uat_refusal refusal;
    assert(uat_read_attitude_dialect(&report, &attitude));
    assert(!attitude.has_roll && attitude.heading == 0.1 && attitude.has_ias && attitude.ias == 5);
    print_hex(payload, uat_write_attitude_dialect(&attitude, payload, &refusal));
    attitude.ias = 65535;
    assert(uat_write_attitude_dialect(&attitude, payload, &refusal) == 0);
    printf("%s: %s\n", refusal.key, refusal.reason);
}

int main(int argc, char **argv) {
    uint8_t payload[UAT_LARGEST_SIZE];
    uat_report report = {112, 0, 0, payload, 0};
    assert(argc == 2);
    for (const char *hex = argv[1]; *hex; hex += 2) {
        assert(sscanf(hex, "%2" SCNx8, &payload[report.len_payload++]) == 1);
    }
    use_language(&report);
    use_towers();
    use_attitude_without_a_workspace();
    return 0;
}
