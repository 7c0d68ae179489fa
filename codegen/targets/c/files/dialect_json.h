/* Prints the keys of a dialect's packet as JSON. Only a kit with dialects uses this file. */
#ifndef DIALECT_JSON_H
#define DIALECT_JSON_H

#include "json.h"
#include "uatformat.h"

static inline void put_unicode(output *out, uat_rt_span_ text) {
    open_with(out, "\"");
    for (int32_t start = 0, end = 0; start < text.size; start = end) {
        const int32_t code = uat_rt_next_code_point_(text, &end);
        if (code < 0x20 || (code >= 0x7F && code <= 0x9F)) {
            printf("\\u%04x", (unsigned)code);
        } else {
            if (code == '"' || code == '\\') putchar('\\');
            fwrite(text.data + start, 1, (size_t)(end - start), stdout);
        }
    }
    close_with(out, '"');
}

static inline void put_number(output *out, uat_rt_value_ number) {
    char text[UAT_RT_INTEGER_TEXT_SIZE_];
    uat_rt_printer_ printer = uat_rt_print_to_(text, sizeof text);
    if (number.kind == UAT_RT_INTEGER_) {
        uat_rt_print_integer_(&printer, number.as.integer, 10, 0);
    } else if (uat_rt_is_finite_(number.as.real)) {
        uat_rt_print_real_(&printer, number.as.real);
    } else {
        put_str(out, number.as.real > 0 ? "Infinity" : number.as.real < 0 ? "-Infinity" : "NaN");
        return;
    }
    start_value(out);
    fputs(text, stdout);
}

static void put_entries(output *out, const uat_rt_map_ *map);

/* The decoder has limited the depth of the value. */
static void put_value(output *out, uat_rt_value_ value) {
    switch (value.kind) {
    case UAT_RT_FLAG_: put_bool(out, value.as.flag); break;
    case UAT_RT_INTEGER_:
    case UAT_RT_REAL_: put_number(out, value); break;
    case UAT_RT_BYTES_: put_bytes(out, value.as.span.data, (size_t)value.as.span.size); break;
    case UAT_RT_TEXT_: put_unicode(out, value.as.span); break;
    case UAT_RT_LIST_:
        open_list(out);
        for (int32_t at = 0; at < value.as.list->count; at++) {
            put_value(out, value.as.list->items[at]);
        }
        close_list(out);
        break;
    case UAT_RT_MAP_:
        open_record(out);
        put_entries(out, value.as.map);
        close_record(out);
        break;
    default: start_value(out); fputs("null", stdout);
    }
}

static void put_entries(output *out, const uat_rt_map_ *map) {
    for (const uat_rt_entry_ *entry = map->first; entry; entry = entry->next) {
        put_str(out, entry->key);
        putchar(':');
        out->needs_comma = false;
        put_value(out, entry->value);
    }
}

/* Prints the keys of the report's dialect, if it has one. `offset` is where its packet starts. */
static inline void put_dialect(output *out, const uat_report *report, uint64_t offset) {
    static unsigned char memory[UAT_RT_AMPLE_WORKSPACE_];
    for (size_t at = 0; at < sizeof DECODERS / sizeof *DECODERS; at++) {
        if (DECODERS[at].packet_type != report->packet_type) continue;
        uat_workspace workspace = {memory, sizeof memory, 0};
        uat_dialect_error error;
        uat_rt_context_ context;
        uat_rt_start_(&context, &workspace, &error);
        const uat_rt_value_ payload = uat_rt_bytes_(report->payload, (int32_t)report->len_payload);
        const uat_rt_value_ record = DECODERS[at].decode(&context, payload, true);
        if (uat_rt_finish_(&context)) {
            put_entries(out, record.as.map);
        } else {
            fprintf(stderr, "offset %" PRIu64 ": %s has no fields: %s%s%s\n", offset,
                DECODERS[at].name, error.path, error.path[0] ? ": " : "", error.reason);
        }
    }
}

#endif
