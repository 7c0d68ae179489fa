# Generated from the schemas of uatformat. Do not edit.
"""Writes GDL 90's reports. A value out of range gets the nearest code."""

from uatformat._runtime import product_bytes, validation
from uatformat._runtime.bit_writer import BitWriter, Fields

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


def write_traffic_report(out: BitWriter, record: Fields) -> None:
    alert_status = record.fitting(
        "traffic_alert", record.whole("traffic_alert") if record.has("traffic_alert") else 0, 4
    )
    out.bits(alert_status, 4)
    address_type = (
        record.named("address_qualifier", ADDRESS_QUALIFIER_NUMBERS, 16)
        if record.has("address_qualifier")
        else 0
    )
    out.bits(address_type, 4)
    address = record.in_hex("address", 0x1000000) if record.has("address") else 0
    out.bits(address, 24)
    if record.has("latitude"):
        value = record.number("latitude", True)
        if value >= 179.99998927116394 and value < 180.00000000000003:
            value = -180.0
        value = (
            -180.0
            if value < -180.0
            else 179.99997854232788
            if value > 179.99997854232788
            else value
        )
        raw_latitude = validation.code(value, 0.0, 2.1457672119140625e-05, 0, 0x7FFFFF)
        if raw_latitude < 0:
            raw_latitude = validation.code(
                value, -180.0, 2.1457672119140625e-05, 0x800000, 0xFFFFFF
            )
            if raw_latitude < 0:
                record.refuse_range("latitude", "-180 to 180 degrees")
    else:
        raw_latitude = 0
    out.bits(raw_latitude, 24)
    if record.has("longitude"):
        value = record.number("longitude", True)
        if value >= 179.99998927116394 and value < 180.00000000000003:
            value = -180.0
        value = (
            -180.0
            if value < -180.0
            else 179.99997854232788
            if value > 179.99997854232788
            else value
        )
        raw_longitude = validation.code(value, 0.0, 2.1457672119140625e-05, 0, 0x7FFFFF)
        if raw_longitude < 0:
            raw_longitude = validation.code(
                value, -180.0, 2.1457672119140625e-05, 0x800000, 0xFFFFFF
            )
            if raw_longitude < 0:
                record.refuse_range("longitude", "-180 to 180 degrees")
    else:
        raw_longitude = 0
    out.bits(raw_longitude, 24)
    if record.has("pressure_altitude"):
        value = record.number("pressure_altitude", True)
        value = -1000.0 if value < -1000.0 else 101350.0 if value > 101350.0 else value
        raw_altitude = validation.code(value, -1000.0, 25.0, 0, 4094)
        if raw_altitude < 0:
            record.refuse_range("pressure_altitude", "-1000 to 101350 ft")
    else:
        raw_altitude = 4095
    out.bits(raw_altitude, 12)
    is_airborne = not record.has("on_ground")
    out.bits(is_airborne, 1)
    extrapolated = record.below("extrapolated", 2) if record.has("extrapolated") else 0
    out.bits(extrapolated, 1)
    angle_kind = (
        1
        if record.has("true_track")
        else 2
        if record.has("magnetic_heading")
        else 3
        if record.has("true_heading")
        else 0
    )
    out.bits(angle_kind, 2)
    nic = record.below("nic", 16) if record.has("nic") else 0
    out.bits(nic, 4)
    nac_p = record.below("nac_p", 16) if record.has("nac_p") else 0
    out.bits(nac_p, 4)
    if record.has("ground_speed"):
        value = record.number("ground_speed", True)
        value = 0.0 if value < 0.0 else 4094.0 if value > 4094.0 else value
        raw_speed = validation.code(value, 0.0, 1.0, 0, 4094)
        if raw_speed < 0:
            record.refuse_range("ground_speed", "0 to 4094 kt")
    else:
        raw_speed = 4095
    out.bits(raw_speed, 12)
    if record.has("vertical_velocity"):
        value = record.number("vertical_velocity", True)
        value = -131008.0 if value < -131008.0 else 131008.0 if value > 131008.0 else value
        raw_climb = validation.code(value, 0.0, 64.0, 0, 2047)
        if raw_climb < 0:
            raw_climb = validation.code(value, -131008.0, 64.0, 2049, 4095)
            if raw_climb < 0:
                record.refuse_range("vertical_velocity", "-131008 to 131008 ft/min")
    else:
        raw_climb = 2048
    out.bits(raw_climb, 12)
    if record.has("true_track"):
        value = record.number("true_track", True)
        if value >= 359.296875 and value < 360.0:
            value = 0.0
        value = 0.0 if value < 0.0 else 358.59375 if value > 358.59375 else value
        raw_angle = validation.code(value, 0.0, 1.40625, 0, 255)
        if raw_angle < 0:
            record.refuse_range("true_track", "0 to 358.594 degrees")
    elif record.has("magnetic_heading"):
        value = record.number("magnetic_heading", True)
        if value >= 359.296875 and value < 360.0:
            value = 0.0
        value = 0.0 if value < 0.0 else 358.59375 if value > 358.59375 else value
        raw_angle = validation.code(value, 0.0, 1.40625, 0, 255)
        if raw_angle < 0:
            record.refuse_range("magnetic_heading", "0 to 358.594 degrees")
    elif record.has("true_heading"):
        value = record.number("true_heading", True)
        if value >= 359.296875 and value < 360.0:
            value = 0.0
        value = 0.0 if value < 0.0 else 358.59375 if value > 358.59375 else value
        raw_angle = validation.code(value, 0.0, 1.40625, 0, 255)
        if raw_angle < 0:
            record.refuse_range("true_heading", "0 to 358.594 degrees")
    else:
        raw_angle = 0
    out.bits(raw_angle, 8)
    category_code = (
        record.named("emitter_category", EMITTER_CATEGORY_NUMBERS, 256)
        if record.has("emitter_category")
        else 0
    )
    out.bits(category_code, 8)
    raw_callsign = product_bytes.ascii_word(record, "callsign", 8)
    out.data(raw_callsign)
    emergency_code = (
        record.named("emergency", EMERGENCY_NUMBERS, 16) if record.has("emergency") else 0
    )
    out.bits(emergency_code, 4)
    reserved = 0
    out.bits(reserved, 4)


def write_geometric_altitude(out: BitWriter, record: Fields) -> None:
    if record.has("geometric_altitude"):
        value = record.number("geometric_altitude", True)
        value = -163840.0 if value < -163840.0 else 163835.0 if value > 163835.0 else value
        raw_altitude = validation.code(value, 0.0, 5.0, 0, 32767)
        if raw_altitude < 0:
            raw_altitude = validation.code(value, -163840.0, 5.0, 32768, 65535)
            if raw_altitude < 0:
                record.refuse_range("geometric_altitude", "-163840 to 163835 ft")
    else:
        raw_altitude = 0
    out.bits(raw_altitude, 16)
    has_warning = 0
    out.bits(has_warning, 1)
    figure_of_merit = 32767
    out.bits(figure_of_merit, 15)
