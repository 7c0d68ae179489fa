"""Chooses the clock by which `weather` and `plot` judge expiry."""

from argparse import Namespace
from datetime import UTC, datetime
from functools import partial

from uatformat._io.options import Options
from uatformat._views.gathering import Gatherer


def gatherer_for(arguments: Namespace) -> Gatherer:
    """Use the wall clock for a live source, unless the user has named a time."""
    is_link = Options(reconnect=arguments.reconnect).is_link
    is_live = any(map(is_link, arguments.sources)) or (
        arguments.stamp and arguments.sources in ([], ["-"])
    )
    uses_wall_clock = is_live and not (arguments.clock or arguments.at)
    wall_clock = partial(datetime.now, UTC) if uses_wall_clock else None
    return Gatherer(arguments.clock, arguments.at, wall_clock)
