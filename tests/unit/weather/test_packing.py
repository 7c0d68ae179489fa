import pytest

from codegen.targets.spec.sample_frames import FRAMES
from uatformat.fisb import SegmentJoiner, block_at, block_bounds, pack_uplinks

STATION = {"latitude": -33.9, "longitude": 151.2}
NOTICE = FRAMES["8, a NOTAM's text"]
METAR = {"product_id": 413, "hour": 1, "minute": 2}


def whole_frames(uplinks):
    joiner = SegmentJoiner()
    return [
        frame
        for report in uplinks
        for frame in (*report.message.frames, *joiner.add(report))
        if not frame.segment
    ]


def test_products_fill_uplinks_in_their_order_a_second_apart():
    products = [METAR | {"reports": [f"METAR Y{n:03} 010200Z CAVOK"]} for n in range(100)]
    uplinks = pack_uplinks(products, **STATION, slot_id=3, received_at="1000.25")
    # Each frame has 2 + 4 + 19 bytes, so 16 of them fit into 424.
    assert [len(report.message.frames) for report in uplinks] == [16] * 6 + [4]
    assert [f.reports[0] for f in whole_frames(uplinks)] == [p["reports"][0] for p in products]
    assert [report.received_at for report in uplinks[:2]] == [1000.25, 1001.25]
    assert (uplinks[0].message.slot_id, round(uplinks[0].message.latitude, 3)) == (3, -33.9)


@pytest.mark.parametrize("length", [*range(535, 545), 1090, 20_000])
def test_a_long_text_is_cut_into_segments_that_join_again(length):
    text = "".join(f"{n:05}." for n in range(4000))[:length]
    products = [
        NOTICE | {"records": [NOTICE["records"][0] | {"text": text}]},
        METAR | {"reports": ["METAR A", text + "X" * 20]},
    ]
    frames = whole_frames(pack_uplinks(products, **STATION))
    notice, *bulletins = sorted(frames, key=lambda frame: frame.product_id)
    assert (notice.location, notice.records[0].text) == ("KDMO", text)
    assert [report for frame in bulletins for report in frame.reports] == products[1]["reports"]


def test_many_records_go_into_several_frames_and_a_refusal_counts_through_them():
    records = [NOTICE["records"][0] | {"report_number": n} for n in range(40)]
    frames = whole_frames(pack_uplinks([NOTICE | {"records": records}], **STATION))
    assert sorted(r.report_number for frame in frames for r in frame.records) == list(range(40))
    records[33] |= {"text": "lower"}
    with pytest.raises(ValueError, match=r"^products\[0\]\.records\[33\]\.text: "):
        pack_uplinks([NOTICE | {"records": records}], **STATION)


@pytest.mark.slow
def test_what_cannot_be_cut_is_refused():
    with pytest.raises(ValueError, match=r"^products\[0\]: .* cannot be segmented"):
        pack_uplinks([{"frame_type": 1, "data": "00" * 450}], **STATION)
    with pytest.raises(ValueError, match=r"^products\[0\]: .* too many segments"):
        pack_uplinks([METAR | {"reports": ["A" * 300_000]}], **STATION)


@pytest.mark.parametrize(
    "place", [(-122.8, 45.1), (151.2, -33.9), (0, 0), (-0.01, -0.01), (25.3, 65), (179.9, -90)]
)
def test_a_places_block_holds_it(place):
    west, south, east, north = block_bounds(**block_at(*place))
    assert west <= place[0] < east
    assert south <= place[1] <= north


def test_the_block_of_the_gdl_90_example():
    assert block_at(-122.8, 45.1) == {"block_number": 0x4A570, "southern": False}
