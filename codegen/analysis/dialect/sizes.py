"""Computes a lower limit for the size of a dialect's payload."""

from functools import cache

from ...schema.dialect.model import Attribute, Dialect, UserType
from ...schema.dialect.types import constant_of
from .alignment import aligned_fields

_MAX_COUNTED_ITEMS = 8192


def least_size(dialect: Dialect) -> int:
    """Return the bytes of the fields that are always present."""
    aligned = aligned_fields(dialect)

    @cache
    def type_bits(owner: UserType, phase: int) -> int:
        """`phase` is the offset within a byte at which the type starts."""
        offset = phase
        for field in owner.seq:
            count = constant_of(field.count) or 0 if field.repeat else 1
            for _ in range(
                0 if field.condition or field.switch else min(count, _MAX_COUNTED_ITEMS)
            ):
                offset = end_of(field, offset)
        return offset - phase

    def end_of(field: Attribute, offset: int) -> int:
        (case,) = field.cases
        if case.number and case.number.kind == "b":
            return offset + case.number.width
        if case.number or case.extent or field in aligned:
            offset += -offset % 8
        if case.user_type and not case.extent:
            return offset + type_bits(case.user_type, offset % 8)
        return offset + (
            case.number.width if case.number else 8 * max(0, constant_of(field.size) or 0)
        )

    return -(-type_bits(dialect.root, 0) // 8)
