"""What many tests need: the captures, toolchains, and the command."""

import io
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import uatformat

ROOT = Path(__file__).resolve().parent.parent
DEMO = ROOT / "uatformat" / "demo.uat"
COMMAND = [sys.executable, "-m", "uatformat"]
CAPTURES = ("dump978-sample", "stratux-replay", "fisb-2020", "fisb-segments", "synthetic-adsb")
ALL_VECTORS = json.loads((ROOT / "schema" / "test_vectors.json").read_text())
VECTORS = ALL_VECTORS["vectors"]


def missing(what):
    """A user's machine may lack it. CI must not."""
    if os.environ.get("CI"):
        pytest.fail(f"CI lacks {what}")
    pytest.skip(f"needs {what}")


def need(*programs):
    for program in programs:
        if shutil.which(program) is None:
            missing(f"`{program}` on the PATH")


def captures_folder():
    folder = os.environ.get("UATFORMAT_CAPTURES")
    if not folder or not Path(folder).is_dir():
        missing("the recordings: set UATFORMAT_CAPTURES to their folder")
    return Path(folder)


def capture(name):
    return captures_folder() / f"{name}.{'log' if name == 'stratux-replay' else 'txt'}.gz"


def call(*command, stdin=b"", status=0, **options):
    done = subprocess.run(list(map(str, command)), input=stdin, capture_output=True, **options)
    done.message = done.stderr.decode(errors="replace")
    assert done.returncode == status, done.message + done.stdout[-2000:].decode(errors="replace")
    assert "Traceback" not in done.message
    return done


def run(*arguments, **options):
    return call(*COMMAND, *arguments, **options)


def records_in(output):
    return [json.loads(line) for line in output.splitlines()]


def wire_of(reports, **options):
    return b"".join(uatformat.encode(report, **options) for report in reports)


def events_of(data, step=None, **options):
    decoder, step = uatformat.Decoder(**options), step or len(data) or 1
    events = [e for at in range(0, len(data), step) for e in decoder.feed(data[at : at + step])]
    return events + decoder.close()


def damaged(wire, faults, random):
    """With so many bytes changed, lost or added, most of them control bytes."""
    data = bytearray(wire)
    for _ in range(faults):
        at, byte = random.randrange(len(data)), random.choice([2, 3, 16, random.randrange(256)])
        data[at : at + random.randrange(2)] = bytes([byte] * random.randrange(2))
    return bytes(data)


VECTOR_WIRE = b"".join(bytes.fromhex(vector["wire"]) for vector in VECTORS if "record" in vector)


def comparable(record):
    """A column has one type, so an enum's number without a name is text there."""
    return record | {key: str(record[key]) for key in ("emitter_category",) if key in record}


def without_nulls(rows):
    return [{key: value for key, value in row.items() if value is not None} for row in rows]


class Trickle(io.BytesIO):
    def read1(self, size):
        return super().read1(min(size, 3))


def read(data, file=io.BytesIO, **options):
    """The reports and the damage."""
    errors = []
    data = data.encode() if isinstance(data, str) else data
    return list(uatformat.read(file(data), on_damage=errors.append, **options)), errors


def clean_read(data, **options):
    """The reports of data that has no damage, and gives the same in any chunks."""
    (reports, errors), (again, more_errors) = read(data, **options), read(data, Trickle, **options)
    assert (errors, more_errors, again) == ([], [], reports)
    return reports


def payloads_of(reports):
    return [report.payload for report in reports]


def line_of(payload):
    return f"{'+' if len(payload) > 48 else '-'}{payload.hex()};"
