"""Rewrites conditional expressions as `If` statements, because Go has no such expression.

A simple conditional is left for the runtime's function `pick`, which evaluates both branches. One
that is a chain, or has a branch that could panic, becomes a statement. `Let(x, Literal(None))` in
the result declares `x` without a value.
"""

from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any

from ..ir import expressions as e
from ..ir import statements as s
from ..ir.types import BOOL, Buffer

NewVariable = Callable[[str], e.Variable]


def without_conditionals(statement: s.Statement, new_variable: NewVariable) -> s.Block:
    """Return statements that replace this one, or nothing if it can be printed as it is.

    Only the outermost conditionals are rewritten, so each new statement must pass through again.
    """
    match statement:
        case s.Let(target, value) if _is_choice(value):
            return [s.Let(target, e.Literal(None)), *_branches(statement, value)]
        case s.Emit(value=value) | s.Return(e.Expr() as value) if _is_choice(value):
            return _branches(statement, value)

    before: list[s.Statement] = []

    def lift(expr: e.Expr) -> e.Expr | None:
        match expr:
            case e.Ternary() if _needs_statement(expr):
                variable = new_variable(e.kind_of(expr))
                before.append(s.Let(variable, expr))
                return variable
            case e.Binary("and" | "or" as op, left, right) if _needs_statement(right):
                # The right operand must still be evaluated only when the left one is not decisive.
                variable = new_variable(BOOL)
                is_open = variable if op == "and" else e.Unary("not", variable)
                before.extend([s.Let(variable, left), s.If(is_open, [s.Let(variable, right)])])
                return variable
        return None

    parts = {each.name: getattr(statement, each.name) for each in fields(statement)}
    changes: dict[str, Any] = {
        name: e.rewrite(part, lift)
        for name, part in parts.items()
        if isinstance(part, e.Expr) and _needs_statement(part)
    }
    return [*before, replace(statement, **changes)] if before else []


def _is_choice(value: e.Expr) -> bool:
    return isinstance(e.bare(value), e.Ternary) and _needs_statement(value)


def _branches(statement: s.Let | s.Emit | s.Return, value: e.Expr) -> s.Block:
    """Repeat a statement in each branch of a chain of conditionals."""
    choice = e.bare(value)
    if not isinstance(choice, e.Ternary):
        return [replace(statement, value=value)]
    then, otherwise = (
        [replace(statement, value=choice.then)],
        _branches(statement, choice.otherwise),
    )
    if isinstance(statement, s.Return):
        return [s.If(choice.condition, then), *otherwise]
    return [s.If(choice.condition, then, otherwise)]


def _needs_statement(expr: e.Expr) -> bool:
    conditionals = (node for node in e.walk(expr) if isinstance(node, e.Ternary))
    branches = (branch for each in conditionals for branch in (each.then, each.otherwise))
    return not all(_is_simple(node) for branch in branches for node in e.walk(branch))


def _is_simple(node: e.Expr) -> bool:
    """Return whether a node is cheap and safe to evaluate even if its condition is false."""
    match node:
        case e.Binary("/" | "%" | "<<" | ">>", _, right):
            return isinstance(right, e.Literal)
        case e.Bits(source):
            return isinstance(source.kind, Buffer)
    return not isinstance(node, e.Ternary | e.Index | e.Byte | e.Characters | e.Call | e.Invoke)
