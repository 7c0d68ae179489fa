"""The generated files of the C kit. Kaitai has no C, so they come from our own model."""

from ...analysis.protocol import Protocol
from ..emit import BANNER, Files
from . import encoders, header, printer


def generate(protocol: Protocol) -> Files:
    keys = "\n".join([f"/* {BANNER} */", *encoders.text_table(protocol), ""])
    return {
        "uatformat.h": header.generate(protocol),
        "record.h": printer.fields(protocol) + printer.frames(protocol),
        "keys.h": keys,
    }
