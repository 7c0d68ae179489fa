"""Message 11 gives its altitude to the ownship report of the same second."""

import pytest

from tests.payloads import LONG, gdl90, passed_through, traffic_report
from tests.support import ROOT, Trickle, read, run
from uatformat._formats.base import Settings
from uatformat._formats.gdl90 import Gdl90Parser

CASES = ROOT / "tests/cases/receivers"
HEARTBEAT = gdl90(bytes([0, 1, 1, 9, 0, 0, 0]))
OWNSHIP, TRAFFIC = traffic_report(10), traffic_report(20)


def altitude(feet):
    return gdl90(b"\x0b" + (feet // 5).to_bytes(2, signed=True) + b"\x7f\xff")


def identification(capabilities, sub_id=0, version=1):
    return gdl90(bytes([0x65, sub_id, version]) + bytes(32) + capabilities.to_bytes(4))


def altitudes(*arguments):
    records = [report.to_dict() for report in read(*arguments)[0] if report.type == "ownship"]
    return [(record.get("geometric_altitude"), record.get("msl_altitude")) for record in records]


def test_another_message_may_come_between_the_report_and_its_altitude():
    data = (CASES / "geo-altitude-late.gdl90").read_bytes()
    assert altitudes(data) == [(4650, None), (4700, None)]


def test_reports_keep_their_order_while_the_ownship_report_waits():
    data = OWNSHIP + TRAFFIC + passed_through(31, 9, LONG) + altitude(100) + TRAFFIC
    reports = [(report.type, "rebuilt" in report.to_dict()) for report in read(data)[0]]
    assert reports == [("ownship", True), ("traffic", True), ("traffic", False), ("traffic", True)]
    assert altitudes(data) == [(100, None)]


def test_on_a_slow_pipe_only_the_first_report_does_not_wait_for_its_altitude():
    data = b"".join(HEARTBEAT + OWNSHIP + TRAFFIC + altitude(feet) for feet in (100, 200, 300))
    assert altitudes(data, Trickle) == [(None, None), (200, None), (300, None)]


def test_the_altitude_may_come_first():
    data = b"".join(HEARTBEAT + altitude(feet) + OWNSHIP for feet in (100, -200))
    assert altitudes(data) == [(100, None), (-200, None)]


@pytest.mark.parametrize("boundary", [HEARTBEAT, HEARTBEAT[:-2] + b"\0\x7e"], ids=["whole", "bad"])
def test_an_altitude_is_not_carried_into_the_next_second(boundary):
    assert altitudes(HEARTBEAT + altitude(100) + boundary + OWNSHIP) == [(None, None)]


def test_a_sender_without_heartbeats_or_altitudes_does_not_hold_reports_for_ever():
    assert Gdl90Parser(Settings()).feed(OWNSHIP + TRAFFIC * 1000)[0].type == "ownship"


def test_an_altitude_that_is_declared_as_msl_is_not_reported_as_geometric():
    data = (CASES / "geo-altitude-msl.gdl90").read_bytes()
    assert altitudes(data) == [(None, 4650)]
    # UAT defines its geometric altitude above the ellipsoid, so the payload cannot hold this one.
    assert altitudes(run("convert", "--traffic-reports", "--to", "uat", stdin=data).stdout) == [
        (None, None)
    ]


@pytest.mark.parametrize("format", ["jsonl", "csv", "parquet"])
def test_an_msl_altitude_is_stored(format):
    stored = run("decode", CASES / "geo-altitude-msl.gdl90", "--format", format).stdout
    assert altitudes(stored) == [(None, 4650)]


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        (identification(0b111), (None, 100)),
        (identification(0b110), (100, None)),
        (identification(1) + identification(0), (100, None)),
        (identification(1) + gdl90(b"\x65\x01" + bytes(10)), (None, 100)),
        (identification(1, sub_id=2), (100, None)),
        (identification(1, version=2), (100, None)),
    ],
    ids=["set", "clear", "cleared later", "attitude message", "other sub-ID", "other version"],
)
def test_only_bit_0_of_the_latest_identification_declares_msl(messages, expected):
    data = messages + OWNSHIP + altitude(100)
    assert (altitudes(data), read(data)[1]) == ([expected], [])
