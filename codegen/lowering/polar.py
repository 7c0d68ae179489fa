"""Lowers the writing of speed and track. In the air they become north and east velocities.

The writer may replace the four keys' values, so it copies them into variables first.
"""

from collections.abc import Callable

from ..analysis.polar import PolarKeys
from ..ir.expressions import Binary, Call, Expr, Literal, Unary, Variable, chain
from ..ir.statements import If, IfGiven, Let, Refuse, Statement
from ..ir.types import BOOL, FLOAT, Struct
from .ranges import OUT_OF_RANGE, VALUE

_ZERO = Literal(0.0)


def is_given(key: str) -> Variable:
    return Variable(f"has_{key}", BOOL)


def value_of(key: str) -> Variable:
    return Variable(key, FLOAT)


def _store(key: str, value: Expr, is_present: bool = True) -> list[Statement]:
    return [Let(is_given(key), Literal(is_present)), Let(value_of(key), value)]


def loads(keys: PolarKeys, record: Variable) -> list[Statement]:
    assert isinstance(record.kind, Struct)
    given = (IfGiven(record, record.kind.members[key], VALUE, _store(key, VALUE)) for key in keys)
    return [*(each for key in keys for each in _store(key, _ZERO, is_present=False)), *given]


def statement(
    keys: PolarKeys,
    out: Variable,
    is_in_the_air: Expr,
    codes: Callable[[Expr], list[Expr]],
    given: Callable[[str], list[Statement]],
) -> Statement:
    """`codes` returns a component's raw number in each of its scales, and `given` writes a key."""
    speed, track, north, east = map(value_of, keys)
    has_speed, has_track, has_north, has_east = map(is_given, keys)

    def require(key: str, condition: Expr, reason: Expr) -> Statement:
        return If(Binary("and", is_given(key), Unary("not", condition)), [Refuse(out, key, reason)])

    # If the components are given too, speed and track must agree with them within 1 kt and 1°.
    checks: list[Statement] = []
    for key, function in ((keys.speed, "speed_gap"), (keys.track, "track_gap")):
        gap = Call(function, (north, east, value_of(key)), FLOAT, "velocity")
        agrees = chain("and", (has_north, has_east, Binary("<=", gap, Literal(1.0))))
        checks.append(
            require(key, agrees, Literal(f"it disagrees with {keys.north} and {keys.east}"))
        )

    is_complete = Binary("and", has_speed, Binary("or", has_track, Binary("==", speed, _ZERO)))
    reason = Literal(f"in the air, it and {keys.track} are needed together")
    components: list[Statement] = [If(Unary("not", is_complete), [Refuse(out, keys.speed, reason)])]
    for key, function in ((keys.north, "north_of"), (keys.east, "east_of")):
        misses = tuple(Binary("<", code, Literal(0)) for code in codes(value_of(key)))
        components += _store(key, Call(function, (speed, track), FLOAT, "velocity"))
        components.append(If(chain("and", misses), [Refuse(out, keys.speed, OUT_OF_RANGE)]))
    components += [*given(keys.north), *given(keys.east)]

    is_angle = Binary("and", Binary(">=", track, _ZERO), Binary("<", track, Literal(360.0)))
    in_the_air = [
        require(keys.speed, Binary(">=", speed, _ZERO), OUT_OF_RANGE),
        require(keys.track, is_angle, OUT_OF_RANGE),
        If(Binary("or", has_north, has_east), checks, components),
    ]
    choice = If(is_in_the_air, in_the_air, [*given(keys.speed), *given(keys.track)])
    return If(Binary("or", has_speed, has_track), [choice])
