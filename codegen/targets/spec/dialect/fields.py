"""The tables and the diagram of the attributes that a dialect's type reads from the payload."""

from collections.abc import Iterator

from ....analysis.dialect.offsets import Offsets
from ....schema.dialect.model import BOOLEAN, Attribute, Case, Dialect, Enum, Extent, UserType
from ....schema.dialect.types import constant_of
from ..diagram import Box, diagram
from ..markdown import Page, code, escaped
from .wording import amount, expression, link, meaning, source

_HEADS = ("Size", "Field", "Type", "Present if", "Unit", "Description")
_KINDS = {"u": "unsigned", "b": "unsigned", "s": "signed", "f": "float"}
_MAX_DIAGRAM_BITS = 8 * 40
"""A larger diagram would not fit on a page."""


class FieldTables:
    def __init__(self, page: Page, dialect: Dialect, offsets: Offsets) -> None:
        self._page, self._dialect, self._offsets = page, dialect, offsets

    def write_seq(self, owner: UserType) -> None:
        self._diagram(owner)
        rows = ((self._offset(each), *self._row(each)) for each in owner.seq)
        self._page.table(f"Fields of `{owner.name}`", ("Offset", *_HEADS), rows)
        self._case_tables(owner.seq)

    def write_instances(self, owner: UserType) -> None:
        parsed = [each for each in owner.instances if each.cases]
        rows = ((source(each, "pos") or "current", *self._row(each)) for each in parsed)
        caption = f"Instances of `{owner.name}` that are read from its stream"
        self._page.table(caption, ("Position", *_HEADS), rows)
        self._case_tables(parsed)

    def _offset(self, field: Attribute) -> str:
        if (offset := self._offsets.offset_of(field)) is None:
            return "next"
        return f"{offset // 8:,}" + (f" + {amount(offset % 8)}" if offset % 8 else "")

    def _row(self, field: Attribute) -> tuple[str, ...]:
        sizes = {self._size(field, case) for case in field.cases}
        size = sizes.pop() if len(sizes) == 1 and not field.cases[-1].label else "varies"
        if field.repeat and size != "varies":
            size += " each"
        notes = [*self._field_notes(field)]
        if field.switch:
            type_ = f"chosen by {source(field, 'switch-on')}"
        else:
            type_ = _type(field.cases[0])
            notes += _case_notes(field, field.cases[0])
        if field.contents:
            notes.append(f"Must be {code(field.contents.hex(' ').upper())} (hex).")
        if field.sources.get("valid"):
            notes.append(f"Valid only if {source(field, 'valid')}.")
        description = " ".join([*notes, meaning(field)])
        return size, code(field.id), type_, source(field, "if"), escaped(field.unit), description

    def _field_notes(self, field: Attribute) -> Iterator[str]:
        if field.count:
            yield f"A list of {source(field, 'repeat-expr')} items."
        elif field.until:
            yield f"A list that ends with the first item for which {source(field, 'repeat-until')}."
        elif field.repeat:
            yield "A list that continues to the end of the stream."
        if self._offsets.is_realigned(field):
            yield "Starts on a byte boundary."
        if field.parent:
            is_orphan = field.parent.type == BOOLEAN
            yield f"Its `_parent` is {'absent' if is_orphan else source(field, 'parent')}."

    def _size(self, field: Attribute, case: Case) -> str:
        if (bits := self._item_bits(field, case)) is not None:
            return amount(bits, in_bits=bool(case.number and case.number.kind == "b"))
        if case.extent and field.size:
            return f"{source(field, 'size')} bytes"
        return "rest of the stream" if case.extent and case.extent.takes_rest else "varies"

    def _item_bits(self, field: Attribute, case: Case) -> int | None:
        if case.number:
            return case.number.width
        if case.user_type and not case.extent:
            return self._offsets.size_of(case.user_type)
        size = constant_of(field.size)
        return None if size is None else 8 * size

    def _case_tables(self, fields: list[Attribute]) -> None:
        for field in (each for each in fields if each.switch):
            rows = [
                (
                    expression(case.label_text) if case.label else "any other",
                    self._size(field, case),
                    _type(case),
                    " ".join(_case_notes(field, case)),
                )
                for case in field.cases
            ]
            if field.cases[-1].label:
                rows.append(("any other", amount(0), "absent", ""))
            caption = f"Cases of `{field.id}` in `{field.owner.name}`"
            self._page.table(caption, ("Value", "Size", "Type", "Description"), rows)

    def _diagram(self, owner: UserType) -> None:
        """Draw a type whose layout is constant, and whose bits are in the order of the columns."""
        size = self._offsets.size_of(owner)
        if not (size and size <= _MAX_DIAGRAM_BITS and self._offsets.starts_on_byte(owner)):
            return
        boxes, end = [], 0
        for field in owner.seq:
            start, bits = self._offsets.offset_of(field), self._item_bits(field, field.cases[0])
            count = constant_of(field.count) if field.repeat else 1
            if start is None or bits is None or count is None or not _can_be_drawn(field, bits):
                return
            boxes += [Box("unused", start - end, True), Box(field.id, bits * count)]
            end = start + bits * count
        boxes.append(Box("unused", -end % 8 if owner is self._dialect.root else 0, True))
        if len(boxes := [box for box in boxes if box.width]) > 1:
            svg = diagram(f"Bit layout of {owner.name}", boxes, 0)
            self._page.image(f"{self._page.name}-{owner.name}", f"Layout of `{owner.name}`", svg)


def _can_be_drawn(field: Attribute, bits: int) -> bool:
    has_gaps = field.repeat and field.user_types and bits % 8
    return not (field.condition or field.switch or has_gaps or _has_low_bits_first(field))


def _has_low_bits_first(field: Attribute) -> bool:
    pending, seen = [field], set[UserType]()
    while pending:
        for case in pending.pop().cases:
            if case.number and case.number.kind == "b" and case.number.is_little_endian:
                return True
            if case.user_type and not case.extent and case.user_type not in seen:
                seen.add(case.user_type)
                pending += case.user_type.seq
    return False


def _type(case: Case) -> str:
    if case.user_type:
        return link(case.user_type)
    if not (number := case.number):
        return f"text, {case.encoding}" if case.encoding else "bytes"
    words = ["flag" if case.type == BOOLEAN else _KINDS[number.kind]]
    if number.kind == "b":
        words.append("LSB first" if number.is_little_endian else "MSB first")
    elif number.width > 8:
        words.append("little-endian" if number.is_little_endian else "big-endian")
    if isinstance(case.type, Enum):
        words.append(f"enum {link(case.type)}")
    return ", ".join(words)


def _case_notes(field: Attribute, case: Case) -> Iterator[str]:
    if case.user_type and case.arguments:
        arguments = case.type_name[case.type_name.index("(") + 1 : case.type_name.rindex(")")]
        yield f"Argument{'s' * (len(case.arguments) > 1)}: {expression(arguments)}."
    if case.extent:
        yield from _extent_notes(case.extent, bool(field.size) or case.extent.takes_rest)
    if case.user_type and case.extent:
        yield "Has a stream of its own."


def _extent_notes(extent: Extent, is_sized: bool) -> Iterator[str]:
    if is_sized and extent.padding not in (None, extent.terminator):
        yield f"Trailing `0x{extent.padding:02X}` bytes are padding, and are removed."
    if extent.terminator is None:
        return
    ending = f"The value ends {'with' if extent.includes else 'before'} the first "
    ending += f"`0x{extent.terminator:02X}`"
    if is_sized:
        yield f"{ending}, if there is one."
        return
    yield f"{ending}, {'which is required' if extent.needs_terminator else 'or with the stream'}."
    yield f"Reading continues {'after' if extent.consumes else 'at'} that byte."
