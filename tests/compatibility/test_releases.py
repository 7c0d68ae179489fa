"""The two promises: a released program keeps working, and what a release stored keeps opening."""

import csv
import io
import sys

import pyarrow.parquet as pq
import pytest

import uatformat
from tests.compatibility import interface
from tests.compatibility.releases import RELEASES, assert_starts_with
from tests.support import call, records_in, run, wire_of

RECEPTION_KEYS = ("received_at", "rssi", "rs_errors")

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def stored_records(release):
    return records_in((release / "reports.jsonl").read_bytes())


def was_wrong(release, record):
    """Version 1 misread early target states, product 18, and a second record of product 413."""
    if release.name != "version_1":
        return False
    frame, *_ = record.get("frames") or [{}]
    is_early_target = record.get("payload_type") == 3 and record["mops_version"] < 2
    return is_early_target or frame.get("product_id") == 18 or has_two_texts(record)


def has_two_texts(record):
    return "METAR KDMO" in (record.get("frames") or [{}])[0].get("reports", [])


def test_its_program_runs(release, tmp_path):
    done = call(sys.executable, release / "program.py", cwd=tmp_path)
    assert done.stdout == b"all parts passed\n"


@pytest.fixture(scope="module")
def current_names():
    return set(interface.names())


def test_its_names_are_all_there(release, current_names):
    released = (release / "interface.txt").read_text().splitlines()
    assert set(released) - current_names == set()


@pytest.mark.parametrize("ending", ["uat", "jsonl", "parquet", "csv"])
def test_its_files_open_whole(release, ending):
    path = release / f"reports.{ending}"
    reports = list(uatformat.read(path, strict=True))
    assert wire_of(reports) == (release / "reports.uat").read_bytes()
    notices = run("decode", path, "--strict", "--format", "jsonl").message.splitlines()
    records = enumerate(stored_records(release), 1)
    stale = [n for n, record in records if was_wrong(release, record) and has_two_texts(record)]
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
        if not was_wrong(release, old):
            assert_starts_with(old, report.to_dict(), f"line {line}")


def test_its_csv_columns_come_first(release):
    old = csv.reader(io.StringIO((release / "reports.csv").read_text()))
    written = run("decode", release / "reports.jsonl", "--format", "csv").stdout.decode()
    rows = zip(old, csv.reader(io.StringIO(written)), [{}, *stored_records(release)], strict=True)
    for old_row, new_row, record in rows:
        assert new_row[: len(old_row)] == old_row or was_wrong(release, record)


def test_its_parquet_columns_come_first_with_their_types(release, tmp_path):
    run("decode", release / "reports.jsonl", "-o", tmp_path / "new.parquet")
    old = list(pq.read_schema(release / "reports.parquet"))
    assert list(pq.read_schema(tmp_path / "new.parquet"))[: len(old)] == old
