"""An append-only file that ends with a complete record after every write.

If a write fails, the file is truncated to its previous size and accepts no further data.
"""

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
        """Make everything written so far readable after a kill or a power cut."""
        self._put(self._compressor.end_member())
        if self._size != self._saved_size:
            os.fsync(self.file.fileno())
            self._saved_size = self._size

    def close(self) -> None:
        with self.file:
            if not self._size:
                # An empty file is not a valid compressed file.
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
    """Sync the file's folder, so that a new name survives a power cut. Windows cannot do this."""
    with suppress(OSError):
        folder = os.open(os.path.dirname(path), os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
