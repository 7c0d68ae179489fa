"""The command's errors, and its messages on standard error."""

import sys
from contextlib import suppress

from uatformat._common.wording import printable


class CommandError(Exception):
    """Ends the run with a message and no traceback."""

    status = 1


class UsageError(CommandError):
    status = 2


def notify(message: str, keeps_lines: bool = False) -> None:
    text = "\n".join(map(printable, message.split("\n") if keeps_lines else [message]))
    # A progress bar may be on the line.
    clear = "\r\x1b[K" if "tqdm" in sys.modules and sys.stderr.isatty() else ""
    # A closed terminal or a full log must not end a recording.
    with suppress(OSError):
        # One write, so that the lines of two threads do not mix.
        print(f"{clear}uatformat: {text}\n", end="", file=sys.stderr, flush=True)


def failure(action: str, name: str, error: OSError) -> CommandError:
    return CommandError(f"cannot {action} {name}: {error.strerror or error}")
