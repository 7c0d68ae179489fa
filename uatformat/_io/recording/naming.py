"""The names of a recording's files."""

import os
from itertools import count
from time import gmtime, strftime

from uatformat._io.names import split_endings

PERIODS = {"hourly": (3600, "%Y-%m-%dT%H"), "daily": (86_400, "%Y-%m-%d")}
"""The seconds that a file covers, and the date in its name."""


def dated(path: str, period: str, seconds: int) -> str:
    stem, endings = split_endings(path)
    return f"{stem}-{strftime(PERIODS[period][1], gmtime(seconds))}{endings}"


def numbered(path: str) -> str:
    """The free name after the highest number in use, so that numbers keep the order of age."""
    stem, endings = split_endings(path)
    start = f"{os.path.basename(stem)}."
    middles = (
        name.removeprefix(start).removesuffix(endings)
        for name in os.listdir(os.path.dirname(path))
        if name.startswith(start) and name.endswith(endings)
    )
    highest = max((int(middle) for middle in middles if middle.isdecimal()), default=0)
    names = (f"{stem}.{number}{endings}" for number in count(highest + 1))
    return next(name for name in names if not os.path.lexists(name))
