"""Parses the extension keys that hold lists or mappings, such as `-constants`."""

from collections.abc import Iterable, Iterator
from typing import Any

from .model import Constant, Derived, Legend, Place, SourceKey

Source = dict[str, Any]


def check_keys(source: Any, known: set[str], place: Place, needed: Iterable[str] = ()) -> None:
    if not isinstance(source, dict):
        place.refuse("expected a mapping")
    for key in source:
        if key not in known:
            (place / key).refuse(f"the key `{key}` is not supported")
    for key in needed:
        if key not in source:
            place.refuse(f"`{key}` is missing")


def _entries(
    source: Source, key: str, place: Place, needed: str, optional: str
) -> Iterator[tuple[Any, Source]]:
    """Validate and yield the entries of a mapping with their names, or of a list with indexes."""
    entries = source.get(key, [])
    for name, entry in entries.items() if isinstance(entries, dict) else enumerate(entries):
        check_keys(entry, {*needed.split(), *optional.split()}, place / key / name, needed.split())
        yield name, entry


def derived_keys(source: Source, place: Place) -> list[Derived]:
    return [
        Derived(
            key=entry["key"],
            function=entry["by"],
            inputs=tuple(entry["from"]),
            constants=tuple(entry.get("with", ())),
            kind=entry["type"],
            unit=entry.get("unit", ""),
            doc=entry["doc"],
        )
        for _, entry in _entries(source, "-derived", place, "key by from type doc", "with unit")
    ]


def constants(source: Source, place: Place) -> list[Constant]:
    return [
        Constant(name, entry["value"], entry.get("unit", ""), entry["doc"])
        for name, entry in _entries(source, "-constants", place, "value doc", "unit")
    ]


def legends(source: Source, place: Place) -> list[Legend]:
    return [
        Legend(
            name=entry["name"],
            products=tuple(entry["products"]),
            shift=entry.get("shift", 0),
            unit=entry.get("unit", ""),
            labels=tuple(entry["labels"]),
        )
        for _, entry in _entries(source, "-legends", place, "name products labels", "shift unit")
    ]


def source_keys(source: Source, key: str, place: Place) -> list[SourceKey]:
    return [
        SourceKey(name, entry["type"], entry.get("unit", ""), entry["since"], entry["doc"])
        for name, entry in _entries(source, key, place, "type since doc", "unit")
    ]
