"""Copies of the schemas, changed to get round what one of the compiler's targets lacks."""

import copy
import json
import re
from collections.abc import Iterator
from itertools import product
from typing import Any

from ...schema.model import Model, Type
from ...schema.nodes import Name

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


def misleading_flags(model: Model) -> Iterator[tuple[Type, str]]:
    """Each optional record `x` whose `has_x` is a flag of the schema that can be set without it."""
    for owner in dict.fromkeys(part for root in model.types.values() for part in root.reachable()):
        for field in owner.seq:
            flag = f"has_{field.id}"
            if field.type and flag in owner and field.condition != Name(flag):
                yield owner, field.id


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


def for_csharp(model: Model) -> Sources:
    sources = copy.deepcopy(model.sources)
    _add_type_suffixes(sources)
    for _, fields in _types(sources):
        _add_casts(fields)
    return sources


def _add_casts(fields: dict[str, Source]) -> None:
    """An optional flag is a `bool?` and a bit field a `ulong`, which C# converts to nothing."""
    flags = [
        n for n, f in fields.items() if f.get("type") == "b1" and "if" in f and "enum" not in f
    ]
    for field in fields.values():
        for key, name in product({"if", "value"} & field.keys(), flags):
            field[key] = re.sub(rf"\b{name}\b", f"{name}.as<b1>", str(field[key]))
        for key in {"size", "repeat-expr"} & field.keys():
            if "type" in fields.get(field[key], {}):
                field[key] += ".as<s4>"


def _add_type_suffixes(sources: Sources) -> None:
    """A class and a property beside it cannot have one name."""
    for source in sources.values():
        own = [field["id"] for field in source.get("seq", [])] + list(source.get("instances", {}))
        for name in [name for name in source.get("types", {}) if name in own]:
            source["types"][f"{name}_type"] = source["types"].pop(name)
            for _, fields in _types({"": source}):
                for field in (field for field in fields.values() if "type" in field):
                    field["type"] = re.sub(rf"^{name}\b", f"{name}_type", field["type"])
