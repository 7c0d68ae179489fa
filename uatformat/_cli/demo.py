"""`uatformat demo`."""

import os
from argparse import ArgumentParser, Namespace

from uatformat._cli import convert, decode
from uatformat._cli.arguments import add_type_filter
from uatformat._cli.console import notify
from uatformat._cli.endings import check_output_ending

_RECORDING = os.path.join(os.path.dirname(os.path.dirname(__file__)), "demo.uat")


def add_arguments(command: ArgumentParser) -> None:
    add_type_filter(command)
    decode.add_output_options(command)
    command.add_argument("--save", metavar="FILE", help="copy the recording itself to a .uat file")


def run(arguments: Namespace) -> int:
    command = convert if arguments.save else decode
    # The options that `demo` does not offer get the other command's defaults.
    defaults = ArgumentParser()
    command.add_arguments(defaults)
    defaults.parse_args([], arguments)
    arguments.sources = [_RECORDING]
    if arguments.save:
        check_output_ending(arguments.save, ["uat"], option=None)
        arguments.output, arguments.to = arguments.save, "uat"
    else:
        notify("this recording is synthetic: uatformat's own encoder made it")
    status: int = command.run(arguments)
    return status
