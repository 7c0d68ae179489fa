"""`uatformat convert`."""

from argparse import ArgumentParser, Namespace

from uatformat._cli.arguments import add_recording_options, add_sources, positive_number
from uatformat._cli.console import UsageError, notify
from uatformat._cli.endings import check_output_ending
from uatformat._cli.transfer import transfer
from uatformat._formats.base import Settings
from uatformat._formats.table import BY_ENDING, FORMATS, PACKET_WRITERS, RECORD_WRITERS
from uatformat._io.names import ending_of
from uatformat._io.pacing import Pacer
from uatformat._packet.checksum import CHECKSUM_MODES
from uatformat._packet.report import Report

_USUAL_FORMAT = "uat"
_PACKET_FORMATS = ("uat", "hex", "pcap")


def add_arguments(command: ArgumentParser) -> None:
    add_sources(command, gives_traffic_reports=False)
    command.add_argument("--to", choices=sorted(PACKET_WRITERS), help=f"default: {_USUAL_FORMAT}")
    command.add_argument("--to-checksum", choices=CHECKSUM_MODES, help="default: as --checksum")
    command.add_argument(
        "--uplink-headers", action="store_true", help="write type 4 in place of type 3"
    )
    command.add_argument("--replay", action="store_true", help="send at the recorded pace")
    command.add_argument(
        "--speed", type=positive_number, metavar="N", help="replay N times as fast"
    )
    command.add_argument(
        "--rate",
        type=positive_number,
        metavar="N",
        help="send N reports a second; with --replay, only those that have no time",
    )
    command.add_argument(
        "-o",
        "--output",
        metavar="DEST",
        help="a file, a serial device, tcp://HOST:PORT, udp://HOST:PORT, or "
        "tcp-listen://[HOST]:PORT to serve clients; else standard output",
    )
    add_recording_options(command)


def run(arguments: Namespace) -> int:
    name = arguments.to or _USUAL_FORMAT
    if arguments.uplink_headers and name not in _PACKET_FORMATS:
        raise UsageError(f"--uplink-headers needs --to uat, hex or pcap: {name} has no such packet")
    if not arguments.to:
        # The endings of our own formats get only a notice, as programs may rely on that.
        check_output_ending(arguments.output, PACKET_WRITERS | RECORD_WRITERS, "--to")
        _warn_of_misleading_ending(arguments.output)
    speed = arguments.speed or (1 if arguments.replay else None)
    return transfer(
        arguments,
        PACKET_WRITERS[name],
        FORMATS[name],
        change=Report.header_only if arguments.uplink_headers else None,
        pacer=Pacer(speed, arguments.rate) if speed or arguments.rate else None,
        losses=PACKET_WRITERS[name](Settings()).losses,
    )


def _warn_of_misleading_ending(output: str | None) -> None:
    named = BY_ENDING.get(ending_of(output))
    if named is None or named.name == _USUAL_FORMAT:
        return
    message = f"{output} is written in the {_USUAL_FORMAT} format, despite its extension"
    if named.packet_writer:
        message += f"; for {named.name}, add --to {named.name}"
    elif named.record_writer:
        message += f"; for {named.name}, use decode"
    notify(message)
