"""`uatformat plot`."""

import os
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from uatformat._cli.arguments import add_sources, add_times, positive_number
from uatformat._cli.console import UsageError
from uatformat._cli.gathering import gatherer_for
from uatformat._cli.transfer import transfer
from uatformat._common.extras import require
from uatformat._io.names import ending_of
from uatformat._views.maps.layers import HAZARDS, NAMES, PICTURES, layer_named
from uatformat._views.maps.scene import Scene

_IMAGE_FORMATS = ("png", "svg", "pdf", "jpg", "jpeg")
_LAYERS = (
    f"{', '.join(NAMES + PICTURES)}; a picture at an altitude, as icing_8000 or turbulence_24000; "
    f"a G-AIRMET's hazard: {', '.join(HAZARDS)}"
)


def add_arguments(command: ArgumentParser) -> None:
    add_sources(command)
    command.add_argument(
        "-o", "--output", metavar="FILE", required=True, help="a .png, .svg, .pdf or .jpg"
    )
    add_times(command)
    command.add_argument(
        "--layer",
        action="append",
        default=[],
        type=_layer,
        metavar="NAME",
        help=f"draw only this layer (may be repeated): {_LAYERS}",
    )
    command.add_argument(
        "--radius",
        type=positive_number,
        metavar="NM",
        help="show this far around the ground stations (default: what there is, up to 375)",
    )


def _layer(text: str) -> str:
    if name := layer_named(text):
        return name
    raise ArgumentTypeError(f"{text!r} is none of {_LAYERS}")


def run(arguments: Namespace) -> int:
    if (image_format := ending_of(arguments.output)) not in _IMAGE_FORMATS:
        raise UsageError(f"-o must end in one of .{', .'.join(_IMAGE_FORMATS)}")
    require("plot", "plot")
    from uatformat._views.maps.figure import Choice, MapWriter

    title = ", ".join(os.path.basename(source) for source in arguments.sources if source != "-")
    scene = Scene(gatherer_for(arguments))
    writer = MapWriter(scene, Choice(arguments.layer, arguments.radius), image_format, title)
    return transfer(arguments, lambda _: writer, can_record=False)
