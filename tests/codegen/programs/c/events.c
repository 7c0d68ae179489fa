/* Prints the packets and the damage in standard input. The argument selects how it is read: "push"
 * for the framer, "bytes" for a reader of memory, or else
 * the buffer size of a reader with a callback. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "uatformat.h"

static void print_damage(uint64_t offset, uat_damage_kind kind) {
    if (kind) printf("%llu %s\n", (unsigned long long)offset, uat_damage_kind_name(kind));
}

static void print_report(const uat_report *report) {
    printf("packet %d %d %lu ", report->packet_type, report->toa, (unsigned long)report->tor);
    for (size_t at = 0; at < report->len_payload; at++) printf("%02x", report->payload[at]);
    putchar('\n');
}

static void push(void) {
    uat_framer framer;
    uat_report report;
    uat_framer_init(&framer);
    for (int byte; (byte = getchar()) != EOF;) {
        const bool has_report = uat_framer_push(&framer, (uint8_t)byte, &report);
        print_damage(framer.damage_offset, framer.damage_kind);
        if (has_report) print_report(&report);
    }
    uat_framer_close(&framer);
    print_damage(framer.damage_offset, framer.damage_kind);
}

/* It returns short reads, and fails on two calls in seven. `context` counts the failures. */
static ptrdiff_t read_unreliably(void *context, uint8_t *buffer, size_t capacity) {
    const int choice = rand() % 7;
    if (choice >= 2) return (ptrdiff_t)fread(buffer, 1, 1 + (size_t)rand() % capacity, stdin);
    ++*(long *)context;
    return choice ? -1 : (ptrdiff_t)capacity + 1;
}

static int pull(const char *mode) {
    const bool is_memory = strcmp(mode, "bytes") == 0;
    size_t size = is_memory ? 1 << 24 : strtoul(mode, NULL, 10);
    uint8_t *buffer = malloc(size);
    long failures = 0;
    uat_reader reader;
    uat_report report;
    uat_damage damage;

    if (is_memory) {
        size = fread(buffer, 1, size, stdin);
        buffer = realloc(buffer, size);
        uat_reader_init_bytes(&reader, buffer, size);
    } else {
        uat_reader_init(&reader, read_unreliably, &failures, buffer, size);
    }
    for (uat_event event; (event = uat_reader_next(&reader, &report, &damage)) != UAT_EVENT_END;) {
        if (event == UAT_EVENT_REPORT) print_report(&report);
        if (event == UAT_EVENT_DAMAGE) print_damage(damage.offset, damage.kind);
        if (event == UAT_EVENT_READ_ERROR) failures--;
    }
    const bool stays_ended = uat_reader_next(&reader, &report, &damage) == UAT_EVENT_END;
    free(buffer);
    return failures == 0 && stays_ended ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv) {
    if (argc != 2) return EXIT_FAILURE;
    if (strcmp(argv[1], "push") != 0) return pull(argv[1]);
    push();
    return EXIT_SUCCESS;
}
