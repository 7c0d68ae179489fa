"""The command line, and its help."""

import argparse
import re
from collections.abc import Sequence

from uatformat import __version__
from uatformat._formats import INPUT_FORMATS
from uatformat._generated.envelope import KINDS, UNNAMED_KIND
from uatformat._io import DEFAULT_BAUD
from uatformat._stuffing import CHECKSUMS

RECORD_FORMATS = ("text", "jsonl", "csv", "geojson", "parquet")

_SOURCE = (
    "a file (also gzip, bzip2 or xz), a serial device, tcp://HOST:PORT or udp://HOST:PORT; "
    "- or nothing for standard input"
)
_EPILOG = """\
examples:
  uatformat demo
  uatformat decode capture.txt.gz --format jsonl
  uatformat decode /dev/ttyUSB0 --baud 230400 --type traffic
  uatformat convert tcp://localhost:30978 -o today.uat
  uatformat explain 02 00 01 00 00 10 02 10 03 03

exit status: 0; 1 when the input cannot be opened, holds no message, or fails --strict
or check; 2 for wrong usage. Not certified for flight."""


def parse(argv: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="uatformat",
        description="Decode, convert and check the reports of a UAT (978 MHz ADS-B) receiver.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"uatformat {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, (module, summary, add_arguments) in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        command.set_defaults(module=module)
        if name in argv:
            add_arguments(command)
    if argv and argv[0] == "explain":
        # A dump978 line starts with a minus. With a space in it, argparse sees no option there.
        argv = [re.sub(r"^(?=-[0-9a-fA-F]{2})", " ", argument) for argument in argv]
    arguments, rest = parser.parse_known_args(argv)
    if rest and (not hasattr(arguments, "sources") or any(re.match("-.", a) for a in rest)):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if rest:
        arguments.sources += rest
    return arguments


def _positive(text: str) -> float:
    try:
        if 1e-3 <= float(text) < 1 << 31:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive number")


def _checksum(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--checksum",
        choices=CHECKSUMS,
        default=CHECKSUMS[0],
        help="whether the checksum covers the bytes before stuffing (default) or as stuffed",
    )


def _link(command: argparse.ArgumentParser, formats: Sequence[str]) -> None:
    command.add_argument(
        "--from", dest="input_format", choices=formats, help="default: the content decides"
    )
    _checksum(command)
    command.add_argument(
        "--baud",
        type=lambda text: int(_positive(text)),
        default=DEFAULT_BAUD,
        help=f"of a serial port (default {DEFAULT_BAUD})",
    )


def _type_filter(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--type",
        dest="types",
        action="append",
        choices=[*KINDS.values(), UNNAMED_KIND],
        metavar="TYPE",
        help="keep only this type, and any other that is named so: %(choices)s",
    )


def _inputs(command: argparse.ArgumentParser) -> None:
    command.add_argument("sources", nargs="*", metavar="SOURCE", help=_SOURCE)
    _link(command, INPUT_FORMATS)
    _type_filter(command)
    command.add_argument("--strict", action="store_true", help="exit 1 on any damage")
    command.add_argument(
        "--stamp",
        action=argparse.BooleanOptionalAction,
        help="give messages without a time the system's (default: from a port or socket)",
    )


def _records(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--format", choices=RECORD_FORMATS, help="default: by the ending of -o, else text"
    )
    command.add_argument("-o", "--output", metavar="FILE", help="default: standard output")


def _decode(command: argparse.ArgumentParser) -> None:
    _inputs(command)
    _records(command)


def _demo(command: argparse.ArgumentParser) -> None:
    _type_filter(command)
    _records(command)
    command.add_argument("--save", metavar="FILE", help="copy the recording itself to a .uat file")
    command.set_defaults(
        input_format=None, checksum=CHECKSUMS[0], baud=DEFAULT_BAUD, strict=False, stamp=None
    )


def _convert(command: argparse.ArgumentParser) -> None:
    _inputs(command)
    command.add_argument(
        "--to", choices=("uat", "dump978", "gdl90"), default="uat", help="default: uat"
    )
    command.add_argument("--to-checksum", choices=CHECKSUMS, help="default: as --checksum")
    command.add_argument(
        "--uplink-headers", action="store_true", help="write type 4 in place of type 3"
    )
    command.add_argument("--replay", action="store_true", help="send at the recorded pace")
    command.add_argument("--speed", type=_positive, metavar="N", help="replay N times as fast")
    command.add_argument(
        "-o",
        "--output",
        metavar="DEST",
        help="a file, a serial device, tcp://HOST:PORT or udp://HOST:PORT; else standard output",
    )


def _check(command: argparse.ArgumentParser) -> None:
    command.add_argument("source", nargs="?", default="-", metavar="SOURCE", help=_SOURCE)
    _link(command, ("uat", "hex"))
    command.add_argument("--format", choices=("text", "json"), default="text", help="default: text")


def _explain(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "hex",
        nargs="+",
        metavar="HEX",
        help="a packet, a bare payload or a dump978 line; - reads it from standard input",
    )
    _checksum(command)


def _plot(command: argparse.ArgumentParser) -> None:
    _inputs(command)
    command.add_argument(
        "-o", "--output", metavar="FILE", required=True, help="a .png, .svg, .pdf or .jpg"
    )


def _schema(command: argparse.ArgumentParser) -> None:
    command.add_argument("directory", metavar="DIR", help="made if it is missing")


_COMMANDS = {
    "demo": ("transfer", "Decode a small synthetic recording with every packet type.", _demo),
    "decode": ("transfer", "Print reports as text, or export them as records.", _decode),
    "convert": ("transfer", "Write reports as packets, to a file, a port or a socket.", _convert),
    "check": ("check", "Hold a UAT's output to Tables J-1 and J-2.", _check),
    "explain": ("explain", "Show one packet or payload field by field.", _explain),
    "plot": ("transfer", "Draw traffic, ground stations, overlays and radar on a map.", _plot),
    "schema": ("schema", "Export the Kaitai schemas and the test vectors.", _schema),
}
