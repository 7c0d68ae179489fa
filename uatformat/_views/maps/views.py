"""Chooses the part of the world that a panel shows."""

from collections.abc import Collection, Sequence
from math import cos, radians

import numpy as np
from matplotlib.axes import Axes
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter
from matplotlib.transforms import Bbox

from uatformat._weather.blocks import Bounds
from uatformat._weather.outlines import near
from uatformat._weather.products import Point

_MIN_SPAN = 0.05
_HEIGHT_TO_WIDTH = 0.8
_MILES_A_DEGREE = 60
_RADIO_RANGE_DEGREES = 10
_STRAY_SHARE = 0.05


def around(points: Sequence[Point]) -> Bounds:
    """With a margin, and 5 wide to 4 high on the ground."""
    turned = [(near(longitude, points[0][0]), latitude) for longitude, latitude in points]
    (west, south), (east, north) = np.min(turned, axis=0), np.max(turned, axis=0)
    x, y = (west + east) / 2, (south + north) / 2
    width = _HEIGHT_TO_WIDTH * (east - west) * _squeeze(y)
    half = 0.56 * max(north - south, width, _MIN_SPAN)
    half_width = min(half / _HEIGHT_TO_WIDTH / _squeeze(y), 180)
    return x - half_width, max(y - half, -90), x + half_width, min(y + half, 90)


def within(miles: float, stations: Collection[Point], points: Sequence[Point]) -> list[Point]:
    """The points, moved into a box around the stations where they lie outside it."""
    west, south, east, north = np.array(corners(miles, stations)).reshape(-1)
    turned = [(near(longitude, (west + east) / 2), latitude) for longitude, latitude in points]
    return [(min(max(x, west), east), min(max(y, south), north)) for x, y in turned]


def corners(miles: float, centres: Collection[Point]) -> list[Point]:
    first = next(iter(centres))[0]
    turned = [(near(longitude, first), latitude) for longitude, latitude in centres]
    (west, south), (east, north) = np.min(turned, axis=0), np.max(turned, axis=0)
    up = min(miles / _MILES_A_DEGREE, 90)
    across = min(up / _squeeze((south + north) / 2), 89)
    return [(west - across, south - up), (east + across, north + up)]


def without_strays(points: list[Point]) -> list[Point]:
    """Leaves out the few positions that are far beyond radio range of the others."""
    if not points:
        return []
    turned = np.array([(near(longitude, points[0][0]), north) for longitude, north in points])
    is_stray = np.abs(turned - np.median(turned, axis=0)).max(axis=1) > _RADIO_RANGE_DEGREES
    if is_stray.mean() >= _STRAY_SHARE:
        return points
    return [point for point, is_far in zip(points, is_stray, strict=True) if not is_far]


def turned_to(points: Sequence[Point], view: Bounds) -> list[Point]:
    """Moved by whole turns of the earth to where the view is."""
    turn = near(points[0][0], (view[0] + view[2]) / 2) - points[0][0]
    return [(longitude + turn, latitude) for longitude, latitude in points]


def is_in_view(points: Sequence[Point], view: Bounds) -> bool:
    """Whether the outline lies in the view, crosses it or surrounds it."""
    turned, box = turned_to(points, view), Bbox.from_extents(*view)
    if any(box.contains(*point) for point in turned):
        return True
    return len(turned) > 1 and Path(turned).intersects_bbox(box, filled=turned[0] == turned[-1])


def frame(axes: Axes, view: Bounds) -> None:
    west, south, east, north = view
    axes.set(xlim=(west, east), ylim=(south, north), autoscale_on=False)
    axes.set_aspect(1 / _squeeze((south + north) / 2))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda x, _: _degrees(near(x, 0), "EW")))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda y, _: _degrees(y, "NS")))
    axes.tick_params(labelsize=8)


def _degrees(value: float, sides: str) -> str:
    return f"{abs(value):g}°{sides[0] if value >= 0 else sides[1]}"


def _squeeze(latitude: float) -> float:
    return max(cos(radians(latitude)), 0.1)
