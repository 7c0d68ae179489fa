"""Lowers the functions that derive free fields from the result that an expression must have.

Such a function tries each candidate from `inversion.py` on the fields, and then undoes it. It keeps
the one that comes closest without changing a given field or an earlier result, and overwrites the
fields' bits in the payload.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice, zip_longest

from ...analysis.dialect.dependencies import self_of
from ...analysis.dialect.derivation import Derivation
from ...analysis.dialect.ranges import Ranges
from ...ir import statements as s
from ...ir.expressions import Binary, Expr, Literal, Variable
from ...ir.expressions import chain as joined
from ...ir.types import BOOL, INT
from ...schema.dialect.model import BOOLEAN, Attribute, Case, Object, Term, UserType
from ...schema.dialect.types import NUMBERS
from .expressions import Expressions, parameters_for
from .inversion import MAX_CANDIDATES, Inverter, Rounding
from .runtime import (
    OBJECT,
    VALUE,
    Block,
    Module,
    both,
    call,
    constant,
    either,
    has_key,
    is_at_most,
    is_less,
    is_within,
    negated,
    require,
    run,
    variable,
)

_TARGET, _ERROR, _BEST, _VALUE = map(variable, ("target", "distance", "best", "value"))
_CHOICE = Variable("choice", INT)


@dataclass(frozen=True)
class Goal:
    owner: UserType
    term: Term
    kind: str = "equal"
    """How the result must relate to the target: `equal`, `nearest` or `at_least`."""
    guard: Term | None = None
    """A condition that must be true as well."""
    absent: tuple[Attribute, ...] = ()
    """Instances that must not gain a value if they were not given."""


class Solver:
    def __init__(
        self, module: Module, expressions: Expressions, derivation: Derivation, ranges: Ranges
    ) -> None:
        self._module, self._expressions = module, expressions
        self._derivation, self._ranges = derivation, ranges

    def fields_of(self, goal: Goal) -> list[Term]:
        unknowns = self._derivation.unknowns
        return list(dict.fromkeys(unknowns(goal.term) + unknowns(goal.guard)))

    def value_of(self, term: Term) -> Expr:
        return self._expressions.value(term)

    def has_free_field(self, fields: list[Term]) -> Expr:
        """Return the condition that the caller has left one of the fields to the writer."""
        tests = (has_key(self._owner_of(each), f"@{each.data.id}") for each in fields)
        return joined("or", tuple(tests))

    def _owner_of(self, field: Term) -> Expr:
        """Return the object that holds a field, or an absent value and no error."""
        (owner,) = field.operands
        if owner.op in ("self", "_"):
            return self.value_of(owner)

        def body() -> Block:
            return [
                s.If(negated(call.ok()), [s.Return(call.absent())]),
                s.Let(_VALUE, self.value_of(owner)),
                run.recover(),
                s.Return(_VALUE),
            ]

        parameters = parameters_for(owner)
        return self._module.function("find_owner", owner, parameters, VALUE, body)(*parameters)

    def attempt(self, attribute: Attribute, kind: str, term: Term, target: Expr) -> Block:
        """Return statements that try to give one of an attribute's expressions a result."""
        goal = Goal(attribute.owner, term, "at_least" if kind == "size" else "equal")
        if not self.fields_of(goal):
            return []
        return [s.Run(self.solve(f"{attribute.id}_{kind}", goal, target))]

    def fix(self, attribute: Attribute, kind: str) -> Block:
        """Store an expression's result, so that no later derivation changes it."""
        name = f"{attribute.id}:{kind}"
        term = self._derivation.constraints(attribute).get(name)
        return [run.put(OBJECT, name, self.value_of(term))] if term else []

    def solve(self, name: str, goal: Goal, target: Expr) -> Expr:
        """Return the call that tries to reach a goal, and returns whether it did."""
        words, parameters = f"derive_from_{goal.owner.name}_{name}", parameters_for(goal.term)
        function = self._module.function(
            words, goal, [*parameters, _TARGET], BOOL, lambda: self._body(goal)
        )
        return function(*parameters, target)

    def _body(self, goal: Goal) -> Block:
        fields = self.fields_of(goal)
        opening: Block = [s.If(negated(call.ok()), [s.Return(Literal(False))])]
        remember, restore, commit = [], [], []
        for number, field in enumerate(fields, 1):
            owner, old, new = (variable(f"{name}{number}") for name in ("owner", "old", "new"))
            opening += [
                s.Let(owner, self._owner_of(field)),
                s.Let(old, call.peek(owner, field.data.id)),
                s.Let(new, old),
            ]
            remember.append(s.Let(new, call.peek(owner, field.data.id)))
            restore.append(run.put(owner, field.data.id, old))
            commit.append(self._commit(field.data, owner, new))
        candidates = [self._unchanged(goal), *islice(self._candidates(goal), MAX_CANDIDATES)]
        is_better = either(negated(call.has(_BEST)), is_less(_ERROR, _BEST))
        loop = [
            *(
                s.If(Binary("==", _CHOICE, Literal(n)), each)
                for n, each in enumerate(candidates)
                if each
            ),
            *self._checks(goal, fields),
            s.If(both(negated(call.recover()), is_better), [s.Let(_BEST, _ERROR), *remember]),
            *restore,
            s.Let(_CHOICE, Binary("+", _CHOICE, Literal(1))),
        ]
        remains = both(call.ok(), Binary("<", _CHOICE, Literal(len(candidates))))
        return [
            *opening,
            s.Let(_BEST, call.absent()),
            s.Let(_CHOICE, Literal(0)),
            s.While(both(remains, negated(call.equal(_BEST, 0))), loop),
            *commit,
            s.Return(call.has(_BEST)),
        ]

    def _unchanged(self, goal: Goal) -> Block:
        is_close = call.is_close(self._expressions.value(goal.term), _TARGET)
        return [require(is_close)] if goal.kind == "nearest" else []

    def _candidates(self, goal: Goal) -> Iterator[Block]:
        inverter = Inverter(self._expressions, self._derivation, self._ranges, self._assign)
        if goal.term.type == BOOLEAN:
            is_wanted = call.is_true(_TARGET)
            ways = (inverter.satisfy(goal.term, truth) for truth in (True, False))
            values: Iterator[Block] = (
                [s.If(is_wanted, then), s.If(negated(is_wanted), otherwise)]
                for then, otherwise in zip_longest(*ways, fillvalue=[])
            )
        else:
            rounding = Rounding.UP if goal.kind == "at_least" else Rounding.NEAREST
            values = inverter.invert(goal.term, _TARGET, rounding)
        if not goal.guard:
            return values
        # The guard comes second, and must not spoil the result.
        result = self._expressions.value(goal.term)
        before, after = s.Let(_VALUE, result), require(call.is_close(result, _VALUE))
        guards = [[before, *each, after] for each in inverter.satisfy(goal.guard, True)]
        values = chain([self._unchanged(goal)], values)
        return ([*each, *guard] for each in values for guard in guards)

    def _checks(self, goal: Goal, fields: list[Term]) -> Block:
        """Fail unless the candidate is valid, and store its distance from the target."""
        expressions = self._expressions
        block: Block = [require(expressions.condition(goal.guard))] if goal.guard else []
        result = expressions.value(goal.term)
        if goal.kind == "equal" or goal.term.type not in NUMBERS:
            block += [require(call.equal(result, _TARGET)), s.Let(_ERROR, constant(0))]
        else:
            block.append(s.Let(_ERROR, call.subtract(result, _TARGET)))
            if goal.kind == "at_least":
                block.append(require(is_at_most(0, _ERROR)))
            else:
                block.append(s.If(is_less(_ERROR, 0), [s.Let(_ERROR, call.multiply(_ERROR, -1))]))
        for instance in goal.absent:
            has_value = call.has(expressions.instance(instance, OBJECT))
            block.append(
                require(negated(both(has_key(OBJECT, f"{instance.id}:absent"), has_value)))
            )
        return block + list(self._earlier_results(goal, fields))

    def _earlier_results(self, goal: Goal, fields: list[Term]) -> Iterator[s.Statement]:
        """Check the constraints of each object on the way from this one to a changed field."""
        for number, field in enumerate(fields, 1):
            is_changed = negated(
                call.equal(
                    variable(f"old{number}"), call.peek(variable(f"owner{number}"), field.data.id)
                )
            )
            checks = []
            for holder in dict.fromkeys([self_of(goal.owner), *field.operands[0].walk()]):
                if isinstance(holder.type, Object) and len(holder.type.types) == 1:
                    checks += self._check(holder.type.types[0], field.data, holder)
            if checks:
                yield s.If(is_changed, checks)

    def _check(self, owner: UserType, field: Attribute, holder: Term) -> Block:
        found = [each for each in self._derivation.constraints_of(owner) if field in each[2]]

        def body() -> Block:
            return [
                s.If(
                    has_key(OBJECT, name),
                    [
                        require(
                            call.is_close(call.peek(OBJECT, name), self._expressions.value(term))
                        )
                    ],
                )
                for name, term, _ in found
            ]

        if not found:
            return []
        function = self._module.function(
            f"check_{owner.name}_{field.id}", field, [OBJECT], None, body
        )
        return [s.Run(function(self._expressions.value(holder)))]

    def _assign(self, field: Term, value: Expr) -> s.Statement:
        attribute: Attribute = field.data

        def body() -> Block:
            number, block = attribute.number, list[s.Statement]()
            stored = (
                call.rounded(_VALUE, number.width // 8) if number and number.kind == "f" else _VALUE
            )
            if number and number.kind != "f" and attribute.type != BOOLEAN:
                block.append(require(is_within(_VALUE, *number.limits)))
            is_same = call.equal(call.peek(OBJECT, attribute.id), stored)
            block.append(require(either(has_key(OBJECT, f"@{attribute.id}"), is_same)))
            return [*block, s.If(call.ok(), [run.put(OBJECT, attribute.id, stored)])]

        words = f"assign_{attribute.owner.name}_{attribute.id}"
        function = self._module.function(words, attribute, [OBJECT, _VALUE], None, body)
        return s.Run(function(self._expressions.value(field.operands[0]), value))

    def _commit(self, attribute: Attribute, owner: Expr, value: Expr) -> s.Statement:
        block: Block = [run.put(owner, attribute.id, value)]
        if attribute.cases:
            place = call.copy(call.peek(owner, f"@{attribute.id}"))
            block.append(self.write_number(attribute.cases[0], place, value))
        return s.If(has_key(owner, f"@{attribute.id}"), block)

    def write_number(self, case: Case, stream: Expr, value: Expr) -> s.Statement:
        number = case.number
        assert number
        if number.kind == "b":
            bits = self._expressions.bit_of(call.is_true(value)) if case.type == BOOLEAN else value
            return run.write_bits(stream, number.width, number.is_little_endian, bits)
        write = run.write_real if number.kind == "f" else run.write_integer
        return write(stream, number.width // 8, number.is_little_endian, value)
