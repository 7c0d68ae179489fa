"""Lowers the conversion of a parsed object into a record.

An instance that cannot be computed is left out, because Kaitai too would have parsed the payload.
"""

from ...analysis.dialect.dependencies import term_of
from ...analysis.dialect.keys import RecordKeys, hex_digits, main_field
from ...analysis.dialect.ranges import Ranges
from ...ir import statements as s
from ...ir.expressions import Expr, Variable
from ...ir.types import BOOL
from ...schema.dialect.model import INTEGER, Array, Attribute, Enum, UserType
from .reader import Reader, item_loop
from .runtime import (
    INDEX,
    ITEM,
    OBJECT,
    VALUE,
    Block,
    Module,
    call,
    constant,
    in_level,
    is_less,
    is_within,
    negated,
    require,
    run,
    variable,
)

NAMED = Variable("named", BOOL)
"""Whether enums and hex digits are text in the record. A typed struct needs their numbers."""
INTEGERS = -(2**63), 2**64 - 1
"""The integers that a record can hold."""

_RECORD, _RESULT, _ITEMS, _VALUE = map(variable, ("record", "result", "items", "value"))


class Records:
    def __init__(self, module: Module, keys: RecordKeys, reader: Reader, ranges: Ranges) -> None:
        self._module, self._keys, self._reader, self._ranges = module, keys, reader, ranges

    def record_of(self, owner: UserType, node: Expr, named: Expr) -> Expr:
        def body() -> Block:
            block: Block = [s.Let(_RECORD, call.new_map()), self._add_keys(owner, OBJECT)]
            keys = self._keys.keys_in(owner)
            order = list(keys)
            has_instances = any(a.value for key in keys.values() for a in key.attributes)
            if not (has_instances and self._keys.is_marked(owner)):
                return [*block, s.Return(_RECORD)]
            order += [f"${key}" for key in order if self._reader.traces]
            block.append(s.Let(_RESULT, call.new_map()))
            block += [run.put(_RESULT, key, call.peek(_RECORD, key)) for key in order]
            return [*block, s.Return(_RESULT)]

        words = f"record_of_{owner.name}"
        return self._module.function(words, owner, [OBJECT, NAMED], VALUE, body)(node, named)

    def _add_keys(self, owner: UserType, node: Expr) -> s.Statement:
        def body() -> Block:
            return in_level(
                [line for each in owner.attributes.values() for line in self._add(each)]
            )

        parameters = [OBJECT, _RECORD, NAMED]
        function = self._module.function(f"add_keys_of_{owner.name}", owner, parameters, None, body)
        return s.Run(function(node, _RECORD, NAMED))

    def _add(self, attribute: Attribute) -> Block:
        key, merged = self._keys.key_of(attribute), self._keys.merged_types(attribute)
        if not (key or merged):
            return []
        block: Block = [run.at(key or "")]
        if attribute.section != "instances":
            block.append(s.Let(_VALUE, call.peek(OBJECT, attribute.id)))
        else:
            block.append(s.Let(_VALUE, self._reader.expressions.value(term_of(attribute))))
            block += self._size_check(attribute)
            block.append(s.If(call.skip(), [s.Let(_VALUE, call.absent())]))
        if not key:
            is_type = self._reader.expressions.is_type
            return block + [s.If(is_type(_VALUE, t), [self._add_keys(t, _VALUE)]) for t in merged]
        storing = [run.put(_RECORD, key, self.shown(attribute, _VALUE, NAMED))]
        if self._reader.traces:
            storing += self._trace(attribute, key)
        return [*block, s.If(call.has(_VALUE), storing)]

    def _size_check(self, instance: Attribute) -> Block:
        if instance.type != INTEGER and not isinstance(instance.type, Enum):
            return []
        low, high = self._ranges.of_attribute(instance)
        # The range of an integer that is parsed from a text or a float is only an assumption.
        if INTEGERS[0] < low and high <= INTEGERS[1]:
            return []
        check = require(is_within(_VALUE, *INTEGERS), "{} needs more than 64 bits", _VALUE)
        return [s.If(call.has(_VALUE), [check])]

    def _trace(self, attribute: Attribute, key: str) -> Block:
        """Store `$KEY`: a map with the `start` and `end` of the key's field, and its `unit`."""
        field = main_field(attribute, attribute.owner.seq) if attribute.value else attribute
        place = call.peek(OBJECT, f"${field.id}") if field else call.absent()
        return [
            s.Let(_RESULT, call.new_map()),
            *(run.put(_RESULT, end, call.peek(place, end)) for end in ("start", "end")),
            *[run.put(_RESULT, "unit", attribute.unit)] * bool(attribute.unit),
            *[run.put(_RESULT, "is_computed", True)] * bool(attribute.value),
            run.put(_RECORD, f"${key}", _RESULT),
        ]

    def shown(self, attribute: Attribute, value: Expr, named: Expr) -> Expr:
        """Convert an attribute's value, which must be present, to its form in a record."""
        if not isinstance(attribute.type, Array):
            return self.shown_item(attribute, value, named)

        def body() -> Block:
            adding = run.append(_ITEMS, self.shown_item(attribute, call.item(_VALUE, INDEX), NAMED))
            loop = item_loop(is_less(INDEX, call.length(_VALUE)), [adding], uses_stream=False)
            return [s.Let(_ITEMS, call.new_list()), *loop, s.Return(_ITEMS)]

        words = f"list_of_{attribute.owner.name}_{attribute.id}"
        return self._module.function(words, attribute, [_VALUE, NAMED], VALUE, body)(value, named)

    def shown_item(self, attribute: Attribute, item: Expr, named: Expr) -> Expr:
        types, objects = self._keys.alternatives(attribute), self._keys.object_types(attribute)
        if len(types) == len(objects) == 1:
            return self.record_of(objects[0], item, named)
        enum = types[0] if len(types) == 1 and isinstance(types[0], Enum) else None
        digits = hex_digits(attribute)
        if not (objects or enum or digits):
            return item

        def body() -> Block:
            is_type = self._reader.expressions.is_type
            if objects:
                cases = [(is_type(ITEM, t), self.record_of(t, ITEM, NAMED)) for t in objects]
                cases.append((call.is_map(ITEM), call.absent()))
            elif enum:
                cases = [(negated(NAMED), ITEM)]
                cases += [(call.equal(ITEM, n), constant(name)) for n, name in enum.labels.items()]
            else:
                cases = [(NAMED, call.hexadecimal(ITEM, digits))]
            return [*(s.If(test, [s.Return(result)]) for test, result in cases), s.Return(ITEM)]

        words = f"show_{attribute.owner.name}_{attribute.id}"
        words, subject = (f"name_of_{enum.name}", enum) if enum else (words, attribute)
        return self._module.function(words, subject, [ITEM, NAMED], VALUE, body)(item, named)
