"""The modules of readers and writers: the printed IR, and a few constants that go with it."""

from itertools import takewhile

from ...ir.expressions import Literal, evaluate, walk
from ...ir.statements import Function
from ...lowering.fixed_reader import value_function
from ...lowering.program import Program
from ...lowering.sequential_writer import sequential_writers
from ...printers.python import PythonPrinter
from ...schema.model import Type
from ...schema.scope import Scope

INSTANCE_FUNCTIONS = ("len_expected", "slot_start")
"""The instances of a payload that the library calls by name, if the payload has them."""

_SPLIT_LIMITS = ("num_records", "file_id", "num_segments")
"""The fields whose widths decide when a product must be split."""

# Formatting removes the imports that a module does not use.
_IMPORTS = """\
from collections.abc import Mapping
from typing import Any
from uatformat._common.errors import MalformedError, RecordError
from uatformat._runtime import product_bytes, products, validation, velocity
from uatformat._runtime.bit_writer import BitWriter, Fields
from uatformat._runtime.cursor import Cursor, Record"""


def _module(doc: str, functions: list[Function], *more: str, imports: str = "") -> str:
    return "\n".join([f'"""{doc}"""', _IMPORTS, imports, *PythonPrinter().module(functions), *more])


def readers(program: Program) -> str:
    functions = []
    for code in program.payloads:
        name, layout = code.payload.name, code.payload.layout
        functions.append(code.reader)
        if layout.root.epoch_keys:
            functions.append(program.epoch_reader(code))
        for each in filter(layout.root.__contains__, INSTANCE_FUNCTIONS):
            doc = layout.root[each].doc
            functions.append(value_function(f"{name}_{each}", layout, layout.scope[each], doc))
    return _module("Adds the fields of a payload to a record. `b1` is its first byte.", functions)


def encoders(program: Program) -> str:
    entries = (f"{p.name!r}: write_{(p.base or p).name}" for p in program.protocol.payloads)
    writers = [code.writer() for code in program.payloads]
    doc = "Builds a payload from a record. `out` holds the payload's bits."
    return _module(doc, writers, f"ENCODERS = {{{', '.join(entries)}}}")


def frames(program: Program) -> str:
    return _module("Reads the frames of an uplink.", program.frame_functions)


def frame_writers(program: Program) -> str:
    owners = program.uplink.owners[:-1]
    fields = [field for owner in owners for field in owner.fields]
    limits = {f.id: 1 << (f.width or 0) for f in fields if f.id in _SPLIT_LIMITS}
    readers_used = ", ".join(f"read_{owner.name}" for owner in owners)
    return _module(
        "Writes the frames of an uplink.",
        sequential_writers(owners, program.constants),
        f"ROUNDED_KEYS = frozenset({sorted({f.key for f in fields if f.key and f.unit})})",
        f"LIMITS = {limits}",
        imports=f"from uatformat._generated.frames import {readers_used}",
    )


def gdl90(program: Program) -> str:
    root = program.protocol.model.types["gdl90_message"]
    kinds = root.enums["message_kind"]
    len_payload = Scope.of_variables(root)["len_payload"]
    lengths = {size: n for n in kinds.labels if (size := evaluate(len_payload, {"message_id": n}))}
    passed = Scope.of_variables(root.types["passed_through"])
    guard, _ = passed.guards(passed.owner["nanoseconds"])
    (no_tor,) = (node.value for node in walk(guard) if isinstance(node, Literal))
    return _module(
        "Reads a GDL 90 message, and packs the parts that are written from raw numbers.",
        program.readers_of(root).functions,
        f"TOR_UNIT = {evaluate(passed['nanoseconds'], {'raw_tor': 1})}",
        f"NO_TOR = 0x{no_tor:X}",
        *(f"{name.upper()} = 0x{n:02X}" for n, name in root.enums["delimiter"].labels.items()),
        f"MESSAGE_NAMES = {kinds.labels}",
        f"HEARTBEAT = {kinds.number('heartbeat')}",
        f"MESSAGE_BY_LENGTH = {lengths}",
        f"HEARTBEAT_LIMITS = { {f.id: 1 << (f.width or 0) for f in root.types['heartbeat'].seq} }",
        *(_packer(root.types[name]) for name in ("heartbeat", "passed_through")),
    )


def _packer(owner: Type) -> str:
    """Print a function that joins the raw numbers at the start of a type. They must fit."""
    fields = list(takewhile(lambda field: field.width, owner.seq))
    shift = total = sum(field.width or 0 for field in fields)
    terms = []
    for field in fields:
        raw, width = field.id, field.width or 0
        if field.is_little_endian:
            raw = f'int.from_bytes({raw}.to_bytes({width // 8}, "little"))'
        shift -= width
        terms.append(f"{raw} << {shift}" if shift else raw)
    parameters = ", ".join(f"{field.id}: int = 0" for field in fields)
    signature = f"def pack_{owner.name}(*, {parameters}) -> bytes:"
    return f"{signature}\n    return ({' | '.join(terms)}).to_bytes({total // 8})"


def gdl90_writers(program: Program) -> str:
    types = program.protocol.model.types["gdl90_message"].types
    owners = [types["traffic_report"], types["geometric_altitude"]]
    writers = sequential_writers(owners, program.constants, saturates=True)
    return _module("Writes GDL 90's reports. A value out of range gets the nearest code.", writers)


def beast(program: Program) -> str:
    root = program.protocol.model.types["beast_frame"]
    return _module(
        "Reads a Beast frame of UAT.",
        program.readers_of(root).functions,
        f"KINDS = { {label: n for n, label in root.enums['beast_kind'].labels.items()} }",
        f"LEN_HEAD = {sum(f.width or 0 for f in root.seq) // 8}",
    )


def stratux_radio(program: Program) -> str:
    root = program.protocol.model.types["stratux_radio_frame"]
    *head, _ = root.seq
    sizes = [evaluate(f.size, {}) if f.size else (f.width or 0) // 8 for f in head]
    return _module(
        "Reads a frame of the Stratux radio.",
        program.readers_of(root).functions,
        f"LEN_HEAD = {sum(sizes)}",
        f"LEN_LENGTH = {sizes[0]}",
    )
