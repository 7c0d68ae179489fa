"""`uatformat plot`."""

import os
from argparse import ArgumentParser, Namespace

from uatformat._cli.arguments import add_sources
from uatformat._cli.console import UsageError
from uatformat._cli.transfer import transfer
from uatformat._io.names import ending_of
from uatformat._runtime.extras import require

_IMAGE_FORMATS = ("png", "svg", "pdf", "jpg", "jpeg")


def add_arguments(command: ArgumentParser) -> None:
    add_sources(command)
    command.add_argument(
        "-o", "--output", metavar="FILE", required=True, help="a .png, .svg, .pdf or .jpg"
    )


def run(arguments: Namespace) -> int:
    if (image_format := ending_of(arguments.output)) not in _IMAGE_FORMATS:
        raise UsageError(f"-o must end in one of .{', .'.join(_IMAGE_FORMATS)}")
    require("plot", "plot")
    from uatformat._views.plot import MapWriter

    title = ", ".join(os.path.basename(source) for source in arguments.sources if source != "-")
    return transfer(arguments, lambda _: MapWriter(image_format, title), can_record=False)
