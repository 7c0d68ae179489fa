# Generated from the schemas of uatformat. Do not edit.
"""Reads a GDL 90 message."""

from uatformat._runtime import products
from uatformat._runtime.cursor import Cursor, Record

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
ADDRESS_QUALIFIER_NAMES = {
    0: "adsb_icao",
    1: "adsb_other",
    2: "tisb_icao",
    3: "tisb_trackfile",
    4: "vehicle",
    5: "fixed_beacon",
    6: "adsr_other",
    7: "reserved",
}
AIRGROUND_STATE_NAMES = {0: "airborne", 1: "supersonic", 2: "ground", 3: "reserved"}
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
EMERGENCY_NAMES = {
    0: "none",
    1: "general",
    2: "medical",
    3: "minfuel",
    4: "nordo",
    5: "unlawful",
    6: "downed",
    7: "reserved",
}


def read_heartbeat(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(48, "Heartbeat")
    seconds_high = bool(word & 0x8000000000)
    record["utc_valid"] = bool(word & 0x100000000)
    seconds_low = int.from_bytes((word >> 16 & 0xFFFF).to_bytes(2), "little")
    record["seconds"] = seconds_low + (0x10000 if seconds_high else 0)
    return record


def read_passed_through(cursor: Cursor, record: Record, len_payload: int) -> Record:
    raw_tor = int.from_bytes((cursor.bits(24, "Passed-through message")).to_bytes(3), "little")
    if raw_tor != 0xFFFFFF and raw_tor != 0:
        record["nanoseconds"] = raw_tor * 80
    record["payload"] = cursor.take(len_payload, "Passed-through message")
    return record


def read_traffic_report(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(144, "Traffic or ownship report")
    alert_status = word >> 140
    address_type = word >> 136 & 0xF
    record["address"] = format(word >> 112 & 0xFFFFFF, "06x")
    raw_latitude = word >> 88 & 0xFFFFFF
    raw_longitude = word >> 64 & 0xFFFFFF
    raw_altitude = word >> 52 & 0xFFF
    is_airborne = bool(word & 0x8000000000000)
    record["extrapolated"] = bool(word & 0x4000000000000)
    angle_kind = word >> 48 & 0x3
    nic = word >> 44 & 0xF
    record["nic"] = nic
    record["nac_p"] = word >> 40 & 0xF
    raw_speed = word >> 28 & 0xFFF
    raw_climb = word >> 16 & 0xFFF
    raw_angle = word >> 8 & 0xFF
    category_code = word & 0xFF
    if alert_status <= 1:
        record["traffic_alert"] = alert_status == 1
    if address_type <= 5:
        record["address_qualifier"] = ADDRESS_QUALIFIER_NAMES.get(number := address_type, number)
    if raw_latitude != 0 or raw_longitude != 0 or nic != 0:
        record["latitude"] = (
            (raw_latitude - (0x1000000 if raw_latitude >= 0x800000 else 0)) * 180.0 / 8388608.0
        )
        record["longitude"] = (
            (raw_longitude - (0x1000000 if raw_longitude >= 0x800000 else 0)) * 180.0 / 8388608.0
        )
    if raw_altitude != 4095:
        record["pressure_altitude"] = raw_altitude * 25 - 1000
    record["airground_state"] = AIRGROUND_STATE_NAMES.get(number := 0 if is_airborne else 2, number)
    if raw_speed != 4095:
        record["ground_speed"] = float(raw_speed)
    if raw_climb != 2048:
        record["vertical_velocity"] = (raw_climb - (4096 if raw_climb > 2048 else 0)) * 64
    if angle_kind == 1:
        record["true_track"] = raw_angle * 360.0 / 256.0
    if angle_kind == 2:
        record["magnetic_heading"] = raw_angle * 360.0 / 256.0
    if angle_kind == 3:
        record["true_heading"] = raw_angle * 360.0 / 256.0
    if category_code < 40:
        record["emitter_category"] = EMITTER_CATEGORY_NAMES.get(number := category_code, number)
    raw_callsign = cursor.take(8, "Traffic or ownship report")
    if (callsign := products.ascii_word(raw_callsign)) is not None:
        record["callsign"] = callsign
    word = cursor.bits(8, "Traffic or ownship report")
    emergency_code = word >> 4
    if emergency_code < 7:
        record["emergency"] = EMERGENCY_NAMES.get(number := emergency_code, number)
    return record


def read_geometric_altitude(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(32, "Ownship geometric altitude")
    raw_altitude = word >> 16
    record["geometric_altitude"] = (raw_altitude - (0x10000 if raw_altitude >= 32768 else 0)) * 5
    return record


def read_gdl90_message(cursor: Cursor, record: Record) -> Record:
    message_id = cursor.bits(8, "GDL 90 message")
    record["message_id"] = message_id
    if message_id == 0:
        read_heartbeat(cursor, record)
    if (432 if message_id == 7 else 18 if message_id == 30 else 34 if message_id == 31 else 0) != 0:
        read_passed_through(
            cursor,
            record,
            432 if message_id == 7 else 18 if message_id == 30 else 34 if message_id == 31 else 0,
        )
    record["rest"] = cursor.rest()
    if message_id in (10, 20):
        cursor.seek(1)
        record["report"] = read_traffic_report(Cursor(cursor.rest()), {})
    if message_id == 11:
        cursor.seek(1)
        read_geometric_altitude(Cursor(cursor.rest()), record)
    return record
