"""A range needs a TOR that a receiver measured, and must lie within the radio horizon."""

import json
import pickle
import random

import pytest

import uatformat
from tests.captures import TIME, pcap, udp
from tests.payloads import bits, gdl90, packed, passed_through
from tests.support import clean_read, line_of, run, wire_of
from uatformat import Report

# Slot 10 starts 61 ms after the second, and light travels 29,979 m in the 100 µs after that.
HEADER = packed(bits((51, 0), (5, 10), (8, 0)))
UPLINK = HEADER + bytes(424)
SLOT_START, TOR = 610_000, 611_000
RANGE = pytest.approx(29_979.2458)
STAMP = f"{TIME}.0611"
MEASURED = Report(3, 0, TOR, UPLINK)


def capture_of(datagram, microseconds):
    """Return a capture of one datagram, which arrives that long after the start of a second."""
    data = pcap([udp(datagram)])
    return data[:28] + microseconds.to_bytes(4, "little") + data[32:]


def heartbeat():
    """Return a GDL 90 heartbeat that has the UTC second of the capture."""
    high, low = divmod(TIME % 86_400, 1 << 16)
    return gdl90(bytes([0, 0x01, high << 7 | 0x01]) + low.to_bytes(2, "little") + bytes(2))


def with_copies(report):
    return [report, report.header_only(), pickle.loads(pickle.dumps(report))]


DERIVED = {
    "plain line": f"{line_of(UPLINK)}t={STAMP};\n",
    "line with a prefix": f"{STAMP} {line_of(UPLINK)}\n",
    "record without a TOR": json.dumps({"payload": UPLINK.hex(), "received_at": float(STAMP)}),
    "captured line": capture_of(f"{line_of(UPLINK)}\n".encode(), 61_100),
    "captured GDL 90 without a TOR": capture_of(passed_through(7, 0xFFFFFF, UPLINK), 61_100),
}
GDL90 = passed_through(7, TOR * 100 // 80, UPLINK)
WITH_OWN_TOR = {
    "packet": wire_of([MEASURED]),
    "captured packet": capture_of(wire_of([MEASURED]), 100_000),
    "GDL 90": heartbeat() + GDL90,
    "captured GDL 90": capture_of(GDL90, 100_000),
    "captured GDL 90 with UTC": capture_of(heartbeat() + GDL90, 100_000),
}


@pytest.mark.parametrize("source", DERIVED)
def test_a_tor_from_a_computers_clock_gives_no_range(source):
    (report,) = clean_read(DERIVED[source])
    assert report.tor in (TOR - 1, TOR)
    assert [each.station_range() for each in with_copies(report)] == [None] * 3


@pytest.mark.parametrize("source", WITH_OWN_TOR)
def test_a_measured_tor_gives_a_range(source):
    (report,) = clean_read(WITH_OWN_TOR[source])
    assert (report.received_at is not None) == source.startswith("captured")
    assert [each.station_range() for each in with_copies(report)] == [RANGE] * 3


def test_a_wrapped_payload_has_no_range():
    report = Report.wrap(UPLINK, STAMP)
    assert (report.tor, report.station_range()) == (TOR, None)


def test_a_stamped_line_has_no_range(monkeypatch, tmp_path):
    monkeypatch.setattr("time.time_ns", lambda: TIME * 10**9 + TOR * 100)
    (path := tmp_path / "line.txt").write_text(f"{line_of(UPLINK)}\n")
    (report,) = uatformat.read(path, stamp=True)
    assert (report.tor, report.station_range()) == (TOR, None)


@pytest.mark.parametrize("ending", ["jsonl", "csv", "parquet"])
def test_stored_records_keep_the_distinction(ending, tmp_path):
    # These times have more digits than the float in a record can hold.
    chance = random.Random(1)
    times = [f"{TIME + second}.0611{chance.randrange(10**5):05}" for second in range(50)]
    lines = "".join(f"{line_of(UPLINK)}t={time};\n" for time in times)
    (tmp_path / "lines.txt").write_text(lines)
    (tmp_path / "packet.pcap").write_bytes(WITH_OWN_TOR["captured packet"])
    path = tmp_path / f"stored.{ending}"
    run("decode", tmp_path / "lines.txt", tmp_path / "packet.pcap", "-o", path)
    assert [report.station_range() for report in uatformat.read(path)] == [None] * 50 + [RANGE]


def test_a_time_that_a_spreadsheet_rounded_is_still_recognized():
    record = Report.wrap(UPLINK, f"{STAMP}049").to_dict()
    record["received_at"] = float(f"{record['received_at']:.15g}")
    assert Report.from_dict(record).station_range() is None


def test_the_range_ends_at_1000_km():
    # Light needs 3,335.64 µs for 1,000 km.
    assert Report(4, 0, SLOT_START + 33_356, HEADER).station_range() == pytest.approx(999_987.7)
    assert Report(4, 0, SLOT_START + 33_357, HEADER).station_range() is None
    assert Report(4, 0, 9_999_999, HEADER).station_range() is None
