"""Reads the command's sources, tells of damage, and shows progress."""

import os
import stat
import sys
import time
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import Any

from uatformat._cli.console import CommandError, UsageError, failure, tell
from uatformat._formats.base import Event
from uatformat._io.events import read_events
from uatformat._io.folders import among_others, each_source
from uatformat._io.listener import Listener
from uatformat._io.names import is_file, is_link
from uatformat._io.options import Options
from uatformat._io.sources import name_of
from uatformat._packet.report import Report
from uatformat._runtime.errors import InputError, MissingExtraError

_SECONDS_BEFORE_BAR = 1.0


class Progress:
    """A bar for a file that takes long, at a terminal only."""

    def __init__(self, source: str, is_wanted: bool) -> None:
        self.count = 0
        self._total = os.path.getsize(source) if is_wanted and is_file(source) else None
        self._due = time.monotonic() + _SECONDS_BEFORE_BAR
        self._bar: Any = None

    def add(self, count: int) -> None:
        self.count += count
        if self._bar is not None:
            self._bar.update(count)
        elif self._total and time.monotonic() > self._due:
            from tqdm import tqdm

            self._bar = tqdm(
                total=self._total, initial=self.count, unit="B", unit_scale=True, leave=False
            )

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


def events_of(source: str, options: Options, progress: Progress) -> Iterator[Sequence[Event]]:
    if source == "-" and sys.stdin and sys.stdin.isatty():
        tell("reading from the terminal: paste lines and end with Ctrl-D, or name a SOURCE")
    try:
        yield from read_events(source, options, progress.add)
    except OSError as error:
        raise failure("read", name_of(source), error) from None
    except (InputError, MissingExtraError) as error:
        raise CommandError(f"cannot read {name_of(source)}: {error}") from None
    finally:
        progress.close()


class Inputs:
    def __init__(self, arguments: Namespace) -> None:
        self.has_failed = False
        self.sources: list[str] = []
        for named in arguments.sources or ["-"]:
            try:
                self.sources += map(str, each_source(named))
            except OSError as error:
                self._fail(failure("read", error.filename or named, error))
        self._has_bytes = self._has_message = False
        self._arguments = arguments
        self._options = Options(
            arguments.input_format,
            arguments.checksum,
            arguments.baud,
            arguments.stamp,
            traffic_reports=arguments.traffic_reports,
        )

    def refuse_as_output(self, output: str | None) -> None:
        def identity(name: str | None, standard: int) -> tuple[int, int] | None:
            try:
                status = os.stat(standard if name is None or name == "-" else name)
            except OSError:
                return None
            return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None

        written = identity(output, 1)
        if written and any(identity(source, 0) == written for source in self.sources):
            raise UsageError(
                f"{output or 'standard output'} is also the input; name another output"
            )

    def batches(self) -> Iterator[list[Report]]:
        """A source that cannot be read fails the run, but the others are still read."""
        for source in self.sources:
            try:
                yield from self._batches_of(source)
            except CommandError as error:
                self._fail(error)
        if len(self.sources) > 1 and self._has_bytes and not self._has_message:
            self._fail(CommandError("no source has a UAT message"))

    def _fail(self, error: CommandError) -> None:
        tell(str(error))
        self.has_failed = True

    def _batches_of(self, source: str) -> Iterator[list[Report]]:
        arguments = self._arguments
        is_shared = arguments.output is None and sys.stdout.isatty()
        progress = Progress(source, sys.stderr.isatty() and not is_shared)
        stops_at_damage = arguments.strict and is_link(source)
        has_message = False
        is_one_of_many = len(self.sources) > 1 and is_file(source)
        batches = events_of(source, self._options, progress)
        with closing(Listener(name_of(source), tell=tell)) as listener:
            for events in among_others(batches) if is_one_of_many else batches:
                reports = list(listener.reports(events))
                has_message |= bool(reports)
                if arguments.types:
                    reports = [report for report in reports if report.type in arguments.types]
                if reports:
                    yield reports
                if stops_at_damage and listener.faults:
                    break
        self.has_failed |= arguments.strict and listener.faults > 0
        self._has_bytes |= progress.count > 0
        self._has_message |= has_message
        if progress.count and not has_message and not is_one_of_many:
            hint = "; without --from, the content decides" if arguments.input_format else ""
            raise CommandError(f"{listener.name}: no UAT message was found{hint}")
