/* Generated from the schemas of uatformat. Do not edit. */

static inline void put_head(output *out, const uat_report *report) {
    const char *kind = uat_packet_kind_name(report->packet_type);
    PUT_KEY(out, type);
    put_name(out, report->packet_type, kind ? kind : "unknown");
    PUT_KEY(out, packet_type); put_int(out, report->packet_type);
    PUT_KEY(out, toa); put_int(out, report->toa);
    PUT_KEY(out, tor); put_int(out, report->tor);
    PUT_KEY(out, payload); put_bytes(out, report->payload, report->len_payload);
}

static inline void put_adsb(output *out, const uat_adsb *record) {
    if (record->has_payload_type) {
        PUT_KEY(out, payload_type);
        put_int(out, record->payload_type);
    }
    PUT_KEY(out, address_qualifier);
    put_name(out, record->address_qualifier, uat_address_qualifier_name(record->address_qualifier));
    PUT_KEY(out, address);
    put_hex(out, record->address, 6);
    if (record->has_latitude) {
        PUT_KEY(out, latitude);
        put_float(out, record->latitude);
    }
    if (record->has_longitude) {
        PUT_KEY(out, longitude);
        put_float(out, record->longitude);
    }
    if (record->has_pressure_altitude && !record->geometric_altitude_first) {
        PUT_KEY(out, pressure_altitude);
        put_int(out, record->pressure_altitude);
    }
    if (record->has_geometric_altitude && record->geometric_altitude_first) {
        PUT_KEY(out, geometric_altitude);
        put_int(out, record->geometric_altitude);
    }
    if (record->has_nic) {
        PUT_KEY(out, nic);
        put_int(out, record->nic);
    }
    if (record->has_airground_state) {
        PUT_KEY(out, airground_state);
        put_name(out, record->airground_state, uat_airground_state_name(record->airground_state));
    }
    if (record->has_north_velocity) {
        PUT_KEY(out, north_velocity);
        put_int(out, record->north_velocity);
    }
    if (record->has_east_velocity) {
        PUT_KEY(out, east_velocity);
        put_int(out, record->east_velocity);
    }
    if (record->has_ground_speed) {
        PUT_KEY(out, ground_speed);
        put_float(out, record->ground_speed);
    }
    if (record->has_true_track) {
        PUT_KEY(out, true_track);
        put_float(out, record->true_track);
    }
    if (record->has_vv_src) {
        PUT_KEY(out, vv_src);
        put_name(out, record->vv_src, uat_vertical_source_name(record->vv_src));
    }
    if (record->has_vertical_velocity_geometric) {
        PUT_KEY(out, vertical_velocity_geometric);
        put_int(out, record->vertical_velocity_geometric);
    }
    if (record->has_vertical_velocity_barometric) {
        PUT_KEY(out, vertical_velocity_barometric);
        put_int(out, record->vertical_velocity_barometric);
    }
    if (record->has_magnetic_heading) {
        PUT_KEY(out, magnetic_heading);
        put_float(out, record->magnetic_heading);
    }
    if (record->has_true_heading) {
        PUT_KEY(out, true_heading);
        put_float(out, record->true_heading);
    }
    if (record->has_aircraft_length) {
        PUT_KEY(out, aircraft_length);
        put_int(out, record->aircraft_length);
    }
    if (record->has_aircraft_width) {
        PUT_KEY(out, aircraft_width);
        put_float(out, record->aircraft_width);
    }
    if (record->has_gps_lateral_offset) {
        PUT_KEY(out, gps_lateral_offset);
        put_int(out, record->gps_lateral_offset);
    }
    if (record->has_gps_position_offset_applied) {
        PUT_KEY(out, gps_position_offset_applied);
        put_bool(out, record->gps_position_offset_applied);
    }
    if (record->has_gps_longitudinal_offset) {
        PUT_KEY(out, gps_longitudinal_offset);
        put_int(out, record->gps_longitudinal_offset);
    }
    if (record->has_utc_coupled) {
        PUT_KEY(out, utc_coupled);
        put_bool(out, record->utc_coupled);
    }
    if (record->has_uplink_feedback) {
        PUT_KEY(out, uplink_feedback);
        put_int(out, record->uplink_feedback);
    }
    if (record->has_tisb_site_id) {
        PUT_KEY(out, tisb_site_id);
        put_int(out, record->tisb_site_id);
    }
    if (record->has_emitter_category) {
        PUT_KEY(out, emitter_category);
        put_name(out, record->emitter_category, uat_emitter_category_name(record->emitter_category));
    }
    if (record->has_callsign) {
        PUT_KEY(out, callsign);
        put_str(out, record->callsign);
    }
    if (record->has_flightplan_id) {
        PUT_KEY(out, flightplan_id);
        put_str(out, record->flightplan_id);
    }
    if (record->has_emergency) {
        PUT_KEY(out, emergency);
        put_name(out, record->emergency, uat_emergency_name(record->emergency));
    }
    if (record->has_mops_version) {
        PUT_KEY(out, mops_version);
        put_int(out, record->mops_version);
    }
    if (record->has_sil) {
        PUT_KEY(out, sil);
        put_int(out, record->sil);
    }
    if (record->has_transmit_mso) {
        PUT_KEY(out, transmit_mso);
        put_int(out, record->transmit_mso);
    }
    if (record->has_sda) {
        PUT_KEY(out, sda);
        put_int(out, record->sda);
    }
    if (record->has_nac_p) {
        PUT_KEY(out, nac_p);
        put_int(out, record->nac_p);
    }
    if (record->has_nac_v) {
        PUT_KEY(out, nac_v);
        put_int(out, record->nac_v);
    }
    if (record->has_nic_baro) {
        PUT_KEY(out, nic_baro);
        put_bool(out, record->nic_baro);
    }
    if (record->has_cdti) {
        PUT_KEY(out, cdti);
        put_bool(out, record->cdti);
    }
    if (record->has_uat_in) {
        PUT_KEY(out, uat_in);
        put_bool(out, record->uat_in);
    }
    if (record->has_es_in) {
        PUT_KEY(out, es_in);
        put_bool(out, record->es_in);
    }
    if (record->has_tcas_operational) {
        PUT_KEY(out, tcas_operational);
        put_bool(out, record->tcas_operational);
    }
    if (record->has_tcas_ra_active) {
        PUT_KEY(out, tcas_ra_active);
        put_bool(out, record->tcas_ra_active);
    }
    if (record->has_ident_active) {
        PUT_KEY(out, ident_active);
        put_bool(out, record->ident_active);
    }
    if (record->has_atc_services) {
        PUT_KEY(out, atc_services);
        put_bool(out, record->atc_services);
    }
    if (record->has_heading_is_magnetic) {
        PUT_KEY(out, heading_is_magnetic);
        put_bool(out, record->heading_is_magnetic);
    }
    if (record->has_sil_supplement) {
        PUT_KEY(out, sil_supplement);
        put_name(out, record->sil_supplement, uat_sil_basis_name(record->sil_supplement));
    }
    if (record->has_gva) {
        PUT_KEY(out, gva);
        put_int(out, record->gva);
    }
    if (record->has_single_antenna) {
        PUT_KEY(out, single_antenna);
        put_bool(out, record->single_antenna);
    }
    if (record->has_nic_supplement) {
        PUT_KEY(out, nic_supplement);
        put_bool(out, record->nic_supplement);
    }
    if (record->has_selected_altitude_mcp) {
        PUT_KEY(out, selected_altitude_mcp);
        put_int(out, record->selected_altitude_mcp);
    }
    if (record->has_selected_altitude_fms) {
        PUT_KEY(out, selected_altitude_fms);
        put_int(out, record->selected_altitude_fms);
    }
    if (record->has_barometric_pressure_setting) {
        PUT_KEY(out, barometric_pressure_setting);
        put_float(out, record->barometric_pressure_setting);
    }
    if (record->has_selected_heading) {
        PUT_KEY(out, selected_heading);
        put_float(out, record->selected_heading);
    }
    if (record->has_autopilot) {
        PUT_KEY(out, autopilot);
        put_bool(out, record->autopilot);
    }
    if (record->has_vnav) {
        PUT_KEY(out, vnav);
        put_bool(out, record->vnav);
    }
    if (record->has_altitude_hold) {
        PUT_KEY(out, altitude_hold);
        put_bool(out, record->altitude_hold);
    }
    if (record->has_approach) {
        PUT_KEY(out, approach);
        put_bool(out, record->approach);
    }
    if (record->has_lnav) {
        PUT_KEY(out, lnav);
        put_bool(out, record->lnav);
    }
    if (record->has_pressure_altitude && record->geometric_altitude_first) {
        PUT_KEY(out, pressure_altitude);
        put_int(out, record->pressure_altitude);
    }
    if (record->has_geometric_altitude && !record->geometric_altitude_first) {
        PUT_KEY(out, geometric_altitude);
        put_int(out, record->geometric_altitude);
    }
    if (record->has_target_horizontal_source) {
        PUT_KEY(out, target_horizontal_source);
        put_name(out, record->target_horizontal_source, uat_target_source_name(record->target_horizontal_source));
    }
    if (record->has_target_horizontal_mode) {
        PUT_KEY(out, target_horizontal_mode);
        put_name(out, record->target_horizontal_mode, uat_target_mode_name(record->target_horizontal_mode));
    }
    if (record->has_target_heading) {
        PUT_KEY(out, target_heading);
        put_float(out, record->target_heading);
    }
    if (record->has_target_track) {
        PUT_KEY(out, target_track);
        put_float(out, record->target_track);
    }
    if (record->has_target_altitude_type) {
        PUT_KEY(out, target_altitude_type);
        put_name(out, record->target_altitude_type, uat_altitude_type_name(record->target_altitude_type));
    }
    if (record->has_target_vertical_source) {
        PUT_KEY(out, target_vertical_source);
        put_name(out, record->target_vertical_source, uat_target_source_name(record->target_vertical_source));
    }
    if (record->has_target_vertical_mode) {
        PUT_KEY(out, target_vertical_mode);
        put_name(out, record->target_vertical_mode, uat_target_mode_name(record->target_vertical_mode));
    }
    if (record->has_target_altitude_capability) {
        PUT_KEY(out, target_altitude_capability);
        put_name(out, record->target_altitude_capability, uat_altitude_capability_name(record->target_altitude_capability));
    }
    if (record->has_target_altitude) {
        PUT_KEY(out, target_altitude);
        put_int(out, record->target_altitude);
    }
}

static inline void put_uplink_header(output *out, const uat_uplink_header *record) {
    PUT_KEY(out, latitude);
    put_float(out, record->latitude);
    PUT_KEY(out, longitude);
    put_float(out, record->longitude);
    PUT_KEY(out, position_valid);
    put_bool(out, record->position_valid);
    PUT_KEY(out, utc_coupled);
    put_bool(out, record->utc_coupled);
    PUT_KEY(out, app_data_valid);
    put_bool(out, record->app_data_valid);
    PUT_KEY(out, slot_id);
    put_int(out, record->slot_id);
    PUT_KEY(out, tisb_site_id);
    put_int(out, record->tisb_site_id);
}

static inline void put_fields(output *out, const uat_report *report) {
    uat_adsb adsb;
    if (uat_read_adsb(report, &adsb)) put_adsb(out, &adsb);
    uat_uplink_header uplink_header;
    if (uat_read_uplink_header(report, &uplink_header)) put_uplink_header(out, &uplink_header);
}
