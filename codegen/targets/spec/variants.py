"""Tries a type's conditions and formulas at the values where they can change."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from ...schema.expression import Expr, Literal, Variable, evaluate, walk
from ...schema.model import Field
from ...schema.scope import Scope

_WIDEST_TRIED_WHOLE = 4
Values = dict[str, int]


@dataclass(frozen=True)
class Cell:
    field: Field
    offset: int | None
    """In bits from the type's start; None after a field of varying size."""
    width: int | None


@dataclass(frozen=True)
class Variant:
    values: Values
    cells: tuple[Cell, ...]


def variables_in(expressions: Iterable[Expr]) -> list[Variable]:
    nodes = (node for expr in expressions for node in walk(expr))
    return list(dict.fromkeys(node for node in nodes if isinstance(node, Variable)))


def trials(expressions: Sequence[Expr], widths: dict[str, int]) -> Iterator[Values]:
    """Every value of a narrow field; of a wide one the ends, and those next to any number used."""
    nodes = [node for expr in expressions for node in walk(expr)]
    numbers = {int(n.value) for n in nodes if isinstance(n, Literal) and isinstance(n.value, int)}
    near = {number + step for number in numbers for step in (-1, 0, 1)} | {0, 1}
    choices = {}
    for variable in variables_in(expressions):
        count = 1 << widths.get(variable.name, 16)
        tried = range(count) if count <= 1 << _WIDEST_TRIED_WHOLE else near | {count - 1}
        choices[variable.name] = sorted(value for value in tried if 0 <= value < count)
    return (dict(zip(choices, values, strict=True)) for values in product(*choices.values()))


def variants_of(scope: Scope, widths: dict[str, int]) -> list[Variant]:
    """Each layout that the type's conditions can give, once."""
    guards = {field: scope.guards(field) for field in scope.owner.seq}
    found: dict[tuple[Field, ...], Values] = {}
    for values in _joint_trials([g for own in guards.values() for g in own], widths):
        present = (f for f, own in guards.items() if all(evaluate(g, values) for g in own))
        found.setdefault(tuple(present), values)
    return [Variant(values, tuple(_cells(fields))) for fields, values in found.items()]


def _joint_trials(guards: list[Expr], widths: dict[str, int]) -> Iterator[Values]:
    """For each variable, one value for each way in which its own guards can turn out."""
    choices: dict[str, list[int]] = {}
    for variable in variables_in(guards):
        own = [guard for guard in guards if variable in variables_in([guard])]
        outcomes: dict[int, list[bool]] = {}
        for values in trials(own, widths):
            outcomes.setdefault(values[variable.name], []).extend(evaluate(g, values) for g in own)
        distinct = {tuple(results): value for value, results in reversed(outcomes.items())}
        choices[variable.name] = sorted(distinct.values())
    return (dict(zip(choices, values, strict=True)) for values in product(*choices.values()))


def _cells(fields: Iterable[Field]) -> Iterator[Cell]:
    offset: int | None = 0
    for field in fields:
        width = field.width
        if width is None and offset is not None:
            offset += -offset % 8
        if isinstance(field.size, Literal):
            width = 8 * int(field.size.value)
        yield Cell(field, offset, width)
        offset = None if offset is None or width is None else offset + width


def covering(variants: list[Variant]) -> list[Variant]:
    """A few variants that between them show every field of fixed size that is not reserved."""

    def shown(variant: Variant) -> set[Field]:
        return {c.field for c in variant.cells if c.width and not c.field.is_reserved}

    left = set().union(*map(shown, variants))
    chosen = []
    while left:
        chosen.append(max(variants, key=lambda each: (len(shown(each) & left), len(each.cells))))
        left -= shown(chosen[-1])
    return sorted(chosen, key=variants.index)
