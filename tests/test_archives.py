"""Columns, Parquet and byte ranges."""

import gzip
import io
import json
import random
import sys

import duckdb
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import uatformat
from tests.benchmark import PEAK_MEMORY
from tests.support import COMMAND, DEMO, VECTORS, call, capture, damaged, run, wire_of
from uatformat import Report
from uatformat._columns import reading

VECTOR_WIRE = b"".join(bytes.fromhex(vector["wire"]) for vector in VECTORS if "record" in vector)


def comparable(record):
    """A column has one type, so an enum's number without a name is text there."""
    return record | {key: str(record[key]) for key in ("emitter_category",) if key in record}


def without_nulls(rows):
    return [{key: value for key, value in row.items() if value is not None} for row in rows]


def assert_columns_equal_stream(data, **options):
    streamed, columned = [], []
    reports = uatformat.read(io.BytesIO(data), on_damage=streamed.append, **options)
    expected = [comparable(r.to_dict()) for r in reports if r.type in ("traffic", "ownship")]
    columns = uatformat.read_columns(io.BytesIO(data), on_damage=columned.append, **options)
    rows = (
        dict(zip(columns, row, strict=True))
        for row in zip(*(c.tolist() for c in columns.values()), strict=True)
    )
    assert without_nulls(rows) == expected
    assert columned == streamed
    return expected


def test_columns_equal_the_stream_on_the_vectors():
    assert len(assert_columns_equal_stream(VECTOR_WIRE * 30)) > 8192


def test_columns_equal_the_stream_on_the_captures(captured):
    assert len(assert_columns_equal_stream(wire_of(captured))) == 439 + 303 + 2000
    assert assert_columns_equal_stream(capture("stratux-replay").read_bytes())[0]["received_at"]


@pytest.mark.parametrize("checksum", ["unstuffed", "stuffed"])
@pytest.mark.parametrize("faults", [0, 30, 3000])
def test_columns_equal_the_stream_on_damaged_input(faults, checksum, monkeypatch):
    monkeypatch.setattr(reading, "_CHUNK_SIZE", 5003)
    wire = wire_of(uatformat.read(io.BytesIO(VECTOR_WIRE * 3)), checksum=checksum)
    data = damaged(wire, faults, random.Random(faults))
    assert assert_columns_equal_stream(data, checksum=checksum)


@pytest.mark.parametrize(
    "data", [b"", b"a" * 9000, b"\x10" * 9000, b"\x10\x02" * 9000, b"\x02\x03" * 9000]
)
def test_columns_of_nothing_are_empty_and_complete(data):
    assert assert_columns_equal_stream(data, format="uat") == []
    assert uatformat.read_columns(io.BytesIO(data)).keys() == uatformat.read_columns(DEMO).keys()


def test_columns_drop_into_pandas_and_polars(demo):
    columns = uatformat.read_columns(DEMO)
    records = [report.to_dict() for report in demo if report.type in ("traffic", "ownship")]
    frame = pd.DataFrame(columns)
    assert frame.notna().sum().to_dict() == {key: sum(key in r for r in records) for key in columns}
    assert without_nulls(pl.from_arrow(pa.table(columns)).to_dicts()) == records
    assert np.isnan(columns["aircraft_width"].data).all()


def test_parquet_holds_every_record_and_opens_again(tmp_path):
    path = tmp_path / "all.parquet"
    reports = list(uatformat.read(io.BytesIO(VECTOR_WIRE)))
    reports.append(Report(1, 2, 3, bytes(18), received_at=1604048417.744, rssi=-3.5, rs_errors=0))
    lines = "".join(json.dumps(report.to_dict()) + "\n" for report in reports)
    run("decode", "-o", path, stdin=lines.encode())
    table = duckdb.read_parquet(str(path))
    rows = [dict(zip(table.columns, row, strict=True)) for row in table.fetchall()]
    assert without_nulls(rows) == [comparable(report.to_dict(frames=False)) for report in reports]
    assert pd.read_parquet(path)["payload"].tolist() == [report.payload.hex() for report in reports]
    assert [r.to_dict() for r in uatformat.read(path)] == [r.to_dict() for r in reports]


def test_parquet_of_nothing_has_the_same_columns(tmp_path):
    run("decode", "-o", tmp_path / "none.parquet")
    run("demo", "-o", tmp_path / "demo.parquet")
    assert pl.read_parquet_schema(tmp_path / "none.parquet") == pl.read_parquet_schema(
        tmp_path / "demo.parquet"
    )


def test_cut_parquet_is_told(tmp_path):
    (tmp_path / "cut").write_bytes(run("demo", "--format", "parquet").stdout[:-50])
    assert "Parquet" in run("decode", tmp_path / "cut", status=1).message


@pytest.mark.parametrize(("format", "limit"), [("jsonl", 100), ("parquet", 400)])
def test_memory_stays_under_its_limit(format, limit, tmp_path):
    (tmp_path / "long.uat").write_bytes(VECTOR_WIRE * 1000)
    peak = call(
        sys.executable,
        "-c",
        PEAK_MEMORY,
        *COMMAND,
        "decode",
        tmp_path / "long.uat",
        "--format",
        format,
    )
    assert int(peak.stdout) / (10**6 if sys.platform == "darwin" else 1000) < limit


@pytest.mark.parametrize("size", [7, 997, 20_000])
@pytest.mark.parametrize("form", ["uat", "damaged", "dump978", "jsonl"])
def test_ranges_cover_each_packet_exactly_once(form, size, tmp_path):
    wire = VECTOR_WIRE[: 300 * size]
    data = {
        "uat": lambda: wire,
        "damaged": lambda: damaged(wire, len(wire) // 200, random.Random(size)),
        "dump978": lambda: run(
            "convert", "--to", "dump978", stdin=wire + DEMO.read_bytes()
        ).stdout.replace(b"\n", b"\r\n"),
        "jsonl": lambda: run("decode", "--format", "jsonl", stdin=wire).stdout.rstrip(),
    }[form]()
    (path := tmp_path / "archive").write_bytes(data)
    spans = [{"start": start, "stop": start + size} for start in range(0, len(data), size)]
    whole = list(uatformat.read(path))
    assert whole
    assert [report for span in spans for report in uatformat.read(path, **span)] == whole
    if size > 7:
        payloads = [p for span in spans for p in uatformat.read_columns(path, **span)["payload"]]
        assert payloads == uatformat.read_columns(path)["payload"].tolist()


@pytest.mark.parametrize(
    "data",
    [
        gzip.compress(VECTOR_WIRE),
        b"START,Mon Sep 7 14:17:41 +0000 UTC 2015\n1,-" + b"00" * 18 + b";\n",
    ],
)
def test_a_range_that_needs_what_came_before_is_refused(data):
    with pytest.raises(ValueError, match="cannot be read alone"):
        list(uatformat.read(io.BytesIO(data), start=10))
