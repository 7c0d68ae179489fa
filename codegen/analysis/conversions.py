"""Inverts each record key's formula, for the writers, the specification and the test vectors.

A formula is split at its conditional expressions into *conversions*. Within one conversion, the
conditions are decided, and the key depends on the raw number of one field through a linear scale or
a table. A condition on several fields at once, such as "no position", cannot be inverted; writers
check it afterwards.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import isclose
from typing import Any

from ..ir.expressions import (
    SIZE,
    Binary,
    Call,
    Cast,
    Expr,
    Index,
    Literal,
    Named,
    Ternary,
    Unary,
    Variable,
    bare,
    children,
    evaluate,
    kind_of,
    map_children,
    terms,
    walk,
)
from ..schema.nodes import BitField
from .layout import Layout, Output

Domain = tuple[range, ...]
_MAX_ENUMERATED = 64
_MAX_NAMED = 256


@dataclass(frozen=True)
class Source:
    """An input of a formula: a bit field, one digit of a bit field, or the payload's size."""

    name: str
    count: int
    bit_field: BitField | None = None
    divisor: int = 0
    """For a digit, its place value in base `count`. It is 0 for other sources."""


Conditions = dict[Source, Domain]


@dataclass(frozen=True)
class Conversion:
    output: Output
    when: Conditions
    source: Source


@dataclass(frozen=True)
class LinearConversion(Conversion):
    raws: range
    first: float
    last: float

    @property
    def step(self) -> float:
        return (self.last - self.first) / (len(self.raws) - 1)


@dataclass(frozen=True)
class TableConversion(Conversion):
    values: dict[int, Any]


@dataclass(frozen=True)
class TextConversion(Conversion):
    characters: tuple[Source, ...]
    alphabet: str


class _NotInvertibleError(Exception):
    """The raw number cannot be computed from the value."""


def conversions_of(output: Output, layout: Layout) -> list[Conversion]:
    if isinstance(output.value, Call):
        return []
    if kind_of(output.value) == "str":
        return [_text(output, layout)]
    try:
        return list(_split(output, output.guards, output.value, layout))
    except _NotInvertibleError as error:
        (output.field or output.element).place.refuse(str(error))


def spans_of(numbers: Iterable[int]) -> Domain:
    """Group ascending numbers into ranges of consecutive numbers."""
    spans: list[range] = []
    for number in numbers:
        start = spans.pop().start if spans and spans[-1].stop == number else number
        spans.append(range(start, number + 1))
    return tuple(spans)


def conditions_of(guards: Iterable[Expr], layout: Layout) -> Conditions:
    """Return the values of each source that satisfy the guards."""
    conditions: Conditions = {}
    for guard in guards:
        if len(sources := sources_in(guard)) == 1:
            (source,) = sources
            domain = conditions.get(source, whole_domain(source, layout))
            conditions[source] = _restrict(domain, guard, source)
    return conditions


def alternatives_of(guards: tuple[Expr, ...], layout: Layout) -> list[Conditions]:
    """Return `conditions_of` for each combination of branches in the guards' conditionals."""
    if (condition := _first_selector(guards)) is None:
        conditions = conditions_of(guards, layout)
        return [conditions] if all(conditions.values()) else []
    return [
        conditions
        for taken, guard in ((False, Unary("not", condition)), (True, condition))
        for conditions in alternatives_of(
            (*(_choose(each, condition, taken) for each in guards), guard), layout
        )
    ]


def is_separable(guard: Expr) -> bool:
    """Return whether the `when` of a number's conversions expresses all of this guard."""
    if (condition := _first_selector([guard])) is None:
        return len(sources_in(guard)) <= 1
    return all(is_separable(_choose(guard, condition, taken)) for taken in (False, True))


def _first_selector(expressions: Iterable[Expr]) -> Expr | None:
    """Return the condition of the first conditional that depends on exactly one source."""
    for node in (node for expr in expressions for node in walk(expr)):
        if isinstance(node, Ternary) and len(sources_in(node.condition)) == 1:
            return node.condition
    return None


def whole_domain(source: Source, layout: Layout) -> Domain:
    if source.bit_field is None:
        return tuple(range(size, size + 1) for size in layout.sizes)
    return (range(source.count),)


def sources_in(expr: Expr) -> list[Source]:
    match expr:
        case BitField(name, _, _, width):
            return [Source(name, 1 << width, expr)]
        case Variable():
            return [Source(SIZE.name, 0)]
        case Named(name, Binary("%", Cast(BitField() as word, _), Literal(int(base)))):
            return [Source(name, base, word, 1)]
        case Named(
            name,
            Binary(
                "%", Binary("/", Cast(BitField() as word, _), Literal(int(by))), Literal(int(base))
            ),
        ):
            return [Source(name, base, word, by)]
    return list(dict.fromkeys(source for child in children(expr) for source in sources_in(child)))


def _restrict(domain: Domain, guard: Expr, source: Source) -> Domain:
    if source.count <= _MAX_NAMED:
        cuts = set(range(source.count))
    else:
        # The result of a comparison with a literal changes only next to that literal.
        numbers = [int(node.value) for node in walk(guard) if isinstance(node, Literal)]
        cuts = {number + side for number in numbers for side in (0, 1)}
    kept: list[range] = []
    for span in domain:
        edges = sorted({span.start, span.stop} | {cut for cut in cuts if cut in span})
        for start, stop in pairwise(edges):
            if evaluate(guard, {source.name: start}):
                joins = kept and kept[-1].stop == start
                kept.append(range(kept.pop().start if joins else start, stop))
    return tuple(kept)


def _split(
    output: Output, guards: tuple[Expr, ...], value: Expr, layout: Layout
) -> Iterator[Conversion]:
    when = conditions_of(guards, layout)
    if not all(when.values()):
        return
    if condition := _first_selector((*guards, value)):
        for taken, guard in ((False, Unary("not", condition)), (True, condition)):
            *chosen, rest = (_choose(each, condition, taken) for each in (*guards, value))
            yield from _split(output, (*chosen, guard), rest, layout)
        return
    if len(sources := sources_in(value)) != 1:
        raise _NotInvertibleError("a record key must follow from one field, given its conditions")
    (source,) = sources
    domain = when.pop(source, whole_domain(source, layout))
    yield from _over(domain, Conversion(output, when, source), value)


def _choose(expr: Expr, condition: Expr, taken: bool) -> Expr:
    if isinstance(expr, Ternary) and expr.condition == condition:
        expr = expr.then if taken else expr.otherwise
        return _choose(expr, condition, taken)
    return map_children(expr, lambda child: _choose(child, condition, taken))


def _over(domain: Domain, conversion: Conversion, value: Expr) -> Iterator[Conversion]:
    output, when, source = conversion.output, conversion.when, conversion.source

    def at(raw: int) -> Any:
        return evaluate(value, {source.name: raw})

    for raws in domain:
        is_small = len(raws) <= (_MAX_NAMED if output.enum else _MAX_ENUMERATED)
        if len(raws) > 1 and not output.enum and kind_of(value) != "bool":
            line = LinearConversion(output, when, source, raws, at(raws[0]), at(raws[-1]))
            tried = raws if is_small else (raws[1], raws[len(raws) // 2], raws[-2])
            is_linear = all(isclose(at(n), line.first + (n - raws[0]) * line.step) for n in tried)
            if is_linear and line.step and (is_small or not _has_steps(value)):
                yield line
                continue
        if not is_small:
            raise _NotInvertibleError(
                "an enum has 8 bits at most"
                if output.enum
                else "a wide field's value must be linear in its raw number"
            )
        labels = output.enum.labels if output.enum else {}
        yield TableConversion(
            output, when, source, {raw: labels.get(at(raw), at(raw)) for raw in raws}
        )


def _has_steps(value: Expr) -> bool:
    """Return whether the formula discards bits, which sampling a few values may not reveal."""
    nodes = (node for node in walk(value) if isinstance(node, Binary) and sources_in(node))
    return any(
        n.op in ("%", "&", "|", ">>") or (n.op == "/" and kind_of(n) == "int") for n in nodes
    )


def _text(output: Output, layout: Layout) -> TextConversion:
    lookups = [index for _, index in characters_of(output)]
    characters = tuple(sources_in(lookup.index)[0] for lookup in lookups)
    alphabet = "".join(evaluate(lookups[0].table, {}))
    return TextConversion(
        output, conditions_of(output.guards, layout), characters[0], characters, alphabet
    )


def characters_of(output: Output, value: Expr | None = None) -> list[tuple[Expr, Index]]:
    """Return each character of a text, as its condition and its lookup in the alphabet."""
    found = []
    for part in terms(value or output.value, "+"):
        match bare(part):
            case Ternary(shown, Index() as lookup, Literal("")):
                found.append((shown, lookup))
            case _:
                assert output.field
                output.field.place.refuse('a text must be a sum of `(shown ? alphabet[code] : "")`')
    return found
