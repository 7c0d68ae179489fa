"""A graphics record's shapes as points, lines and rings on a map."""

from itertools import pairwise
from math import cos, radians, sin, tau
from typing import Any

from uatformat._generated.fisb import SHAPES

Point = tuple[float, float]
"""Longitude and latitude."""

_CIRCLE_SIDES = 72


def outlines(record: dict[str, Any]) -> list[tuple[str, list[Point], list[dict[str, Any]]]]:
    """A graphics record as points, lines and closed rings, each with the vertices it comes from."""
    vertices = record.get("vertices", [])
    shape = SHAPES.get(record.get("geometry", 0))
    if shape == "prism":
        return [("polygon", _ellipse(vertex), [vertex]) for vertex in vertices]
    if shape == "point":
        return [("point", [_point(vertex)], [vertex]) for vertex in vertices]
    if not vertices:
        return []
    points = list(map(_point, vertices))
    # A volume is sent as its outline at each of two altitudes, one after the other.
    half = len(points) // 2
    if points[:half] == points[half:]:
        points = points[:half]
    distinct = len(set(points))
    if shape == "line" or distinct < 3:
        return [("line" if distinct > 1 else "point", points, vertices)]
    return [("polygon", ring, vertices) for ring in _rings(points)]


def _point(vertex: dict[str, Any]) -> Point:
    return vertex["longitude"], vertex["latitude"]


def _rings(points: list[Point]) -> list[list[Point]]:
    """Cuts where the outline returns to its start, and closes what stays open."""
    rings: list[list[Point]] = [[]]
    for point in points:
        rings[-1].append(point)
        if len(rings[-1]) > 3 and point == rings[-1][0]:
            rings.append([])
    rings[-1] += rings[-1][:1]
    return [_anticlockwise(ring) for ring in rings if len(set(ring)) > 2]


def _anticlockwise(ring: list[Point]) -> list[Point]:
    area = sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(ring))
    return ring if area >= 0 else ring[::-1]


def _ellipse(vertex: dict[str, Any]) -> list[Point]:
    """A prism's bottom. Before it is turned, the first radius lies east to west. Unconfirmed."""
    longitude, latitude = _point(vertex)
    turn = radians(vertex["angle"])
    ring = []
    for side in range(_CIRCLE_SIDES):
        along = vertex["minor_radius"] / 60 * cos(tau * side / _CIRCLE_SIDES)
        across = vertex["major_radius"] / 60 * -sin(tau * side / _CIRCLE_SIDES)
        east = (along * sin(turn) + across * cos(turn)) / max(cos(radians(latitude)), 0.01)
        ring.append((longitude + east, latitude + along * cos(turn) - across * sin(turn)))
    return [*ring, ring[0]]
