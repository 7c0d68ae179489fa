"""The two promises: a released program keeps working, and what a release stored keeps opening."""

import csv
import io
import re
import sys
from pathlib import Path

import pyarrow.parquet as pq
import pytest

import uatformat
from tests.compatibility import interface
from tests.support import ROOT, call, need, records_in, run, wire_of

RELEASES = sorted(Path(__file__).parent.glob("version_*"))
RECEPTION_KEYS = ("received_at", "rssi", "rs_errors")

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def stored_records(release):
    return records_in((release / "reports.jsonl").read_bytes())


def was_wrong(record):
    """Version 1 misread early target states, product 18, and a second record of product 413."""
    frame, *_ = record.get("frames") or [{}]
    is_early_target = record.get("payload_type") == 3 and record["mops_version"] < 2
    return is_early_target or frame.get("product_id") == 18 or has_two_texts(record)


def has_two_texts(record):
    return "METAR KDMO" in (record.get("frames") or [{}])[0].get("reports", [])


def assert_starts_with(old, new, path):
    """All that was there has its value and its place. What is new comes after it."""
    if isinstance(old, dict):
        assert list(new)[: len(old)] == list(old), path
        for key, value in old.items():
            assert_starts_with(value, new[key], f"{path}.{key}")
    elif isinstance(old, list):
        for index, pair in enumerate(zip(old, new, strict=True)):
            assert_starts_with(*pair, f"{path}[{index}]")
    else:
        assert (type(new), new) == (type(old), old), path


def test_its_program_runs(release, tmp_path):
    done = call(sys.executable, release / "program.py", cwd=tmp_path)
    assert done.stdout == b"all parts passed\n"


def test_its_names_are_all_there(release):
    released = (release / "interface.txt").read_text().splitlines()
    assert set(released) - set(interface.names()) == set()


def test_its_kits_keep_their_files_and_names(release, tmp_path):
    need("node", "npm")
    for line in (release / "kits.txt").read_text().splitlines():
        target, name, *words = line.split()
        if not (kit := tmp_path / target).exists():
            call(sys.executable, "-m", "codegen", "--target", target, "--out", kit, cwd=ROOT)
        assert set(words) - set(re.findall(r"\w+", (kit / name).read_text())) == set()


@pytest.mark.parametrize("ending", ["uat", "jsonl", "parquet", "csv"])
def test_its_files_open_whole(release, ending):
    path = release / f"reports.{ending}"
    reports = list(uatformat.read(path, strict=True))
    assert wire_of(reports) == (release / "reports.uat").read_bytes()
    notices = run("convert", path, "--strict").message.splitlines()
    stale = [n for n, record in enumerate(stored_records(release), 1) if has_two_texts(record)]
    assert [notice.split(": ")[2:4] for notice in notices] == [
        [f"line {line}", "frames"] for line in stale if ending == "jsonl"
    ]
    if ending != "uat":
        for record, report in zip(stored_records(release), reports, strict=True):
            for key in RECEPTION_KEYS:
                assert getattr(report, key) == record.get(key)


def test_its_records_keep_their_keys_and_values(release):
    reports = uatformat.read(release / "reports.jsonl")
    for line, (old, report) in enumerate(zip(stored_records(release), reports, strict=True), 1):
        if not was_wrong(old):
            assert_starts_with(old, report.to_dict(), f"line {line}")


def test_its_csv_columns_come_first(release):
    old = csv.reader(io.StringIO((release / "reports.csv").read_text()))
    written = run("decode", release / "reports.jsonl", "--format", "csv").stdout.decode()
    rows = zip(old, csv.reader(io.StringIO(written)), [{}, *stored_records(release)], strict=True)
    for old_row, new_row, record in rows:
        assert new_row[: len(old_row)] == old_row or was_wrong(record)


def test_its_parquet_columns_come_first_with_their_types(release, tmp_path):
    run("decode", release / "reports.jsonl", "-o", tmp_path / "new.parquet")
    old = list(pq.read_schema(release / "reports.parquet"))
    assert list(pq.read_schema(tmp_path / "new.parquet"))[: len(old)] == old
