"""Finds the keys of speed and track, which an airborne message sends as two velocities."""

from typing import NamedTuple

from .layout import Layout


class PolarKeys(NamedTuple):
    speed: str
    track: str
    north: str
    east: str


def polar_keys_in(layout: Layout) -> PolarKeys | None:
    for element in layout.elements:
        by_function = {derived.function: derived for derived in element.derived}
        speed, track = by_function.get("speed_of"), by_function.get("track_of")
        if speed and track:
            return PolarKeys(speed.key, track.key, *speed.inputs)
    return None
