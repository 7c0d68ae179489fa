"""The table of listings. If two find a message on the same line, the earlier entry wins."""

from uatformat._formats.common.lines import LineParser
from uatformat._formats.hex import analyser
from uatformat._formats.hex.listing import Listing
from uatformat._formats.hex.plain import PlainHex
from uatformat._formats.hex.rows import DumpSyntax, OffsetRows, Rows

_SYNTAXES = {
    "hex": DumpSyntax(rb"(?:[0-9a-fA-F]{2}){1,256}", 16, order="big"),
    "hex words": DumpSyntax(rb"(?:[0-9a-fA-F]{2}){1,8}", 16),
    "hex without leading zeros": DumpSyntax(rb"[0-9a-fA-F]{1,2}", 16, 1),
    "octal": DumpSyntax(rb"[0-7]{3}", 8, 1),
    "octal words": DumpSyntax(rb"[0-7]{6}", 8, 2),
    "decimal": DumpSyntax(rb"\d{1,3}", 10, 1),
    "decimal words": DumpSyntax(rb"\d{1,5}", 10, 2),
    "bits": DumpSyntax(rb"[01]{8}", 2, 1),
}
_CELLS = (analyser.in_hex, analyser.in_decimal, analyser.as_character)


def listings(text: LineParser) -> dict[str, Listing]:
    return {
        **{f"rows of {name}": OffsetRows(text, each) for name, each in _SYNTAXES.items()},
        "plain": PlainHex(text),
        **{name: Rows(text, each) for name, each in _SYNTAXES.items()},
        **{each.__name__: analyser.AnalyserRows(text, each) for each in _CELLS},
    }
