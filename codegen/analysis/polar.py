"""Speed and track in an encoder. In the air they are not sent, and become the two components."""

from collections.abc import Callable
from typing import NamedTuple

from ..ir.expressions import Binary, Expr, Literal, Ternary, Unary, chain
from .layout import Layout
from .statements import (
    OUT_OF_RANGE,
    Give,
    If,
    Refuse,
    Statement,
    call,
    has,
    value_of,
)

_ZERO = Literal(0.0)


class PolarKeys(NamedTuple):
    """The four record keys."""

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


def statement(
    keys: PolarKeys,
    is_in_the_air: Expr,
    codes: Callable[[Expr], list[Expr]],
    given: Callable[[str], list[Statement]],
) -> Statement:
    """`codes` gives a component's raw number by each of its scales, and `given` writes a key."""
    speed, track = value_of(keys.speed), value_of(keys.track)
    is_angle = Binary("and", Binary(">=", track, _ZERO), Binary("<", track, Literal(360.0)))
    in_the_air = [
        _refused_unless(Binary(">=", speed, _ZERO), keys.speed, OUT_OF_RANGE),
        _refused_unless(is_angle, keys.track, OUT_OF_RANGE),
        If(
            Binary("or", has(keys.north), has(keys.east)),
            _agreement(keys),
            [*_components(keys, codes), *given(keys.north), *given(keys.east)],
        ),
    ]
    choice = If(is_in_the_air, in_the_air, [*given(keys.speed), *given(keys.track)])
    return If(Binary("or", has(keys.speed), has(keys.track)), [choice])


def _refused_unless(condition: Expr, key: str, reason: str) -> If:
    return If(Binary("and", has(key), Unary("not", condition)), [Refuse(key, reason)])


def _agreement(keys: PolarKeys) -> list[Statement]:
    """Within 1 kt and 1°."""
    checks: list[Statement] = []
    for key, function in ((keys.speed, "speed_gap"), (keys.track, "track_gap")):
        gap = call(function, "float", *map(value_of, (keys.north, keys.east, key)))
        agrees = chain("and", (has(keys.north), has(keys.east), Binary("<=", gap, Literal(1.0))))
        reason = f"it disagrees with {keys.north} and {keys.east}"
        checks.append(_refused_unless(agrees, key, reason))
    return checks


def _components(keys: PolarKeys, codes: Callable[[Expr], list[Expr]]) -> list[Statement]:
    speed = value_of(keys.speed)
    track = Ternary(has(keys.track), value_of(keys.track), _ZERO)
    has_direction = Binary("or", has(keys.track), Binary("==", speed, _ZERO))
    reason = f"in the air, it and {keys.track} are needed together"
    is_whole = Binary("and", has(keys.speed), has_direction)
    body: list[Statement] = [If(Unary("not", is_whole), [Refuse(keys.speed, reason)])]
    for key, function in ((keys.north, "north_of"), (keys.east, "east_of")):
        misses = (Binary("<", code, Literal(0)) for code in codes(value_of(key)))
        body.append(Give(key, call(function, "float", speed, track)))
        body.append(If(chain("and", tuple(misses)), [Refuse(keys.speed, OUT_OF_RANGE)]))
    return body
