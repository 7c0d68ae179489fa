"""Generates the modules of `uatformat/_generated`."""

from ...analysis.protocol import Protocol
from ...lowering.program import Program
from ...printers.text import Files
from ..c import core
from . import (
    codecs,
    columns,
    constants,
    construct_definitions,
    conversions,
    envelope,
    kaitai_parser,
    messages,
    payloads,
)
from .source import formatted

PACKAGE = "uatformat/_generated"

_FROM_IR = {
    "envelope": envelope.generate,
    "readers": codecs.readers,
    "encoders": codecs.encoders,
    "frames": codecs.frames,
    "frame_writers": codecs.frame_writers,
    "gdl90": codecs.gdl90,
    "gdl90_writers": codecs.gdl90_writers,
    "beast": codecs.beast,
    "stratux_radio": codecs.stratux_radio,
    "columns": columns.generate,
}
_FROM_ANALYSIS = {
    "constants": constants.generate,
    "payloads": payloads.generate,
    "fisb": constants.generate_fisb,
    "messages": messages.generate,
    "conversions": conversions.generate,
    "construct": construct_definitions.generate,
}


def generate(protocol: Protocol) -> Files:
    program = Program(protocol, is_typed=False)
    sources = {name: make(program) for name, make in _FROM_IR.items()}
    sources |= {name: make(protocol) for name, make in _FROM_ANALYSIS.items()}
    sources["__init__"] = '"""Made from the schemas."""'
    headers, fingerprint = core.generate(Program(protocol, is_typed=True))
    sources["core"] = f'"""Tells the headers in `c` from others."""\nFINGERPRINT = "{fingerprint}"'
    files = {f"{PACKAGE}/{name}.py": formatted(text) for name, text in sources.items()}
    files |= {f"{PACKAGE}/c/{name}": text for name, text in headers.items()}
    for name, text in kaitai_parser.generate(protocol.model).items():
        files[f"{PACKAGE}/kaitai/{name}"] = text
    return files
