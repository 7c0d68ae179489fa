import sys

import pytest

from tests.support import COMMAND, VECTOR_WIRE, call
from tests.tools.benchmark import PEAK_MEMORY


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
