# Generated from the schemas of uatformat. Do not edit.
"""Reads many payloads at once. `byte[n]` is byte n of each."""

import numpy as np

from uatformat._runtime.column_buffers import (
    Array,
    ColumnBuffers,
    ColumnReader,
    Types,
    choose,
    in_hex,
    speed_of,
    track_of,
)

TYPES: Types = {
    "type": [
        {0: "status", 1: "traffic", 2: "ownship", 3: "uplink", 4: "uplink_header"}.get(n, "unknown")
        for n in range(256)
    ],
    "packet_type": "int16",
    "toa": "int16",
    "tor": "int32",
    "payload": "object",
    "received_at": "float64",
    "rssi": "float64",
    "rs_errors": "int32",
    "payload_type": "int16",
    "address_qualifier": [
        "adsb_icao",
        "adsb_other",
        "tisb_icao",
        "tisb_trackfile",
        "vehicle",
        "fixed_beacon",
        "adsr_other",
        "reserved",
    ],
    "address": "U6",
    "latitude": "float64",
    "longitude": "float64",
    "pressure_altitude": "int32",
    "geometric_altitude": "int32",
    "nic": "int16",
    "airground_state": ["airborne", "supersonic", "ground", "reserved"],
    "north_velocity": "int32",
    "east_velocity": "int32",
    "ground_speed": "float64",
    "true_track": "float64",
    "vv_src": ["geometric", "barometric"],
    "vertical_velocity_geometric": "int32",
    "vertical_velocity_barometric": "int32",
    "magnetic_heading": "float64",
    "true_heading": "float64",
    "aircraft_length": "int32",
    "aircraft_width": "float64",
    "gps_lateral_offset": "int32",
    "gps_position_offset_applied": "bool",
    "gps_longitudinal_offset": "int32",
    "utc_coupled": "bool",
    "uplink_feedback": "int16",
    "tisb_site_id": "int16",
    "emitter_category": [
        {
            0: "no_information",
            1: "light",
            2: "small",
            3: "large",
            4: "high_vortex_large",
            5: "heavy",
            6: "highly_maneuverable",
            7: "rotorcraft",
            9: "glider",
            10: "lighter_than_air",
            11: "parachutist",
            12: "ultralight",
            14: "uav",
            15: "space_vehicle",
            17: "emergency_vehicle",
            18: "service_vehicle",
            19: "point_obstacle",
            20: "cluster_obstacle",
            21: "line_obstacle",
        }.get(n, str(n))
        for n in range(40)
    ],
    "callsign": "U8",
    "flightplan_id": "U8",
    "emergency": [
        "none",
        "general",
        "medical",
        "minfuel",
        "nordo",
        "unlawful",
        "downed",
        "reserved",
    ],
    "mops_version": "int16",
    "sil": "int16",
    "transmit_mso": "int16",
    "sda": "int16",
    "nac_p": "int16",
    "nac_v": "int16",
    "nic_baro": "bool",
    "cdti": "bool",
    "uat_in": "bool",
    "es_in": "bool",
    "tcas_operational": "bool",
    "tcas_ra_active": "bool",
    "ident_active": "bool",
    "atc_services": "bool",
    "heading_is_magnetic": "bool",
    "sil_supplement": ["per_hour", "per_sample"],
    "gva": "int16",
    "single_antenna": "bool",
    "nic_supplement": "bool",
    "selected_altitude_mcp": "int32",
    "selected_altitude_fms": "int32",
    "barometric_pressure_setting": "float64",
    "selected_heading": "float64",
    "autopilot": "bool",
    "vnav": "bool",
    "altitude_hold": "bool",
    "approach": "bool",
    "lnav": "bool",
    "position_valid": "bool",
    "app_data_valid": "bool",
    "slot_id": "int16",
    "rebuilt": "bool",
    "vertical_velocity": "int32",
    "traffic_alert": "bool",
    "extrapolated": "bool",
    "target_horizontal_source": ["no_target", "control_panel", "holding", "fms"],
    "target_horizontal_mode": ["not_known", "acquiring", "holding", "reserved"],
    "target_heading": "float64",
    "target_track": "float64",
    "target_altitude_type": ["flight_level", "baro_corrected"],
    "target_vertical_source": ["no_target", "control_panel", "holding", "fms"],
    "target_vertical_mode": ["not_known", "acquiring", "holding", "reserved"],
    "target_altitude_capability": ["not_known", "hold_or_panel", "hold_panel_or_fms", "hold_only"],
    "target_altitude": "int32",
    "msl_altitude": "int32",
}
READ_COLUMNS_KEYS = [
    key for key in TYPES if key not in ["app_data_valid", "position_valid", "slot_id"]
]
LONGEST_LAYOUT = 34
WIDTHS = np.array(
    (23.0, 28.5, 34.0, 33.0, 38.0, 39.5, 45.0, 45.0, 52.0, 59.5, 67.0, 72.5, 80.0, 80.0, 90.0)
)
ALPHABET = np.frombuffer(b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??", np.uint8)


def read_envelope(byte: Array, lengths: Array, rows_0: Array, buffers: ColumnBuffers) -> None:
    packet_type = byte[0]
    buffers.put("packet_type", rows_0, packet_type)
    buffers.put("type", rows_0, packet_type)
    buffers.put("toa", rows_0, byte[1])
    buffers.put("tor", rows_0, byte[2] << 16 | byte[3] << 8 | byte[4])


def read_adsb(byte: Array, lengths: Array, rows_0: Array, buffers: ColumnBuffers) -> None:
    size = lengths
    payload_type = byte[0] >> 3
    buffers.put("payload_type", rows_0, payload_type)
    address_qualifier = byte[0] & 0x07
    buffers.put("address_qualifier", rows_0, address_qualifier)
    buffers.put("address", rows_0, in_hex(byte[1] << 16 | byte[2] << 8 | byte[3], 6))
    if (rows_1 := rows_0 & (payload_type <= 10)).any():
        raw_latitude = byte[4] << 15 | byte[5] << 7 | byte[6] >> 1
        raw_longitude = (byte[6] & 0x01) << 23 | byte[7] << 15 | byte[8] << 7 | byte[9] >> 1
        nic = byte[11] & 0x0F
        if (rows_2 := rows_1 & ((raw_latitude != 0) | (raw_longitude != 0) | (nic != 0))).any():
            buffers.put(
                "latitude",
                rows_2,
                (raw_latitude - choose(raw_latitude > 0x400000, 0x800000, 0)) * 360.0 / 16777216.0,
            )
            buffers.put(
                "longitude",
                rows_2,
                (raw_longitude - choose(raw_longitude > 0x800000, 0x1000000, 0))
                * 360.0
                / 16777216.0,
            )
        raw_altitude = byte[10] << 4 | byte[11] >> 4
        if (rows_2 := rows_1 & (raw_altitude != 0)).any():
            is_geometric = byte[9] & 0x01 != 0
            if (rows_3 := rows_2 & ~is_geometric).any():
                buffers.put("pressure_altitude", rows_3, (raw_altitude - 1) * 25 - 1000)
            if (rows_3 := rows_2 & ~(~is_geometric)).any():
                buffers.put("geometric_altitude", rows_3, (raw_altitude - 1) * 25 - 1000)
        buffers.put("nic", rows_1, nic)
        airground_state = byte[12] >> 6
        buffers.put("airground_state", rows_1, airground_state)
        is_supersonic = airground_state == 1
        if (rows_2 := rows_1 & ((airground_state == 0) | is_supersonic)).any():
            raw_north_velocity = (byte[12] & 0x0F) << 6 | byte[13] >> 2
            if (rows_3 := rows_2 & (raw_north_velocity != 0)).any():
                north_velocity = (
                    (raw_north_velocity - 1)
                    * choose(is_supersonic, 4, 1)
                    * choose(byte[12] & 0x10 != 0, -1, 1)
                )
                buffers.put("north_velocity", rows_3, north_velocity)
            raw_east_velocity = (byte[13] & 0x01) << 9 | byte[14] << 1 | byte[15] >> 7
            if (rows_3 := rows_2 & (raw_east_velocity != 0)).any():
                east_velocity = (
                    (raw_east_velocity - 1)
                    * choose(is_supersonic, 4, 1)
                    * choose(byte[13] & 0x02 != 0, -1, 1)
                )
                buffers.put("east_velocity", rows_3, east_velocity)
            if (rows_3 := rows_2 & (raw_north_velocity != 0) & (raw_east_velocity != 0)).any():
                buffers.put("ground_speed", rows_3, speed_of(north_velocity, east_velocity))
                buffers.put("true_track", rows_3, track_of(north_velocity, east_velocity))
            vv_src = (byte[15] & 0x7F) >> 6
            buffers.put("vv_src", rows_2, vv_src)
            raw_vertical_velocity = (byte[15] & 0x1F) << 4 | byte[16] >> 4
            if (rows_3 := rows_2 & (raw_vertical_velocity != 0)).any():
                if (rows_4 := rows_3 & (vv_src == 0)).any():
                    buffers.put(
                        "vertical_velocity_geometric",
                        rows_4,
                        (raw_vertical_velocity - 1) * 64 * choose(byte[15] & 0x20 != 0, -1, 1),
                    )
                if (rows_4 := rows_3 & (vv_src == 1)).any():
                    buffers.put(
                        "vertical_velocity_barometric",
                        rows_4,
                        (raw_vertical_velocity - 1) * 64 * choose(byte[15] & 0x20 != 0, -1, 1),
                    )
        if (rows_2 := rows_1 & (airground_state == 2)).any():
            raw_ground_speed = (byte[12] & 0x0F) << 6 | byte[13] >> 2
            if (rows_3 := rows_2 & (raw_ground_speed != 0)).any():
                buffers.put("ground_speed", rows_3, raw_ground_speed - 1.0)
            angle_kind = byte[13] & 0x03
            if (rows_3 := rows_2 & (angle_kind == 1)).any():
                buffers.put("true_track", rows_3, (byte[14] << 1 | byte[15] >> 7) * 360.0 / 512.0)
            if (rows_3 := rows_2 & (angle_kind == 2)).any():
                buffers.put(
                    "magnetic_heading", rows_3, (byte[14] << 1 | byte[15] >> 7) * 360.0 / 512.0
                )
            if (rows_3 := rows_2 & (angle_kind == 3)).any():
                buffers.put("true_heading", rows_3, (byte[14] << 1 | byte[15] >> 7) * 360.0 / 512.0)
            size_code = (byte[15] & 0x7F) >> 3
            if (rows_3 := rows_2 & (size_code != 0)).any():
                buffers.put("aircraft_length", rows_3, 15 + 10 * (size_code // 2))
                buffers.put("aircraft_width", rows_3, WIDTHS.take(size_code - 1, mode="clip"))
            is_longitudinal = byte[15] & 0x02 != 0
            if (rows_3 := rows_2 & ~is_longitudinal).any():
                raw_lateral_offset = (byte[15] & 0x01) << 2 | byte[16] >> 6
                if (rows_4 := rows_3 & (raw_lateral_offset != 0)).any():
                    buffers.put(
                        "gps_lateral_offset",
                        rows_4,
                        choose(
                            raw_lateral_offset < 4,
                            raw_lateral_offset * -2,
                            (raw_lateral_offset - 4) * 2,
                        ),
                    )
            if (rows_3 := rows_2 & ~(~is_longitudinal)).any():
                raw_longitudinal_offset = (byte[15] & 0x01) << 4 | byte[16] >> 4
                if (rows_4 := rows_3 & (raw_longitudinal_offset != 0)).any():
                    buffers.put("gps_position_offset_applied", rows_4, raw_longitudinal_offset == 1)
                if (rows_4 := rows_3 & (raw_longitudinal_offset > 1)).any():
                    buffers.put(
                        "gps_longitudinal_offset", rows_4, (raw_longitudinal_offset - 1) * 2
                    )
        if (
            rows_2 := rows_1
            & (
                (address_qualifier == 0)
                | (address_qualifier == 1)
                | (address_qualifier == 4)
                | (address_qualifier == 5)
            )
        ).any():
            buffers.put("utc_coupled", rows_2, byte[16] & 0x08 != 0)
            buffers.put("uplink_feedback", rows_2, byte[16] & 0x07)
        if (
            rows_2 := rows_1
            & ((address_qualifier == 2) | (address_qualifier == 3) | (address_qualifier == 6))
        ).any():
            buffers.put("tisb_site_id", rows_2, byte[16] & 0x0F)
    if (rows_1 := rows_0 & (size >= 34)).any():
        if (rows_2 := rows_1 & ((payload_type == 1) | (payload_type == 3))).any():
            word_1 = byte[17] << 8 | byte[18]
            buffers.put("emitter_category", rows_2, word_1 // 1600 % 40)
            word_3 = byte[21] << 8 | byte[22]
            code_8 = word_3 % 40
            code_7 = word_3 // 40 % 40
            code_6 = word_3 // 1600 % 40
            word_2 = byte[19] << 8 | byte[20]
            code_5 = word_2 % 40
            code_4 = word_2 // 40 % 40
            code_3 = word_2 // 1600 % 40
            code_2 = word_1 % 40
            code_1 = word_1 // 40 % 40
            len_text = choose(
                (code_8 != 36) & (code_8 != 37),
                8,
                choose(
                    (code_7 != 36) & (code_7 != 37),
                    7,
                    choose(
                        (code_6 != 36) & (code_6 != 37),
                        6,
                        choose(
                            (code_5 != 36) & (code_5 != 37),
                            5,
                            choose(
                                (code_4 != 36) & (code_4 != 37),
                                4,
                                choose(
                                    (code_3 != 36) & (code_3 != 37),
                                    3,
                                    choose(
                                        (code_2 != 36) & (code_2 != 37),
                                        2,
                                        choose((code_1 != 36) & (code_1 != 37), 1, 0),
                                    ),
                                ),
                            ),
                        ),
                    ),
                ),
            )
            is_callsign = byte[26] & 0x02 != 0
            if (rows_3 := rows_2 & is_callsign & (len_text > 0)).any():
                buffers.put(
                    "callsign",
                    rows_3,
                    np.stack(
                        [
                            ALPHABET.take(code_1, mode="clip") * (len_text > 0),
                            ALPHABET.take(code_2, mode="clip") * (len_text > 1),
                            ALPHABET.take(code_3, mode="clip") * (len_text > 2),
                            ALPHABET.take(code_4, mode="clip") * (len_text > 3),
                            ALPHABET.take(code_5, mode="clip") * (len_text > 4),
                            ALPHABET.take(code_6, mode="clip") * (len_text > 5),
                            ALPHABET.take(code_7, mode="clip") * (len_text > 6),
                            ALPHABET.take(code_8, mode="clip") * (len_text > 7),
                        ],
                        axis=1,
                    ),
                )
            if (
                rows_3 := rows_2
                & ~is_callsign
                & (len_text == 4)
                & (code_1 < 8)
                & (code_2 < 8)
                & (code_3 < 8)
                & (code_4 < 8)
            ).any():
                buffers.put(
                    "flightplan_id",
                    rows_3,
                    np.stack(
                        [
                            ALPHABET.take(code_1, mode="clip") * (len_text > 0),
                            ALPHABET.take(code_2, mode="clip") * (len_text > 1),
                            ALPHABET.take(code_3, mode="clip") * (len_text > 2),
                            ALPHABET.take(code_4, mode="clip") * (len_text > 3),
                            ALPHABET.take(code_5, mode="clip") * (len_text > 4),
                            ALPHABET.take(code_6, mode="clip") * (len_text > 5),
                            ALPHABET.take(code_7, mode="clip") * (len_text > 6),
                            ALPHABET.take(code_8, mode="clip") * (len_text > 7),
                        ],
                        axis=1,
                    ),
                )
            buffers.put("emergency", rows_2, byte[23] >> 5)
            mops_version = (byte[23] & 0x1F) >> 2
            buffers.put("mops_version", rows_2, mops_version)
            buffers.put("sil", rows_2, byte[23] & 0x03)
            buffers.put("transmit_mso", rows_2, byte[24] >> 2)
            is_version_2 = mops_version >= 2
            if (rows_3 := rows_2 & is_version_2).any():
                buffers.put("sda", rows_3, byte[24] & 0x03)
            buffers.put("nac_p", rows_2, byte[25] >> 4)
            buffers.put("nac_v", rows_2, (byte[25] & 0x0F) >> 1)
            buffers.put("nic_baro", rows_2, byte[25] & 0x01 != 0)
            if (rows_3 := rows_2 & ~is_version_2).any():
                buffers.put("cdti", rows_3, byte[26] & 0x80 != 0)
            if (rows_3 := rows_2 & ~(~is_version_2)).any():
                buffers.put("uat_in", rows_3, byte[26] & 0x80 != 0)
                buffers.put("es_in", rows_3, byte[26] & 0x40 != 0)
            buffers.put(
                "tcas_operational",
                rows_2,
                choose(
                    (mops_version == 0) | (mops_version == 1),
                    byte[26] & 0x40 != 0,
                    byte[26] & 0x20 != 0,
                ),
            )
            buffers.put(
                "tcas_ra_active",
                rows_2,
                choose(
                    (mops_version == 0) | (mops_version == 1),
                    byte[26] & 0x20 != 0,
                    byte[26] & 0x10 != 0,
                ),
            )
            buffers.put(
                "ident_active",
                rows_2,
                choose(
                    (mops_version == 0) | (mops_version == 1),
                    byte[26] & 0x10 != 0,
                    byte[26] & 0x08 != 0,
                ),
            )
            buffers.put(
                "atc_services",
                rows_2,
                choose(
                    (mops_version == 0) | (mops_version == 1),
                    byte[26] & 0x08 != 0,
                    byte[26] & 0x04 != 0,
                ),
            )
            if (rows_3 := rows_2 & ~is_version_2).any():
                buffers.put("heading_is_magnetic", rows_3, byte[26] & 0x04 != 0)
            if (rows_3 := rows_2 & ~(~is_version_2)).any():
                buffers.put("sil_supplement", rows_3, byte[26] & 0x01)
                buffers.put("gva", rows_3, byte[27] >> 6)
                buffers.put("single_antenna", rows_3, byte[27] & 0x20 != 0)
                buffers.put("nic_supplement", rows_3, byte[27] & 0x10 != 0)
        if (
            rows_2 := rows_1
            & ((payload_type == 3) | (payload_type == 4) | (payload_type == 6))
            & ((payload_type != 3) | ((byte[23] & 0x1F) >> 2 >= 2))
        ).any():
            raw_selected_altitude_at_193 = (byte[24] & 0x7F) << 4 | byte[25] >> 4
            raw_selected_altitude = (byte[29] & 0x7F) << 4 | byte[30] >> 4
            if (
                rows_3 := rows_2
                & (
                    choose(payload_type >= 6, raw_selected_altitude_at_193, raw_selected_altitude)
                    != 0
                )
            ).any():
                is_from_fms_at_192 = byte[24] & 0x80 != 0
                is_from_fms = byte[29] & 0x80 != 0
                if (
                    rows_4 := rows_3 & ~choose(payload_type >= 6, is_from_fms_at_192, is_from_fms)
                ).any():
                    buffers.put(
                        "selected_altitude_mcp",
                        rows_4,
                        (
                            choose(
                                payload_type >= 6,
                                raw_selected_altitude_at_193,
                                raw_selected_altitude,
                            )
                            - 1
                        )
                        * 32,
                    )
                if (
                    rows_4 := rows_3
                    & ~(~choose(payload_type >= 6, is_from_fms_at_192, is_from_fms))
                ).any():
                    buffers.put(
                        "selected_altitude_fms",
                        rows_4,
                        (
                            choose(
                                payload_type >= 6,
                                raw_selected_altitude_at_193,
                                raw_selected_altitude,
                            )
                            - 1
                        )
                        * 32,
                    )
            raw_pressure_setting_at_204 = (byte[25] & 0x0F) << 5 | byte[26] >> 3
            raw_pressure_setting = (byte[30] & 0x0F) << 5 | byte[31] >> 3
            if (
                rows_3 := rows_2
                & (
                    choose(payload_type >= 6, raw_pressure_setting_at_204, raw_pressure_setting)
                    != 0
                )
            ).any():
                buffers.put(
                    "barometric_pressure_setting",
                    rows_3,
                    (
                        8000
                        + (
                            choose(
                                payload_type >= 6, raw_pressure_setting_at_204, raw_pressure_setting
                            )
                            - 1
                        )
                        * 8
                    )
                    / 10.0,
                )
            if (
                rows_3 := rows_2
                & choose(payload_type >= 6, byte[26] & 0x04 != 0, byte[31] & 0x04 != 0)
            ).any():
                buffers.put(
                    "selected_heading",
                    rows_3,
                    choose(
                        payload_type >= 6,
                        (byte[26] & 0x03) << 7 | byte[27] >> 1,
                        (byte[31] & 0x03) << 7 | byte[32] >> 1,
                    )
                    * 360.0
                    / 512.0,
                )
            if (
                rows_3 := rows_2
                & choose(payload_type >= 6, byte[27] & 0x01 != 0, byte[32] & 0x01 != 0)
            ).any():
                buffers.put(
                    "autopilot",
                    rows_3,
                    choose(payload_type >= 6, byte[28] & 0x80 != 0, byte[33] & 0x80 != 0),
                )
                buffers.put(
                    "vnav",
                    rows_3,
                    choose(payload_type >= 6, byte[28] & 0x40 != 0, byte[33] & 0x40 != 0),
                )
                buffers.put(
                    "altitude_hold",
                    rows_3,
                    choose(payload_type >= 6, byte[28] & 0x20 != 0, byte[33] & 0x20 != 0),
                )
                buffers.put(
                    "approach",
                    rows_3,
                    choose(payload_type >= 6, byte[28] & 0x10 != 0, byte[33] & 0x10 != 0),
                )
                buffers.put(
                    "lnav",
                    rows_3,
                    choose(payload_type >= 6, byte[28] & 0x08 != 0, byte[33] & 0x08 != 0),
                )
        if (
            rows_2 := rows_1
            & (
                (payload_type == 1)
                | (payload_type == 2)
                | (payload_type == 5)
                | (payload_type == 6)
            )
        ).any():
            raw_other_altitude = byte[29] << 4 | byte[30] >> 4
            if (rows_3 := rows_2 & (raw_other_altitude != 0)).any():
                is_geometric = byte[9] & 0x01 != 0
                if (rows_4 := rows_3 & is_geometric).any():
                    buffers.put("pressure_altitude", rows_4, (raw_other_altitude - 1) * 25 - 1000)
                if (rows_4 := rows_3 & ~is_geometric).any():
                    buffers.put("geometric_altitude", rows_4, (raw_other_altitude - 1) * 25 - 1000)
        if (rows_2 := rows_1 & (payload_type == 3) & ((byte[23] & 0x1F) >> 2 < 2)).any():
            target_horizontal_source = (byte[29] & 0x7F) >> 5
            buffers.put("target_horizontal_source", rows_2, target_horizontal_source)
            buffers.put("target_horizontal_mode", rows_2, (byte[29] & 0x1F) >> 3)
            if (rows_3 := rows_2 & (target_horizontal_source != 0)).any():
                is_track = byte[29] & 0x80 != 0
                if (rows_4 := rows_3 & ~is_track).any():
                    buffers.put(
                        "target_heading",
                        rows_4,
                        ((byte[29] & 0x03) << 7 | byte[30] >> 1) * 360.0 / 512.0,
                    )
                if (rows_4 := rows_3 & ~(~is_track)).any():
                    buffers.put(
                        "target_track",
                        rows_4,
                        ((byte[29] & 0x03) << 7 | byte[30] >> 1) * 360.0 / 512.0,
                    )
            buffers.put("target_altitude_type", rows_2, byte[30] & 0x01)
            target_vertical_source = byte[31] >> 6
            buffers.put("target_vertical_source", rows_2, target_vertical_source)
            buffers.put("target_vertical_mode", rows_2, (byte[31] & 0x3F) >> 4)
            buffers.put("target_altitude_capability", rows_2, (byte[31] & 0x0F) >> 2)
            if (rows_3 := rows_2 & (target_vertical_source != 0)).any():
                raw_target_altitude = (byte[31] & 0x03) << 8 | byte[32]
                if (rows_4 := rows_3 & (raw_target_altitude != 0)).any():
                    buffers.put("target_altitude", rows_4, (raw_target_altitude - 11) * 100)


def read_uplink_header(byte: Array, lengths: Array, rows_0: Array, buffers: ColumnBuffers) -> None:
    raw_latitude = byte[0] << 15 | byte[1] << 7 | byte[2] >> 1
    buffers.put(
        "latitude",
        rows_0,
        (raw_latitude - choose(raw_latitude > 0x400000, 0x800000, 0)) * 360.0 / 16777216.0,
    )
    raw_longitude = (byte[2] & 0x01) << 23 | byte[3] << 15 | byte[4] << 7 | byte[5] >> 1
    buffers.put(
        "longitude",
        rows_0,
        (raw_longitude - choose(raw_longitude > 0x800000, 0x1000000, 0)) * 360.0 / 16777216.0,
    )
    buffers.put("position_valid", rows_0, byte[5] & 0x01 != 0)
    buffers.put("utc_coupled", rows_0, byte[6] & 0x80 != 0)
    buffers.put("app_data_valid", rows_0, byte[6] & 0x20 != 0)
    buffers.put("slot_id", rows_0, byte[6] & 0x1F)
    buffers.put("tisb_site_id", rows_0, byte[7] >> 4)


READERS: dict[str, ColumnReader] = {
    "adsb": read_adsb,
    "uplink": read_uplink_header,
    "uplink_header": read_uplink_header,
}
