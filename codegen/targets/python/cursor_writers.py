"""Writers for types of varying size: the inverse of the cursor readers."""

from itertools import groupby

from ...analysis.protocol import Protocol
from ...analysis.writing import Carried, WritingScope, carried_by, measured_by
from ...schema.expression import (
    POSITION,
    SIZE,
    Call,
    Expr,
    Literal,
    Variable,
    chain,
    walk,
)
from ...schema.model import Derived, Field, Type
from ..cursor_function import Block, derived_arguments, fields_in, merged
from ..emit import indented
from ..translate import ATOM, Code, Translator
from .cursor_readers import constant_name

_LIMITED = ("num_records", "file_id", "num_segments")
"""The fields whose widths say when a product must be split."""


def generate(protocol: Protocol) -> str:
    roots = [each.content.type for each in protocol.payloads if each.content and each.content.type]
    owners = dict.fromkeys(part for root in roots for part in root.reachable() if part is not root)
    fields = [field for owner in owners for field in owner.fields]
    enums = dict.fromkeys(field.names for field in fields if field.names)
    limits = {f.id: 1 << (f.width or 0) for f in fields if f.id in _LIMITED}
    return "\n".join(
        [
            '"""Writes the parts of payloads that vary in size."""',
            "from uatformat._generated import constants",
            *(f"from uatformat._generated.frames import read_{owner.name}" for owner in owners),
            "from uatformat._runtime import product_bytes",
            "from uatformat._runtime.bit_writer import Fields, BitWriter",
            "",
            f"ROUNDED_KEYS = frozenset({sorted({f.key for f in fields if f.key and f.unit})})",
            f"LIMITS = {limits}",
            *(
                f"{enum.name.upper()}_NUMBERS = { {name: n for n, name in enum.labels.items()} }"
                for enum in enums
            ),
            *(line for owner in owners for line in _Function(owner).lines()),
        ]
    )


class _Translator(Translator):
    def code(self, expr: Expr) -> Code:
        if isinstance(expr, Call):
            return f"record.{super().code(expr)[0]}", ATOM
        return super().code(expr)


class _Function:
    def __init__(self, owner: Type) -> None:
        self._owner, self._scope, self._translate = owner, WritingScope(owner), _Translator()
        self._measured = {f: found for f in owner.seq if (found := measured_by(f, owner))}
        self._inverses = {
            name: derived
            for derived in owner.derived
            for name in derived.inputs
            if not owner[name].key
        }
        self._fields = owner.seq + [field for field in owner.instances if field.position]

    def lines(self) -> list[str]:
        owner = self._owner
        params = "".join(f", {param.id}: {param.kind}" for param in self.params())
        body = ["start = out.size"] if owner in self._measured.values() else []
        blocks = [block for field in self._fields if (block := self._block(field))]
        for guards, lines in merged(blocks):
            if guards:
                lines = [f"if {self._translate(chain('and', guards))}:", *indented(lines)]
            body += lines
        body += self._filled(owner, "start")
        signature = f"def write_{owner.name}(out: BitWriter, record: Fields{params}) -> None:"
        return [signature, *indented(body)]

    def params(self) -> list[Field]:
        """Those that writing needs. Others only help a reader to find an end."""
        used = set().union(*map(self._needs, self._fields))
        return [param for param in self._owner.params if param.id in used]

    def _needs(self, field: Field) -> set[str]:
        expressions = [*self._guards(field), *self._arguments(field)]
        if field.written and field not in self._measured:
            expressions.append(self._scope.bind(field.written, field.place / "-write"))
        if field.valid:
            expressions.append(self._scope.validity(field))
        return fields_in(expressions) | {
            source.name
            for carried in self._carried(field)
            for coding in carried.codings
            for source in coding.when
        }

    def _guards(self, field: Field) -> tuple[Expr, ...]:
        """Without those on lengths, which tell a reader what the writer knows."""
        lengths = {SIZE.name, POSITION.name, *(each.id for each in self._measured)}
        return tuple(
            guard
            for guard in self._scope.guards(field)
            if not any(isinstance(node, Variable) and node.name in lengths for node in walk(guard))
        )

    def _arguments(self, field: Field) -> list[Expr]:
        if field.type is None:
            return []
        wanted = _Function(field.type).params()
        pairs = zip(field.type.params, self._scope.arguments(field), strict=True)
        return [argument for param, argument in pairs if param in wanted]

    def _carried(self, field: Field) -> list[Carried]:
        return carried_by(field, self._owner) if field.width and not field.written else []

    def _block(self, field: Field) -> Block | None:
        lines = []
        if (derived := self._inverses.get(field.id)) and field.id == derived.inputs[0]:
            lines.append(self._inverse(derived, field))
        written = self._integer(field) if field.width else self._other(field)
        if field in self._measured.values():
            written = ["start = out.size", *written, *self._filled(field, "start")]
        return (self._guards(field), lines + written) if written else None

    def _inverse(self, derived: Derived, first: Field) -> str:
        arguments = [
            f"record, {derived.key!r}",
            *derived_arguments(derived, self._owner, constant_name),
        ]
        if isinstance(first.size, Literal):
            arguments.append(f"size={first.size.value}")
        if first.type:
            arguments.append(f"write_{first.type.name}, read_{first.type.name}")
            arguments += map(self._translate, self._arguments(first))
        call = f"product_bytes.{derived.function}({', '.join(arguments)})"
        return f"{', '.join(derived.inputs)} = {call}"

    def _filled(self, measured: Field | Type, start: str) -> list[str]:
        name = self._name_of(measured) if isinstance(measured, Field) else None
        return [
            f"out.fill({field.id}, out.size - {start}, record, {name!r})"
            for field, found in self._measured.items()
            if found is measured
        ]

    def _name_of(self, field: Field) -> str | None:
        """The key that a refusal names. None stands for the record as a whole."""
        if derived := self._inverses.get(field.id):
            return derived.key
        written = self._scope.bind(field.written, field.place) if field.written else Literal(0)
        calls = (node for node in walk(written) if isinstance(node, Call))
        keys = (
            each.value for call in calls for each in call.arguments if isinstance(each, Literal)
        )
        return next(map(str, keys), field.key)

    def _integer(self, field: Field) -> list[str]:
        width = field.width or 0
        if field in self._measured:
            return [f"{field.id} = out.reserve({width})"]
        if field.written:
            value = self._translate(self._scope.bind(field.written, field.place / "-write"))
        else:
            value = field.id if field.id in self._inverses else self._from_keys(field)
        lines = []
        if any(field.id in self._needs(other) for other in self._fields):
            lines, value = [f"{field.id} = {value}"], field.id
        if field.valid:
            lines.append(f"if not ({self._translate(self._scope.validity(field))}):")
            lines.append(f"    record.refuse({field.key!r}, f'{{{field.id}}} has no layout')")
        if self._can_overflow(field) and (name := self._name_of(field)):
            value = f"record.fitting({name!r}, {value}, {width})"
        return [*lines, f"out.bits({value}, {width})"]

    def _can_overflow(self, field: Field) -> bool:
        """Whether its `-write` takes a number from the record."""
        written = self._scope.bind(field.written, field.place) if field.written else Literal(0)
        return any(isinstance(node, Call) and node.kind == "int" for node in walk(written))

    def _from_keys(self, field: Field) -> str:
        """By the first of its keys that is given. Without a default, one must be."""
        ways = [(each.key.key, self._raw(each, field)) for each in self._carried(field)]
        if not ways:
            return "0"
        value = str(field.defaults[0]) if field.defaults else ways.pop()[1]
        for key, raw in reversed(ways):
            value = f"{raw} if record.has({key!r}) else {value}"
        return value

    def _raw(self, carried: Carried, field: Field) -> str:
        key, limit = carried.key, 1 << (field.width or 0)
        if key.names:
            method = "flags" if key.is_flags else "named"
            return f"record.{method}({key.key!r}, {key.names.name.upper()}_NUMBERS, {limit})"
        if not carried.codings:
            return f"record.{'in_hex' if key.is_hex else 'below'}({key.key!r}, {limit})"
        choices = []
        for when, codings in groupby(carried.codings, key=lambda coding: coding.when):
            scales = [(each.first, each.step, each.raws[0], each.raws[-1]) for each in codings]
            tests = (
                f"any({source.name} in span for span in {domain})"
                for source, domain in when.items()
            )
            choices.append(
                (" and ".join(tests), f"record.scaled({key.key!r}, {scales}, {key.unit!r})")
            )
        (_, value), *others = choices
        for test, other in others:
            value = f"{other} if {test} else {value}"
        return f"({value})"

    def _other(self, field: Field) -> list[str]:
        if field.id in self._inverses:
            return [f"out.data({field.id})"]
        if field.type is None:
            return [f"out.data(record.data({field.key!r}))"] if field.key else []
        arguments = "".join(f", {self._translate(each)}" for each in self._arguments(field))

        def call(source: str) -> str:
            assert field.type
            return f"write_{field.type.name}(out, {source}{arguments})"

        if field.repeat:
            return [f"for item in record.items({field.key!r}):", f"    {call('item')}"]
        lines = [call(f"record.inner({field.key!r})" if field.key else "record")]
        if field.recovers:
            kept = "out.data(record.data('data'))"
            lines = ["if record.has('error'):", f"    {kept}", "else:", *indented(lines)]
        return ["out.align()", *lines] if field.size or field.takes_rest else lines
