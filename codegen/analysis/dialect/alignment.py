"""Finds the user types that start on a byte boundary although a bit field precedes them.

Kaitai's own targets disagree here: the Python and Java parsers continue in the middle of the byte,
and the others skip to the next one. We follow Python and Java. The exception is a dialect that
format version 2 already accepted, which keeps skipping so that its records do not change.
"""

from ...schema.dialect.model import Attribute, Dialect, UserType


def aligned_fields(dialect: Dialect) -> set[Attribute]:
    is_old = is_of_version_2(dialect)
    return {each for each in dialect.attributes if is_old and each.user_types}


def is_of_version_2(dialect: Dialect) -> bool:
    """Return whether a dialect has only the kinds of field that format version 2 accepted."""
    if not (dialect.has_record_keys and all(map(_is_of_version_2, dialect.attributes))):
        return False
    endings: dict[UserType, set[int]] = {}
    for owner in dialect.types:
        offsets = {0}
        for each in owner.seq:
            width = each.number.width if each.number and each.number.kind == "b" else None
            after = {(offset + width) % 8 if width else 0 for offset in offsets}
            offsets = after | offsets if each.condition else after
        endings[owner] = offsets
    return all(0 in endings[owner] for owner in dialect.types[:-1])


def _is_of_version_2(attribute: Attribute) -> bool:
    if attribute.repeat or attribute.switch or (attribute.cases and attribute.section != "seq"):
        return False
    return all(
        not (case.valid or case.encoding or (case.user_type and case.extent))
        and not (case.number and (case.number.kind == "f" or case.number.width > 32))
        and not (case.number and case.number.kind == "b" and case.number.is_little_endian)
        and (case.number or not attribute.key)
        for case in attribute.cases
    )
