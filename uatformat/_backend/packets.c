/* Takes good packets off the wire. The Python decoder gets whatever else comes. */
#include "core.h"
#include "sink.h"

static bool is_control(uint8_t byte) { return byte == UAT_STX || byte == UAT_ETX || byte == UAT_DLE; }

/* The place after a good packet at `at`, or NULL. */
static const uint8_t *unstuff(const uint8_t *at, const uint8_t *end, uint8_t *content, size_t *size) {
    uint8_t sum = 0;
    size_t count = 0;
    if (at == end || *at++ != UAT_STX) return NULL;
    for (; at < end; at++) {
        if (is_control(*at)) {
            if (*at == UAT_ETX) break;
            if (*at == UAT_STX || ++at == end || !is_control(*at)) return NULL;
        }
        if (count == UAT_LARGEST_SIZE) return NULL;
        sum ^= *at;
        content[count++] = *at;
    }
    if (at == end || sum != 0 || count < UAT_SMALLEST_SIZE) return NULL;
    uat_report report;
    uat_read_head(content, &report);
    *size = count - (UAT_SMALLEST_SIZE - UAT_HEAD_SIZE);
    return uat_is_valid_length(report.packet_type, count - UAT_SMALLEST_SIZE) ? at + 1 : NULL;
}

BINDING(take_packets) {
    uint8_t content[UAT_LARGEST_SIZE] = {0};
    const uint8_t *after;
    size_t size;
    sink out;
    if (!has_arguments(count, 4) || !open_sink(&out, arguments)) return NULL;
    while ((after = unstuff(out.at, out.end, content, &size)) && add_message(&out, content, size, NULL)) out.at = after;
    return close_sink(&out) ? PyLong_FromSsize_t(out.at - out.start) : NULL;
}
