"""Finds the offsets and sizes that are the same in every payload of a dialect.

A type can start in the middle of a byte, which changes how many bits its fields skip. The analysis
therefore tracks the *phase*: the number of bits of the current byte that have been read.
"""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from ...schema.dialect.model import Attribute, Case, Dialect, UserType
from ...schema.dialect.types import constant_of
from .alignment import aligned_fields
from .dependencies import sources_of


class _Position(NamedTuple):
    bits: int | None
    """The distance from where the measurement began, or None if it varies."""
    phases: frozenset[int]


def _start(phase: int) -> _Position:
    return _Position(0, frozenset({phase}))


def _common(values: Iterable[int | None]) -> int | None:
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else None


def _either(positions: Iterable[_Position]) -> _Position:
    bits, phases = zip(*positions, strict=True)
    return _Position(_common(bits), frozenset[int]().union(*phases))


def _sum(one: int | None, other: int | None) -> int | None:
    return None if one is None or other is None else one + other


def _aligned(position: _Position) -> _Position:
    skipped = _common(-phase % 8 for phase in position.phases)
    return _Position(_sum(position.bits, skipped), frozenset({0}))


class Offsets:
    """All results are in bits, and are None if they depend on the payload."""

    def __init__(self, dialect: Dialect) -> None:
        self._aligned_fields = aligned_fields(dialect)
        self._realigned: set[Attribute] = set()
        self._walk = cache(self._walk_type)
        self._phases: dict[UserType, set[int]] = {each: set() for each in dialect.types}
        self._phases[dialect.root].add(0)
        for owner in reversed(dialect.types):
            for attribute in owner.attributes.values():
                self._add_phases(attribute)

    def offset_of(self, field: Attribute) -> int | None:
        """Return the offset of a field of `seq` from the start of its type."""
        return _common(each.bits for each in self._starts(field))

    def size_of(self, owner: UserType) -> int | None:
        return _common(self._walk(owner, phase)[1].bits for phase in self._phases[owner])

    def starts_on_byte(self, owner: UserType) -> bool:
        return self._phases[owner] == {0}

    def is_realigned(self, field: Attribute) -> bool:
        """Return whether a field of a user type can skip the rest of a partly read byte."""
        return field in self._realigned

    def _starts(self, field: Attribute) -> list[_Position]:
        return [self._walk(field.owner, phase)[0][field] for phase in self._phases[field.owner]]

    def _add_phases(self, attribute: Attribute) -> None:
        if not attribute.user_types:
            return
        start = _start(0) if attribute.position else _Position(None, frozenset(range(8)))
        if attribute.section == "seq":
            start = _either(self._starts(attribute))
        if attribute.repeat:
            start = self._after_any_items(attribute, start)
        for case in attribute.cases:
            if case.user_type:
                self._phases[case.user_type] |= {0} if case.extent else start.phases

    def _walk_type(
        self, owner: UserType, phase: int
    ) -> tuple[dict[Attribute, _Position], _Position]:
        """Return the start of each field, and the end of the last."""
        starts, position = {}, _start(phase)
        for field in owner.seq:
            if _may_move_stream(field, position):
                position = _Position(None, frozenset(range(8)))
            if field in self._aligned_fields and position.phases != {0}:
                self._realigned.add(field)
            is_aligned = field in self._aligned_fields or all(map(_has_whole_bytes, field.cases))
            starts[field] = _aligned(position) if is_aligned else position
            end = self._after_field(field, starts[field])
            can_be_empty = field.condition or (field.repeat and not constant_of(field.count))
            position = _either([position, end]) if can_be_empty or _lacks_default(field) else end
        return starts, position

    def _after_field(self, field: Attribute, position: _Position) -> _Position:
        count = constant_of(field.count) if field.repeat else 1
        if count is None or count < 0:
            return self._after_any_items(field, position)
        # After the first item, any eight items of a constant size end in their starting phase.
        rounds, rest = divmod(count - 1, 8) if count else (0, -1)
        end = self._after_items(field, position, 1 + rest)
        if rounds and end.bits is not None:
            size = self._after_items(field, end._replace(bits=0), 8).bits
            end = end._replace(bits=None if size is None else end.bits + rounds * size)
        return self._after_any_items(field, end) if rounds and end.bits is None else end

    def _after_any_items(self, field: Attribute, position: _Position) -> _Position:
        for _ in range(8):
            position = _either([position, self._after_items(field, position, 1)])
        return position._replace(bits=None)

    def _after_items(self, field: Attribute, position: _Position, count: int) -> _Position:
        for _ in range(count):
            ends = [self._item(field, c, phase) for c in field.cases for phase in position.phases]
            end = _either(ends + [position._replace(bits=0)] * _lacks_default(field))
            position = end._replace(bits=_sum(position.bits, end.bits))
        return position

    def _item(self, field: Attribute, case: Case, phase: int) -> _Position:
        if case.number:
            bits = case.number.width + (-phase % 8 if _has_whole_bytes(case) else 0)
            return _Position(bits, frozenset({(phase + bits) % 8}))
        if case.user_type and not case.extent:
            return self._walk(case.user_type, phase)[1]
        size = constant_of(field.size)
        return _aligned(_start(phase)._replace(bits=None if size is None or size < 0 else 8 * size))


def _has_whole_bytes(case: Case) -> bool:
    return case.number.kind != "b" if case.number else bool(case.extent)


def _lacks_default(field: Attribute) -> bool:
    return all(case.label for case in field.cases)


def _may_move_stream(field: Attribute, position: _Position) -> bool:
    """An instance without `pos` consumes bytes, and one with `pos` drops a partly read byte."""
    terms = [field.condition, field.size, field.count, field.until, field.switch]
    terms += [term for case in field.cases for term in (case.valid, *case.arguments)]
    parsed = [each for each in sources_of(*terms) if each.section == "instances" and each.cases]
    is_bytewise = position.phases == {0} and all(map(_has_whole_bytes, field.cases))
    return any(not (each.position and is_bytewise) for each in parsed)
