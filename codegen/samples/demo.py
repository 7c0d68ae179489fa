"""The bundled recording. It is invented: no aircraft, station or weather in it is real."""

from collections.abc import Iterator
from itertools import groupby
from math import cos, exp, radians, sin
from typing import Any

import uatformat
from codegen.analysis.protocol import Protocol
from codegen.samples.packer import pack
from codegen.schema.model import Model
from uatformat import Report
from uatformat._generated.constants import BINS_ACROSS, BINS_DOWN, BLOCKS_PER_RING, DLAC_ALPHABET
from uatformat._generated.envelope import TOR_UNIT, UPLINK
from uatformat._generated.payloads import SPEC_BY_TYPE
from uatformat._runtime.bits import write_bits
from uatformat.fisb import block_bounds

_START = 1_750_000_001
_FLIGHT_NANOSECONDS = 47_000
_TIME = {"hour": 15, "minute": 6}
_STATION = {"latitude": 44.96, "longitude": -123.02, "tisb_site_id": 5, "utc_coupled": True}
_GOOD = {"nic": 9, "nac_p": 10, "nac_v": 2, "sil": 3, "sda": 2, "emitter_category": "light"}
_AIRCRAFT: list[dict[str, Any]] = [
    {"type": "ownship", "address": "f00001", "callsign": "DEMO1", **_GOOD}
    | {"latitude": 44.90, "longitude": -122.86, "pressure_altitude": 4500}
    | {"ground_speed": 118, "true_track": 350, "vertical_velocity_barometric": 0},
    {"type": "traffic", "address": "f00002", "callsign": "DEMO2", **_GOOD}
    | {"latitude": 45.22, "longitude": -123.10, "pressure_altitude": 7200}
    | {"ground_speed": 214, "true_track": 135, "vertical_velocity_barometric": -640},
    {"type": "traffic", "address": "2a0003", "address_qualifier": "tisb_trackfile", "nic": 6}
    | {"latitude": 45.03, "longitude": -123.22, "pressure_altitude": 2300}
    | {"ground_speed": 92, "true_track": 20},
]
_PARKED = {"address": "f00004", "flightplan_id": "0421", "airground_state": "ground", **_GOOD} | {
    "latitude": 44.91,
    "longitude": -123.0,
    "ground_speed": 8,
    "true_heading": 160,
}
_TEXTS = (
    "METAR KDMO 151456Z 20012G18KT 6SM -RA BKN025 OVC040 14/12 A2987=",
    "TAF KDMO 151420Z 1515/1612 21010KT P6SM SHRA BKN030=",
)
_STORMS = ((-122.62, 45.17, 0.11, 8.4), (-122.76, 45.06, 0.06, 5.5))
"""Longitude, latitude, radius in degrees, and the level at the centre."""
_RINGS = range(673, 680)
_BLOCK_COLUMN = 296


def generate(protocol: Protocol) -> dict[str, bytes]:
    return {"uatformat/demo.uat": b"".join(map(uatformat.encode, _reports(protocol)))}


def _reports(protocol: Protocol) -> Iterator[Report]:
    model = protocol.model
    yield Report(0, _START * 10 % 256, 0, b"DEMO")
    yield _uplink(protocol, 0, 3, [_text(model), _restricted_area(model)])
    for second in (0, 12, 24):
        for index, aircraft in enumerate(_AIRCRAFT):
            time = f"{_START + second}.{2 * index + 3}44"
            yield Report.from_dict(aircraft | _position(aircraft, second) | {"received_at": time})
        if second == 0:
            yield Report.from_dict(_PARKED | {"received_at": f"{_START}.905"})
            yield _uplink(protocol, 1, 4, list(_radar(model)))
    yield _uplink(protocol, 25, 28, []).header_only()
    yield Report(0x80, (_START + 26) * 10 % 256, 0, b"\x02\x03\x10")


def _position(aircraft: dict[str, Any], second: int) -> dict[str, float]:
    degrees = aircraft["ground_speed"] / 60 * second / 3600
    track, latitude = radians(aircraft["true_track"]), aircraft["latitude"]
    east = degrees * sin(track) / cos(radians(latitude))
    return {"latitude": latitude + degrees * cos(track), "longitude": aircraft["longitude"] + east}


def _uplink(protocol: Protocol, second: int, slot_id: int, apdus: list[bytes]) -> Report:
    header = Report.from_dict(_STATION | {"slot_id": slot_id, "app_data_valid": True}).payload
    frame = protocol.model.types["fisb_frames"].types["frame"]
    frames = b"".join(pack(frame, {"len_data": len(apdu), "body": apdu}) for apdu in apdus)
    spec = SPEC_BY_TYPE[UPLINK]
    assert spec
    assert spec.slot_start
    payload = (header + frames).ljust(spec.lengths[0], b"\0")
    nanoseconds = spec.slot_start(payload) * TOR_UNIT + _FLIGHT_NANOSECONDS
    return Report.wrap(payload, f"{_START + second}.{nanoseconds:09}")


def _apdu(model: Model, product_id: int, product: bytes) -> bytes:
    return pack(model.types["fisb_apdu"], {"product_id": product_id, **_TIME, "product": product})


def _dlac(text: str) -> bytes:
    data, width = b"", (len(DLAC_ALPHABET) - 1).bit_length()
    for index, character in enumerate(text):
        data = write_bits(data, index * width, width, DLAC_ALPHABET.index(character))
    return data


def _text(model: Model) -> bytes:
    return _apdu(model, 413, b"".join(_dlac(f"{text}\n\x1e") for text in _TEXTS))


def _restricted_area(model: Model) -> bytes:
    product = model.types["fisb_text_graphics"]
    longitude, latitude = (round(degrees % 360 * 2**18 / 360) for degrees in (-123.12, 45.12))
    centre = {"raw_longitude": longitude, "raw_latitude": latitude}
    prism = centre | {"raw_top_longitude": longitude, "raw_top_latitude": latitude}
    prism |= {"raw_top_altitude": 6, "raw_major_radius": 15, "raw_minor_radius": 15}
    record = {"product_id": 8, "report_number": 978, "report_year": 25, "has_element": 1}
    shape: dict[str, Any] = record | {
        "object_type": 14,
        "status": 15,
        "geometry": 7,
        "prisms": [prism],
    }
    shape |= {"has_start": 1, "has_end": 1, "time_format": 3}
    shape |= {"start": {"time_format": 3, "hour": 14}, "end": {"time_format": 3, "hour": 22}}
    shape["len_record"] = len(pack(product.types["graphics_record"], shape))
    header = {"record_format": 8, "num_records": 1, "raw_location": _dlac("KDMO")}
    return _apdu(model, 8, pack(product, header | {"graphics_records": [shape]}))


def _radar(model: Model) -> Iterator[bytes]:
    for ring in _RINGS:
        number = ring * BLOCKS_PER_RING + _BLOCK_COLUMN
        west, south, east, north = block_bounds(number)
        runs = []
        for row in range(BINS_DOWN):
            latitude = north - (row + 0.5) * (north - south) / BINS_DOWN
            longitudes = (
                west + (n + 0.5) * (east - west) / BINS_ACROSS for n in range(BINS_ACROSS)
            )
            for level, bins in groupby(_level(longitude, latitude) for longitude in longitudes):
                runs.append(
                    {"product_id": 63, "radar_length": len(list(bins)) - 1, "radar_value": level}
                )
        block = {"product_id": 63, "is_coded": 1, "block_number": number, "runs": runs}
        yield _apdu(model, 63, pack(model.types["fisb_grid"], block))


def _level(longitude: float, latitude: float) -> int:
    level = max(
        peak * exp(-(((longitude - x) * 0.7) ** 2 + (latitude - y) ** 2) / radius**2)
        for x, y, radius, peak in _STORMS
    )
    return min(int(level), 7) if level >= 2 else 0
