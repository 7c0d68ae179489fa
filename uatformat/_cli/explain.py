"""`uatformat explain`."""

import re
import sys
from argparse import Namespace

from uatformat._cli import CommandError
from uatformat._explaining import explain as explanation
from uatformat._formats.lines import LONGEST_LINE
from uatformat._formats.uat import from_hex

_DUMP978_LINE = re.compile(r"(?:\d+,)?[+-]([^;]*)(?:;.*)?|([0-9a-fA-F]+);.*")


def explain(arguments: Namespace) -> int:
    text = " ".join(arguments.hex)
    if text == "-":
        text = sys.stdin.buffer.read(LONGEST_LINE).decode("utf-8-sig", "replace")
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
    try:
        lines, is_good = explanation(data, arguments.checksum, is_payload=bool(line))
    except ValueError as error:
        raise CommandError(str(error)) from None
    print("\n".join(lines))
    return int(not is_good)
