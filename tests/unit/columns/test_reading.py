import io
import random

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import uatformat
from tests.support import DEMO, VECTOR_WIRE, capture, comparable, damaged, wire_of, without_nulls
from uatformat._columns import reading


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


@pytest.mark.parametrize("span", [{"stop": 0}, {"start": 560, "stop": 610}])
def test_arrow_finds_the_same_types_where_a_column_has_no_value(span):
    columns = uatformat.read_columns(DEMO, **span)
    assert columns["sil_supplement"].mask.all()
    assert pa.table(columns).schema == pa.table(uatformat.read_columns(DEMO)).schema
