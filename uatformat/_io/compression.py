"""Compresses a recording as its file extension requests, and reads it back for appending.

Each supported format allows several members in one file. Ending a member makes everything written
so far readable, and the next write starts a new member.
"""

from collections.abc import Iterator
from importlib import import_module
from typing import IO, Any

from uatformat._io.names import compression_of

_GZIP_WINDOW = 16 + 15
_STEP = 1 << 10


class Compressor:
    """Compresses a file's data, or passes it through if the name requests no compression."""

    def __init__(self, path: str) -> None:
        self._name = compression_of(path)
        self._member: Any = None

    def compress(self, data: bytes | bytearray) -> bytes | bytearray:
        if not (self._name and data):
            return data
        self.open_member()
        compressed: bytes = self._member.compress(data)
        if self._name == "gzip":
            # Only gzip can flush its pending output without ending the member.
            compressed += self._member.flush(_module(self._name).Z_SYNC_FLUSH)
        return compressed

    def open_member(self) -> None:
        if self._name == "gzip" and not self._member:
            self._member = _module(self._name).compressobj(wbits=_GZIP_WINDOW)
        elif self._name and not self._member:
            self._member = getattr(_module(self._name), f"{self._name.upper()}Compressor")()

    def end_member(self) -> bytes:
        member, self._member = self._member, None
        return bytes(member.flush()) if member else b""


def decompressed(file: IO[bytes], name: str) -> Iterator[tuple[int, bytes, bool]]:
    """Yield each decompressed piece as (offset of its member, data, whether the member ends).

    Raise ValueError for damage. A truncated last member is not an error.
    """
    module = _module(name)
    errors = (OSError, getattr(module, "error", OSError), getattr(module, "LZMAError", OSError))
    member: Any = None
    start = 0
    while data := file.read(_STEP):
        # A power cut may leave zeros at the end.
        while data := (data if member else data.lstrip(b"\0")):
            if member is None:
                start = file.tell() - len(data)
                if name == "gzip":
                    member = module.decompressobj(_GZIP_WINDOW)
                else:
                    member = getattr(module, f"{name.upper()}Decompressor")()
            try:
                yield start, member.decompress(data), member.eof
            except errors as error:
                raise ValueError(f"its compressed data is damaged ({error})") from None
            if not member.eof:
                break
            member, data = None, member.unused_data


def _module(name: str) -> Any:
    return import_module("zlib" if name == "gzip" else name)
