"""Moves reports from a command's sources through a writer to its output."""

import os
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator

from uatformat._cli.console import UsageError, failure, tell
from uatformat._cli.inputs import Inputs
from uatformat._formats.base import Writer
from uatformat._io.destinations import Destination
from uatformat._io.names import is_file, is_link
from uatformat._io.pacing import Pacer
from uatformat._packet.report import Report
from uatformat._runtime.wording import counted


def transfer(
    arguments: Namespace,
    writer: Writer,
    is_binary: bool,
    change: Callable[[Report], Report] | None = None,
    pacer: Pacer | None = None,
) -> int:
    inputs, output = Inputs(arguments), arguments.output
    if is_binary and _is_terminal(output):
        raise UsageError("binary output is not written to a terminal; give -o FILE, or redirect it")
    inputs.refuse_as_output(output)
    batches = inputs.batches()
    if change:
        batches = (list(map(change, reports)) for reports in batches)
    if pacer or (output and is_link(output)):
        batches = _one_by_one(batches, pacer)
    try:
        destination = Destination(output, arguments.baud)
        is_kept = False
        try:
            was_interrupted = _pump(inputs, batches, writer, destination)
            is_kept = not inputs.has_failed
        finally:
            _tell_notices(writer, pacer)
            destination.close(keep=is_kept)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise failure("write", output or "standard output", error) from None
    if output and destination.was_dropped:
        tell(f"{output} was not written, since the run failed")
    if was_interrupted:
        raise KeyboardInterrupt
    return int(inputs.has_failed)


def _is_terminal(output: str | None) -> bool:
    """The user's own, as against a serial port."""
    if output in (None, "-", "/dev/stdout"):
        return sys.stdout.isatty()
    own = [os.ttyname(n) for n in (0, 1, 2) if os.isatty(n)] if hasattr(os, "ttyname") else []
    return os.path.realpath(output or "") in ("/dev/tty", *own)


def _one_by_one(batches: Iterator[list[Report]], pacer: Pacer | None) -> Iterator[list[Report]]:
    """Each report is then written by itself, which over UDP makes it a datagram."""
    for reports in batches:
        for report in reports:
            if pacer:
                pacer.wait_for(report)
            yield [report]


def _pump(
    inputs: Inputs, batches: Iterator[list[Report]], writer: Writer, destination: Destination
) -> bool:
    """Returns whether Ctrl-C ended it. That is the usual end of what is no file, and no failure."""
    is_endless = not all(map(is_file, inputs.sources))
    # A recording should be on disk under its name while it grows.
    is_recording = any(map(is_link, inputs.sources)) or (
        is_endless and not destination.replaces_file
    )
    was_interrupted = has_reports = False
    destination.write(writer.start())
    try:
        for reports in batches:
            has_reports = True
            destination.write(writer.write(reports))
            if is_recording:
                destination.publish()
    except KeyboardInterrupt:
        if not (is_endless and has_reports):
            raise
        was_interrupted = True
    if has_reports or not inputs.has_failed:
        destination.write(writer.close())
    return was_interrupted


def _tell_notices(writer: Writer, pacer: Pacer | None) -> None:
    for notice in writer.notices():
        tell(notice)
    if pacer and pacer.untimed:
        tell(f"sent {counted(pacer.untimed, 'report')} without a time at once")
