"""Behaviour that depends on the platform. `tests/tools/platforms.py` runs this on each one."""

import io
import json
import os
import random
import shutil
import signal
import sqlite3
import struct
import sys
from argparse import Namespace
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest

import uatformat
from tests.support import DEMO, ROOT, call, records_in, run
from uatformat._cli.console import CommandError, UsageError
from uatformat._cli.inputs import Progress, events_of
from uatformat._cli.wildcards import expand_wildcards
from uatformat._formats.base import Settings
from uatformat._formats.records import jsonl
from uatformat._io.recording.naming import dated

AFTER_2038 = ROOT / "tests/cases/receivers/after-2038.txt"
IS_WINDOWS = os.name == "nt"


def test_a_time_after_2038():
    times = [report.received_at for report in uatformat.read(AFTER_2038)]
    assert times == [1700000000.1, 2600000000.1, 1700000001.1]
    shown = [line[:12] for line in run("decode", AFTER_2038).stdout.splitlines()]
    assert shown == [b"22:13:20.100", b"14:13:20.100", b"22:13:21.100"]
    assert dated("roof.uat", "hourly", 2_600_000_000) == "roof-2052-05-22T14.uat"


def test_a_float_has_one_spelling_throughout_a_long_output():
    numbers = [2.5e-5, 1e-7, -3e-10, 5e-324, 1e16, 1.5e300, -12.5]
    reports = [uatformat.Report(0, 0, 0, b"", rssi=number) for number in numbers]
    lines = bytes(jsonl.JsonlWriter(Settings()).write(reports * 200)).splitlines()
    assert lines == lines[: len(numbers)] * 200
    for number, line in zip(numbers, lines, strict=False):
        assert f'"rssi":{number!r}'.encode() in line


def test_the_fast_json_encoder_gives_the_bytes_of_the_standard_one():
    chance = random.Random(978)
    floats = [struct.unpack("d", chance.randbytes(8))[0] for _ in range(300)]
    floats += [digits * 10.0**power for power in range(-12, 24) for digits in (1, -1.25, 9.99)]
    texts = [*map(chr, range(0x82)), "Zürich", "\u2028", "\U0001f6e9", "\ud800"]
    encode = jsonl._with_orjson()  # noqa: SLF001
    for value in [*(each for each in floats if each - each == 0), *texts, 2**64, -(2**63) - 1]:
        for record in ({"a": value}, {"a": [value]}, {"a": value, "b": 1}):
            assert encode(record) == f"{json.dumps(record, separators=(',', ':'))}\n".encode()


@pytest.fixture
def logs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("log10.txt", "log9.txt", "[a].txt", "a.txt"):
        shutil.copy(AFTER_2038, name)


def test_wildcards_match_in_natural_order(logs):
    literal = ["-", "tcp://localhost:1?x", r"\\?\C:\log.txt", "absent.txt"]
    arguments = Namespace(sources=["log*.txt", "[a].*", *literal], dialects=["?.txt"], source="a.*")
    expand_wildcards(arguments)
    assert arguments.sources == ["log9.txt", "log10.txt", "[a].txt", *literal]
    assert (arguments.dialects, arguments.source) == (["a.txt"], "a.txt")
    with pytest.raises(CommandError, match=r"no file matches \*\.uat"):
        expand_wildcards(Namespace(sources=["*.uat"]))
    with pytest.raises(UsageError, match="matches 2 files"):
        expand_wildcards(Namespace(source="log*"))


def test_the_command_expands_wildcards_only_on_windows(logs):
    done = run("decode", "log*.txt", "--format", "jsonl", status=0 if IS_WINDOWS else 1)
    assert len(records_in(done.stdout)) == (6 if IS_WINDOWS else 0)


def test_conform_escapes_what_the_encoding_of_its_output_lacks():
    program = "import sys; sys.stderr.buffer.write('\\u2603'.encode())"
    legacy = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = run("conform", "--", sys.executable, "-c", program, status=1, env=legacy)
    assert b"(\\u2603)" in done.stdout


def test_the_hint_names_the_keys_that_end_the_input(monkeypatch, capsys):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr(sys, "stdin", Terminal())
    monkeypatch.setattr("uatformat._cli.inputs.read_events", lambda *_: [])
    list(events_of("-", None, Progress("-", is_wanted=False)))
    assert ("Ctrl-Z and Enter" if IS_WINDOWS else "Ctrl-D") in capsys.readouterr().err


def test_a_database_on_a_unc_path(tmp_path, monkeypatch):
    with closing(sqlite3.connect(tmp_path / "log.sqlite")) as log, log:
        log.execute("CREATE TABLE messages(Data)")
        log.execute("INSERT INTO messages VALUES (?)", AFTER_2038.read_text().split()[:1])
    if share := os.environ.get("UATFORMAT_TEST_SHARE"):
        source = shutil.copy(tmp_path / "log.sqlite", share)
    elif IS_WINDOWS:
        pytest.skip("needs a writable UNC folder in UATFORMAT_TEST_SHARE")
    else:
        # POSIX reads //tmp/x as /tmp/x, so the first folder can stand in for a server.
        source = tmp_path / "log.sqlite"
        monkeypatch.setattr(Path, "as_uri", lambda path: PureWindowsPath(f"/{path}").as_uri())
    assert [report.to_dict()["address"] for report in uatformat.read(source)] == ["f00001"]


INTERRUPTED_RECORDING = """
import os, signal, sys, threading, time
from uatformat._cli.main import main

def interrupt():
    while not os.path.exists("roof.uat.gz"):
        time.sleep(0.05)
    signal.raise_signal(int(sys.argv[1]))

reader, writer = os.pipe()
os.dup2(reader, 0)
os.write(writer, bytes.fromhex(sys.argv[2]))
threading.Thread(target=interrupt, daemon=True).start()
main(["convert", "--append", "-o", "roof.uat.gz"])
print("closed", flush=True)
os._exit(0)
"""


def test_ctrl_break_or_sigterm_closes_a_recording(tmp_path):
    reports, errors = list(uatformat.read(DEMO))[:3], []
    wire = b"".join(map(uatformat.encode, reports))
    number = int(signal.SIGBREAK if IS_WINDOWS else signal.SIGTERM)
    script = (sys.executable, "-c", INTERRUPTED_RECORDING)
    assert call(*script, number, wire.hex(), cwd=tmp_path, timeout=120).stdout.strip() == b"closed"
    assert list(uatformat.read(tmp_path / "roof.uat.gz", on_damage=errors.append)) == reports
    assert errors == []
