"""Gives the library its dialects. No code is made: a reader evaluates the checked expressions."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from uatformat._runtime.conversion import Field
from uatformat._runtime.message import dialect_class
from uatformat._runtime.payload import Dialect, PayloadSpec

from ... import ROOT
from ...analysis.layout import Output
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.records import flat_keys
from ...schema.dialect_files import Text
from ...schema.expression import evaluate, kind_of
from ...schema.loader import load
from .conversions import tables_of

_COLUMN_TYPES = {"int": "int64", "float": "float64", "bool": "bool"}


def specs_of(files: Iterable[tuple[str, bytes]]) -> list[PayloadSpec]:
    protocol = Protocol(load(ROOT / "schema", [Text(*file) for file in files]))
    flat_keys(protocol)
    return [_spec(payload, protocol) for payload in protocol.payloads if payload.dialect]


def _spec(payload: Payload, protocol: Protocol) -> PayloadSpec:
    outputs, (packet_type,) = payload.layout.outputs, payload.packet_types
    tables = tables_of(payload.layout, lambda payload, record: None)
    read = partial(_read, payload.lengths[0], tables.fields, outputs)
    columns = {output.key: _column_type(output) for output in outputs}
    return PayloadSpec(
        name=payload.name,
        packet_types=(packet_type,),
        lengths=range(payload.lengths[0], payload.lengths[-1] + 1),
        keys=frozenset(columns),
        read=read,
        has_columns=True,
        dialect=Dialect(
            kind=protocol.kinds.labels[packet_type],
            tables=tables._replace(read=read),
            columns=columns,
            message_class=dialect_class(payload.class_name, tuple(columns)),
        ),
    )


def _read(
    size: int,
    fields: dict[str, Field],
    outputs: list[Output],
    payload: bytes,
    record: dict[str, Any],
) -> None:
    if len(payload) < size:
        return
    raws = {name: each.read(payload[:size]) for name, each in fields.items()}
    for output in outputs:
        if all(evaluate(guard, raws) for guard in output.guards):
            value = evaluate(output.value, raws)
            if output.enum:
                value = output.enum.labels.get(value, value)
            record[output.key] = f"{value:0{output.hex_digits}x}" if output.hex_digits else value


def _column_type(output: Output) -> str | list[str]:
    if output.enum:
        return [output.enum.labels.get(number, str(number)) for number in range(256)]
    return "U8" if output.hex_digits else _COLUMN_TYPES[kind_of(output.value)]
