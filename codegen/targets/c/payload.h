/** A ground uplink. */
typedef struct {
    uat_uplink_header header;
    /** The frames, which point into the payload's bytes. Read them with uat_next_frame. */
    uat_list frames;
} uat_uplink;

/** A decoded payload. The result of uat_decode_payload says which member is valid. */
typedef union {
    uat_adsb adsb;
    uat_uplink uplink;
} uat_payload;

/** The result of uat_decode_payload. */
typedef enum {
    UAT_PAYLOAD_BAD_LENGTH, /**< No payload has this length, and no member is valid. */
    UAT_PAYLOAD_ADSB,       /**< The member `adsb` is valid. */
    UAT_PAYLOAD_UPLINK      /**< The member `uplink` is valid. */
} uat_payload_kind;

/** Decodes a payload without a packet around it, such as one from a line of dump978. An ADS-B
 * message has 18 or 34 bytes, and an uplink has 432. */
static inline uat_payload_kind uat_decode_payload(
    const uint8_t *bytes, size_t size, uat_payload *out) {
    const uat_report traffic = {UAT_PACKET_KIND_TRAFFIC, 0, 0, bytes, size};
    const uat_report uplink = {UAT_PACKET_KIND_UPLINK, 0, 0, bytes, size};
    if (uat_read_adsb(&traffic, &out->adsb)) return UAT_PAYLOAD_ADSB;
    if (!uat_read_uplink_header(&uplink, &out->uplink.header)) return UAT_PAYLOAD_BAD_LENGTH;
    uat_read_frames(&uplink, &out->uplink.frames);
    return UAT_PAYLOAD_UPLINK;
}
