"""The generated part of the Python package's C core: the kit's readers, and a few tables."""

from collections.abc import Iterator
from hashlib import sha256

from ...analysis.frames import record_enums
from ...analysis.records import csv_columns
from ...lowering.program import PayloadCode, Program
from ...printers.text import BANNER, Files
from .core_gdl90 import Gdl90
from .header import Header
from .walkers import Walkers


def generate(program: Program) -> tuple[Files, str]:
    """Return the headers, and a fingerprint that identifies a core built from them."""
    header = Header(program)
    files = {"uatformat.h": header.text(is_for_core=True)}
    files |= {"fields.h": Walkers(header).fields(), "frames.h": Walkers(header).frames()}
    gdl90 = Gdl90(header)
    files |= gdl90.files()
    files["model.h"] = "\n".join(_model(header, gdl90.keys))
    fingerprint = sha256("".join(files.values()).encode()).hexdigest()[:16]
    files["model.h"] += f'\n\n#define FINGERPRINT "{fingerprint}"\n'
    return files, fingerprint


def _model(header: Header, other_keys: list[str]) -> Iterator[str]:
    protocol, frames = header.protocol, header.program.uplink
    constants = protocol.model.constants
    columns = csv_columns(protocol)
    keys = dict.fromkeys([*columns, *(key for each in frames.classes.values() for key in each)])
    keys |= dict.fromkeys(other_keys)
    numbers = {
        "COLUMN_COUNT": len(columns),
        "NAME_COUNT": sum(len(enum.labels) + 1 for enum in record_enums(protocol)),
        # Each class of record may lie in a list.
        "DEEPEST_NESTING": 2 * len(frames.classes),
        "LONGEST_LAYOUT": protocol.longest_layout,
        "TOA_UNIT": protocol.nanoseconds("toa"),
        "TOA_COUNT": 1 << (protocol.report["toa"].width or 0),
        "TOR_UNIT": protocol.nanoseconds("tor"),
        "NO_TOR": constants["no_tor"],
    }
    yield from (f"/* {BANNER} */", '#include "uatformat.h"', "")
    yield from (f"#define {name} {value}" for name, value in numbers.items())
    yield from ("", "/* The columns come first, in their order. */", "enum {")
    yield from (f"    KEY_{key}," for key in keys)
    yield from ("    KEY_COUNT", "};", "")
    sources = " || ".join(f"key == KEY_{key.name}" for key in protocol.report.source_keys)
    yield from (f"static inline bool is_source_key(int key) {{ return {sources}; }}", "")
    texts = ["static const char *const texts[] = {", *(f'    "{key}",' for key in keys), "};"]
    yield from header.printer.block(
        "static inline const char *key_text(int key)", [*texts, "return texts[key];"]
    )
    codes = header.program.payloads
    holding = " || ".join(f"({header.holds(c)})" for c in codes if c.payload.view.has_columns)
    yield from header.function(
        "", "bool has_columns(const uat_report *report)", f"return {holding};"
    )
    timed = [code for code in codes if code.payload.root.epoch_keys]
    yield from header.printer.module([header.program.epoch_reader(code) for code in timed])
    yield from header.function(
        "Returns the step to which a report's TOA is rounded down, in units of the TOA.",
        "int epoch_of(const uat_report *report)",
        *(line for code in timed for line in _epoch(code, header)),
        "return 1;",
    )


def _epoch(code: PayloadCode, header: Header) -> list[str]:
    name, keys = code.payload.name, code.payload.root.epoch_keys
    constants = header.protocol.model.constants
    is_fine = " || ".join(f"fields.{key} >= {constants[f'fine_{key}']}" for key in keys)
    body = [
        f"uat_{name} fields;",
        *(f"fields.{key} = -1;" for key in keys),
        f"uat_read_{name}_epoch_keys_(uat_payload_(report), &fields);",
        f"return {is_fine} ? {constants['fine_epoch']} : {constants['coarse_epoch']};",
    ]
    return header.printer.headed("if", f"uat_holds_{name}(report->packet_type)", body)
