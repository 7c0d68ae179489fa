"""Vendor layouts, with payloads and records that are worked out by hand from their schemas."""

from pathlib import Path
from typing import NamedTuple

from pytest import approx  # noqa: PT013

FOLDER = Path(__file__).parents[1] / "cases" / "dialects"
PATHS = sorted(FOLDER.glob("*.ksy"))


class Example(NamedTuple):
    name: str
    packet_type: int
    payload: bytes
    record: dict

    @property
    def path(self):
        return FOLDER / f"{self.name}.ksy"


def _example(name, packet_type, payload, **record):
    return Example(name, packet_type, bytes.fromhex(payload), record)


LARGEST, SMALLEST = 2**64 - 1, -(2**63)
POINT = {"kind": 1, "len_value": 2, "value": {"x": -2, "y_1": 10, "y1": 9}, "extra": LARGEST}
LAST_ITEM = {"kind": 4, "len_value": 1, "value": "ab", "rank": 1}
EXAMPLES = [
    _example(
        "identity",
        101,
        "010123456789abcdef41636d650000000041636d652053636f757420320000000000000001",
        version=1,
        serial=81985529216486895,
        short_name="Acme",
        long_name="Acme Scout 2",
        capabilities=1,
    ),
    _example(
        "attitude", 102, "ff67001bfc7cffff", roll=-15.3, pitch=2.7, is_magnetic=True, heading=-90.0
    ),
    _example("attitude", 102, "7fff7fff00010005", is_magnetic=False, heading=0.1, ias=5),
    _example(
        "tower_list",
        0,
        "0901c7021c71c7c2d82e1d0000c30000",
        sats_locked=9,
        cpu_temp=455,
        towers=[{"lat": 39.9999976, "lon": -85.9999895}, {"lat": 40.78125, "lon": -85.78125}],
    ),
    _example("tower_list", 0, "00ffff00", sats_locked=0, cpu_temp=-1, towers=[]),
    _example("sub_types", 200, "0100018bcd", sub_id="baro", pascals=101325),
    _example("sub_types", 200, "000ce4", sub_id="battery", millivolts=3300),
    _example("sub_types", 200, "07", sub_id=7),
    _example("optional_tail", 47, "02b004f4", msg_version=2, squawk_code=1200, board_temp=-12),
    _example("optional_tail", 47, "01b004", msg_version=1, squawk_code=1200),
    _example(
        "plain",
        60,
        "a501a60000c03fab000000400210",
        fields={
            "type": "diversity",
            "top": {"noise": -90, "gain": 1.5},
            "bottom": {"noise": -85, "gain": 2.0},
            "note": "0210",
            "best": -90,
        },
    ),
    _example(
        "formulas",
        110,
        "554143 b5 26 a8990300 2d b80b c190 12 5634 7f 0100000000002000 0000403f 8813",
        has_fix=True,
        fix_kind="full",
        baud=115200,
        port="serial",
        clock_year=2026,
        clock_hour=23,
        clock_minute=59,
        clock_second=44,
        bearing=45.5,
        climb=-25600,
        frame_count=0x123456,
        timeout=248,
        started=2**53 + 1,
        tilt=1.5,
        supply=5.0,
    ),
    _example(
        "formulas",
        110,
        "554143 06 09 01000000 00 0000 0007 00 0100 03 ffffffffffffffff 00000000",
        has_fix=False,
        fix_kind=3,
        baud=9600,
        port="usb",
        clock_year=2009,
        clock_hour=0,
        clock_minute=0,
        clock_second=1,
        bearing=0.0,
        climb=7,
        frame_count=1,
        timeout=3,
        tilt=0.0,
    ),
    _example(
        "blocks",
        111,
        "02 23 0105 c3a978 0206 fffe0003 0304 7f80 010203 81 02 beef",
        blocks=[{"label": "éx"}, {"east": -2, "north": 3}, {"levels": [127, -128]}],
        samples={"levels": [1, 2, 3]},
        hops=[{"relay": 1}, {"relay": 2}],
        crc="beef",
    ),
    _example(
        "blocks",
        111,
        "02 00 0102 05",
        blocks=[{"label": ""}],
        samples={"levels": []},
        hops=[{"relay": 5}],
    ),
    _example(
        "language",
        112,
        "ffffffffffffffff 8000000000000000 fdffffffffffffff ffffffffffffffff ffff "
        "0000000000a876c0 61f09f9a8100 4bf66c6e2020 31322c 03"
        "0102fea9ffffffffffffffff 020178ff 0401ab 000000 0500 0201",
        fields={
            "largest": LARGEST,
            "smallest": SMALLEST,
            "low_bits": 5,
            "wide_bits": 2**61 - 1,
            "level": "highest",
            "drift": "behind",
            "ratio": -362.5,
            "name": "a🚁",
            "town": "Köln",
            "digits": "12",
            "num_items": 3,
            "items": [
                POINT | {"rank": 3, "x": -2},
                {"kind": 2, "len_value": 1, "value": "x", "extra": -1, "rank": 2},
                LAST_ITEM,
            ],
            "alignment": "000000",
            "rest": [5, 258],
            "first_byte": 255,
            "halved": -(2**62) - 1,
            "remainder": 2,
            "quotient": -4,
            "turn": 357.5,
            "scaled": LARGEST * 1000 // 1024,
            "difference": LARGEST - (2**61 - 1) * 9,
            "masked": 2**62,
            "truncated": 362,
            "greeting": '🚁a, 2: ölé"*/',
            "number": 30,
            "is_sorted": False,
            "text": "AB18446744073709551615",
            "pair": "03ff",
            "weights": [1.5, 2.0, 258.0],
            "last_item": LAST_ITEM,
            "item_size": 10,
        },
    ),
    _example("endless", 113, "00", fields={"kind": 0}),
]
ENDLESS = 113
UNREADABLE = [(ENDLESS, bytes([kind, 0])) for kind in range(1, 7)] + [
    (60, b"\xa6" * 14),
    (47, b"\x02\0\0"),
]
"""Packet types and payloads that give no keys."""


def roughly(value):
    """Return an expected value whose floats need only agree to seven decimals."""
    if isinstance(value, dict):
        return {key: roughly(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(roughly, value))
    return approx(value, abs=1e-7) if isinstance(value, float) else value
