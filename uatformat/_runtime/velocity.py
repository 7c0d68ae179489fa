"""Speed and track from the velocity's components, which Kaitai cannot work out.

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
    """`speed_of` and `track_of`: for numbers, or with NumPy's functions for arrays."""

    def speed_of(north: Any, east: Any) -> Any:
        return floor(hypot(north, east) * 100.0 + 0.5) / 100

    def track_of(north: Any, east: Any) -> Any:
        """There is none at 0 kt: None, or in an array NaN."""
        hundredths = floor(atan2(east, north) * _HUNDREDTHS_A_RADIAN + 0.5)
        if where is None:
            return hundredths % 36_000 / 100 if north or east else None
        # NumPy's remainder of floats is slow.
        return where(north | east, (hundredths + (hundredths < 0) * 36_000) / 100, math.nan)

    return speed_of, track_of


speed_of, track_of = rules(math.hypot, math.atan2, math.floor)


def north_of(speed: float, track: float) -> float:
    return speed * math.cos(math.radians(track))


def east_of(speed: float, track: float) -> float:
    return speed * math.sin(math.radians(track))


def speed_gap(north: float, east: float, speed: float) -> float:
    """How far the speed is from that of the components."""
    return float(abs(speed_of(north, east) - speed))


def track_gap(north: float, east: float, track: float) -> float:
    """How far the track is from that of the components, the shorter way round."""
    if not (north or east):
        return math.inf
    gap = abs(track_of(north, east) - track)
    return float(min(gap, 360 - gap))
