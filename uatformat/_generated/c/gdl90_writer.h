/* Generated from the schemas of uatformat. Do not edit. */

static const uat_wrap_ UAT_WRAP_4_[] = {{179.99998927116394, 180.00000000000003, -180.0}};
static const uat_scale_ UAT_SCALE_5_[] = {{0.0, 2.1457672119140625e-05, 0, 0x7FFFFF}};
static const uat_scale_ UAT_SCALE_6_[] = {{-180.0, 2.1457672119140625e-05, 0x800000, 0xFFFFFF}};
static const uat_scale_ UAT_SCALE_7_[] = {{-1000.0, 25.0, 0, 4094}};
static const uat_scale_ UAT_SCALE_8_[] = {{0.0, 1.0, 0, 4094}};
static const uat_scale_ UAT_SCALE_9_[] = {{0.0, 64.0, 0, 2047}};
static const uat_scale_ UAT_SCALE_10_[] = {{-131008.0, 64.0, 2049, 4095}};
static const uat_wrap_ UAT_WRAP_11_[] = {{359.296875, 360.0, 0.0}};
static const uat_scale_ UAT_SCALE_12_[] = {{0.0, 1.40625, 0, 255}};

static inline void uat_write_traffic_report_(uat_bitwriter_ *out, uat_fields_ *record) {
    int32_t raw_latitude = 0;
    int32_t raw_longitude = 0;
    int32_t raw_altitude = 0;
    int32_t raw_speed = 0;
    int32_t raw_climb = 0;
    int32_t raw_angle = 0;
    int32_t alert_status = uat_fitting_(record, KEY_traffic_alert,
            uat_has_(record, KEY_traffic_alert) ? uat_whole_(record, KEY_traffic_alert) : 0, 4);
    uat_bits_(out, alert_status, 4);
    int32_t address_type = uat_has_(record, KEY_address_qualifier) ? uat_named_(record,
            KEY_address_qualifier, uat_address_qualifier_name, 16) : 0;
    uat_bits_(out, address_type, 4);
    int32_t address = uat_has_(record, KEY_address) ? uat_in_hex_(record, KEY_address, 0x1000000)
            : 0;
    uat_bits_(out, address, 24);
    if (uat_has_(record, KEY_latitude)) {
        double value = uat_number_(record, KEY_latitude, true);
        value = uat_wrapped_(value, UAT_WRAP_4_);
        value = (value < -180.0) ? -180.0 : (value > 179.99997854232788) ? 179.99997854232788
                : value;
        raw_latitude = uat_code_(value, UAT_SCALE_5_);
        if (raw_latitude < 0) {
            raw_latitude = uat_code_(value, UAT_SCALE_6_);
            if (raw_latitude < 0) {
                uat_refuse_range_(record, KEY_latitude, "-180 to 180 degrees");
            }
        }
    } else {
        raw_latitude = 0;
    }
    uat_bits_(out, raw_latitude, 24);
    if (uat_has_(record, KEY_longitude)) {
        double value = uat_number_(record, KEY_longitude, true);
        value = uat_wrapped_(value, UAT_WRAP_4_);
        value = (value < -180.0) ? -180.0 : (value > 179.99997854232788) ? 179.99997854232788
                : value;
        raw_longitude = uat_code_(value, UAT_SCALE_5_);
        if (raw_longitude < 0) {
            raw_longitude = uat_code_(value, UAT_SCALE_6_);
            if (raw_longitude < 0) {
                uat_refuse_range_(record, KEY_longitude, "-180 to 180 degrees");
            }
        }
    } else {
        raw_longitude = 0;
    }
    uat_bits_(out, raw_longitude, 24);
    if (uat_has_(record, KEY_pressure_altitude)) {
        double value = uat_number_(record, KEY_pressure_altitude, true);
        value = (value < -1000.0) ? -1000.0 : (value > 101350.0) ? 101350.0 : value;
        raw_altitude = uat_code_(value, UAT_SCALE_7_);
        if (raw_altitude < 0) {
            uat_refuse_range_(record, KEY_pressure_altitude, "-1000 to 101350 ft");
        }
    } else {
        raw_altitude = 4095;
    }
    uat_bits_(out, raw_altitude, 12);
    bool is_airborne = !uat_has_(record, KEY_on_ground);
    uat_bits_(out, is_airborne, 1);
    bool extrapolated = uat_has_(record, KEY_extrapolated) ? uat_below_(record, KEY_extrapolated, 2)
            : 0;
    uat_bits_(out, extrapolated, 1);
    int32_t angle_kind = uat_has_(record, KEY_true_track) ? 1
            : uat_has_(record, KEY_magnetic_heading) ? 2 : uat_has_(record, KEY_true_heading) ? 3
            : 0;
    uat_bits_(out, angle_kind, 2);
    int32_t nic = uat_has_(record, KEY_nic) ? uat_below_(record, KEY_nic, 16) : 0;
    uat_bits_(out, nic, 4);
    int32_t nac_p = uat_has_(record, KEY_nac_p) ? uat_below_(record, KEY_nac_p, 16) : 0;
    uat_bits_(out, nac_p, 4);
    if (uat_has_(record, KEY_ground_speed)) {
        double value = uat_number_(record, KEY_ground_speed, true);
        value = (value < 0.0) ? 0.0 : (value > 4094.0) ? 4094.0 : value;
        raw_speed = uat_code_(value, UAT_SCALE_8_);
        if (raw_speed < 0) {
            uat_refuse_range_(record, KEY_ground_speed, "0 to 4094 kt");
        }
    } else {
        raw_speed = 4095;
    }
    uat_bits_(out, raw_speed, 12);
    if (uat_has_(record, KEY_vertical_velocity)) {
        double value = uat_number_(record, KEY_vertical_velocity, true);
        value = (value < -131008.0) ? -131008.0 : (value > 131008.0) ? 131008.0 : value;
        raw_climb = uat_code_(value, UAT_SCALE_9_);
        if (raw_climb < 0) {
            raw_climb = uat_code_(value, UAT_SCALE_10_);
            if (raw_climb < 0) {
                uat_refuse_range_(record, KEY_vertical_velocity, "-131008 to 131008 ft/min");
            }
        }
    } else {
        raw_climb = 2048;
    }
    uat_bits_(out, raw_climb, 12);
    if (uat_has_(record, KEY_true_track)) {
        double value = uat_number_(record, KEY_true_track, true);
        value = uat_wrapped_(value, UAT_WRAP_11_);
        value = (value < 0.0) ? 0.0 : (value > 358.59375) ? 358.59375 : value;
        raw_angle = uat_code_(value, UAT_SCALE_12_);
        if (raw_angle < 0) {
            uat_refuse_range_(record, KEY_true_track, "0 to 358.594 degrees");
        }
    } else if (uat_has_(record, KEY_magnetic_heading)) {
        double value = uat_number_(record, KEY_magnetic_heading, true);
        value = uat_wrapped_(value, UAT_WRAP_11_);
        value = (value < 0.0) ? 0.0 : (value > 358.59375) ? 358.59375 : value;
        raw_angle = uat_code_(value, UAT_SCALE_12_);
        if (raw_angle < 0) {
            uat_refuse_range_(record, KEY_magnetic_heading, "0 to 358.594 degrees");
        }
    } else if (uat_has_(record, KEY_true_heading)) {
        double value = uat_number_(record, KEY_true_heading, true);
        value = uat_wrapped_(value, UAT_WRAP_11_);
        value = (value < 0.0) ? 0.0 : (value > 358.59375) ? 358.59375 : value;
        raw_angle = uat_code_(value, UAT_SCALE_12_);
        if (raw_angle < 0) {
            uat_refuse_range_(record, KEY_true_heading, "0 to 358.594 degrees");
        }
    } else {
        raw_angle = 0;
    }
    uat_bits_(out, raw_angle, 8);
    int32_t category_code = uat_has_(record, KEY_emitter_category) ? uat_named_(record,
            KEY_emitter_category, uat_emitter_category_name, 256) : 0;
    uat_bits_(out, category_code, 8);
    uat_bytes raw_callsign = uat_ascii_word_(record, KEY_callsign, 8);
    uat_data_(out, raw_callsign);
    int32_t emergency_code = uat_has_(record, KEY_emergency) ? uat_named_(record, KEY_emergency,
            uat_emergency_name, 16) : 0;
    uat_bits_(out, emergency_code, 4);
    int32_t reserved = 0;
    uat_bits_(out, reserved, 4);
}
