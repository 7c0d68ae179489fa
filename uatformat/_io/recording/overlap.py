"""Finds a source through which a recording would read its own output."""

import os
from collections.abc import Sequence
from contextlib import suppress

from uatformat._io.folders import is_hidden
from uatformat._io.names import JOURNAL_ENDING, file_identity
from uatformat._io.recording.naming import is_dated, unnumbered


def enclosing_folder(output: str, period: str | None, sources: Sequence[str]) -> str | None:
    """Return the first source folder that contains, or will contain, the recording's files."""
    folder, name = os.path.split(_resolved(output, period))
    by_identity = {_identity(each): each for each in sources if each != "-" and os.path.isdir(each)}
    # Reading a folder skips whatever is hidden.
    while name and not is_hidden(name):
        if found := by_identity.get(_identity(folder)):
            return found
        folder, name = os.path.split(folder)
    return None


def rewritten_source(output: str, period: str | None, sources: Sequence[str]) -> str | None:
    """Return the first source that the recording may write or rename, under any of its names."""
    path = _resolved(output, period)
    folder = os.path.dirname(path)

    def is_written(other: str) -> bool:
        other = other.removesuffix(JOURNAL_ENDING)
        return is_dated(other, path, period) if period else other == path

    written = set()
    with suppress(OSError):
        paths = (os.path.join(folder, name) for name in os.listdir(folder))
        written = set(map(file_identity, filter(is_written, paths))) - {None}
    for source in sources:
        if file_identity(0 if source == "-" else source) in written:
            return source
        if source != "-" and not os.path.exists(source):
            # Only a free name is ever given a number, so an existing numbered file is safe.
            future = os.path.realpath(source)
            if is_written(future) or is_written(unnumbered(future)):
                return source
    return None


def _resolved(output: str, period: str | None) -> str:
    """With rotation the name is only a pattern, so a link of that name is not followed."""
    folder, name = os.path.split(output)
    return os.path.join(os.path.realpath(folder), name) if period else os.path.realpath(output)


def _identity(folder: str) -> tuple[int, int] | None:
    with suppress(OSError):
        status = os.stat(folder)
        return status.st_dev, status.st_ino
    return None
