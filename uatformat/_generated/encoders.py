# Generated from the schemas of uatformat. Do not edit.
"""Builds a payload from a record. `out` holds the payload's bits."""

from collections.abc import Mapping
from typing import Any

from uatformat._common.errors import RecordError
from uatformat._runtime import validation, velocity

ADDRESS_QUALIFIER_NUMBERS = {
    "adsb_icao": 0,
    "adsb_other": 1,
    "tisb_icao": 2,
    "tisb_trackfile": 3,
    "vehicle": 4,
    "fixed_beacon": 5,
    "adsr_other": 6,
    "reserved": 7,
}
AIRGROUND_STATE_NUMBERS = {"airborne": 0, "supersonic": 1, "ground": 2, "reserved": 3}
VERTICAL_SOURCE_NUMBERS = {"geometric": 0, "barometric": 1}
EMITTER_CATEGORY_NUMBERS = {
    "no_information": 0,
    "light": 1,
    "small": 2,
    "large": 3,
    "high_vortex_large": 4,
    "heavy": 5,
    "highly_maneuverable": 6,
    "rotorcraft": 7,
    "glider": 9,
    "lighter_than_air": 10,
    "parachutist": 11,
    "ultralight": 12,
    "uav": 14,
    "space_vehicle": 15,
    "emergency_vehicle": 17,
    "service_vehicle": 18,
    "point_obstacle": 19,
    "cluster_obstacle": 20,
    "line_obstacle": 21,
}
EMERGENCY_NUMBERS = {
    "none": 0,
    "general": 1,
    "medical": 2,
    "minfuel": 3,
    "nordo": 4,
    "unlawful": 5,
    "downed": 6,
    "reserved": 7,
}
SIL_BASIS_NUMBERS = {"per_hour": 0, "per_sample": 1}
TARGET_SOURCE_NUMBERS = {"no_target": 0, "control_panel": 1, "holding": 2, "fms": 3}
TARGET_MODE_NUMBERS = {"not_known": 0, "acquiring": 1, "holding": 2, "reserved": 3}
ALTITUDE_TYPE_NUMBERS = {"flight_level": 0, "baro_corrected": 1}
ALTITUDE_CAPABILITY_NUMBERS = {
    "not_known": 0,
    "hold_or_panel": 1,
    "hold_panel_or_fms": 2,
    "hold_only": 3,
}
OUT_OF_RANGE = "it is out of range"
NO_ROOM = "one payload cannot hold it together with the other values"
UAT_ADSB_ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??"
NO_VALUE = "it would be read as no value"


def write_adsb(record: Mapping[str, Any]) -> bytes:
    value: Any
    number: Any
    out = 0
    sum_word_1 = 0
    sum_word_2 = 0
    sum_word_3 = 0
    allowed_payload_type = 127
    raw_of_payload_type = -1
    allowed_address_qualifier = 7
    raw_of_address_qualifier = -1
    allowed_is_geometric = 3
    allowed_airground_state = 15
    raw_of_airground_state = -1
    allowed_angle_kind = 15
    allowed_vv_src = 3
    raw_of_vv_src = -1
    allowed_size_code = 65535
    allowed_is_descending = 3
    allowed_is_longitudinal = 3
    allowed_raw_longitudinal_offset = 7
    raw_of_raw_longitudinal_offset = -1
    allowed_mops_version = 3
    raw_of_mops_version = -1
    allowed_is_from_fms_at_192 = 3
    allowed_is_callsign = 3
    allowed_has_modes_at_223 = 3
    allowed_is_from_fms = 3
    allowed_is_track = 3
    allowed_target_horizontal_source = 3
    raw_of_target_horizontal_source = -1
    allowed_target_vertical_source = 3
    raw_of_target_vertical_source = -1
    allowed_has_modes = 3
    code1_pressure_altitude = 0
    code1_geometric_altitude = 0
    code1_north_velocity = 0
    code2_north_velocity = 0
    code3_north_velocity = 0
    code4_north_velocity = 0
    code1_east_velocity = 0
    code2_east_velocity = 0
    code3_east_velocity = 0
    code4_east_velocity = 0
    code1_vertical_velocity_geometric = 0
    code2_vertical_velocity_geometric = 0
    code1_vertical_velocity_barometric = 0
    code2_vertical_velocity_barometric = 0
    code1_tcas_operational = 0
    code1_tcas_ra_active = 0
    code1_ident_active = 0
    code1_atc_services = 0
    code1_selected_altitude_mcp = 0
    code1_selected_altitude_fms = 0
    code1_barometric_pressure_setting = 0
    code1_selected_heading = 0
    code1_autopilot = 0
    code1_vnav = 0
    code1_altitude_hold = 0
    code1_approach = 0
    code1_lnav = 0
    has_ground_speed = False
    ground_speed = 0.0
    has_true_track = False
    true_track = 0.0
    has_north_velocity = False
    north_velocity = 0.0
    has_east_velocity = False
    east_velocity = 0.0
    if "ground_speed" in record:
        if type(value := record["ground_speed"]) is not float:
            value = validation.number(value)
        has_ground_speed = True
        ground_speed = value
    if "true_track" in record:
        if type(value := record["true_track"]) is not float:
            value = validation.number(value)
        has_true_track = True
        true_track = value
    if "north_velocity" in record:
        if type(value := record["north_velocity"]) is not int:
            value = validation.number(value)
        has_north_velocity = True
        north_velocity = value
    if "east_velocity" in record:
        if type(value := record["east_velocity"]) is not int:
            value = validation.number(value)
        has_east_velocity = True
        east_velocity = value
    if "payload_type" in record:
        if type(number := record["payload_type"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 31 else -1
        if raw < 0:
            raise RecordError("payload_type", OUT_OF_RANGE)
        raw_of_payload_type = raw
        allowed_payload_type = allowed_payload_type & (
            1
            if raw < 1
            else 2
            if raw < 2
            else 4
            if raw < 3
            else 8
            if raw < 4
            else 16
            if raw < 5
            else 4
            if raw < 6
            else 32
            if raw < 7
            else 1
            if raw < 11
            else 64
        )
        if allowed_payload_type == 0:
            raise RecordError("payload_type", NO_ROOM)
    if "address_qualifier" in record:
        number = validation.named(record["address_qualifier"], ADDRESS_QUALIFIER_NUMBERS)
        raw = number if number >= 0 and number <= 7 else -1
        if raw < 0:
            raise RecordError("address_qualifier", OUT_OF_RANGE)
        raw_of_address_qualifier = raw
        allowed_address_qualifier = allowed_address_qualifier & (
            1 if raw < 2 else 2 if raw < 4 else 1 if raw < 6 else 2 if raw < 7 else 4
        )
        if allowed_address_qualifier == 0:
            raise RecordError("address_qualifier", NO_ROOM)
    if "address" in record:
        number = validation.in_hex(record["address"])
        raw = number if number >= 0 and number <= 0xFFFFFF else -1
        if raw < 0:
            raise RecordError("address", OUT_OF_RANGE)
        out |= raw << 240
    if "latitude" in record:
        if type(value := record["latitude"]) is not float:
            value = validation.number(value)
        if value >= -90.0 and value < -89.99997854232788:
            value = -89.99997854232788
        code1 = validation.code(value, 0.0, 2.1457672119140625e-05, 0, 0x400000)
        code2 = validation.code(
            value, -89.99997854232788, 2.1457672119140625e-05, 4194305, 0x7FFFFF
        )
        if code1 >= 0:
            out |= code1 << 217
        elif code2 >= 0:
            out |= code2 << 217
        else:
            raise RecordError("latitude", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("latitude", NO_ROOM)
    if "longitude" in record:
        if type(value := record["longitude"]) is not float:
            value = validation.number(value)
        if value >= -180.0 and value < -179.99998927116394:
            value = 180.0
        code1 = validation.code(value, 0.0, 2.1457672119140625e-05, 0, 0x800000)
        code2 = validation.code(
            value, -179.99997854232788, 2.1457672119140625e-05, 8388609, 0xFFFFFF
        )
        if code1 >= 0:
            out |= code1 << 193
        elif code2 >= 0:
            out |= code2 << 193
        else:
            raise RecordError("longitude", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("longitude", NO_ROOM)
    if "pressure_altitude" in record:
        if type(value := record["pressure_altitude"]) is not int:
            value = validation.number(value)
        code1_pressure_altitude = validation.code(value, -1000.0, 25.0, 1, 4095)
        if code1_pressure_altitude < 0:
            raise RecordError("pressure_altitude", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("pressure_altitude", NO_ROOM)
    if "geometric_altitude" in record:
        if type(value := record["geometric_altitude"]) is not int:
            value = validation.number(value)
        code1_geometric_altitude = validation.code(value, -1000.0, 25.0, 1, 4095)
        if code1_geometric_altitude < 0:
            raise RecordError("geometric_altitude", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("geometric_altitude", NO_ROOM)
    if "nic" in record:
        if type(number := record["nic"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 15 else -1
        if raw < 0:
            raise RecordError("nic", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("nic", NO_ROOM)
        out |= raw << 176
    if "airground_state" in record:
        number = validation.named(record["airground_state"], AIRGROUND_STATE_NUMBERS)
        raw = number if number >= 0 and number <= 3 else -1
        if raw < 0:
            raise RecordError("airground_state", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("airground_state", NO_ROOM)
        raw_of_airground_state = raw
        allowed_airground_state = allowed_airground_state & (
            1 if raw < 1 else 2 if raw < 2 else 4 if raw < 3 else 8
        )
        if allowed_airground_state == 0:
            raise RecordError("airground_state", NO_ROOM)
    if has_north_velocity:
        value = north_velocity
        code1_north_velocity = validation.code(value, 0.0, 1.0, 1, 1023)
        code2_north_velocity = validation.code(value, 0.0, -1.0, 1, 1023)
        code3_north_velocity = validation.code(value, 0.0, 4.0, 1, 1023)
        code4_north_velocity = validation.code(value, 0.0, -4.0, 1, 1023)
        if not (code3_north_velocity >= 0 or code4_north_velocity >= 0):
            raise RecordError("north_velocity", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("north_velocity", NO_ROOM)
        allowed_airground_state = allowed_airground_state & (
            (1 if code1_north_velocity >= 0 else 0)
            | (1 if code2_north_velocity >= 0 else 0)
            | (2 if code3_north_velocity >= 0 else 0)
            | (2 if code4_north_velocity >= 0 else 0)
        )
        if allowed_airground_state == 0:
            raise RecordError("north_velocity", NO_ROOM)
    if has_east_velocity:
        value = east_velocity
        code1_east_velocity = validation.code(value, 0.0, 1.0, 1, 1023)
        code2_east_velocity = validation.code(value, 0.0, -1.0, 1, 1023)
        code3_east_velocity = validation.code(value, 0.0, 4.0, 1, 1023)
        code4_east_velocity = validation.code(value, 0.0, -4.0, 1, 1023)
        if not (code3_east_velocity >= 0 or code4_east_velocity >= 0):
            raise RecordError("east_velocity", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("east_velocity", NO_ROOM)
        allowed_airground_state = allowed_airground_state & (
            (1 if code1_east_velocity >= 0 else 0)
            | (1 if code2_east_velocity >= 0 else 0)
            | (2 if code3_east_velocity >= 0 else 0)
            | (2 if code4_east_velocity >= 0 else 0)
        )
        if allowed_airground_state == 0:
            raise RecordError("east_velocity", NO_ROOM)
    if "vv_src" in record:
        number = validation.named(record["vv_src"], VERTICAL_SOURCE_NUMBERS)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("vv_src", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("vv_src", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x03
        if allowed_airground_state == 0:
            raise RecordError("vv_src", NO_ROOM)
        raw_of_vv_src = raw
        allowed_vv_src = allowed_vv_src & (1 if raw < 1 else 2)
        if allowed_vv_src == 0:
            raise RecordError("vv_src", NO_ROOM)
    if "vertical_velocity_geometric" in record:
        if type(value := record["vertical_velocity_geometric"]) is not int:
            value = validation.number(value)
        code1_vertical_velocity_geometric = validation.code(value, 0.0, 64.0, 1, 511)
        code2_vertical_velocity_geometric = validation.code(value, 0.0, -64.0, 1, 511)
        if not (code1_vertical_velocity_geometric >= 0 or code2_vertical_velocity_geometric >= 0):
            raise RecordError("vertical_velocity_geometric", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("vertical_velocity_geometric", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x03
        if allowed_airground_state == 0:
            raise RecordError("vertical_velocity_geometric", NO_ROOM)
        allowed_vv_src = allowed_vv_src & 0x01
        if allowed_vv_src == 0:
            raise RecordError("vertical_velocity_geometric", NO_ROOM)
        allowed_is_descending = allowed_is_descending & (
            (1 if code1_vertical_velocity_geometric >= 0 else 0)
            | (2 if code2_vertical_velocity_geometric >= 0 else 0)
        )
        if allowed_is_descending == 0:
            raise RecordError("vertical_velocity_geometric", NO_ROOM)
    if "vertical_velocity_barometric" in record:
        if type(value := record["vertical_velocity_barometric"]) is not int:
            value = validation.number(value)
        code1_vertical_velocity_barometric = validation.code(value, 0.0, 64.0, 1, 511)
        code2_vertical_velocity_barometric = validation.code(value, 0.0, -64.0, 1, 511)
        if not (code1_vertical_velocity_barometric >= 0 or code2_vertical_velocity_barometric >= 0):
            raise RecordError("vertical_velocity_barometric", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("vertical_velocity_barometric", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x03
        if allowed_airground_state == 0:
            raise RecordError("vertical_velocity_barometric", NO_ROOM)
        allowed_vv_src = allowed_vv_src & 0x02
        if allowed_vv_src == 0:
            raise RecordError("vertical_velocity_barometric", NO_ROOM)
        allowed_is_descending = allowed_is_descending & (
            (1 if code1_vertical_velocity_barometric >= 0 else 0)
            | (2 if code2_vertical_velocity_barometric >= 0 else 0)
        )
        if allowed_is_descending == 0:
            raise RecordError("vertical_velocity_barometric", NO_ROOM)
    if "magnetic_heading" in record:
        if type(value := record["magnetic_heading"]) is not float:
            value = validation.number(value)
        if value >= 359.6484375 and value < 360.0:
            value = 0.0
        raw = validation.code(value, 0.0, 0.703125, 0, 511)
        if raw < 0:
            raise RecordError("magnetic_heading", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("magnetic_heading", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x04
        if allowed_airground_state == 0:
            raise RecordError("magnetic_heading", NO_ROOM)
        allowed_angle_kind = allowed_angle_kind & 0x04
        if allowed_angle_kind == 0:
            raise RecordError("magnetic_heading", NO_ROOM)
        out |= raw << 151
    if "true_heading" in record:
        if type(value := record["true_heading"]) is not float:
            value = validation.number(value)
        if value >= 359.6484375 and value < 360.0:
            value = 0.0
        raw = validation.code(value, 0.0, 0.703125, 0, 511)
        if raw < 0:
            raise RecordError("true_heading", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("true_heading", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x04
        if allowed_airground_state == 0:
            raise RecordError("true_heading", NO_ROOM)
        allowed_angle_kind = allowed_angle_kind & 0x08
        if allowed_angle_kind == 0:
            raise RecordError("true_heading", NO_ROOM)
        out |= raw << 151
    if "aircraft_length" in record:
        if type(value := record["aircraft_length"]) is not int:
            value = validation.number(value)
        mask = (
            2
            if value == 15.0
            else 12
            if value == 25.0
            else 48
            if value == 35.0
            else 192
            if value == 45.0
            else 768
            if value == 55.0
            else 3072
            if value == 65.0
            else 12288
            if value == 75.0
            else 49152
            if value == 85.0
            else 0
        )
        if mask == 0:
            raise RecordError("aircraft_length", OUT_OF_RANGE)
        allowed_size_code = allowed_size_code & mask
        if allowed_size_code == 0:
            raise RecordError("aircraft_length", NO_ROOM)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("aircraft_length", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x04
        if allowed_airground_state == 0:
            raise RecordError("aircraft_length", NO_ROOM)
    if "aircraft_width" in record:
        if type(value := record["aircraft_width"]) is not float:
            value = validation.number(value)
        mask = (
            2
            if value == 23.0
            else 4
            if value == 28.5
            else 8
            if value == 34.0
            else 16
            if value == 33.0
            else 32
            if value == 38.0
            else 64
            if value == 39.5
            else 384
            if value == 45.0
            else 512
            if value == 52.0
            else 1024
            if value == 59.5
            else 2048
            if value == 67.0
            else 4096
            if value == 72.5
            else 24576
            if value == 80.0
            else 32768
            if value == 90.0
            else 0
        )
        if mask == 0:
            raise RecordError("aircraft_width", OUT_OF_RANGE)
        allowed_size_code = allowed_size_code & mask
        if allowed_size_code == 0:
            raise RecordError("aircraft_width", NO_ROOM)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("aircraft_width", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x04
        if allowed_airground_state == 0:
            raise RecordError("aircraft_width", NO_ROOM)
    if "gps_lateral_offset" in record:
        if type(value := record["gps_lateral_offset"]) is not int:
            value = validation.number(value)
        code1 = validation.code(value, 0.0, 2.0, 4, 7)
        code2 = validation.code(value, -2.0, -2.0, 1, 3)
        if code1 >= 0:
            out |= code1 << 142
        elif code2 >= 0:
            out |= code2 << 142
        else:
            raise RecordError("gps_lateral_offset", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("gps_lateral_offset", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x04
        if allowed_airground_state == 0:
            raise RecordError("gps_lateral_offset", NO_ROOM)
        allowed_is_longitudinal = allowed_is_longitudinal & 0x01
        if allowed_is_longitudinal == 0:
            raise RecordError("gps_lateral_offset", NO_ROOM)
    if "gps_position_offset_applied" in record:
        if type(number := record["gps_position_offset_applied"]) is not bool:
            number = validation.flag(number)
        mask = 2 if number == 1 else 4 if number == 0 else 0
        if mask == 0:
            raise RecordError("gps_position_offset_applied", OUT_OF_RANGE)
        allowed_raw_longitudinal_offset = allowed_raw_longitudinal_offset & mask
        if allowed_raw_longitudinal_offset == 0:
            raise RecordError("gps_position_offset_applied", NO_ROOM)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("gps_position_offset_applied", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x04
        if allowed_airground_state == 0:
            raise RecordError("gps_position_offset_applied", NO_ROOM)
        allowed_is_longitudinal = allowed_is_longitudinal & 0x02
        if allowed_is_longitudinal == 0:
            raise RecordError("gps_position_offset_applied", NO_ROOM)
    if "gps_longitudinal_offset" in record:
        if type(value := record["gps_longitudinal_offset"]) is not int:
            value = validation.number(value)
        raw = validation.code(value, 2.0, 2.0, 2, 31)
        if raw < 0:
            raise RecordError("gps_longitudinal_offset", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("gps_longitudinal_offset", NO_ROOM)
        allowed_airground_state = allowed_airground_state & 0x04
        if allowed_airground_state == 0:
            raise RecordError("gps_longitudinal_offset", NO_ROOM)
        allowed_is_longitudinal = allowed_is_longitudinal & 0x02
        if allowed_is_longitudinal == 0:
            raise RecordError("gps_longitudinal_offset", NO_ROOM)
        raw_of_raw_longitudinal_offset = raw
        allowed_raw_longitudinal_offset = allowed_raw_longitudinal_offset & (
            1 if raw < 1 else 2 if raw < 2 else 4
        )
        if allowed_raw_longitudinal_offset == 0:
            raise RecordError("gps_longitudinal_offset", NO_ROOM)
    if "utc_coupled" in record:
        if type(number := record["utc_coupled"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("utc_coupled", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("utc_coupled", NO_ROOM)
        allowed_address_qualifier = allowed_address_qualifier & 0x01
        if allowed_address_qualifier == 0:
            raise RecordError("utc_coupled", NO_ROOM)
        out |= raw << 139
    if "uplink_feedback" in record:
        if type(number := record["uplink_feedback"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 7 else -1
        if raw < 0:
            raise RecordError("uplink_feedback", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("uplink_feedback", NO_ROOM)
        allowed_address_qualifier = allowed_address_qualifier & 0x01
        if allowed_address_qualifier == 0:
            raise RecordError("uplink_feedback", NO_ROOM)
        out |= raw << 136
    if "tisb_site_id" in record:
        if type(number := record["tisb_site_id"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 15 else -1
        if raw < 0:
            raise RecordError("tisb_site_id", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("tisb_site_id", NO_ROOM)
        allowed_address_qualifier = allowed_address_qualifier & 0x02
        if allowed_address_qualifier == 0:
            raise RecordError("tisb_site_id", NO_ROOM)
        out |= raw << 136
    if "emitter_category" in record:
        number = validation.named(record["emitter_category"], EMITTER_CATEGORY_NUMBERS)
        raw = number if number >= 0 and number <= 39 else -1
        if raw < 0:
            raise RecordError("emitter_category", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("emitter_category", NO_ROOM)
        sum_word_1 = sum_word_1 + raw * 1600
    if "callsign" in record:
        if validation.text_length(record["callsign"], 9) > 8:
            raise RecordError("callsign", OUT_OF_RANGE)
        raw = UAT_ADSB_ALPHABET.find(record["callsign"][0:1] or " ")
        if raw < 0:
            raise RecordError("callsign", OUT_OF_RANGE)
        sum_word_1 = sum_word_1 + raw * 40
        raw = UAT_ADSB_ALPHABET.find(record["callsign"][1:2] or " ")
        if raw < 0:
            raise RecordError("callsign", OUT_OF_RANGE)
        sum_word_1 = sum_word_1 + raw
        raw = UAT_ADSB_ALPHABET.find(record["callsign"][2:3] or " ")
        if raw < 0:
            raise RecordError("callsign", OUT_OF_RANGE)
        sum_word_2 = sum_word_2 + raw * 1600
        raw = UAT_ADSB_ALPHABET.find(record["callsign"][3:4] or " ")
        if raw < 0:
            raise RecordError("callsign", OUT_OF_RANGE)
        sum_word_2 = sum_word_2 + raw * 40
        raw = UAT_ADSB_ALPHABET.find(record["callsign"][4:5] or " ")
        if raw < 0:
            raise RecordError("callsign", OUT_OF_RANGE)
        sum_word_2 = sum_word_2 + raw
        raw = UAT_ADSB_ALPHABET.find(record["callsign"][5:6] or " ")
        if raw < 0:
            raise RecordError("callsign", OUT_OF_RANGE)
        sum_word_3 = sum_word_3 + raw * 1600
        raw = UAT_ADSB_ALPHABET.find(record["callsign"][6:7] or " ")
        if raw < 0:
            raise RecordError("callsign", OUT_OF_RANGE)
        sum_word_3 = sum_word_3 + raw * 40
        raw = UAT_ADSB_ALPHABET.find(record["callsign"][7:8] or " ")
        if raw < 0:
            raise RecordError("callsign", OUT_OF_RANGE)
        sum_word_3 = sum_word_3 + raw
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("callsign", NO_ROOM)
        allowed_is_callsign = allowed_is_callsign & 0x02
        if allowed_is_callsign == 0:
            raise RecordError("callsign", NO_ROOM)
    if "flightplan_id" in record:
        if validation.text_length(record["flightplan_id"], 9) > 8:
            raise RecordError("flightplan_id", OUT_OF_RANGE)
        raw = UAT_ADSB_ALPHABET.find(record["flightplan_id"][0:1] or " ")
        if raw < 0:
            raise RecordError("flightplan_id", OUT_OF_RANGE)
        sum_word_1 = sum_word_1 + raw * 40
        raw = UAT_ADSB_ALPHABET.find(record["flightplan_id"][1:2] or " ")
        if raw < 0:
            raise RecordError("flightplan_id", OUT_OF_RANGE)
        sum_word_1 = sum_word_1 + raw
        raw = UAT_ADSB_ALPHABET.find(record["flightplan_id"][2:3] or " ")
        if raw < 0:
            raise RecordError("flightplan_id", OUT_OF_RANGE)
        sum_word_2 = sum_word_2 + raw * 1600
        raw = UAT_ADSB_ALPHABET.find(record["flightplan_id"][3:4] or " ")
        if raw < 0:
            raise RecordError("flightplan_id", OUT_OF_RANGE)
        sum_word_2 = sum_word_2 + raw * 40
        raw = UAT_ADSB_ALPHABET.find(record["flightplan_id"][4:5] or " ")
        if raw < 0:
            raise RecordError("flightplan_id", OUT_OF_RANGE)
        sum_word_2 = sum_word_2 + raw
        raw = UAT_ADSB_ALPHABET.find(record["flightplan_id"][5:6] or " ")
        if raw < 0:
            raise RecordError("flightplan_id", OUT_OF_RANGE)
        sum_word_3 = sum_word_3 + raw * 1600
        raw = UAT_ADSB_ALPHABET.find(record["flightplan_id"][6:7] or " ")
        if raw < 0:
            raise RecordError("flightplan_id", OUT_OF_RANGE)
        sum_word_3 = sum_word_3 + raw * 40
        raw = UAT_ADSB_ALPHABET.find(record["flightplan_id"][7:8] or " ")
        if raw < 0:
            raise RecordError("flightplan_id", OUT_OF_RANGE)
        sum_word_3 = sum_word_3 + raw
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("flightplan_id", NO_ROOM)
        allowed_is_callsign = allowed_is_callsign & 0x01
        if allowed_is_callsign == 0:
            raise RecordError("flightplan_id", NO_ROOM)
    if "emergency" in record:
        number = validation.named(record["emergency"], EMERGENCY_NUMBERS)
        raw = number if number >= 0 and number <= 7 else -1
        if raw < 0:
            raise RecordError("emergency", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("emergency", NO_ROOM)
        out |= raw << 85
    if "mops_version" in record:
        if type(number := record["mops_version"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 7 else -1
        if raw < 0:
            raise RecordError("mops_version", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("mops_version", NO_ROOM)
        raw_of_mops_version = raw
        allowed_mops_version = allowed_mops_version & (1 if raw < 2 else 2)
        if allowed_mops_version == 0:
            raise RecordError("mops_version", NO_ROOM)
    if "sil" in record:
        if type(number := record["sil"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 3 else -1
        if raw < 0:
            raise RecordError("sil", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("sil", NO_ROOM)
        out |= raw << 80
    if "transmit_mso" in record:
        if type(number := record["transmit_mso"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 63 else -1
        if raw < 0:
            raise RecordError("transmit_mso", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("transmit_mso", NO_ROOM)
        out |= raw << 74
    if "sda" in record:
        if type(number := record["sda"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 3 else -1
        if raw < 0:
            raise RecordError("sda", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("sda", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x02
        if allowed_mops_version == 0:
            raise RecordError("sda", NO_ROOM)
        out |= raw << 72
    if "nac_p" in record:
        if type(number := record["nac_p"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 15 else -1
        if raw < 0:
            raise RecordError("nac_p", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("nac_p", NO_ROOM)
        out |= raw << 68
    if "nac_v" in record:
        if type(number := record["nac_v"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 7 else -1
        if raw < 0:
            raise RecordError("nac_v", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("nac_v", NO_ROOM)
        out |= raw << 65
    if "nic_baro" in record:
        if type(number := record["nic_baro"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("nic_baro", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("nic_baro", NO_ROOM)
        out |= raw << 64
    if "cdti" in record:
        if type(number := record["cdti"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("cdti", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("cdti", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("cdti", NO_ROOM)
        out |= raw << 63
    if "uat_in" in record:
        if type(number := record["uat_in"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("uat_in", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("uat_in", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x02
        if allowed_mops_version == 0:
            raise RecordError("uat_in", NO_ROOM)
        out |= raw << 63
    if "es_in" in record:
        if type(number := record["es_in"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("es_in", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("es_in", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x02
        if allowed_mops_version == 0:
            raise RecordError("es_in", NO_ROOM)
        out |= raw << 62
    if "tcas_operational" in record:
        if type(number := record["tcas_operational"]) is not bool:
            number = validation.flag(number)
        code1_tcas_operational = number if number >= 0 and number <= 1 else -1
        if code1_tcas_operational < 0:
            raise RecordError("tcas_operational", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("tcas_operational", NO_ROOM)
    if "tcas_ra_active" in record:
        if type(number := record["tcas_ra_active"]) is not bool:
            number = validation.flag(number)
        code1_tcas_ra_active = number if number >= 0 and number <= 1 else -1
        if code1_tcas_ra_active < 0:
            raise RecordError("tcas_ra_active", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("tcas_ra_active", NO_ROOM)
    if "ident_active" in record:
        if type(number := record["ident_active"]) is not bool:
            number = validation.flag(number)
        code1_ident_active = number if number >= 0 and number <= 1 else -1
        if code1_ident_active < 0:
            raise RecordError("ident_active", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("ident_active", NO_ROOM)
    if "atc_services" in record:
        if type(number := record["atc_services"]) is not bool:
            number = validation.flag(number)
        code1_atc_services = number if number >= 0 and number <= 1 else -1
        if code1_atc_services < 0:
            raise RecordError("atc_services", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("atc_services", NO_ROOM)
    if "heading_is_magnetic" in record:
        if type(number := record["heading_is_magnetic"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("heading_is_magnetic", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("heading_is_magnetic", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("heading_is_magnetic", NO_ROOM)
        out |= raw << 58
    if "sil_supplement" in record:
        number = validation.named(record["sil_supplement"], SIL_BASIS_NUMBERS)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("sil_supplement", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("sil_supplement", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x02
        if allowed_mops_version == 0:
            raise RecordError("sil_supplement", NO_ROOM)
        out |= raw << 56
    if "gva" in record:
        if type(number := record["gva"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 3 else -1
        if raw < 0:
            raise RecordError("gva", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("gva", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x02
        if allowed_mops_version == 0:
            raise RecordError("gva", NO_ROOM)
        out |= raw << 54
    if "single_antenna" in record:
        if type(number := record["single_antenna"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("single_antenna", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("single_antenna", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x02
        if allowed_mops_version == 0:
            raise RecordError("single_antenna", NO_ROOM)
        out |= raw << 53
    if "nic_supplement" in record:
        if type(number := record["nic_supplement"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("nic_supplement", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x0A
        if allowed_payload_type == 0:
            raise RecordError("nic_supplement", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x02
        if allowed_mops_version == 0:
            raise RecordError("nic_supplement", NO_ROOM)
        out |= raw << 52
    if "selected_altitude_mcp" in record:
        if type(value := record["selected_altitude_mcp"]) is not int:
            value = validation.number(value)
        code1_selected_altitude_mcp = validation.code(value, 0.0, 32.0, 1, 2047)
        if code1_selected_altitude_mcp < 0:
            raise RecordError("selected_altitude_mcp", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x38
        if allowed_payload_type == 0:
            raise RecordError("selected_altitude_mcp", NO_ROOM)
    if "selected_altitude_fms" in record:
        if type(value := record["selected_altitude_fms"]) is not int:
            value = validation.number(value)
        code1_selected_altitude_fms = validation.code(value, 0.0, 32.0, 1, 2047)
        if code1_selected_altitude_fms < 0:
            raise RecordError("selected_altitude_fms", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x38
        if allowed_payload_type == 0:
            raise RecordError("selected_altitude_fms", NO_ROOM)
    if "barometric_pressure_setting" in record:
        if type(value := record["barometric_pressure_setting"]) is not float:
            value = validation.number(value)
        code1_barometric_pressure_setting = validation.code(value, 800.0, 0.8, 1, 511)
        if code1_barometric_pressure_setting < 0:
            raise RecordError("barometric_pressure_setting", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x38
        if allowed_payload_type == 0:
            raise RecordError("barometric_pressure_setting", NO_ROOM)
    if "selected_heading" in record:
        if type(value := record["selected_heading"]) is not float:
            value = validation.number(value)
        if value >= 359.6484375 and value < 360.0:
            value = 0.0
        code1_selected_heading = validation.code(value, 0.0, 0.703125, 0, 511)
        if code1_selected_heading < 0:
            raise RecordError("selected_heading", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x38
        if allowed_payload_type == 0:
            raise RecordError("selected_heading", NO_ROOM)
    if "autopilot" in record:
        if type(number := record["autopilot"]) is not bool:
            number = validation.flag(number)
        code1_autopilot = number if number >= 0 and number <= 1 else -1
        if code1_autopilot < 0:
            raise RecordError("autopilot", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x38
        if allowed_payload_type == 0:
            raise RecordError("autopilot", NO_ROOM)
    if "vnav" in record:
        if type(number := record["vnav"]) is not bool:
            number = validation.flag(number)
        code1_vnav = number if number >= 0 and number <= 1 else -1
        if code1_vnav < 0:
            raise RecordError("vnav", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x38
        if allowed_payload_type == 0:
            raise RecordError("vnav", NO_ROOM)
    if "altitude_hold" in record:
        if type(number := record["altitude_hold"]) is not bool:
            number = validation.flag(number)
        code1_altitude_hold = number if number >= 0 and number <= 1 else -1
        if code1_altitude_hold < 0:
            raise RecordError("altitude_hold", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x38
        if allowed_payload_type == 0:
            raise RecordError("altitude_hold", NO_ROOM)
    if "approach" in record:
        if type(number := record["approach"]) is not bool:
            number = validation.flag(number)
        code1_approach = number if number >= 0 and number <= 1 else -1
        if code1_approach < 0:
            raise RecordError("approach", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x38
        if allowed_payload_type == 0:
            raise RecordError("approach", NO_ROOM)
    if "lnav" in record:
        if type(number := record["lnav"]) is not bool:
            number = validation.flag(number)
        code1_lnav = number if number >= 0 and number <= 1 else -1
        if code1_lnav < 0:
            raise RecordError("lnav", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x38
        if allowed_payload_type == 0:
            raise RecordError("lnav", NO_ROOM)
    if "target_horizontal_source" in record:
        number = validation.named(record["target_horizontal_source"], TARGET_SOURCE_NUMBERS)
        raw = number if number >= 0 and number <= 3 else -1
        if raw < 0:
            raise RecordError("target_horizontal_source", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x08
        if allowed_payload_type == 0:
            raise RecordError("target_horizontal_source", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("target_horizontal_source", NO_ROOM)
        raw_of_target_horizontal_source = raw
        allowed_target_horizontal_source = allowed_target_horizontal_source & (1 if raw < 1 else 2)
        if allowed_target_horizontal_source == 0:
            raise RecordError("target_horizontal_source", NO_ROOM)
    if "target_horizontal_mode" in record:
        number = validation.named(record["target_horizontal_mode"], TARGET_MODE_NUMBERS)
        raw = number if number >= 0 and number <= 3 else -1
        if raw < 0:
            raise RecordError("target_horizontal_mode", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x08
        if allowed_payload_type == 0:
            raise RecordError("target_horizontal_mode", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("target_horizontal_mode", NO_ROOM)
        out |= raw << 35
    if "target_heading" in record:
        if type(value := record["target_heading"]) is not float:
            value = validation.number(value)
        if value >= 359.6484375 and value < 360.0:
            value = 0.0
        raw = validation.code(value, 0.0, 0.703125, 0, 511)
        if raw < 0:
            raise RecordError("target_heading", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x08
        if allowed_payload_type == 0:
            raise RecordError("target_heading", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("target_heading", NO_ROOM)
        allowed_target_horizontal_source = allowed_target_horizontal_source & 0x02
        if allowed_target_horizontal_source == 0:
            raise RecordError("target_heading", NO_ROOM)
        allowed_is_track = allowed_is_track & 0x01
        if allowed_is_track == 0:
            raise RecordError("target_heading", NO_ROOM)
        out |= raw << 25
    if "target_track" in record:
        if type(value := record["target_track"]) is not float:
            value = validation.number(value)
        if value >= 359.6484375 and value < 360.0:
            value = 0.0
        raw = validation.code(value, 0.0, 0.703125, 0, 511)
        if raw < 0:
            raise RecordError("target_track", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x08
        if allowed_payload_type == 0:
            raise RecordError("target_track", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("target_track", NO_ROOM)
        allowed_target_horizontal_source = allowed_target_horizontal_source & 0x02
        if allowed_target_horizontal_source == 0:
            raise RecordError("target_track", NO_ROOM)
        allowed_is_track = allowed_is_track & 0x02
        if allowed_is_track == 0:
            raise RecordError("target_track", NO_ROOM)
        out |= raw << 25
    if "target_altitude_type" in record:
        number = validation.named(record["target_altitude_type"], ALTITUDE_TYPE_NUMBERS)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("target_altitude_type", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x08
        if allowed_payload_type == 0:
            raise RecordError("target_altitude_type", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("target_altitude_type", NO_ROOM)
        out |= raw << 24
    if "target_vertical_source" in record:
        number = validation.named(record["target_vertical_source"], TARGET_SOURCE_NUMBERS)
        raw = number if number >= 0 and number <= 3 else -1
        if raw < 0:
            raise RecordError("target_vertical_source", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x08
        if allowed_payload_type == 0:
            raise RecordError("target_vertical_source", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("target_vertical_source", NO_ROOM)
        raw_of_target_vertical_source = raw
        allowed_target_vertical_source = allowed_target_vertical_source & (1 if raw < 1 else 2)
        if allowed_target_vertical_source == 0:
            raise RecordError("target_vertical_source", NO_ROOM)
    if "target_vertical_mode" in record:
        number = validation.named(record["target_vertical_mode"], TARGET_MODE_NUMBERS)
        raw = number if number >= 0 and number <= 3 else -1
        if raw < 0:
            raise RecordError("target_vertical_mode", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x08
        if allowed_payload_type == 0:
            raise RecordError("target_vertical_mode", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("target_vertical_mode", NO_ROOM)
        out |= raw << 20
    if "target_altitude_capability" in record:
        number = validation.named(record["target_altitude_capability"], ALTITUDE_CAPABILITY_NUMBERS)
        raw = number if number >= 0 and number <= 3 else -1
        if raw < 0:
            raise RecordError("target_altitude_capability", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x08
        if allowed_payload_type == 0:
            raise RecordError("target_altitude_capability", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("target_altitude_capability", NO_ROOM)
        out |= raw << 18
    if "target_altitude" in record:
        if type(value := record["target_altitude"]) is not int:
            value = validation.number(value)
        raw = validation.code(value, -1000.0, 100.0, 1, 1023)
        if raw < 0:
            raise RecordError("target_altitude", OUT_OF_RANGE)
        allowed_payload_type = allowed_payload_type & 0x08
        if allowed_payload_type == 0:
            raise RecordError("target_altitude", NO_ROOM)
        allowed_mops_version = allowed_mops_version & 0x01
        if allowed_mops_version == 0:
            raise RecordError("target_altitude", NO_ROOM)
        allowed_target_vertical_source = allowed_target_vertical_source & 0x02
        if allowed_target_vertical_source == 0:
            raise RecordError("target_altitude", NO_ROOM)
        out |= raw << 8
    if has_ground_speed or has_true_track:
        if allowed_payload_type & 0x3F and allowed_airground_state & 0x03:
            if has_ground_speed and not ground_speed >= 0.0:
                raise RecordError("ground_speed", OUT_OF_RANGE)
            if has_true_track and not (true_track >= 0.0 and true_track < 360.0):
                raise RecordError("true_track", OUT_OF_RANGE)
            if has_north_velocity or has_east_velocity:
                if has_ground_speed and not (
                    has_north_velocity
                    and has_east_velocity
                    and velocity.speed_gap(north_velocity, east_velocity, ground_speed) <= 1.0
                ):
                    raise RecordError(
                        "ground_speed", "it disagrees with north_velocity and east_velocity"
                    )
                if has_true_track and not (
                    has_north_velocity
                    and has_east_velocity
                    and velocity.track_gap(north_velocity, east_velocity, true_track) <= 1.0
                ):
                    raise RecordError(
                        "true_track", "it disagrees with north_velocity and east_velocity"
                    )
            else:
                if not (has_ground_speed and (has_true_track or ground_speed == 0.0)):
                    raise RecordError(
                        "ground_speed", "in the air, it and true_track are needed together"
                    )
                has_north_velocity = True
                north_velocity = velocity.north_of(ground_speed, true_track)
                if (
                    validation.code(north_velocity, 0.0, 4.0, 1, 1023) < 0
                    and validation.code(north_velocity, 0.0, -4.0, 1, 1023) < 0
                ):
                    raise RecordError("ground_speed", OUT_OF_RANGE)
                has_east_velocity = True
                east_velocity = velocity.east_of(ground_speed, true_track)
                if (
                    validation.code(east_velocity, 0.0, 4.0, 1, 1023) < 0
                    and validation.code(east_velocity, 0.0, -4.0, 1, 1023) < 0
                ):
                    raise RecordError("ground_speed", OUT_OF_RANGE)
                if has_north_velocity:
                    value = north_velocity
                    code1_north_velocity = validation.code(value, 0.0, 1.0, 1, 1023)
                    code2_north_velocity = validation.code(value, 0.0, -1.0, 1, 1023)
                    code3_north_velocity = validation.code(value, 0.0, 4.0, 1, 1023)
                    code4_north_velocity = validation.code(value, 0.0, -4.0, 1, 1023)
                    if not (code3_north_velocity >= 0 or code4_north_velocity >= 0):
                        raise RecordError("north_velocity", OUT_OF_RANGE)
                    allowed_payload_type = allowed_payload_type & 0x3F
                    if allowed_payload_type == 0:
                        raise RecordError("north_velocity", NO_ROOM)
                    allowed_airground_state = allowed_airground_state & (
                        (1 if code1_north_velocity >= 0 else 0)
                        | (1 if code2_north_velocity >= 0 else 0)
                        | (2 if code3_north_velocity >= 0 else 0)
                        | (2 if code4_north_velocity >= 0 else 0)
                    )
                    if allowed_airground_state == 0:
                        raise RecordError("north_velocity", NO_ROOM)
                if has_east_velocity:
                    value = east_velocity
                    code1_east_velocity = validation.code(value, 0.0, 1.0, 1, 1023)
                    code2_east_velocity = validation.code(value, 0.0, -1.0, 1, 1023)
                    code3_east_velocity = validation.code(value, 0.0, 4.0, 1, 1023)
                    code4_east_velocity = validation.code(value, 0.0, -4.0, 1, 1023)
                    if not (code3_east_velocity >= 0 or code4_east_velocity >= 0):
                        raise RecordError("east_velocity", OUT_OF_RANGE)
                    allowed_payload_type = allowed_payload_type & 0x3F
                    if allowed_payload_type == 0:
                        raise RecordError("east_velocity", NO_ROOM)
                    allowed_airground_state = allowed_airground_state & (
                        (1 if code1_east_velocity >= 0 else 0)
                        | (1 if code2_east_velocity >= 0 else 0)
                        | (2 if code3_east_velocity >= 0 else 0)
                        | (2 if code4_east_velocity >= 0 else 0)
                    )
                    if allowed_airground_state == 0:
                        raise RecordError("east_velocity", NO_ROOM)
        else:
            if has_ground_speed:
                value = ground_speed
                raw = validation.code(value, 0.0, 1.0, 1, 1023)
                if raw < 0:
                    raise RecordError("ground_speed", OUT_OF_RANGE)
                allowed_payload_type = allowed_payload_type & 0x3F
                if allowed_payload_type == 0:
                    raise RecordError("ground_speed", NO_ROOM)
                allowed_airground_state = allowed_airground_state & 0x04
                if allowed_airground_state == 0:
                    raise RecordError("ground_speed", NO_ROOM)
                out |= raw << 162
            if has_true_track:
                value = true_track
                if value >= 359.6484375 and value < 360.0:
                    value = 0.0
                raw = validation.code(value, 0.0, 0.703125, 0, 511)
                if raw < 0:
                    raise RecordError("true_track", OUT_OF_RANGE)
                allowed_payload_type = allowed_payload_type & 0x3F
                if allowed_payload_type == 0:
                    raise RecordError("true_track", NO_ROOM)
                allowed_airground_state = allowed_airground_state & 0x04
                if allowed_airground_state == 0:
                    raise RecordError("true_track", NO_ROOM)
                allowed_angle_kind = allowed_angle_kind & 0x02
                if allowed_angle_kind == 0:
                    raise RecordError("true_track", NO_ROOM)
                out |= raw << 151
    if (
        "pressure_altitude" in record
        and "geometric_altitude" in record
        and validation.precedes(record, "geometric_altitude", "pressure_altitude")
    ):
        allowed_payload_type = allowed_payload_type & 0x3F
        if allowed_payload_type == 0:
            raise RecordError("geometric_altitude", NO_ROOM)
        allowed_is_geometric = allowed_is_geometric & 0x02
        if allowed_is_geometric == 0:
            raise RecordError("geometric_altitude", NO_ROOM)
    if "pressure_altitude" in record:
        if allowed_payload_type & 0x3F and allowed_is_geometric & 0x01:
            allowed_payload_type = allowed_payload_type & 0x3F
            allowed_is_geometric = allowed_is_geometric & 0x01
            out |= code1_pressure_altitude << 180
        elif allowed_payload_type & 0x26 and allowed_is_geometric & 0x02:
            allowed_payload_type = allowed_payload_type & 0x26
            allowed_is_geometric = allowed_is_geometric & 0x02
            out |= code1_pressure_altitude << 28
        else:
            raise RecordError("pressure_altitude", NO_ROOM)
    if "geometric_altitude" in record:
        if allowed_payload_type & 0x3F and allowed_is_geometric & 0x02:
            allowed_payload_type = allowed_payload_type & 0x3F
            allowed_is_geometric = allowed_is_geometric & 0x02
            out |= code1_geometric_altitude << 180
        elif allowed_payload_type & 0x26 and allowed_is_geometric & 0x01:
            allowed_payload_type = allowed_payload_type & 0x26
            allowed_is_geometric = allowed_is_geometric & 0x01
            out |= code1_geometric_altitude << 28
        else:
            raise RecordError("geometric_altitude", NO_ROOM)
    if has_north_velocity:
        if code1_north_velocity >= 0 and allowed_airground_state & 0x01:
            allowed_airground_state = allowed_airground_state & 0x01
            out |= code1_north_velocity << 162
        elif code2_north_velocity >= 0 and allowed_airground_state & 0x01:
            allowed_airground_state = allowed_airground_state & 0x01
            out |= 1 << 172
            out |= code2_north_velocity << 162
        elif code3_north_velocity >= 0 and allowed_airground_state & 0x02:
            allowed_airground_state = allowed_airground_state & 0x02
            out |= code3_north_velocity << 162
        else:
            allowed_airground_state = allowed_airground_state & 0x02
            out |= 1 << 172
            out |= code4_north_velocity << 162
    if has_east_velocity:
        if code1_east_velocity >= 0 and allowed_airground_state & 0x01:
            allowed_airground_state = allowed_airground_state & 0x01
            out |= code1_east_velocity << 151
        elif code2_east_velocity >= 0 and allowed_airground_state & 0x01:
            allowed_airground_state = allowed_airground_state & 0x01
            out |= 1 << 161
            out |= code2_east_velocity << 151
        elif code3_east_velocity >= 0 and allowed_airground_state & 0x02:
            allowed_airground_state = allowed_airground_state & 0x02
            out |= code3_east_velocity << 151
        else:
            allowed_airground_state = allowed_airground_state & 0x02
            out |= 1 << 161
            out |= code4_east_velocity << 151
    if "vertical_velocity_geometric" in record:
        if code1_vertical_velocity_geometric >= 0 and allowed_is_descending & 0x01:
            allowed_is_descending = allowed_is_descending & 0x01
            out |= code1_vertical_velocity_geometric << 140
        else:
            allowed_is_descending = allowed_is_descending & 0x02
            out |= code2_vertical_velocity_geometric << 140
    if "vertical_velocity_barometric" in record:
        if code1_vertical_velocity_barometric >= 0 and allowed_is_descending & 0x01:
            allowed_is_descending = allowed_is_descending & 0x01
            out |= code1_vertical_velocity_barometric << 140
        else:
            allowed_is_descending = allowed_is_descending & 0x02
            out |= code2_vertical_velocity_barometric << 140
    if "tcas_operational" in record:
        if allowed_mops_version & 0x02:
            allowed_mops_version = allowed_mops_version & 0x02
            out |= code1_tcas_operational << 61
        else:
            allowed_mops_version = allowed_mops_version & 0x01
            out |= code1_tcas_operational << 62
    if "tcas_ra_active" in record:
        if allowed_mops_version & 0x02:
            allowed_mops_version = allowed_mops_version & 0x02
            out |= code1_tcas_ra_active << 60
        else:
            allowed_mops_version = allowed_mops_version & 0x01
            out |= code1_tcas_ra_active << 61
    if "ident_active" in record:
        if allowed_mops_version & 0x02:
            allowed_mops_version = allowed_mops_version & 0x02
            out |= code1_ident_active << 59
        else:
            allowed_mops_version = allowed_mops_version & 0x01
            out |= code1_ident_active << 60
    if "atc_services" in record:
        if allowed_mops_version & 0x02:
            allowed_mops_version = allowed_mops_version & 0x02
            out |= code1_atc_services << 58
        else:
            allowed_mops_version = allowed_mops_version & 0x01
            out |= code1_atc_services << 59
    if "selected_altitude_mcp" in record:
        if allowed_payload_type & 0x18 and allowed_is_from_fms & 0x01:
            allowed_payload_type = allowed_payload_type & 0x18
            allowed_is_from_fms = allowed_is_from_fms & 0x01
            out |= code1_selected_altitude_mcp << 28
        elif allowed_payload_type & 0x20 and allowed_is_from_fms_at_192 & 0x01:
            allowed_payload_type = allowed_payload_type & 0x20
            allowed_is_from_fms_at_192 = allowed_is_from_fms_at_192 & 0x01
            out |= code1_selected_altitude_mcp << 68
        else:
            raise RecordError("selected_altitude_mcp", NO_ROOM)
    if "selected_altitude_fms" in record:
        if allowed_payload_type & 0x18 and allowed_is_from_fms & 0x02:
            allowed_payload_type = allowed_payload_type & 0x18
            allowed_is_from_fms = allowed_is_from_fms & 0x02
            out |= code1_selected_altitude_fms << 28
        elif allowed_payload_type & 0x20 and allowed_is_from_fms_at_192 & 0x02:
            allowed_payload_type = allowed_payload_type & 0x20
            allowed_is_from_fms_at_192 = allowed_is_from_fms_at_192 & 0x02
            out |= code1_selected_altitude_fms << 68
        else:
            raise RecordError("selected_altitude_fms", NO_ROOM)
    if "barometric_pressure_setting" in record:
        if allowed_payload_type & 0x18:
            allowed_payload_type = allowed_payload_type & 0x18
            out |= code1_barometric_pressure_setting << 19
        else:
            allowed_payload_type = allowed_payload_type & 0x20
            out |= code1_barometric_pressure_setting << 59
    if "selected_heading" in record:
        if allowed_payload_type & 0x18:
            allowed_payload_type = allowed_payload_type & 0x18
            out |= 1 << 18
            out |= code1_selected_heading << 9
        else:
            allowed_payload_type = allowed_payload_type & 0x20
            out |= 1 << 58
            out |= code1_selected_heading << 49
    if "autopilot" in record:
        if allowed_payload_type & 0x18 and allowed_has_modes & 0x02:
            allowed_payload_type = allowed_payload_type & 0x18
            allowed_has_modes = allowed_has_modes & 0x02
            out |= code1_autopilot << 7
        elif allowed_payload_type & 0x20 and allowed_has_modes_at_223 & 0x02:
            allowed_payload_type = allowed_payload_type & 0x20
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 0x02
            out |= code1_autopilot << 47
        else:
            raise RecordError("autopilot", NO_ROOM)
    if "vnav" in record:
        if allowed_payload_type & 0x18 and allowed_has_modes & 0x02:
            allowed_payload_type = allowed_payload_type & 0x18
            allowed_has_modes = allowed_has_modes & 0x02
            out |= code1_vnav << 6
        elif allowed_payload_type & 0x20 and allowed_has_modes_at_223 & 0x02:
            allowed_payload_type = allowed_payload_type & 0x20
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 0x02
            out |= code1_vnav << 46
        else:
            raise RecordError("vnav", NO_ROOM)
    if "altitude_hold" in record:
        if allowed_payload_type & 0x18 and allowed_has_modes & 0x02:
            allowed_payload_type = allowed_payload_type & 0x18
            allowed_has_modes = allowed_has_modes & 0x02
            out |= code1_altitude_hold << 5
        elif allowed_payload_type & 0x20 and allowed_has_modes_at_223 & 0x02:
            allowed_payload_type = allowed_payload_type & 0x20
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 0x02
            out |= code1_altitude_hold << 45
        else:
            raise RecordError("altitude_hold", NO_ROOM)
    if "approach" in record:
        if allowed_payload_type & 0x18 and allowed_has_modes & 0x02:
            allowed_payload_type = allowed_payload_type & 0x18
            allowed_has_modes = allowed_has_modes & 0x02
            out |= code1_approach << 4
        elif allowed_payload_type & 0x20 and allowed_has_modes_at_223 & 0x02:
            allowed_payload_type = allowed_payload_type & 0x20
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 0x02
            out |= code1_approach << 44
        else:
            raise RecordError("approach", NO_ROOM)
    if "lnav" in record:
        if allowed_payload_type & 0x18 and allowed_has_modes & 0x02:
            allowed_payload_type = allowed_payload_type & 0x18
            allowed_has_modes = allowed_has_modes & 0x02
            out |= code1_lnav << 3
        elif allowed_payload_type & 0x20 and allowed_has_modes_at_223 & 0x02:
            allowed_payload_type = allowed_payload_type & 0x20
            allowed_has_modes_at_223 = allowed_has_modes_at_223 & 0x02
            out |= code1_lnav << 43
        else:
            raise RecordError("lnav", NO_ROOM)
    if raw_of_payload_type < 0:
        raw_of_payload_type = (
            0
            if allowed_payload_type & 0x01
            else 11
            if allowed_payload_type & 0x40
            else 2
            if allowed_payload_type & 0x04
            else 4
            if allowed_payload_type & 0x10
            else 6
            if allowed_payload_type & 0x20
            else 1
            if allowed_payload_type & 0x02
            else 3
        )
        allowed_payload_type = (
            1
            if allowed_payload_type & 0x01
            else 64
            if allowed_payload_type & 0x40
            else 4
            if allowed_payload_type & 0x04
            else 16
            if allowed_payload_type & 0x10
            else 32
            if allowed_payload_type & 0x20
            else 2
            if allowed_payload_type & 0x02
            else 8
        )
    out |= raw_of_payload_type << 267
    if raw_of_address_qualifier < 0:
        raw_of_address_qualifier = (
            0 if allowed_address_qualifier & 0x01 else 2 if allowed_address_qualifier & 0x02 else 7
        )
    out |= raw_of_address_qualifier << 264
    raw_of_is_geometric = 0 if allowed_is_geometric & 0x01 else 1
    out |= raw_of_is_geometric << 192
    if raw_of_airground_state < 0:
        raw_of_airground_state = (
            0
            if allowed_airground_state & 0x01
            else 1
            if allowed_airground_state & 0x02
            else 2
            if allowed_airground_state & 0x04
            else 3
        )
    out |= raw_of_airground_state << 174
    raw_of_angle_kind = (
        0
        if allowed_angle_kind & 0x01
        else 1
        if allowed_angle_kind & 0x02
        else 2
        if allowed_angle_kind & 0x04
        else 3
    )
    out |= raw_of_angle_kind << 160
    if raw_of_vv_src < 0:
        raw_of_vv_src = 0 if allowed_vv_src & 0x01 else 1
    out |= raw_of_vv_src << 150
    mask = allowed_size_code & -allowed_size_code
    raw_of_size_code = (
        (1 if mask & 0xAAAA else 0)
        | (2 if mask & 0xCCCC else 0)
        | (4 if mask & 0xF0F0 else 0)
        | (8 if mask & 0xFF00 else 0)
    )
    out |= raw_of_size_code << 147
    raw_of_is_descending = 0 if allowed_is_descending & 0x01 else 1
    out |= raw_of_is_descending << 149
    raw_of_is_longitudinal = 0 if allowed_is_longitudinal & 0x01 else 1
    out |= raw_of_is_longitudinal << 145
    if raw_of_raw_longitudinal_offset < 0:
        raw_of_raw_longitudinal_offset = (
            0
            if allowed_raw_longitudinal_offset & 0x01
            else 1
            if allowed_raw_longitudinal_offset & 0x02
            else 2
        )
    out |= raw_of_raw_longitudinal_offset << 140
    if raw_of_mops_version < 0:
        raw_of_mops_version = 2 if allowed_mops_version & 0x02 else 1
    if allowed_payload_type & 0x0A:
        out |= raw_of_mops_version << 82
    raw_of_is_from_fms_at_192 = 0 if allowed_is_from_fms_at_192 & 0x01 else 1
    out |= raw_of_is_from_fms_at_192 << 79
    raw_of_is_callsign = 0 if allowed_is_callsign & 0x01 else 1
    out |= raw_of_is_callsign << 57
    raw_of_has_modes_at_223 = 0 if allowed_has_modes_at_223 & 0x01 else 1
    out |= raw_of_has_modes_at_223 << 48
    raw_of_is_from_fms = 0 if allowed_is_from_fms & 0x01 else 1
    out |= raw_of_is_from_fms << 39
    raw_of_is_track = 0 if allowed_is_track & 0x01 else 1
    out |= raw_of_is_track << 39
    if raw_of_target_horizontal_source < 0:
        raw_of_target_horizontal_source = 0 if allowed_target_horizontal_source & 0x01 else 1
    out |= raw_of_target_horizontal_source << 37
    if raw_of_target_vertical_source < 0:
        raw_of_target_vertical_source = 0 if allowed_target_vertical_source & 0x01 else 1
    out |= raw_of_target_vertical_source << 22
    raw_of_has_modes = 0 if allowed_has_modes & 0x01 else 1
    out |= raw_of_has_modes << 8
    if "callsign" not in record and "flightplan_id" not in record and allowed_payload_type & 0x0A:
        sum_word_1 = sum_word_1 + 37 * 40
        sum_word_1 = sum_word_1 + 37
        sum_word_2 = sum_word_2 + 37 * 1600
        sum_word_2 = sum_word_2 + 37 * 40
        sum_word_2 = sum_word_2 + 37
        sum_word_3 = sum_word_3 + 37 * 1600
        sum_word_3 = sum_word_3 + 37 * 40
        sum_word_3 = sum_word_3 + 37
        out |= 1 << 57
    out |= sum_word_1 << 120
    out |= sum_word_2 << 104
    out |= sum_word_3 << 88
    read_len_expected = 18 if out >> 267 == 0 else 34
    if "latitude" in record or "longitude" in record:
        read_has_position = (
            out >> 217 & 0x7FFFFF != 0 or out >> 193 & 0xFFFFFF != 0 or out >> 176 & 0x0F != 0
        )
        if not read_has_position:
            if "latitude" in record:
                raise RecordError("latitude", NO_VALUE)
            raise RecordError("longitude", NO_VALUE)
    if "callsign" in record or "flightplan_id" in record:
        read_code_1 = (out >> 120 & 0xFFFF) // 40 % 40
        read_code_2 = (out >> 120 & 0xFFFF) % 40
        read_code_3 = (out >> 104 & 0xFFFF) // 1600 % 40
        read_code_4 = (out >> 104 & 0xFFFF) // 40 % 40
        read_code_5 = (out >> 104 & 0xFFFF) % 40
        read_code_6 = (out >> 88 & 0xFFFF) // 1600 % 40
        read_code_7 = (out >> 88 & 0xFFFF) // 40 % 40
        read_code_8 = (out >> 88 & 0xFFFF) % 40
        read_len_text = (
            8
            if read_code_8 != 36 and read_code_8 != 37
            else 7
            if read_code_7 != 36 and read_code_7 != 37
            else 6
            if read_code_6 != 36 and read_code_6 != 37
            else 5
            if read_code_5 != 36 and read_code_5 != 37
            else 4
            if read_code_4 != 36 and read_code_4 != 37
            else 3
            if read_code_3 != 36 and read_code_3 != 37
            else 2
            if read_code_2 != 36 and read_code_2 != 37
            else 1
            if read_code_1 != 36 and read_code_1 != 37
            else 0
        )
        if "callsign" in record and not read_len_text > 0:
            raise RecordError("callsign", NO_VALUE)
        if "flightplan_id" in record and not (
            read_len_text == 4
            and read_code_1 < 8
            and read_code_2 < 8
            and read_code_3 < 8
            and read_code_4 < 8
        ):
            raise RecordError("flightplan_id", NO_VALUE)
    if (
        "selected_altitude_mcp" in record
        or "selected_altitude_fms" in record
        or "barometric_pressure_setting" in record
        or "selected_heading" in record
        or "autopilot" in record
        or "vnav" in record
        or "altitude_hold" in record
        or "approach" in record
        or "lnav" in record
    ) and not (out >> 267 != 3 or out >> 82 & 0x07 >= 2):
        if "selected_altitude_mcp" in record:
            raise RecordError("selected_altitude_mcp", NO_VALUE)
        if "selected_altitude_fms" in record:
            raise RecordError("selected_altitude_fms", NO_VALUE)
        if "barometric_pressure_setting" in record:
            raise RecordError("barometric_pressure_setting", NO_VALUE)
        if "selected_heading" in record:
            raise RecordError("selected_heading", NO_VALUE)
        if "autopilot" in record:
            raise RecordError("autopilot", NO_VALUE)
        if "vnav" in record:
            raise RecordError("vnav", NO_VALUE)
        if "altitude_hold" in record:
            raise RecordError("altitude_hold", NO_VALUE)
        if "approach" in record:
            raise RecordError("approach", NO_VALUE)
        raise RecordError("lnav", NO_VALUE)
    if "latitude" in record and "longitude" not in record:
        raise RecordError("longitude", "it is missing, and latitude alone is half a position")
    if "longitude" in record and "latitude" not in record:
        raise RecordError("latitude", "it is missing, and longitude alone is half a position")
    return out.to_bytes(34)[:read_len_expected]


def write_uplink_header(record: Mapping[str, Any]) -> bytes:
    value: Any
    number: Any
    out = 0
    if "latitude" in record:
        if type(value := record["latitude"]) is not float:
            value = validation.number(value)
        if value >= -90.0 and value < -89.99997854232788:
            value = -89.99997854232788
        code1 = validation.code(value, 0.0, 2.1457672119140625e-05, 0, 0x400000)
        code2 = validation.code(
            value, -89.99997854232788, 2.1457672119140625e-05, 4194305, 0x7FFFFF
        )
        if code1 >= 0:
            out |= code1 << 41
        elif code2 >= 0:
            out |= code2 << 41
        else:
            raise RecordError("latitude", OUT_OF_RANGE)
    if "longitude" in record:
        if type(value := record["longitude"]) is not float:
            value = validation.number(value)
        if value >= -180.0 and value < -179.99998927116394:
            value = 180.0
        code1 = validation.code(value, 0.0, 2.1457672119140625e-05, 0, 0x800000)
        code2 = validation.code(
            value, -179.99997854232788, 2.1457672119140625e-05, 8388609, 0xFFFFFF
        )
        if code1 >= 0:
            out |= code1 << 17
        elif code2 >= 0:
            out |= code2 << 17
        else:
            raise RecordError("longitude", OUT_OF_RANGE)
    if "position_valid" in record:
        if type(number := record["position_valid"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("position_valid", OUT_OF_RANGE)
        out |= raw << 16
    if "utc_coupled" in record:
        if type(number := record["utc_coupled"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("utc_coupled", OUT_OF_RANGE)
        out |= raw << 15
    if "app_data_valid" in record:
        if type(number := record["app_data_valid"]) is not bool:
            number = validation.flag(number)
        raw = number if number >= 0 and number <= 1 else -1
        if raw < 0:
            raise RecordError("app_data_valid", OUT_OF_RANGE)
        out |= raw << 13
    if "slot_id" in record:
        if type(number := record["slot_id"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 31 else -1
        if raw < 0:
            raise RecordError("slot_id", OUT_OF_RANGE)
        out |= raw << 8
    if "tisb_site_id" in record:
        if type(number := record["tisb_site_id"]) is not int:
            number = validation.whole(number)
        raw = number if number >= 0 and number <= 15 else -1
        if raw < 0:
            raise RecordError("tisb_site_id", OUT_OF_RANGE)
        out |= raw << 4
    if "latitude" in record and "longitude" not in record:
        raise RecordError("longitude", "it is missing, and latitude alone is half a position")
    if "longitude" in record and "latitude" not in record:
        raise RecordError("latitude", "it is missing, and longitude alone is half a position")
    return out.to_bytes(8)[:8]


ENCODERS = {"adsb": write_adsb, "uplink": write_uplink_header, "uplink_header": write_uplink_header}
