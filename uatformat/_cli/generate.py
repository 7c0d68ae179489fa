"""`uatformat generate`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from uatformat._cli.arguments import add_dialects
from uatformat._cli.console import failure, notify
from uatformat._common.errors import SchemaError
from uatformat._common.wording import counted
from uatformat._payloads.dialects import generator, read_files


def add_arguments(command: ArgumentParser) -> None:
    command.add_argument(
        "target",
        choices=generator("generation").TARGETS,
        metavar="TARGET",
        help="%(choices)s",
    )
    command.add_argument("directory", metavar="DIR", help="made if it is missing")
    add_dialects(command)


def run(arguments: Namespace) -> int:
    try:
        dialects = read_files(arguments.dialects)
    except OSError as error:
        raise failure("read", error.filename, error) from None
    try:
        count = generator("generation").generate(
            arguments.target, Path(arguments.directory), dialects
        )
    except generator().CodegenError as error:
        raise SchemaError(str(error)) from None
    except OSError as error:
        raise failure("write", arguments.directory, error) from None
    notify(f"wrote {counted(count, 'file')} to {arguments.directory}")
    return 0
