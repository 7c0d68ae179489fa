"""The commands that move reports from sources to a sink: demo, decode, convert and plot."""

import os
import sys
from argparse import Namespace
from collections.abc import Callable
from typing import IO

from uatformat._cli import CommandError, UsageError, failure, tell
from uatformat._cli.arguments import RECORD_FORMATS
from uatformat._cli.inputs import Inputs, is_file, is_link
from uatformat._exports import Sink
from uatformat._io.destinations import COMPRESSORS, Destination

MakeSink = Callable[[IO[bytes]], Sink]

_RECORDING = os.path.join(os.path.dirname(os.path.dirname(__file__)), "demo.uat")
_ENDINGS = {name: name for name in RECORD_FORMATS} | {"json": "jsonl", "ndjson": "jsonl"}
_IMAGE_FORMATS = ("png", "svg", "pdf", "jpg", "jpeg")


def demo(arguments: Namespace) -> int:
    arguments.sources = [_RECORDING]
    if arguments.save:
        arguments.output = arguments.save
        arguments.to, arguments.to_checksum, arguments.uplink_headers = "uat", None, False
        arguments.replay, arguments.speed = False, None
        return convert(arguments)
    tell("this recording is synthetic: uatformat's own encoder made it")
    return decode(arguments)


def decode(arguments: Namespace) -> int:
    format = arguments.format or _ENDINGS.get(_ending(arguments.output), "text")
    if not arguments.format and _ending(arguments.output) == "uat":
        raise UsageError("decode writes text and records; for a .uat file, use convert")
    if format == "parquet" and (arguments.output or "").lower().endswith(tuple(COMPRESSORS)):
        raise UsageError("Parquet is compressed already, and could not be read if wrapped")
    return _transfer(arguments, _record_sink(format), is_binary=format == "parquet")


def convert(arguments: Namespace) -> int:
    from uatformat._exports.packets import PacketSink

    if arguments.uplink_headers and arguments.to != "uat":
        raise UsageError(f"--uplink-headers needs --to uat: {arguments.to} has no such packet")
    checksum = arguments.to_checksum or arguments.checksum
    speed = arguments.speed or (1 if arguments.replay else None)
    return _transfer(
        arguments,
        lambda file: PacketSink(file, arguments.to, checksum, arguments.uplink_headers, speed),
        is_binary=arguments.to != "dump978",
    )


def plot(arguments: Namespace) -> int:
    from uatformat._extras import require

    if (image_format := _ending(arguments.output)) not in _IMAGE_FORMATS:
        raise UsageError(f"-o must end in one of .{', .'.join(_IMAGE_FORMATS)}")
    require("plot", "plot")
    from uatformat._exports.plot import MapSink

    title = ", ".join(os.path.basename(source) for source in arguments.sources if source != "-")
    return _transfer(arguments, lambda file: MapSink(file, image_format, title), is_binary=True)


def _ending(output: str | None) -> str:
    stem, ending = os.path.splitext((output or "").lower())
    return (os.path.splitext(stem)[1] if ending in COMPRESSORS else ending).lstrip(".")


def _record_sink(format: str) -> MakeSink:
    if format == "parquet":
        from uatformat._extras import require

        require("parquet", "--format parquet")
        from uatformat._columns.parquet import ParquetSink

        return ParquetSink
    if format == "geojson":
        from uatformat._exports.geojson import GeoJsonSink

        return GeoJsonSink
    if format == "text":
        from uatformat._exports.text import TextSink

        return TextSink
    from uatformat._exports.records import CsvSink, JsonlSink

    return CsvSink if format == "csv" else JsonlSink


def _is_terminal(output: str | None) -> bool:
    """The user's own, as against a serial port."""
    if output in (None, "-", "/dev/stdout"):
        return sys.stdout.isatty()
    own = [os.ttyname(n) for n in (0, 1, 2) if os.isatty(n)] if hasattr(os, "ttyname") else []
    return os.path.realpath(output or "") in ("/dev/tty", *own)


def _transfer(arguments: Namespace, make_sink: MakeSink, is_binary: bool) -> int:
    inputs, output = Inputs(arguments), arguments.output
    if is_binary and _is_terminal(output):
        raise UsageError("binary output is not written to a terminal; give -o FILE, or redirect it")
    inputs.refuse_as_output(output)
    try:
        destination = Destination(output, arguments.baud)
        is_kept = False
        try:
            was_interrupted = _pump(inputs, make_sink(destination.file), destination)
            is_kept = not inputs.has_failed
        finally:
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


def _pump(inputs: Inputs, sink: Sink, destination: Destination) -> bool:
    """Returns whether Ctrl-C ended it. That is the usual end of what is no file, and no failure."""
    is_endless = not all(map(is_file, inputs.sources))
    # A recording should be on disk under its name while it grows.
    is_recording = any(map(is_link, inputs.sources)) or (
        is_endless and not destination.replaces_file
    )
    was_interrupted = has_reports = False
    try:
        try:
            for reports in inputs.batches():
                has_reports = True
                sink.write(reports)
                destination.file.flush()
                if is_recording:
                    destination.publish()
        except KeyboardInterrupt:
            if not (is_endless and has_reports):
                raise
            was_interrupted = True
        if has_reports or not inputs.has_failed:
            sink.close()
    except ValueError as error:
        raise CommandError(str(error)) from None
    finally:
        sink.abandon()
        for notice in sink.notices():
            tell(notice)
    return was_interrupted
