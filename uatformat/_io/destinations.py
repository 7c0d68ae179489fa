"""Opens whatever a user names as output. A file is replaced only by a run that succeeds."""

import os
import stat
import sys
from contextlib import suppress
from importlib import import_module
from typing import IO, Any

from uatformat._io.names import is_link

_COMPRESSORS = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}


def is_compressed(name: str | None) -> bool:
    return (name or "").lower().endswith(tuple(_COMPRESSORS))


def ending_of(name: str | None) -> str:
    """In lower case, without its dot, and without that of a compression."""
    stem, ending = os.path.splitext((name or "").lower())
    return (os.path.splitext(stem)[1] if ending in _COMPRESSORS else ending).lstrip(".")


class Destination:
    def __init__(self, name: str | None, baud: int) -> None:
        self._path = self._draft = ""
        self._raw: Any = None
        self.was_dropped = False
        self._file: IO[bytes] = sys.stdout.buffer
        if name is None or name in ("-", "/dev/stdout"):
            return
        if is_link(name):
            from uatformat._io.links import Sender

            self._raw = Sender(name, baud)
        elif os.path.exists(name) and not os.path.isfile(name):
            self._raw = open(name, "wb")  # noqa: SIM115
        else:
            self._raw = self._open_draft(name)
        self._file = self._raw
        if compressor := _COMPRESSORS.get(os.path.splitext(name)[1].lower()):
            self._file = import_module(compressor).open(self._raw, "wb")

    def _open_draft(self, name: str) -> IO[bytes]:
        self._path = os.path.realpath(name)
        exists = os.path.exists(self._path)
        if exists and not os.access(self._path, os.W_OK):
            raise PermissionError(13, "Permission denied", name)
        self._draft = os.path.join(os.path.dirname(self._path), f".{os.urandom(6).hex()}.part")
        # A file object that is made from a descriptor has no name for gzip to record.
        descriptor = os.open(
            self._draft, os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0), 0o666
        )
        if exists:
            os.chmod(self._draft, stat.S_IMODE(os.stat(self._path).st_mode))
        return open(descriptor, "wb")

    @property
    def replaces_file(self) -> bool:
        return bool(self._draft) and os.path.exists(self._path)

    def write(self, data: bytes | bytearray) -> None:
        if data:
            self._file.write(data)
            self._file.flush()

    def publish(self) -> None:
        """Gives the file its name now, for a run that has no end to wait for."""
        if self._draft and (os.name != "nt" or self._raw.closed):
            os.replace(self._draft, self._path)
            self._draft = ""

    def close(self, keep: bool) -> None:
        try:
            if self._raw:
                self._file.close()
                self._raw.close()
            if keep:
                self.publish()
        finally:
            self.was_dropped = bool(self._draft)
            if self._draft:
                with suppress(OSError):
                    os.unlink(self._draft)
