"""Writes one file of a recording.

An existing file of the same name is continued or renamed, so that its data is not lost. The file is
opened under its final name, because Windows cannot rename an open file.
"""

import os
import shutil
import stat
from collections.abc import Sequence
from contextlib import suppress
from typing import IO

from uatformat._io.compression import Compressor
from uatformat._io.drafts import open_draft
from uatformat._io.recording import appending
from uatformat._io.recording.growing import GrowingFile, save_name
from uatformat._io.recording.naming import numbered
from uatformat._io.recording.plan import CannotAppendError, Plan
from uatformat._packet.report import Report


def make_room(path: str, plan: Plan) -> str:
    """Move an existing file to a numbered name, and return a name that is now free."""
    if not os.path.lexists(path):
        return path
    other = numbered(path)
    try:
        os.rename(path, other)
    except OSError as error:
        plan.notify(f"cannot move the older {path} ({error.strerror}); recording to {other}")
        return other
    plan.notify(f"the older {path} is kept as {other}")
    return path


def describe_loss(path: str) -> str:
    return f"{path} was {'replaced' if os.path.lexists(path) else 'deleted or moved'}"


def _create(path: str, plan: Plan) -> str:
    """Create an empty file with the permissions of the existing one, and return its name."""
    mode = stat.S_IMODE(os.stat(path).st_mode) if os.path.exists(path) else 0o666
    free = make_room(path, plan)
    os.close(os.open(free, os.O_WRONLY | os.O_CREAT | os.O_EXCL, mode))
    save_name(free)
    return free


class RecordedFile:
    def __init__(self, path: str, plan: Plan, is_tentative: bool = False) -> None:
        """A tentative file is a draft, which leaves the existing file untouched until `confirm`."""
        self.path, self._plan, self._draft = path, plan, ""
        self.writer = plan.make_writer()
        start, is_continued = self.writer.start(), False
        if plan.append and os.path.exists(path):
            try:
                start, is_continued = appending.prepare(path, plan), True
            except CannotAppendError as error:
                plan.notify(f"cannot append to {path}: {error}")
        file: IO[bytes]
        if is_tentative:
            self._draft, file = open_draft(path, buffering=0)
        else:
            if not is_continued:
                self.path = _create(path, plan)
            file = open(self.path, "ab", buffering=0)  # noqa: SIM115
        self._file = GrowingFile(file, Compressor(path))
        self._file.write(start)
        # Some network file systems report no stable identity or size, so changes cannot be seen.
        self._is_watched = self._file.is_at(self._draft or self.path)
        self._is_watched &= not self._file.was_resized()

    def outside_change(self) -> str | None:
        """Describes what another program has done to the file, if anything."""
        if self._draft or not self._is_watched:
            return None
        if self._file.was_resized():
            # The end of a compressed member or of a document would damage the new content.
            self._file.is_broken = True
            return f"{self.path} was truncated or overwritten"
        return None if self._file.is_at(self.path) else describe_loss(self.path)

    def write(self, reports: Sequence[Report]) -> None:
        self._file.write(self.writer.write(reports))

    def tick(self) -> None:
        self._file.write(self.writer.tick())

    def save(self) -> None:
        self._file.save()

    def confirm(self) -> None:
        if not self._draft:
            return
        self._file.close()
        draft, self._draft = self._draft, ""
        compressor = Compressor(self.path)
        self.path = name_draft(draft, self.path, self._plan)
        self._file = GrowingFile(open(self.path, "ab", buffering=0), compressor)  # noqa: SIM115

    def close(self, keep: bool = True) -> None:
        """Close the file. A tentative file replaces the existing one if `keep`, or is deleted."""
        try:
            try:
                self._file.write(self.writer.close())
            finally:
                self._file.close()
        except OSError:
            keep = False
            raise
        finally:
            if self._draft and keep:
                replace_with_draft(self._draft, self.path, self._plan)
            elif self._draft:
                os.unlink(self._draft)


def name_draft(draft: str, path: str, plan: Plan) -> str:
    """Rename a closed draft without overwriting an existing file, and return its new path."""
    free = make_room(path, plan)
    try:
        os.rename(draft, free)
    except OSError as error:
        plan.notify(f"cannot rename {draft} ({error.strerror}); the recording is copied to {free}")
        shutil.copy(draft, free)
        with suppress(OSError):
            os.unlink(draft)
    save_name(free)
    return free


def replace_with_draft(draft: str, path: str, plan: Plan) -> None:
    try:
        os.replace(draft, path)
    except OSError:
        name_draft(draft, path, plan)
    save_name(path)
