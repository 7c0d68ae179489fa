"""Loads dialects for the library. Their IR is interpreted, and never becomes Python source."""

from collections.abc import Iterable
from functools import cache, partial

from uatformat._runtime import validation
from uatformat._runtime.conversion import Values
from uatformat._runtime.message import dialect_class
from uatformat._runtime.payload import Dialect, PayloadSpec

from ... import ROOT, CodegenError
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.records import flat_keys
from ...ir.interpreter import Interpreter
from ...ir.types import EnumType, Hex, Member, arithmetic_kind
from ...lowering.program import Program
from ...lowering.structs import Structs
from ...schema.dialect_files import Text
from ...schema.loader import load
from .conversions import tables_of

_COLUMN_TYPES = {"int": "int64", "float": "float64", "bool": "bool"}


def specs_of(files: Iterable[tuple[str, bytes]]) -> list[PayloadSpec]:
    protocol = Protocol(load(ROOT / "schema", [Text(*file) for file in files]))
    flat_keys(protocol)
    program = Program(protocol, is_typed=False, types=Structs())
    return [_spec(payload, program) for payload in protocol.payloads if payload.dialect]


def _spec(payload: Payload, program: Program) -> PayloadSpec:
    code, (packet_type,) = program.code_of(payload), payload.packet_types
    read = partial(Interpreter([code.reader], {}).call, code.reader.name)
    columns = {name: _column_type(member) for name, member in code.struct.members.items()}

    @cache
    def writer() -> Interpreter | None:
        """Most programs only read, so the writer is lowered on first use."""
        try:
            return Interpreter([code.writer()], {"validation": validation})
        except CodegenError:
            return None

    def write(values: Values) -> bytes | None:
        if (interpreter := writer()) is None:
            return None
        out = bytearray(payload.layout.sizes[-1])
        interpreter.call(f"write_{payload.name}", values, out)
        return bytes(out)

    return PayloadSpec(
        name=payload.name,
        packet_types=(packet_type,),
        lengths=range(payload.lengths[0], payload.lengths[-1] + 1),
        keys=frozenset(columns),
        read=read,
        has_columns=True,
        dialect=Dialect(
            kind=program.protocol.kinds.labels[packet_type],
            tables=tables_of(payload.layout, read),
            columns=columns,
            message_class=dialect_class(payload.class_name, tuple(columns)),
            write=write,
        ),
    )


def _column_type(member: Member) -> str | list[str]:
    if isinstance(member.type, EnumType):
        return [member.type.labels.get(number, str(number)) for number in range(256)]
    return "U8" if isinstance(member.type, Hex) else _COLUMN_TYPES[arithmetic_kind(member.type)]
