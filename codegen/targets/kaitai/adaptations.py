"""Copies of the schemas, changed to get round what one of the compiler's targets lacks."""

import copy
import json
import re
from collections.abc import Iterator
from typing import Any

from ...schema.model import Model

Source = dict[str, Any]
Sources = dict[str, Source]


def _types(sources: Sources) -> Iterator[tuple[Source, dict[str, Source]]]:
    """Each type, with its fields by name."""
    for source in sources.values():
        for owner in (source, *source.get("types", {}).values()):
            fields = {field["id"]: field for field in owner.get("seq", [])}
            yield owner, fields | owner.get("instances", {})


def with_presence(model: Model) -> Sources:
    """Go and Rust give 0 for what is absent, so each optional `x` gets an instance `has_x`."""
    sources = copy.deepcopy(model.sources)
    user_types = {owner.name for root in model.types.values() for owner in root.reachable()}
    for owner, fields in _types(sources):
        for name, field in fields.items():
            is_wanted = "-record" in field or str(field.get("type")).split("(")[0] in user_types
            if is_wanted and "if" in field and f"has_{name}" not in fields:
                presence = {"value": field["if"], "doc": f"Whether `{name}` has a value."}
                owner.setdefault("instances", {})[f"has_{name}"] = presence
    return sources


def without_lists(model: Model) -> Sources:
    """The compiler's library writes C++98 and there has no lists, so look-ups become chains."""
    sources = copy.deepcopy(model.sources)
    for owner, fields in _types(sources):
        lists = {n: f["value"] for n, f in fields.items() if str(f.get("value")).startswith("[")}
        for name, text in lists.items():
            del owner["instances"][name]
            *items, last = map(json.dumps, json.loads(text))
            chain = "".join(rf"\1 == {n} ? {item} : " for n, item in enumerate(items)) + last
            for field in owner["instances"].values():
                field["value"] = re.sub(rf"\b{name}\[(.+?)\]", f"({chain})", str(field["value"]))
    return sources


def without_validation(model: Model) -> Sources:
    """The compiler's Nim target fails on `valid`."""
    sources = copy.deepcopy(model.sources)
    for _, fields in _types(sources):
        for field in fields.values():
            field.pop("valid", None)
    return sources
