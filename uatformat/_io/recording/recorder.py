"""Sends each report to its file, and saves the files every few seconds.

A pipe may bring a receiver's output or a file's, and only time tells which. So over an older file,
its recording is tentative at first. If the pipe ends that soon, it is treated as a file would be.
"""

import os
import time
from collections.abc import Sequence
from contextlib import ExitStack
from itertools import groupby
from typing import TYPE_CHECKING

from uatformat._io.drafts import open_draft
from uatformat._io.recording.files import RecordedFile
from uatformat._io.recording.naming import PERIODS, dated
from uatformat._io.recording.plan import Plan
from uatformat._packet import timing
from uatformat._packet.report import Report, time_of

if TYPE_CHECKING:
    from uatformat._io.recording.parquet import JournaledFile

SAVE_INTERVAL = 5.0
TENTATIVE_TIME = 2.0
_MOST_OPEN_FILES = 4
_LONGEST_IDLE = 60.0
"""A past period's file stays open so long, for the sources whose clocks lag."""


class Recorder:
    def __init__(self, name: str, plan: Plan, is_from_pipe: bool) -> None:
        self._path = os.path.abspath(name) if plan.period else os.path.realpath(name)
        self._plan = plan
        may_replace = is_from_pipe and not (plan.append or plan.period)
        self._is_tentative = may_replace and os.path.exists(self._path)
        self._open: dict[int, tuple[RecordedFile | JournaledFile, float]] = {}
        """By the start of its period, each file and its last use. The latest comes last."""
        self._closed: dict[int, str] = {}
        self._start = time.monotonic()
        self._save_time = self._start + SAVE_INTERVAL
        self.was_dropped = False
        # The first report may be hours away, and a folder that cannot be written must show now.
        draft, file = open_draft(self._path)
        file.close()
        os.unlink(draft)
        plan.make_writer().close()

    def write(self, reports: Sequence[Report]) -> None:
        """It is called a few times a second, with no reports if there are none."""
        now = time.monotonic()
        if self._plan.period:
            for period, some in groupby(reports, self._period_of):
                self._file_for(period, now).write(list(some))
        elif reports:
            self._file_for(0, now).write(reports)
        if self._is_tentative and now > self._start + TENTATIVE_TIME:
            self.confirm()
        for file, _ in self._open.values():
            file.tick()
        if now > self._save_time:
            self._save_time = now + SAVE_INTERVAL
            self._save(now)

    def confirm(self) -> None:
        """From now on the run is a recording, whatever its source."""
        self._is_tentative = False
        for file, _ in self._open.values():
            file.confirm()

    def close(self, keep: bool) -> None:
        """A recording stays in any case. `keep` says that the run succeeded."""
        is_free = self._is_tentative or not os.path.exists(self._path)
        if keep and is_free and not (self._open or self._plan.period):
            self._file_for(0, time.monotonic())
        self.was_dropped = not keep and (self._is_tentative or not self._open)
        with ExitStack() as closing:
            for file, _ in self._open.values():
                closing.callback(file.close, keep)

    def _period_of(self, report: Report) -> int:
        moment = time_of(report)
        seconds = (time.time_ns() if moment is None else moment) // timing.SECOND
        return seconds - seconds % PERIODS[self._plan.period or ""][0]

    def _file_for(self, period: int, now: float) -> "RecordedFile | JournaledFile":
        if period in self._open:
            file, _ = self._open.pop(period)
        else:
            if len(self._open) == _MOST_OPEN_FILES:
                self._close(next(iter(self._open)))
            file = self._opened(period)
        self._open[period] = file, now
        return file

    def _opened(self, period: int) -> "RecordedFile | JournaledFile":
        path, plan = self._path, self._plan
        if period in self._closed:
            path, plan = self._closed.pop(period), plan._replace(append=True)
        elif plan.period:
            path = dated(path, plan.period, period)
        if plan.format and plan.format.name == "parquet":
            from uatformat._io.recording.parquet import JournaledFile

            return JournaledFile(path, plan, self._is_tentative)
        return RecordedFile(path, plan, self._is_tentative)

    def _save(self, now: float) -> None:
        for period, (_, last_use) in list(self._open.items())[:-1]:
            if now > last_use + _LONGEST_IDLE:
                self._close(period)
        for file, _ in self._open.values():
            file.save()

    def _close(self, period: int) -> None:
        file, _ = self._open.pop(period)
        self._closed[period] = file.path
        file.close()
