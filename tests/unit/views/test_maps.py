import json

import pytest

import uatformat
from tests.payloads import apdu, bits, frame, graphics, uplink
from tests.support import DEMO, run
from uatformat import Report
from uatformat._views.geojson import overlays
from uatformat._views.plot import draw
from uatformat._views.scene import Scene


def shape(geometry, *points):
    vertices = "".join(bits((19, x % 2**19), (19, y), (10, altitude)) for x, y, altitude in points)
    times = bits((8, 1), (8, 2), (8, 3), (8, 4))
    return frame(apdu(11, graphics(geometry, vertices, len(points), time_format=3, times=times)))


@pytest.mark.parametrize(
    ("geometry", "kind", "reference"),
    [(3, "Polygon", "MSL"), (12, "LineString", "AGL"), (9, "Point", "AGL")],
)
def test_overlays_come_as_geojson_with_times_and_altitudes(geometry, kind, reference):
    points = [(-(2**17), 2**16, 10), (-(2**17), 2**15, 10), (-(2**16), 2**15, 50)]
    wire = uatformat.encode(Report.wrap(uplink(shape(geometry, *points))))
    _, overlay, *_ = json.loads(run("decode", "--format", "geojson", stdin=wire).stdout)["features"]
    corners = [[-90, 45], [-90, 22.5], [-45, 22.5]]
    coordinates = {"Polygon": [[*corners, corners[0]]], "LineString": corners, "Point": corners[0]}
    assert overlay["geometry"] == {"type": kind, "coordinates": coordinates[kind]}
    properties = overlay["properties"]
    assert (properties["start"], properties["end"]) == (
        {"hour": 1, "minute": 2},
        {"hour": 3, "minute": 4},
    )
    assert (properties["altitude"], properties["altitude_reference"]) == (1000, reference)


def test_a_circle_has_its_radius(demo):
    (circle,) = overlays(demo[1].to_dict()["frames"][1])
    latitudes = [latitude for _, latitude in circle["geometry"]["coordinates"][0]]
    assert (max(latitudes) - min(latitudes)) * 60 == pytest.approx(2 * 3)


def test_the_map_has_labels_radar_a_legend_and_a_true_aspect(demo):
    scene = Scene()
    for report in demo:
        scene.add(report.to_dict())
    figure = draw(scene, "demo")
    (axes,) = figure.axes
    assert {"DEMO1", "DEMO2", "2a0003"} <= {text.get_text() for text in axes.texts}
    assert axes.get_aspect() == pytest.approx(2**0.5, rel=0.01)
    assert len(axes.collections[0].get_paths()) > 100
    assert {"Ground station", "NOTAM"} <= {text.get_text() for text in figure.legends[0].texts}


def test_plot_writes_a_picture_or_says_why_not(tmp_path):
    run("plot", DEMO, "-o", tmp_path / "map.png")
    assert (tmp_path / "map.png").read_bytes().startswith(b"\x89PNG")
    assert (
        "nothing to draw"
        in run("plot", DEMO, "--type", "status", "-o", tmp_path / "no.png", status=1).message
    )
    assert not (tmp_path / "no.png").exists()
