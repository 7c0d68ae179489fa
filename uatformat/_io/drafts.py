"""Creates drafts: hidden files that the caller renames once they are complete."""

import errno
import os
import stat
from typing import IO


def open_draft(path: str, buffering: int = -1) -> tuple[str, IO[bytes]]:
    """Create a draft beside `path` with the same permissions, and return its path and file."""
    exists = os.path.exists(path)
    if exists and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), path)
    draft = os.path.join(os.path.dirname(path), f".{os.urandom(6).hex()}.part")
    # A file object that is opened from a descriptor has no name for gzip to record.
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    descriptor = os.open(draft, flags, 0o666)
    if exists:
        os.chmod(draft, stat.S_IMODE(os.stat(path).st_mode))
    return draft, open(descriptor, "wb", buffering)
