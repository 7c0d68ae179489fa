"""The modules of `uatformat/_generated`, one generator each."""

from ...analysis.protocol import Protocol
from ..c import core
from ..emit import Files
from . import (
    columns,
    constants,
    construct_definitions,
    conversions,
    cursor_readers,
    cursor_writers,
    encoders,
    envelope,
    kaitai_parser,
    messages,
    payloads,
    readers,
    scales,
)
from .source import formatted

PACKAGE = "uatformat/_generated"

MODULES = {
    "constants": constants.generate,
    "envelope": envelope.generate,
    "readers": readers.generate,
    "encoders": encoders.generate,
    "frames": cursor_readers.generate_frames,
    "frame_writers": cursor_writers.generate,
    "payloads": payloads.generate,
    "fisb": constants.generate_fisb,
    "gdl90": cursor_readers.generate_gdl90,
    "gdl90_scales": scales.generate,
    "beast": cursor_readers.generate_beast,
    "messages": messages.generate,
    "conversions": conversions.generate,
    "columns": columns.generate,
    "construct": construct_definitions.generate,
}


def generate(protocol: Protocol) -> Files:
    sources = {name: make(protocol) for name, make in MODULES.items()}
    sources["__init__"] = '"""Made from the schemas."""'
    headers, fingerprint = core.generate(protocol)
    sources["core"] = f'"""Tells the headers in `c` from others."""\nFINGERPRINT = "{fingerprint}"'
    files = {f"{PACKAGE}/{name}.py": formatted(text) for name, text in sources.items()}
    files |= {f"{PACKAGE}/c/{name}": text for name, text in headers.items()}
    for name, text in kaitai_parser.generate(protocol.model).items():
        files[f"{PACKAGE}/kaitai/{name}"] = text
    return files
