"""Speed and track from the velocity's components, which Kaitai cannot work out, and back.

Both are rounded to two decimals, so that every language gives the same digits.
"""

from math import atan2, cos, floor, hypot, pi, radians, sin

_HUNDREDTHS_A_RADIAN = 18_000 / pi


def speed_of(north: int, east: int) -> float:
    return floor(hypot(north, east) * 100.0 + 0.5) / 100


def track_of(north: int, east: int) -> float | None:
    if not (north or east):
        return None
    return floor(atan2(east, north) * _HUNDREDTHS_A_RADIAN + 0.5) % 36_000 / 100


def components(speed: float, track: float) -> tuple[float, float]:
    return speed * cos(radians(track)), speed * sin(radians(track))
