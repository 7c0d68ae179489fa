"""Lowers the writing of one value of a field: a number, bytes, a string, an object or a switch."""

import math
from collections.abc import Callable
from itertools import count

from ...analysis.dialect.dependencies import looks_ahead, term_of
from ...analysis.dialect.derivation import Derivation
from ...analysis.dialect.keys import RecordKeys
from ...ir import statements as s
from ...ir.expressions import Binary, Expr, Literal, Variable
from ...ir.types import INT
from ...schema.dialect.model import BOOLEAN, FLOAT, Attribute, Case, Extent, Term, UserType
from .inputs import GIVEN, Inputs, out_of_range
from .reader import SOURCE, Reader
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
    is_at_most,
    is_less,
    is_within,
    negated,
    require,
    run,
    variable,
)
from .solver import Solver

_VALUE, _BASE = variable("value"), variable("base")
_LENGTH, _SIZE, _IS_SIZED, _WANTED = map(variable, ("length", "size", "is_sized", "wanted"))
_FOUND, _MOST = Variable("found", INT), Variable("best_found", INT)
_MISSING = "this value is missing"


class ValueWriter:
    """`write_object` returns the statements that write the fields of a nested object."""

    def __init__(
        self,
        module: Module,
        keys: RecordKeys,
        derivation: Derivation,
        reader: Reader,
        solver: Solver,
        write_object: Callable[[UserType, Expr, Expr, Expr, Expr], Block],
    ) -> None:
        self._module, self._keys, self._derivation = module, keys, derivation
        self._reader, self._expressions, self._solver = reader, reader.expressions, solver
        self._inputs, self._write_object = Inputs(module, keys, derivation), write_object

    def write(self, attribute: Attribute, given: Expr, base: Expr) -> Expr:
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
        """Select the case that has the most of the given keys."""
        attempt = self._solver.attempt(attribute, "switch", switch, _WANTED)
        fixing = self._solver.fix(attribute, "switch")
        if not (attempt or looks_ahead(switch)):
            return fixing
        choice = self._best_label(attribute, _VALUE, switch if attempt else None)
        return [*choice, s.If(call.has(_WANTED), attempt), *fixing]

    def _best_label(self, attribute: Attribute, given: Expr, current: Term | None) -> Block:
        """Store the best case's label in `_WANTED`. Among equal cases, prefer the current one."""
        value, is_nested = self._expressions.value, self._keys.key_of(attribute)
        labels = {case.label.data for case in attribute.cases if case.label}
        unused = constant(next(number for number in count() if number not in labels))
        block: Block = [s.Let(_WANTED, call.absent()), s.Let(_MOST, Literal(0))]
        shown = attribute.user_types if is_nested else self._keys.merged_types(attribute)
        for case in (each for each in attribute.cases if each.user_type in shown):
            assert case.user_type
            label = value(case.label) if case.label else unused
            keys = (key.attributes[0] for key in self._keys.keys_in(case.user_type).values())
            block += self._inputs.count(_FOUND, keys, given if is_nested else GIVEN)
            is_better: Expr = Binary(">", _FOUND, _MOST)
            if current:
                is_current = both(Binary("==", _FOUND, _MOST), call.equal(value(current), label))
                is_better = either(is_better, is_current)
            block.append(s.If(is_better, [s.Let(_WANTED, label), s.Let(_MOST, _FOUND)]))
        return block

    def _tag(self, field: Attribute) -> Block:
        """Give a hidden string or byte array the label of the case that it selects."""
        switches = (each for each in field.owner.seq if each.switch == term_of(field))
        user = next(switches, None)
        if not user or user.repeat or self._keys.key_of(field):
            return []
        given = self._inputs.lookup(user) if self._keys.key_of(user) else GIVEN
        # The default case has a number as its label, which does not suit this field.
        labels = (self._expressions.value(case.label) for case in user.cases if case.label)
        choices = [s.If(call.equal(_WANTED, each), [s.Let(ITEM, _WANTED)]) for each in labels]
        return [*self._best_label(user, given, None), *choices]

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
        block: Block = [s.Let(ITEM, self._inputs.converted(attribute, case.type, _VALUE))]
        block += self._tag(attribute)
        for alias, encoding in self._derivation.aliases_of(attribute):
            given = self._inputs.converted(alias, alias.type, self._inputs.lookup(alias))
            taking = [
                run.at(self._keys.key_of(alias)),
                s.Let(ITEM, call.encode(given, encoding) if encoding else given),
            ]
            block.append(s.If(call.has(self._inputs.lookup(alias)), taking))
        return [
            *block,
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
                attempt = self._solver.attempt(attribute, f"argument_{param.id}", argument, derived)
                afterwards.append(s.If(negated(call.equal(value(argument), derived)), attempt))
        if fixing := [
            line
            for n in range(len(case.arguments))
            for line in solver.fix(attribute, f"argument{n}")
        ]:
            # An object without any given key does not hold its arguments in place.
            keys = (key.attributes[0] for key in self._keys.keys_in(inner).values())
            afterwards += self._inputs.count(_FOUND, keys, call.peek(ITEM, "_given"))
            afterwards.append(s.If(Binary(">", _FOUND, Literal(0)), fixing))
        is_sized = _IS_SIZED if case.extent else call.peek(OBJECT, "_sized")
        if case.extent and (case.extent.terminator, case.extent.padding) != (None, None):
            is_sized = constant(False)
        return block + self._write_object(inner, ITEM, given, _BASE, is_sized) + afterwards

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
                *self._solver.attempt(attribute, "size", size, _LENGTH),
                *self._solver.fix(attribute, "size"),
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
