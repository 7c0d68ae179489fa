"""The generated files of the C kit. The hand-written ones are in `files`."""

from ...analysis.inputs import KINDS
from ...lowering.program import Program
from ...printers.text import BANNER, Files
from .header import Header
from .walkers import Walkers


def generate(program: Program) -> Files:
    header = Header(program)
    text, walkers = header.text(is_for_core=False), Walkers(header)
    return {
        "uatformat.h": text,
        "record.h": walkers.fields() + walkers.frames() + "\n".join(header.dialects.decoders()),
        "keys.h": _keys(header),
    }


def _keys(header: Header) -> str:
    """Return what only the kit's `encode` command needs: its writers and each key's syntax."""
    rows = (
        f'    {{KIND_{each.kind.upper()}, "{"".join(f"{name};" for name in each.names)}"}},'
        for each in header.program.keyed_writers.inputs
    )
    kinds = f"enum {{ {', '.join(f'KIND_{kind.upper()}' for kind in KINDS)} }};"
    opening = "static const struct { int kind; const char *names; } KEYS[] = {"
    head = [f"/* {BANNER} */", '#include "uatformat.h"', ""]
    table = ["", kinds, opening, *rows, "};", ""]
    return "\n".join([*head, *header.keyed_writers(), *table, *header.dialects.encoders()])
