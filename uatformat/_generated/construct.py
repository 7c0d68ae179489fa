# Generated from the schemas of uatformat. Do not edit.
"""The packet, its payloads and GDL 90's messages as construct definitions."""

from enum import IntEnum
from typing import Any

from construct import (
    BitsInteger,
    BitStruct,
    Bytes,
    BytesInteger,
    Check,
    Computed,
    Const,
    Construct,
    Default,
    Flag,
    FocusedSeq,
    GreedyBytes,
    GreedyRange,
    OffsettedEnd,
    Struct,
    Terminated,
)

from uatformat._generated.envelope import STUFFING
from uatformat._runtime.constructs import (
    Enumerated,
    Nested,
    StreamSize,
    StuffingAdapter,
    UntilEtx,
    XorChecksum,
    when,
)


class DleStuffing(StuffingAdapter):
    """Undoes the DLE stuffing of the bytes that its subconstruct parses, and stuffs on build."""

    stuffing = STUFFING


class AddressQualifier(IntEnum):
    adsb_icao = 0
    adsb_other = 1
    tisb_icao = 2
    tisb_trackfile = 3
    vehicle = 4
    fixed_beacon = 5
    adsr_other = 6
    reserved = 7


class AirgroundState(IntEnum):
    airborne = 0
    supersonic = 1
    ground = 2
    reserved = 3


class VerticalSource(IntEnum):
    geometric = 0
    barometric = 1


class AngleKind(IntEnum):
    no_angle = 0
    true_track = 1
    magnetic_heading = 2
    true_heading = 3


class Emergency(IntEnum):
    none = 0
    general = 1
    medical = 2
    minfuel = 3
    nordo = 4
    unlawful = 5
    downed = 6
    reserved = 7


class SilBasis(IntEnum):
    per_hour = 0
    per_sample = 1


class EmitterCategory(IntEnum):
    no_information = 0
    light = 1
    small = 2
    large = 3
    high_vortex_large = 4
    heavy = 5
    highly_maneuverable = 6
    rotorcraft = 7
    glider = 9
    lighter_than_air = 10
    parachutist = 11
    ultralight = 12
    uav = 14
    space_vehicle = 15
    emergency_vehicle = 17
    service_vehicle = 18
    point_obstacle = 19
    cluster_obstacle = 20
    line_obstacle = 21


class TargetSource(IntEnum):
    no_target = 0
    control_panel = 1
    holding = 2
    fms = 3


class TargetMode(IntEnum):
    not_known = 0
    acquiring = 1
    holding = 2
    reserved = 3


class AltitudeType(IntEnum):
    flight_level = 0
    baro_corrected = 1


class AltitudeCapability(IntEnum):
    not_known = 0
    hold_or_panel = 1
    hold_panel_or_fms = 2
    hold_only = 3


class PacketKind(IntEnum):
    status = 0
    traffic = 1
    ownship = 2
    uplink = 3
    uplink_header = 4


Header = BitStruct(
    "payload_type" / BitsInteger(5),
    "address_qualifier" / Enumerated(BitsInteger(3), AddressQualifier),
    "address" / BitsInteger(24),
    "is_adsb" / Computed(lambda this: this["address_qualifier"] in (0, 1, 4, 5)),
    "is_tisb" / Computed(lambda this: this["address_qualifier"] in (2, 3, 6)),
)


def state_vector(is_adsb: Any, is_tisb: Any) -> "Construct[Any, Any]":
    return BitStruct(
        "is_adsb" / Computed(is_adsb),
        "is_tisb" / Computed(is_tisb),
        "raw_latitude" / BitsInteger(23),
        "raw_longitude" / BitsInteger(24),
        "is_geometric" / Flag,
        "raw_altitude" / BitsInteger(12),
        "nic" / BitsInteger(4),
        "airground_state" / Enumerated(BitsInteger(2), AirgroundState),
        "reserved_state" / Default(Flag, False),
        "is_southward" / when(lambda this: this["airground_state"] in (0, 1), Flag),
        "raw_north_velocity"
        / when(lambda this: this["airground_state"] in (0, 1), BitsInteger(10)),
        "is_westward" / when(lambda this: this["airground_state"] in (0, 1), Flag),
        "raw_east_velocity" / when(lambda this: this["airground_state"] in (0, 1), BitsInteger(10)),
        "vv_src"
        / when(
            lambda this: this["airground_state"] in (0, 1),
            Enumerated(BitsInteger(1), VerticalSource),
        ),
        "is_descending" / when(lambda this: this["airground_state"] in (0, 1), Flag),
        "raw_vertical_velocity"
        / when(lambda this: this["airground_state"] in (0, 1), BitsInteger(9)),
        "reserved_ground" / when(lambda this: this["airground_state"] == 2, Default(Flag, False)),
        "raw_ground_speed" / when(lambda this: this["airground_state"] == 2, BitsInteger(10)),
        "angle_kind"
        / when(lambda this: this["airground_state"] == 2, Enumerated(BitsInteger(2), AngleKind)),
        "raw_angle" / when(lambda this: this["airground_state"] == 2, BitsInteger(9)),
        "size_code" / when(lambda this: this["airground_state"] == 2, BitsInteger(4)),
        "version_1_offset_applied" / when(lambda this: this["airground_state"] == 2, Flag),
        "is_longitudinal" / when(lambda this: this["airground_state"] == 2, Flag),
        "raw_lateral_offset"
        / when(
            lambda this: this["airground_state"] == 2 and not this["is_longitudinal"],
            BitsInteger(3),
        ),
        "reserved_lateral"
        / when(
            lambda this: this["airground_state"] == 2 and not this["is_longitudinal"],
            Default(BitsInteger(2), 0),
        ),
        "raw_longitudinal_offset"
        / when(
            lambda this: this["airground_state"] == 2 and this["is_longitudinal"], BitsInteger(5)
        ),
        "reserved_motion_high"
        / when(lambda this: this["airground_state"] == 3, Default(BitsInteger(17), 0)),
        "reserved_motion_low"
        / when(lambda this: this["airground_state"] == 3, Default(BitsInteger(16), 0)),
        "utc_coupled" / when(lambda this: this["is_adsb"], Flag),
        "uplink_feedback" / when(lambda this: this["is_adsb"], BitsInteger(3)),
        "tisb_site_id" / when(lambda this: this["is_tisb"], BitsInteger(4)),
        "reserved_site"
        / when(lambda this: not (this["is_adsb"] or this["is_tisb"]), Default(BitsInteger(4), 0)),
        "is_airborne" / Computed(lambda this: this["airground_state"] in (0, 1)),
        "is_supersonic" / Computed(lambda this: this["airground_state"] == 1),
        "is_on_ground" / Computed(lambda this: this["airground_state"] == 2),
        "has_position"
        / Computed(
            lambda this: this["raw_latitude"] != 0 or this["raw_longitude"] != 0 or this["nic"] != 0
        ),
        "latitude"
        / when(
            lambda this: this["has_position"],
            Computed(
                lambda this: (
                    (this["raw_latitude"] - (0x800000 if this["raw_latitude"] > 0x400000 else 0))
                    * 360.0
                    / 16777216.0
                )
            ),
        ),
        "longitude"
        / when(
            lambda this: this["has_position"],
            Computed(
                lambda this: (
                    (this["raw_longitude"] - (0x1000000 if this["raw_longitude"] > 0x800000 else 0))
                    * 360.0
                    / 16777216.0
                )
            ),
        ),
        "altitude"
        / when(
            lambda this: this["raw_altitude"] != 0,
            Computed(lambda this: (this["raw_altitude"] - 1) * 25 - 1000),
        ),
        "pressure_altitude"
        / when(
            lambda this: this["raw_altitude"] != 0 and not this["is_geometric"],
            Computed(lambda this: this["altitude"]),
        ),
        "geometric_altitude"
        / when(
            lambda this: this["raw_altitude"] != 0 and this["is_geometric"],
            Computed(lambda this: this["altitude"]),
        ),
        "north_velocity"
        / when(
            lambda this: this["is_airborne"] and this["raw_north_velocity"] != 0,
            Computed(
                lambda this: (
                    (this["raw_north_velocity"] - 1)
                    * (4 if this["is_supersonic"] else 1)
                    * (-1 if this["is_southward"] else 1)
                )
            ),
        ),
        "east_velocity"
        / when(
            lambda this: this["is_airborne"] and this["raw_east_velocity"] != 0,
            Computed(
                lambda this: (
                    (this["raw_east_velocity"] - 1)
                    * (4 if this["is_supersonic"] else 1)
                    * (-1 if this["is_westward"] else 1)
                )
            ),
        ),
        "vertical_velocity"
        / when(
            lambda this: this["is_airborne"] and this["raw_vertical_velocity"] != 0,
            Computed(
                lambda this: (
                    (this["raw_vertical_velocity"] - 1) * 64 * (-1 if this["is_descending"] else 1)
                )
            ),
        ),
        "vertical_velocity_geometric"
        / when(
            lambda this: (
                this["is_airborne"] and this["raw_vertical_velocity"] != 0 and this["vv_src"] == 0
            ),
            Computed(lambda this: this["vertical_velocity"]),
        ),
        "vertical_velocity_barometric"
        / when(
            lambda this: (
                this["is_airborne"] and this["raw_vertical_velocity"] != 0 and this["vv_src"] == 1
            ),
            Computed(lambda this: this["vertical_velocity"]),
        ),
        "ground_speed"
        / when(
            lambda this: this["is_on_ground"] and this["raw_ground_speed"] != 0,
            Computed(lambda this: this["raw_ground_speed"] - 1.0),
        ),
        "angle"
        / when(
            lambda this: this["is_on_ground"],
            Computed(lambda this: this["raw_angle"] * 360.0 / 512.0),
        ),
        "true_track"
        / when(
            lambda this: this["is_on_ground"] and this["angle_kind"] == 1,
            Computed(lambda this: this["angle"]),
        ),
        "magnetic_heading"
        / when(
            lambda this: this["is_on_ground"] and this["angle_kind"] == 2,
            Computed(lambda this: this["angle"]),
        ),
        "true_heading"
        / when(
            lambda this: this["is_on_ground"] and this["angle_kind"] == 3,
            Computed(lambda this: this["angle"]),
        ),
        "aircraft_length"
        / when(
            lambda this: this["is_on_ground"] and this["size_code"] != 0,
            Computed(lambda this: 15 + 10 * (this["size_code"] // 2)),
        ),
        "aircraft_width"
        / when(
            lambda this: this["is_on_ground"] and this["size_code"] != 0,
            Computed(
                lambda this: (
                    23.0,
                    28.5,
                    34.0,
                    33.0,
                    38.0,
                    39.5,
                    45.0,
                    45.0,
                    52.0,
                    59.5,
                    67.0,
                    72.5,
                    80.0,
                    80.0,
                    90.0,
                )[this["size_code"] - 1]
            ),
        ),
        "gps_lateral_offset"
        / when(
            lambda this: (
                this["is_on_ground"]
                and not this["is_longitudinal"]
                and this["raw_lateral_offset"] != 0
            ),
            Computed(
                lambda this: (
                    this["raw_lateral_offset"] * -2
                    if this["raw_lateral_offset"] < 4
                    else (this["raw_lateral_offset"] - 4) * 2
                )
            ),
        ),
        "gps_position_offset_applied"
        / when(
            lambda this: (
                this["is_on_ground"]
                and this["is_longitudinal"]
                and this["raw_longitudinal_offset"] != 0
            ),
            Computed(lambda this: this["raw_longitudinal_offset"] == 1),
        ),
        "gps_longitudinal_offset"
        / when(
            lambda this: (
                this["is_on_ground"]
                and this["is_longitudinal"]
                and this["raw_longitudinal_offset"] > 1
            ),
            Computed(lambda this: (this["raw_longitudinal_offset"] - 1) * 2),
        ),
    )


ModeStatus = BitStruct(
    "word_1" / BitsInteger(16),
    "word_2" / BitsInteger(16),
    "word_3" / BitsInteger(16),
    "emergency" / Enumerated(BitsInteger(3), Emergency),
    "mops_version" / BitsInteger(3),
    "sil" / BitsInteger(2),
    "transmit_mso" / BitsInteger(6),
    "sda" / when(lambda this: this["mops_version"] >= 2, BitsInteger(2)),
    "reserved_sda" / when(lambda this: not this["mops_version"] >= 2, Default(BitsInteger(2), 0)),
    "nac_p" / BitsInteger(4),
    "nac_v" / BitsInteger(3),
    "nic_baro" / Flag,
    "cdti" / when(lambda this: not this["mops_version"] >= 2, Flag),
    "uat_in" / when(lambda this: this["mops_version"] >= 2, Flag),
    "es_in" / when(lambda this: this["mops_version"] >= 2, Flag),
    "tcas_operational" / Flag,
    "tcas_ra_active" / Flag,
    "ident_active" / Flag,
    "atc_services" / Flag,
    "heading_is_magnetic" / when(lambda this: not this["mops_version"] >= 2, Flag),
    "is_callsign" / Flag,
    "sil_supplement"
    / when(lambda this: this["mops_version"] >= 2, Enumerated(BitsInteger(1), SilBasis)),
    "gva" / when(lambda this: this["mops_version"] >= 2, BitsInteger(2)),
    "single_antenna" / when(lambda this: this["mops_version"] >= 2, Flag),
    "nic_supplement" / when(lambda this: this["mops_version"] >= 2, Flag),
    "reserved_flags" / when(lambda this: not this["mops_version"] >= 2, Default(BitsInteger(5), 0)),
    "reserved" / Default(BitsInteger(12), 0),
    "is_version_2" / Computed(lambda this: this["mops_version"] >= 2),
    "category_code" / Computed(lambda this: this["word_1"] // 1600 % 40),
    "emitter_category"
    / Enumerated(Computed(lambda this: this["word_1"] // 1600 % 40), EmitterCategory),
    "code_1" / Computed(lambda this: this["word_1"] // 40 % 40),
    "code_2" / Computed(lambda this: this["word_1"] % 40),
    "code_3" / Computed(lambda this: this["word_2"] // 1600 % 40),
    "code_4" / Computed(lambda this: this["word_2"] // 40 % 40),
    "code_5" / Computed(lambda this: this["word_2"] % 40),
    "code_6" / Computed(lambda this: this["word_3"] // 1600 % 40),
    "code_7" / Computed(lambda this: this["word_3"] // 40 % 40),
    "code_8" / Computed(lambda this: this["word_3"] % 40),
    "len_text"
    / Computed(
        lambda this: (
            8
            if this["code_8"] != 36 and this["code_8"] != 37
            else 7
            if this["code_7"] != 36 and this["code_7"] != 37
            else 6
            if this["code_6"] != 36 and this["code_6"] != 37
            else 5
            if this["code_5"] != 36 and this["code_5"] != 37
            else 4
            if this["code_4"] != 36 and this["code_4"] != 37
            else 3
            if this["code_3"] != 36 and this["code_3"] != 37
            else 2
            if this["code_2"] != 36 and this["code_2"] != 37
            else 1
            if this["code_1"] != 36 and this["code_1"] != 37
            else 0
        )
    ),
    "text"
    / Computed(
        lambda this: (
            (
                "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??"[this["code_1"]]
                if this["len_text"] > 0
                else ""
            )
            + (
                "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??"[this["code_2"]]
                if this["len_text"] > 1
                else ""
            )
            + (
                "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??"[this["code_3"]]
                if this["len_text"] > 2
                else ""
            )
            + (
                "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??"[this["code_4"]]
                if this["len_text"] > 3
                else ""
            )
            + (
                "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??"[this["code_5"]]
                if this["len_text"] > 4
                else ""
            )
            + (
                "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??"[this["code_6"]]
                if this["len_text"] > 5
                else ""
            )
            + (
                "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??"[this["code_7"]]
                if this["len_text"] > 6
                else ""
            )
            + (
                "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  ??"[this["code_8"]]
                if this["len_text"] > 7
                else ""
            )
        )
    ),
    "callsign"
    / when(
        lambda this: this["is_callsign"] and this["len_text"] > 0,
        Computed(lambda this: this["text"]),
    ),
    "flightplan_id"
    / when(
        lambda this: (
            not this["is_callsign"]
            and this["len_text"] == 4
            and this["code_1"] < 8
            and this["code_2"] < 8
            and this["code_3"] < 8
            and this["code_4"] < 8
        ),
        Computed(lambda this: this["text"]),
    ),
)
TargetState = BitStruct(
    "is_from_fms" / Flag,
    "raw_selected_altitude" / BitsInteger(11),
    "raw_pressure_setting" / BitsInteger(9),
    "has_heading" / Flag,
    "raw_heading" / BitsInteger(9),
    "has_modes" / Flag,
    "autopilot" / when(lambda this: this["has_modes"], Flag),
    "vnav" / when(lambda this: this["has_modes"], Flag),
    "altitude_hold" / when(lambda this: this["has_modes"], Flag),
    "approach" / when(lambda this: this["has_modes"], Flag),
    "lnav" / when(lambda this: this["has_modes"], Flag),
    "reserved_modes" / when(lambda this: not this["has_modes"], Default(BitsInteger(5), 0)),
    "reserved" / Default(BitsInteger(3), 0),
    "selected_altitude"
    / when(
        lambda this: this["raw_selected_altitude"] != 0,
        Computed(lambda this: (this["raw_selected_altitude"] - 1) * 32),
    ),
    "selected_altitude_mcp"
    / when(
        lambda this: this["raw_selected_altitude"] != 0 and not this["is_from_fms"],
        Computed(lambda this: this["selected_altitude"]),
    ),
    "selected_altitude_fms"
    / when(
        lambda this: this["raw_selected_altitude"] != 0 and this["is_from_fms"],
        Computed(lambda this: this["selected_altitude"]),
    ),
    "barometric_pressure_setting"
    / when(
        lambda this: this["raw_pressure_setting"] != 0,
        Computed(lambda this: (8000 + (this["raw_pressure_setting"] - 1) * 8) / 10.0),
    ),
    "selected_heading"
    / when(
        lambda this: this["has_heading"], Computed(lambda this: this["raw_heading"] * 360.0 / 512.0)
    ),
)
EarlyTargetState = BitStruct(
    "is_track" / Flag,
    "target_horizontal_source" / Enumerated(BitsInteger(2), TargetSource),
    "target_horizontal_mode" / Enumerated(BitsInteger(2), TargetMode),
    "reserved_angle" / Default(Flag, False),
    "raw_target_angle" / BitsInteger(9),
    "target_altitude_type" / Enumerated(BitsInteger(1), AltitudeType),
    "target_vertical_source" / Enumerated(BitsInteger(2), TargetSource),
    "target_vertical_mode" / Enumerated(BitsInteger(2), TargetMode),
    "target_altitude_capability" / Enumerated(BitsInteger(2), AltitudeCapability),
    "raw_target_altitude" / BitsInteger(10),
    "reserved" / Default(BitsInteger(8), 0),
    "target_angle" / Computed(lambda this: this["raw_target_angle"] * 360.0 / 512.0),
    "target_heading"
    / when(
        lambda this: this["target_horizontal_source"] != 0 and not this["is_track"],
        Computed(lambda this: this["target_angle"]),
    ),
    "target_track"
    / when(
        lambda this: this["target_horizontal_source"] != 0 and this["is_track"],
        Computed(lambda this: this["target_angle"]),
    ),
    "target_altitude"
    / when(
        lambda this: this["target_vertical_source"] != 0 and this["raw_target_altitude"] != 0,
        Computed(lambda this: (this["raw_target_altitude"] - 11) * 100),
    ),
)


def auxiliary_state_vector(is_pressure: Any) -> "Construct[Any, Any]":
    return BitStruct(
        "is_pressure" / Computed(is_pressure),
        "raw_other_altitude" / BitsInteger(12),
        "reserved" / Default(BitsInteger(28), 0),
        "other_altitude"
        / when(
            lambda this: this["raw_other_altitude"] != 0,
            Computed(lambda this: (this["raw_other_altitude"] - 1) * 25 - 1000),
        ),
        "pressure_altitude"
        / when(
            lambda this: this["raw_other_altitude"] != 0 and this["is_pressure"],
            Computed(lambda this: this["other_altitude"]),
        ),
        "geometric_altitude"
        / when(
            lambda this: this["raw_other_altitude"] != 0 and not this["is_pressure"],
            Computed(lambda this: this["other_altitude"]),
        ),
    )


Adsb = Struct(
    "size" / StreamSize(34),
    "header" / Header,
    "state_vector"
    / when(
        lambda this: this["header"]["payload_type"] <= 10,
        state_vector(
            lambda this: this["_"]["header"]["address_qualifier"] in (0, 1, 4, 5),
            lambda this: this["_"]["header"]["address_qualifier"] in (2, 3, 6),
        ),
    ),
    "mode_status"
    / when(
        lambda this: this["size"] >= 34 and this["header"]["payload_type"] in (1, 3), ModeStatus
    ),
    "reserved_early"
    / when(
        lambda this: (
            this["size"] >= 34
            and this["header"]["payload_type"] >= 2
            and this["header"]["payload_type"] <= 6
            and this["header"]["payload_type"] != 3
        ),
        Default(Bytes(7), bytes(7)),
    ),
    "reserved_late"
    / when(
        lambda this: this["size"] >= 34 and this["header"]["payload_type"] in (2, 4, 5),
        Default(Bytes(5), bytes(5)),
    ),
    "target_state"
    / when(
        lambda this: (
            this["size"] >= 34
            and this["header"]["payload_type"] in (3, 4, 6)
            and (this["header"]["payload_type"] != 3 or this["mode_status"]["mops_version"] >= 2)
        ),
        TargetState,
    ),
    "early_target_state"
    / when(
        lambda this: (
            this["size"] >= 34
            and this["header"]["payload_type"] == 3
            and this["mode_status"]["mops_version"] < 2
        ),
        EarlyTargetState,
    ),
    "auxiliary_state_vector"
    / when(
        lambda this: this["size"] >= 34 and this["header"]["payload_type"] in (1, 2, 5, 6),
        auxiliary_state_vector(lambda this: this["_"]["state_vector"]["is_geometric"]),
    ),
    "reserved" / Default(GreedyBytes, b""),
    "is_long" / Computed(lambda this: this["size"] >= 34),
    "len_expected" / Computed(lambda this: 18 if this["header"]["payload_type"] == 0 else 34),
)
UplinkHeader = BitStruct(
    "raw_latitude" / BitsInteger(23),
    "raw_longitude" / BitsInteger(24),
    "position_valid" / Flag,
    "utc_coupled" / Flag,
    "reserved_flag" / Default(Flag, False),
    "app_data_valid" / Flag,
    "slot_id" / BitsInteger(5),
    "tisb_site_id" / BitsInteger(4),
    "reserved" / Default(BitsInteger(4), 0),
    "latitude"
    / Computed(
        lambda this: (
            (this["raw_latitude"] - (0x800000 if this["raw_latitude"] > 0x400000 else 0))
            * 360.0
            / 16777216.0
        )
    ),
    "longitude"
    / Computed(
        lambda this: (
            (this["raw_longitude"] - (0x1000000 if this["raw_longitude"] > 0x800000 else 0))
            * 360.0
            / 16777216.0
        )
    ),
    "slot_start" / Computed(lambda this: 60000 + 55000 * this["slot_id"]),
)
Uplink = Struct(
    "header" / UplinkHeader,
    "app_data" / Bytes(424),
)
Report = Struct(
    "packet_type" / BytesInteger(1),
    "toa" / BytesInteger(1),
    "tor" / BytesInteger(3),
    "payload" / OffsettedEnd(-1, GreedyBytes),
    "checksum" / Default(BytesInteger(1), 0),
    "kind" / Enumerated(Computed(lambda this: this["packet_type"]), PacketKind),
    "is_adsb" / Computed(lambda this: this["packet_type"] in (1, 2)),
    "is_uplink" / Computed(lambda this: this["packet_type"] == 3),
    "is_uplink_header" / Computed(lambda this: this["packet_type"] == 4),
    "len_payload" / Computed(lambda this: len(this["payload"])),
    "ofs_payload" / Computed(lambda this: 1 + 1 + 3),
    Check(
        lambda this: (
            len(this["payload"]) in (18, 34)
            if this["is_adsb"]
            else len(this["payload"]) == 432
            if this["packet_type"] == 3
            else len(this["payload"]) == 8
            if this["packet_type"] == 4
            else len(this["payload"]) >= 0 and len(this["payload"]) <= 1024
        )
    ),
)
Heartbeat = BitStruct(
    "status_1" / BitsInteger(7),
    "initialized" / Flag,
    "seconds_high" / Flag,
    "status_2" / BitsInteger(6),
    "utc_valid" / Flag,
    "seconds_low" / BitsInteger(16, swapped=True),
    "num_uplinks" / BitsInteger(5),
    "reserved" / Default(Flag, False),
    "num_adsb" / BitsInteger(10),
    "seconds"
    / Computed(lambda this: this["seconds_low"] + (0x10000 if this["seconds_high"] else 0)),
)


def passed_through(len_payload: Any) -> "Construct[Any, Any]":
    return Struct(
        "len_payload" / Computed(len_payload),
        "raw_tor" / BytesInteger(3, swapped=True),
        "payload" / Bytes(lambda this: this["len_payload"]),
        "nanoseconds"
        / when(
            lambda this: this["raw_tor"] != 0xFFFFFF and this["raw_tor"] != 0,
            Computed(lambda this: this["raw_tor"] * 80),
        ),
    )


Gdl90Message = Struct(
    "message_id" / BytesInteger(1),
    "heartbeat" / when(lambda this: this["message_id"] == 0, Heartbeat),
    "passed_through"
    / when(
        lambda this: (
            (
                432
                if this["message_id"] == 7
                else 18
                if this["message_id"] == 30
                else 34
                if this["message_id"] == 31
                else 0
            )
            != 0
        ),
        passed_through(
            lambda this: (
                432
                if this["_"]["message_id"] == 7
                else 18
                if this["_"]["message_id"] == 30
                else 34
                if this["_"]["message_id"] == 31
                else 0
            )
        ),
    ),
    "rest" / Default(GreedyBytes, b""),
    "len_payload"
    / Computed(
        lambda this: (
            432
            if this["message_id"] == 7
            else 18
            if this["message_id"] == 30
            else 34
            if this["message_id"] == 31
            else 0
        )
    ),
)
Packet = FocusedSeq(
    "report",
    Const(b"\x02"),
    "report" / Nested(XorChecksum(DleStuffing(UntilEtx(STUFFING))), Report),
    Const(b"\x03"),
)
Stream = FocusedSeq("packets", "packets" / GreedyRange(Packet), Terminated)
