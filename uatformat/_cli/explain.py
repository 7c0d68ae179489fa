"""`uatformat explain`."""

import re
import sys
from argparse import ArgumentParser, Namespace

from uatformat._cli.arguments import add_checksum, add_dialects, dialects_in
from uatformat._cli.console import CommandError
from uatformat._formats.common.lines import MAX_LINE_BYTES
from uatformat._formats.hex.plain import from_hex
from uatformat._views.explain import explain

_DUMP978_LINE = re.compile(r"(?:\d+,)?[+-]([^;]*)(?:;.*)?|([0-9a-fA-F]+);.*")


def add_arguments(command: ArgumentParser) -> None:
    command.add_argument(
        "hex",
        nargs="+",
        metavar="HEX",
        help="a packet, a bare payload or a dump978 line; - reads it from standard input",
    )
    add_checksum(command)
    add_dialects(command)


def run(arguments: Namespace) -> int:
    text = " ".join(arguments.hex)
    if text == "-":
        text = sys.stdin.buffer.read(MAX_LINE_BYTES).decode("utf-8-sig", "replace")
    text = text.strip().strip("'\"")
    if line := _DUMP978_LINE.fullmatch(text):
        text = line[1] or line[2] or ""
    text = re.sub(r"^b['\"](?=\\x)", "", text).replace("\N{NO-BREAK SPACE}", " ")
    try:
        data = from_hex(text.encode(errors="replace"))
    except ValueError:
        odd = re.search(r"[^0-9a-fA-FxX\\\s,:;{}\[\]\"'-]", text)
        cause = f"{odd[0]!a} is no hex digit" if odd else "its digits do not come in pairs"
        raise CommandError(f"HEX cannot be read: {cause}") from None
    if not data:
        raise CommandError("HEX is empty")
    lines, is_good = explain(data, arguments.checksum, bool(line), dialects_in(arguments))
    print("\n".join(lines))
    return int(not is_good)
