"""The module of NumPy readers, which read each field of many payloads at once."""

from ...analysis.conversions import characters_of, sources_in
from ...analysis.layout import Output
from ...analysis.protocol import Protocol
from ...analysis.records import flat_keys
from ...ir.expressions import kind_of
from ...lowering.program import Program
from ...printers.numpy import NumpyPrinter
from ...schema.nodes import BitField

_WIDEST_SMALL_NUMBER = 8
_DTYPES = {"int": "int32", "float": "float64", "bool": "bool"}


def generate(program: Program) -> str:
    protocol = program.protocol
    functions = [program.envelope, *(code.reader for code in program.payloads)]
    types = _types(protocol)
    left_out = {o.key for p in protocol.payloads for o in p.layout.outputs}
    left_out -= {o.key for p in protocol.payloads if p.view.has_columns for o in p.layout.outputs}
    readers = (f"{p.name!r}: read_{(p.base or p).name}" for p in protocol.payloads)
    return "\n".join(
        [
            '"""Reads many payloads at once. `byte[n]` is byte n of each."""',
            "import numpy as np",
            "from uatformat._runtime.column_buffers import (",
            "    Array, ColumnBuffers, ColumnReader, Types, choose, in_hex, speed_of, track_of,",
            ")",
            "",
            f"TYPES: Types = {{{', '.join(f'{key!r}: {kind}' for key, kind in types.items())}}}",
            f"READ_COLUMNS_KEYS = [key for key in TYPES if key not in {sorted(left_out)}]",
            f"LONGEST_LAYOUT = {protocol.longest_layout}",
            *NumpyPrinter().module(functions),
            f"READERS: dict[str, ColumnReader] = {{{', '.join(readers)}}}",
        ]
    )


def _types(protocol: Protocol) -> dict[str, str]:
    """Return the source code of each column's type, in column order."""
    types = {key.name: repr(_DTYPES[key.kind]) for key in protocol.source_keys}
    types["payload"] = repr("object")
    for layout in (protocol.envelope, *(payload.layout for payload in protocol.base_payloads)):
        for output in layout.outputs:
            # Where payloads share a key, the wider type serves both.
            candidates = (_type(output), types.get(output.key, ""))
            types[output.key] = max(candidates, key=lambda source: (len(source), source))
    return {key: types[key] for key in (*protocol.head_keys, "payload", *flat_keys(protocol))}


def _type(output: Output) -> str:
    kind = kind_of(output.value)
    if output.enum and output.field:
        # A number without a name is given as its digits, so that the column has one type.
        labels, count = output.enum.labels, sources_in(output.value)[0].count
        if len(labels) == count:
            return repr([labels[n] for n in range(count)])
        unnamed = repr(output.field.unnamed) if output.field.unnamed else "str(n)"
        return f"[{labels}.get(n, {unnamed}) for n in range({count})]"
    if output.hex_digits or kind == "str":
        return f"'U{output.hex_digits or len(characters_of(output))}'"
    is_code = isinstance(output.value, BitField) and output.value.width <= _WIDEST_SMALL_NUMBER
    return repr("int16" if kind == "int" and is_code else _DTYPES[kind])
