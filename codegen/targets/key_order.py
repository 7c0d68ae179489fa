"""One order for the keys of a class of frames, which agrees with that of each of its readers."""

from graphlib import TopologicalSorter
from itertools import pairwise

from ..analysis.frames import Frames
from ..ir.expressions import Expr
from ..schema.model import Derived, Field, Type
from .cursor_function import CursorFunction

_LAST = ("error", "data")
"""A fault ends a frame, and so do the bytes of what is not known."""


def key_order(name: str, frames: Frames) -> list[str]:
    keys = frames.classes[name]
    sorter: TopologicalSorter[str] = TopologicalSorter({key: [] for key in keys})
    for owner in (owner for owner in frames.owners if frames.class_of[owner] == name):
        for path in _paths(owner):
            for earlier, later in pairwise(dict.fromkeys(k for k in path if k not in _LAST)):
                sorter.add(later, earlier)
    in_order = [key for key in sorter.static_order() if key not in _LAST]
    return in_order + [key for key in _LAST if key in keys]


def _paths(owner: Type) -> list[list[str]]:
    """The keys in their order, once for each choice among the types that share the record."""
    lines = [line.partition(".")[0] for line in _KeyLister(owner).body()]
    return [_keys(lines)] + [
        [*_keys(lines[:index]), *inner, *_keys(lines[index:])]
        for index, line in enumerate(lines)
        if line.startswith("@") and (inner_type := owner[line[1:]].type)
        for inner in _paths(inner_type)
    ]


def _keys(lines: list[str]) -> list[str]:
    return [line for line in lines if not line.startswith("@")]


class _KeyLister(CursorFunction):
    """Its lines are the keys that the reader gives, and `@FIELD` where another type adds some."""

    def _integers(self, fields: list[Field]) -> list[str]:
        return [field.key for field in fields if field.key and not field.since]

    def _other(self, field: Field) -> list[str]:
        if field.key:
            return [] if field.since else [field.key]
        return [f"@{field.id}"] if field.type and not field.repeat else []

    def _stored(self, field: Field, value: Expr) -> list[str]:
        return [field.key] if field.key else []

    def _derivation(self, derived: Derived) -> list[str]:
        return [derived.key]

    def _when(self, condition: Expr, lines: list[str]) -> list[str]:
        return lines
