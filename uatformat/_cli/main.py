"""The entry point. Each command's module loads only when it runs, to keep start-up short."""

import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module

from uatformat._cli import CommandError, tell
from uatformat._cli.arguments import parse

INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    try:
        arguments = parse(sys.argv[1:] if argv is None else argv)
        # A service manager ends a recording as Ctrl-C does.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        module = import_module(f"uatformat._cli.{arguments.module}")
        status: int = getattr(module, arguments.command)(arguments)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _drop_output()
        return 0
    except (CommandError, ImportError, OSError) as error:
        tell(str(error))
        _drop_output()
        return error.status if isinstance(error, CommandError) else 1
    return status


def _drop_output() -> None:
    """Python flushes once more at exit, and would complain again."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
