"""Files that version 2 was the first to store: rebuilt reports, dialects, recordings, weather."""

import csv
import io
import json
import shutil

import pyarrow.parquet as pq
import pytest

import uatformat
from tests.compatibility.releases import DIALECTS, VERSION_2, assert_starts_with
from tests.dialects import options_for
from tests.support import records_in, run, wire_of
from uatformat import Report

RECORDINGS = VERSION_2 / "recordings"
WEATHER = VERSION_2 / "weather"
# Each set of stored files, with the ending of the input that gave them, and its dialects.
STORED = {"rebuilt": ("gdl90", []), "dialects/packets": ("uat", DIALECTS)}


def assert_same_records(stored, reports):
    records = [report.to_dict() for report in reports]
    assert_starts_with(records_in(stored.read_bytes()), records, stored.name)


def rows_in(data):
    return list(csv.DictReader(io.StringIO(data.decode())))


@pytest.mark.parametrize("ending", [None, "jsonl", "csv", "parquet"])
@pytest.mark.parametrize("name", STORED)
def test_stored_files_give_the_released_records(name, ending):
    source, dialects = STORED[name]
    path = VERSION_2 / f"{name}.{ending or source}"
    reports = list(uatformat.read(path, strict=True, dialects=dialects))
    assert wire_of(reports) == (VERSION_2 / f"{name}.uat").read_bytes()
    stored = records_in((VERSION_2 / f"{name}.jsonl").read_bytes())
    for old, report in zip(stored, reports, strict=True):
        new = report.to_dict()
        # A rebuilt report that is read from records has its keys in another order.
        if ending and "rebuilt" in old:
            new = {key: new[key] for key in old}
        assert_starts_with(old, new, path.name)


@pytest.mark.parametrize("ending", ["jsonl", "csv", "parquet"])
def test_dialect_records_open_without_their_dialects(ending):
    reports = uatformat.read(VERSION_2 / f"dialects/packets.{ending}", strict=True)
    assert wire_of(reports) == (VERSION_2 / "dialects/packets.uat").read_bytes()


@pytest.mark.parametrize("name", STORED)
def test_tables_keep_their_columns(name, tmp_path):
    source, dialects = STORED[name]
    arguments = ["decode", VERSION_2 / f"{name}.{source}", *options_for(dialects)]
    old_rows = rows_in((VERSION_2 / f"{name}.csv").read_bytes())
    new_rows = rows_in(run(*arguments, "--format", "csv").stdout)
    # A dialect's columns come last, so new built-in columns may come before them.
    kept = [{key: cell for key, cell in row.items() if key in old_rows[0]} for row in new_rows]
    assert_starts_with(old_rows, kept, name)

    run(*arguments, "-o", tmp_path / "new.parquet")
    old, new = map(pq.read_table, (VERSION_2 / f"{name}.parquet", tmp_path / "new.parquet"))
    assert [field for field in new.schema if field.name in old.column_names] == list(old.schema)
    assert new.select(old.column_names).to_pylist() == old.to_pylist()


def test_dialect_records_give_the_released_payloads():
    cases = records_in((VERSION_2 / "dialects/written.jsonl").read_bytes())
    built = [Report.from_dict(case["record"], dialects=DIALECTS) for case in cases]
    for case, report in zip(cases, built, strict=True):
        assert report.payload.hex() == corrected(case["record"], case["payload"])


def corrected(record, payload):
    """Return a payload of version 2 without its two faults."""
    if record["type"] == "acme_variants" and not record["doubled"]:
        # It had room for `long_count`, although that field is absent.
        return payload.removesuffix("00")
    if record["type"] == "acme_formulas" and "step" not in record:
        # `raw_step` was 0, which means a step of 1. The first code without a value is 5.
        return f"{payload[:5]}5{payload[6:]}"
    return payload


@pytest.mark.parametrize(
    ("command", "ending"), [("convert", "uat.gz"), ("decode", "jsonl.gz"), ("decode", "csv")]
)
def test_an_appended_recording_opens_whole_and_is_continued(command, ending, tmp_path):
    demo = list(uatformat.read(VERSION_2 / "reports.uat"))[:15]
    path = shutil.copy(RECORDINGS / f"appended.{ending}", tmp_path)
    assert list(uatformat.read(path, strict=True)) == demo
    run(command, "--append", "-o", path, stdin=wire_of(demo[:3]))
    # When a later release has more columns, it keeps the older CSV file under a number.
    assert list(uatformat.read(tmp_path, strict=True)) == demo + demo[:3]
    assert ending == "csv" or len(list(tmp_path.iterdir())) == 1


def test_a_leftover_journal_can_be_read():
    paths = [RECORDINGS / "killed.parquet", RECORDINGS / "killed.parquet.journal"]
    assert_same_records(RECORDINGS / "killed.jsonl", uatformat.read(paths, strict=True))


def test_append_takes_up_a_leftover_journal(tmp_path):
    for name in ("killed.parquet", "killed.parquet.journal"):
        shutil.copy(RECORDINGS / name, tmp_path)
    added = Report(0, 1, 2, b"new")
    run("decode", "--append", "-o", tmp_path / "killed.parquet", stdin=wire_of([added]))
    assert [path.name for path in tmp_path.iterdir()] == ["killed.parquet"]
    *older, last = uatformat.read(tmp_path / "killed.parquet", strict=True)
    assert last == added
    stored = records_in((RECORDINGS / "killed.jsonl").read_bytes())
    for old, report in zip(stored, older, strict=True):
        assert report.to_dict().items() >= old.items()


@pytest.mark.parametrize(
    ("ending", "parse"), [("jsonl", records_in), ("csv", rows_in), ("geojson", json.loads)]
)
def test_weather_exports_keep_their_keys_and_their_order(ending, parse):
    written = run("weather", WEATHER / "uplinks.txt", "--format", ending).stdout
    stored = (WEATHER / f"products.{ending}").read_bytes()
    assert_starts_with(parse(stored), parse(written), ending)


def test_weather_in_parquet_keeps_its_columns_and_their_types(tmp_path):
    run("weather", WEATHER / "uplinks.txt", "-o", tmp_path / "new.parquet")
    old, new = map(pq.read_table, (WEATHER / "products.parquet", tmp_path / "new.parquet"))
    assert list(new.schema)[: old.num_columns] == list(old.schema)
    assert_starts_with(old.to_pylist(), new.to_pylist(), "parquet")


@pytest.mark.parametrize("line", (VERSION_2 / "choices.txt").read_text().splitlines())
def test_choices_that_the_usage_does_not_list_are_still_accepted(line):
    command, flag, *choices = line.split()
    # The arguments are checked in order, so `--help` is reached only if each choice is valid.
    done = run(command, *(word for choice in choices for word in (flag, choice)), "--help")
    assert done.stdout.startswith(b"usage:")


@pytest.mark.parametrize(
    ("values", "payload"),
    [
        ({"count": 32639}, "20000000007f7f"),
        ({"charge": 63, "load": 32639}, "407f7f7f0000"),
        ({"gain": 152, "deepest": 213}, "00a20000d500"),
        ({"variant": "radio"}, "000000000000"),
    ],
)
def test_a_dialect_still_infers_the_keys_that_are_left_out(values, payload):
    """The payloads are those of version 2, without the byte of the absent `long_count`."""
    record = {"type": "acme_variants"} | values
    assert Report.from_dict(record, dialects=DIALECTS).payload.hex() == payload
