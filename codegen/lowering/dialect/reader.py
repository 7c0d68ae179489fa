"""Lowers a dialect's types to functions that parse them into objects, as Kaitai's parsers do.

An instance is computed when it is first used, and then stored in its object.
"""

from ...analysis.dialect.alignment import aligned_fields
from ...analysis.dialect.keys import RecordKeys
from ...ir import statements as s
from ...ir.expressions import Expr
from ...schema.dialect.model import BOOLEAN, Attribute, Case, Extent, UserType
from ...schema.dialect.types import literal
from .expressions import Expressions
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
    has_key,
    in_level,
    is_less,
    negated,
    require,
    run,
    variable,
)

SOURCE = variable("source")
_PARENT, _NUMBER, _ITEMS, _COUNT = map(variable, ("parent", "number", "items", "count"))
_START, _OFFSET, _SAVED, _SELECTOR = map(variable, ("start", "offset", "saved", "selector"))


class Reader:
    """`traces` adds each field's place in the payload, and `edits` the bytes after the fields."""

    def __init__(self, module: Module, keys: RecordKeys, traces: bool, edits: bool) -> None:
        self._module, self._keys, self._types = module, keys, keys.dialect.types
        self.traces, self.edits = traces, edits
        self.expressions = Expressions(module, self._types, self.instance)
        self.aligned = aligned_fields(keys.dialect)

    def new_root(self, stream: Expr) -> Block:
        """Return statements that create the payload's object in `OBJECT`."""
        created = self._new_object(call.absent(), call.absent(), stream, self._types[-1])
        return [s.Let(OBJECT, created), run.put(OBJECT, "_root", OBJECT)]

    def new_child(self, attribute: Attribute, case: Case, stream: Expr) -> Block:
        """Return statements that create an object in `ITEM`, and set its parameters."""
        assert case.user_type
        value, parent = self.expressions.value, attribute.parent
        given = (
            OBJECT
            if parent is None
            else call.absent()
            if parent == literal(False)
            else value(parent)
        )
        block: Block = [s.Let(ITEM, self._new_object(OBJECT, given, stream, case.user_type))]
        pairs = zip(case.user_type.params, case.arguments, strict=True)
        return block + [run.put(ITEM, param.id, value(argument)) for param, argument in pairs]

    def _new_object(self, creator: Expr, parent: Expr, stream: Expr, user_type: UserType) -> Expr:
        keys = {
            "_type": _NUMBER,
            "_io": STREAM,
            "_parent": _PARENT,
            "_root": call.peek(OBJECT, "_root"),
        }
        body: Block = [s.Let(ITEM, call.new_map())]
        body += [*(run.put(ITEM, key, value) for key, value in keys.items()), s.Return(ITEM)]
        parameters = [OBJECT, _PARENT, STREAM, _NUMBER]
        function = self._module.function("new_object", None, parameters, VALUE, lambda: body)
        return function(creator, parent, stream, constant(self._types.index(user_type)))

    def read(self, owner: UserType, node: Expr, has_own_stream: bool) -> Block:
        """Return statements that read the fields of a new object."""

        def body() -> Block:
            block: Block = [s.Let(STREAM, call.peek(OBJECT, "_io"))]
            for attribute in owner.seq:
                block.append(run.at(self._keys.path_name(attribute)))
                reading = self._guarded(attribute, self._field(attribute))
                # What precedes an error is shown too, so no later field may be stored.
                block += [s.If(call.ok(), reading)] if self._keys.shows_all else reading
            return in_level(block)

        function = self._module.function(f"read_{owner.name}", owner, [OBJECT], None, body)
        block: Block = [s.Run(function(node))]
        if self.edits and has_own_stream:
            rest = call.take_rest(call.copy(call.peek(node, "_io")))
            block.append(run.put(node, "_rest", call.contents(rest)))
        return block

    def instance(self, attribute: Attribute, node: Expr) -> Expr:
        def body() -> Block:
            if attribute.value:
                block: Block = [
                    run.put(OBJECT, attribute.id, self.expressions.value(attribute.value))
                ]
            else:
                block = self._parsed_instance(attribute)
            stored = call.peek(OBJECT, attribute.id)
            # A writer may still change the fields that the instance depends on.
            is_final = both(call.ok(), negated(has_key(OBJECT, "_writing")))
            block = [
                run.get(OBJECT, "_io"),
                *self._guarded(attribute, block),
                s.Let(_SAVED, stored),
                s.If(negated(is_final), [run.put(OBJECT, attribute.id, None)]),
            ]
            return [s.If(call.has(stored), [s.Return(stored)]), *in_level(block, _SAVED)]

        words = f"get_{attribute.owner.name}_{attribute.id}"
        return self._module.function(words, attribute, [OBJECT], VALUE, body)(node)

    def _parsed_instance(self, attribute: Attribute) -> Block:
        opening = s.Let(STREAM, call.peek(OBJECT, "_io"))
        if not attribute.position:
            return [opening, *self._field(attribute)]
        resume = variable("resume")
        return [
            opening,
            s.Let(resume, call.position(STREAM)),
            run.seek(STREAM, self.expressions.value(attribute.position)),
            *self._field(attribute),
            run.seek(STREAM, resume),
        ]

    def _guarded(self, attribute: Attribute, block: Block) -> Block:
        condition = attribute.condition
        return [s.If(self.expressions.condition(condition), block)] if condition else block

    def _field(self, attribute: Attribute) -> Block:
        block: Block = [run.take(STREAM, 0)] if attribute in self.aligned else []
        if attribute.repeat:
            block += self._list(attribute)
        else:
            block += [*self._item(attribute), run.put(OBJECT, attribute.id, ITEM)]
        return self._traced(attribute, block) if self.traces else block

    def _traced(self, attribute: Attribute, block: Block) -> Block:
        starts_anywhere = attribute not in self.aligned and any(
            case.number.kind == "b" if case.number else not case.extent for case in attribute.cases
        )
        start = STREAM if starts_anywhere else call.take(call.copy(STREAM), 0)
        return [
            s.Let(_START, call.new_map()),
            run.put(_START, "start", call.bit_offset(start)),
            *block,
            run.put(_START, "end", call.bit_offset(STREAM)),
            run.put(OBJECT, f"${attribute.id}", _START),
        ]

    def _list(self, attribute: Attribute) -> Block:
        block: Block = [s.Let(_ITEMS, call.new_list()), run.put(OBJECT, attribute.id, _ITEMS)]
        body = [*self._item(attribute), run.append(_ITEMS, ITEM)]
        if attribute.count:
            block.append(s.Let(_COUNT, self.expressions.value(attribute.count)))
            return block + item_loop(is_less(INDEX, _COUNT), body)
        if not attribute.until:
            return block + item_loop(negated(call.is_at_end(STREAM)), body)
        is_last = variable("is_last")
        body.append(s.Let(is_last, call.flag(self.expressions.condition(attribute.until))))
        block.append(s.Let(is_last, constant(False)))
        return block + item_loop(negated(call.is_true(is_last)), body)

    def _item(self, attribute: Attribute) -> Block:
        """Return statements that read one value into `ITEM`."""
        if not attribute.switch:
            return self._case(attribute, attribute.cases[0])
        switch = attribute.switch

        def body() -> Block:
            cases = {each: self._case(attribute, each) for each in attribute.cases}
            return [
                s.Let(STREAM, call.peek(OBJECT, "_io")),
                *self.switch(self.expressions.value(switch), cases),
            ]

        extra = [INDEX] if attribute.repeat else []
        words = f"read_{attribute.owner.name}_{attribute.id}_case"
        function = self._module.function(words, attribute, [OBJECT, *extra], VALUE, body)
        return [s.Let(ITEM, function(OBJECT, *extra))]

    def switch(self, selector: Expr, cases: dict[Case, Block]) -> Block:
        """Return the end of a function that runs the selected case, and returns its `ITEM`."""
        block: Block = [s.Let(_SELECTOR, selector)]
        for case, body in cases.items():
            if case.label is None:
                return [*block, *body, s.Return(ITEM)]
            matches = call.equal(_SELECTOR, self.expressions.value(case.label))
            block.append(s.If(matches, [*body, s.Return(ITEM)]))
        return [*block, s.Return(call.absent())]

    def _case(self, attribute: Attribute, case: Case) -> Block:
        block: Block
        source = self._source(attribute, case.extent) if case.extent else STREAM
        if case.number:
            block = [s.Let(ITEM, _read_number(case))]
        elif case.user_type:
            block = self.new_child(attribute, case, source)
            block += self.read(case.user_type, ITEM, has_own_stream=bool(case.extent))
        else:
            data = call.contents(source)
            block = [s.Let(ITEM, call.decode(data, case.encoding) if case.encoding else data)]
        if case.valid:
            reason = "{} is not allowed by the field's `valid`"
            if attribute.contents is not None:
                reason = f"expected the bytes {attribute.contents[:20].hex()}, but found {{}}"
            block.append(require(self.expressions.condition(case.valid), reason, ITEM))
        return block

    def _source(self, attribute: Attribute, extent: Extent) -> Expr:
        """Return the call that takes a field's bytes from the stream."""
        terminator = -1 if extent.terminator is None else extent.terminator
        if attribute.size:
            taken = call.take(STREAM, self.expressions.value(attribute.size))
        elif extent.takes_rest:
            taken = call.take_rest(STREAM)
        else:
            flags = extent.includes, extent.consumes, extent.needs_terminator
            return call.take_until(STREAM, terminator, *flags)
        padding = -1 if extent.padding is None or extent.padding == terminator else extent.padding
        is_plain = padding == terminator == -1
        return taken if is_plain else call.trim(taken, padding, terminator, extent.includes)


def _read_number(case: Case) -> Expr:
    number = case.number
    assert number
    if number.kind == "b":
        bits = call.read_bits(STREAM, number.width, number.is_little_endian)
        return call.flag(call.equal(bits, 1)) if case.type == BOOLEAN else bits
    if number.kind == "f":
        return call.read_real(STREAM, number.width // 8, number.is_little_endian)
    return call.read_integer(STREAM, number.width // 8, number.is_little_endian, number.kind == "s")


def item_loop(condition: Expr, body: Block, uses_stream: bool = True) -> Block:
    """Return a loop that counts in `INDEX`, and ends at an error or an exceeded limit."""
    if uses_stream:
        is_empty = call.equal(_OFFSET, call.bit_offset(STREAM))
        before = s.Let(_OFFSET, call.bit_offset(STREAM))
        body = [before, *body, s.If(is_empty, [run.count_empty_item()])]
    body = [run.at_item(INDEX), *body, s.Let(INDEX, call.add(INDEX, 1))]
    return [s.Let(INDEX, constant(0)), s.While(both(call.ok(), condition), body), run.at_item(None)]
