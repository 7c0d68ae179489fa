"""The C core under sanitizers, and what it does to reference counts."""

import gc
import os
import pickle
import random
import shutil
import sys

import numpy as np
import pytest

from tests.paths import need_core, outcome
from tests.support import ROOT, call, damaged, missing, need, wire_of
from tests.unit.backend.inputs import random_gdl90_frame, random_line, random_report
from uatformat import Report, _backend
from uatformat._formats.base import Settings
from uatformat._formats.records.jsonl import JsonlWriter
from uatformat._packet.report import RebuiltReport

CHECKS = "-fsanitize=address,undefined -fno-sanitize-recover=all"
BUILD = """
import pathlib, shutil, sys, tempfile
from codegen.build_hook import build_core
with tempfile.TemporaryDirectory() as out:
    shutil.copy(build_core(pathlib.Path.cwd(), pathlib.Path(out)), sys.argv[1])
"""


@pytest.fixture(autouse=True)
def _core():
    need_core()


def test_it_builds_without_warnings_and_is_clean_under_the_sanitizers(tmp_path):
    need("gcc")
    runtime = call("gcc", "-print-file-name=libasan.so").stdout.decode().strip()
    if not os.path.isabs(runtime):
        missing("GCC's address sanitizer")
    for name in ("schema", "tests", "uatformat"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("*.so"))
    flags = f"{CHECKS} -O1 -fno-wrapv -Wall -Wextra -Wno-unused-parameter -Werror"
    building = os.environ | {"CC": "gcc", "CFLAGS": flags, "LDFLAGS": CHECKS}
    call(sys.executable, "-c", BUILD, tmp_path / "uatformat/_backend", cwd=ROOT, env=building)
    # Python's own allocator would hide a write past an object, and it frees little at exit.
    checked = {"LD_PRELOAD": runtime, "PYTHONMALLOC": "malloc", "ASAN_OPTIONS": "detect_leaks=0"}
    options = {"cwd": tmp_path, "env": os.environ | checked}
    assert "C core" in call(sys.executable, "-m", "uatformat", "--version", **options).message
    tests = ["tests/unit/backend/test_same_results.py", "-k", "not recordings or sample"]
    assert b" passed" in call(sys.executable, "-m", "pytest", "-qs", *tests, **options).stdout


def fail(_):
    raise ValueError


def misuse(core):
    rows = np.zeros((2, 3), np.uint8), np.zeros(2, np.int32), np.zeros(2, bool)
    for function, *arguments in [
        (core.take_packets, b"", 1, [], Report),
        (core.take_packets, bytearray(), 0, [], Report),
        (core.take_lines, b"", 0, (), None, None, False),
        (core.take_lines, b"", 0, [], None, "x", False),
        (core.take_traffic_reports, b"", 0, [], None, None),
        (core.take_traffic_reports, b"", 0, [], Report, "x"),
        (core.traffic_frame, 20, None),
        (core.traffic_frame, None, {}),
        (core.record_of, b"\1", {}, True),
        (core.record_of, bytes(9), None, True),
        (core.fields_of,),
        (core.json_lines, [Report(0, 0, 0, b""), None], Report, fail, RebuiltReport),
        (core.json_lines, [], Report, fail),
        (core.geojson_features, [Report(1, 0, 0, bytes(18))], Report, fail),
        (core.csv_rows, [None], Report, str),
        (core.text_lines, [Report(0, 0, 0, b"")], Report, fail, ()),
        (core.text_lines, [], Report, fail, [()]),
        (core.text_lines, [], Report, fail, ((("nic", "{}", None),) * 65,)),
        (core.text_lines, [], Report, fail, ((("no_such_key", "{}", None),),)),
        (core.text_lines, [], Report, fail, ((("nic", "{}", 1),),)),
        *(
            (core.text_lines, [], Report, fail, ((("nic", template, None),),))
            for template in ("{", "}", "{:", "{:>3}", "{:100}", "{:.", "{:.1}", "{}{}")
        ),
        (core.fill_columns, *rows, {}),
    ]:
        with pytest.raises((TypeError, ValueError)):
            function(*arguments)


def test_it_leaks_no_object_and_no_reference(caplog):
    # pytest would keep a log record for each notice, which would count as a leak.
    caplog.set_level("ERROR", "uatformat")
    chance = random.Random(978)
    wire = damaged(wire_of(random_report(chance) for _ in range(150)), 9, chance)
    lines = "".join(random_line(chance) for _ in range(150)).encode()
    frames = b"".join(random_gdl90_frame(chance) for _ in range(40))
    shared = [Report, None, True, False, (), 0, 1, *map(sys.intern, ("_body", "rssi", "traffic"))]

    def counts_after(rounds):
        for _ in range(rounds):
            outcome(wire, [700])
            outcome(lines, [700])
            outcome(frames, [700], format="gdl90")
            misuse(_backend.core)
        gc.collect()
        # Python's cache of attributes holds references to None and to names.
        sys._clear_type_cache()  # noqa: SLF001
        return [sys.getallocatedblocks(), *map(sys.getrefcount, shared)]

    before, after = counts_after(10), counts_after(60)
    # A leak of one in each round would show as 60.
    assert max(abs(late - early) for early, late in zip(before, after, strict=True)) < 30


def test_records_share_nothing_that_can_change():
    chance = random.Random(1)
    report = next(r for r in iter(lambda: random_report(chance), None) if r.to_dict().get("frames"))
    expected = repr(report.to_dict())
    for _ in range(3):
        record = report.to_dict()
        assert repr(record) == expected
        for part in (record["frames"][0], record["frames"], record):
            part.clear()


def test_a_pickled_report_keeps_its_source_values():
    report = pickle.loads(pickle.dumps(Report(0, 0, 0, b"", received_at=1.5, rs_errors=2)))
    assert list(report.to_dict().items())[-2:] == [("received_at", 1.5), ("rs_errors", 2)]
    assert JsonlWriter(Settings()).write([report]).endswith(b'"received_at":1.5,"rs_errors":2}\n')
