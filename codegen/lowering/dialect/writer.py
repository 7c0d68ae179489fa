"""Lowers a dialect's types to functions that write them from a record.

The writer appends the fields in order. Before each field, it derives the free fields that the
field's condition, switch, count and size depend on. It also replaces each given value by the one
that it stored. The caller then reads the payload back and compares the two records, so a value that
the writer could not store always ends in an error.
"""

from collections.abc import Callable

from ...analysis.dialect.dependencies import (
    looks_ahead,
    replaced,
    self_of,
    sources_of,
    substituted,
    term_of,
)
from ...analysis.dialect.derivation import Derivation
from ...analysis.dialect.keys import RecordKeys
from ...analysis.dialect.ranges import Ranges
from ...ir import statements as s
from ...ir.expressions import Binary, Expr, Literal, Variable
from ...ir.types import INT
from ...schema.dialect import model
from ...schema.dialect.model import Attribute, Term, UserType
from ...schema.dialect.types import constant_of
from .inputs import GIVEN, Inputs
from .instances import InstanceWriter
from .reader import Reader, item_loop
from .records import Records
from .runtime import (
    INDEX,
    ITEM,
    OBJECT,
    STREAM,
    Block,
    Module,
    both,
    call,
    constant,
    either,
    has_key,
    in_level,
    is_less,
    is_within,
    negated,
    require,
    run,
    variable,
)
from .solver import Solver
from .value_writer import ValueWriter

_VALUE, _BASE, _ITEMS, _COUNT = map(variable, ("value", "base", "items", "count"))
_FOUND, _OTHERS = Variable("found", INT), Variable("others_found", INT)


class Writer:
    def __init__(
        self,
        module: Module,
        keys: RecordKeys,
        derivation: Derivation,
        ranges: Ranges,
        reader: Reader,
        records: Records,
    ) -> None:
        self._module, self._keys, self._derivation = module, keys, derivation
        self._reader, self._records, self._expressions = reader, records, reader.expressions
        self._inputs = Inputs(module, keys, derivation)
        self._solver = Solver(module, reader.expressions, derivation, ranges)
        self._instances = InstanceWriter(module, keys, derivation, ranges, records, self._solver)
        self._values = ValueWriter(module, keys, derivation, reader, self._solver, self.write)

    def write(self, owner: UserType, node: Expr, given: Expr, base: Expr, is_sized: Expr) -> Block:
        """Return statements that write the fields of a new object."""

        def body() -> Block:
            calls = self._instances.schedule(owner)
            block = [*self._early_values(owner), *calls.get(None, [])]
            for attribute in owner.seq:
                block += [self._field(attribute), *calls.get(attribute, [])]
            if self._reader.edits:
                block.append(self._rest())
            return in_level(block + self._lengths(owner))

        keys = {"_writing": constant(True), "_given": given, "_sized": is_sized}
        keys |= {"_base": base} if self._reader.edits else {}
        function = self._module.function(f"write_{owner.name}", owner, [OBJECT], None, body)
        return [*(run.put(node, key, value) for key, value in keys.items()), s.Run(function(node))]

    def _early_values(self, owner: UserType) -> Block:
        """Store the given numbers that inner objects use, since those may be written first."""
        return [
            statement
            for field in self._derivation.fields_used_inside(owner)
            for statement in (
                run.at(self._keys.key_of(field)),
                run.put(
                    OBJECT,
                    field.id,
                    self._inputs.converted(field, field.type, self._inputs.lookup(field)),
                ),
            )
        ]

    def _lengths(self, owner: UserType) -> Block:
        """Derive each field whose `valid` compares it with `_io.size`, now that this is known."""
        stream = Term("_io", model.STREAM, (self_of(owner),))
        size, position = (Term(op, model.INTEGER, (stream,)) for op in ("size", "pos"))
        block: Block = []
        for field in filter(self._derivation.can_be_free, owner.seq):
            if looks_ahead(valid := field.cases[0].valid) and valid:
                condition = replaced(substituted(valid, "_", term_of(field)), size, position)
                block += self._solver.attempt(field, "length", condition, constant(True))
        return block

    def _rest(self) -> s.Statement:
        """Keep the bytes that followed the edited object's fields, if they still fit."""
        rest = call.peek(call.peek(OBJECT, "_base"), "_rest")
        writing = [run.write_bytes(call.peek(OBJECT, "_io"), rest), run.recover()]
        return s.If(both(call.ok(), call.has(rest)), writing)

    def _field(self, attribute: Attribute) -> s.Statement:
        def body() -> Block:
            key = self._keys.key_of(attribute)
            base = call.peek(call.peek(OBJECT, "_base"), attribute.id)
            block: Block = [
                s.If(negated(call.ok()), [s.Return()]),
                run.at(self._keys.path_name(attribute)),
                *self._presence(attribute),
                s.Let(STREAM, call.peek(OBJECT, "_io")),
                s.Let(_VALUE, self._inputs.lookup(attribute) if key else call.absent()),
                s.Let(_BASE, base if self._reader.edits else call.absent()),
                *[run.take(STREAM, 0)] * (attribute in self._reader.aligned),
            ]
            if attribute.repeat:
                return block + self._list(attribute)
            block.append(s.Let(ITEM, self._values.write(attribute, _VALUE, _BASE)))
            block += [run.put(OBJECT, attribute.id, ITEM), *self._validity(attribute)]
            if key:
                block += self._if_stored(
                    attribute, _VALUE, lambda shown: run.put(GIVEN, key, shown)
                )
            return block

        words = f"write_{attribute.owner.name}_{attribute.id}"
        return s.Run(self._module.function(words, attribute, [OBJECT], None, body)(OBJECT))

    def _if_stored(
        self, attribute: Attribute, given: Expr, replace: Callable[[Expr], s.Statement]
    ) -> Block:
        """Replace a given value by the stored one. An object's writer has done so already."""
        if all(case.user_type for case in attribute.cases):
            return []
        is_stored = both(both(call.has(given), call.has(ITEM)), negated(call.is_map(ITEM)))
        return [
            s.If(is_stored, [replace(self._records.shown_item(attribute, ITEM, Literal(True)))])
        ]

    def _presence(self, attribute: Attribute) -> Block:
        """Return from the field's function if the field is absent."""
        if not (condition := attribute.condition):
            return []
        evidence = list(self._derivation.evidence(attribute))
        block = self._inputs.count(_FOUND, evidence)
        is_wanted: Expr = Binary(">", _FOUND, Literal(0))
        if looks_ahead(condition):
            if self._reader.edits and not evidence:
                is_wanted = has_key(call.peek(OBJECT, "_base"), attribute.id)
            return [*block, s.If(negated(is_wanted), [s.Return()])]
        attempt = self._solver.attempt(attribute, "if", condition, call.flag(is_wanted))
        if not (evidence and attempt):
            block = []
        elif self._derivation.is_omitted_without_key(attribute):
            block += attempt
        else:
            # The field gives way only to an alternative whose keys are given.
            others = self._inputs.count(_OTHERS, self._derivation.alternative_keys(attribute))
            is_contested = either(is_wanted, Binary(">", _OTHERS, Literal(0)))
            block += [*others, s.If(is_contested, self._unless_too_narrow(attribute) + attempt)]
        is_absent = negated(self._expressions.condition(condition))
        return [*block, *self._solver.fix(attribute, "if"), s.If(is_absent, [s.Return()])]

    def _unless_too_narrow(self, attribute: Attribute) -> Block:
        """Of several integer fields with one key, prefer the first that can hold the value."""
        number, key = attribute.number, self._keys.key_of(attribute)
        if not (number and key and attribute.type == model.INTEGER):
            return []
        if self._keys.keys_in(attribute.owner)[key].attributes[-1] is attribute:
            return []
        given = self._inputs.converted(attribute, attribute.type, self._inputs.lookup(attribute))
        is_outside = both(call.has(given), negated(is_within(given, *number.limits)))
        return [s.If(is_outside, [s.Let(_FOUND, Literal(0))])]

    def _validity(self, attribute: Attribute) -> Block:
        """Give a free field a valid value. The reader checks all fields afterwards."""
        valid = attribute.cases[0].valid
        if not (valid and self._derivation.can_be_free(attribute)):
            return []
        condition = substituted(valid, "_", term_of(attribute))
        attempt = self._solver.attempt(attribute, "valid", condition, constant(True))
        return [
            s.If(
                has_key(OBJECT, f"@{attribute.id}"), attempt + self._solver.fix(attribute, "valid")
            )
        ]

    def _list(self, attribute: Attribute) -> Block:
        value, term = self._expressions.value, attribute.count
        is_counted = term is not None and not looks_ahead(term)
        default = value(term) if term and is_counted else constant(int(bool(attribute.until)))
        when_missing: Block = [s.Let(_COUNT, default)]
        if self._reader.edits and not is_counted:
            when_missing.append(s.If(call.has(_BASE), [s.Let(_COUNT, call.length(_BASE))]))
        when_given: Block = [s.Let(_COUNT, call.length(_VALUE))]
        if term and is_counted:
            is_none = both(call.equal(_COUNT, 0), is_less(value(term), 0))
            fields = [each.id for each in sources_of(term) if each.section == "seq" and each.number]
            reason = f"its length is {{}}, but the dialect requires {constant_of(term)}"
            if constant_of(term) is None:
                names = " and ".join(fields[:3]) or "its count"
                reason = f"its length is {{}}, but {names} has another value or cannot hold it"
            when_given += self._solver.attempt(attribute, "count", term, _COUNT)
            when_given.append(
                require(either(call.equal(value(term), _COUNT), is_none), reason, _COUNT)
            )
        if attribute.until:
            when_given.append(require(is_less(0, _COUNT), "this list needs at least one item"))
        given = call.peek_item(_VALUE, INDEX)
        body = [
            s.Let(ITEM, self._values.write(attribute, given, call.peek_item(_BASE, INDEX))),
            run.append(_ITEMS, ITEM),
            *self._if_stored(attribute, given, lambda shown: run.put_item(_VALUE, INDEX, shown)),
            *self._ending(attribute),
        ]
        return [
            s.Let(_VALUE, call.as_list(_VALUE)),
            s.If(call.has(_VALUE), when_given, when_missing),
            *self._solver.fix(attribute, "count"),
            s.Let(_ITEMS, call.new_list()),
            run.put(OBJECT, attribute.id, _ITEMS),
            *item_loop(is_less(INDEX, _COUNT), body),
        ]

    def _ending(self, attribute: Attribute) -> Block:
        until = attribute.until
        if not until or looks_ahead(until):
            return []
        is_last = call.flag(call.equal(call.add(INDEX, 1), _COUNT))
        reason = "the list's `repeat-until` must be true for its last item, and for no other"
        check = require(call.equal(self._expressions.value(until), is_last), reason)
        return [*self._solver.attempt(attribute, "until", until, is_last), check]
