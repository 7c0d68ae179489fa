import io

import uatformat
from tests.payloads import adsb, gdl90, passed_through, state_vector, uplink
from tests.support import records_in, run, wire_of
from uatformat import Report
from uatformat._generated.construct import Gdl90Message

CHECK_VALUE = bytes.fromhex("7E 00 81 41 DB D0 08 02 B3 8B 7E")
"""The specification's heartbeat, at 53,467 s after midnight."""
SHORT = adsb(0, state_vector(latitude=0x3F3E80, nic=9))


def test_the_tests_own_framing_gives_the_check_value():
    assert gdl90(CHECK_VALUE[1:-3]) == CHECK_VALUE


def test_messages_get_their_second_from_the_heartbeat():
    data = (
        CHECK_VALUE + passed_through(30, 9_300_000, SHORT) + passed_through(7, 0xFFFFFF, uplink())
    )
    first, second = uatformat.read(io.BytesIO(data))
    assert first == Report(1, 534_676 % 256, 7_440_000, SHORT)
    assert second == Report(3, 0, 0xFFFFFF, uplink())


def test_writing_gives_a_heartbeat_and_the_message():
    line = f"-{SHORT.hex()};t={20_000 * 86_400 + 70_000}.744;\n".encode()
    heartbeat = gdl90(bytes([0, 0x01, 0x81]) + (70_000 - 65_536).to_bytes(2, "little") + bytes(2))
    assert run("convert", "--to", "gdl90", stdin=line).stdout == heartbeat + passed_through(
        30, 9_300_000, SHORT
    )


def test_a_heartbeat_counts_the_past_second():
    lines = [f"-{SHORT.hex()};t=86400.1;", f"+{uplink().hex()};t=86400.2;"] * 2
    data = run(
        "convert", "--to", "gdl90", stdin="\n".join([*lines, f"-{SHORT.hex()};t=86401;"]).encode()
    )
    assert gdl90(bytes([0, 1, 1, 1, 0, 2 << 3, 2])) in data.stdout


def test_times_survive_the_way_there_and_back(demo):
    done = run("convert", "--to", "gdl90", stdin=wire_of(demo))
    carried = [report for report in demo if report.packet_type in (1, 2, 3)]
    back = list(uatformat.read(io.BytesIO(done.stdout)))
    assert [(r.toa, r.tor, r.payload) for r in back] == [(r.toa, r.tor, r.payload) for r in carried]
    assert "left out 3 packets" in done.message
    assert "3 ownship reports as traffic" in done.message


def test_a_device_that_sends_no_uat_payload_is_told_why_nothing_came():
    done = run("decode", stdin=(CHECK_VALUE + gdl90(b"\x14" + bytes(27)) * 2) * 3, status=1)
    assert "3 heartbeat (ID 0), 6 traffic report (ID 20)" in done.message


def test_damage_costs_one_message():
    good = passed_through(30, 0, SHORT)
    data = (
        good[5:]
        + good
        + good[:9]
        + b"\xff"
        + good[10:]
        + passed_through(31, 0, SHORT)
        + good
        + good[:7]
    )
    done = run("decode", "--format", "jsonl", stdin=data)
    assert len(records_in(done.stdout)) == 2
    for cause in ("outside a message", "wrong CRC", "wrong length", "ends inside"):
        assert cause in done.message


def test_bit_16_of_a_heartbeats_time_stands_in_its_second_status_byte():
    data = gdl90(bytes([0, 0x01, 0x81, 1, 0, 0, 0])) + passed_through(30, 1, SHORT)
    (report,) = uatformat.read(io.BytesIO(data))
    assert report.toa == 655_370 % 256


def test_a_tor_of_all_ones_is_none():
    message = Gdl90Message.parse(b"\x1e\xff\xff\xff" + SHORT)
    assert message.passed_through.nanoseconds is None
