"""The `uatformat` command."""

import sys


class CommandError(Exception):
    """Ends the run with a message and no traceback."""

    status = 1


class UsageError(CommandError):
    status = 2


def tell(message: str) -> None:
    """File names and bad input may hold control characters, which must not reach a terminal."""
    printable = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in message)
    clear_bar = "\r\x1b[K" * ("tqdm" in sys.modules and sys.stderr.isatty())
    print(f"{clear_bar}uatformat: {printable}", file=sys.stderr, flush=True)


def failure(action: str, name: str, error: OSError) -> CommandError:
    return CommandError(f"cannot {action} {name}: {error.strerror or error}")
