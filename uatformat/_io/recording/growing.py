"""A file that ends with a whole record after every write, even one that fails."""

import os
from contextlib import suppress
from typing import IO

from uatformat._io.compression import Compressor


class GrowingFile:
    def __init__(self, file: IO[bytes], compressor: Compressor) -> None:
        """`file` must be unbuffered."""
        self.file, self._compressor = file, compressor
        self.is_broken = False
        self._size = self._saved_size = file.seek(0, os.SEEK_END)

    def is_at(self, path: str) -> bool:
        try:
            return os.path.samestat(os.stat(path), os.fstat(self.file.fileno()))
        except (FileNotFoundError, NotADirectoryError):
            return False
        except OSError:
            # The name cannot be checked, but the open file may still be writable.
            return True

    def was_resized(self) -> bool:
        """Whether another program has truncated the file or written to it."""
        return not self.is_broken and os.fstat(self.file.fileno()).st_size != self._size

    def write(self, data: bytes | bytearray) -> None:
        self._put(self._compressor.compress(data))

    def save(self) -> None:
        """Makes all that was written readable after a kill or a power cut."""
        self._put(self._compressor.end_member())
        if self._size != self._saved_size:
            os.fsync(self.file.fileno())
            self._saved_size = self._size

    def close(self) -> None:
        with self.file:
            if not self._size:
                # No bytes at all are no valid compressed file.
                self._compressor.open_member()
            self.save()

    def _put(self, data: bytes | bytearray) -> None:
        if self.is_broken:
            return
        left = memoryview(data)
        try:
            while left:
                left = left[self.file.write(left) :]
        except OSError:
            self.is_broken = True
            with suppress(OSError):
                self.file.truncate(self._size)
            raise
        self._size += len(data)


def save_name(path: str) -> None:
    """A new name survives a power cut only once its folder is saved. Windows cannot be asked to."""
    with suppress(OSError):
        folder = os.open(os.path.dirname(path), os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
