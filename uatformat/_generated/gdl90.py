# Generated from the schemas of uatformat. Do not edit.
"""Reads a GDL 90 message, and packs the parts that are written from raw numbers."""

from uatformat._runtime import products
from uatformat._runtime.cursor import Cursor, Record

ADDRESS_QUALIFIER_NAMES = (
    "adsb_icao",
    "adsb_other",
    "tisb_icao",
    "tisb_trackfile",
    "vehicle",
    "fixed_beacon",
    "adsr_other",
    "reserved",
)
AIRGROUND_STATE_NAMES = ("airborne", "supersonic", "ground", "reserved")
EMITTER_CATEGORY_NAMES = {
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
}
EMERGENCY_NAMES = (
    "none",
    "general",
    "medical",
    "minfuel",
    "nordo",
    "unlawful",
    "downed",
    "reserved",
)


def read_heartbeat(cursor: Cursor, record: Record) -> Record:
    at_status_1 = cursor.bits(48, "Heartbeat")
    seconds_high = at_status_1 & 0x8000000000 != 0
    record["utc_valid"] = at_status_1 & 0x100000000 != 0
    seconds_low = (at_status_1 >> 24 & 0xFF) + (at_status_1 >> 16 & 0xFF) * 256
    record["seconds"] = seconds_low + (0x10000 if seconds_high else 0)
    return record


def read_passed_through(cursor: Cursor, record: Record, len_payload: int) -> Record:
    at_raw_tor = cursor.bits(24, "Passed-through message")
    raw_tor = (at_raw_tor >> 16) + (at_raw_tor >> 8 & 0xFF) * 256 + (at_raw_tor & 0xFF) * 0x10000
    if raw_tor != 0xFFFFFF and raw_tor:
        record["nanoseconds"] = raw_tor * 80
    payload = cursor.take(len_payload, "Passed-through message")
    record["payload"] = payload
    return record


def read_traffic_report(cursor: Cursor, record: Record) -> Record:
    at_alert_status = cursor.bits(144, "Traffic or ownship report")
    alert_status = at_alert_status >> 140
    address_type = at_alert_status >> 136 & 0x0F
    record["address"] = format(at_alert_status >> 112 & 0xFFFFFF, "06x")
    raw_latitude = at_alert_status >> 88 & 0xFFFFFF
    raw_longitude = at_alert_status >> 64 & 0xFFFFFF
    raw_altitude = at_alert_status >> 52 & 0xFFF
    is_airborne = at_alert_status & 0x8000000000000 != 0
    record["extrapolated"] = at_alert_status & 0x4000000000000 != 0
    angle_kind = at_alert_status >> 48 & 0x03
    nic = at_alert_status >> 44 & 0x0F
    record["nic"] = nic
    record["nac_p"] = at_alert_status >> 40 & 0x0F
    raw_speed = at_alert_status >> 28 & 0xFFF
    raw_climb = at_alert_status >> 16 & 0xFFF
    raw_angle = at_alert_status >> 8 & 0xFF
    category_code = at_alert_status & 0xFF
    if alert_status <= 1:
        record["traffic_alert"] = alert_status == 1
    if address_type <= 5:
        record["address_qualifier"] = ADDRESS_QUALIFIER_NAMES[address_type]
    if raw_latitude or raw_longitude or nic:
        record["latitude"] = (raw_latitude - (0x1000000 if raw_latitude >= 0x800000 else 0)) * (
            180.0 / 8388608.0
        )
        record["longitude"] = (raw_longitude - (0x1000000 if raw_longitude >= 0x800000 else 0)) * (
            180.0 / 8388608.0
        )
    if raw_altitude != 4095:
        record["pressure_altitude"] = raw_altitude * 25 - 1000
    record["airground_state"] = AIRGROUND_STATE_NAMES[0 if is_airborne else 2]
    if raw_speed != 4095:
        record["ground_speed"] = float(raw_speed)
    if raw_climb != 2048:
        record["vertical_velocity"] = (raw_climb - (4096 if raw_climb > 2048 else 0)) * 64
    if angle_kind == 1:
        record["true_track"] = raw_angle * (360.0 / 256.0)
    if angle_kind == 2:
        record["magnetic_heading"] = raw_angle * (360.0 / 256.0)
    if angle_kind == 3:
        record["true_heading"] = raw_angle * (360.0 / 256.0)
    if category_code < 40:
        record["emitter_category"] = EMITTER_CATEGORY_NAMES.get(number := category_code, number)
    raw_callsign = cursor.take(8, "Traffic or ownship report")
    if (callsign := products.ascii_word(raw_callsign)) is not None:
        record["callsign"] = callsign
    at_emergency_code = cursor.bits(8, "Traffic or ownship report")
    emergency_code = at_emergency_code >> 4
    if emergency_code < 7:
        record["emergency"] = EMERGENCY_NAMES[emergency_code]
    return record


def read_geometric_altitude(cursor: Cursor, record: Record) -> Record:
    at_raw_altitude = cursor.bits(32, "Ownship geometric altitude")
    raw_altitude = at_raw_altitude >> 16
    record["geometric_altitude"] = (raw_altitude - (0x10000 if raw_altitude >= 32768 else 0)) * 5
    return record


def read_identification(cursor: Cursor, record: Record) -> Record:
    at_sub_id = cursor.bits(16, "Device identification")
    sub_id = at_sub_id >> 8
    version = at_sub_id & 0xFF
    cursor.take(8, "Device identification")
    cursor.take(8, "Device identification")
    cursor.take(16, "Device identification")
    at_other_capabilities = cursor.bits(32, "Device identification")
    msl_flag = at_other_capabilities & 0x01 != 0
    if sub_id == 0 and version == 1:
        record["altitude_is_msl"] = msl_flag
    return record


def read_gdl90_message(cursor: Cursor, record: Record) -> Record:
    at_message_id = cursor.bits(8, "GDL 90 message")
    message_id = at_message_id
    record["message_id"] = message_id
    if message_id == 0:
        read_heartbeat(cursor, record)
    if 432 if message_id == 7 else 18 if message_id == 30 else 34 if message_id == 31 else 0:
        read_passed_through(
            cursor,
            record,
            432 if message_id == 7 else 18 if message_id == 30 else 34 if message_id == 31 else 0,
        )
    rest = cursor.rest()
    record["rest"] = rest
    if message_id in (10, 20):
        cursor.seek(1)
        report_data = cursor.rest()
        report_cursor = Cursor(report_data)
        report = read_traffic_report(report_cursor, {})
        record["report"] = report
    if message_id == 11:
        cursor.seek(1)
        altitude_data = cursor.rest()
        altitude_cursor = Cursor(altitude_data)
        read_geometric_altitude(altitude_cursor, record)
    if message_id == 101 and len(rest) >= 38:
        cursor.seek(1)
        identification_data = cursor.rest()
        identification_cursor = Cursor(identification_data)
        read_identification(identification_cursor, record)
    return record


TOR_UNIT = 80
NO_TOR = 0xFFFFFF
ESCAPE = 0x7D
FLAG = 0x7E
MESSAGE_NAMES = {
    0: "heartbeat",
    2: "initialization",
    7: "uplink",
    9: "height_above_terrain",
    10: "ownship_report",
    11: "ownship_geometric_altitude",
    20: "traffic_report",
    30: "short_adsb",
    31: "long_adsb",
    101: "foreflight_extension",
}
HEARTBEAT = 0
MESSAGE_BY_LENGTH = {432: 7, 18: 30, 34: 31}
HEARTBEAT_LIMITS = {
    "status_1": 128,
    "initialized": 2,
    "seconds_high": 2,
    "status_2": 64,
    "utc_valid": 2,
    "seconds_low": 65536,
    "num_uplinks": 32,
    "reserved": 2,
    "num_adsb": 1024,
}


def pack_heartbeat(
    *,
    status_1: int = 0,
    initialized: int = 0,
    seconds_high: int = 0,
    status_2: int = 0,
    utc_valid: int = 0,
    seconds_low: int = 0,
    num_uplinks: int = 0,
    reserved: int = 0,
    num_adsb: int = 0,
) -> bytes:
    return (
        status_1 << 41
        | initialized << 40
        | seconds_high << 39
        | status_2 << 33
        | utc_valid << 32
        | int.from_bytes(seconds_low.to_bytes(2, "little")) << 16
        | num_uplinks << 11
        | reserved << 10
        | num_adsb
    ).to_bytes(6)


def pack_passed_through(*, raw_tor: int = 0) -> bytes:
    return (int.from_bytes(raw_tor.to_bytes(3, "little"))).to_bytes(3)
