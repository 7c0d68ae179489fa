"""Expands `*` and `?` in the names of input files, because the shells of Windows do not."""

import glob
import os
from argparse import Namespace

from uatformat._cli.console import CommandError, UsageError
from uatformat._io.folders import natural_order
from uatformat._io.names import is_url

_LONG_PATH_PREFIX = "\\\\?\\"


def expand_wildcards(arguments: Namespace) -> None:
    for key in ("sources", "dialects"):
        if names := getattr(arguments, key, None):
            setattr(arguments, key, [match for name in names for match in _matches(name)])
    if name := getattr(arguments, "source", None):
        arguments.source, *others = _matches(name)
        if others:
            raise UsageError(f"{name} matches {len(others) + 1} files; name only one")


def _matches(name: str) -> list[str]:
    if is_url(name) or {"*", "?"}.isdisjoint(name.removeprefix(_LONG_PATH_PREFIX)):
        return [name]
    # Brackets are ordinary characters in a Windows pattern.
    drive, path = os.path.splitdrive(name)
    if not (found := glob.glob(drive + path.replace("[", "[[]"))):
        raise CommandError(f"no file matches {name}")
    return sorted(found, key=natural_order)
