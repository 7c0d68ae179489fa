"""The C core against pure Python, on real, random and damaged input in any chunks."""

import gzip
import json
import random
import struct

import pytest

from tests.paths import assert_same_on_both_paths, need_core, pure_python
from tests.payloads import LONG
from tests.support import (
    ALL_VECTORS,
    CAPTURES,
    VECTOR_WIRE,
    capture,
    captures_folder,
    damaged,
    wire_of,
)
from tests.unit.backend.inputs import chunk_sizes, random_gdl90_frame, random_line, random_report
from tests.unit.formats.dump978.test_receivers import CASES, STRIPPED
from uatformat import Report, _backend
from uatformat._formats.base import Settings
from uatformat._formats.gdl90.frames import framed
from uatformat._formats.records.jsonl import JsonlWriter
from uatformat._packet.report import RebuiltReport
from uatformat._views.geojson import GeoJsonWriter
from uatformat._views.text import TextWriter


@pytest.fixture(autouse=True)
def _core():
    need_core()


@pytest.mark.parametrize("name", CAPTURES)
def test_the_recordings(name):
    data = gzip.decompress(capture(name).read_bytes())
    assert assert_same_on_both_paths(data, chunk_sizes(random.Random(name)))


def test_rebuilt_reports_among_others():
    data = (captures_folder() / "gdl90/stratux-padded.gdl90.gz").read_bytes()
    assert assert_same_on_both_paths(data)


def test_the_vectors():
    frames = b"".join(bytes.fromhex(vector["wire"]) for vector in ALL_VECTORS["frames"])
    assert assert_same_on_both_paths(VECTOR_WIRE + frames) > 400


@pytest.mark.parametrize("seed", range(6))
def test_random_packets_with_damage(seed):
    chance = random.Random(seed)
    wire = damaged(wire_of(random_report(chance) for _ in range(1500)), 60 * seed, chance)
    assert assert_same_on_both_paths(wire, chunk_sizes(chance)) > 1000


@pytest.mark.parametrize("seed", range(6))
def test_random_lines_with_damage(seed):
    chance = random.Random(seed)
    text = "".join(random_line(chance) for _ in range(1500)).encode()
    data = damaged(text, 30 * seed, chance)
    assert assert_same_on_both_paths(data, chunk_sizes(chance), stamp=seed == 3) > 1000


@pytest.mark.parametrize("seed", range(3))
def test_random_gdl90_frames_with_damage(seed):
    chance = random.Random(seed)
    data = damaged(b"".join(random_gdl90_frame(chance) for _ in range(1000)), 30 * seed, chance)
    assert assert_same_on_both_paths(data, chunk_sizes(chance), format="gdl90") > 500


def test_the_core_handles_the_traffic_report_of_the_gdl90_specification():
    message = bytes.fromhex("1400ab45491fef15a889780f09a907b00120014e3832355620202000")
    frame, reports = framed(message), []
    assert _backend.core.take_traffic_reports(frame, 1, reports, RebuiltReport, None) == len(frame)
    (record,) = map(RebuiltReport.to_dict, reports)
    assert (record["callsign"], record["pressure_altitude"]) == ("N825V", 5000)
    assert _backend.core.traffic_frame(20, record) == frame
    for key, value in (("nic", 16), ("address", "x"), ("callsign", "é"), ("latitude", None)):
        assert _backend.core.traffic_frame(20, record | {key: value}) is None


def test_any_float_has_the_digits_that_python_gives_it():
    chance = random.Random(978)
    numbers = [struct.unpack("d", chance.randbytes(8))[0] for _ in range(2000)]
    numbers += [chance.uniform(-1, 1) * 10 ** chance.randrange(-4, 15) for _ in range(30_000)]
    numbers += [chance.randrange(1 << 24) * 360 / (1 << 24) for _ in range(30_000)]
    numbers += [round(chance.uniform(0, 2000), chance.randrange(8)) for _ in range(10_000)]
    numbers += [2.0**n * (1 + step * 2**-52) for n in range(-9, 45) for step in (-0.5, 0, 1)]
    reports = [Report(0, 0, 0, b"", rssi=number) for number in numbers if number - number == 0]
    lines = JsonlWriter(Settings()).write(reports).splitlines()
    with pure_python():
        assert lines == JsonlWriter(Settings()).write(reports).splitlines()


@pytest.mark.parametrize("template", ["{:.0f}", "{:03.0f}", "{:+09.1f}", "{:+7.2f}", "{:10.5f}"])
def test_the_text_output_rounds_and_pads_as_python_does(template):
    chance = random.Random(template)
    # These positions are exact ties at up to five decimals, or round to a negative zero.
    angles = [*(45 * n / 64 for n in range(-127, 128)), -0.00003, 0.00003]
    reports = [Report.from_dict({"latitude": a, "longitude": -a, "nic": 1}) for a in angles]
    reports += [Report(1, 0, 0, bytes(1) + chance.randbytes(17)) for _ in range(1000)]
    keys = ("latitude", "longitude", "ground_speed", "true_track", "north_velocity")
    columns = tuple(((key, f"|{template}", None),) for key in keys)
    # Passing no Python writer shows that the C core writes every line itself.
    lines = _backend.core.text_lines(reports, Report, None, columns).decode().splitlines()
    for line, record in zip(lines, map(Report.to_dict, reports), strict=True):
        assert line.split("|")[1:] == [template.format(record[k]) for k in keys if k in record]


@pytest.mark.parametrize(
    ("received_at", "shown"),
    [
        (None, b"-           "),
        ("0", b"00:00:00.000"),
        ("86399.999999999", b"23:59:59.999"),
        ("2147483648.5", b"03:14:08.500"),
        ("253402300799.001", b"23:59:59.001"),
    ],
)
def test_the_time_of_a_text_line(received_at, shown):
    reports = [Report.wrap(bytes(18), received_at)]
    line = TextWriter(Settings()).write(reports)
    assert line.startswith(shown + b"  traffic")
    with pure_python():
        assert line == TextWriter(Settings()).write(reports)


def test_geojson_has_no_comma_before_a_first_feature_that_comes_late():
    placed = Report.from_dict({"latitude": 45, "longitude": -90, "nic": 1})
    writer, unplaced = GeoJsonWriter(Settings()), Report.wrap(bytes(18))
    parts = map(writer.write, [[unplaced], [unplaced, placed], [placed]])
    features = json.loads(b"".join([writer.start(), *parts, writer.close()]))["features"]
    assert [each["geometry"]["coordinates"] for each in features] == [[-90, 45]] * 2
    assert writer.notices() == ["left out 2 reports without a position"]


def test_the_lines_of_other_receivers():
    names = ("pong-mixed.txt", "pong-short-uplink.txt", "tabs.txt", "raw-in-json.ndjson")
    text = b"".join((CASES / name).read_bytes() for name in names)
    assert_same_on_both_paths(text + f"+{STRIPPED};\n+{LONG.hex()};ss=c4;\n".encode(), [700])
