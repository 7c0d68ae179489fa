"""A recording in Parquet, which cannot be read before its footer is written.

So the reports also go to a journal beside it, which `decode` reads. The journal is deleted once the
Parquet file is whole.
"""

import json
import os
import shutil
import tempfile
from collections.abc import Sequence

from uatformat._formats.base import STORED_KEYS, Settings, Writer
from uatformat._formats.jsonl import FORMAT as JSON_LINES
from uatformat._formats.parquet import is_our_own
from uatformat._io.drafts import open_draft
from uatformat._io.events import read_events
from uatformat._io.options import Options
from uatformat._io.recording.files import RecordedFile, make_room, name_draft, replace_with_draft
from uatformat._io.recording.plan import CannotAppendError, Plan
from uatformat._packet.report import Report
from uatformat._runtime.errors import FrameError


class _JournalWriter(Writer):
    def write(self, reports: Sequence[Report]) -> bytes:
        lines = []
        for report in reports:
            record = report.to_dict(frames=False)
            if "rebuilt" not in record:
                record = {key: record[key] for key in STORED_KEYS if key in record}
            lines.append(json.dumps(record, separators=(",", ":")) + "\n")
        return "".join(lines).encode()


class JournaledFile:
    def __init__(self, path: str, plan: Plan, is_tentative: bool = False) -> None:
        self.path, self._plan, self._is_tentative = path, plan, is_tentative
        self._replaces = is_tentative
        self._is_broken = False
        self._writer = plan.make_writer()
        # It has no name, so a kill leaves nothing of it behind.
        self._table = tempfile.TemporaryFile(dir=os.path.dirname(path))  # noqa: SIM115
        if plan.append and os.path.exists(path):
            self._take_older_rows()
        if not self._replaces:
            self.path = make_room(path, plan)
        journal_plan = plan._replace(
            make_writer=lambda: _JournalWriter(Settings()), format=JSON_LINES
        )
        self._journal = RecordedFile(f"{path}.journal", journal_plan)
        if plan.append:
            self._copy(self._journal.path)

    def _take_older_rows(self) -> None:
        try:
            if not is_our_own(self.path, self._writer.settings.dialects.columns):
                raise CannotAppendError("uatformat did not write it, or it is damaged")
            if not self._copy(self.path):
                raise CannotAppendError("it is damaged")
            self._replaces = True
        except CannotAppendError as error:
            self._plan.tell(f"cannot append to {self.path}: {error}")
            self._writer.close()
            self._writer = self._plan.make_writer()
            self._table.truncate(self._table.seek(0))

    def _copy(self, path: str) -> bool:
        """Returns whether the file was free of damage."""
        is_whole = True
        for events in read_events(path, Options(dialects=self._writer.settings.dialects)):
            is_whole &= not any(isinstance(event, FrameError) for event in events)
            self._table.write(self._writer.write([e for e in events if isinstance(e, Report)]))
        return is_whole

    def write(self, reports: Sequence[Report]) -> None:
        try:
            self._journal.write(reports)
            self._table.write(self._writer.write(reports))
        except OSError:
            self._is_broken = True
            raise

    def tick(self) -> None:
        pass

    def save(self) -> None:
        self._journal.save()

    def confirm(self) -> None:
        if self._is_tentative:
            self._is_tentative = self._replaces = False
            self.path = make_room(self.path, self._plan)

    def close(self, keep: bool = True) -> None:
        is_journal_needed = True
        try:
            with self._table:
                self._journal.close()
                footer = self._writer.close()
                if not self._is_broken:
                    if keep or not self._is_tentative:
                        self._publish(footer)
                    is_journal_needed = False
        finally:
            if is_journal_needed:
                self._plan.tell(f"the reports are in {self._journal.path}, which decode reads")
            else:
                os.unlink(self._journal.path)

    def _publish(self, footer: bytes) -> None:
        draft, file = open_draft(self.path)
        try:
            with file:
                self._table.seek(0)
                shutil.copyfileobj(self._table, file)
                file.write(footer)
                file.flush()
                os.fsync(file.fileno())
        except OSError:
            os.unlink(draft)
            raise
        if self._replaces:
            replace_with_draft(draft, self.path, self._plan)
        else:
            name_draft(draft, self.path, self._plan)
