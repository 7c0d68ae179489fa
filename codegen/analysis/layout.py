"""Gives each field of a fixed layout its bit offset, and each record key its expression.

A field's offset may depend on earlier fields. The traversal therefore keeps one *case* for each
combination of the values that conditions use, together with the offset that the case has reached.
An *element* is a Kaitai type within the payload, such as the state vector. A *guard* is a condition
that must be true for a field or key to be present.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..ir.expressions import (
    SIZE,
    Binary,
    Call,
    Expr,
    Literal,
    Ternary,
    Variable,
    chain,
    children,
    evaluate,
    kind_of,
    walk,
)
from ..schema.model import Enum, Field, Type
from ..schema.nodes import BitField
from ..schema.scope import Scope

_WIDEST_SELECTOR = 8
_MAX_CASES = 1 << 16


@dataclass(frozen=True)
class Placement:
    bit_field: BitField
    guards: tuple[Expr, ...]
    field: Field
    element: Type


@dataclass(frozen=True)
class Output:
    """An expression that gives a record key its value when all the guards are true."""

    key: str
    guards: tuple[Expr, ...]
    value: Expr
    element: Type
    field: Field | None = None
    """None if a hand-written function computes the value."""

    @property
    def enum(self) -> Enum | None:
        return self.field.enum if self.field else None

    @property
    def since(self) -> int:
        """The format version that added the key, or 0 if its payload has always had it."""
        return (self.field and self.field.since) or 0

    @property
    def hex_digits(self) -> int:
        return self.field.hex_digits if self.field else 0


@dataclass
class Layout:
    root: Type
    sizes: tuple[int, ...]
    scope: Scope
    placements: list[Placement] = field(default_factory=list)
    outputs: list[Output] = field(default_factory=list)

    @property
    def elements(self) -> list[Type]:
        return list(dict.fromkeys(placement.element for placement in self.placements))

    @property
    def selector(self) -> BitField | None:
        """The field that determines `len_expected`, and selects the payload's elements."""
        if "len_expected" not in self.root:
            return None
        return next(iter(bit_fields_in(self.scope["len_expected"])), None)


@dataclass(frozen=True)
class _Case:
    values: tuple[tuple[str, int], ...]
    offset: int

    def meets(self, guards: Iterable[Expr]) -> bool:
        values = dict(self.values)
        return all(evaluate(guard, values) for guard in guards)


def flatten(root: Type, sizes: tuple[int, ...]) -> Layout:
    layout = Layout(root, sizes, Scope(root))
    cases = [_Case(((SIZE.name, size),), 0) for size in sizes]
    _Flattener(layout).place_type(layout.scope, (), cases)
    order: dict[BitField | None, int] = {
        each.bit_field: rank for rank, each in enumerate(layout.placements)
    }
    layout.outputs.sort(key=lambda output: (output.since, order.get(main_field(output.value), 0)))
    return layout


def bit_fields_in(expr: Expr) -> list[BitField]:
    return list(dict.fromkeys(node for node in walk(expr) if isinstance(node, BitField)))


def main_field(value: Expr) -> BitField | None:
    """Return the bit field that carries a value: the widest one, or the last of the widest."""
    return max(
        _carriers(value) or bit_fields_in(value), key=lambda s: (s.width, s.offset), default=None
    )


def own_fields(output: Output) -> list[BitField]:
    """Return the main field. For a text or a derived key, return all fields of its width."""
    main = main_field(output.value)
    assert main
    if isinstance(output.value, Call) or kind_of(output.value) == "str":
        return [
            bit_field for bit_field in bit_fields_in(output.value) if bit_field.width == main.width
        ]
    return [main]


def _carriers(expr: Expr) -> list[BitField]:
    if isinstance(expr, BitField):
        return [expr]
    parts = (expr.then, expr.otherwise) if isinstance(expr, Ternary) else children(expr)
    return [bit_field for part in parts for bit_field in _carriers(part)]


class _Flattener:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout

    def place_type(self, scope: Scope, guards: tuple[Expr, ...], cases: list[_Case]) -> list[_Case]:
        for item in scope.owner.seq:
            if item.repeat or item.is_little_endian or (item.type and item.size):
                item.place.refuse("`repeat`, `le` and sized types are not supported in a payload")
            if item.valid and scope.owner.name != "uat_report":
                (item.place / "valid").refuse("`valid` is not supported in a payload")
            own = scope.guards(item)
            cases = _branch(cases, own, item)
            absent = [case for case in cases if not case.meets(own)]
            present = [case for case in cases if case.meets(own)]
            if not present:
                (item.place / "if").refuse("the field is never present")
            cases = absent + self._place(item, scope, guards + own, present)
        self._collect_outputs(scope, guards)
        return cases

    def _place(
        self, item: Field, scope: Scope, guards: tuple[Expr, ...], cases: list[_Case]
    ) -> list[_Case]:
        if item.width is None or item.is_aligned:
            cases = [_Case(case.values, -(-case.offset // 8) * 8) for case in cases]
        if item.type:
            return self._place_element(item, item.type, scope, guards, cases)
        if item.takes_rest:
            return cases
        if item.width is not None:
            width = item.width
            scope.values[item.id] = self._place_bits(item, width, scope.owner, guards, cases)
        elif isinstance(item.size, Literal):
            width = 8 * int(item.size.value)
        else:
            (item.place / "size").refuse("in a payload, a size must be a number")
        for case in cases:
            if case.offset + width > 8 * (size := dict(case.values)[SIZE.name]):
                item.place.refuse(f"`{item.id}` ends after the last of {size} bytes")
        return [_Case(case.values, case.offset + width) for case in cases]

    def _place_element(
        self, item: Field, element: Type, scope: Scope, guards: tuple[Expr, ...], cases: list[_Case]
    ) -> list[_Case]:
        inner = scope.children[item.id] = Scope(element)
        if len(item.arguments) != len(element.params):
            (item.place / "type").refuse(f"`{element.name}` has {len(element.params)} parameters")
        for param, argument in zip(element.params, scope.arguments(item), strict=True):
            inner.values[param.id] = argument
        known = len(cases[0].values)
        ended = self.place_type(inner, guards, cases)
        outer = list(dict.fromkeys(_Case(case.values[:known], case.offset) for case in ended))
        if len(outer) != len(cases) or any(case.offset % 8 for case in outer):
            (element.place / "seq").refuse(
                "the widths must add up to the same whole number of bytes under every condition: "
                "when one field grows or shrinks, another must give or take those bits"
            )
        return outer

    def _place_bits(
        self, item: Field, width: int, element: Type, guards: tuple[Expr, ...], cases: list[_Case]
    ) -> Expr:
        usual, *others = sorted(
            {case.offset for case in cases},
            key=lambda offset: (-sum(case.offset == offset for case in cases), offset),
        )

        def add(offset: int) -> BitField:
            taken = {
                SIZE.name,
                *(placement.bit_field.name for placement in self._layout.placements),
            }
            names = (item.id, f"{item.id}_at_{offset}", f"{element.name}_{item.id}_at_{offset}")
            name = next((name for name in names if name not in taken), None)
            if name is None:
                item.place.refuse(f"`{item.id}` stands at one place twice")
            bit_field = BitField(name, item.kind, offset, width)
            where = (self._selection(offset, cases, item),) if others else ()
            self._layout.placements.append(Placement(bit_field, guards + where, item, element))
            return bit_field

        value: Expr = add(usual)
        for offset in others:
            value = Ternary(self._selection(offset, cases, item), add(offset), value)
        return value

    def _selection(self, offset: int, cases: list[_Case], item: Field) -> Expr:
        """Return a condition on one field that is true exactly when `item` is at this offset."""
        known: dict[str, Variable] = {
            p.bit_field.name: p.bit_field for p in self._layout.placements
        }
        for index, (name, _) in enumerate(cases[0].values):
            here = {case.values[index][1] for case in cases if case.offset == offset}
            elsewhere = {case.values[index][1] for case in cases if case.offset != offset}
            if not here & elsewhere:
                selector = known.get(name, SIZE)
                if min(here) > max(elsewhere):
                    return Binary(">=", selector, Literal(min(here)))
                return chain("or", tuple(Binary("==", selector, Literal(n)) for n in sorted(here)))
        item.place.refuse(
            f"the place of `{item.id}` depends on several fields: do the widths of the "
            "alternatives before it add up to the same number of bits?"
        )

    def _collect_outputs(self, scope: Scope, guards: tuple[Expr, ...]) -> None:
        element = scope.owner
        for item in element.fields:
            if item.key and item.value is None and item.width is None:
                item.place.refuse("in a payload, only a number or an instance can have `-record`")
            if item.names:
                item.place.refuse("in a payload, use `enum` in place of `-names` or `-flags`")
            if item.key:
                own = guards + scope.guards(item)
                self._layout.outputs.append(Output(item.key, own, scope[item.id], element, item))
        for derived in element.derived:
            needed = [guard for name in derived.inputs for guard in scope.guards(element[name])]
            inputs = tuple(scope[name] for name in derived.inputs)
            call = Call(derived.function, inputs, derived.kind)
            own = guards + tuple(dict.fromkeys(needed))
            self._layout.outputs.append(Output(derived.key, own, call, element))


def _branch(cases: list[_Case], guards: tuple[Expr, ...], item: Field) -> list[_Case]:
    """Split the cases by the values of each bit field that no earlier guard has used."""
    for bit_field in (bit_field for guard in guards for bit_field in bit_fields_in(guard)):
        if bit_field.name in dict(cases[0].values):
            continue
        if bit_field.width > _WIDEST_SELECTOR:
            (item.place / "if").refuse(f"`{bit_field.name}` is too wide to choose a layout by")
        if len(cases) << bit_field.width > _MAX_CASES:
            (item.place / "if").refuse("the layout depends on too many bits")
        cases = [
            _Case((*case.values, (bit_field.name, value)), case.offset)
            for case in cases
            for value in range(1 << bit_field.width)
        ]
    return cases
