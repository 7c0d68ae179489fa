"""Writes one target into a folder, for `uatformat generate` and `python -m codegen --target`."""

from collections.abc import Iterable
from pathlib import Path

from . import ROOT
from .analysis.protocol import Protocol
from .analysis.records import flat_keys
from .files import encoded, write
from .schema.dialect_files import Text
from .schema.loader import load
from .targets import kits

TARGETS = kits.TARGETS


def generate(target: str, folder: Path, dialects: Iterable[tuple[str, bytes]] = ()) -> int:
    """Takes each dialect's path and content. Returns the number of files."""
    protocol = Protocol(load(ROOT / "schema", [Text(*each) for each in dialects]))
    flat_keys(protocol)
    files = encoded(kits.generate(target, protocol))
    write(folder, files)
    return len(files)
