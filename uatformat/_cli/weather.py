"""`uatformat weather`."""

import os
from argparse import ArgumentParser, Namespace
from functools import partial

from uatformat._cli.arguments import add_sources, add_times
from uatformat._cli.console import UsageError, failure, tell
from uatformat._cli.transfer import transfer
from uatformat._formats.table import BY_ENDING, FORMATS
from uatformat._io.names import compression_of, ending_of
from uatformat._runtime.extras import require
from uatformat._runtime.wording import counted
from uatformat._views.exports import EXPORTS
from uatformat._views.gathering import Gatherer
from uatformat._views.weather import WeatherWriter
from uatformat._weather.grids import Grid
from uatformat._weather.products import KINDS


def add_arguments(command: ArgumentParser) -> None:
    command.add_argument(
        "--history", action="store_true", help="give every distinct product, and not what holds"
    )
    add_times(command)
    command.add_argument(
        "--kind",
        action="append",
        default=[],
        type=str.lower,
        choices=KINDS,
        metavar="KIND",
        help="keep only this kind, and any other that is named so: %(choices)s. TFRs are notams",
    )
    command.add_argument(
        "--location",
        action="append",
        default=[],
        metavar="ID",
        help="keep only this station or place, and any other that is named so",
    )
    command.add_argument(
        "--format", choices=list(EXPORTS), help="default: by the ending of -o, else text"
    )
    command.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    command.add_argument("--geotiff", metavar="DIR", help="also write each picture into DIR")
    add_sources(command)


def run(arguments: Namespace) -> int:
    ending = ending_of(arguments.output)
    if not arguments.format and ending in ("tif", "tiff"):
        raise UsageError("each picture is a file of its own; give --geotiff DIR")
    by_ending = BY_ENDING[ending].name if ending in BY_ENDING else ending
    name = arguments.format or (by_ending if by_ending in EXPORTS else "text")
    if name == "parquet" and compression_of(arguments.output):
        raise UsageError("Parquet is compressed already, and could not be read if wrapped")
    on_grid, written = None, set[str]()
    if arguments.geotiff:
        require("geotiff", "--geotiff")
        on_grid = partial(_write_geotiff, arguments.geotiff, written)
    writer = WeatherWriter(
        Gatherer(arguments.clock, arguments.at),
        EXPORTS[name](),
        arguments.history,
        arguments.kind,
        arguments.location,
        on_grid,
    )
    status = transfer(arguments, lambda _: writer, FORMATS.get(name), can_record=False)
    if arguments.geotiff:
        tell(f"wrote {counted(len(written), 'picture')} to {arguments.geotiff}")
    return status


def _write_geotiff(folder: str, written: set[str], grid: Grid) -> None:
    # Without a clock, pictures of one name can only be counted.
    mark = grid.time.strftime("%Y%m%dT%H%MZ") if grid.time else len(written) + 1
    path = os.path.join(folder, f"{grid.name}-{mark}.tif")
    try:
        os.makedirs(folder, exist_ok=True)
        with open(path, "wb") as file:
            file.write(grid.to_geotiff())
    except OSError as error:
        raise failure("write", path, error) from None
    written.add(path)
