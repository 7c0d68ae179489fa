"""Orders a layout's outputs as straight-line code: shared guards nest, shared values get names."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from ..ir.expressions import Binary, Expr, Named, Unary, Variable, children, kind_of, map_children
from ..schema.nodes import BitField
from .layout import Output, extraction


@dataclass(frozen=True)
class Let:
    name: str
    value: Expr


@dataclass(frozen=True)
class Emit:
    output: Output
    value: Expr


@dataclass(frozen=True)
class When:
    value: Expr
    steps: Sequence["Step"]


Step = Let | Emit | When


def plan(outputs: Sequence[Output]) -> list[Step]:
    return _Planner(outputs).steps(range(len(outputs)), 0)


def lowered(expr: Expr, named: frozenset[Expr] = frozenset()) -> Expr:
    """The expression in terms of bytes, of tables and of the values that already have a name."""
    if _is_nameable(expr):
        assert isinstance(expr, Named | BitField)
        if expr in named:
            return Variable(expr.name, kind_of(expr))
        return lowered(_definition(expr), named)
    return map_children(expr, lambda child: lowered(child, named))


def _is_nameable(expr: Expr) -> bool:
    return isinstance(expr, Named | BitField) and kind_of(expr) != "list"


def _definition(expr: Named | BitField) -> Expr:
    return expr.value if isinstance(expr, Named) else extraction(expr)


class _Planner:
    """A name that was given under some guards holds wherever all of those do."""

    def __init__(self, outputs: Sequence[Output]) -> None:
        self._outputs = outputs
        self._named: list[tuple[Expr, frozenset[Expr]]] = []

    def steps(self, indices: Sequence[int], depth: int) -> list[Step]:
        steps: list[Step] = []
        for guard, found in groupby(indices, lambda n: self._outputs[n].guards[depth : depth + 1]):
            group = list(found)
            if not guard:
                for index in group:
                    output = self._outputs[index]
                    value = self._prepare(output.value, index, depth, steps)
                    steps.append(Emit(output, value))
                continue
            for shared in self._needed_either_way(group, depth):
                self._prepare(shared, group[0], depth, steps)
            condition = self._prepare(guard[0], group[0], depth, steps)
            match self.steps(group, depth + 1):
                case [When(inner_condition, inner)]:
                    steps.append(When(Binary("and", condition, inner_condition), inner))
                case inner:
                    steps.append(When(condition, inner))
        return steps

    def _needed_either_way(self, group: list[int], depth: int) -> list[Expr]:
        """What the next guard looks at both under this guard and under its opposite."""
        this, *others = (o.guards[depth : depth + 2] for o in self._outputs[group[-1] :][:2])
        if not others or len(this + others[0]) < 4 or others[0][0] != Unary("not", this[0]):
            return []
        return [n for n in children(this[1]) if _is_nameable(n) and n in children(others[0][1])]

    def _prepare(self, expr: Expr, index: int, depth: int, steps: list[Step]) -> Expr:
        """Names the parts of the expression that are needed again."""
        guards = frozenset(self._outputs[index].guards[:depth])
        named = frozenset(node for node, needed in self._named if needed <= guards)
        uses: Counter[Expr] = Counter()
        for later in self._evaluated_from(index, guards):
            _count_uses(later, uses)
        for node in _inside_out(expr, named):
            if isinstance(node, Named | BitField) and uses[node] > 1 and node not in named:
                steps.append(Let(node.name, lowered(node, named)))
                named |= {node}
                self._named.append((node, guards))
        return lowered(expr, named)

    def _evaluated_from(self, index: int, guards: frozenset[Expr]) -> Iterator[Expr]:
        before: tuple[Expr, ...] = ()
        for output in self._outputs[index:]:
            for depth, expr in enumerate((*output.guards, output.value)):
                is_shared = output.guards[: depth + 1] == before[: depth + 1]
                is_value = depth == len(output.guards)
                if guards <= set(output.guards[:depth]) and (is_value or not is_shared):
                    yield expr
            before = output.guards


def _count_uses(expr: Expr, uses: Counter[Expr]) -> None:
    if _is_nameable(expr):
        uses[expr] += 1
        if uses[expr] > 1:
            return
    for child in children(expr):
        _count_uses(child, uses)


def _inside_out(expr: Expr, named: frozenset[Expr]) -> Iterator[Expr]:
    if expr not in named:
        for child in children(expr):
            yield from _inside_out(child, named)
        yield expr
