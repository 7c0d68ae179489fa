"""One use of each optional library, with no other library that could constrain its version."""

import io

import pyarrow.parquet as pq
import tifffile

import uatformat
from tests.support import DEMO, payloads_of, run
from uatformat._common.extras import zstd_module


def test_parquet(tmp_path, demo):
    run("decode", DEMO, "-o", tmp_path / "demo.parquet")
    assert pq.read_table(tmp_path / "demo.parquet").num_rows == len(demo)
    assert payloads_of(uatformat.read(tmp_path / "demo.parquet")) == payloads_of(demo)


def test_geotiff(tmp_path):
    run("weather", DEMO, "--geotiff", tmp_path)
    with tifffile.TiffFile(min(tmp_path.iterdir())) as picture:
        assert picture.geotiff_metadata["GeographicTypeGeoKey"] == 4326


def test_plot(tmp_path):
    run("plot", DEMO, "-o", tmp_path / "map.png")
    assert (tmp_path / "map.png").read_bytes().startswith(b"\x89PNG")


def test_zstd(demo):
    assert list(uatformat.read(io.BytesIO(zstd_module().compress(DEMO.read_bytes())))) == demo
