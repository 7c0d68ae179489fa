"""A shape as points on a map, and as a GeoJSON geometry that is cut at the antimeridian."""

from collections.abc import Sequence
from itertools import pairwise
from math import cos, radians, sin, tau

from uatformat._runtime.cursor import Record
from uatformat._weather.products import Point, Shape

_CIRCLE_SIDES = 72
_MILES_A_DEGREE = 60


def near(longitude: float, other: float) -> float:
    """The same meridian, within half a turn of the other."""
    return longitude + 360 * round((other - longitude) / 360)


def outline(shape: Shape) -> list[Point]:
    """Longitudes do not jump, and so may lie beyond ±180°."""
    if shape.shape == "prism":
        return _ellipse(shape)
    points = [shape.coordinates[0]]
    for longitude, latitude in shape.coordinates[1:]:
        points.append((near(longitude, points[-1][0]), latitude))
    return points


def _ellipse(prism: Shape) -> list[Point]:
    """Before it is turned, the first radius lies east to west. Unconfirmed."""
    (longitude, latitude), turn = prism.coordinates[0], radians(prism.angle or 0)
    ring = []
    for side in range(_CIRCLE_SIDES):
        along = (prism.minor_radius or 0) / _MILES_A_DEGREE * cos(tau * side / _CIRCLE_SIDES)
        across = (prism.major_radius or 0) / _MILES_A_DEGREE * -sin(tau * side / _CIRCLE_SIDES)
        east = (along * sin(turn) + across * cos(turn)) / max(cos(radians(latitude)), 0.01)
        ring.append((longitude + east, latitude + along * cos(turn) - across * sin(turn)))
    return [*ring, ring[0]]


def geometry(shape: Shape) -> Record:
    """By RFC 7946, section 3.1.9."""
    points = outline(shape)
    if shape.shape == "point":
        return {"type": "Point", "coordinates": list(points[0])}
    longitudes = [longitude for longitude, _ in points]
    parts, is_line = [points], shape.shape == "line"
    # An outline that goes all the way round a pole has no two sides.
    if not is_line and points[0] != points[-1]:
        parts = [list(shape.coordinates)]
    elif max(longitudes) > 180 or min(longitudes) < -180:
        meridian = 180 if max(longitudes) > 180 else -180
        parts = _cut_line(points, meridian) if is_line else _cut_ring(points, meridian)
        parts = [_within_a_turn(part) for part in parts if len(set(part)) > (1 if is_line else 2)]
    lists = [[list(point) for point in part] for part in parts]
    name, coordinates = ("LineString", lists) if is_line else ("Polygon", [[n] for n in lists])
    if len(parts) == 1:
        return {"type": name, "coordinates": coordinates[0]}
    return {"type": f"Multi{name}", "coordinates": coordinates}


def _within_a_turn(points: Sequence[Point]) -> list[Point]:
    middle = sum(longitude for longitude, _ in points) / len(points)
    return [(longitude - 360 * round(middle / 360), latitude) for longitude, latitude in points]


def _cut_line(points: Sequence[Point], meridian: int) -> list[list[Point]]:
    parts = [[points[0]]]
    for (x1, y1), (x2, y2) in pairwise(points):
        if (x1 > meridian) != (x2 > meridian):
            crossing = meridian, y1 + (y2 - y1) * (meridian - x1) / (x2 - x1)
            parts[-1].append(crossing)
            parts.append([crossing])
        parts[-1].append((x2, y2))
    return parts


def _cut_ring(ring: Sequence[Point], meridian: int) -> list[list[Point]]:
    """From the south, the meridian is inside the ring between each two crossings.

    So an arc that ends at one of such a pair goes on with the arc that starts at the other.
    """
    first, *arcs = _cut_line(ring, meridian)
    if not arcs:
        return [first]
    arcs[-1] += first[1:]
    # Crossing n is where arc n starts, and where the arc before it ends.
    order = sorted(range(len(arcs)), key=lambda n: arcs[n][0][1])
    partner = {n: order[place ^ 1] for place, n in enumerate(order)}
    rings, unused = [], set(range(len(arcs)))
    while unused:
        points: list[Point] = []
        n = min(unused)
        while n in unused:
            unused.remove(n)
            points += arcs[n]
            n = partner[(n + 1) % len(arcs)]
        rings.append([*points, points[0]])
    return rings
