"""Inverts an expression: finds the ways to change free fields so that it gives a wanted result.

Each way is a *candidate*, a list of statements. A candidate undoes one operator after another until
it reaches a field, and assigns that field. Operators that discard bits or digits, such as `&` and
`%`, keep the field's other bits or digits. A candidate that does not suit the value fails at run
time, and `solver.py` chooses among the rest.
"""

from collections.abc import Callable, Iterator
from enum import Enum, auto
from itertools import chain, count, islice, product

from ...analysis.dialect.dependencies import substituted
from ...analysis.dialect.derivation import Derivation
from ...analysis.dialect.ranges import Ranges
from ...ir import statements as s
from ...ir.expressions import Expr, Variable
from ...schema.dialect.model import BOOLEAN, FLOAT, INTEGER, Term
from ...schema.dialect.types import NUMBERS, literal
from .expressions import Expressions
from .runtime import Block, both, call, constant, is_at_most, negated, require, run, variable

MAX_CANDIDATES = 48
_MAX_VISITS = 600
"""This bounds the size of the code for one expression."""
_MAX_ENUMERATED = 32
_MAX_TRIED = 256
_ONE_WAY = ("/", "%", "<<", ">>")
"""The operators whose right operand may not follow from the result."""

_OPPOSITES = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "=="}
_MIRRORED = {"<": ">", ">": "<", "<=": ">=", ">=": "<="}

Candidates = Iterator[Block]


class Rounding(Enum):
    NEAREST = auto()
    DOWN = auto()
    UP = auto()


class Inverter:
    """`assign` returns the statement that sets the field that a term refers to."""

    def __init__(
        self,
        expressions: Expressions,
        derivation: Derivation,
        ranges: Ranges,
        assign: Callable[[Term, Expr], s.Statement],
    ) -> None:
        self._expressions, self._derivation, self._ranges = expressions, derivation, ranges
        self._assign, self._value = assign, expressions.value
        self._numbers, self._visits = count(1), 0

    def _let(self, value: Expr) -> tuple[Expr, Block]:
        if isinstance(value, Variable):
            return value, []
        return (name := variable(f"part{next(self._numbers)}")), [s.Let(name, value)]

    def _is_free(self, term: Term) -> bool:
        return bool(self._derivation.unknowns(term))

    def _expanded(self, term: Term) -> Term:
        """Replace an instance by its formula, and a boolean's `to_i` by a conditional."""
        while term.op == "attribute" and term.data.value and self._is_free(term):
            term = substituted(term.data.value, "self", term.operands[0])
        if term.op == "to_i" and term.operands[0].type == BOOLEAN:
            return Term("?", INTEGER, (term.operands[0], literal(1), literal(0)))
        return term

    def _by_priority(self, terms: tuple[Term, ...]) -> list[Term]:
        """Sort operands so that the one with the object's own widest field is changed first."""

        def priority(term: Term) -> tuple[bool, int]:
            fields = self._derivation.unknowns(term)
            return max(
                (f.operands[0].op == "self" and bool(f.data.number), _width(f)) for f in fields
            )

        return sorted(filter(self._is_free, terms), key=priority, reverse=True)

    def satisfy(self, term: Term, wanted: bool) -> list[Block]:
        """Return the candidates that make a condition true or false, where it is not so already."""
        condition = self._expressions.condition(term)
        is_wrong = negated(condition) if wanted else condition
        found = islice(self._satisfy(self._expanded(term), wanted), MAX_CANDIDATES)
        return [[s.If(is_wrong, each)] for each in found if each] or [[]]

    def _satisfy(self, term: Term, wanted: bool) -> Candidates:
        self._visits += 1
        if self._visits > _MAX_VISITS or not self._is_free(term):
            return
        match term:
            case Term("not", _, (inner,)):
                yield from self.satisfy(inner, not wanted)
            case Term("and" | "or" as op, _, operands) if (op == "and") == wanted:
                yield from _in_sequence(*(self.satisfy(each, wanted) for each in operands))
            case Term("and" | "or", _, operands):
                yield from chain.from_iterable(self.satisfy(each, wanted) for each in operands)
            case Term("?", _, (condition, *branches)):
                for truth, branch in zip((True, False), branches, strict=True):
                    steps = self.satisfy(condition, truth), self.satisfy(branch, wanted)
                    yield from _in_sequence(*steps)
            case Term("==" | "!=", _, (Term(type="boolean"), _) as operands):
                for operand, truth in product(self._by_priority(operands), (True, False)):
                    yield from self.satisfy(operand, truth)
            case Term(op, _, (left, right)) if op in _OPPOSITES:
                op = op if wanted else _OPPOSITES[op]
                for side in self._by_priority(term.operands):
                    relation = op if side is left else _MIRRORED.get(op, op)
                    yield from self._relate(side, relation, right if side is left else left)
            case _:
                yield from self.invert(term, constant(wanted), Rounding.NEAREST)

    def _relate(self, term: Term, op: str, other: Term) -> Candidates:
        limit = self._value(other)
        if op == "!=":
            yield from chain(self._relate(term, ">", other), self._relate(term, "<", other))
        elif op == "==":
            yield from self.invert(term, limit, Rounding.NEAREST)
        else:
            target = limit if op.endswith("=") else call.add(limit, 1 if op == ">" else -1)
            yield from self.invert(term, target, Rounding.UP if op[0] == ">" else Rounding.DOWN)

    def invert(self, term: Term, target: Expr, rounding: Rounding) -> Candidates:
        """Yield the candidates that bring an expression to a target, or to a value next to it."""
        self._visits += 1
        if self._visits > _MAX_VISITS:
            return
        target, before = self._let(target)
        for candidate in self._invert(self._expanded(term), target, rounding):
            yield [*before, *candidate]

    def _invert(self, term: Term, target: Expr, rounding: Rounding) -> Candidates:
        if not self._is_free(term):
            yield [require(call.is_close(self._value(term), target))]
            return
        match term:
            case Term("attribute"):
                is_exact = term.type in (FLOAT, BOOLEAN)
                yield [self._assign(term, target if is_exact else _divided(target, 1, rounding))]
            case Term("to_i", _, (Term(type="float") as inner,)):
                for direction in (Rounding.UP, Rounding.DOWN):
                    yield from self.invert(inner, target, direction)
            case Term("as" | "as_float" | "to_i", _, (inner,)):
                yield from self.invert(inner, target, rounding)
            case Term("negate", _, (inner,)):
                yield from self.invert(inner, call.multiply(target, -1), rounding)
            case Term("?"):
                yield from self._conditional(term, target, rounding)
            case Term("[]", _, (table, index)):
                found, before = self._let(call.find(self._value(table), target))
                steps = [[*before, require(is_at_most(0, found))]]
                yield from _in_sequence(steps, _some(self.invert(index, found, Rounding.NEAREST)))
            case Term(_, type_, (left, right)) if {type_, left.type, right.type} <= {*NUMBERS}:
                yield from self._binary(term, target, rounding)

    def _conditional(self, term: Term, target: Expr, rounding: Rounding) -> Candidates:
        """Use the current branch if it can hold the value, and otherwise change the condition."""
        condition, *branches = term.operands
        holds = self._expressions.condition(condition)
        ways = [
            [[*each, require(check)] for each in _some(self.invert(branch, target, rounding))]
            for branch, check in zip(branches, (holds, negated(holds)), strict=True)
        ]
        is_flag = {*self._derivation.unknowns(condition)}.isdisjoint(
            each for branch in branches for each in self._derivation.unknowns(branch)
        )
        if all(ways) and is_flag and self._is_free(condition) and not _has_conditional(branches):
            yield [s.If(holds, ways[0][0], ways[1][0])]
        for truth, values in zip((True, False), ways, strict=True):
            yield from _in_sequence(self.satisfy(condition, truth), values)

    def _binary(self, term: Term, target: Expr, rounding: Rounding) -> Candidates:
        free = self._by_priority(term.operands)
        for operand in free:
            yield from self._holding(term, operand, target, rounding)
        if len(free) > 1:
            yield from self._both_operands(term, free, target, rounding)
        field, *others = self._derivation.unknowns(term)
        is_direct = len(free) == 1 and (free[0] is term.operands[0] or term.op not in _ONE_WAY)
        # A sum may have to wrap around before its remainder is taken.
        is_direct &= not (term.op in ("%", "&") and self._expanded(free[0]).op in ("+", "-", "*"))
        if not (others or is_direct or field.type in (BOOLEAN, FLOAT)):
            yield from self._by_trial(term, field, target, rounding)

    def _by_trial(self, term: Term, field: Term, target: Expr, rounding: Rounding) -> Candidates:
        """Try each number of a small field, and then assume that the formula is linear."""
        value, (low, high) = self._value(term), self._ranges.of(field)
        number, first, step = (variable(f"part{next(self._numbers)}") for _ in range(3))
        if high - low < _MAX_TRIED:
            is_found = both(call.is_close(value, target), call.ok())
            loop = [
                self._assign(field, number),
                s.Let(number, call.add(number, 1)),
                s.If(is_found, [s.Let(number, constant(high + 1))], [run.recover()]),
            ]
            search = s.While(both(call.ok(), is_at_most(number, high)), loop)
            yield [s.Let(number, constant(low)), search, require(call.is_close(value, target))]
        yield [
            self._assign(field, constant(0)),
            s.Let(first, value),
            self._assign(field, constant(1)),
            s.Let(step, call.subtract(value, first)),
            s.Let(number, _divided(call.subtract(target, first), step, rounding)),
            self._assign(field, number),
            require(call.is_close(value, call.add(first, call.multiply(number, step)))),
        ]

    def _both_operands(
        self, term: Term, free: list[Term], target: Expr, rounding: Rounding
    ) -> Candidates:
        if term.op in ("+", "|"):
            yield from self._largest_first(term, target, rounding)
        for operand, other in (free, free[::-1]):
            settings = _some(self._settings(other, is_factor=term.op not in ("+", "-", "|")))
            if settings:
                values = _some(self._holding(term, operand, target, rounding))
                yield from _in_sequence(settings, values)

    def _holding(self, term: Term, operand: Term, target: Expr, rounding: Rounding) -> Candidates:
        """Change one operand of a binary operator, and keep the other as it is."""
        left, right = term.operands
        other = right if operand is left else left
        held, before = self._let(self._value(other))
        after: Block = [require(call.equal(self._value(other), held))] * self._is_free(other)
        if term.op in ("|", "&", "^", "%", ">>") or (term.op, term.type) == ("/", INTEGER):
            step = call.bit_and(held, call.multiply(held, -1)) if term.op == "&" else constant(1)
            target, rounded = self._let(call.multiply(_divided(target, step, rounding), step))
            before += rounded
        if term.op in ("|", "&", "%"):
            after.append(require(call.equal(self._value(term), target)))
        is_left, current = operand is left, self._value(operand)
        match term.op:
            case "+" | "|":
                wanted = call.subtract(target, held)
            case "-":
                wanted = call.add(target, held) if is_left else call.subtract(held, target)
            case "*" | "<<" if is_left or term.op == "*":
                factor = held if term.op == "*" else call.shift_left(1, held)
                is_float = operand.type == FLOAT
                wanted = (
                    call.divide(call.multiply(target, 1.0), factor)
                    if is_float
                    else _divided(target, factor, rounding)
                )
            case "/" if term.type == FLOAT:
                wanted = call.multiply(target, held) if is_left else call.divide(held, target)
            case "/" | ">>" if is_left:
                divisor = held if term.op == "/" else call.shift_left(1, held)
                wanted = call.add(call.multiply(target, divisor), call.modulo(current, divisor))
                rounding = Rounding.UP
            case "%" if is_left:
                wanted = call.add(call.subtract(current, call.modulo(current, held)), target)
            case "&":
                wanted = call.bit_xor(current, call.bit_xor(call.bit_and(current, held), target))
            case "^":
                wanted = call.bit_xor(target, held)
            case _:
                return
        for candidate in self.invert(operand, wanted, rounding):
            yield [*before, *candidate, *after]

    def _largest_first(self, term: Term, target: Expr, rounding: Rounding) -> Candidates:
        """Share a target among the terms of a sum, as digits share a number."""
        summands = self._summands(term)
        free = sorted(filter(self._is_free, summands), key=self._span, reverse=True)
        remainder, steps = variable(f"part{next(self._numbers)}"), []
        opening: Block = [s.Let(remainder, target)]
        for known in (each for each in summands if each not in free):
            opening.append(s.Let(remainder, call.subtract(remainder, self._value(known))))
        for summand in free:
            is_last = summand is free[-1]
            steps.append(
                _some(self.invert(summand, remainder, rounding if is_last else Rounding.DOWN))
            )
            if not is_last:
                steps.append([[s.Let(remainder, call.subtract(remainder, self._value(summand)))]])
        # Summands that share bits would disturb each other.
        last = variable(f"part{next(self._numbers)}")
        rest = call.add(call.subtract(target, remainder), self._value(free[-1]))
        check = [s.Let(last, rest), require(call.is_close(self._value(term), last))]
        yield from _in_sequence([opening], *steps, [check])

    def _summands(self, term: Term) -> list[Term]:
        term = self._expanded(term)
        self._visits += 1
        if term.op in ("+", "|") and self._visits <= _MAX_VISITS:
            return [each for operand in term.operands for each in self._summands(operand)]
        return [term]

    def _span(self, term: Term) -> float:
        low, high = self._ranges.of(term)
        return high - low

    def _settings(self, term: Term, is_factor: bool) -> Candidates:
        """Yield a candidate for each of the few values of an operand, such as a sign or a scale."""
        term = self._expanded(term)
        self._visits += 1
        if self._visits > _MAX_VISITS or not self._is_free(term):
            return
        low, high = self._ranges.of(term)
        if term.op == "?":
            condition, then, otherwise = term.operands
            for truth, branch in ((True, then), (False, otherwise)):
                inner = _some(self._settings(branch, is_factor)) or [[]]
                yield from _in_sequence(self.satisfy(condition, truth), inner)
        elif (
            is_factor
            and term.op not in ("[]", "<<")
            and term.type != FLOAT
            and high - low < _MAX_ENUMERATED
        ):
            for number in range(int(low), int(high) + 1):
                yield from self.invert(term, constant(number), Rounding.NEAREST)
        elif term.op != "attribute":
            for operand in term.operands:
                yield from self._settings(operand, is_factor or term.op == "[]")


def _has_conditional(terms: list[Term]) -> bool:
    return any(node.op == "?" for term in terms for node in term.walk())


def _width(field: Term) -> int:
    return int(field.data.number.width) if field.data.number else 0


def _some(candidates: Candidates) -> list[Block]:
    return list(islice(candidates, MAX_CANDIDATES))


def _in_sequence(*steps: list[Block]) -> Candidates:
    """Yield each combination of one candidate from every step."""
    return (list(chain.from_iterable(each)) for each in product(*steps))


def _divided(value: Expr, divisor: object, rounding: Rounding) -> Expr:
    if rounding is Rounding.NEAREST:
        return call.quotient(value, divisor)
    if rounding is Rounding.DOWN:
        return call.floor(call.divide(value, divisor))
    return call.multiply(call.floor(call.divide(call.multiply(value, -1), divisor)), -1)
