"""Expands folders and lists into individual sources.

A folder often contains unrelated files. If one file among many has no UAT message, it produces a
single notice instead of errors.
"""

import errno
import os
import re
from collections.abc import Generator, Iterator, Sequence
from typing import cast

from uatformat._common.errors import FrameError, Notice
from uatformat._formats.base import Event
from uatformat._io.sources import SourceLike

Sources = SourceLike | Sequence[SourceLike]

_MAX_HELD = 1000


def each_source(sources: Sources) -> list[SourceLike]:
    """Return the sources, with each folder replaced by its visible files at any depth, by name."""
    found: list[SourceLike] = []
    for source in sources if isinstance(sources, list | tuple) else [sources]:
        if isinstance(source, str | os.PathLike) and source != "-" and os.path.isdir(source):
            if not (files := list(_files_in(os.fspath(source)))):
                raise FileNotFoundError(errno.ENOENT, "the folder holds no file", os.fspath(source))
            found += files
        else:
            found.append(cast("SourceLike", source))
    return found


def _files_in(folder: str) -> Iterator[str]:
    for entry in sorted(os.scandir(folder), key=lambda entry: natural_order(entry.name)):
        if is_hidden(entry.name):
            continue
        # A symbolic link to a folder could form a cycle, and a device or a pipe has no end.
        if entry.is_dir(follow_symlinks=False):
            yield from _files_in(entry.path)
        elif entry.is_file():
            yield entry.path


def is_hidden(name: str) -> bool:
    return (name.startswith(".") and name not in (".", "..")) or name == "__MACOSX"


def natural_order(name: str) -> str:
    """Return a sort key that puts `log 9` before `log 10`."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name)


def tolerate_unrecognized(batches: Iterator[Sequence[Event]]) -> Generator[Sequence[Event]]:
    """Pass on one file's batches. If it has no message, replace its damage with one notice."""
    held: list[Event] = []
    for events in batches:
        if not all(isinstance(event, FrameError | Notice) for event in events):
            yield [*held, *events]
            yield from batches
            return
        if len(held) < _MAX_HELD:
            held += events
    cause = next((f" ({event.reason})" for event in held if isinstance(event, FrameError)), "")
    yield [
        *(event for event in held if isinstance(event, Notice)),
        Notice(f"no UAT message was found{cause}"),
    ]
