"""One type's section: its diagrams, its fields, its record keys and its enums."""

import re
from collections.abc import Sequence
from typing import Any

from uatformat._runtime.wording import listed

from ...schema.expression import (
    Binary,
    Expr,
    Index,
    Named,
    Variable,
    chain,
    evaluate,
    kind_of,
    walk,
)
from ...schema.model import Enum, Field, Type
from ...schema.scope import Scope
from .diagram import Box, diagram
from .markdown import Page, number, spans
from .prose import Prose
from .variants import Variant, covering, trials, variables_in, variants_of

_MOST_VARIABLES_TRIED = 4
_CONTROL_PICTURES = {code: 0x2400 + code for code in range(0x20)} | {ord(" "): ord("␣")}
_TEXT_PARTS = frozenset({"len_text", *(f"code_{n}" for n in range(1, 9))})


def anchor_of(owner: Type) -> str:
    return re.sub(r"[^\w -]", "", owner.title.lower()).replace(" ", "-")


def link(owner: Type) -> str:
    return f"[{owner.title}](#{anchor_of(owner)})"


def enum_table(page: Page, enum: Enum, used_by: str) -> None:
    page.add(f"Values of {used_by}:")
    page.table(
        ("Raw", "Name", "Meaning"), ((n, f"`{x}`", enum.docs[n]) for n, x in enum.labels.items())
    )


def introduce(page: Page, owner: Type) -> None:
    page.add(owner.doc)
    if owner.doc_ref:
        page.add(f"*Source: {owner.doc_ref}.*")


def constants_table(page: Page, owner: Type) -> None:
    def shown(value: Any) -> str:
        if isinstance(value, str):
            return f"`{value.translate(_CONTROL_PICTURES)}`"
        return ", ".join(map(number, value)) if isinstance(value, list) else number(value)

    page.table(
        ("Constant", "Value", "Unit", "Meaning"),
        ((f"`{each.name}`", shown(each.value), each.unit, each.doc) for each in owner.constants),
    )


def _legends_table(page: Page, owner: Type) -> None:
    rows = []
    for legend in owner.legends:
        highest = legend.shift + (len(legend.labels) - 1).bit_length() - 1
        bits = f"{highest} to {legend.shift}" if highest > legend.shift else highest
        labels = "; ".join(f"**{n}** {label}" for n, label in enumerate(legend.labels))
        name = legend.name.replace("_", " ")
        rows.append((listed(legend.products, "and"), bits, name, legend.unit, labels))
    page.table(("Products", "Bits of a bin, from 0 for the lowest", "Of", "Unit", "Values"), rows)


class Element:
    def __init__(self, owner: Type, parent: tuple[Type, Field] | None, first_byte: int = 1) -> None:
        self._owner, self._first_byte = owner, first_byte
        self._scope = Scope.of_variables(owner, lambda path: path[-1])
        known = [*owner.seq]
        if parent:
            # A flag that is passed in is told as the condition behind it.
            outer = Scope.of_variables(parent[0], lambda path: path[-1])
            for param, argument in zip(owner.params, outer.arguments(parent[1]), strict=True):
                if param.is_flag:
                    self._scope.values[param.id] = argument
            known += [field for each in parent[0].seq if each.type for field in each.type.seq]
        self._fields = {field.id: field for field in reversed(known)}
        self._widths = {name: f.width for name, f in self._fields.items() if f.width}
        self._variants = variants_of(self._scope, self._widths)

    def write(self, page: Page, has_heading: bool = True, has_keys: bool = True) -> None:
        """Without `has_keys`, the type's values only feed a derived key."""
        owner = self._owner
        if has_heading:
            page.add(f"## {owner.title}")
            introduce(page, owner)
        self._diagrams(page)
        heads = ("Byte.bit", "Bits", "Field", "Present when", "Meaning")
        read = [field for field in owner.fields if field.value is None]
        page.table(heads, map(self._field_row, read))
        keyed = [field for field in owner.fields if field.key and not field.type]
        order = {field.id: rank for rank, field in enumerate(owner.params + read)}
        keyed.sort(key=lambda field: order.get(self._carrier(field).name, 0))
        rows = [self._key_row(field) for field in keyed]
        for derived in owner.derived:
            inputs = listed([f"`{name}`" for name in derived.inputs], "and")
            rows.append(
                [f"`{derived.key}`", f"From {inputs}. {derived.doc}", derived.unit, "", "", ""]
            )
        first_head = "Record key" if has_keys else "Value"
        page.table((first_head, "Coding", "Unit", "Range", "No value", "Present when"), rows)
        self._text_coding(page)
        constants_table(page, owner)
        _legends_table(page, owner)
        users: dict[Enum, list[str]] = {}
        for field in owner.fields:
            if enum := field.enum or field.names:
                users.setdefault(enum, []).append(f"`{field.id}`")
        for enum, names in users.items():
            enum_table(page, enum, listed(names, "and"))

    def _diagrams(self, page: Page) -> None:
        if not any(field.width for field in self._owner.seq):
            return
        chosen = covering(self._variants)
        for index, variant in enumerate(chosen, 1):
            boxes = [
                Box("reserved" if c.field.is_reserved else c.field.id, c.width, c.field.is_reserved)
                for c in variant.cells
            ]
            if caption := self._caption(variant, chosen):
                page.add(f"For example, with {caption}:")
            name = f"{self._owner.name}_{index}" if len(chosen) > 1 else self._owner.name
            title = f"Bit layout: {self._owner.title}"
            page.image(name, title, diagram(title, boxes, self._first_byte))

    def _caption(self, variant: Variant, chosen: list[Variant]) -> str:
        present = {cell.field.id for cell in variant.cells}
        parts = []
        for name, value in variant.values.items():
            field = self._fields.get(name)
            is_absent = field in self._owner.seq and name not in present
            if not is_absent and any(other.values[name] != value for other in chosen):
                label = (
                    f"`{field.enum.labels.get(value, value)}`" if field and field.enum else value
                )
                is_other = field is None and value == 0
                parts.append(f"another `{name}`" if is_other else f"`{name}` {label}")
        return listed(parts, "and") if parts else ""

    def _field_row(self, field: Field) -> Sequence[object]:
        cells = [
            cell for variant in self._variants for cell in variant.cells if cell.field is field
        ]
        width = cells[0].width if cells else None
        size = "the rest" if field.takes_rest else "varies"
        notes = [field.doc]
        if field.type:
            times = ""
            if field.repeat:
                times = (
                    f", {self._prose(field.count, field)} times" if field.count else ", to the end"
                )
            notes.append(f"See {link(field.type)}{times}.")
        if field.size and not width and not field.recovers:
            notes.append(f"Bytes: {self._prose(field.size, field)}.")
        when = self._when(self._scope.guards(field))
        return self._position(field), width or size, f"`{field.id}`", when, " ".join(notes)

    def _position(self, field: Field) -> str:
        """With the condition, where one field before it moves it; else it is just the next."""
        present: dict[int | None, list[set[Field]]] = {}
        for variant in self._variants:
            for cell in (cell for cell in variant.cells if cell.field is field):
                present.setdefault(cell.offset, []).append({each.field for each in variant.cells})
        known = sorted(offset for offset in present if offset is not None)
        places = [f"{self._first_byte + n // 8}.{n % 8 + 1}" for n in known] or ["1.1"]
        if None not in present and len(places) == 1:
            return places[0]
        if len(present) == len(known) == 2:
            movers = set.intersection(*present[known[1]]) - set[Field]().union(*present[known[0]])
            for mover in (each for each in self._owner.seq if each in movers):
                return f"{places[0]}, or {places[1]} if {self._when(self._scope.guards(mover))}"
        return "next"

    def _prose(self, expr: Expr, field: Field) -> str:
        return Prose()(self._scope.bind(expr, field.place))

    def _when(self, guards: Sequence[Expr]) -> str:
        return Prose(kept=_TEXT_PARTS)(chain("and", tuple(guards))) if guards else ""

    def _carrier(self, field: Field) -> Variable:
        variables = variables_in([self._scope[field.id]])
        return max(variables, key=lambda variable: self._widths.get(variable.name, 0))

    def _key_row(self, field: Field) -> list[object]:
        value, guards = self._scope[field.id], self._scope.guards(field)
        key = f"`{field.key}`"
        kind, in_hex = kind_of(value), " in hex" if field.is_hex else ""
        if kind in ("str", "bytes"):
            coding = "The characters, below." if kind == "str" else f"The bytes{in_hex}"
            return [key, coding, "", "", "", self._when(guards)]
        raw = self._carrier(field)
        own = [guard for guard in guards if field.value and variables_in([guard]) == [raw]]
        codes = [v[raw.name] for v in trials(own, self._widths) if not _hold(own, v)] if own else []
        coding = Prose()(value)
        if field.value is None:
            coding = f"{'The flag' if kind == 'bool' else 'The number'}{in_hex}"
            if field.id != field.key:
                coding += f" in `{field.id}`"
        if field.is_flags:
            coding += ", as the names of its set bits"
        elif field.enum or field.names:
            coding += ", by name"
        return [
            key,
            coding,
            field.unit,
            "" if kind == "bool" or field.is_hex or field.is_flags else self._range(value, own),
            f"`{raw.name}` is {listed(spans(codes))}" if codes else "",
            self._when([guard for guard in guards if guard not in own]),
        ]

    def _range(self, value: Expr, guards: list[Expr]) -> str:
        if len(variables_in([value])) > _MOST_VARIABLES_TRIED:
            return ""
        tried = (v for v in trials([value, *guards], self._widths) if _hold(guards, v))
        values: list[Any] = [evaluate(value, each) for each in tried]
        if any(isinstance(node, Binary) and node.op == "%" for node in walk(value)):
            return ""
        return f"{number(min(values))} to {number(max(values))}"

    def _text_coding(self, page: Page) -> None:
        texts = [self._scope[f.id] for f in self._owner.instances if f.key]
        lookups = [
            n
            for text in texts
            if kind_of(text) == "str"
            for n in walk(text)
            if isinstance(n, Index)
        ]
        if not lookups:
            return
        named = [(node.name, node.value) for n in lookups if isinstance(node := n.index, Named)]
        page.table(
            ("Character", "Code"), ((f"`{name}`", Prose()(v)) for name, v in dict(named).items())
        )
        alphabet = "".join(evaluate(lookups[0].table, {}))
        notes = [f"A character's code is its place, from 0, in `{alphabet.replace(' ', '␣')}`."]
        if isinstance(table := lookups[0].table, Named):
            notes.append(self._owner[table.name].doc)
        if "len_text" in self._owner:
            notes.append(f"`len_text`: {self._owner['len_text'].doc}")
        page.add(" ".join(notes))


def _hold(guards: list[Expr], values: dict[str, int]) -> bool:
    return all(evaluate(guard, values) for guard in guards)
