"""Builds and recognizes the dated and numbered names of a recording's files."""

import os
import re
from datetime import datetime, timedelta
from itertools import count

from uatformat._io.names import split_endings

PERIODS = {"hourly": (3600, "%Y-%m-%dT%H"), "daily": (86_400, "%Y-%m-%d")}
"""For each rotation period, its length in seconds and the date format of its file names."""


def _date(period: str, seconds: int) -> str:
    # On a 32-bit system, `gmtime` and `fromtimestamp` fail after 2038.
    return (datetime(1970, 1, 1) + timedelta(seconds=seconds)).strftime(PERIODS[period][1])


def dated(path: str, period: str, seconds: int) -> str:
    stem, endings = split_endings(path)
    return f"{stem}-{_date(period, seconds)}{endings}"


def is_dated(candidate: str, path: str, period: str) -> bool:
    """Return whether `dated` would produce the candidate for some time."""
    stem, endings = split_endings(path)
    date = re.sub(r"\d", r"\\d", _date(period, 0))
    return bool(re.fullmatch(f"{re.escape(stem)}-{date}{re.escape(endings)}", candidate))


def unnumbered(path: str) -> str:
    """Remove the number that `numbered` adds to a name."""
    return re.sub(r"\.\d+((\.\w+){0,2})$", r"\1", path)


def numbered(path: str) -> str:
    """Return a free name above the highest number in use, so that numbers follow the files' age."""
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
