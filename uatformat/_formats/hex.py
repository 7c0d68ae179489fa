"""The appendix's packets as hex text."""

import re
from collections.abc import Sequence

from uatformat._formats.base import Event, Format, Settings
from uatformat._formats.lines import LineParser
from uatformat._formats.uat import UatParser

_SEPARATORS = re.compile(rb"0[xX]|\\x|[\s,:;{}\[\]\"'-]")
_ONE_DIGIT = re.compile(rb"0[xX]([0-9a-fA-F])\b")
_NOT_PAIRS = "not pairs of hex digits"


def from_hex(text: bytes) -> bytes:
    """Reads `0201`, `02 01`, `02:01`, `0x02, 0x01` or `\\x02\\x01`. Raises ValueError."""
    return bytes.fromhex(_SEPARATORS.sub(b" ", _ONE_DIGIT.sub(rb" 0\1", text)).decode("latin-1"))


class HexParser(LineParser):
    """Offsets in its errors count the bytes that the hex stands for."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._wire = UatParser(settings)

    def parse(self, line: bytes, is_cut: bool) -> Sequence[Event]:
        # A cut may have left half a byte at the end of the last line, or the start of the first.
        attempts = [line]
        if is_cut:
            line = re.sub(rb"(?:0[xX]|\\x)[0-9a-fA-F]?$", b"", line)
            attempts = [line, line[:-1]]
        elif self.line == 1:
            attempts.append(line[1:])
        for text in attempts:
            try:
                data = from_hex(text)
            except ValueError:
                continue
            self.has_started = True
            events = self._wire.feed(data)
            self.is_confirmed = self._wire.is_confirmed
            return events
        return [self.fault(line, _NOT_PAIRS)] if self.has_started else []

    def parse_start(self, text: bytes) -> tuple[int, Sequence[Event]]:
        """A whole recording may be on one line."""
        for size in range(len(text) - 8, len(text) - 2):
            if text[size : size + 1] in b" ,:\\" or (text.isalnum() and b"x" not in text.lower()):
                if text.isalnum():
                    size -= size % 2
                try:
                    from_hex(text[:size])
                except ValueError:
                    break
                return size, self.parse(text[:size], is_cut=False)
        return 0, []

    def close(self) -> Sequence[Event]:
        return [*super().close(), *self._wire.close()]


FORMAT = Format("hex", parser=HexParser)
