"""Lowers record keys to the struct types of the IR."""

from collections.abc import Mapping
from dataclasses import replace

from ..analysis.inputs import members_of, precedences_of
from ..analysis.layout import Layout
from ..analysis.payloads import Payload
from ..analysis.records import Key, Records
from ..ir.expressions import Expr, Get, Unary, Variable
from ..ir.names import pascal_case
from ..ir.types import (
    BOOL,
    BoundedText,
    EnumType,
    Flags,
    Hex,
    ListType,
    Member,
    Struct,
    Type,
)
from ..schema.model import Enum

RECORD = "record"
"""The name of the parameter through which a reader or writer gets its struct."""


class Structs:
    """Creates struct and enum types, and gives each enum of the schemas one IR type."""

    def __init__(self, variants: Mapping[Enum, list[str]] | None = None) -> None:
        self._variants = variants or {}
        self.enums: dict[Enum, EnumType] = {}
        self.by_name: dict[str, Struct] = {}

    def enum(self, enum: Enum) -> EnumType:
        variants = tuple(self._variants.get(enum, ()))
        return self.enums.setdefault(enum, EnumType(enum.name, enum.labels, enum.docs, variants))

    def member(self, key: Key) -> Member:
        type_: Type = self.by_name.get(key.kind, key.kind)
        if key.enum:
            type_ = Flags(self.enum(key.enum)) if key.is_list else self.enum(key.enum)
        elif key.is_list:
            type_ = ListType(type_)
        elif key.is_hex:
            type_ = Hex(key.hex_digits)
        return Member(
            key.name, type_, key.doc_with_unit, key.is_optional, bool(key.unit), key.function
        )

    def of_layout(self, name: str, layout: Layout) -> Struct:
        members = {key.name: self.member(key) for key in Records().of_layout(layout).values()}
        for output in layout.outputs:
            if output.enum and output.field and output.field.unnamed:
                self.enum(output.enum).fallback = output.field.unnamed
        return Struct(pascal_case(name), layout.root.title, members)

    def of_payload(self, payload: Payload, is_typed: bool) -> Struct:
        """A typed struct cannot remember the order of its keys, so it gets flags for that."""
        struct = self.of_layout(payload.name, payload.layout)
        for each in members_of(payload):
            member = replace(struct.members[each.key.name], is_optional=each.is_optional)
            if each.kind == "text":
                member = replace(member, type=BoundedText(each.max_characters))
            struct.members[member.name] = member
        flags: dict[str, tuple[Expr, Expr]] = {}
        for each_order in precedences_of(payload) if is_typed else ():
            flag = struct.members[each_order.name] = Member(each_order.name, BOOL, each_order.doc)
            is_first = Get(Variable(RECORD, struct), flag)
            flags[each_order.key] = is_first, Unary("not", is_first)
            flags[each_order.competitor] = Unary("not", is_first), is_first
        # Each of two competing keys is listed twice, and its flag selects the position.
        seen: set[str] = set()
        for output in payload.layout.outputs:
            if output.key in flags or output.key not in seen:
                condition = flags[output.key][output.key in seen] if output.key in flags else None
                struct.listing.append((struct.members[output.key], condition))
            seen.add(output.key)
        return struct
