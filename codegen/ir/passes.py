"""Analyses and transformations of IR functions, which lowering and the printers share."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

from .expressions import Binary, Bits, Byte, Constant, Expr, Literal, Variable, chain, rewrite, walk
from .statements import Block, Function, If, Let, ReadBits, ReadList, ReadRecord, Slice, Statement

_DEFINITIONS = (Let, ReadBits, Slice, ReadRecord, ReadList)


def _parts(statement: Statement) -> Iterable[tuple[str, Any]]:
    return vars(statement).items()


def blocks_of(statement: Statement) -> list[Block]:
    found = (part for _, part in _parts(statement) if isinstance(part, Statement | list | tuple))
    return [[part] if isinstance(part, Statement) else part for part in found]


def statements_in(block: Block) -> Iterator[Statement]:
    """Yield every statement, including the nested ones, in the order of the source."""
    for statement in block:
        yield statement
        for inner in blocks_of(statement):
            yield from statements_in(inner)


def nodes_in(block: Block) -> Iterator[Expr]:
    """Yield every expression node that is read. The targets of assignments are left out."""
    for statement in statements_in(block):
        for name, part in _parts(statement):
            if isinstance(part, Expr) and name != "target":
                yield from walk(part)


def constants_in(functions: Iterable[Function]) -> list[Constant]:
    """Return the constants that the functions need defined, in order of first use."""
    nodes = (node for function in functions for node in nodes_in(function.body))
    found = {n.name: n for n in nodes if isinstance(n, Constant)}
    return list(found.values())


def transform(
    block: Block,
    statement_rule: Callable[[Statement], Block | None] = lambda statement: None,
    expression_rule: Callable[[Expr], Expr | None] = lambda expr: None,
) -> list[Statement]:
    """Rewrite a block from the inside out. A rule returns None to leave a node as it is."""
    result: list[Statement] = []
    for statement in block:
        changes: dict[str, Any] = {}
        for name, part in _parts(statement):
            if isinstance(part, Expr):
                changes[name] = rewrite(part, expression_rule)
            elif isinstance(part, list | tuple):
                changes[name] = transform(part, statement_rule, expression_rule)
        statement = replace(statement, **changes)
        replacement = statement_rule(statement)
        result += [statement] if replacement is None else replacement
    return result


def simplify(block: Block) -> list[Statement]:
    """Remove the assignments of variables that are never read."""
    used = {node.name for node in nodes_in(block) if isinstance(node, Variable)}

    def without_dead_code(statement: Statement) -> Block | None:
        match statement:
            case Let(target) if target.name not in used:
                return []
            case Slice(Variable(name)) if name not in used:
                return [replace(statement, target=None)]
            case If(_, [], []):
                return []
        return None

    result = transform(block, without_dead_code)
    return result if result == list(block) else simplify(result)


def merge_conditions(block: Block) -> list[Statement]:
    """Merge neighbouring `If` statements with equal conditions, which no body may change."""
    result: list[Statement] = []
    for statement in block:
        match result[-1:], statement:
            case [If(before, first, ())], If(condition, second, ()) if before == condition:
                result[-1] = If(condition, [*first, *second])
            case _:
                result.append(statement)
    return result


def target_of(statement: Statement) -> Variable | None:
    target: Variable | None = getattr(statement, "target", None)
    return target


def assignment_counts(block: Block) -> Counter[Variable]:
    return Counter(filter(None, map(target_of, statements_in(block))))


def hoisted_variables(function: Function) -> list[Variable]:
    """Return the variables that must be declared at the top of the function.

    Any other variable is used only in or after the statement that first assigns it, within the same
    block, and so can be declared there.
    """
    hoisted: dict[Variable, None] = {}
    assigned = assignment_counts(function.body)

    def visit(block: Block, visible: set[Variable]) -> None:
        for statement in block:
            target = target_of(statement)
            for name, part in _parts(statement):
                if isinstance(part, Expr) and name != "target":
                    reads = (node for node in walk(part) if isinstance(node, Variable))
                    own = {target} if isinstance(statement, ReadRecord) else set()
                    hoisted.update({v: None for v in reads if v in assigned.keys() - visible - own})
            if target and isinstance(statement, _DEFINITIONS):
                visible.add(target)
            for inner in blocks_of(statement):
                visit(inner, visible | ({target} if target else set()))

    visit(function.body, set(function.parameters))
    return list(hoisted)


def from_bytes(bits: Bits) -> Expr:
    """Express a bit field of sized bytes as shifts and masks of single bytes."""
    first, skipped = divmod(bits.offset, 8)
    if bits.kind == "bool":
        masked = Binary("&", Byte(first, bits.source), Literal(0x80 >> skipped))
        return Binary("!=", masked, Literal(0))
    parts = []
    for index in range(first, (bits.offset + bits.width + 7) // 8):
        part: Expr = Byte(index, bits.source)
        if index == first and skipped:
            part = Binary("&", part, Literal(0xFF >> skipped))
        if shift := bits.offset + bits.width - 8 * (index + 1):
            part = Binary("<<" if shift > 0 else ">>", part, Literal(abs(shift)))
        parts.append(part)
    return chain("|", tuple(parts))
