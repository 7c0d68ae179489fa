/* Times the C kit on uplinks and on encoding. See run.sh. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "uatformat.h"

#define KEEP(value) __asm__ volatile("" : : "r"(&(value)) : "memory")

enum { MAX_MESSAGES = 20000, ROUNDS = 5 };

static uint8_t input[4 << 20];
static size_t input_size, message_count;
static uat_adsb messages[MAX_MESSAGES];

static void load(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    input_size = fread(input, 1, sizeof input, file);
    fclose(file);
}

static void expand_text(uat_text text) {
    char characters[4096];
    uat_copy_text(text, characters, sizeof characters);
    KEEP(characters);
}

static void expand_frame(uat_frame *frame) {
    uat_product_record record;
    uat_listed_report listed;
    uat_client client;
    uat_vertex vertex;
    uat_text text;
    int32_t offset;

    KEEP(*frame);
    if (frame->has_location) expand_text(frame->location);
    while (frame->has_reports && uat_next_text(&frame->reports, &text)) expand_text(text);
    while (frame->has_empty_offsets && uat_next_offset(&frame->empty_offsets, &offset)) {
        KEEP(offset);
    }
    while (frame->has_listed && uat_next_listed_report(&frame->listed, &listed)) KEEP(listed);
    while (frame->has_clients && uat_next_client(&frame->clients, &client)) KEEP(client);
    while (frame->has_records && uat_next_product_record(&frame->records, &record)) {
        KEEP(record);
        if (record.has_text) expand_text(record.text);
        if (record.has_label) expand_text(record.label);
        while (record.has_vertices && uat_next_vertex(&record.vertices, &vertex)) KEEP(vertex);
    }
}

static size_t read_uplinks(void) {
    uat_reader reader;
    uat_report report;
    size_t count = 0;
    uat_reader_init_bytes(&reader, input, input_size);
    while (uat_reader_next(&reader, &report, NULL) == UAT_EVENT_REPORT) {
        uat_payload payload;
        uat_frame frame;
        const size_t size = report.len_payload;
        if (uat_decode_payload(report.payload, size, &payload) != UAT_PAYLOAD_UPLINK) continue;
        KEEP(payload);
        while (uat_next_frame(&payload.uplink.frames, &frame)) expand_frame(&frame);
        count++;
    }
    return count;
}

static size_t encode(const uat_adsb *message) {
    uint8_t payload[UAT_LARGEST_FIELDS], wire[UAT_LARGEST_PACKET];
    const uat_report report =
        {UAT_PACKET_KIND_TRAFFIC, 0, 0, payload, uat_write_adsb(message, payload, NULL)};
    const size_t size = uat_encode(&report, wire, sizeof wire);
    KEEP(wire);
    return size;
}

static size_t encode_messages(void) {
    for (size_t n = 0; n < message_count; n++) encode(&messages[n]);
    return message_count;
}

/* Returns the nanoseconds for each item in the fastest round. Round 0 warms up. */
static double best_time(size_t (*work)(void)) {
    double best = 0;
    for (int round = 0; round <= ROUNDS; round++) {
        const clock_t start = clock();
        const size_t count = work();
        const double time = 1e9 * (double)(clock() - start) / CLOCKS_PER_SEC / (double)count;
        if (round <= 1 || time < best) best = time;
    }
    return best;
}

int main(int argc, char **argv) {
    uat_reader reader;
    uat_report report;
    if (argc != 3) return EXIT_FAILURE;

    load(argv[1]);
    uat_reader_init_bytes(&reader, input, input_size);
    while (message_count < MAX_MESSAGES
        && uat_reader_next(&reader, &report, NULL) == UAT_EVENT_REPORT) {
        uat_adsb *const message = &messages[message_count];
        if (uat_read_adsb(&report, message) && encode(message) > 0) message_count++;
    }
    load(argv[2]);
    printf("%.0f %.0f\n", best_time(read_uplinks), best_time(encode_messages));
    return EXIT_SUCCESS;
}
