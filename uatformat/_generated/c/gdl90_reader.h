/* Generated from the schemas of uatformat. Do not edit. */

static inline void uat_read_traffic_report_(uat_cursor_ *cursor, uat_traffic_report *record) {
    int32_t at_alert_status = uat_advance_(cursor, 144, "Traffic or ownship report");
    if (uat_failed_(cursor)) return;
    int32_t alert_status = uat_bits_at_(cursor, at_alert_status, 4);
    int32_t address_type = uat_bits_at_(cursor, at_alert_status + 4, 4);
    record->address = uat_bits_at_(cursor, at_alert_status + 8, 24);
    int32_t raw_latitude = uat_bits_at_(cursor, at_alert_status + 32, 24);
    int32_t raw_longitude = uat_bits_at_(cursor, at_alert_status + 56, 24);
    int32_t raw_altitude = uat_bits_at_(cursor, at_alert_status + 80, 12);
    bool is_airborne = uat_bits_at_(cursor, at_alert_status + 92, 1) != 0;
    record->extrapolated = uat_bits_at_(cursor, at_alert_status + 93, 1) != 0;
    int32_t angle_kind = uat_bits_at_(cursor, at_alert_status + 94, 2);
    int32_t nic = uat_bits_at_(cursor, at_alert_status + 96, 4);
    record->nic = nic;
    record->nac_p = uat_bits_at_(cursor, at_alert_status + 100, 4);
    int32_t raw_speed = uat_bits_at_(cursor, at_alert_status + 104, 12);
    int32_t raw_climb = uat_bits_at_(cursor, at_alert_status + 116, 12);
    int32_t raw_angle = uat_bits_at_(cursor, at_alert_status + 128, 8);
    int32_t category_code = uat_bits_at_(cursor, at_alert_status + 136, 8);
    if (alert_status <= 1) {
        record->traffic_alert = alert_status == 1;
        record->has_traffic_alert = true;
    }
    if (address_type <= 5) {
        record->address_qualifier = address_type;
        record->has_address_qualifier = true;
    }
    if ((raw_latitude != 0) || (raw_longitude != 0) || (nic != 0)) {
        record->latitude = ((double)(raw_latitude - ((raw_latitude >= 0x800000) ? 0x1000000
                : 0)) * 180.0) / 8388608.0;
        record->has_latitude = true;
        record->longitude = ((double)(raw_longitude - ((raw_longitude >= 0x800000) ? 0x1000000
                : 0)) * 180.0) / 8388608.0;
        record->has_longitude = true;
    }
    if (raw_altitude != 4095) {
        record->pressure_altitude = (raw_altitude * 25) - 1000;
        record->has_pressure_altitude = true;
    }
    record->airground_state = is_airborne ? 0 : 2;
    if (raw_speed != 4095) {
        record->ground_speed = (double)raw_speed;
        record->has_ground_speed = true;
    }
    if (raw_climb != 2048) {
        record->vertical_velocity = (raw_climb - ((raw_climb > 2048) ? 4096 : 0)) * 64;
        record->has_vertical_velocity = true;
    }
    if (angle_kind == 1) {
        record->true_track = ((double)raw_angle * 360.0) / 256.0;
        record->has_true_track = true;
    }
    if (angle_kind == 2) {
        record->magnetic_heading = ((double)raw_angle * 360.0) / 256.0;
        record->has_magnetic_heading = true;
    }
    if (angle_kind == 3) {
        record->true_heading = ((double)raw_angle * 360.0) / 256.0;
        record->has_true_heading = true;
    }
    if (category_code < 40) {
        record->emitter_category = category_code;
        record->has_emitter_category = true;
    }
    uat_bytes raw_callsign = uat_take_(cursor, 8, "Traffic or ownship report");
    if (uat_failed_(cursor)) return;
    record->has_callsign = uat_ascii_word_(raw_callsign, cursor, &record->callsign);
    if (uat_failed_(cursor)) return;
    int32_t at_emergency_code = uat_advance_(cursor, 8, "Traffic or ownship report");
    if (uat_failed_(cursor)) return;
    int32_t emergency_code = uat_bits_at_(cursor, at_emergency_code, 4);
    if (emergency_code < 7) {
        record->emergency = emergency_code;
        record->has_emergency = true;
    }
}

#define uat_north_of_ uat_north_of
#define uat_east_of_ uat_east_of
#define UAT_NO_SUCH_KEY_ "a record of this type has no such key"
enum {
    UAT_KEY_TYPE_,
    UAT_KEY_PACKET_TYPE_,
    UAT_KEY_TOA_,
    UAT_KEY_TOR_,
    UAT_KEY_RECEIVED_AT_,
    UAT_KEY_RSSI_,
    UAT_KEY_RS_ERRORS_,
    UAT_KEY_PAYLOAD_TYPE_,
    UAT_KEY_ADDRESS_QUALIFIER_,
    UAT_KEY_ADDRESS_,
    UAT_KEY_LATITUDE_,
    UAT_KEY_LONGITUDE_,
    UAT_KEY_PRESSURE_ALTITUDE_,
    UAT_KEY_GEOMETRIC_ALTITUDE_,
    UAT_KEY_NIC_,
    UAT_KEY_AIRGROUND_STATE_,
    UAT_KEY_NORTH_VELOCITY_,
    UAT_KEY_EAST_VELOCITY_,
    UAT_KEY_GROUND_SPEED_,
    UAT_KEY_TRUE_TRACK_,
    UAT_KEY_VV_SRC_,
    UAT_KEY_VERTICAL_VELOCITY_GEOMETRIC_,
    UAT_KEY_VERTICAL_VELOCITY_BAROMETRIC_,
    UAT_KEY_MAGNETIC_HEADING_,
    UAT_KEY_TRUE_HEADING_,
    UAT_KEY_AIRCRAFT_LENGTH_,
    UAT_KEY_AIRCRAFT_WIDTH_,
    UAT_KEY_GPS_LATERAL_OFFSET_,
    UAT_KEY_GPS_POSITION_OFFSET_APPLIED_,
    UAT_KEY_GPS_LONGITUDINAL_OFFSET_,
    UAT_KEY_UTC_COUPLED_,
    UAT_KEY_UPLINK_FEEDBACK_,
    UAT_KEY_TISB_SITE_ID_,
    UAT_KEY_EMITTER_CATEGORY_,
    UAT_KEY_CALLSIGN_,
    UAT_KEY_FLIGHTPLAN_ID_,
    UAT_KEY_EMERGENCY_,
    UAT_KEY_MOPS_VERSION_,
    UAT_KEY_SIL_,
    UAT_KEY_TRANSMIT_MSO_,
    UAT_KEY_SDA_,
    UAT_KEY_NAC_P_,
    UAT_KEY_NAC_V_,
    UAT_KEY_NIC_BARO_,
    UAT_KEY_CDTI_,
    UAT_KEY_UAT_IN_,
    UAT_KEY_ES_IN_,
    UAT_KEY_TCAS_OPERATIONAL_,
    UAT_KEY_TCAS_RA_ACTIVE_,
    UAT_KEY_IDENT_ACTIVE_,
    UAT_KEY_ATC_SERVICES_,
    UAT_KEY_HEADING_IS_MAGNETIC_,
    UAT_KEY_SIL_SUPPLEMENT_,
    UAT_KEY_GVA_,
    UAT_KEY_SINGLE_ANTENNA_,
    UAT_KEY_NIC_SUPPLEMENT_,
    UAT_KEY_SELECTED_ALTITUDE_MCP_,
    UAT_KEY_SELECTED_ALTITUDE_FMS_,
    UAT_KEY_BAROMETRIC_PRESSURE_SETTING_,
    UAT_KEY_SELECTED_HEADING_,
    UAT_KEY_AUTOPILOT_,
    UAT_KEY_VNAV_,
    UAT_KEY_ALTITUDE_HOLD_,
    UAT_KEY_APPROACH_,
    UAT_KEY_LNAV_,
    UAT_KEY_TARGET_HORIZONTAL_SOURCE_,
    UAT_KEY_TARGET_HORIZONTAL_MODE_,
    UAT_KEY_TARGET_HEADING_,
    UAT_KEY_TARGET_TRACK_,
    UAT_KEY_TARGET_ALTITUDE_TYPE_,
    UAT_KEY_TARGET_VERTICAL_SOURCE_,
    UAT_KEY_TARGET_VERTICAL_MODE_,
    UAT_KEY_TARGET_ALTITUDE_CAPABILITY_,
    UAT_KEY_TARGET_ALTITUDE_,
    UAT_KEY_POSITION_VALID_,
    UAT_KEY_APP_DATA_VALID_,
    UAT_KEY_SLOT_ID_,
    UAT_KEYS_
};
static const struct { const char *name; int32_t owners; } UAT_INPUTS_[] = {
    {"type", 7},
    {"packet_type", 7},
    {"toa", 7},
    {"tor", 7},
    {"received_at", 7},
    {"rssi", 7},
    {"rs_errors", 7},
    {"payload_type", 2},
    {"address_qualifier", 2},
    {"address", 2},
    {"latitude", 6},
    {"longitude", 6},
    {"pressure_altitude", 2},
    {"geometric_altitude", 2},
    {"nic", 2},
    {"airground_state", 2},
    {"north_velocity", 2},
    {"east_velocity", 2},
    {"ground_speed", 2},
    {"true_track", 2},
    {"vv_src", 2},
    {"vertical_velocity_geometric", 2},
    {"vertical_velocity_barometric", 2},
    {"magnetic_heading", 2},
    {"true_heading", 2},
    {"aircraft_length", 2},
    {"aircraft_width", 2},
    {"gps_lateral_offset", 2},
    {"gps_position_offset_applied", 2},
    {"gps_longitudinal_offset", 2},
    {"utc_coupled", 6},
    {"uplink_feedback", 2},
    {"tisb_site_id", 6},
    {"emitter_category", 2},
    {"callsign", 2},
    {"flightplan_id", 2},
    {"emergency", 2},
    {"mops_version", 2},
    {"sil", 2},
    {"transmit_mso", 2},
    {"sda", 2},
    {"nac_p", 2},
    {"nac_v", 2},
    {"nic_baro", 2},
    {"cdti", 2},
    {"uat_in", 2},
    {"es_in", 2},
    {"tcas_operational", 2},
    {"tcas_ra_active", 2},
    {"ident_active", 2},
    {"atc_services", 2},
    {"heading_is_magnetic", 2},
    {"sil_supplement", 2},
    {"gva", 2},
    {"single_antenna", 2},
    {"nic_supplement", 2},
    {"selected_altitude_mcp", 2},
    {"selected_altitude_fms", 2},
    {"barometric_pressure_setting", 2},
    {"selected_heading", 2},
    {"autopilot", 2},
    {"vnav", 2},
    {"altitude_hold", 2},
    {"approach", 2},
    {"lnav", 2},
    {"target_horizontal_source", 2},
    {"target_horizontal_mode", 2},
    {"target_heading", 2},
    {"target_track", 2},
    {"target_altitude_type", 2},
    {"target_vertical_source", 2},
    {"target_vertical_mode", 2},
    {"target_altitude_capability", 2},
    {"target_altitude", 2},
    {"position_valid", 4},
    {"app_data_valid", 4},
    {"slot_id", 4},
};

/* The values of a record whose keys are given one at a time. */
typedef struct {
    struct {
        double number;
        const char *text;
        uint16_t rank; /* The order in which keys were given, from 1; 0 for an absent key. */
    } given[UAT_KEYS_];
    uint16_t count;
} uat_values_;

static inline void uat_give_(uat_values_ *values, int key, double number) {
    if (!values->given[key].rank) values->given[key].rank = ++values->count;
    values->given[key].number = number;
}

static inline bool uat_has_(const uat_values_ *values, int key) {
    return values->given[key].rank != 0;
}
static inline double uat_value_(const uat_values_ *values, int key) {
    return values->given[key].number;
}
static inline const char *uat_text_(const uat_values_ *values, int key) {
    return values->given[key].text;
}

static inline bool uat_precedes_(const uat_values_ *values, int one, int other) {
    return values->given[one].rank < values->given[other].rank;
}

static inline bool uat_refuses_others_(const uat_values_ *values, int64_t owner, uat_buffer_ *out) {
    for (int key = 0; key < UAT_KEYS_; key++) {
        if (uat_has_(values, key) && !(UAT_INPUTS_[key].owners & owner)) {
            uat_refuse_(out, UAT_INPUTS_[key].name, UAT_NO_SUCH_KEY_);
            return true;
        }
    }
    return false;
}
#define UAT_OUT_OF_RANGE_ "it is out of range"
#define UAT_NO_ROOM_ "one payload cannot hold it together with the other values"
#define UAT_UAT_ADSB_ALPHABET_ "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  \?\?"
#define UAT_NO_VALUE_ "it would be read as no value"

static const uat_wrap_ UAT_WRAP_1_[] = {{-90.0, -89.99997854232788, -89.99997854232788}};
static const uat_wrap_ UAT_WRAP_2_[] = {{-180.0, -179.99998927116394, 180.0}};
static const uat_wrap_ UAT_WRAP_3_[] = {{359.6484375, 360.0, 0.0}};

UAT_SHARED_ int64_t uat_write_adsb_values_(uat_values_ *values, uat_buffer_ *out) {
    int64_t sum_word_1 = 0;
    int64_t sum_word_2 = 0;
    int64_t sum_word_3 = 0;
    int64_t allowed_payload_type = 127;
    int64_t raw_of_payload_type = -1;
    int64_t allowed_address_qualifier = 7;
    int64_t raw_of_address_qualifier = -1;
    int64_t allowed_is_geometric = 3;
    int64_t allowed_airground_state = 15;
    int64_t raw_of_airground_state = -1;
    int64_t allowed_angle_kind = 15;
    int64_t allowed_vv_src = 3;
    int64_t raw_of_vv_src = -1;
    int64_t allowed_size_code = INT64_C(65535);
    int64_t allowed_is_descending = 3;
    int64_t allowed_is_longitudinal = 3;
    int64_t allowed_raw_longitudinal_offset = 7;
    int64_t raw_of_raw_longitudinal_offset = -1;
    int64_t allowed_mops_version = 3;
    int64_t raw_of_mops_version = -1;
    int64_t allowed_is_from_fms_at_192 = 3;
    int64_t allowed_is_callsign = 3;
    int64_t allowed_has_modes_at_223 = 3;
    int64_t allowed_is_from_fms = 3;
    int64_t allowed_is_track = 3;
    int64_t allowed_target_horizontal_source = 3;
    int64_t raw_of_target_horizontal_source = -1;
    int64_t allowed_target_vertical_source = 3;
    int64_t raw_of_target_vertical_source = -1;
    int64_t allowed_has_modes = 3;
    int64_t code1_pressure_altitude = 0;
    int64_t code1_geometric_altitude = 0;
    int64_t code1_north_velocity = 0;
    int64_t code2_north_velocity = 0;
    int64_t code3_north_velocity = 0;
    int64_t code4_north_velocity = 0;
    int64_t code1_east_velocity = 0;
    int64_t code2_east_velocity = 0;
    int64_t code3_east_velocity = 0;
    int64_t code4_east_velocity = 0;
    int64_t code1_vertical_velocity_geometric = 0;
    int64_t code2_vertical_velocity_geometric = 0;
    int64_t code1_vertical_velocity_barometric = 0;
    int64_t code2_vertical_velocity_barometric = 0;
    int64_t code1_tcas_operational = 0;
    int64_t code1_tcas_ra_active = 0;
    int64_t code1_ident_active = 0;
    int64_t code1_atc_services = 0;
    int64_t code1_selected_altitude_mcp = 0;
    int64_t code1_selected_altitude_fms = 0;
    int64_t code1_barometric_pressure_setting = 0;
    int64_t code1_selected_heading = 0;
    int64_t code1_autopilot = 0;
    int64_t code1_vnav = 0;
    int64_t code1_altitude_hold = 0;
    int64_t code1_approach = 0;
    int64_t code1_lnav = 0;
    bool has_ground_speed = false;
    double ground_speed = 0.0;
    bool has_true_track = false;
    double true_track = 0.0;
    bool has_north_velocity = false;
    double north_velocity = 0.0;
    bool has_east_velocity = false;
    double east_velocity = 0.0;
    if (uat_has_(values, UAT_KEY_GROUND_SPEED_)) {
        double value = uat_value_(values, UAT_KEY_GROUND_SPEED_);
        has_ground_speed = true;
        ground_speed = value;
    }
    if (uat_has_(values, UAT_KEY_TRUE_TRACK_)) {
        double value = uat_value_(values, UAT_KEY_TRUE_TRACK_);
        has_true_track = true;
        true_track = value;
    }
    if (uat_has_(values, UAT_KEY_NORTH_VELOCITY_)) {
        double value = uat_value_(values, UAT_KEY_NORTH_VELOCITY_);
        has_north_velocity = true;
        north_velocity = value;
    }
    if (uat_has_(values, UAT_KEY_EAST_VELOCITY_)) {
        double value = uat_value_(values, UAT_KEY_EAST_VELOCITY_);
        has_east_velocity = true;
        east_velocity = value;
    }
    if (uat_has_(values, UAT_KEY_PAYLOAD_TYPE_)) {
        out->refusal.key = "payload_type";
        double value = uat_value_(values, UAT_KEY_PAYLOAD_TYPE_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 31);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        raw_of_payload_type = raw;
        allowed_payload_type = allowed_payload_type & ((raw < 1) ? 1 : (raw < 2) ? 2 : (raw < 3) ? 4
                : (raw < 4) ? 8 : (raw < 5) ? 16 : (raw < 6) ? 4 : (raw < 7) ? 32 : (raw < 11) ? 1
                : 64);
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_ADDRESS_QUALIFIER_)) {
        out->refusal.key = "address_qualifier";
        double value = uat_value_(values, UAT_KEY_ADDRESS_QUALIFIER_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 7);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        raw_of_address_qualifier = raw;
        allowed_address_qualifier = allowed_address_qualifier & ((raw < 2) ? 1 : (raw < 4) ? 2
                : (raw < 6) ? 1 : (raw < 7) ? 2 : 4);
        if (allowed_address_qualifier == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_ADDRESS_)) {
        double value = uat_value_(values, UAT_KEY_ADDRESS_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, INT64_C(0xFFFFFF));
        if (raw < 0) return uat_refuse_(out, "address", UAT_OUT_OF_RANGE_);
        uat_put_long_(out, 8, 24, raw);
    }
    if (uat_has_(values, UAT_KEY_LATITUDE_)) {
        out->refusal.key = "latitude";
        double value = uat_value_(values, UAT_KEY_LATITUDE_);
        value = uat_wrapped_(value, UAT_WRAP_1_);
        int64_t code1 = uat_code_long_(value, 0.0, 2.1457672119140625e-05, 0, INT64_C(0x400000));
        int64_t code2 = uat_code_long_(value, -89.99997854232788, 2.1457672119140625e-05,
                INT64_C(4194305), INT64_C(0x7FFFFF));
        if (code1 >= 0) {
            uat_put_long_(out, 32, 23, code1);
        } else if (code2 >= 0) {
            uat_put_long_(out, 32, 23, code2);
        } else {
            return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        }
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_LONGITUDE_)) {
        out->refusal.key = "longitude";
        double value = uat_value_(values, UAT_KEY_LONGITUDE_);
        value = uat_wrapped_(value, UAT_WRAP_2_);
        int64_t code1 = uat_code_long_(value, 0.0, 2.1457672119140625e-05, 0, INT64_C(0x800000));
        int64_t code2 = uat_code_long_(value, -179.99997854232788, 2.1457672119140625e-05,
                INT64_C(8388609), INT64_C(0xFFFFFF));
        if (code1 >= 0) {
            uat_put_long_(out, 55, 24, code1);
        } else if (code2 >= 0) {
            uat_put_long_(out, 55, 24, code2);
        } else {
            return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        }
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_PRESSURE_ALTITUDE_)) {
        out->refusal.key = "pressure_altitude";
        double value = uat_value_(values, UAT_KEY_PRESSURE_ALTITUDE_);
        code1_pressure_altitude = uat_code_long_(value, -1000.0, 25.0, 1, 4095);
        if (code1_pressure_altitude < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_GEOMETRIC_ALTITUDE_)) {
        out->refusal.key = "geometric_altitude";
        double value = uat_value_(values, UAT_KEY_GEOMETRIC_ALTITUDE_);
        code1_geometric_altitude = uat_code_long_(value, -1000.0, 25.0, 1, 4095);
        if (code1_geometric_altitude < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_NIC_)) {
        out->refusal.key = "nic";
        double value = uat_value_(values, UAT_KEY_NIC_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 15);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[11] |= (uint8_t)raw;
    }
    if (uat_has_(values, UAT_KEY_AIRGROUND_STATE_)) {
        out->refusal.key = "airground_state";
        double value = uat_value_(values, UAT_KEY_AIRGROUND_STATE_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 3);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        raw_of_airground_state = raw;
        allowed_airground_state = allowed_airground_state & ((raw < 1) ? 1 : (raw < 2) ? 2
                : (raw < 3) ? 4 : 8);
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (has_north_velocity) {
        out->refusal.key = "north_velocity";
        double value = north_velocity;
        code1_north_velocity = uat_code_long_(value, 0.0, 1.0, 1, 1023);
        code2_north_velocity = uat_code_long_(value, 0.0, -1.0, 1, 1023);
        code3_north_velocity = uat_code_long_(value, 0.0, 4.0, 1, 1023);
        code4_north_velocity = uat_code_long_(value, 0.0, -4.0, 1, 1023);
        if (!((code3_north_velocity >= 0) || (code4_north_velocity >= 0)))
                return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & (((code1_north_velocity >= 0) ? 1 : 0)
                | ((code2_north_velocity >= 0) ? 1 : 0) | ((code3_north_velocity >= 0) ? 2 : 0)
                | ((code4_north_velocity >= 0) ? 2 : 0));
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (has_east_velocity) {
        out->refusal.key = "east_velocity";
        double value = east_velocity;
        code1_east_velocity = uat_code_long_(value, 0.0, 1.0, 1, 1023);
        code2_east_velocity = uat_code_long_(value, 0.0, -1.0, 1, 1023);
        code3_east_velocity = uat_code_long_(value, 0.0, 4.0, 1, 1023);
        code4_east_velocity = uat_code_long_(value, 0.0, -4.0, 1, 1023);
        if (!((code3_east_velocity >= 0) || (code4_east_velocity >= 0)))
                return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & (((code1_east_velocity >= 0) ? 1 : 0)
                | ((code2_east_velocity >= 0) ? 1 : 0) | ((code3_east_velocity >= 0) ? 2 : 0)
                | ((code4_east_velocity >= 0) ? 2 : 0));
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_VV_SRC_)) {
        out->refusal.key = "vv_src";
        double value = uat_value_(values, UAT_KEY_VV_SRC_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 3;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        raw_of_vv_src = raw;
        allowed_vv_src = allowed_vv_src & ((raw < 1) ? 1 : 2);
        if (allowed_vv_src == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_VERTICAL_VELOCITY_GEOMETRIC_)) {
        out->refusal.key = "vertical_velocity_geometric";
        double value = uat_value_(values, UAT_KEY_VERTICAL_VELOCITY_GEOMETRIC_);
        code1_vertical_velocity_geometric = uat_code_long_(value, 0.0, 64.0, 1, 511);
        code2_vertical_velocity_geometric = uat_code_long_(value, 0.0, -64.0, 1, 511);
        if (!((code1_vertical_velocity_geometric >= 0) || (code2_vertical_velocity_geometric >= 0)))
                return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 3;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_vv_src = allowed_vv_src & 1;
        if (allowed_vv_src == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_descending = allowed_is_descending & (((code1_vertical_velocity_geometric >= 0) ? 1 : 0) | ((code2_vertical_velocity_geometric >= 0) ? 2 : 0));
        if (allowed_is_descending == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_VERTICAL_VELOCITY_BAROMETRIC_)) {
        out->refusal.key = "vertical_velocity_barometric";
        double value = uat_value_(values, UAT_KEY_VERTICAL_VELOCITY_BAROMETRIC_);
        code1_vertical_velocity_barometric = uat_code_long_(value, 0.0, 64.0, 1, 511);
        code2_vertical_velocity_barometric = uat_code_long_(value, 0.0, -64.0, 1, 511);
        if (!((code1_vertical_velocity_barometric >= 0)
                || (code2_vertical_velocity_barometric >= 0)))
                return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 3;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_vv_src = allowed_vv_src & 2;
        if (allowed_vv_src == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_descending = allowed_is_descending & (((code1_vertical_velocity_barometric >= 0) ? 1 : 0) | ((code2_vertical_velocity_barometric >= 0) ? 2 : 0));
        if (allowed_is_descending == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_MAGNETIC_HEADING_)) {
        out->refusal.key = "magnetic_heading";
        double value = uat_value_(values, UAT_KEY_MAGNETIC_HEADING_);
        value = uat_wrapped_(value, UAT_WRAP_3_);
        int64_t raw = uat_code_long_(value, 0.0, 0.703125, 0, 511);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 4;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_angle_kind = allowed_angle_kind & 4;
        if (allowed_angle_kind == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        uat_put_long_(out, 112, 9, raw);
    }
    if (uat_has_(values, UAT_KEY_TRUE_HEADING_)) {
        out->refusal.key = "true_heading";
        double value = uat_value_(values, UAT_KEY_TRUE_HEADING_);
        value = uat_wrapped_(value, UAT_WRAP_3_);
        int64_t raw = uat_code_long_(value, 0.0, 0.703125, 0, 511);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 4;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_angle_kind = allowed_angle_kind & 8;
        if (allowed_angle_kind == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        uat_put_long_(out, 112, 9, raw);
    }
    if (uat_has_(values, UAT_KEY_AIRCRAFT_LENGTH_)) {
        out->refusal.key = "aircraft_length";
        double value = uat_value_(values, UAT_KEY_AIRCRAFT_LENGTH_);
        int64_t mask = (value == 15.0) ? 2 : (value == 25.0) ? 12 : (value == 35.0) ? 48
                : (value == 45.0) ? 192 : (value == 55.0) ? 768 : (value == 65.0) ? 3072
                : (value == 75.0) ? 12288 : (value == 85.0) ? INT64_C(49152) : 0;
        if (mask == 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_size_code = allowed_size_code & mask;
        if (allowed_size_code == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 4;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_AIRCRAFT_WIDTH_)) {
        out->refusal.key = "aircraft_width";
        double value = uat_value_(values, UAT_KEY_AIRCRAFT_WIDTH_);
        int64_t mask = (value == 23.0) ? 2 : (value == 28.5) ? 4 : (value == 34.0) ? 8
                : (value == 33.0) ? 16 : (value == 38.0) ? 32 : (value == 39.5) ? 64
                : (value == 45.0) ? 384 : (value == 52.0) ? 512 : (value == 59.5) ? 1024
                : (value == 67.0) ? 2048 : (value == 72.5) ? 4096 : (value == 80.0) ? 24576
                : (value == 90.0) ? INT64_C(32768) : 0;
        if (mask == 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_size_code = allowed_size_code & mask;
        if (allowed_size_code == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 4;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_GPS_LATERAL_OFFSET_)) {
        out->refusal.key = "gps_lateral_offset";
        double value = uat_value_(values, UAT_KEY_GPS_LATERAL_OFFSET_);
        int64_t code1 = uat_code_long_(value, 0.0, 2.0, 4, 7);
        int64_t code2 = uat_code_long_(value, -2.0, -2.0, 1, 3);
        if (code1 >= 0) {
            uat_put_long_(out, 127, 3, code1);
        } else if (code2 >= 0) {
            uat_put_long_(out, 127, 3, code2);
        } else {
            return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        }
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 4;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_longitudinal = allowed_is_longitudinal & 1;
        if (allowed_is_longitudinal == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_GPS_POSITION_OFFSET_APPLIED_)) {
        out->refusal.key = "gps_position_offset_applied";
        double value = uat_value_(values, UAT_KEY_GPS_POSITION_OFFSET_APPLIED_);
        int64_t mask = (value == 1.0) ? 2 : (value == 0.0) ? 4 : 0;
        if (mask == 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_raw_longitudinal_offset = allowed_raw_longitudinal_offset & mask;
        if (allowed_raw_longitudinal_offset == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 4;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_longitudinal = allowed_is_longitudinal & 2;
        if (allowed_is_longitudinal == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_GPS_LONGITUDINAL_OFFSET_)) {
        out->refusal.key = "gps_longitudinal_offset";
        double value = uat_value_(values, UAT_KEY_GPS_LONGITUDINAL_OFFSET_);
        int64_t raw = uat_code_long_(value, 2.0, 2.0, 2, 31);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_airground_state = allowed_airground_state & 4;
        if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_longitudinal = allowed_is_longitudinal & 2;
        if (allowed_is_longitudinal == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        raw_of_raw_longitudinal_offset = raw;
        allowed_raw_longitudinal_offset = allowed_raw_longitudinal_offset & ((raw < 1) ? 1
                : (raw < 2) ? 2 : 4);
        if (allowed_raw_longitudinal_offset == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_UTC_COUPLED_)) {
        out->refusal.key = "utc_coupled";
        double value = uat_value_(values, UAT_KEY_UTC_COUPLED_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_address_qualifier = allowed_address_qualifier & 1;
        if (allowed_address_qualifier == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[16] |= (uint8_t)(raw << 3);
    }
    if (uat_has_(values, UAT_KEY_UPLINK_FEEDBACK_)) {
        out->refusal.key = "uplink_feedback";
        double value = uat_value_(values, UAT_KEY_UPLINK_FEEDBACK_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 7);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_address_qualifier = allowed_address_qualifier & 1;
        if (allowed_address_qualifier == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[16] |= (uint8_t)raw;
    }
    if (uat_has_(values, UAT_KEY_TISB_SITE_ID_)) {
        out->refusal.key = "tisb_site_id";
        double value = uat_value_(values, UAT_KEY_TISB_SITE_ID_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 15);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_address_qualifier = allowed_address_qualifier & 2;
        if (allowed_address_qualifier == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[16] |= (uint8_t)raw;
    }
    if (uat_has_(values, UAT_KEY_EMITTER_CATEGORY_)) {
        out->refusal.key = "emitter_category";
        double value = uat_value_(values, UAT_KEY_EMITTER_CATEGORY_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 39);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        sum_word_1 = sum_word_1 + (raw * 1600);
    }
    if (uat_has_(values, UAT_KEY_CALLSIGN_)) {
        out->refusal.key = "callsign";
        if (uat_text_length_(uat_text_(values, UAT_KEY_CALLSIGN_), 9) > 8)
                return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        int64_t raw = uat_character_code_(uat_text_(values, UAT_KEY_CALLSIGN_), 0,
                UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_1 = sum_word_1 + (raw * 40);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_CALLSIGN_), 1, UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_1 = sum_word_1 + raw;
        raw = uat_character_code_(uat_text_(values, UAT_KEY_CALLSIGN_), 2, UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_2 = sum_word_2 + (raw * 1600);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_CALLSIGN_), 3, UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_2 = sum_word_2 + (raw * 40);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_CALLSIGN_), 4, UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_2 = sum_word_2 + raw;
        raw = uat_character_code_(uat_text_(values, UAT_KEY_CALLSIGN_), 5, UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_3 = sum_word_3 + (raw * 1600);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_CALLSIGN_), 6, UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_3 = sum_word_3 + (raw * 40);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_CALLSIGN_), 7, UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_3 = sum_word_3 + raw;
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_callsign = allowed_is_callsign & 2;
        if (allowed_is_callsign == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_FLIGHTPLAN_ID_)) {
        out->refusal.key = "flightplan_id";
        if (uat_text_length_(uat_text_(values, UAT_KEY_FLIGHTPLAN_ID_), 9) > 8)
                return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        int64_t raw = uat_character_code_(uat_text_(values, UAT_KEY_FLIGHTPLAN_ID_), 0,
                UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_1 = sum_word_1 + (raw * 40);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_FLIGHTPLAN_ID_), 1,
                UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_1 = sum_word_1 + raw;
        raw = uat_character_code_(uat_text_(values, UAT_KEY_FLIGHTPLAN_ID_), 2,
                UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_2 = sum_word_2 + (raw * 1600);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_FLIGHTPLAN_ID_), 3,
                UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_2 = sum_word_2 + (raw * 40);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_FLIGHTPLAN_ID_), 4,
                UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_2 = sum_word_2 + raw;
        raw = uat_character_code_(uat_text_(values, UAT_KEY_FLIGHTPLAN_ID_), 5,
                UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_3 = sum_word_3 + (raw * 1600);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_FLIGHTPLAN_ID_), 6,
                UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_3 = sum_word_3 + (raw * 40);
        raw = uat_character_code_(uat_text_(values, UAT_KEY_FLIGHTPLAN_ID_), 7,
                UAT_UAT_ADSB_ALPHABET_);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        sum_word_3 = sum_word_3 + raw;
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_callsign = allowed_is_callsign & 1;
        if (allowed_is_callsign == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_EMERGENCY_)) {
        out->refusal.key = "emergency";
        double value = uat_value_(values, UAT_KEY_EMERGENCY_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 7);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[23] |= (uint8_t)(raw << 5);
    }
    if (uat_has_(values, UAT_KEY_MOPS_VERSION_)) {
        out->refusal.key = "mops_version";
        double value = uat_value_(values, UAT_KEY_MOPS_VERSION_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 7);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        raw_of_mops_version = raw;
        allowed_mops_version = allowed_mops_version & ((raw < 2) ? 1 : 2);
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_SIL_)) {
        out->refusal.key = "sil";
        double value = uat_value_(values, UAT_KEY_SIL_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 3);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[23] |= (uint8_t)raw;
    }
    if (uat_has_(values, UAT_KEY_TRANSMIT_MSO_)) {
        out->refusal.key = "transmit_mso";
        double value = uat_value_(values, UAT_KEY_TRANSMIT_MSO_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 63);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[24] |= (uint8_t)(raw << 2);
    }
    if (uat_has_(values, UAT_KEY_SDA_)) {
        out->refusal.key = "sda";
        double value = uat_value_(values, UAT_KEY_SDA_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 3);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 2;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[24] |= (uint8_t)raw;
    }
    if (uat_has_(values, UAT_KEY_NAC_P_)) {
        out->refusal.key = "nac_p";
        double value = uat_value_(values, UAT_KEY_NAC_P_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 15);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[25] |= (uint8_t)(raw << 4);
    }
    if (uat_has_(values, UAT_KEY_NAC_V_)) {
        out->refusal.key = "nac_v";
        double value = uat_value_(values, UAT_KEY_NAC_V_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 7);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[25] |= (uint8_t)(raw << 1);
    }
    if (uat_has_(values, UAT_KEY_NIC_BARO_)) {
        out->refusal.key = "nic_baro";
        double value = uat_value_(values, UAT_KEY_NIC_BARO_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[25] |= (uint8_t)raw;
    }
    if (uat_has_(values, UAT_KEY_CDTI_)) {
        out->refusal.key = "cdti";
        double value = uat_value_(values, UAT_KEY_CDTI_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[26] |= (uint8_t)(raw << 7);
    }
    if (uat_has_(values, UAT_KEY_UAT_IN_)) {
        out->refusal.key = "uat_in";
        double value = uat_value_(values, UAT_KEY_UAT_IN_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 2;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[26] |= (uint8_t)(raw << 7);
    }
    if (uat_has_(values, UAT_KEY_ES_IN_)) {
        out->refusal.key = "es_in";
        double value = uat_value_(values, UAT_KEY_ES_IN_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 2;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[26] |= (uint8_t)(raw << 6);
    }
    if (uat_has_(values, UAT_KEY_TCAS_OPERATIONAL_)) {
        out->refusal.key = "tcas_operational";
        double value = uat_value_(values, UAT_KEY_TCAS_OPERATIONAL_);
        code1_tcas_operational = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (code1_tcas_operational < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_TCAS_RA_ACTIVE_)) {
        out->refusal.key = "tcas_ra_active";
        double value = uat_value_(values, UAT_KEY_TCAS_RA_ACTIVE_);
        code1_tcas_ra_active = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (code1_tcas_ra_active < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_IDENT_ACTIVE_)) {
        out->refusal.key = "ident_active";
        double value = uat_value_(values, UAT_KEY_IDENT_ACTIVE_);
        code1_ident_active = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (code1_ident_active < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_ATC_SERVICES_)) {
        out->refusal.key = "atc_services";
        double value = uat_value_(values, UAT_KEY_ATC_SERVICES_);
        code1_atc_services = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (code1_atc_services < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_HEADING_IS_MAGNETIC_)) {
        out->refusal.key = "heading_is_magnetic";
        double value = uat_value_(values, UAT_KEY_HEADING_IS_MAGNETIC_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[26] |= (uint8_t)(raw << 2);
    }
    if (uat_has_(values, UAT_KEY_SIL_SUPPLEMENT_)) {
        out->refusal.key = "sil_supplement";
        double value = uat_value_(values, UAT_KEY_SIL_SUPPLEMENT_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 2;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[26] |= (uint8_t)raw;
    }
    if (uat_has_(values, UAT_KEY_GVA_)) {
        out->refusal.key = "gva";
        double value = uat_value_(values, UAT_KEY_GVA_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 3);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 2;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[27] |= (uint8_t)(raw << 6);
    }
    if (uat_has_(values, UAT_KEY_SINGLE_ANTENNA_)) {
        out->refusal.key = "single_antenna";
        double value = uat_value_(values, UAT_KEY_SINGLE_ANTENNA_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 2;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[27] |= (uint8_t)(raw << 5);
    }
    if (uat_has_(values, UAT_KEY_NIC_SUPPLEMENT_)) {
        out->refusal.key = "nic_supplement";
        double value = uat_value_(values, UAT_KEY_NIC_SUPPLEMENT_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 10;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 2;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[27] |= (uint8_t)(raw << 4);
    }
    if (uat_has_(values, UAT_KEY_SELECTED_ALTITUDE_MCP_)) {
        out->refusal.key = "selected_altitude_mcp";
        double value = uat_value_(values, UAT_KEY_SELECTED_ALTITUDE_MCP_);
        code1_selected_altitude_mcp = uat_code_long_(value, 0.0, 32.0, 1, 2047);
        if (code1_selected_altitude_mcp < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 56;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_SELECTED_ALTITUDE_FMS_)) {
        out->refusal.key = "selected_altitude_fms";
        double value = uat_value_(values, UAT_KEY_SELECTED_ALTITUDE_FMS_);
        code1_selected_altitude_fms = uat_code_long_(value, 0.0, 32.0, 1, 2047);
        if (code1_selected_altitude_fms < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 56;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_BAROMETRIC_PRESSURE_SETTING_)) {
        out->refusal.key = "barometric_pressure_setting";
        double value = uat_value_(values, UAT_KEY_BAROMETRIC_PRESSURE_SETTING_);
        code1_barometric_pressure_setting = uat_code_long_(value, 800.0, 0.8, 1, 511);
        if (code1_barometric_pressure_setting < 0)
                return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 56;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_SELECTED_HEADING_)) {
        out->refusal.key = "selected_heading";
        double value = uat_value_(values, UAT_KEY_SELECTED_HEADING_);
        value = uat_wrapped_(value, UAT_WRAP_3_);
        code1_selected_heading = uat_code_long_(value, 0.0, 0.703125, 0, 511);
        if (code1_selected_heading < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 56;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_AUTOPILOT_)) {
        out->refusal.key = "autopilot";
        double value = uat_value_(values, UAT_KEY_AUTOPILOT_);
        code1_autopilot = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (code1_autopilot < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 56;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_VNAV_)) {
        out->refusal.key = "vnav";
        double value = uat_value_(values, UAT_KEY_VNAV_);
        code1_vnav = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (code1_vnav < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 56;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_ALTITUDE_HOLD_)) {
        out->refusal.key = "altitude_hold";
        double value = uat_value_(values, UAT_KEY_ALTITUDE_HOLD_);
        code1_altitude_hold = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (code1_altitude_hold < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 56;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_APPROACH_)) {
        out->refusal.key = "approach";
        double value = uat_value_(values, UAT_KEY_APPROACH_);
        code1_approach = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (code1_approach < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 56;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_LNAV_)) {
        out->refusal.key = "lnav";
        double value = uat_value_(values, UAT_KEY_LNAV_);
        code1_lnav = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (code1_lnav < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 56;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_TARGET_HORIZONTAL_SOURCE_)) {
        out->refusal.key = "target_horizontal_source";
        double value = uat_value_(values, UAT_KEY_TARGET_HORIZONTAL_SOURCE_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 3);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 8;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        raw_of_target_horizontal_source = raw;
        allowed_target_horizontal_source = allowed_target_horizontal_source & ((raw < 1) ? 1 : 2);
        if (allowed_target_horizontal_source == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_TARGET_HORIZONTAL_MODE_)) {
        out->refusal.key = "target_horizontal_mode";
        double value = uat_value_(values, UAT_KEY_TARGET_HORIZONTAL_MODE_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 3);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 8;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[29] |= (uint8_t)(raw << 3);
    }
    if (uat_has_(values, UAT_KEY_TARGET_HEADING_)) {
        out->refusal.key = "target_heading";
        double value = uat_value_(values, UAT_KEY_TARGET_HEADING_);
        value = uat_wrapped_(value, UAT_WRAP_3_);
        int64_t raw = uat_code_long_(value, 0.0, 0.703125, 0, 511);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 8;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_target_horizontal_source = allowed_target_horizontal_source & 2;
        if (allowed_target_horizontal_source == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_track = allowed_is_track & 1;
        if (allowed_is_track == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        uat_put_long_(out, 238, 9, raw);
    }
    if (uat_has_(values, UAT_KEY_TARGET_TRACK_)) {
        out->refusal.key = "target_track";
        double value = uat_value_(values, UAT_KEY_TARGET_TRACK_);
        value = uat_wrapped_(value, UAT_WRAP_3_);
        int64_t raw = uat_code_long_(value, 0.0, 0.703125, 0, 511);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 8;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_target_horizontal_source = allowed_target_horizontal_source & 2;
        if (allowed_target_horizontal_source == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_track = allowed_is_track & 2;
        if (allowed_is_track == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        uat_put_long_(out, 238, 9, raw);
    }
    if (uat_has_(values, UAT_KEY_TARGET_ALTITUDE_TYPE_)) {
        out->refusal.key = "target_altitude_type";
        double value = uat_value_(values, UAT_KEY_TARGET_ALTITUDE_TYPE_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 1);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 8;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[30] |= (uint8_t)raw;
    }
    if (uat_has_(values, UAT_KEY_TARGET_VERTICAL_SOURCE_)) {
        out->refusal.key = "target_vertical_source";
        double value = uat_value_(values, UAT_KEY_TARGET_VERTICAL_SOURCE_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 3);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 8;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        raw_of_target_vertical_source = raw;
        allowed_target_vertical_source = allowed_target_vertical_source & ((raw < 1) ? 1 : 2);
        if (allowed_target_vertical_source == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_TARGET_VERTICAL_MODE_)) {
        out->refusal.key = "target_vertical_mode";
        double value = uat_value_(values, UAT_KEY_TARGET_VERTICAL_MODE_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 3);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 8;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[31] |= (uint8_t)(raw << 4);
    }
    if (uat_has_(values, UAT_KEY_TARGET_ALTITUDE_CAPABILITY_)) {
        out->refusal.key = "target_altitude_capability";
        double value = uat_value_(values, UAT_KEY_TARGET_ALTITUDE_CAPABILITY_);
        int64_t raw = uat_code_long_(value, 0.0, 1.0, 0, 3);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 8;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        out->payload[31] |= (uint8_t)(raw << 2);
    }
    if (uat_has_(values, UAT_KEY_TARGET_ALTITUDE_)) {
        out->refusal.key = "target_altitude";
        double value = uat_value_(values, UAT_KEY_TARGET_ALTITUDE_);
        int64_t raw = uat_code_long_(value, -1000.0, 100.0, 1, 1023);
        if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
        allowed_payload_type = allowed_payload_type & 8;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_mops_version = allowed_mops_version & 1;
        if (allowed_mops_version == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_target_vertical_source = allowed_target_vertical_source & 2;
        if (allowed_target_vertical_source == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        uat_put_long_(out, 254, 10, raw);
    }
    if (has_ground_speed || has_true_track) {
        if (((allowed_payload_type & 63) != 0) && ((allowed_airground_state & 3) != 0)) {
            if (has_ground_speed && !(ground_speed >= 0.0))
                    return uat_refuse_(out, "ground_speed", UAT_OUT_OF_RANGE_);
            if (has_true_track && !((true_track >= 0.0) && (true_track < 360.0)))
                    return uat_refuse_(out, "true_track", UAT_OUT_OF_RANGE_);
            if (has_north_velocity || has_east_velocity) {
                if (has_ground_speed
                        && !(has_north_velocity && has_east_velocity
                        && (uat_speed_gap_(north_velocity, east_velocity, ground_speed) <= 1.0)))
                        return uat_refuse_(out, "ground_speed",
                        "it disagrees with north_velocity and east_velocity");
                if (has_true_track
                        && !(has_north_velocity && has_east_velocity
                        && (uat_track_gap_(north_velocity, east_velocity, true_track) <= 1.0)))
                        return uat_refuse_(out, "true_track",
                        "it disagrees with north_velocity and east_velocity");
            } else {
                if (!(has_ground_speed && (has_true_track || (ground_speed == 0.0))))
                        return uat_refuse_(out, "ground_speed",
                        "in the air, it and true_track are needed together");
                has_north_velocity = true;
                north_velocity = uat_north_of_(ground_speed, true_track);
                if ((uat_code_long_(north_velocity, 0.0, 4.0, 1, 1023) < 0)
                        && (uat_code_long_(north_velocity, 0.0, -4.0, 1, 1023) < 0))
                        return uat_refuse_(out, "ground_speed", UAT_OUT_OF_RANGE_);
                has_east_velocity = true;
                east_velocity = uat_east_of_(ground_speed, true_track);
                if ((uat_code_long_(east_velocity, 0.0, 4.0, 1, 1023) < 0)
                        && (uat_code_long_(east_velocity, 0.0, -4.0, 1, 1023) < 0))
                        return uat_refuse_(out, "ground_speed", UAT_OUT_OF_RANGE_);
                if (has_north_velocity) {
                    out->refusal.key = "north_velocity";
                    double value = north_velocity;
                    code1_north_velocity = uat_code_long_(value, 0.0, 1.0, 1, 1023);
                    code2_north_velocity = uat_code_long_(value, 0.0, -1.0, 1, 1023);
                    code3_north_velocity = uat_code_long_(value, 0.0, 4.0, 1, 1023);
                    code4_north_velocity = uat_code_long_(value, 0.0, -4.0, 1, 1023);
                    if (!((code3_north_velocity >= 0) || (code4_north_velocity >= 0)))
                            return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
                    allowed_payload_type = allowed_payload_type & 63;
                    if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
                    allowed_airground_state = allowed_airground_state & (((code1_north_velocity >= 0) ? 1 : 0) | ((code2_north_velocity >= 0) ? 1 : 0) | ((code3_north_velocity >= 0) ? 2 : 0) | ((code4_north_velocity >= 0) ? 2 : 0));
                    if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
                }
                if (has_east_velocity) {
                    out->refusal.key = "east_velocity";
                    double value = east_velocity;
                    code1_east_velocity = uat_code_long_(value, 0.0, 1.0, 1, 1023);
                    code2_east_velocity = uat_code_long_(value, 0.0, -1.0, 1, 1023);
                    code3_east_velocity = uat_code_long_(value, 0.0, 4.0, 1, 1023);
                    code4_east_velocity = uat_code_long_(value, 0.0, -4.0, 1, 1023);
                    if (!((code3_east_velocity >= 0) || (code4_east_velocity >= 0)))
                            return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
                    allowed_payload_type = allowed_payload_type & 63;
                    if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
                    allowed_airground_state = allowed_airground_state & (((code1_east_velocity >= 0) ? 1 : 0) | ((code2_east_velocity >= 0) ? 1 : 0) | ((code3_east_velocity >= 0) ? 2 : 0) | ((code4_east_velocity >= 0) ? 2 : 0));
                    if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
                }
            }
        } else {
            if (has_ground_speed) {
                out->refusal.key = "ground_speed";
                double value = ground_speed;
                int64_t raw = uat_code_long_(value, 0.0, 1.0, 1, 1023);
                if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
                allowed_payload_type = allowed_payload_type & 63;
                if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
                allowed_airground_state = allowed_airground_state & 4;
                if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
                uat_put_long_(out, 100, 10, raw);
            }
            if (has_true_track) {
                out->refusal.key = "true_track";
                double value = true_track;
                value = uat_wrapped_(value, UAT_WRAP_3_);
                int64_t raw = uat_code_long_(value, 0.0, 0.703125, 0, 511);
                if (raw < 0) return uat_refuse_because_(out, UAT_OUT_OF_RANGE_);
                allowed_payload_type = allowed_payload_type & 63;
                if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
                allowed_airground_state = allowed_airground_state & 4;
                if (allowed_airground_state == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
                allowed_angle_kind = allowed_angle_kind & 2;
                if (allowed_angle_kind == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
                uat_put_long_(out, 112, 9, raw);
            }
        }
    }
    if (uat_has_(values, UAT_KEY_PRESSURE_ALTITUDE_)
            && uat_has_(values, UAT_KEY_GEOMETRIC_ALTITUDE_)
            && uat_precedes_(values, UAT_KEY_GEOMETRIC_ALTITUDE_, UAT_KEY_PRESSURE_ALTITUDE_)) {
        out->refusal.key = "geometric_altitude";
        allowed_payload_type = allowed_payload_type & 63;
        if (allowed_payload_type == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
        allowed_is_geometric = allowed_is_geometric & 2;
        if (allowed_is_geometric == 0) return uat_refuse_because_(out, UAT_NO_ROOM_);
    }
    if (uat_has_(values, UAT_KEY_PRESSURE_ALTITUDE_)) {
        if (((allowed_payload_type & 63) != 0) && ((allowed_is_geometric & 1) != 0)) {
            allowed_payload_type = allowed_payload_type & 63;
            allowed_is_geometric = allowed_is_geometric & 1;
            uat_put_long_(out, 80, 12, code1_pressure_altitude);
        } else if (((allowed_payload_type & 38) != 0) && ((allowed_is_geometric & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 38;
            allowed_is_geometric = allowed_is_geometric & 2;
            uat_put_long_(out, 232, 12, code1_pressure_altitude);
        } else {
            return uat_refuse_(out, "pressure_altitude", UAT_NO_ROOM_);
        }
    }
    if (uat_has_(values, UAT_KEY_GEOMETRIC_ALTITUDE_)) {
        if (((allowed_payload_type & 63) != 0) && ((allowed_is_geometric & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 63;
            allowed_is_geometric = allowed_is_geometric & 2;
            uat_put_long_(out, 80, 12, code1_geometric_altitude);
        } else if (((allowed_payload_type & 38) != 0) && ((allowed_is_geometric & 1) != 0)) {
            allowed_payload_type = allowed_payload_type & 38;
            allowed_is_geometric = allowed_is_geometric & 1;
            uat_put_long_(out, 232, 12, code1_geometric_altitude);
        } else {
            return uat_refuse_(out, "geometric_altitude", UAT_NO_ROOM_);
        }
    }
    if (has_north_velocity) {
        if ((code1_north_velocity >= 0) && ((allowed_airground_state & 1) != 0)) {
            allowed_airground_state = allowed_airground_state & 1;
            uat_put_long_(out, 100, 10, code1_north_velocity);
        } else if ((code2_north_velocity >= 0) && ((allowed_airground_state & 1) != 0)) {
            allowed_airground_state = allowed_airground_state & 1;
            out->payload[12] |= (uint8_t)(1 << 4);
            uat_put_long_(out, 100, 10, code2_north_velocity);
        } else if ((code3_north_velocity >= 0) && ((allowed_airground_state & 2) != 0)) {
            allowed_airground_state = allowed_airground_state & 2;
            uat_put_long_(out, 100, 10, code3_north_velocity);
        } else {
            allowed_airground_state = allowed_airground_state & 2;
            out->payload[12] |= (uint8_t)(1 << 4);
            uat_put_long_(out, 100, 10, code4_north_velocity);
        }
    }
    if (has_east_velocity) {
        if ((code1_east_velocity >= 0) && ((allowed_airground_state & 1) != 0)) {
            allowed_airground_state = allowed_airground_state & 1;
            uat_put_long_(out, 111, 10, code1_east_velocity);
        } else if ((code2_east_velocity >= 0) && ((allowed_airground_state & 1) != 0)) {
            allowed_airground_state = allowed_airground_state & 1;
            out->payload[13] |= (uint8_t)(1 << 1);
            uat_put_long_(out, 111, 10, code2_east_velocity);
        } else if ((code3_east_velocity >= 0) && ((allowed_airground_state & 2) != 0)) {
            allowed_airground_state = allowed_airground_state & 2;
            uat_put_long_(out, 111, 10, code3_east_velocity);
        } else {
            allowed_airground_state = allowed_airground_state & 2;
            out->payload[13] |= (uint8_t)(1 << 1);
            uat_put_long_(out, 111, 10, code4_east_velocity);
        }
    }
    if (uat_has_(values, UAT_KEY_VERTICAL_VELOCITY_GEOMETRIC_)) {
        if ((code1_vertical_velocity_geometric >= 0) && ((allowed_is_descending & 1) != 0)) {
            allowed_is_descending = allowed_is_descending & 1;
            uat_put_long_(out, 123, 9, code1_vertical_velocity_geometric);
        } else {
            allowed_is_descending = allowed_is_descending & 2;
            uat_put_long_(out, 123, 9, code2_vertical_velocity_geometric);
        }
    }
    if (uat_has_(values, UAT_KEY_VERTICAL_VELOCITY_BAROMETRIC_)) {
        if ((code1_vertical_velocity_barometric >= 0) && ((allowed_is_descending & 1) != 0)) {
            allowed_is_descending = allowed_is_descending & 1;
            uat_put_long_(out, 123, 9, code1_vertical_velocity_barometric);
        } else {
            allowed_is_descending = allowed_is_descending & 2;
            uat_put_long_(out, 123, 9, code2_vertical_velocity_barometric);
        }
    }
    if (uat_has_(values, UAT_KEY_TCAS_OPERATIONAL_)) {
        if ((allowed_mops_version & 2) != 0) {
            allowed_mops_version = allowed_mops_version & 2;
            out->payload[26] |= (uint8_t)(code1_tcas_operational << 5);
        } else {
            allowed_mops_version = allowed_mops_version & 1;
            out->payload[26] |= (uint8_t)(code1_tcas_operational << 6);
        }
    }
    if (uat_has_(values, UAT_KEY_TCAS_RA_ACTIVE_)) {
        if ((allowed_mops_version & 2) != 0) {
            allowed_mops_version = allowed_mops_version & 2;
            out->payload[26] |= (uint8_t)(code1_tcas_ra_active << 4);
        } else {
            allowed_mops_version = allowed_mops_version & 1;
            out->payload[26] |= (uint8_t)(code1_tcas_ra_active << 5);
        }
    }
    if (uat_has_(values, UAT_KEY_IDENT_ACTIVE_)) {
        if ((allowed_mops_version & 2) != 0) {
            allowed_mops_version = allowed_mops_version & 2;
            out->payload[26] |= (uint8_t)(code1_ident_active << 3);
        } else {
            allowed_mops_version = allowed_mops_version & 1;
            out->payload[26] |= (uint8_t)(code1_ident_active << 4);
        }
    }
    if (uat_has_(values, UAT_KEY_ATC_SERVICES_)) {
        if ((allowed_mops_version & 2) != 0) {
            allowed_mops_version = allowed_mops_version & 2;
            out->payload[26] |= (uint8_t)(code1_atc_services << 2);
        } else {
            allowed_mops_version = allowed_mops_version & 1;
            out->payload[26] |= (uint8_t)(code1_atc_services << 3);
        }
    }
    if (uat_has_(values, UAT_KEY_SELECTED_ALTITUDE_MCP_)) {
        if (((allowed_payload_type & 24) != 0) && ((allowed_is_from_fms & 1) != 0)) {
            allowed_payload_type = allowed_payload_type & 24;
            allowed_is_from_fms = allowed_is_from_fms & 1;
            uat_put_long_(out, 233, 11, code1_selected_altitude_mcp);
        } else if (((allowed_payload_type & 32) != 0) && ((allowed_is_from_fms_at_192 & 1) != 0)) {
            allowed_payload_type = allowed_payload_type & 32;
            allowed_is_from_fms_at_192 = allowed_is_from_fms_at_192 & 1;
            uat_put_long_(out, 193, 11, code1_selected_altitude_mcp);
        } else {
            return uat_refuse_(out, "selected_altitude_mcp", UAT_NO_ROOM_);
        }
    }
    if (uat_has_(values, UAT_KEY_SELECTED_ALTITUDE_FMS_)) {
        if (((allowed_payload_type & 24) != 0) && ((allowed_is_from_fms & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 24;
            allowed_is_from_fms = allowed_is_from_fms & 2;
            uat_put_long_(out, 233, 11, code1_selected_altitude_fms);
        } else if (((allowed_payload_type & 32) != 0) && ((allowed_is_from_fms_at_192 & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 32;
            allowed_is_from_fms_at_192 = allowed_is_from_fms_at_192 & 2;
            uat_put_long_(out, 193, 11, code1_selected_altitude_fms);
        } else {
            return uat_refuse_(out, "selected_altitude_fms", UAT_NO_ROOM_);
        }
    }
    if (uat_has_(values, UAT_KEY_BAROMETRIC_PRESSURE_SETTING_)) {
        if ((allowed_payload_type & 24) != 0) {
            allowed_payload_type = allowed_payload_type & 24;
            uat_put_long_(out, 244, 9, code1_barometric_pressure_setting);
        } else {
            allowed_payload_type = allowed_payload_type & 32;
            uat_put_long_(out, 204, 9, code1_barometric_pressure_setting);
        }
    }
    if (uat_has_(values, UAT_KEY_SELECTED_HEADING_)) {
        if ((allowed_payload_type & 24) != 0) {
            allowed_payload_type = allowed_payload_type & 24;
            out->payload[31] |= (uint8_t)(1 << 2);
            uat_put_long_(out, 254, 9, code1_selected_heading);
        } else {
            allowed_payload_type = allowed_payload_type & 32;
            out->payload[26] |= (uint8_t)(1 << 2);
            uat_put_long_(out, 214, 9, code1_selected_heading);
        }
    }
    if (uat_has_(values, UAT_KEY_AUTOPILOT_)) {
        if (((allowed_payload_type & 24) != 0) && ((allowed_has_modes & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 24;
            allowed_has_modes = allowed_has_modes & 2;
            out->payload[33] |= (uint8_t)(code1_autopilot << 7);
        } else if (((allowed_payload_type & 32) != 0) && ((allowed_has_modes_at_223 & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 32;
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 2;
            out->payload[28] |= (uint8_t)(code1_autopilot << 7);
        } else {
            return uat_refuse_(out, "autopilot", UAT_NO_ROOM_);
        }
    }
    if (uat_has_(values, UAT_KEY_VNAV_)) {
        if (((allowed_payload_type & 24) != 0) && ((allowed_has_modes & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 24;
            allowed_has_modes = allowed_has_modes & 2;
            out->payload[33] |= (uint8_t)(code1_vnav << 6);
        } else if (((allowed_payload_type & 32) != 0) && ((allowed_has_modes_at_223 & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 32;
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 2;
            out->payload[28] |= (uint8_t)(code1_vnav << 6);
        } else {
            return uat_refuse_(out, "vnav", UAT_NO_ROOM_);
        }
    }
    if (uat_has_(values, UAT_KEY_ALTITUDE_HOLD_)) {
        if (((allowed_payload_type & 24) != 0) && ((allowed_has_modes & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 24;
            allowed_has_modes = allowed_has_modes & 2;
            out->payload[33] |= (uint8_t)(code1_altitude_hold << 5);
        } else if (((allowed_payload_type & 32) != 0) && ((allowed_has_modes_at_223 & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 32;
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 2;
            out->payload[28] |= (uint8_t)(code1_altitude_hold << 5);
        } else {
            return uat_refuse_(out, "altitude_hold", UAT_NO_ROOM_);
        }
    }
    if (uat_has_(values, UAT_KEY_APPROACH_)) {
        if (((allowed_payload_type & 24) != 0) && ((allowed_has_modes & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 24;
            allowed_has_modes = allowed_has_modes & 2;
            out->payload[33] |= (uint8_t)(code1_approach << 4);
        } else if (((allowed_payload_type & 32) != 0) && ((allowed_has_modes_at_223 & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 32;
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 2;
            out->payload[28] |= (uint8_t)(code1_approach << 4);
        } else {
            return uat_refuse_(out, "approach", UAT_NO_ROOM_);
        }
    }
    if (uat_has_(values, UAT_KEY_LNAV_)) {
        if (((allowed_payload_type & 24) != 0) && ((allowed_has_modes & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 24;
            allowed_has_modes = allowed_has_modes & 2;
            out->payload[33] |= (uint8_t)(code1_lnav << 3);
        } else if (((allowed_payload_type & 32) != 0) && ((allowed_has_modes_at_223 & 2) != 0)) {
            allowed_payload_type = allowed_payload_type & 32;
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 2;
            out->payload[28] |= (uint8_t)(code1_lnav << 3);
        } else {
            return uat_refuse_(out, "lnav", UAT_NO_ROOM_);
        }
    }
    if (raw_of_payload_type < 0) {
        raw_of_payload_type = ((allowed_payload_type & 1) != 0) ? 0
                : ((allowed_payload_type & 64) != 0) ? 11 : ((allowed_payload_type & 4) != 0) ? 2
                : ((allowed_payload_type & 16) != 0) ? 4 : ((allowed_payload_type & 32) != 0) ? 6
                : ((allowed_payload_type & 2) != 0) ? 1 : 3;
        allowed_payload_type = ((allowed_payload_type & 1) != 0) ? 1
                : ((allowed_payload_type & 64) != 0) ? 64 : ((allowed_payload_type & 4) != 0) ? 4
                : ((allowed_payload_type & 16) != 0) ? 16 : ((allowed_payload_type & 32) != 0) ? 32
                : ((allowed_payload_type & 2) != 0) ? 2 : 8;
    }
    out->payload[0] |= (uint8_t)(raw_of_payload_type << 3);
    if (raw_of_address_qualifier < 0) {
        raw_of_address_qualifier = ((allowed_address_qualifier & 1) != 0) ? 0
                : ((allowed_address_qualifier & 2) != 0) ? 2 : 7;
    }
    out->payload[0] |= (uint8_t)raw_of_address_qualifier;
    int64_t raw_of_is_geometric = ((allowed_is_geometric & 1) != 0) ? 0 : 1;
    out->payload[9] |= (uint8_t)raw_of_is_geometric;
    if (raw_of_airground_state < 0) {
        raw_of_airground_state = ((allowed_airground_state & 1) != 0) ? 0
                : ((allowed_airground_state & 2) != 0) ? 1
                : ((allowed_airground_state & 4) != 0) ? 2 : 3;
    }
    out->payload[12] |= (uint8_t)(raw_of_airground_state << 6);
    int64_t raw_of_angle_kind = ((allowed_angle_kind & 1) != 0) ? 0
            : ((allowed_angle_kind & 2) != 0) ? 1 : ((allowed_angle_kind & 4) != 0) ? 2 : 3;
    out->payload[13] |= (uint8_t)raw_of_angle_kind;
    if (raw_of_vv_src < 0) {
        raw_of_vv_src = ((allowed_vv_src & 1) != 0) ? 0 : 1;
    }
    out->payload[15] |= (uint8_t)(raw_of_vv_src << 6);
    int64_t mask = allowed_size_code & -allowed_size_code;
    int64_t raw_of_size_code = (((mask & INT64_C(43690)) != 0) ? 1 : 0)
            | (((mask & INT64_C(52428)) != 0) ? 2 : 0) | (((mask & INT64_C(61680)) != 0) ? 4 : 0)
            | (((mask & INT64_C(65280)) != 0) ? 8 : 0);
    out->payload[15] |= (uint8_t)(raw_of_size_code << 3);
    int64_t raw_of_is_descending = ((allowed_is_descending & 1) != 0) ? 0 : 1;
    out->payload[15] |= (uint8_t)(raw_of_is_descending << 5);
    int64_t raw_of_is_longitudinal = ((allowed_is_longitudinal & 1) != 0) ? 0 : 1;
    out->payload[15] |= (uint8_t)(raw_of_is_longitudinal << 1);
    if (raw_of_raw_longitudinal_offset < 0) {
        raw_of_raw_longitudinal_offset = ((allowed_raw_longitudinal_offset & 1) != 0) ? 0
                : ((allowed_raw_longitudinal_offset & 2) != 0) ? 1 : 2;
    }
    uat_put_long_(out, 127, 5, raw_of_raw_longitudinal_offset);
    if (raw_of_mops_version < 0) {
        raw_of_mops_version = ((allowed_mops_version & 2) != 0) ? 2 : 1;
    }
    if ((allowed_payload_type & 10) != 0) {
        out->payload[23] |= (uint8_t)(raw_of_mops_version << 2);
    }
    int64_t raw_of_is_from_fms_at_192 = ((allowed_is_from_fms_at_192 & 1) != 0) ? 0 : 1;
    out->payload[24] |= (uint8_t)(raw_of_is_from_fms_at_192 << 7);
    int64_t raw_of_is_callsign = ((allowed_is_callsign & 1) != 0) ? 0 : 1;
    out->payload[26] |= (uint8_t)(raw_of_is_callsign << 1);
    int64_t raw_of_has_modes_at_223 = ((allowed_has_modes_at_223 & 1) != 0) ? 0 : 1;
    out->payload[27] |= (uint8_t)raw_of_has_modes_at_223;
    int64_t raw_of_is_from_fms = ((allowed_is_from_fms & 1) != 0) ? 0 : 1;
    out->payload[29] |= (uint8_t)(raw_of_is_from_fms << 7);
    int64_t raw_of_is_track = ((allowed_is_track & 1) != 0) ? 0 : 1;
    out->payload[29] |= (uint8_t)(raw_of_is_track << 7);
    if (raw_of_target_horizontal_source < 0) {
        raw_of_target_horizontal_source = ((allowed_target_horizontal_source & 1) != 0) ? 0 : 1;
    }
    out->payload[29] |= (uint8_t)(raw_of_target_horizontal_source << 5);
    if (raw_of_target_vertical_source < 0) {
        raw_of_target_vertical_source = ((allowed_target_vertical_source & 1) != 0) ? 0 : 1;
    }
    out->payload[31] |= (uint8_t)(raw_of_target_vertical_source << 6);
    int64_t raw_of_has_modes = ((allowed_has_modes & 1) != 0) ? 0 : 1;
    out->payload[32] |= (uint8_t)raw_of_has_modes;
    if (!uat_has_(values, UAT_KEY_CALLSIGN_) && !uat_has_(values, UAT_KEY_FLIGHTPLAN_ID_)
            && ((allowed_payload_type & 10) != 0)) {
        sum_word_1 = sum_word_1 + (37 * 40);
        sum_word_1 = sum_word_1 + 37;
        sum_word_2 = sum_word_2 + (37 * 1600);
        sum_word_2 = sum_word_2 + (37 * 40);
        sum_word_2 = sum_word_2 + 37;
        sum_word_3 = sum_word_3 + (37 * 1600);
        sum_word_3 = sum_word_3 + (37 * 40);
        sum_word_3 = sum_word_3 + 37;
        out->payload[26] |= (uint8_t)(1 << 1);
    }
    uat_put_long_(out, 136, 16, sum_word_1);
    uat_put_long_(out, 152, 16, sum_word_2);
    uat_put_long_(out, 168, 16, sum_word_3);
    int64_t read_len_expected = (((int64_t)out->payload[0] >> 3) == 0) ? 18 : 34;
    if (uat_has_(values, UAT_KEY_LATITUDE_) || uat_has_(values, UAT_KEY_LONGITUDE_)) {
        bool read_has_position = ((((int64_t)out->payload[4] << 15)
                | ((int64_t)out->payload[5] << 7) | ((int64_t)out->payload[6] >> 1)) != 0)
                || (((((int64_t)out->payload[6] & 1) << 23) | ((int64_t)out->payload[7] << 15)
                | ((int64_t)out->payload[8] << 7) | ((int64_t)out->payload[9] >> 1)) != 0)
                || (((int64_t)out->payload[11] & 15) != 0);
        if (!read_has_position) {
            if (uat_has_(values, UAT_KEY_LATITUDE_))
                    return uat_refuse_(out, "latitude", UAT_NO_VALUE_);
            return uat_refuse_(out, "longitude", UAT_NO_VALUE_);
        }
    }
    if (uat_has_(values, UAT_KEY_CALLSIGN_) || uat_has_(values, UAT_KEY_FLIGHTPLAN_ID_)) {
        int64_t read_code_1 = ((((int64_t)out->payload[17] << 8)
                | (int64_t)out->payload[18]) / 40) % 40;
        int64_t read_code_2 = (((int64_t)out->payload[17] << 8) | (int64_t)out->payload[18]) % 40;
        int64_t read_code_3 = ((((int64_t)out->payload[19] << 8)
                | (int64_t)out->payload[20]) / 1600) % 40;
        int64_t read_code_4 = ((((int64_t)out->payload[19] << 8)
                | (int64_t)out->payload[20]) / 40) % 40;
        int64_t read_code_5 = (((int64_t)out->payload[19] << 8) | (int64_t)out->payload[20]) % 40;
        int64_t read_code_6 = ((((int64_t)out->payload[21] << 8)
                | (int64_t)out->payload[22]) / 1600) % 40;
        int64_t read_code_7 = ((((int64_t)out->payload[21] << 8)
                | (int64_t)out->payload[22]) / 40) % 40;
        int64_t read_code_8 = (((int64_t)out->payload[21] << 8) | (int64_t)out->payload[22]) % 40;
        int64_t read_len_text = ((read_code_8 != 36) && (read_code_8 != 37)) ? 8
                : ((read_code_7 != 36) && (read_code_7 != 37)) ? 7
                : ((read_code_6 != 36) && (read_code_6 != 37)) ? 6
                : ((read_code_5 != 36) && (read_code_5 != 37)) ? 5
                : ((read_code_4 != 36) && (read_code_4 != 37)) ? 4
                : ((read_code_3 != 36) && (read_code_3 != 37)) ? 3
                : ((read_code_2 != 36) && (read_code_2 != 37)) ? 2
                : ((read_code_1 != 36) && (read_code_1 != 37)) ? 1 : 0;
        if (uat_has_(values, UAT_KEY_CALLSIGN_) && (read_len_text <= 0))
                return uat_refuse_(out, "callsign", UAT_NO_VALUE_);
        if (uat_has_(values, UAT_KEY_FLIGHTPLAN_ID_)
                && !((read_len_text == 4) && (read_code_1 < 8) && (read_code_2 < 8)
                && (read_code_3 < 8) && (read_code_4 < 8)))
                return uat_refuse_(out, "flightplan_id", UAT_NO_VALUE_);
    }
    if ((uat_has_(values, UAT_KEY_SELECTED_ALTITUDE_MCP_)
            || uat_has_(values, UAT_KEY_SELECTED_ALTITUDE_FMS_)
            || uat_has_(values, UAT_KEY_BAROMETRIC_PRESSURE_SETTING_)
            || uat_has_(values, UAT_KEY_SELECTED_HEADING_) || uat_has_(values, UAT_KEY_AUTOPILOT_)
            || uat_has_(values, UAT_KEY_VNAV_) || uat_has_(values, UAT_KEY_ALTITUDE_HOLD_)
            || uat_has_(values, UAT_KEY_APPROACH_) || uat_has_(values, UAT_KEY_LNAV_))
            && !((((int64_t)out->payload[0] >> 3) != 3)
            || ((((int64_t)out->payload[23] & 31) >> 2) >= 2))) {
        if (uat_has_(values, UAT_KEY_SELECTED_ALTITUDE_MCP_))
                return uat_refuse_(out, "selected_altitude_mcp", UAT_NO_VALUE_);
        if (uat_has_(values, UAT_KEY_SELECTED_ALTITUDE_FMS_))
                return uat_refuse_(out, "selected_altitude_fms", UAT_NO_VALUE_);
        if (uat_has_(values, UAT_KEY_BAROMETRIC_PRESSURE_SETTING_))
                return uat_refuse_(out, "barometric_pressure_setting", UAT_NO_VALUE_);
        if (uat_has_(values, UAT_KEY_SELECTED_HEADING_))
                return uat_refuse_(out, "selected_heading", UAT_NO_VALUE_);
        if (uat_has_(values, UAT_KEY_AUTOPILOT_))
                return uat_refuse_(out, "autopilot", UAT_NO_VALUE_);
        if (uat_has_(values, UAT_KEY_VNAV_)) return uat_refuse_(out, "vnav", UAT_NO_VALUE_);
        if (uat_has_(values, UAT_KEY_ALTITUDE_HOLD_))
                return uat_refuse_(out, "altitude_hold", UAT_NO_VALUE_);
        if (uat_has_(values, UAT_KEY_APPROACH_)) return uat_refuse_(out, "approach", UAT_NO_VALUE_);
        return uat_refuse_(out, "lnav", UAT_NO_VALUE_);
    }
    if (uat_has_(values, UAT_KEY_LATITUDE_) && !uat_has_(values, UAT_KEY_LONGITUDE_))
            return uat_refuse_(out, "longitude",
            "it is missing, and latitude alone is half a position");
    if (uat_has_(values, UAT_KEY_LONGITUDE_) && !uat_has_(values, UAT_KEY_LATITUDE_))
            return uat_refuse_(out, "latitude",
            "it is missing, and longitude alone is half a position");
    return read_len_expected;
}

/** Gives the writer each value of a report that has the same key in ADS-B. */
static inline void give_traffic_report(const uat_traffic_report *report, uat_values_ *values) {
    uat_give_(values, UAT_KEY_ADDRESS_, report->address);
    uat_give_(values, UAT_KEY_NIC_, report->nic);
    uat_give_(values, UAT_KEY_NAC_P_, report->nac_p);
    if (report->has_address_qualifier) {
        uat_give_(values, UAT_KEY_ADDRESS_QUALIFIER_, report->address_qualifier);
    }
    if (report->has_latitude) {
        uat_give_(values, UAT_KEY_LATITUDE_, report->latitude);
    }
    if (report->has_longitude) {
        uat_give_(values, UAT_KEY_LONGITUDE_, report->longitude);
    }
    if (report->has_pressure_altitude) {
        uat_give_(values, UAT_KEY_PRESSURE_ALTITUDE_, report->pressure_altitude);
    }
    uat_give_(values, UAT_KEY_AIRGROUND_STATE_, report->airground_state);
    if (report->has_ground_speed) {
        uat_give_(values, UAT_KEY_GROUND_SPEED_, report->ground_speed);
    }
    if (report->has_true_track) {
        uat_give_(values, UAT_KEY_TRUE_TRACK_, report->true_track);
    }
    if (report->has_magnetic_heading) {
        uat_give_(values, UAT_KEY_MAGNETIC_HEADING_, report->magnetic_heading);
    }
    if (report->has_true_heading) {
        uat_give_(values, UAT_KEY_TRUE_HEADING_, report->true_heading);
    }
    if (report->has_emitter_category) {
        uat_give_(values, UAT_KEY_EMITTER_CATEGORY_, report->emitter_category);
    }
    if (report->has_callsign) {
        uat_give_(values, UAT_KEY_CALLSIGN_, 0);
        values->given[UAT_KEY_CALLSIGN_].text = report->callsign;
    }
    if (report->has_emergency) {
        uat_give_(values, UAT_KEY_EMERGENCY_, report->emergency);
    }
}
