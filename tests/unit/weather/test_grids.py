import pytest
from rasterio.io import MemoryFile

from tests.fisb import block, weather_of

EXAMPLE = 0x4A570
"""The GDL 90 specification puts this block's north-west corner at 45°08' N, 123°12' W."""


def test_not_covered_is_masked_and_empty_is_0():
    (grid,) = weather_of(block(EXAMPLE, 5), block(EXAMPLE - 450 + 1)).grids()
    assert grid.bounds == pytest.approx((-123.2, 45, -121.6, 45 + 8 / 60))
    assert (grid.values.shape, grid.values[::4, ::32].tolist()) == ((8, 64), [[5, None], [None, 0]])
    assert grid.legends[0].labels[grid.codes("reflectivity")[0, 0]] == "from 45"


def test_radar_takes_what_it_lacks_from_the_last_ten_minutes_and_a_forecast_does_not():
    times = (11, 50), (11, 56), (12, 0)
    for product_id, count in ((63, 2), (84, 1)):
        blocks = (block(EXAMPLE + n, None, product_id, time) for n, time in enumerate(times))
        weather = weather_of(*blocks)
        assert ([grid.blocks for grid in weather.grids()], len(weather.history())) == ([count], 3)


def test_scales_mix_and_a_picture_may_cross_the_antimeridian():
    ring = 700 * 450
    (grid,) = weather_of(block(ring + 220, 2, scale=1), block(ring + 225, 3)).grids()
    assert (grid.bounds[0], grid.bounds[2]) == pytest.approx((176, 180.8))
    assert [int((grid.values == n).sum()) for n in (2, 3)] == [25 * 128, 128]


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_a_geotiff_opens_in_the_right_place():
    (grid,) = weather_of(block(EXAMPLE, 5), block(EXAMPLE - 450 + 1)).grids()
    with MemoryFile(grid.to_geotiff()) as file, file.open() as picture:
        assert (picture.crs.to_epsg(), tuple(picture.bounds)) == (4326, pytest.approx(grid.bounds))
        values = picture.read(1, masked=True)
        assert values[picture.index(-123.19, 45.13)] == 5
    assert values.tolist() == grid.values.tolist()
