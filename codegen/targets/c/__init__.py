"""The generated files of the C kit. Kaitai has no C, so they come from our own model."""

from codegen.analysis.protocol import Protocol
from codegen.targets.c import header, printer
from codegen.targets.emit import Files


def generate(protocol: Protocol) -> Files:
    return {"uatformat.h": header.generate(protocol), "record.h": printer.generate(protocol)}
