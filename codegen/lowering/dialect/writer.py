"""Lowers a dialect's types to functions that write them from a record.

The writer appends the fields in order. Before each field, it derives the free fields that the
field's condition, switch, count and size depend on. It also replaces each given value by the one
that it stored. The caller then reads the payload back and compares the two records, so a value that
the writer could not store always ends in an error.
"""

import math
from collections.abc import Callable
from itertools import count

from ...analysis.dialect.dependencies import looks_ahead, substituted, term_of
from ...analysis.dialect.derivation import Derivation
from ...analysis.dialect.keys import RecordKeys
from ...analysis.dialect.ranges import Ranges
from ...ir import statements as s
from ...ir.expressions import Binary, Expr, Literal, Variable
from ...ir.types import INT
from ...schema.dialect.model import BOOLEAN, FLOAT, Attribute, Case, Extent, Term, UserType
from .inputs import GIVEN, Inputs, out_of_range
from .instances import InstanceWriter
from .reader import SOURCE, Reader, item_loop
from .records import Records
from .runtime import (
    INDEX,
    ITEM,
    OBJECT,
    STREAM,
    VALUE,
    Block,
    Module,
    both,
    call,
    constant,
    either,
    has_key,
    in_level,
    is_at_most,
    is_less,
    is_within,
    negated,
    require,
    run,
    variable,
)
from .solver import Goal, Solver

_VALUE, _BASE, _ITEMS, _COUNT = map(variable, ("value", "base", "items", "count"))
_LENGTH, _SIZE, _IS_SIZED, _WANTED = map(variable, ("length", "size", "is_sized", "wanted"))
_FOUND, _MOST = Variable("found", INT), Variable("best_found", INT)
_MISSING = "this value is missing"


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

    def write(self, owner: UserType, node: Expr, given: Expr, base: Expr, is_sized: Expr) -> Block:
        """Return statements that write the fields of a new object."""

        def body() -> Block:
            calls = self._instances.schedule(owner)
            block = calls.get(None, [])
            for attribute in owner.seq:
                block += [self._field(attribute), *calls.get(attribute, [])]
            if self._reader.edits:
                block.append(self._rest())
            return in_level(block)

        keys = {"_writing": constant(True), "_given": given, "_sized": is_sized}
        keys |= {"_base": base} if self._reader.edits else {}
        function = self._module.function(f"write_{owner.name}", owner, [OBJECT], None, body)
        return [*(run.put(node, key, value) for key, value in keys.items()), s.Run(function(node))]

    def _rest(self) -> s.Statement:
        """Keep the bytes that followed the edited object's fields, if they still fit."""
        rest = call.peek(call.peek(OBJECT, "_base"), "_rest")
        writing = [run.write_bytes(call.peek(OBJECT, "_io"), rest), run.recover()]
        return s.If(both(call.ok(), call.has(rest)), writing)

    def _fix(self, attribute: Attribute, kind: str) -> Block:
        """Store an expression's result, so that no later derivation changes it."""
        name = f"{attribute.id}:{kind}"
        term = self._derivation.constraints(attribute).get(name)
        return [run.put(OBJECT, name, self._expressions.value(term))] if term else []

    def _attempt(self, attribute: Attribute, kind: str, term: Term, target: Expr) -> Block:
        goal = Goal(attribute.owner, term, "at_least" if kind == "size" else "equal")
        return self._solver.attempt(f"{attribute.id}_{kind}", goal, target)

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
            block.append(s.Let(ITEM, self._item(attribute, _VALUE, _BASE)))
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
        counting = self._inputs.count(_FOUND, evidence)
        is_wanted: Expr = Binary(">", _FOUND, Literal(0))
        if self._reader.edits and not evidence:
            is_wanted = has_key(call.peek(OBJECT, "_base"), attribute.id)
        if looks_ahead(condition):
            return [*counting, s.If(negated(is_wanted), [s.Return()])]
        attempt = (
            self._attempt(attribute, "if", condition, call.flag(is_wanted)) if evidence else []
        )
        is_absent = negated(self._expressions.condition(condition))
        block = counting + attempt if attempt else []
        return [*block, *self._fix(attribute, "if"), s.If(is_absent, [s.Return()])]

    def _validity(self, attribute: Attribute) -> Block:
        """Give a free field a valid value. The reader checks all fields afterwards."""
        valid = attribute.cases[0].valid
        if not (valid and self._derivation.can_be_free(attribute)):
            return []
        condition = substituted(valid, "_", term_of(attribute))
        attempt = self._attempt(attribute, "valid", condition, constant(True))
        return [s.If(has_key(OBJECT, f"@{attribute.id}"), attempt + self._fix(attribute, "valid"))]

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
            reason = "its number of items, {}, differs from its count or does not fit in that field"
            when_given += self._attempt(attribute, "count", term, _COUNT)
            when_given.append(
                require(either(call.equal(value(term), _COUNT), is_none), reason, _COUNT)
            )
        if attribute.until:
            when_given.append(require(is_less(0, _COUNT), "this list needs at least one item"))
        given = call.peek_item(_VALUE, INDEX)
        body = [
            s.Let(ITEM, self._item(attribute, given, call.peek_item(_BASE, INDEX))),
            run.append(_ITEMS, ITEM),
            *self._if_stored(attribute, given, lambda shown: run.put_item(_VALUE, INDEX, shown)),
            *self._ending(attribute),
        ]
        return [
            s.Let(_VALUE, call.as_list(_VALUE)),
            s.If(call.has(_VALUE), when_given, when_missing),
            *self._fix(attribute, "count"),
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
        return [*self._attempt(attribute, "until", until, is_last), check]

    def _item(self, attribute: Attribute, given: Expr, base: Expr) -> Expr:
        """Return the call that writes one value, and returns it as a reader stores it."""

        def body() -> Block:
            block: Block = [s.Let(STREAM, call.peek(OBJECT, "_io"))]
            cases = {each: self._case(attribute, each) for each in attribute.cases}
            if not attribute.switch:
                return [*block, *cases[attribute.cases[0]], s.Return(ITEM)]
            block += self._selection(attribute, attribute.switch)
            selector = (
                _WANTED
                if looks_ahead(attribute.switch)
                else self._expressions.value(attribute.switch)
            )
            return block + self._reader.switch(selector, cases)

        extra = [INDEX] if attribute.repeat else []
        words = f"write_{attribute.owner.name}_{attribute.id}_value"
        function = self._module.function(
            words, attribute, [OBJECT, *extra, _VALUE, _BASE], VALUE, body
        )
        return function(OBJECT, *extra, given, base)

    def _selection(self, attribute: Attribute, switch: Term) -> Block:
        """Select the case that has the most of the given keys, or the current one of several."""
        attempt = self._attempt(attribute, "switch", switch, _WANTED)
        if not (attempt or looks_ahead(switch)):
            return self._fix(attribute, "switch")
        value, is_nested = self._expressions.value, self._keys.key_of(attribute)
        labels = {case.label.data for case in attribute.cases if case.label}
        unused = constant(next(number for number in count() if number not in labels))
        block: Block = [s.Let(_WANTED, call.absent()), s.Let(_MOST, Literal(0))]
        shown = attribute.user_types if is_nested else self._keys.merged_types(attribute)
        for case in (each for each in attribute.cases if each.user_type in shown):
            assert case.user_type
            label = value(case.label) if case.label else unused
            keys = self._keys.keys_in(case.user_type).values()
            block += self._inputs.count(
                _FOUND, (k.attributes[0] for k in keys), _VALUE if is_nested else GIVEN
            )
            is_better: Expr = Binary(">", _FOUND, _MOST)
            if attempt:
                is_current = both(Binary("==", _FOUND, _MOST), call.equal(value(switch), label))
                is_better = either(is_better, is_current)
            block.append(s.If(is_better, [s.Let(_WANTED, label), s.Let(_MOST, _FOUND)]))
        return [*block, s.If(call.has(_WANTED), attempt), *self._fix(attribute, "switch")]

    def _case(self, attribute: Attribute, case: Case) -> Block:
        """Return statements that write `_VALUE`, and leave the stored value in `ITEM`."""
        if case.number:
            return self._number(attribute, case)
        stream = SOURCE if case.extent else STREAM
        content = (
            self._object(attribute, case, stream)
            if case.user_type
            else self._bytes(attribute, case)
        )
        return self._enclosed(attribute, case.extent, content) if case.extent else content

    def _when_missing(self, attribute: Attribute, default: Expr) -> Block:
        """Refuse a missing value of a tree, unless it can be derived. Otherwise use a default."""
        block: Block = [s.Let(ITEM, default)]
        if self._reader.edits:
            is_kept = (
                call.has(_BASE) if not self._keys.key_of(attribute) or attribute.number else None
            )
            block += [s.If(is_kept, [s.Let(ITEM, _BASE)])] if is_kept else []
        derivation = self._derivation
        is_derived = derivation.can_be_free(attribute) and (
            attribute in derivation.lengths or attribute in derivation.coded
        )
        if self._keys.is_tree and self._keys.key_of(attribute) and not is_derived:
            instances = derivation.instances_needing(attribute) if attribute.number else []
            is_unknown = both(call.has(GIVEN), Binary("==", _FOUND, Literal(0)))
            block += [
                *self._inputs.count(_FOUND, instances),
                s.If(is_unknown, [run.fail(_MISSING, None)]),
            ]
        return block

    def _number(self, attribute: Attribute, case: Case) -> Block:
        number = case.number
        assert number
        checks: Block = []
        default: object = False if case.type == BOOLEAN else 0
        if case.type == FLOAT:
            default = math.nan if self._keys.key_of(attribute) else 0.0
            checks.append(s.Let(ITEM, call.rounded(ITEM, number.width // 8)))
        elif case.type != BOOLEAN:
            checks += [s.Let(ITEM, call.quotient(ITEM, 1))] * bool(attribute.unit)
            reason = out_of_range(attribute, *number.limits)
            checks.append(require(is_within(ITEM, *number.limits), reason, ITEM))
        missing = self._when_missing(attribute, constant(default))
        if self._derivation.can_be_free(attribute):
            missing.append(run.put(OBJECT, f"@{attribute.id}", call.copy(STREAM)))
        return [
            s.Let(ITEM, self._inputs.converted(attribute, case.type, _VALUE)),
            s.If(negated(call.has(ITEM)), missing, checks),
            self._solver.write_number(case, STREAM, ITEM),
        ]

    def _bytes(self, attribute: Attribute, case: Case) -> Block:
        default = constant("" if case.encoding else b"")
        match case.valid:
            case Term("==", _, (Term("_"), expected)) if "_" not in (t.op for t in expected.walk()):
                default = self._expressions.value(expected)
        return [
            s.Let(ITEM, self._inputs.converted(attribute, case.type, _VALUE)),
            s.If(negated(call.has(ITEM)), self._when_missing(attribute, default)),
            run.write_bytes(SOURCE, call.encode(ITEM, case.encoding) if case.encoding else ITEM),
        ]

    def _object(self, attribute: Attribute, case: Case, stream: Expr) -> Block:
        inner, value, solver = case.user_type, self._expressions.value, self._solver
        assert inner
        block = self._reader.new_child(attribute, case, stream)
        given = GIVEN if inner in self._keys.merged_types(attribute) else call.as_map(_VALUE)
        if self._keys.key_of(attribute):
            is_missing = both(call.has(GIVEN), negated(call.has(_VALUE)))
            block.append(s.If(is_missing, [s.Let(_VALUE, call.new_map())]))
        afterwards: Block = []
        for param, argument in zip(inner.params, case.arguments, strict=True):
            if self._derivation.can_be_free(param) and (
                fields := self._derivation.unknowns(argument)
            ):
                is_free = solver.has_free_field(fields)
                block.append(s.If(is_free, [run.put(ITEM, f"@{param.id}", True)]))
                derived = call.peek(ITEM, param.id)
                attempt = self._attempt(attribute, f"argument_{param.id}", argument, derived)
                afterwards.append(s.If(negated(call.equal(value(argument), derived)), attempt))
        is_sized = _IS_SIZED if case.extent else call.peek(OBJECT, "_sized")
        if case.extent and (case.extent.terminator, case.extent.padding) != (None, None):
            is_sized = constant(False)
        return block + self.write(inner, ITEM, given, _BASE, is_sized) + afterwards

    def _enclosed(self, attribute: Attribute, extent: Extent, content: Block) -> Block:
        """Write content into the stream `SOURCE`, and add its terminator and its padding."""
        size = None if looks_ahead(attribute.size) else attribute.size
        is_sized = call.peek(OBJECT, "_sized") if extent.takes_rest else constant(size is not None)
        if size and (fields := self._derivation.unknowns(size)):
            is_sized = call.flag(negated(self._solver.has_free_field(fields)))
        block: Block = [
            s.Let(_IS_SIZED, is_sized),
            s.Let(SOURCE, call.take_rest(call.copy(STREAM))),
        ]
        if size:
            exact = call.take(call.copy(STREAM), self._expressions.value(size))
            block.append(s.If(call.is_true(_IS_SIZED), [s.Let(SOURCE, exact)]))
        block += [*content, *_termination(extent), s.Let(_LENGTH, call.position(SOURCE))]
        if size:
            block += [
                *self._attempt(attribute, "size", size, _LENGTH),
                *self._fix(attribute, "size"),
            ]
            reason = "its length of {} bytes does not fit its size field"
            block.append(s.Let(_SIZE, self._expressions.value(size)))
            block.append(require(is_at_most(_LENGTH, _SIZE), reason, _LENGTH))
        else:
            block.append(s.Let(_SIZE, _LENGTH))
            if extent.takes_rest:
                block.append(s.If(call.is_true(_IS_SIZED), [s.Let(_SIZE, call.size(SOURCE))]))
        padding = extent.padding if extent.padding is not None else extent.terminator or 0
        region = s.Let(SOURCE, call.take(STREAM, _SIZE))
        return [*block, region, run.seek(SOURCE, _LENGTH), run.fill(SOURCE, padding)]


def _termination(extent: Extent) -> Block:
    """Write the terminator. In a field with a size, content that fills it needs none."""
    if extent.terminator is None:
        return []
    is_bounded = extent.has_size or extent.takes_rest
    if extent.includes:
        # The content has the terminator, which belongs to the next field unless it is consumed.
        is_shared = not (is_bounded or extent.consumes)
        return [run.seek(SOURCE, call.subtract(call.position(SOURCE), 1))] * is_shared
    stream = SOURCE if extent.consumes or is_bounded else call.copy(SOURCE)
    writing = run.write_bytes(stream, bytes([extent.terminator]))
    return [s.If(is_less(call.position(SOURCE), call.size(SOURCE)), [writing])]
