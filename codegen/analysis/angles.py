"""The rule for angles that have no code of their own, such as −180° or 359.9°."""

from collections.abc import Sequence
from math import inf, isclose, nextafter
from typing import NamedTuple

from .variants import Scale


class Wrap(NamedTuple):
    """A value from `start` up to but not including `stop` is written as `value`."""

    start: float
    stop: float
    value: float


def wrap_of(key: str, unit: str, scales: Sequence[Scale]) -> Wrap | None:
    """Return the angles that are out of range but next to an angle that has a code."""
    if unit != "degrees" or not scales:
        return None
    lowest, step = min(scale.first for scale in scales), scales[0].step
    if key == "latitude" and -90 < lowest < -89:
        return Wrap(-90, lowest, lowest)
    if key == "longitude" and -180 < lowest < -179:
        return Wrap(-180, lowest - step / 2, 180)
    for start, end in ((0, 360), (-180, 180)):
        if lowest <= start + step and any(isclose(each.last + each.step, end) for each in scales):
            # 360° is not a valid direction, but 180° is a valid longitude.
            return Wrap(end - step / 2, nextafter(end, inf) if start else end, start)
    return None
