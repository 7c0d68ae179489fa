"""Lowers the writing of instances: a given instance determines the free fields behind it."""

import math
from collections.abc import Callable

from ...analysis.angles import wrap_of
from ...analysis.dialect.dependencies import conjuncts, sources_of, term_of
from ...analysis.dialect.derivation import Derivation
from ...analysis.dialect.keys import RecordKeys
from ...analysis.dialect.ranges import Ranges
from ...analysis.variants import Scale
from ...ir import statements as s
from ...ir.expressions import Literal
from ...schema.dialect.model import MIXED, Array, Attribute, Object, Term, UserType
from ...schema.dialect.types import NUMBERS
from .inputs import GIVEN, Inputs, out_of_range
from .records import Records
from .runtime import (
    OBJECT,
    Block,
    Module,
    both,
    call,
    constant,
    is_at_most,
    is_less,
    is_within,
    negated,
    run,
    variable,
)
from .solver import Goal, Solver

_VALUE = variable("value")


class InstanceWriter:
    def __init__(
        self,
        module: Module,
        keys: RecordKeys,
        derivation: Derivation,
        ranges: Ranges,
        records: Records,
        solver: Solver,
    ) -> None:
        self._module, self._keys, self._derivation = module, keys, derivation
        self._ranges, self._records, self._solver = ranges, records, solver
        self._inputs = Inputs(module, keys, derivation)

    def schedule(self, owner: UserType) -> dict[Attribute | None, Block]:
        """Return the calls to make after each field. Those under None come before all fields.

        An instance is handled as soon as its fields are written, since later fields may depend on
        it. An instance of several fields comes last, so that it changes only what is still free.
        """
        steps: list[tuple[Attribute | None, int, s.Statement]] = []
        seq = owner.seq
        for instance in filter(self._is_scalar_key, owner.instances):
            sources = set(sources_of(term_of(instance)))
            after = next((each for each in reversed(seq) if each in sources), None)
            rank = 2 if self._has_several_fields(instance) else 0
            steps.append((after, rank, self._call("write", instance, self._given)))
            if self._derivation.is_inverted(instance) and self._derivation.unknowns(
                instance.condition
            ):
                steps.append((after, 1, self._call("omit", instance, self._missing)))
        calls: dict[Attribute | None, Block] = {}
        for after, _, statement in sorted(steps, key=lambda step: step[1]):
            calls.setdefault(after, []).append(statement)
        return calls

    def _is_scalar_key(self, instance: Attribute) -> bool:
        is_scalar = instance.type != MIXED and not isinstance(instance.type, Array | Object)
        return is_scalar and bool(self._keys.key_of(instance))

    def _has_several_fields(self, instance: Attribute) -> bool:
        return len(self._derivation.unknowns(instance.value)) > 1

    def _call(
        self, verb: str, instance: Attribute, body: Callable[[Attribute], Block]
    ) -> s.Statement:
        words = f"{verb}_{instance.owner.name}_{instance.id}"
        function = self._module.function(words, instance, [OBJECT], None, lambda: body(instance))
        return s.Run(function(OBJECT))

    def _given(self, instance: Attribute) -> Block:
        """Convert the given value, and replace it by the nearest one that the fields can hold."""
        key, inputs = self._keys.key_of(instance), self._inputs
        return [
            run.at(key),
            s.Let(_VALUE, inputs.converted(instance, instance.type, inputs.lookup(instance))),
            s.If(negated(both(call.ok(), call.has(_VALUE))), [s.Return()]),
            *self._derive(instance),
            run.put(GIVEN, key, self._records.shown(instance, _VALUE, Literal(True))),
        ]

    def _derive(self, instance: Attribute) -> Block:
        if not (instance.value and self._derivation.is_inverted(instance)):
            return []
        others = (each for each in instance.owner.instances if self._is_scalar_key(each))
        absent = tuple(
            each
            for each in (others if self._has_several_fields(instance) else ())
            if each.value and each.condition not in (None, instance.condition)
        )
        goal = Goal(instance.owner, instance.value, "nearest", instance.condition, absent)
        if not (fields := self._solver.fields_of(goal)):
            return []
        achieved = self._solver.value_of(term_of(instance))
        reached = [s.Let(_VALUE, achieved), run.put(OBJECT, f"{instance.id}:value", _VALUE)]
        missed: Block = []
        if instance.type in NUMBERS:
            low, high = self._ranges.of_attribute(instance)
            refusal = run.fail(out_of_range(instance, low, high), _VALUE)
            missed = [s.If(negated(is_within(_VALUE, low, high)), [refusal])]
        block = self._wrapping(instance)
        block.append(s.If(self._solver.solve(instance.id, goal, _VALUE), reached, missed))
        if self._keys.is_tree or self._has_several_fields(instance):
            # If all fields are given, the value is not rounded but must agree with them.
            return [s.If(self._solver.has_free_field(fields), block)]
        return block

    def _wrapping(self, instance: Attribute) -> Block:
        """Write an angle that has no code of its own, such as 359.9°, as its neighbour."""
        fields = self._derivation.unknowns(instance.value)
        if instance.type not in NUMBERS or len(fields) != 1:
            return []
        low, high = self._ranges.of_attribute(instance)
        first, last = self._ranges.of(fields[0], conjuncts(instance.condition))
        if not (math.isfinite(high - low) and 0 < last - first < 2**32):
            return []
        scale = Scale(low, (high - low) / (last - first), range(int(last - first) + 1))
        if not (wrap := wrap_of(instance.key or instance.id, instance.unit, [scale])):
            return []
        is_between = both(is_at_most(wrap.start, _VALUE), is_less(_VALUE, wrap.stop))
        return [s.If(is_between, [s.Let(_VALUE, constant(wrap.value))])]

    def _missing(self, instance: Attribute) -> Block:
        """Write the "no value" code of an instance that is not given, where that is possible."""
        assert instance.condition
        goal = Goal(instance.owner, instance.condition)
        is_absent = self._solver.solve(f"missing_{instance.id}", goal, constant(False))
        is_missing = both(call.has(GIVEN), negated(call.has(self._inputs.lookup(instance))))
        if reason := self._impossible_code(instance.condition):
            return [run.at(self._keys.key_of(instance)), s.If(is_missing, [run.fail(reason, None)])]
        return [s.If(both(is_missing, is_absent), [run.put(OBJECT, f"{instance.id}:absent", True)])]

    def _impossible_code(self, condition: Term) -> str | None:
        """Return the reason if a "no value" code is outside its field, as 0x8000 is for an `s2`."""
        match condition:
            case Term(
                "!=", _, (Term("attribute", data=field), Term("literal", "integer", _, code))
            ):
                if field.number and field.number.kind != "f":
                    low, high = field.number.limits
                    if not low <= code <= high:
                        return (
                            f"this value is missing, but its code {code} for that is outside the "
                            f"range of {field.id}, {low} to {high}; correct the dialect's `if`"
                        )
        return None
