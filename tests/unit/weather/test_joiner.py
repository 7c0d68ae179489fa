import itertools

import uatformat
from tests.payloads import TEXT_HEADER, apdu, frame, notam, uplink
from tests.support import capture
from uatformat import Report
from uatformat.fisb import SegmentJoiner


def segments(text, latitude=1, file_id=5):
    record = notam(text)
    parts = [record[at : at + 20] for at in range(0, len(record), 20)]
    return [
        Report.wrap(
            uplink(frame(apdu(8, TEXT_HEADER + part, (file_id, len(parts), n))), latitude=latitude)
        )
        for n, part in enumerate(parts, 1)
    ]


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


def test_segments_more_than_an_hour_apart_do_not_join():
    first, second = (report.payload for report in segments("A" * 30))
    for seconds, count in ((3500, 1), (3700, 0)):
        joiner = SegmentJoiner()
        joiner.add(Report.wrap(first, 1000))
        assert len(joiner.add(Report.wrap(second, 1000 + seconds))) == count
