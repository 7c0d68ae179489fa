"""FIS-B by its published numbers.

GDL is Garmin's GDL 90 specification, revision A, and REG the FIS-B aerodrome and airspace product
definitions, revision 4. What neither has is as fisb-decode reads it.
"""

import pytest

from tests.payloads import TEXT_HEADER, apdu, bits, dlac, frame, frames_of, graphics, packed
from uatformat._views.geojson import overlays
from uatformat.fisb import block_bounds


def product(product_id, data):
    (found,) = frames_of(frame(apdu(product_id, data)))
    return found


def shape(geometry, vertices, count=1, **options):
    return product(8, graphics(geometry, vertices, count, **options))["records"][0]


def test_gdl_5_1_4_a_radar_block():
    runs = "308950111a53120930110a23451b0a0918090a1b0c1d0607061d041b0a0108"
    (block,) = frames_of(bytes.fromhex(f"130000fc000084a570{runs}"))
    assert (block["product_id"], block["block_number"], block["scale"]) == (63, 0x4A570, 0)
    assert block["bins"][:36] == [0] * 7 + [1] * 18 + [0] * 11
    last_row = "11223333445555676555543333221"
    assert last_row in "".join(map(str, block["bins"][96:]))
    assert block_bounds(0x4A570) == pytest.approx((-123.2, 45 + 4 / 60, -122.4, 45 + 8 / 60))


def test_gdl_5_1_4_empty_blocks_reach_from_124_to_120_degrees_west():
    (block,) = frames_of(bytes.fromhex("040000fc000004a1ebe0"))
    assert block["empty_offsets"] == [2, 3, 4]
    assert block_bounds(block["block_number"])[:2] == pytest.approx((-124, 44 + 56 / 60))
    assert block_bounds(block["block_number"] + 4)[2] == pytest.approx(-120)


def test_gdl_5_2_4_the_start_of_a_taf():
    (text,) = frames_of(frame(bytes.fromhex("067441905011a02d3305832db0e70c1a")))
    assert (text["product_id"], text["hour"], text["minute"]) == (413, 16, 25)
    assert text["reports"] == ["TAF KSLE 260900Z"]


def test_dlac_has_tabs_separators_and_an_end():
    codes = [1, 28, 3, 2, 27, 30, 31, 29, 29, 49, 28, 0, 50, 0, 3]
    assert product(413, dlac(codes))["reports"] == ["A   B\n|", "12"]


def test_blocks_grow_with_their_scale_and_from_60_degrees_on():
    assert block_bounds(450 * 15 + 1, 1, southern=True) == pytest.approx((0.8, -4 / 3, 4.8, -1))
    assert block_bounds(450 * 14, scale=2) == pytest.approx((0, 0.4, 7.2, 1))
    assert block_bounds(405_000 - 1) == pytest.approx((-0.8, 60 - 4 / 60, 0, 60))
    assert block_bounds(405_000) == pytest.approx((0, 60, 1.6, 60 + 4 / 60))
    assert block_bounds(405_000 + 3) == pytest.approx((1.6, 60, 3.2, 60 + 4 / 60))


@pytest.mark.parametrize(
    ("product_id", "runs", "bins", "altitude"),
    [
        (63, "f9f9f9fa", [1] * 96 + [2] * 32, None),
        (64, "f9f9f9fa", [1] * 96 + [2] * 32, None),
        (70, "7e490001", [0x49] * 127 + [1], 6000),
        (71, "7f49", [0x49] * 128, 22_000),
        (84, "d3e171", [3] * 14 + [1] * 114, None),
        (90, "f8e16f", [8] * 16 + [1] * 112, 6000),
        (91, "e27f", [2] * 128, 22_000),
        (103, "f8f8f8e108f9", [8] * 96 + [1] * 15 + [8] + [9] * 16, None),
    ],
)
def test_each_grid_has_its_runs_and_altitudes(product_id, runs, bins, altitude):
    block = product(product_id, bytes.fromhex(f"a00001{runs}"))
    assert (block["bins"], block.get("altitude")) == (bins, altitude)
    assert block["scale"] == (1 if altitude else 2)


@pytest.mark.parametrize("product_id", range(7, 21))
def test_which_products_have_text_and_graphics(product_id):
    is_known = 8 <= product_id <= 19
    assert ("records" in product(product_id, graphics(0, "", 1))) == is_known


def degrees(raw, width):
    """Angular weighted binary, REG appendix B."""
    return (raw + 2 ** (width - 1)) % 2**width * 360 / 2**width - 180


@pytest.mark.parametrize("raw", [1, 2**18 - 1, 2**18, 2**19 - 1])
@pytest.mark.parametrize("geometry", [3, 4, 9, 10, 11, 12])
def test_reg_table_6_22_a_vertex(raw, geometry):
    record = shape(geometry, bits((19, raw), (19, raw), (10, 1023)) * 2, count=2)
    angle = degrees(raw, 19)
    assert record["vertices"] == [{"longitude": angle, "latitude": angle, "altitude": 102_300}] * 2


@pytest.mark.parametrize("raw", [1, 2**17 - 1, 2**17, 2**18 - 1])
@pytest.mark.parametrize("geometry", [7, 8])
def test_reg_table_6_22_a_prism(raw, geometry):
    sizes = bits((7, 1), (7, 127), (9, 511), (9, 1), (8, 179))
    (prism,) = shape(geometry, bits((18, raw)) * 4 + sizes)["vertices"]
    places = ("longitude", "latitude", "top_longitude", "top_latitude")
    assert prism == dict.fromkeys(places, degrees(raw, 18)) | {
        "altitude": 500,
        "top_altitude": 63_500,
        "major_radius": 102.2,
        "minor_radius": 0.2,
        "angle": 179,
    }


@pytest.mark.parametrize(
    ("time_format", "keys"),
    [(0, ""), (1, "month day hour minute"), (2, "day hour minute"), (3, "hour minute")],
)
def test_reg_6_16_a_shapes_times(time_format, keys):
    start = dict(zip(keys.split(), range(1, 5), strict=False))
    times = bits(*((8, value) for value in start.values())) * 2
    record = shape(0, "", time_format=time_format, times=times)
    assert (record.get("start"), record.get("end")) == (start or None, start or None)
    assert record["record_id"] == 1


def test_reg_5_a_text_record_counts_its_header():
    record = packed(bits((16, 8), (14, 77), (7, 20), (1, 1), (2, 0))) + dlac("ABCD")
    found = product(8, packed(bits((4, 2), (4, 2), (4, 2), (36, 0))) + record * 2)
    assert [record["text"] for record in found["records"]] == ["ABCD", "ABCD"]


def test_a_report_lists_range_is_in_steps_of_5_nm():
    (found,) = frames_of(frame(packed(bits((11, 8), (5, 0), (8, 20), (8, 0))), frame_type=14))
    assert (found["product_id"], found["range"], found["listed"]) == (8, 100, [])


def test_a_service_status_lists_addresses():
    """FAA SRT-047, table 3-13."""
    (found,) = frames_of(frame(bytes.fromhex("38f0000141f00002"), frame_type=15))
    assert found["addresses"] == ["f00001", "f00002"]
    assert [list(client.values()) for client in found["clients"]] == [
        [["tisb", "adsr"], True, "adsb_icao", "f00001"],
        [["same_link"], False, "adsb_other", "f00002"],
    ]


@pytest.mark.parametrize(
    ("geometry", "reference"),
    {3: "MSL", 4: "AGL", 7: "MSL", 8: "AGL", 9: "AGL", 10: "MSL", 11: "MSL", 12: "AGL"}.items(),
)
def test_reg_table_6_21_what_altitudes_count_from(geometry, reference):
    (feature,) = overlays(product(8, graphics(geometry, "0" * 112, 1)))
    assert feature["properties"]["altitude_reference"] == reference


@pytest.mark.parametrize("length", range(1, 9))
def test_gdl_5_2_3_each_text_record_is_filled_up_to_a_byte(length):
    texts = ["A" * length, "METAR B", "C"]
    data = b"".join(dlac([*(ord(c) % 64 for c in text), 29]) for text in texts)
    assert product(413, data)["reports"] == texts


@pytest.mark.parametrize("product_id", [17, 18, 19])
def test_a_tfrs_renewal_keeps_the_length_of_its_text(product_id):
    record = packed(bits((16, 1130), (14, 1234), (7, 5), (1, 1), (2, 0)))
    found = product(product_id, TEXT_HEADER + record)
    renewal = {"report_number": 1234, "report_year": 5, "active": True, "text": ""}
    assert found.get("records") == (None if product_id == 17 else [renewal])


@pytest.mark.parametrize("geometry", [1, 2, 5, 6, 13])
def test_reg_table_6_22_a_geometry_that_cannot_be_placed_is_an_error(geometry):
    assert f"geometry {geometry}" in product(8, graphics(geometry, "0" * 48, 1))["error"]


@pytest.mark.parametrize(("product_id", "element"), [(14, 6), (14, 1), (14, 0), (8, 6)])
def test_reg_6_year_offsets_operator_and_qualifier(product_id, element):
    body = bits((10, 20), (14, 9), (7, 20), (2, 1), (2, 2), (21, 0), (3, 6), (5, element), (8, 0))
    body += bits((24, 0x800005), (4, 0), (4, 9), (2, 1), (6, 0), (38, 0), (10, 7))
    head = packed(bits((4, 8), (4, 2), (4, 1), (36, 0)))
    (record,) = product(product_id, head + packed(body))["records"]
    keys = ("start_year_offset", "end_year_offset", "operator", "qualifier")
    assert [record[key] for key in keys] == [1, 2, 1, 0x800005]
    assert record["vertices"][0]["altitude"] == 700
    is_g_airmet = product_id == 14
    assert record.get("hazard") == (
        {6: "ifr", 1: "turbulence"}.get(element) if is_g_airmet else None
    )
    assert record.get("conditions") == (
        ["precipitation", "fog", "unspecified"] if is_g_airmet else None
    )
