/* Prints each packet as a line of JSON, and reports damage on standard error. */
#include "input.h"

#include "json.h"
#include "uatformat.h"

#ifdef UAT_HAS_DIALECTS_
#include "dialect_json.h"
#else
#define put_dialect(out, report, offset) (void)(offset)
#endif

static void print_record(const uat_report *report, uint64_t offset) {
    output out = {false};
    open_record(&out);
    put_head(&out, report);
    put_fields(&out, report);
    put_frames(&out, report);
    put_dialect(&out, report, offset);
    puts("}");
}

int main(int argc, char **argv) {
    static uint8_t buffer[1 << 16];
    input in = open_input(argc, argv);
    uat_reader reader;
    uat_report report;
    uat_damage damage;

    uat_reader_init(&reader, read_input, &in, buffer, sizeof buffer);
    for (;;) {
        switch (uat_reader_next(&reader, &report, &damage)) {
        case UAT_EVENT_REPORT:
            print_record(&report, reader.framer.start);
            break;
        case UAT_EVENT_DAMAGE:
            fprintf(stderr, "offset %" PRIu64 ": %s\n", damage.offset,
                uat_damage_kind_name(damage.kind));
            break;
        case UAT_EVENT_READ_ERROR:
            fail_on(&in);
            break;
        case UAT_EVENT_END:
            return EXIT_SUCCESS;
        }
    }
}
