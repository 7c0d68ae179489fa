"""The C core against pure Python, on real, random and damaged input in any chunks."""

import gzip
import random
import struct

import pytest

from tests.paths import assert_same_on_both_paths, need_core, pure_python
from tests.support import (
    ALL_VECTORS,
    CAPTURES,
    VECTOR_WIRE,
    capture,
    captures_folder,
    damaged,
    wire_of,
)
from tests.unit.backend.inputs import chunk_sizes, random_line, random_report
from uatformat import Report
from uatformat._formats.base import Settings
from uatformat._formats.records.jsonl import JsonlWriter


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
