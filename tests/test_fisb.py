import itertools
import json

import pytest

import uatformat
from tests.payloads import apdu, bits, dlac, frame, frames_of, graphics, packed, uplink
from tests.support import DEMO, capture, run
from uatformat import Report
from uatformat._exports.geojson import overlays
from uatformat._exports.plot import draw
from uatformat._exports.scene import Scene
from uatformat._exports.text import texts_of
from uatformat.fisb import SegmentJoiner

METAR = frame(apdu(413, dlac("METAR A")))
TEXT_HEADER = packed(bits((4, 2), (4, 0), (4, 1), (4, 0))) + dlac("KDMO") + b"\0"


def notam(text):
    data = dlac(text)
    return packed(bits((16, len(data) + 5), (14, 77), (7, 20), (1, 1), (2, 0))) + data


def segments(text, latitude=1, file_id=5):
    record = notam(text)
    parts = [record[at : at + 20] for at in range(0, len(record), 20)]
    return [
        Report.wrap(
            uplink(frame(apdu(8, TEXT_HEADER + part, (file_id, len(parts), n))), latitude=latitude)
        )
        for n, part in enumerate(parts, 1)
    ]


def shape(geometry, *points):
    vertices = "".join(bits((19, x % 2**19), (19, y), (10, altitude)) for x, y, altitude in points)
    times = bits((8, 1), (8, 2), (8, 3), (8, 4))
    return frame(apdu(11, graphics(geometry, vertices, len(points), time_format=3, times=times)))


def test_unknown_frames_and_products_keep_their_bytes():
    other, product = frames_of(frame(b"\xab\xcd", frame_type=3), frame(apdu(999, b"\x12\x34")))
    assert other == {"frame_type": 3, "data": "abcd"}
    assert (product["product_id"], product["data"]) == (999, "1234")


def test_frames_are_not_read_when_marked_as_not_valid():
    report = Report.from_dict({"payload": uplink(METAR).hex(), "app_data_valid": False})
    assert (report.to_dict()["frames"], report.message.frames) == ([], ())


@pytest.mark.parametrize(
    "data",
    [b"\x00", apdu(11, TEXT_HEADER + b"\x00\x02\x00\x00\x04"), apdu(63, b"\x80\x00\x00\xff")],
)
def test_a_malformed_frame_costs_only_itself(data):
    before, bad, after = frames_of(METAR, frame(data), METAR)
    assert before["reports"] == after["reports"] == ["METAR A"]
    assert (bad["data"], bool(bad["error"])) == (data.hex(), True)


def test_a_frame_that_overruns_keeps_what_there_is():
    _, bad = frames_of(METAR, frame(b"\x55" * 500))
    assert bad["data"] == "55" * (424 - len(METAR) - 2)
    assert "500 bytes are needed" in bad["error"]


def test_one_byte_left_ends_the_list():
    assert len(frames_of(frame(bytes(421), frame_type=3), b"\xff")) == 1


def test_real_frames_cut_and_corrupted_at_every_position(captured):
    kinds = {}
    for report in (report for report in captured if report.type == "uplink"):
        at = 8
        for record in report.to_dict()["frames"]:
            size = int.from_bytes(report.payload[at : at + 2]) >> 7
            first = (record.get("records") or [{}])[0]
            kind = record["frame_type"], record.get("product_id"), first.get("geometry"), *record
            if size < 400:
                kinds.setdefault(kind, report.payload[at + 2 : at + 2 + size])
            at += 2 + size
    assert len(kinds) > 25
    for (frame_type, *_), data in kinds.items():
        for at in range(len(data)):
            changes = (
                data[:at] + bytes([b]) + data[at + 1 :]
                for b in (0, 255, data[at] ^ 0x80, data[at] ^ 1)
            )
            for bad in (data[: at + 1], *changes):
                first, last = frames_of(frame(bad, frame_type), METAR)
                assert last["reports"] == ["METAR A"]
                assert "error" not in first or first["data"] == bad.hex()
                json.dumps([*texts_of(first), *overlays(first)], allow_nan=False)


def test_the_kaitai_parser_reads_the_same_frames(captured):
    import uatformat.kaitai

    for report in [report for report in captured if report.type == "uplink"][::7]:
        content = (
            uatformat.kaitai.UatStream.from_bytes(uatformat.encode(report))
            .packets[0]
            .report.uplink.content
        )
        bodies = [each.body for each in content.frames if each.len_data]
        for body, typed in zip(bodies, report.message.frames, strict=True):
            product = body.apdu and getattr(body.apdu, "product", None)
            if typed.bins:
                assert typed.bins == tuple(
                    r.bin_value for r in product.grid.runs for _ in range(r.num_bins)
                )
            if typed.records:
                parsed = product.text_graphics
                records = getattr(parsed, "text_records", None) or parsed.graphics_records
                assert [r.report_number for r in records] == [
                    r.report_number for r in typed.records
                ]


def test_typed_frames(demo):
    text, area = demo[1].message.frames
    assert text.reports[0].startswith("METAR KDMO")
    assert (area.records[0].vertices[0].major_radius, area.records[0].end.hour) == (3, 22)


def test_segments_join_in_any_order_and_once():
    text = "A LONG NOTAM " * 5
    for order in itertools.permutations(segments(text)):
        joiner = SegmentJoiner()
        (whole,) = [found for report in (order[0], *order, *order) for found in joiner.add(report)]
        assert (whole.records[0].text, whole.segment) == (text, None)


def test_segments_of_different_stations_stay_apart():
    joiner = SegmentJoiner()
    mixed = itertools.chain(*zip(segments("A" * 60, 1), segments("B" * 60, 2), strict=True))
    assert [f.records[0].text for report in mixed for f in joiner.add(report)] == [
        "A" * 60,
        "B" * 60,
    ]


def test_the_joiner_forgets_the_oldest_product_at_its_limit():
    joiner = SegmentJoiner(most_segments=10)
    products = [segments("A" * 30, file_id=number) for number in range(11)]
    assert not any(joiner.add(first) for first, _ in products)
    assert (len(joiner.add(products[-1][1])), len(joiner.add(products[0][1]))) == (1, 0)


def test_the_recorded_segments_give_one_whole_notam():
    joiner = SegmentJoiner()
    (whole,) = [
        f for report in uatformat.read(capture("fisb-segments")) for f in joiner.add(report)
    ]
    text = whole.records[0].text
    assert (text.startswith("NOTAM-TFR"), len(text) > 1400, whole.error) == (True, True, None)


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
