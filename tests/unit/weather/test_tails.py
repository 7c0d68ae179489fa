"""Copies in which a receiver has zeroed the last two bytes of an uplink's last frame."""

import itertools

import pytest

import uatformat
from tests.fisb import NOON, after, bulletin, received, weather_of
from tests.support import captures_folder
from uatformat import Report
from uatformat.fisb import pack_uplinks

TIME = {"month": 3, "day": 10, "hour": 12, "minute": 0}
NAME = {"report_year": 1, "report_number": 7}
CORNERS = [(-90.1, 45.1), (-90.3, 45.1), (-90.2, 45.3), (-90.1, 45.1)]
CIRCLE = {"longitude": -90.1, "latitude": 45.1, "top_longitude": -90.1, "top_latitude": 45.1}
CIRCLE |= {"altitude": 0, "top_altitude": 3000, "major_radius": 3, "minor_radius": 3, "angle": 0}


def uplinks(product):
    return pack_uplinks([TIME | product], latitude=45, longitude=-90, received_at=NOON.timestamp())


def notam(**values):
    return {"product_id": 8, "records": [NAME | values]}


def with_zeroed_tail(report):
    """For an uplink with one frame, whose length is in the first nine bits after the header."""
    end = 10 + (int.from_bytes(report.payload[8:10]) >> 7)
    payload = report.payload[: end - 2] + bytes(2) + report.payload[end:]
    return Report.wrap(payload, report.received_at + 60)


def products(*reports):
    return weather_of(*reports).products()


def only_copy(*reports):
    """An earlier text shows that this station, like real ones, ends texts with a line feed."""
    earlier = uplinks(notam(text="NOTAM-D EARLIER\n", report_number=9000))
    (found,) = [each for each in products(*earlier, *reports) if each.report_number != 9000]
    return found


TEXTS = [
    *({"product_id": 413, "reports": [f"METAR KDMO 101150Z {'X' * n} AO2=\n"]} for n in range(4)),
    {"product_id": 413, "reports": ["PIREP DMO 101150Z UA /OV DMO/TB SEV\n"]},
    *(notam(text=f"NOTAM-TFR 1/7 {'X' * n} UNTIL FURTHER NOTICE\n") for n in range(4)),
]
GRAPHICS = [
    notam(element=0, geometry=7, vertices=[CIRCLE]),
    notam(
        element=0,
        geometry=3,
        vertices=[{"longitude": x, "latitude": y, "altitude": 3000} for x, y in CORNERS],
    ),
]


@pytest.mark.parametrize("product", TEXTS + GRAPHICS)
def test_an_intact_copy_wins_in_either_order(product):
    (intact,) = uplinks(product)
    expected = products(intact)
    assert [each.incomplete for each in expected] == [False]
    for order in itertools.permutations([intact, with_zeroed_tail(intact)]):
        assert products(*order) == weather_of(*order).history() == expected


@pytest.mark.parametrize("product", TEXTS)
def test_the_only_copy_of_a_text_is_cut_before_the_damage_and_marked(product):
    sent = product["reports"][0] if "reports" in product else product["records"][0]["text"]
    found = only_copy(with_zeroed_tail(*uplinks(product)))
    assert found.to_dict()["incomplete"] is True
    assert found.text in [sent[:-lost] for lost in (1, 2, 3)]


def test_the_only_copy_of_a_shape_loses_its_last_vertex_and_is_marked():
    circle, area = (products(with_zeroed_tail(*uplinks(each)))[0] for each in GRAPHICS)
    assert (circle.incomplete, circle.shapes, area.incomplete) == (True, (), True)
    assert area.shapes == products(*uplinks(GRAPHICS[1]))[0].shapes


def test_a_newer_damaged_metar_replaces_an_older_intact_one():
    older = received(bulletin("METAR KDMO 101050Z OLD="), at=after(1))
    (found,) = products(with_zeroed_tail(*uplinks(TEXTS[0])), older)
    assert (found.issued, found.incomplete) == (after(-10), True)


@pytest.mark.parametrize("padding", range(4))
def test_a_text_whose_real_ending_is_two_zero_bytes_stays_whole(padding):
    sent = f"NOTAM-TFR 1/7 {'X' * padding} 2103101100-2103121400"
    (found,) = products(*uplinks(notam(text=sent)))
    assert (found.text, found.incomplete) == (sent, False)


@pytest.mark.parametrize("index", range(3))
def test_a_damaged_segment_never_splices_garbage_into_a_text(index):
    sent = "NOTAM-TFR 1/7 " + "LONG TEXT " * 130 + "END\n"
    segments = uplinks(notam(text=sent))
    damaged = [with_zeroed_tail(each) if n == index else each for n, each in enumerate(segments)]
    found = only_copy(*damaged)
    assert (found.incomplete, sent.startswith(found.text)) == (True, True)
    for reports in (segments + damaged, damaged + segments):
        assert [(each.text, each.incomplete) for each in products(*reports)] == [(sent, False)]


def test_no_metar_or_taf_of_a_faulty_receiver_ends_in_garbage():
    path = captures_folder() / "gdl90" / "cockpit.gdl90.gz"
    found = [each for each in products(*uatformat.read(path)) if each.kind in ("metar", "taf")]
    assert {each.text.endswith("=\n") for each in found if not each.incomplete} == {True}
    assert any(each.incomplete for each in found)
    assert not any(each.text.endswith(("<", "=P")) for each in found)
