"""Lowers a layout whose fields have fixed offsets to a straight-line reader.

The layout gives each record key a value and the guards under which it has one. This module orders
those as statements: shared guards become nested `If` statements, and a value that is needed more
than once is kept in a variable. The reader needs no cursor and cannot fail.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from ..analysis.conversions import characters_of
from ..analysis.inputs import Precedence
from ..analysis.layout import Layout, Output, own_fields
from ..ir.expressions import (
    SIZE,
    Binary,
    Call,
    Characters,
    Expr,
    Has,
    Length,
    Literal,
    Named,
    Unary,
    Variable,
    children,
    kind_of,
    rewrite,
)
from ..ir.passes import simplify
from ..ir.statements import Emit, Function, If, Let, Return, Statement
from ..ir.types import INT, SizedBytes, Struct
from ..schema.nodes import BitField
from .expressions import alphabet_of, bits_of, lower
from .structs import RECORD


def payload_of(layout: Layout, name: str = "payload") -> Variable:
    return Variable(name, SizedBytes(layout.sizes))


def fixed_reader(
    name: str,
    layout: Layout,
    struct: Struct,
    outputs: Sequence[Output] | None = None,
    precedences: Sequence[Precedence] = (),
    skip_if: Expr | None = None,
) -> Function:
    """Return `name(payload, record)`, which stores `outputs` or else all keys of the layout.

    The function returns at once if `skip_if` is true. That condition may use `SIZE`.
    """
    payload, record = payload_of(layout), Variable(RECORD, struct)
    outputs = layout.outputs if outputs is None else outputs
    body: list[Statement] = [Let(SIZE, Length(payload))]
    if skip_if:
        body.append(If(skip_if, [Return()]))
    if len(layout.sizes) == 1:
        # The payload may be longer than its layout, as an uplink is longer than its header.
        outputs = [_with_size(each, Literal(layout.sizes[0])) for each in outputs]
    body += _Scheduler(outputs, payload, record).block(range(len(outputs)), 0)
    for each in precedences:
        key, competitor = (Has(record, struct.members[n]) for n in (each.key, each.competitor))
        raw = bits_of(replace(each.bit_field, kind=INT), payload)
        is_first = Binary(
            "and", Binary("or", key, competitor), Binary("==", raw, Literal(each.raw))
        )
        body.append(Emit(record, struct.members[each.name], is_first))
    return Function(name, (payload, record), simplify(body))


def value_function(name: str, layout: Layout, value: Expr, doc: str = "") -> Function:
    """Return `name(payload)`, which computes one integer."""
    payload = payload_of(layout)
    return Function(name, (payload,), [Return(lower(value, payload))], INT, doc=doc)


def _with_size(output: Output, size: Expr) -> Output:
    value, *guards = (
        rewrite(each, lambda node: size if node == SIZE else None)
        for each in (output.value, *output.guards)
    )
    return replace(output, value=value, guards=tuple(guards))


def _is_nameable(expr: Expr) -> bool:
    return isinstance(expr, Named | BitField) and kind_of(expr) not in ("list", "str")


class _Scheduler:
    """A variable that is assigned under some guards is valid wherever all of those are true."""

    def __init__(self, outputs: Sequence[Output], payload: Variable, record: Variable) -> None:
        self._outputs, self._payload, self._record = outputs, payload, record
        self._assigned: list[tuple[Expr, frozenset[Expr]]] = []

    def block(self, indices: Sequence[int], depth: int) -> list[Statement]:
        block: list[Statement] = []
        for guard, found in groupby(indices, lambda n: self._outputs[n].guards[depth : depth + 1]):
            group = list(found)
            if not guard:
                for index in group:
                    block.append(self._emit(index, depth, block))
                continue
            for shared in self._needed_either_way(group, depth):
                self._prepare(shared, group[0], depth, block)
            condition = self._prepare(guard[0], group[0], depth, block)
            match self.block(group, depth + 1), block[-1:]:
                case inner, [If(before, then, ())] if _are_opposites(before, condition):
                    block[-1] = If(before, then, inner)
                case [If(inner_condition, inner, ())], _:
                    block.append(If(Binary("and", condition, inner_condition), inner))
                case inner, _:
                    block.append(If(condition, inner))
        return block

    def _emit(self, index: int, depth: int, block: list[Statement]) -> Emit:
        output = self._outputs[index]
        assert isinstance(self._record.kind, Struct)
        value = output.value
        if kind_of(value) == "str":
            value = _characters(output)
        elif isinstance(value, Call):
            value = replace(value, library="velocity")
        fields = own_fields(output)
        end = max(each.offset + each.width for each in fields)
        span = range(min(each.offset for each in fields) // 8, -(-end // 8))
        member = self._record.kind.members[output.key]
        return Emit(self._record, member, self._prepare(value, index, depth, block), span=span)

    def _needed_either_way(self, group: list[int], depth: int) -> list[Expr]:
        """Return what the next guard tests both under this guard and under its opposite."""
        this, *others = (o.guards[depth : depth + 2] for o in self._outputs[group[-1] :][:2])
        if not others or len(this + others[0]) < 4 or others[0][0] != Unary("not", this[0]):
            return []
        return [n for n in children(this[1]) if _is_nameable(n) and n in children(others[0][1])]

    def _prepare(self, expr: Expr, index: int, depth: int, block: list[Statement]) -> Expr:
        """Assign the parts of the expression that are needed again, and return it lowered."""
        guards = frozenset(self._outputs[index].guards[:depth])
        known = {node: self._variable(node) for node, needs in self._assigned if needs <= guards}
        uses: Counter[Expr] = Counter()
        for later in self._evaluated_from(index, guards):
            _count_uses(later, uses)
        for node in _inside_out(expr, frozenset(known)):
            if uses[node] > 1 and node not in known:
                block.append(Let(self._variable(node), lower(node, self._payload, known)))
                known[node] = self._variable(node)
                self._assigned.append((node, guards))
        return lower(expr, self._payload, known)

    def _variable(self, node: Expr) -> Variable:
        assert isinstance(node, Named | BitField)
        return Variable(node.name, kind_of(node))

    def _evaluated_from(self, index: int, guards: frozenset[Expr]) -> Iterator[Expr]:
        before: tuple[Expr, ...] = ()
        for output in self._outputs[index:]:
            for depth, expr in enumerate((*output.guards, output.value)):
                is_shared = output.guards[: depth + 1] == before[: depth + 1]
                is_value = depth == len(output.guards)
                if guards <= set(output.guards[:depth]) and (is_value or not is_shared):
                    yield expr
            before = output.guards


def _characters(output: Output) -> Characters:
    characters = characters_of(output)
    length = getattr(characters[0][0], "left", Literal(0))
    if any(shown != Binary(">", length, Literal(n)) for n, (shown, _) in enumerate(characters)):
        (output.field or output.element).place.refuse(
            "character N of a text must have the condition `LENGTH > N`"
        )
    codes = tuple(lookup.index for _, lookup in characters)
    return Characters(alphabet_of(characters[0][1].table), codes, length)


def _are_opposites(one: Expr, other: Expr) -> bool:
    return one == Unary("not", other) or other == Unary("not", one)


def _count_uses(expr: Expr, uses: Counter[Expr]) -> None:
    if _is_nameable(expr):
        uses[expr] += 1
        if uses[expr] > 1:
            return
    for child in children(expr):
        _count_uses(child, uses)


def _inside_out(expr: Expr, known: frozenset[Expr]) -> Iterator[Expr]:
    if expr not in known:
        for child in children(expr):
            yield from _inside_out(child, known)
        yield expr
