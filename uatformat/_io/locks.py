"""Keeps two processes from writing the same output.

The lock is held on a hidden file beside the output, because the output itself may not exist yet,
may be renamed, and on Windows could not be read while locked. The system releases a lock when its
process dies, so the empty file that a killed process leaves behind blocks nobody.
"""

import errno
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from uatformat._io.names import JOURNAL_ENDING

# A run that is not a recording holds the lock only for a moment, which is worth waiting for.
_ATTEMPTS = 10
_RETRY_INTERVAL = 0.03


class InUseError(OSError):
    def __init__(self) -> None:
        reason = "it is locked by another uatformat recording; stop that, or name another output"
        super().__init__(errno.EBUSY, reason)


class OutputLock:
    def __init__(self, path: str) -> None:
        # A Parquet file and its journal share one lock.
        folder, name = os.path.split(os.path.realpath(path).removesuffix(JOURNAL_ENDING))
        self._path = os.path.join(folder, f".{name}.lock")
        self._descriptor: int | None = None

    def acquire(self) -> bool:
        """Returns False where locking is impossible, and raises InUseError if the lock is taken.

        Calling it again restores a lock whose file has been deleted.
        """
        for _ in range(_ATTEMPTS):
            if self._is_held():
                return True
            self._close()
            try:
                self._descriptor = _open(self._path)
                is_locked = _try_lock(self._descriptor)
            except OSError:
                self.release()
                return False
            if not is_locked:
                self._close()
                time.sleep(_RETRY_INTERVAL)
        if not self._is_held():
            raise InUseError
        return True

    def release(self) -> None:
        is_held = self._is_held()
        # Windows cannot delete an open file. Elsewhere the file must go while it is still locked,
        # or it could be deleted under its next owner.
        if sys.platform == "win32":
            self._close()
        if is_held:
            with suppress(OSError):
                os.unlink(self._path)
        self._close()

    def _is_held(self) -> bool:
        """Return whether the lock is held. A lock on a deleted file excludes nobody."""
        if self._descriptor is None:
            return False
        try:
            return os.path.samestat(os.fstat(self._descriptor), os.stat(self._path))
        except OSError:
            return False

    def _close(self) -> None:
        descriptor, self._descriptor = self._descriptor, None
        if descriptor is not None:
            os.close(descriptor)


@contextmanager
def locked(path: str) -> Iterator[None]:
    lock = OutputLock(path)
    lock.acquire()
    try:
        yield
    finally:
        lock.release()


def _open(path: str) -> int:
    try:
        return os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
    except PermissionError:
        # The file may be another user's. Only NFS needs write access for locking.
        return os.open(path, os.O_RDONLY)


def _try_lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True
