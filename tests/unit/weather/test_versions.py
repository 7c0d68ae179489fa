"""Which version of a product wins, by the rules in docs/weather.md."""

import itertools
import random
from datetime import UTC, datetime, timedelta

import pytest

from tests.fisb import (
    NOON,
    SQUARE,
    after,
    block,
    bulletin,
    circles,
    outline,
    received,
    record,
    shapes,
    text,
    weather_of,
)
from tests.payloads import uplink
from uatformat import Report
from uatformat.weather import Weather

TFR = "NOTAM-TFR 1/0007 101100Z AIR SHOW 2103101100-2103121400"
AMENDED = "NOTAM-TFR 1/0007 101200Z EXTENDED 2103101100-2103151400"
AT_ELEVEN = (3, 10, 11, 0)


def texts(weather):
    return [product.text for product in weather.products()]


def in_every_order(*reports):
    return [weather_of(*order) for order in itertools.permutations(reports)]


@pytest.mark.parametrize(
    ("loser", "winner"),
    [
        ("METAR KDMO 101150Z 10SM=", "METAR KDMO 101150Z COR 1SM="),
        ("METAR KDMO 101150Z AUTO 10SM=", "METAR COR KDMO 101150Z 1SM="),
        ("METAR CYYZ 101150Z 10SM=", "METAR CYYZ 101150Z CCA 1SM="),
        ("METAR KDMO 101150Z COR 1SM=", "SPECI KDMO 101151Z 2SM="),
        ("TAF KDMO 101120Z 1012/1112 A=", "TAF.AMD KDMO 101120Z 1012/1112 B="),
        ("TAF KDMO 101120Z 1012/1112 A=", "TAF COR KDMO 101120Z 1012/1112 B="),
        ("METAR KDMO 201150Z 10SM=", "METAR KDMO 101100Z 1SM="),
        ("TAF KDMO 111120Z 1112/1212 A=", "TAF KDMO 101120Z 1012/1112 B="),
    ],
)
def test_issue_time_and_correction_outrank_a_later_frame_time_and_reception(loser, winner):
    reports = received(bulletin(winner, (11, 55))), received(bulletin(loser), at=after(5))
    assert [texts(each) for each in in_every_order(*reports)] == [[winner]] * 2


@pytest.mark.parametrize("at", [NOON, None])
def test_the_later_frame_time_decides_between_two_corrections(at):
    first, second = "METAR KDMO 101150Z COR 2SM=", "METAR KDMO 101150Z COR 1SM="
    reports = received(bulletin(first, (11, 52)), at=at), received(bulletin(second), at=at)
    assert [texts(each) for each in in_every_order(*reports)] == [[second]] * 2


def test_a_misdated_metar_is_shown_alone_but_not_until_its_wrong_date(caplog):
    weather = weather_of(bulletin("METAR KDMO 201150Z X="))
    assert [len(weather.products(after(n))) for n in (119, 121, 14_400)] == [1, 0, 0]
    assert caplog.text.count("METAR KDMO 201150Z is dated 2021-03-20T11:50:00Z") == 1


def test_a_misdated_picture_or_notam_displaces_nothing():
    wrong_text = text("NOTAM-TFR 1/0007 WRONG DAY", time=(3, 20, 11, 0))
    right = received(block(300_000, 3), text(TFR, time=AT_ELEVEN))
    for weather in in_every_order(right, received(block(300_000, 7, time=(17, 0)), wrong_text)):
        tfr, radar = weather.products()
        assert (tfr.text, radar.issued) == (TFR, NOON)


@pytest.mark.parametrize(
    ("repeat", "minutes", "is_current"),
    [
        (text(TFR, time=AT_ELEVEN), 20, False),
        (text(TFR, time=AT_ELEVEN), 21, True),
        (shapes(circles(3), time=AT_ELEVEN), 20, False),
        (shapes(circles(3), time=AT_ELEVEN), 21, True),
        (text(TFR, time=(3, 10, 12, 0)), 1, False),
        (text(TFR, time=(3, 10, 12, 1)), 1, True),
        (shapes(circles(3), time=(3, 10, 12, 45)), 1, False),
    ],
)
def test_what_revives_a_cancelled_tfr(repeat, minutes, is_current):
    reports = (
        received(text(TFR, time=AT_ELEVEN), at=after(-30)),
        received(text("", active=False)),
        received(repeat, at=after(minutes)),
    )
    assert {len(each.products()) for each in in_every_order(*reports)} == {int(is_current)}


def test_a_cancellation_outlasts_a_long_file_that_is_read_before_the_original():
    later = [received(bulletin("METAR KDMO"), at=after(n)) for n in range(0, 900, 10)]
    original = received(text(TFR, time=AT_ELEVEN), at=after(-30))
    weather = weather_of(received(text("", active=False)), *later, original)
    assert texts(weather) == ["METAR KDMO"]


def test_an_amendment_that_has_ended_does_not_bring_the_original_back():
    shortened = "NOTAM-TFR 1/0007 101200Z 2103101100-2103101300"
    filler = [received(at=after(n)) for n in range(0, 900, 10)]
    original = received(text(TFR, time=AT_ELEVEN), at=after(-30))
    assert texts(weather_of(received(text(shortened)), *filler, original)) == []


def test_a_slow_stations_old_shape_does_not_join_the_amended_text():
    old = text(TFR, time=AT_ELEVEN), shapes(circles(3), time=AT_ELEVEN)
    slow = Report.wrap(uplink(*old, latitude=9), after(5).timestamp())
    for weather in in_every_order(received(*old, at=after(-9)), received(text(AMENDED)), slow):
        assert [(each.text, each.shapes) for each in weather.products()] == [(AMENDED, ())]


def test_new_graphics_replace_every_record_of_the_old_ones():
    old = shapes(circles(3), circles(9, record=1), time=AT_ELEVEN)
    for weather in in_every_order(received(old), received(shapes(circles(5)))):
        assert [shape.major_radius for shape in weather.products()[0].shapes] == [5]


@pytest.mark.parametrize("offset", [timedelta(days=3650), timedelta(days=-3650), timedelta(days=3)])
@pytest.mark.parametrize("position", range(4))
def test_one_wrong_reception_time_expires_nothing(offset, position, caplog):
    reports = [received(bulletin(f"METAR KDM{n} 101150Z X="), at=after(n)) for n in range(3)]
    reports.insert(position, received(bulletin("METAR KBAD 101150Z X="), at=NOON + offset))
    weather = weather_of(*reports)
    assert (len(weather.products()), weather.time) == (4, after(2))
    assert f"reception time {NOON + offset:%Y-%m-%d}" in caplog.text


def test_a_real_gap_in_reception_is_not_a_wrong_time(caplog):
    early = [received(bulletin("METAR KDMO 101150Z A="), at=after(n)) for n in range(2)]
    late = received(bulletin("METAR KDMO 131150Z B="), at=after(3 * 1440))
    assert {tuple(texts(each)) for each in in_every_order(*early, late)} == {
        ("METAR KDMO 131150Z B=",)
    }
    assert caplog.text == ""


def utc(*parts):
    return datetime(*parts, tzinfo=UTC)


@pytest.mark.parametrize(
    ("now", "year", "start", "end", "period"),
    [
        ((2025, 12, 30, 9), 5, (1, 9, 0, 0), (1, 12, 0, 0), [(2026, 1, 9), (2026, 1, 12)]),
        ((2025, 12, 31, 23), 6, (12, 31, 22, 0), (1, 2, 0, 0), [(2025, 12, 31, 22), (2026, 1, 2)]),
        ((2026, 1, 1, 1), 6, (12, 31, 22, 0), (1, 2, 0, 0), [(2025, 12, 31, 22), (2026, 1, 2)]),
        ((2026, 1, 1, 1), 5, (1, 20, 0, 0), (1, 22, 0, 0), [(2026, 1, 20), (2026, 1, 22)]),
        ((2027, 12, 1, 9), 7, (2, 29, 0, 0), (3, 1, 0, 0), [(2028, 2, 29), (2028, 3, 1)]),
        ((2028, 2, 28, 9), 8, (28, 8, 0), (1, 8, 0), [(2028, 2, 28, 8), (2028, 3, 1, 8)]),
        ((2025, 6, 15, 23), 5, (22, 0), (6, 0), [(2025, 6, 15, 22), (2025, 6, 16, 6)]),
        ((2025, 6, 16, 5), 5, (22, 0), (6, 0), [(2025, 6, 15, 22), (2025, 6, 16, 6)]),
        ((2025, 6, 15, 21), 5, (1, 0), (23, 0), [(2025, 6, 15, 1), (2025, 6, 15, 23)]),
    ],
)
def test_a_shapes_period_across_calendar_boundaries(now, year, start, end, period):
    area = record(outline(SQUARE, 7000), year=year, start=start, end=end)
    (product,) = weather_of(received(shapes(area, time=(*now[1:], 0)), at=utc(*now))).products()
    assert [product.valid_from, product.valid_to] == [utc(*each) for each in period]


def broadcast_history(generator):
    """Return the frames that are on the air at each minute, and what must be current at the end."""
    on_air, expected = {minute: [] for minute in range(0, 120, 5)}, {}

    def send(versions):
        for minute, frames in on_air.items():
            frames += next((sent for start, sent in reversed(versions) if start <= minute), [])

    for number in range(1, 7):
        name, versions = f"KDM{number}", []
        for start in sorted(generator.sample(range(15, 100, 5), generator.randint(1, 4))):
            if not versions or generator.random() < 0.5:
                stamp = f"{after(start):%d%H%M}Z"
                expected[name] = f"METAR {name} {stamp} V{start}="
            else:
                expected[name] = f"METAR {name} {stamp} COR V{start}="
            versions.append((start, [bulletin(expected[name], after(start).timetuple()[3:5])]))
        send(versions)

        versions = []
        for index, start in enumerate(sorted(generator.sample(range(0, 100, 5), 3))):
            time, radius = after(start).timetuple()[1:5], start + 1
            words = f"NOTAM-TFR 1/{number} V{start} 2103101100-2103121400"
            frames = [text(words, number=number, time=time)]
            frames.append(shapes(circles(radius, number=number), time=time))
            expected[number] = words, [radius]
            if index and generator.random() < 0.4:
                frames = [text("", number=number, active=False, time=time)]
                del expected[number]
            versions.append((start, frames))
        send(versions)
    return on_air, expected


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.slow
def test_file_order_repeats_and_a_delayed_station_do_not_change_the_winners(seed):
    generator = random.Random(seed)
    on_air, expected = broadcast_history(generator)
    delays = {1: 0, 2: generator.choice([20, generator.uniform(0, 20)])}
    reports = [
        Report.wrap(uplink(frame, latitude=station), after(minute + delay).timestamp())
        for station, delay in delays.items()
        for minute, frames in on_air.items()
        for frame in frames
    ]
    reports.sort(key=lambda report: report.received_at)
    cuts = [0, *sorted(generator.sample(range(len(reports)), 5)), len(reports)]
    files = [reports[start:stop] for start, stop in itertools.pairwise(cuts)]
    files += [generator.sample(reports, 40), generator.choice(files)]
    generator.shuffle(files)

    weather = Weather()
    for report in itertools.chain(*files):
        weather.add(report)
    found = {
        each.location or each.report_number: (
            (each.text, [round(shape.major_radius) for shape in each.shapes])
            if each.tfr
            else each.text
        )
        for each in weather.products(after(130))
    }
    assert found == expected
