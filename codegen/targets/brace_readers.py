"""Readers of frames in the languages with braces. They fill typed records from a kit's `Cursor`.

Bytes that are taken from a cursor are a cursor again. A language says how it leaves a function
after a fault, and how it stores a key.
"""

import json
from abc import abstractmethod
from collections.abc import Callable

from ..analysis.frames import Frames, UplinkFrames
from ..analysis.layout import flatten
from ..analysis.records import Key
from ..ir.expressions import (
    POSITION,
    SIZE,
    Binary,
    Expr,
    Length,
    Literal,
    Unary,
    Variable,
    chain,
    map_children,
)
from ..schema.model import Derived, Field, Type
from ..schema.nodes import BitField
from .braces import Braces, Verbatim
from .cursor_function import CursorFunction, derived_arguments


class BraceReader(CursorFunction):
    spell: Braces

    def __init__(self, owner: Type, frames: Frames) -> None:
        super().__init__(owner)
        self._frames, self._what = frames, json.dumps(owner.title)
        self._class = frames.class_of[owner]
        self._has_parts = False

    @abstractmethod
    def signature(self) -> str: ...

    @abstractmethod
    def store(self, path: str, key: Key, value: str) -> list[str]:
        """`path` is the key's name, or `group.name`."""

    @abstractmethod
    def nested(self, field: Field, call: Callable[[str], str]) -> list[str]:
        """Reads a record, or a list of them. `call` reads one into its argument."""

    @abstractmethod
    def recovering(self, call: str) -> list[str]:
        """After a fault in the call, gives the record `error`, and `part` as its `data`."""

    def declaration(self, name: str, field: Field | None) -> str:
        """Of a cursor, or of the field's list."""
        return self.spell.declaration(Variable(name, "list" if field else "bytes"))

    def checked(self, statement: str) -> list[str]:
        """Runs what may fail, and leaves the function if it did. An exception does that itself."""
        return [statement + self.spell.end]

    def closing(self) -> list[str]:
        return []

    def reference(self, cursor: str) -> str:
        """How a cursor in a variable is passed on."""
        return cursor

    def lines(self) -> list[str]:
        body, owner = self.body(), self._owner
        declarations = [
            self.declaration(each.id, each if each.repeat else None)
            if each.width is None
            else self.spell.declaration(Variable(each.id, each.kind))
            for each in owner.fields
            if each.value is None and each.id in self._used
        ]
        if self._has_parts:
            declarations.append(self.declaration("part", None))
        return ["", *self.spell.block(self.signature(), [*declarations, *body, *self.closing()])]

    def text(self, expr: Expr) -> str:
        def with_calls(node: Expr) -> Expr:
            if node in (SIZE, POSITION):
                assert isinstance(node, Variable)
                return Verbatim(self.cursor(node.name), "int")
            if isinstance(node, Length):
                cursor = self.reference(self.spell(node.operand))
                return Verbatim(self.spell.method(cursor, "size", []), "int")
            return map_children(node, with_calls)

        return self.spell(with_calls(expr))

    def cursor(self, method: str, *arguments: str) -> str:
        return self.spell.method("cursor", method, list(arguments))

    def _bound(self, expr: Expr, field: Field) -> str:
        return self.text(self._scope.bind(expr, field.place))

    def _when(self, condition: Expr, lines: list[str]) -> list[str]:
        return self.spell.when(self.text(condition), lines)

    def _stored(self, field: Field, value: Expr) -> list[str]:
        return self._kept(field, self.text(value))

    def _kept(self, field: Field, value: str) -> list[str]:
        assert field.key
        key = self._frames.key(self._owner, field.key)
        return self.store(field.key, key, self.shown(key, value))

    def _kept_as_read(self, field: Field, value: str) -> list[str]:
        """Nothing without a key, or for a later version's, which comes after the older ones."""
        return self._kept(field, value) if field.key and not field.since else []

    def shown(self, key: Key, value: str) -> str:
        """The value as its record has it."""
        if key.enum:
            names = self.spell.constant(f"{key.enum.name}_labels")
            return self.spell.function("flags_of" if key.is_list else "label_of", [value, names])
        if key.hex_digits:
            return self.spell.function("hex_of", [value, str(key.hex_digits)])
        return self.spell.method(value, "bytes", []) if key.kind == "bytes" else value

    def derived_call(self, derived: Derived, *more: str) -> str:
        constants = derived_arguments(derived, self._owner, self.spell.constant)
        inputs = [self.passed(self._owner[name]) for name in derived.inputs]
        return self.spell.function(derived.function, [*inputs, *constants, *more])

    def passed(self, field: Field) -> str:
        return self.spell.name(field.id)

    def _derivation(self, derived: Derived) -> list[str]:
        key = self._frames.key(self._owner, derived.key)
        return self.store(derived.key, key, self.derived_call(derived))

    def _integers(self, fields: list[Field]) -> list[str]:
        total, end = sum(field.width or 0 for field in fields), self.spell.end
        lines = self.checked(self.cursor("need", str(total), self._what))
        for field in fields:
            value = self.cursor("flag") if field.is_flag else self.cursor("read", str(field.width))
            if field.id in self._used:
                lines.append(f"{self.spell.name(field.id)} = {value}{end}")
                value = self.spell.name(field.id)
            if field.valid:
                failing = self.cursor(
                    "refuse_number", json.dumps(f"{self._owner.title}: {field.id}"), value
                )
                lines += self._when(
                    Unary("not", self._scope.validity(field)), self.checked(failing)
                )
            if field.key and not field.since:
                lines += self._kept(field, value)
            elif field.id not in self._used:
                lines.append(value + end)
        return lines

    def _other(self, field: Field) -> list[str]:
        lines, source, end = [], "cursor", self.spell.end
        if field.position:
            lines.append(self.cursor("seek", self._bound(field.position, field)) + end)
        if field.size or field.takes_rest:
            size = self._bound(field.size, field) if field.size else ""
            taking = self.cursor("take", size, self._what) if size else self.cursor("rest")
            if field.id in self._used or field.key or field.type:
                source = self.spell.name(field.id) if field.id in self._used else "part"
                self._has_parts |= source == "part"
                taking = f"{source} = {taking}"
            lines += self.checked(taking) if size else [taking + end]
        if field.type is None:
            return lines + (self._kept(field, source) if field.key else [])
        reader, arguments = f"read_{field.type.name}", self._scope.arguments(field)
        cursor = source if source == "cursor" else self.reference(source)

        def call(record: str) -> str:
            return self.spell.function(reader, [cursor, record, *map(self.text, arguments)])

        if field.recovers:
            return lines + self.recovering(call("record"))
        if field.key or field.repeat:
            return lines + self.nested(field, call)
        return lines + self.checked(call("record"))

    def more(self, field: Field, count: str) -> str:
        """Whether another item of the list follows, when `count` have been read."""
        if field.count is None:
            return self.spell(Unary("not", Verbatim(self.cursor("is_at_end"), "bool")))
        return self.text(
            Binary("<", Verbatim(count, "int"), self._scope.bind(field.count, field.place))
        )


def has_content(frames: UplinkFrames, spell: Braces, bits: str) -> str:
    """Whether the frames are to be read. `bits` is a call with `{}` for offset and width."""

    def with_calls(node: Expr) -> Expr:
        if not isinstance(node, BitField):
            return map_children(node, with_calls)
        raw = Verbatim(bits.format(node.offset, node.width), "int")
        return Binary("!=", raw, Literal(0)) if node.kind == "bool" else raw

    payload = frames.payload
    guards = flatten(payload.root, payload.lengths[:1]).scope.guards(frames.content)
    return spell(with_calls(chain("and", guards)))
