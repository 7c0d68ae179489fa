"""DLE stuffing (Table J-1, note 3)."""

import re
import sys


class Stuffing:
    def __init__(self, stx: int, etx: int, dle: int) -> None:
        self._stx, self._etx, self._dle = (bytes([byte]) for byte in (stx, etx, dle))
        self._escaped_stx = self._dle + self._stx
        self._escaped_etx = self._dle + self._etx
        self._escaped_dle = self._dle + self._dle
        controls = re.escape(self._stx + self._etx + self._dle)
        self._escape = b"%b[%b]" % (re.escape(self._dle), controls)
        stuffed = b"[^%b]*(?:%b[^%b]*)*" % (controls, self._escape, controls)
        self._match_stuffed = re.compile(stuffed).match
        packet = b"%b(%b)%b" % (re.escape(self._stx), stuffed, re.escape(self._etx))
        self.split_packets = re.compile(b"(?s)%b|.+" % packet).findall
        """Returns the stuffed content of consecutive packets, then b"" if other bytes remain."""

    def stuff(self, data: bytes) -> bytes:
        return (
            data.replace(self._dle, self._escaped_dle)
            .replace(self._stx, self._escaped_stx)
            .replace(self._etx, self._escaped_etx)
        )

    def unstuff(self, stuffed: bytes) -> bytes:
        """Remove the inserted DLEs. A DLE before a byte that needs no escape is kept."""
        return (
            stuffed.replace(self._escaped_stx, self._stx)
            .replace(self._escaped_etx, self._etx)
            .replace(self._escaped_dle, self._dle)
        )

    def end_of_stuffed(self, data: bytes, start: int = 0, stop: int = sys.maxsize) -> int:
        """Return the index of the first unescaped STX, unescaped ETX or invalid escape."""
        found = self._match_stuffed(data, start, stop)
        return found.end() if found else start

    def find_etx(self, data: bytes, start: int = 0) -> int:
        """Return the index of the next unescaped ETX, ignoring damage, or else `len(data)`."""
        stop = self.end_of_stuffed(data, start)
        while stop < len(data) and not data.startswith(self._etx, stop):
            stop = self.end_of_stuffed(data, stop + 1)
        return stop

    def inserted_dles(self, data: bytes, start: int, stop: int) -> list[int]:
        """Return the indexes of the DLEs that `unstuff` removes."""
        return [found.start() for found in re.compile(self._escape).finditer(data, start, stop)]
