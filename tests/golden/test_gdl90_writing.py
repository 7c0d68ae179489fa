"""`gdl90-traffic`, held to the numbers of the GDL 90 specification."""

import time

import pytest

from tests.payloads import UPLINK, adsb, gdl90_messages
from uatformat import Report
from uatformat._formats.base import Settings
from uatformat._formats.table import PACKET_WRITERS

EXAMPLE = {
    "address": "ab4549",
    "latitude": 44.90708,
    "longitude": -122.99488,
    "nic": 10,
    "nac_p": 9,
    "pressure_altitude": 5000,
    "ground_speed": 123,
    "true_track": 45,
    "callsign": "N825V",
    "vertical_velocity_barometric": 64,
    "emitter_category": "light",
}
"""Of section 3.5.2."""
BARE = {"address": "ab4549", "nic": 0}


def written(*records, to="gdl90-traffic"):
    reports = [each if isinstance(each, Report) else Report.from_dict(each) for each in records]
    return gdl90_messages(PACKET_WRITERS[to](Settings()).write(reports))


def test_the_specifications_traffic_report():
    expected = "1400ab45491fef15a889780f09a907b00120014e3832355620202000"
    # The example cuts its position towards zero, to this.
    position = {"latitude": 2_092_821 * 180 / 2**23, "longitude": -5_731_976 * 180 / 2**23}
    assert written(EXAMPLE | position)[1].hex() == expected


def test_no_value_is_written_as_no_value():
    (_, report) = written(BARE | {"geometric_altitude": 5000})
    assert report.hex() == "1400ab4549" + "00" * 6 + "fff800fff8000000" + "20" * 8 + "00"


@pytest.mark.parametrize(
    ("values", "start", "expected"),
    [
        ({"latitude": -45, "longitude": 180}, 5, "e00000800000"),
        ({"latitude": 90, "longitude": -90}, 5, "400000c00000"),
        ({"pressure_altitude": -1000}, 11, "0008"),
        ({"pressure_altitude": 101_350}, 11, "ffe8"),
        ({"airground_state": "ground", "magnetic_heading": 359.3}, 11, "fff200fff80000"),
        ({"airground_state": "ground", "true_heading": 90}, 11, "fff300fff80040"),
        ({"north_velocity": 4000, "east_velocity": 4000}, 11, "fff900ffe80020"),
        ({"vertical_velocity_geometric": -64}, 14, "ffffff"),
        ({"vertical_velocity_geometric": -32_640}, 14, "fffe02"),
        ({"address_qualifier": "tisb_trackfile"}, 1, "03"),
        ({"address_qualifier": "adsr_other"}, 1, "01"),
        ({"emergency": "downed"}, 27, "60"),
        ({"emergency": "reserved"}, 27, "00"),
    ],
)
def test_the_codes_of_section_3_5_1(values, start, expected):
    assert written(BARE | values)[1][start:].hex().startswith(expected)


@pytest.mark.parametrize(("feet", "code"), [(-1000, "ff38"), (1000, "00c8")])
def test_ownship_has_its_own_messages(feet, code):
    heartbeat, report, altitude = written(EXAMPLE | {"type": "ownship", "geometric_altitude": feet})
    assert (heartbeat[:2].hex(), report[0], altitude.hex()) == ("0081", 10, f"0b{code}7fff")


def test_identity_is_remembered_by_address_for_a_minute():
    later = [
        BARE | {"received_at": 1030.5, "flightplan_id": "1200", "nac_p": 8},
        BARE | {"received_at": 1031.5, "address_qualifier": "tisb_trackfile"},
        BARE | {"received_at": 1059.5},
        BARE | {"received_at": 1061.5},
    ]
    reports = [m for m in written(EXAMPLE | {"received_at": 1000.5}, *later) if m[0] == 20]
    assert [(m[19:27].strip(), m[13] & 15) for m in reports[1:]] == [
        *[(b"N825V", 8), (b"", 0), (b"N825V", 8), (b"", 8)]
    ]


def test_the_aircraft_heard_longest_ago_is_forgotten_first():
    first = Report.from_dict(EXAMPLE)
    others = [Report(1, 0, 0, b"\x08" + n.to_bytes(3) + first.payload[4:]) for n in range(4096)]
    callsigns = [written(first, *some, BARE)[-1][19:24] for some in (others[1:], others)]
    assert callsigns == [b"N825V", b"     "]


def test_what_an_app_must_not_get_is_left_out_and_counted():
    invalid = UPLINK[:6] + bytes([UPLINK[6] & ~0x20]) + UPLINK[7:]
    writer = PACKET_WRITERS["gdl90-traffic"](Settings())
    data = writer.write([Report.wrap(payload) for payload in (invalid, adsb(11), UPLINK)])
    assert [message[:1] + message[4:] for message in gdl90_messages(data)[1:]] == [b"\7" + UPLINK]
    assert len(writer.notices()) == 2


@pytest.mark.parametrize("to", ["gdl90", "gdl90-traffic"])
def test_a_live_output_has_one_heartbeat_in_each_second(to, monkeypatch):
    now, data, writer = 0, b"", PACKET_WRITERS[to](Settings(live_speed=1))
    monkeypatch.setattr(time, "monotonic", lambda: now)
    for step in range(200):
        now = step / 20 + 0.01
        if step % 7 == 0 and not 40 < step < 140:
            data += writer.write([Report.from_dict(BARE | {"received_at": 86_395 + now})])
        data += writer.tick()
    beats = [message for message in gdl90_messages(data) if message[0] == 0]
    seconds = [int.from_bytes(beat[3:5], "little") + (beat[2] >> 7 << 16) for beat in beats]
    assert seconds == [*range(86_395, 86_400), *range(5)]
