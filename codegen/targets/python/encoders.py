"""Straight-line encoders for the payloads of fixed size."""

from collections.abc import Sequence

from ...analysis.encoding import encoder_of
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.records import Key, Records
from ...analysis.statements import (
    NO_ROOM,
    REASON_NAMES,
    Assign,
    Give,
    If,
    IfGiven,
    KeyName,
    Narrow,
    Put,
    Refuse,
    Return,
    Statement,
)
from ...schema.expression import Binary, Call, Expr, Literal, Unary
from ..emit import indented
from ..translate import ATOM, COMPARISON, LOOSEST, Code, Translator


def generate(protocol: Protocol) -> str:
    tables: dict[str, object] = {name.upper(): text for text, name in REASON_NAMES.items()}
    functions = [line for each in protocol.base_payloads for line in _Encoder(each, tables).lines()]
    entries = (f"{each.name!r}: encode_{(each.base or each).name}" for each in protocol.payloads)
    return "\n".join(
        [
            '"""Makes a payload from values. `word` holds its bits. `allowed_x` has one bit for',
            'each class of raw numbers that the field x may still get."""',
            "from collections.abc import Mapping",
            "from typing import Any",
            "from uatformat._runtime import validation, velocity",
            "from uatformat._common.errors import RecordError",
            "from uatformat._runtime.validation import code",
            "",
            *(f"{name} = {table!r}" for name, table in tables.items()),
            *functions,
            f"ENCODERS = {{{', '.join(entries)}}}",
        ]
    )


class _Encoder(Translator):
    def __init__(self, payload: Payload, tables: dict[str, object]) -> None:
        super().__init__()
        self._payload, self._constants = payload, tables
        self._keys = Records().of_layout(payload.layout)
        self._hex_keys = {output.key for output in payload.layout.outputs if output.hex_digits}
        self._bits = 8 * payload.layout.sizes[-1]
        self._is_whole = False
        """Whether `value` is known to be a whole number."""

    def lines(self) -> list[str]:
        body = self._block(encoder_of(self._payload.layout))
        signature = f"def encode_{self._payload.name}(values: Mapping[str, Any]) -> bytes:"
        return [signature, *indented(["value: Any", "word = 0", *body])]

    def _block(self, statements: Sequence[Statement]) -> list[str]:
        return [line for each in statements for line in self._statement(each)] or ["pass"]

    def _statement(self, statement: Statement) -> list[str]:
        match statement:
            case Narrow(variable, mask, key):
                narrowed = f"{variable.name} := {self(Binary('&', variable, mask))}"
                return [f"if not ({narrowed}):", *indented(self._statement(Refuse(key, NO_ROOM)))]
            case Assign(variable, value):
                return [f"{variable.name} = {self(value)}"]
            case If(condition, then, otherwise):
                lines = [f"if {self(condition)}:", *indented(self._block(then))]
                if len(otherwise) == 1 and isinstance(otherwise[0], If):
                    first, *rest = self._block(otherwise)
                    return [*lines, f"el{first}", *rest]
                return [*lines, "else:", *indented(self._block(otherwise))] if otherwise else lines
            case IfGiven(key, then):
                body = [*self._as_number(self._keys[key]), *self._block(then)]
                return [f"if {key!r} in values:", *indented(body)]
            case Give(key, value):
                return [f"values = {{**values, {key!r}: {self(value)}}}"]
            case Put(offset, width, value):
                shifted = Binary("<<", value, Literal(self._bits - offset - width))
                return [f"word |= {self(shifted)}"]
            case Refuse(key, reason):
                name = REASON_NAMES.get(reason, "").upper()
                return [f"raise RecordError({key!r}, {name or repr(reason)})"]
            case Return(size):
                return [f"return word.to_bytes({self._bits // 8})[:{self(size)}]"]

    def _as_number(self, key: Key) -> list[str]:
        """A value of the usual type needs no call."""
        value = f"values[{key.name!r}]"
        self._is_whole = not key.unit and key.kind != "float"
        if key.enum:
            table = f"{key.enum.name.upper()}_NUMBERS"
            self._constants[table] = {label: number for number, label in key.enum.labels.items()}
            return [f"value = validation.named({value}, {table})"]
        if key.name in self._hex_keys:
            return [f"value = validation.in_hex({value})"]
        function = "flag" if key.kind == "bool" else "whole" if self._is_whole else "number"
        return [
            f"if type(value := {value}) is not {key.kind}:",
            f"    value = validation.{function}(value)",
        ]

    def negation(self, inner: Expr) -> Code:
        if isinstance(inner, Binary) and inner.op == ">=" and inner.right == Literal(0):
            return self.binary(Binary("<", inner.left, inner.right))
        return super().negation(inner)

    def code(self, expr: Expr) -> Code:
        match expr:
            case KeyName(key):
                return repr(key), ATOM
            case Call("has", (key,)):
                return f"{self(key)} in values", COMPARISON
            case Unary("not", Call("has", (key,))):
                return f"{self(key)} not in values", COMPARISON
            case Call("value", (key,)):
                return f"validation.number(values[{self(key)}])", ATOM
            case Call("code", (value, Literal(first), Literal(1), Literal(lowest), highest)) if (
                self._is_whole and first == lowest and not isinstance(value, Call)
            ):
                return f"value if {lowest} <= value <= {self(highest)} else -1", LOOSEST
            case Call("bits", (Literal(int(offset)), Literal(int(width)))):
                shifted = f"word >> {self._bits - offset - width}"
                return f"{shifted} & 0x{(1 << width) - 1:X}", self.levels["&"]
            case Call("precedes", keys):
                return f"validation.precedes(values, {', '.join(map(self, keys))})", ATOM
            case Call("length", (key,)):
                return f"validation.length(values[{self(key)}])", ATOM
            case Call("character", (key, Literal(int(index)), Literal(str(alphabet)))):
                table = f"{self._payload.name.upper()}_ALPHABET"
                while self._constants.setdefault(table, alphabet) != alphabet:
                    table += "_"
                return f"{table}.find(values[{self(key)}][{index}:{index + 1}] or ' ')", ATOM
            case Call(function, arguments) if function != "code":
                return f"velocity.{function}({', '.join(map(self, arguments))})", ATOM
        return super().code(expr)
