import pytest
import shapely

from tests.fisb import SQUARE, outline, record, shapes, weather_of
from uatformat._weather.outlines import geometry
from uatformat.weather import Shape


def shapes_of(*records, **options):
    (product,) = weather_of(shapes(*records, **options)).history()
    return product.shapes


@pytest.mark.parametrize(("feet", "floor"), [([7000], None), ([7000, 2000], 2000)])
def test_one_altitude_is_the_top_and_two_are_one_volume(feet, floor):
    (shape,) = shapes_of(record(outline(SQUARE, *feet)))
    assert (shape.floor, shape.top, list(shape.coordinates)) == (floor, 7000, SQUARE)


@pytest.mark.parametrize(("geometry", "name"), [(11, "line"), (3, "polygon")])
def test_a_long_outline_goes_on_in_the_next_record(geometry, name):
    vertices = outline([(-120 + n / 2, 30 + n * n / 400) for n in range(70)], 8000)
    parts = record(vertices[:64], geometry), record(vertices[63:], geometry, record=1)
    for sent in ([shapes(*parts[:1]), shapes(*parts[1:])], [shapes(parts[1]), shapes(parts[0])]):
        (shape,) = weather_of(*sent).history()[0].shapes
        assert (shape.shape, len(set(shape.coordinates))) == (name, 70)


def test_two_records_with_operator_1_are_the_top_and_floor_of_one_volume():
    top = record(outline(SQUARE, 18_000), operator=1)
    floor = record(outline(SQUARE, 500), geometry=4, operator=1, record=1)
    (shape,) = shapes_of(top, floor, product_id=16)
    assert (shape.floor, shape.floor_reference, shape.top) == (500, "AGL", 18_000)


def cut(name, points, **options):
    shape = Shape(shape=name, coordinates=tuple(points), top=0, altitude_reference="MSL", **options)
    return shapely.geometry.shape(geometry(shape))


@pytest.mark.parametrize("start", range(8))
def test_a_polygon_is_cut_at_the_antimeridian(start):
    """A C that opens to the east, and so crosses four times."""
    ring = [(170, 0), (-170, 0), (-170, 1), (175, 1), (175, 2), (-170, 2), (-170, 3), (170, 3)]
    parts = cut("polygon", ring[start:] + ring[: start + 1])
    assert (parts.is_valid, parts.bounds) == (True, (-180, 0, 180, 3))
    assert sorted(part.area for part in parts.geoms) == [10, 10, 25]
    assert all(part.exterior.is_ccw for part in parts.geoms)


def test_lines_and_circles_are_cut_too():
    line = cut("line", [(170, 0), (-170, 10)])
    assert [list(part.coords) for part in line.geoms] == [
        [(170, 0), (180, 5)],
        [(-180, 5), (-170, 10)],
    ]
    circle = cut("prism", [(179.9, 0)], major_radius=60, minor_radius=60)
    assert (len(circle.geoms), circle.area) == (2, pytest.approx(3.14, rel=0.01))
