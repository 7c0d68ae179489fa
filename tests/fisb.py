"""Uplinks with whole products, made bit by bit."""

from datetime import UTC, datetime, timedelta

from tests.payloads import bits, dlac, frame, packed, uplink
from uatformat import Report
from uatformat.weather import Weather

NOON = datetime(2021, 3, 10, 12, tzinfo=UTC)
SQUARE = [(-90, 45), (-90, 22.5), (-45, 22.5), (-45, 45), (-90, 45)]


def after(minutes):
    return NOON + timedelta(minutes=minutes)


def received(*frames, at=NOON):
    return Report.wrap(uplink(*frames), at and at.timestamp())


def weather_of(*reports, **options):
    weather = Weather(**options)
    for report in reports:
        weather.add(received(report) if isinstance(report, bytes) else report)
    return weather


def product(product_id, data, time=(12, 0)):
    """`time` is an hour and a minute, perhaps after a month and a day."""
    widths = (4, 5, 5, 6)[-len(time) :]
    head = bits((3, 0), (11, product_id), (1, 0), (1, len(time) == 4), (1, 0))
    return frame(packed(head + bits(*zip(widths, time, strict=True))) + data)


def _coded(words):
    return dlac([{"\n": 30, "|": 31}.get(character, ord(character) % 64) for character in words])


def bulletin(text, time=(12, 0)):
    return product(413, _coded(text), time)


def _records(record_format, location, records):
    place = dlac(location) if location else bytes(3)
    head = packed(bits((4, record_format), (4, 2), (4, len(records)), (4, 0)))
    return head + place + b"\0" + b"".join(records)


def text(words, product_id=8, year=1, number=7, location=None, active=True, time=(3, 10, 12, 0)):
    data = _coded(words) if words else b""
    head = packed(bits((16, len(data) + 5), (14, number), (7, year), (1, active), (2, 0)))
    return product(product_id, _records(2, location, [head + data]), time)


def outline(points, *feet):
    return [(x, y, altitude) for altitude in feet for x, y in points]


def record(vertices, geometry=3, year=1, number=7, start=(), end=(), **raws):
    raws = {"record": 0, "offsets": 0, "element": 0, "status": 15, "operator": 0} | raws
    body = bits((14, number), (7, year), (4, raws["offsets"]), (4, raws["record"]), (17, 0))
    body += bits((1, bool(raws["element"])), (2, 0), (5, raws["element"]), (4, 14))
    time_format = {0: 0, 4: 1, 3: 2, 2: 3}[len(start or end)]
    body += bits((4, raws["status"]), (1, bool(end)), (1, bool(start)), (2, time_format))
    body += bits((4, geometry), (2, raws["operator"]), (6, len(vertices) - 1))
    body += bits(*((8, part) for part in (*start, *end)))
    for x, y, feet in vertices:
        if geometry == 7:
            centre = bits(*((18, round(n % 360 * 2**18 / 360)) for n in (x, y)))
            body += centre * 2 + bits((7, 0), (7, 36), (9, feet), (9, feet), (8, 0))
        else:
            body += bits(*((19, round(n % 360 * 2**19 / 360)) for n in (x, y)), (10, feet // 100))
    return packed(bits((10, (len(body) + 10) // 8)) + body)


def circles(*radii, **options):
    return record([(-90, 45, 5 * radius) for radius in radii], geometry=7, **options)


def shapes(*records, product_id=8, location=None, time=(3, 10, 12, 0)):
    return product(product_id, _records(8, location, records), time)


def block(number, value=None, product_id=63, time=(12, 0), scale=0):
    """Of radar, all of one value or empty."""
    head = bits((1, value is not None), (1, 0), (2, scale), (20, number))
    runs = bits((8, 0)) if value is None else bits((5, 31), (3, value)) * 4
    return product(product_id, packed(head + runs), time)


def report_list(product_id, *entries, overflow=False):
    """An entry is a year, whether it has text, whether it has graphics, and a number."""
    head = bits((11, product_id), (3, 0), (1, overflow), (1, 0), (8, 20), (8, len(entries)))
    rest = "".join(bits((1, 0), *zip((7, 1, 1, 14), entry, strict=True)) for entry in entries)
    return frame(packed(head + rest), frame_type=14)
