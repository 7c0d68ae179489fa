"""Speed and track from the velocity's components, which Kaitai cannot work out, and back.

Both are rounded to two decimals, so that every language gives the same digits.
"""

from math import atan2, cos, degrees, floor, radians, sin, sqrt


def speed_of(north: int, east: int) -> float:
    return floor(sqrt(north * north + east * east) * 100 + 0.5) / 100


def track_of(north: int, east: int) -> float | None:
    if not (north or east):
        return None
    return floor(degrees(atan2(east, north)) % 360 * 100 + 0.5) / 100


def components(speed: float, track: float) -> tuple[float, float]:
    return speed * cos(radians(track)), speed * sin(radians(track))
