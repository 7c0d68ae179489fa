"""An invented frame of every kind and product, for the vectors and the specification."""

from typing import Any

_TIME = {"hour": 15, "minute": 6}
_DATE = {"month": 6, "day": 15, **_TIME}
_REPORT = {"report_number": 978, "report_year": 25}
_CORNERS = [(-123.2, 45.0), (-123.0, 45.2), (-122.8, 45.0), (-123.2, 45.0)]
_CIRCLE = {
    "longitude": 151.2,
    "latitude": -33.9,
    "altitude": 0,
    "major_radius": 3,
    "minor_radius": 2,
}
_CIRCLE |= {"top_longitude": 151.2, "top_latitude": -33.9, "top_altitude": 3000, "angle": 45}
_CLIENT = {"services": ["tisb", "adsr"], "active": True, "address_qualifier": "adsb_icao"}


def _text(product_id: int, text: str, **keys: Any) -> dict[str, Any]:
    return {"product_id": product_id, **_DATE, **keys, "records": [_REPORT | {"text": text}]}


def _shape(product_id: int, geometry: int, vertices: list[Any], **keys: Any) -> dict[str, Any]:
    record = _REPORT | keys | {"geometry": geometry, "vertices": vertices}
    return {"product_id": product_id, **_DATE, "records": [record]}


def _points(count: int, feet: int) -> list[dict[str, float]]:
    return [{"longitude": x, "latitude": y, "altitude": feet} for x, y in _CORNERS[:count]]


def _block(product_id: int, runs: list[tuple[int, int]], **keys: Any) -> dict[str, Any]:
    bins = [value for length, value in runs for _ in range(length)]
    return {"product_id": product_id, **_TIME, **keys, "block_number": 304496, "bins": bins}


FRAMES: dict[str, dict[str, Any]] = {
    "413, two reports": {
        "product_id": 413,
        **_TIME,
        "reports": [
            "METAR KDMO 151456Z 20012KT 10SM CLR 14/12 A2987=\n",
            'PIREP DMO 151500Z DMO UA /OV DMO     /RM "SMOOTH"\n',
        ],
    },
    "8, a NOTAM's text": _text(8, "NOTAM-D KDMO.06/001 RWY 13/31 CLSD", location="KDMO"),
    "8, a cancelled NOTAM": {"product_id": 8, **_DATE, "records": [_REPORT | {"active": False}]},
    "8, a circular prism": _shape(8, 7, [_CIRCLE], element=0, label="DEMO", start=_DATE, end=_DATE),
    "8, a point": _shape(8, 9, _points(1, 0), object_type=0, start=_TIME),
    "9, D-ATIS": _text(9, "KDMO ATIS INFO A", location="KDMO"),
    "10, TWIP": _text(10, "KDMO NO STORMS", location="KDMO"),
    "11, an AIRMET's polygon": _shape(11, 3, _points(4, 8000), end={"day": 15, **_TIME}),
    "12, a SIGMET's text": _text(12, "SIGMET KDMO 151500 SEV TURB"),
    "13, special-use airspace": _text(13, "SUA 151500 1|2|W|R|DEMO|2506151500|2506152200"),
    "14, a G-AIRMET's line": _shape(14, 11, _points(2, 12000), hazard="freezing_level"),
    "14, a G-AIRMET's conditions": _shape(
        14, 4, _points(4, 1000), hazard="ifr", conditions=["mist", "fog"], record_id=2, operator=1
    ),
    "15, a centre weather advisory": _text(15, "CWA KDMO 151500 AREA OF TS"),
    "16, a NOTAM-TRA": _text(16, "NOTAM-TRA KDMO DEMO ACT"),
    "17, a NOTAM-TMOA": _text(17, "NOTAM-TMOA KDMO DEMO ACT"),
    "18, a TFR's text": _text(18, "NOTAM-TFR 5/0978 DEMO"),
    "19, a TFR that still holds": _text(19, ""),
    "63, regional radar": _block(63, [(40, 0), (3, 5), (85, 2)]),
    "63, empty blocks": {
        "product_id": 63,
        **_TIME,
        "block_number": 304496,
        "empty_offsets": [1, 2, 7, 13],
    },
    "64, national radar in the south": _block(64, [(128, 1)], scale=1, southern=True),
    "70, low icing": _block(70, [(100, 0), (28, 0x52)], altitude=8000),
    "71, high icing": _block(71, [(128, 0x09)], altitude=20000),
    "84, cloud tops": _block(84, [(14, 3), (15, 4), (99, 0)], scale=1),
    "90, low turbulence": _block(90, [(120, 1), (8, 6)], altitude=2000),
    "91, high turbulence": _block(91, [(1, 14), (127, 2)], altitude=24000),
    "103, lightning": _block(103, [(32, 8), (20, 0), (2, 10), (74, 0)]),
    "an unknown product, with seconds": {"product_id": 2000, **_TIME, "second": 30, "data": "0102"},
    "a segment": {
        "product_id": 8,
        **_DATE,
        "segment": {"file_id": 7, "count": 3, "number": 2},
        "data": "2210000000ff0410",
    },
    "a current report list": {
        "product_id": 8,
        "range": 100,
        "location": "KDMO",
        "listed": [_REPORT | {"has_text": True, "has_graphics": False}],
    },
    "a service status": {"clients": [_CLIENT | {"address": "f00001"}]},
    "an unknown frame type": {"frame_type": 1, "data": "c0ffee"},
}

MALFORMED: dict[str, dict[str, Any]] = {
    name: {"frame_type": frame_type, "error": "", "data": data}
    for name, frame_type, data in (
        ("a product's header that is cut short", 0, "0674"),
        ("runs that give too few bins", 0, "00fc3c6084a570f8"),
        ("a text record that overruns its frame", 0, "00203c602210000000ff00400f48cc"),
        ("a client that is cut short", 15, "38f000"),
    )
}
"""Their bytes are written as they are."""
