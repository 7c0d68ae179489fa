"""Computes speed and track from north and east velocities, which Kaitai cannot express.

Both are rounded to two decimals, so that every language gives the same digits.
"""

import math
from collections.abc import Callable
from typing import Any

Rule = Callable[[Any, Any], Any]

_HUNDREDTHS_A_RADIAN = 18_000 / math.pi


def rules(
    hypot: Rule, atan2: Rule, floor: Callable[[Any], Any], where: Any = None
) -> tuple[Rule, Rule]:
    """Return `speed_of` and `track_of`. They work on arrays if given NumPy's functions."""

    def speed_of(north: Any, east: Any) -> Any:
        return floor(hypot(north, east) * 100.0 + 0.5) / 100

    def track_of(north: Any, east: Any) -> Any:
        """At 0 kt there is no track, so the result is None, or NaN in an array."""
        hundredths = floor(atan2(east, north) * _HUNDREDTHS_A_RADIAN + 0.5)
        if where is None:
            return hundredths % 36_000 / 100 if north or east else None
        # NumPy's floating-point remainder is slow.
        return where(north | east, (hundredths + (hundredths < 0) * 36_000) / 100, math.nan)

    return speed_of, track_of


speed_of, track_of = rules(math.hypot, math.atan2, math.floor)


def north_of(speed: float, track: float) -> float:
    return speed * math.cos(math.radians(track))


def east_of(speed: float, track: float) -> float:
    return speed * math.sin(math.radians(track))


def speed_gap(north: float, east: float, speed: float) -> float:
    """Return the difference between a speed and the speed of the two velocities."""
    return float(abs(speed_of(north, east) - speed))


def track_gap(north: float, east: float, track: float) -> float:
    """Return the smaller angle between a track and the track of the two velocities."""
    if not (north or east):
        return math.inf
    gap = abs(track_of(north, east) - track)
    return float(min(gap, 360 - gap))
