/* Generated from the schemas of uatformat. Do not edit. */

static inline void put_traffic_report(output *out, const uat_traffic_report *record) {
    PUT_KEY(out, address);
    put_hex(out, record->address, 6);
    PUT_KEY(out, extrapolated);
    put_bool(out, record->extrapolated);
    PUT_KEY(out, nic);
    put_int(out, record->nic);
    PUT_KEY(out, nac_p);
    put_int(out, record->nac_p);
    if (record->has_traffic_alert) {
        PUT_KEY(out, traffic_alert);
        put_bool(out, record->traffic_alert);
    }
    if (record->has_address_qualifier) {
        PUT_KEY(out, address_qualifier);
        put_name(out, record->address_qualifier, uat_address_qualifier_name(record->address_qualifier));
    }
    if (record->has_latitude) {
        PUT_KEY(out, latitude);
        put_float(out, record->latitude);
    }
    if (record->has_longitude) {
        PUT_KEY(out, longitude);
        put_float(out, record->longitude);
    }
    if (record->has_pressure_altitude) {
        PUT_KEY(out, pressure_altitude);
        put_int(out, record->pressure_altitude);
    }
    PUT_KEY(out, airground_state);
    put_name(out, record->airground_state, uat_airground_state_name(record->airground_state));
    if (record->has_ground_speed) {
        PUT_KEY(out, ground_speed);
        put_float(out, record->ground_speed);
    }
    if (record->has_vertical_velocity) {
        PUT_KEY(out, vertical_velocity);
        put_int(out, record->vertical_velocity);
    }
    if (record->has_true_track) {
        PUT_KEY(out, true_track);
        put_float(out, record->true_track);
    }
    if (record->has_magnetic_heading) {
        PUT_KEY(out, magnetic_heading);
        put_float(out, record->magnetic_heading);
    }
    if (record->has_true_heading) {
        PUT_KEY(out, true_heading);
        put_float(out, record->true_heading);
    }
    if (record->has_emitter_category) {
        PUT_KEY(out, emitter_category);
        put_name(out, record->emitter_category, uat_emitter_category_name(record->emitter_category));
    }
    if (record->has_callsign) {
        PUT_KEY(out, callsign);
        put_str(out, record->callsign);
    }
    if (record->has_emergency) {
        PUT_KEY(out, emergency);
        put_name(out, record->emergency, uat_emergency_name(record->emergency));
    }
}
