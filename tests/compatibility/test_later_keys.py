"""A dialect that version 2 accepted may have a key that a later version made built in."""

import io

import pytest

import uatformat
from tests.support import ROOT, run, wire_of
from uatformat import Report

DIALECT = """
meta: {{id: acme_gps, endian: be, bit-endian: be}}
-packet-type: 9
seq: [{{id: raw, type: u1}}]
instances:
  msl_altitude: {{-record: true, value: '{expression}'}}
"""


@pytest.mark.parametrize("format", ["jsonl", "csv", "parquet"])
@pytest.mark.parametrize(("expression", "value"), [("raw * 10", 30), ("raw * 0.5", 1.5)])
def test_a_dialect_may_have_the_key_msl_altitude(tmp_path, expression, value, format):
    (dialect := tmp_path / "acme_gps.ksy").write_text(DIALECT.format(expression=expression))
    assert Report.from_dict({"msl_altitude": value}, dialects=[dialect]).payload == b"\3"

    (packets := tmp_path / "packets.uat").write_bytes(wire_of([Report(9, 0, 0, b"\3")]))
    sources = [packets, ROOT / "tests/cases/receivers/geo-altitude-msl.gdl90"]
    stored = run("decode", *sources, "--dialect", dialect, "--format", format).stdout
    reports = uatformat.read(io.BytesIO(stored), dialects=[dialect], strict=True)
    assert [report.to_dict()["msl_altitude"] for report in reports] == [value, 4650]
