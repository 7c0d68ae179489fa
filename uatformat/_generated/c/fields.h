/* Generated from the schemas of uatformat. Do not edit. */

static void put_head(output *out, const uat_report *report) {
    const char *kind = uat_packet_kind_name(report->packet_type);
    PUT_KEY(out, type);
    put_name(out, report->packet_type, kind ? kind : "unknown");
    PUT_KEY(out, packet_type);
    put_int(out, report->packet_type);
    PUT_KEY(out, toa);
    put_int(out, report->toa);
    PUT_KEY(out, tor);
    put_int(out, report->tor);
    PUT_KEY(out, payload);
    put_bytes(out, report->payload, report->len_payload);
}

static void put_fields(output *out, const uat_report *report) {
    uat_adsb adsb;
    uat_uplink_header uplink_header;
    if (uat_read_adsb(report, &adsb)) {
        PUT_KEY(out, payload_type);
        put_int(out, adsb.payload_type);
        PUT_KEY(out, address_qualifier);
        put_name(out, adsb.address_qualifier, uat_address_qualifier_name(adsb.address_qualifier));
        PUT_KEY(out, address);
        put_hex(out, adsb.address, 6);
        if (adsb.has_latitude) {
            PUT_KEY(out, latitude);
            put_float(out, adsb.latitude);
        }
        if (adsb.has_longitude) {
            PUT_KEY(out, longitude);
            put_float(out, adsb.longitude);
        }
        if (adsb.has_pressure_altitude && !adsb.geometric_altitude_first) {
            PUT_KEY(out, pressure_altitude);
            put_int(out, adsb.pressure_altitude);
        }
        if (adsb.has_geometric_altitude && adsb.geometric_altitude_first) {
            PUT_KEY(out, geometric_altitude);
            put_int(out, adsb.geometric_altitude);
        }
        if (adsb.has_nic) {
            PUT_KEY(out, nic);
            put_int(out, adsb.nic);
        }
        if (adsb.has_airground_state) {
            PUT_KEY(out, airground_state);
            put_name(out, adsb.airground_state, uat_airground_state_name(adsb.airground_state));
        }
        if (adsb.has_north_velocity) {
            PUT_KEY(out, north_velocity);
            put_int(out, adsb.north_velocity);
        }
        if (adsb.has_east_velocity) {
            PUT_KEY(out, east_velocity);
            put_int(out, adsb.east_velocity);
        }
        if (adsb.has_ground_speed) {
            PUT_KEY(out, ground_speed);
            put_float(out, adsb.ground_speed);
        }
        if (adsb.has_true_track) {
            PUT_KEY(out, true_track);
            put_float(out, adsb.true_track);
        }
        if (adsb.has_vv_src) {
            PUT_KEY(out, vv_src);
            put_name(out, adsb.vv_src, uat_vertical_source_name(adsb.vv_src));
        }
        if (adsb.has_vertical_velocity_geometric) {
            PUT_KEY(out, vertical_velocity_geometric);
            put_int(out, adsb.vertical_velocity_geometric);
        }
        if (adsb.has_vertical_velocity_barometric) {
            PUT_KEY(out, vertical_velocity_barometric);
            put_int(out, adsb.vertical_velocity_barometric);
        }
        if (adsb.has_magnetic_heading) {
            PUT_KEY(out, magnetic_heading);
            put_float(out, adsb.magnetic_heading);
        }
        if (adsb.has_true_heading) {
            PUT_KEY(out, true_heading);
            put_float(out, adsb.true_heading);
        }
        if (adsb.has_aircraft_length) {
            PUT_KEY(out, aircraft_length);
            put_int(out, adsb.aircraft_length);
        }
        if (adsb.has_aircraft_width) {
            PUT_KEY(out, aircraft_width);
            put_float(out, adsb.aircraft_width);
        }
        if (adsb.has_gps_lateral_offset) {
            PUT_KEY(out, gps_lateral_offset);
            put_int(out, adsb.gps_lateral_offset);
        }
        if (adsb.has_gps_position_offset_applied) {
            PUT_KEY(out, gps_position_offset_applied);
            put_bool(out, adsb.gps_position_offset_applied);
        }
        if (adsb.has_gps_longitudinal_offset) {
            PUT_KEY(out, gps_longitudinal_offset);
            put_int(out, adsb.gps_longitudinal_offset);
        }
        if (adsb.has_utc_coupled) {
            PUT_KEY(out, utc_coupled);
            put_bool(out, adsb.utc_coupled);
        }
        if (adsb.has_uplink_feedback) {
            PUT_KEY(out, uplink_feedback);
            put_int(out, adsb.uplink_feedback);
        }
        if (adsb.has_tisb_site_id) {
            PUT_KEY(out, tisb_site_id);
            put_int(out, adsb.tisb_site_id);
        }
        if (adsb.has_emitter_category) {
            PUT_KEY(out, emitter_category);
            put_name(out, adsb.emitter_category, uat_emitter_category_name(adsb.emitter_category));
        }
        if (adsb.has_callsign) {
            PUT_KEY(out, callsign);
            put_str(out, adsb.callsign);
        }
        if (adsb.has_flightplan_id) {
            PUT_KEY(out, flightplan_id);
            put_str(out, adsb.flightplan_id);
        }
        if (adsb.has_emergency) {
            PUT_KEY(out, emergency);
            put_name(out, adsb.emergency, uat_emergency_name(adsb.emergency));
        }
        if (adsb.has_mops_version) {
            PUT_KEY(out, mops_version);
            put_int(out, adsb.mops_version);
        }
        if (adsb.has_sil) {
            PUT_KEY(out, sil);
            put_int(out, adsb.sil);
        }
        if (adsb.has_transmit_mso) {
            PUT_KEY(out, transmit_mso);
            put_int(out, adsb.transmit_mso);
        }
        if (adsb.has_sda) {
            PUT_KEY(out, sda);
            put_int(out, adsb.sda);
        }
        if (adsb.has_nac_p) {
            PUT_KEY(out, nac_p);
            put_int(out, adsb.nac_p);
        }
        if (adsb.has_nac_v) {
            PUT_KEY(out, nac_v);
            put_int(out, adsb.nac_v);
        }
        if (adsb.has_nic_baro) {
            PUT_KEY(out, nic_baro);
            put_bool(out, adsb.nic_baro);
        }
        if (adsb.has_cdti) {
            PUT_KEY(out, cdti);
            put_bool(out, adsb.cdti);
        }
        if (adsb.has_uat_in) {
            PUT_KEY(out, uat_in);
            put_bool(out, adsb.uat_in);
        }
        if (adsb.has_es_in) {
            PUT_KEY(out, es_in);
            put_bool(out, adsb.es_in);
        }
        if (adsb.has_tcas_operational) {
            PUT_KEY(out, tcas_operational);
            put_bool(out, adsb.tcas_operational);
        }
        if (adsb.has_tcas_ra_active) {
            PUT_KEY(out, tcas_ra_active);
            put_bool(out, adsb.tcas_ra_active);
        }
        if (adsb.has_ident_active) {
            PUT_KEY(out, ident_active);
            put_bool(out, adsb.ident_active);
        }
        if (adsb.has_atc_services) {
            PUT_KEY(out, atc_services);
            put_bool(out, adsb.atc_services);
        }
        if (adsb.has_heading_is_magnetic) {
            PUT_KEY(out, heading_is_magnetic);
            put_bool(out, adsb.heading_is_magnetic);
        }
        if (adsb.has_sil_supplement) {
            PUT_KEY(out, sil_supplement);
            put_name(out, adsb.sil_supplement, uat_sil_basis_name(adsb.sil_supplement));
        }
        if (adsb.has_gva) {
            PUT_KEY(out, gva);
            put_int(out, adsb.gva);
        }
        if (adsb.has_single_antenna) {
            PUT_KEY(out, single_antenna);
            put_bool(out, adsb.single_antenna);
        }
        if (adsb.has_nic_supplement) {
            PUT_KEY(out, nic_supplement);
            put_bool(out, adsb.nic_supplement);
        }
        if (adsb.has_selected_altitude_mcp) {
            PUT_KEY(out, selected_altitude_mcp);
            put_int(out, adsb.selected_altitude_mcp);
        }
        if (adsb.has_selected_altitude_fms) {
            PUT_KEY(out, selected_altitude_fms);
            put_int(out, adsb.selected_altitude_fms);
        }
        if (adsb.has_barometric_pressure_setting) {
            PUT_KEY(out, barometric_pressure_setting);
            put_float(out, adsb.barometric_pressure_setting);
        }
        if (adsb.has_selected_heading) {
            PUT_KEY(out, selected_heading);
            put_float(out, adsb.selected_heading);
        }
        if (adsb.has_autopilot) {
            PUT_KEY(out, autopilot);
            put_bool(out, adsb.autopilot);
        }
        if (adsb.has_vnav) {
            PUT_KEY(out, vnav);
            put_bool(out, adsb.vnav);
        }
        if (adsb.has_altitude_hold) {
            PUT_KEY(out, altitude_hold);
            put_bool(out, adsb.altitude_hold);
        }
        if (adsb.has_approach) {
            PUT_KEY(out, approach);
            put_bool(out, adsb.approach);
        }
        if (adsb.has_lnav) {
            PUT_KEY(out, lnav);
            put_bool(out, adsb.lnav);
        }
        if (adsb.has_pressure_altitude && adsb.geometric_altitude_first) {
            PUT_KEY(out, pressure_altitude);
            put_int(out, adsb.pressure_altitude);
        }
        if (adsb.has_geometric_altitude && !adsb.geometric_altitude_first) {
            PUT_KEY(out, geometric_altitude);
            put_int(out, adsb.geometric_altitude);
        }
        if (adsb.has_target_horizontal_source) {
            PUT_KEY(out, target_horizontal_source);
            put_name(out, adsb.target_horizontal_source, uat_target_source_name(adsb.target_horizontal_source));
        }
        if (adsb.has_target_horizontal_mode) {
            PUT_KEY(out, target_horizontal_mode);
            put_name(out, adsb.target_horizontal_mode, uat_target_mode_name(adsb.target_horizontal_mode));
        }
        if (adsb.has_target_heading) {
            PUT_KEY(out, target_heading);
            put_float(out, adsb.target_heading);
        }
        if (adsb.has_target_track) {
            PUT_KEY(out, target_track);
            put_float(out, adsb.target_track);
        }
        if (adsb.has_target_altitude_type) {
            PUT_KEY(out, target_altitude_type);
            put_name(out, adsb.target_altitude_type, uat_altitude_type_name(adsb.target_altitude_type));
        }
        if (adsb.has_target_vertical_source) {
            PUT_KEY(out, target_vertical_source);
            put_name(out, adsb.target_vertical_source, uat_target_source_name(adsb.target_vertical_source));
        }
        if (adsb.has_target_vertical_mode) {
            PUT_KEY(out, target_vertical_mode);
            put_name(out, adsb.target_vertical_mode, uat_target_mode_name(adsb.target_vertical_mode));
        }
        if (adsb.has_target_altitude_capability) {
            PUT_KEY(out, target_altitude_capability);
            put_name(out, adsb.target_altitude_capability, uat_altitude_capability_name(adsb.target_altitude_capability));
        }
        if (adsb.has_target_altitude) {
            PUT_KEY(out, target_altitude);
            put_int(out, adsb.target_altitude);
        }
    }
    if (uat_read_uplink_header(report, &uplink_header)) {
        PUT_KEY(out, latitude);
        put_float(out, uplink_header.latitude);
        PUT_KEY(out, longitude);
        put_float(out, uplink_header.longitude);
        PUT_KEY(out, position_valid);
        put_bool(out, uplink_header.position_valid);
        PUT_KEY(out, utc_coupled);
        put_bool(out, uplink_header.utc_coupled);
        PUT_KEY(out, app_data_valid);
        put_bool(out, uplink_header.app_data_valid);
        PUT_KEY(out, slot_id);
        put_int(out, uplink_header.slot_id);
        PUT_KEY(out, tisb_site_id);
        put_int(out, uplink_header.tisb_site_id);
    }
}
