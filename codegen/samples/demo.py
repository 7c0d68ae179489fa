"""The bundled recording. It is invented: no aircraft, station or weather in it is real."""

from collections.abc import Iterator
from math import cos, exp, radians, sin
from typing import Any

import uatformat
from uatformat import Report
from uatformat._generated.constants import BINS_ACROSS, BINS_DOWN
from uatformat.fisb import block_at, block_bounds, pack_uplinks

_START = 1_750_000_001
_TIME = {"hour": 15, "minute": 6}
_STATION: dict[str, Any] = {"latitude": 44.96, "longitude": -123.02, "tisb_site_id": 5}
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
    "METAR KDMO 151456Z 20012G18KT 6SM -RA BKN025 OVC040 14/12 A2987=\n",
    "TAF KDMO 151420Z 1515/1612 21010KT P6SM SHRA BKN030=\n",
)
_STORMS = ((-122.62, 45.17, 0.11, 8.4), (-122.76, 45.06, 0.06, 5.5))
"""Longitude, latitude, radius in degrees, and the level at the centre."""
_RADAR_PLACES = [(-122.8, 44.9 + row / 15) for row in range(7)]


def generate() -> dict[str, bytes]:
    return {"uatformat/demo.uat": b"".join(map(uatformat.encode, _reports()))}


def _reports() -> Iterator[Report]:
    yield Report(0, _START * 10 % 256, 0, b"DEMO")
    texts = {"product_id": 413, **_TIME, "reports": _TEXTS}
    # An uplink arrives 47 µs after the start of its slot.
    yield from pack_uplinks(
        [texts, _restricted_area()], **_STATION, slot_id=3, received_at=f"{_START}.022547"
    )
    for second in (0, 12, 24):
        for index, aircraft in enumerate(_AIRCRAFT):
            time = f"{_START + second}.{2 * index + 3}44"
            yield Report.from_dict(aircraft | _position(aircraft, second) | {"received_at": time})
        if second == 0:
            yield Report.from_dict(_PARKED | {"received_at": f"{_START}.905"})
            yield from pack_uplinks(
                _radar(), **_STATION, slot_id=4, received_at=f"{_START + 1}.028047"
            )
    header = _STATION | {"utc_coupled": True, "slot_id": 28, "app_data_valid": True}
    yield Report.from_dict(header | {"received_at": f"{_START + 25}.160047"})
    yield Report(0x80, (_START + 26) * 10 % 256, 0, b"\x02\x03\x10")


def _position(aircraft: dict[str, Any], second: int) -> dict[str, float]:
    degrees = aircraft["ground_speed"] / 60 * second / 3600
    track, latitude = radians(aircraft["true_track"]), aircraft["latitude"]
    east = degrees * sin(track) / cos(radians(latitude))
    return {"latitude": latitude + degrees * cos(track), "longitude": aircraft["longitude"] + east}


def _restricted_area() -> dict[str, Any]:
    circle = {"longitude": -123.12, "latitude": 45.12, "altitude": 0}
    circle |= {"top_longitude": -123.12, "top_latitude": 45.12, "top_altitude": 3000}
    circle |= {"major_radius": 3, "minor_radius": 3}
    shape: dict[str, Any] = {"report_number": 978, "report_year": 25, "element": 0}
    shape |= {"start": {"hour": 14, "minute": 0}, "end": {"hour": 22, "minute": 0}}
    shape |= {"geometry": 7, "vertices": [circle]}
    return {"product_id": 8, **_TIME, "location": "KDMO", "records": [shape]}


def _radar() -> Iterator[dict[str, Any]]:
    for place in _RADAR_PLACES:
        block = block_at(*place)
        west, south, east, north = block_bounds(block["block_number"])
        width, height = (east - west) / BINS_ACROSS, (north - south) / BINS_DOWN
        bins = [
            _level(west + (column + 0.5) * width, north - (row + 0.5) * height)
            for row in range(BINS_DOWN)
            for column in range(BINS_ACROSS)
        ]
        yield {"product_id": 63, **_TIME, **block, "bins": bins}


def _level(longitude: float, latitude: float) -> int:
    level = max(
        peak * exp(-(((longitude - x) * 0.7) ** 2 + (latitude - y) ** 2) / radius**2)
        for x, y, radius, peak in _STORMS
    )
    return min(int(level), 7) if level >= 2 else 0
