"""Lowers the writers that take a whole record by key, as a kit's `encode` command does.

They read from the kit's hand-written `Values`, which keeps the given keys in order. It has these
methods, each of which takes a key constant: `has`, `value` (a double; NaN for a bad value), `text`,
`give` (sets a value) and `precedes`. `refuses_others(owner, out)` refuses a given key that the
payload does not have, and returns whether it did.
"""

from dataclasses import replace

from ..analysis.inputs import inputs_of
from ..analysis.protocol import Protocol
from ..analysis.variants import Scale
from ..ir import statements as s
from ..ir.expressions import (
    Binary,
    Call,
    Cast,
    Constant,
    Expr,
    Get,
    Has,
    Invoke,
    Literal,
    Ternary,
    Unary,
    Variable,
    chain,
)
from ..ir.passes import transform
from ..ir.types import BOOL, FLOAT, INT, LONG, TEXT, Buffer, Handle
from .fixed_writer import fixed_writer
from .ranges import OUT_OF_RANGE, code_of
from .structs import Structs

KEY = Handle("Key")
"""The type of a key constant, whose value is the key's index in `inputs_of`."""

_VALUES = Variable("values", Handle("Values"))
_PACKET_TYPE = Variable("packet_type", INT)


class KeyedWriters:
    def __init__(self, protocol: Protocol, types: Structs) -> None:
        self._protocol, self.inputs = protocol, inputs_of(protocol)
        self.keys = {
            each.name: Constant(f"key_{each.name}", KEY, index)
            for index, each in enumerate(self.inputs)
        }
        self._out = Variable("out", Buffer(protocol.longest_layout))
        self.functions = [
            self._by_key(fixed_writer(f"write_{each.name}_values", each.layout, struct, False))
            for each in protocol.base_payloads
            if (struct := types.of_payload(each, is_typed=False))
        ]
        record = s.Function("write_record", (_VALUES, self._out), self._record(), INT, LONG)
        self.functions.append(record)

    def _has(self, key: str) -> Expr:
        return Invoke(_VALUES, "has", (self.keys[key],), BOOL)

    def _value(self, key: str) -> Expr:
        return Invoke(_VALUES, "value", (self.keys[key],), FLOAT)

    def _give(self, key: str, value: Expr) -> s.Statement:
        return s.Run(Invoke(_VALUES, "give", (self.keys[key], value)))

    def _refuse_if(self, condition: Expr, key: str, reason: Expr = OUT_OF_RANGE) -> s.Statement:
        return s.If(condition, [s.Refuse(self._out, key, reason)])

    def _by_key(self, writer: s.Function) -> s.Function:
        def statement_rule(statement: s.Statement) -> s.Block | None:
            if not isinstance(statement, s.IfGiven):
                return None
            load = s.Let(statement.target, self._value(statement.member.name))
            return [s.If(self._has(statement.member.name), [load, *statement.then])]

        def expression_rule(node: Expr) -> Expr | None:
            match node:
                case Has(_, member):
                    return self._has(member.name)
                case Get(_, member):
                    return Invoke(_VALUES, "text", (self.keys[member.name],), TEXT)
                case Call("precedes", (_, Literal(one), Literal(other))):
                    return Invoke(_VALUES, "precedes", (self.keys[one], self.keys[other]), BOOL)
            return None

        body = transform(writer.body, statement_rule, expression_rule)
        return replace(writer, parameters=(_VALUES, writer.parameters[1]), body=body)

    def _record(self) -> list[s.Statement]:
        """Complete the envelope's keys, and write the payload of the record's type."""
        protocol, body = self._protocol, self._packet_type()
        lacks_times = Unary("not", Binary("and", self._has("toa"), self._has("tor")))
        reason = Literal("a kit makes no TOA and TOR of it, so give those too")
        needs_clock = Binary("and", self._has("received_at"), lacks_times)
        body.append(self._refuse_if(needs_clock, "received_at", reason))
        for key, default in (("toa", 0), ("tor", protocol.model.constants["no_tor"])):
            default_value = self._give(key, Literal(float(default)))
            body.append(s.If(Unary("not", self._has(key)), [default_value]))
            body.append(self._refuse_if(Binary("<", self._raw(key, key), Literal(0)), key))
        for payload in protocol.payloads:
            reason = Literal("this type is not made from fields alone")
            writing: list[s.Statement] = [s.Refuse(self._out, "payload", reason)]
            if payload.base is None:
                call = Call(f"write_{payload.name}_values", (_VALUES, self._out), INT)
                writing = [self._only(2 << protocol.base_payloads.index(payload)), s.Return(call)]
            body.append(s.If(_is_one_of(payload.packet_types), writing))
        return [*body, self._only(1), s.Return(Literal(0))]

    def _raw(self, field: str, key: str) -> Expr:
        raws = range(1 << (self._protocol.report[field].width or 0))
        return code_of(self._value(key), Scale(0, 1, raws))

    def _only(self, owner: int) -> s.Statement:
        refuses = Invoke(_VALUES, "refuses_others", (Literal(owner), self._out), BOOL)
        return s.If(refuses, [s.Return(Literal(-1))])

    def _packet_type(self) -> list[s.Statement]:
        """Find the type by its number, its name, or a key that the first payload does not have."""
        protocol = self._protocol
        usual, *others = protocol.base_payloads
        usual_keys = {output.key for output in usual.layout.outputs}
        guess: Expr = Literal(usual.packet_types[0])
        for payload in reversed(others):
            own = dict.fromkeys(o.key for o in payload.layout.outputs if o.key not in usual_keys)
            if own:
                has_own = chain("or", tuple(map(self._has, own)))
                guess = Ternary(has_own, Literal(payload.packet_types[0]), guess)
        has_name, has_number = self._has("type"), self._has("packet_type")
        is_named = _is_one_of(tuple(protocol.kinds.labels))
        is_unclear = Binary("and", Unary("not", has_number), Unary("not", is_named))
        named = Ternary(is_named, _PACKET_TYPE, Literal(protocol.open_type))
        disagrees = Binary("and", has_name, Binary("!=", self._value("type"), named))
        by_name = s.Let(_PACKET_TYPE, self._raw("packet_type", "type"))
        return [
            s.Let(_PACKET_TYPE, guess),
            s.If(has_name, [by_name, self._refuse_if(is_unclear, "type")]),
            s.If(has_number, [s.Let(_PACKET_TYPE, self._raw("packet_type", "packet_type"))]),
            self._refuse_if(Binary("<", _PACKET_TYPE, Literal(0)), "packet_type"),
            self._refuse_if(disagrees, "type", Literal("it disagrees with packet_type")),
            self._give("packet_type", Cast(_PACKET_TYPE, FLOAT)),
        ]


def _is_one_of(numbers: tuple[int, ...]) -> Expr:
    return chain("or", tuple(Binary("==", _PACKET_TYPE, Literal(n)) for n in numbers))
