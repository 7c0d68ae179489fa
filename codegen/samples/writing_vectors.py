"""Vectors for encoders: the ends of each key's range, rounding, choices and refusals.

Our encoder makes each packet. Which values must be refused follows from the codings, and the tests
read the packets with the official compiler's parser.
"""

from collections.abc import Iterator
from typing import Any

import uatformat
from uatformat import Report

from .. import CodegenError
from ..analysis.angles import wrap_of
from ..analysis.inputs import Member, members_of
from ..analysis.protocol import Protocol
from ..analysis.variants import EncodingVariant, EncodingVariants

Values = dict[str, Any]
Case = tuple[str, Values, list[str]]
"""A name, the values, and the keys that a refusal may name."""

_HEAD = {"toa": 74, "tor": 7_440_000}
_POSITION = {"latitude": 45, "longitude": 90}
_ALTITUDES = {"pressure_altitude": 1000, "geometric_altitude": 1200}
_CHOICES: list[Case] = [
    ("nothing but an address", {"address": "abcdef"}, []),
    ("ownship", {"type": "ownship", "address": "020310"}, []),
    ("a status packet", {"type": "status"}, []),
    ("both altitudes, pressure first", _ALTITUDES, []),
    ("both altitudes, geometric first", dict(reversed(_ALTITUDES.items())), []),
    ("a given payload type", {"payload_type": 5, "nic": 0}, []),
    ("one component makes both supersonic", {"north_velocity": 10, "east_velocity": -2000}, []),
    ("speed and track in the air", {"ground_speed": 120, "true_track": 45}, []),
    ("0 kt needs no track", {"ground_speed": 0}, []),
    (
        "speed and track on the ground",
        {"airground_state": 2, "ground_speed": 9, "true_track": 45},
        [],
    ),
    ("a length and a width", {"aircraft_length": 25, "aircraft_width": 34}, []),
    ("mode status and target state", {"nac_p": 9, "selected_heading": 90}, []),
    ("target state and both altitudes", {**_ALTITUDES, "selected_heading": 90}, []),
    ("a flag of version 1", {"tcas_operational": True, "heading_is_magnetic": True}, []),
    ("a callsign", {"callsign": "N978UA"}, []),
    ("a squawk", {"flightplan_id": "0421"}, []),
    ("a callsign in lower case", {"callsign": "n1"}, ["callsign"]),
    ("a callsign that is too long", {"callsign": "N12345678"}, ["callsign"]),
    ("a squawk that is not octal", {"flightplan_id": "1289"}, ["flightplan_id"]),
    ("half a position", {"latitude": 45}, ["longitude"]),
    ("0°, 0° without a NIC", {"latitude": 0, "longitude": 0}, ["latitude", "longitude"]),
    ("a speed without a track", {"ground_speed": 120}, ["ground_speed"]),
    (
        "a speed that disagrees",
        {"north_velocity": 30, "east_velocity": 40, "ground_speed": 9},
        ["ground_speed"],
    ),
    (
        "air and ground at once",
        {"north_velocity": 5, "aircraft_length": 15},
        ["north_velocity", "aircraft_length"],
    ),
    ("no room in the payload type", {"payload_type": 0, "nac_p": 9}, ["payload_type", "nac_p"]),
    ("another type's key", {"type": "traffic", "slot_id": 1}, ["slot_id"]),
    ("a key that no record has", {"height": 1}, ["height"]),
    ("a TOA that is too large", {"toa": 256}, ["toa"]),
    ("a type that disagrees", {"type": "ownship", "packet_type": 1}, ["type"]),
]


def generate(protocol: Protocol) -> Iterator[Values]:
    for name, values, refused in (*_CHOICES, *_each_key(protocol)):
        vector: Values = {"name": f"writing: {name}", "values": _HEAD | values}
        try:
            vector["wire"] = uatformat.encode(Report.from_dict(vector["values"])).hex()
        except ValueError as error:
            if str(error).partition(":")[0] not in refused:
                raise CodegenError(f"the vector `{name}` is refused: {error}") from None
        if refused and "wire" in vector:
            raise CodegenError(f"the vector `{name}` should be refused")
        yield vector | {"refused": refused} if refused else vector


def _each_key(protocol: Protocol) -> Iterator[Case]:
    for payload in protocol.base_payloads:
        variants = EncodingVariants(payload.layout).by_key
        for member in members_of(payload):
            key = member.key.name
            beside: Values = {"packet_type": payload.packet_types[0]}
            if key in _POSITION:
                beside |= _POSITION
            if key in ("ground_speed", "true_track") and "airground_state" in variants:
                beside["airground_state"] = "ground"
            for name, value, is_refused in _values_of(member, variants.get(key, [])):
                # Without a position, any other NIC would say 0°, 0°.
                position = _POSITION if key == "nic" and "latitude" in variants else {}
                values = beside | position | {key: value}
                yield f"{payload.name} {key}: {name}", values, [key] if is_refused else []


def _values_of(member: Member, variants: list[EncodingVariant]) -> Iterator[tuple[str, Any, bool]]:
    key, scales = (
        member.key,
        list(dict.fromkeys(variant.scale for variant in variants if variant.scale)),
    )
    if member.kind == "flag":
        yield from ((str(flag).lower(), flag, False) for flag in (False, True))
    elif key.enum:
        yield from ((label, label, False) for label in key.enum.labels.values())
        yield "no such name", "no_such_name", True
    elif not scales:
        yield from (
            (f"{variant.value:g}", variant.value, False)
            for variant in variants
            if variant.value is not None
        )
    elif member.kind == "hex":
        yield "highest", f"{int(scales[0].last):x}", False
        yield "too high", f"{int(scales[0].last) + 1:x}", True
    else:
        ends = [(end, abs(scale.step)) for scale in scales for end in (scale.first, scale.last)]
        (lowest, low_step), (highest, high_step) = min(ends), max(ends)
        circle = wrap_of(key.name, key.unit, scales)
        as_given = float if key.kind == "float" else round
        yield "lowest", as_given(lowest), False
        yield "highest", as_given(highest), False
        yield "too low", as_given(lowest - 2 * low_step), True
        yield "too high", as_given(highest + 2 * high_step), True
        if circle:
            yield "the end of the circle", circle[0], False
        if member.kind == "whole":
            yield "a fraction", lowest + 0.5, True
            return
        for steps in (0.4, 0.5, 0.6, 1.5):
            yield f"{steps} steps up", scales[0].first + steps * scales[0].step, False
