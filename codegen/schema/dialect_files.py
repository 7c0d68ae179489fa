"""Reads and validates a dialect's file, which is untrusted input.

Every name must be a plain identifier, and every value must have its expected type, so that a
dialect cannot inject code into a target. Control characters are removed from texts.
"""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from ..ir.names import on_one_line
from .extensions import check_keys
from .model import Place

Source = dict[str, Any]

_NAME = re.compile("[a-z][a-z0-9]*(_[a-z0-9]+)*")
_LONGEST_NAME = 48
_LONGEST_UNIT = 24
_DEEPEST = 12
_TEXT_KEYS = ("doc", "doc-ref", "title", "-title", "-unit")
_IGNORED_META = {
    "license",
    "xref",
    "application",
    "tags",
    "file-extension",
    "encoding",
    "ks-version",
}
_TYPE_KEYS = {"doc", "doc-ref", "-title", "params", "seq", "instances"}
_FIELD_KEYS = {"doc", "doc-ref", "enum", "if", "-record", "-unit", "-format", "-title", "-orig-id"}
_NUMBER_TYPE = re.compile(r"[us][24]")


class Text(NamedTuple):
    path: str
    content: bytes


class _Loader(yaml.SafeLoader):
    """Reads `on`, `off`, `yes` and `no` as strings, as YAML 1.2 and Kaitai do."""

    def construct_yaml_bool(self, node: Any) -> Any:
        text = self.construct_scalar(node)
        return {"true": True, "false": False}.get(text.lower(), text)

    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        mapping = super().construct_mapping(node, deep)
        if len(mapping) < len(node.value):
            raise yaml.MarkedYAMLError(problem="a key stands twice", problem_mark=node.start_mark)
        return mapping


_Loader.add_constructor("tag:yaml.org,2002:bool", _Loader.construct_yaml_bool)


def checked(text: Text, place: Place) -> Source:
    source: Source = _parsed(text.content, place)
    known = {*_TYPE_KEYS, "meta", "types", "enums", "-packet-type"} - {"params"}
    check_keys(source, known, place, ["meta", "-packet-type", "seq"])
    number = source["-packet-type"]
    if type(number) is not int or not (number == 0 or 5 <= number <= 255):
        (place / "-packet-type").refuse("it takes 0 for a status layout, or 5 to 255")
    meta = source["meta"]
    check_keys(
        meta, {"id", "title", "endian", "bit-endian", *_IGNORED_META}, place / "meta", ["id"]
    )
    _check_names([meta["id"]], place / "meta/id")
    if meta.get("bit-endian", "be") != "be":
        (place / "meta/bit-endian").refuse("only `be` is supported")
    if meta.get("endian", "be") not in ("be", "le"):
        (place / "meta/endian").refuse("it takes `be` or `le`")
    _clean_texts(meta, place / "meta")
    source["meta"] = {
        "id": meta["id"],
        "title": meta.get("title") or meta["id"],
        "bit-endian": "be",
    }
    types = _named(source, "types", place)
    for owner, at in [(source, place), *((types[n], place / "types" / n) for n in types)]:
        check_keys(owner, known if owner is source else _TYPE_KEYS, at, ["seq"])
        _check_type(owner, at, meta.get("endian"))
    for name, labels in _named(source, "enums", place).items():
        _check_enum(labels, place / "enums" / name)
    _check_nesting(source, types, place, depth=0)
    return source


def _parsed(content: bytes, place: Place) -> Any:
    try:
        depth = 0
        for event in yaml.parse(content, _Loader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if isinstance(event, yaml.AliasEvent) or depth > _DEEPEST:
                line = event.start_mark.line + 1 if event.start_mark else 1
                place.refuse(f"line {line}: aliases and deep nesting are not supported")
        return yaml.load(content, _Loader)
    except yaml.MarkedYAMLError as error:
        where = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        place.refuse(f"{where}it cannot be read as YAML: {error.problem}")
    except (yaml.YAMLError, ValueError) as error:
        place.refuse(f"it cannot be read as YAML: {str(error).splitlines()[0]}")


def _named(owner: Source, key: str, place: Place) -> Source:
    if not isinstance(entries := owner.get(key, {}), dict):
        (place / key).refuse("expected a mapping")
    _check_names(list(entries), place / key)
    return entries


def _check_names(names: list[Any], place: Place) -> None:
    seen: dict[str, str] = {}
    for name in names:
        if not (isinstance(name, str) and _NAME.fullmatch(name) and len(name) <= _LONGEST_NAME):
            place.refuse(
                f"{name!r:.60} is no name: that has up to {_LONGEST_NAME} small letters and "
                "digits, starts with a letter, and may have single underscores inside"
            )
        # Names that differ only in underscores would collide in camel case.
        if other := seen.get(joined := name.replace("_", "")):
            place.refuse(
                f"`{name}` stands twice" if other == name else f"`{name}` is too like `{other}`"
            )
        seen[joined] = name


def _clean_texts(owner: Source, place: Place) -> None:
    for key in filter(owner.__contains__, _TEXT_KEYS):
        value = owner[key]
        if key == "doc-ref" and isinstance(value, list) and all(isinstance(v, str) for v in value):
            value = "; ".join(value)
        if isinstance(value, dict | list):
            (place / key).refuse("expected a text")
        text = "" if value is None else str(value)
        owner[key] = on_one_line(text)
        if key == "-unit" and len(owner[key]) > _LONGEST_UNIT:
            (place / key).refuse(f"a unit has {_LONGEST_UNIT} characters at most")


def _fields(owner: Source, place: Place) -> Iterator[tuple[Source, Place, set[str], list[str]]]:
    """Yield each field with its place, its optional keys and its required keys."""
    for section, keys in (("params", ["id", "type"]), ("seq", ["id"])):
        if not isinstance(entries := owner.get(section, []), list):
            (place / section).refuse("expected a list")
        for index, entry in enumerate(entries):
            yield entry, place / section / index, {"id", "type", "size", "size-eos"}, keys
    for name, entry in _named(owner, "instances", place).items():
        yield entry, place / "instances" / name, {"value"}, ["value"]


def _check_type(owner: Source, place: Place, endian: str | None) -> None:
    _clean_texts(owner, place)
    names = list(_named(owner, "instances", place))
    for field, at, more, needed in _fields(owner, place):
        check_keys(field, _FIELD_KEYS | more, at, needed)
        _clean_texts(field, at)
        for key in ("doc-ref", "-orig-id"):
            field.pop(key, None)
        if "id" in field:
            _check_names(names := [*names, field["id"]], at / "id")
        if not isinstance(field.get("-record", False), bool):
            _check_names([field["-record"]], at / "-record")
        for key in ("type", "enum", "-format"):
            if not isinstance(field.get(key, ""), str):
                (at / key).refuse("expected a name; `switch-on` is not supported")
        if "id" in field and sum(key in field for key in ("type", "size", "size-eos")) != 1:
            at.refuse(
                "a field is a number or a type of this file, or has only a `size` to pass over"
            )
        if "size" in field and not (type(field["size"]) is int and field["size"] >= 0):
            (at / "size").refuse("a size must be a number")
        if "size-eos" in field and (field["size-eos"] is not True or field is not owner["seq"][-1]):
            (at / "size-eos").refuse("only the last field can take the rest")
        if "seq" in at.path.split("/")[-2:] and _NUMBER_TYPE.fullmatch(field.get("type", "")):
            if endian is None:
                (at / "type").refuse("its byte order is not told: give `endian` in `meta`")
            field["type"] += endian


def _check_enum(labels: Any, place: Place) -> None:
    if not (isinstance(labels, dict) and labels):
        place.refuse("expected a mapping from numbers to names")
    for number, entry in labels.items():
        if type(number) is not int or not 0 <= number <= 255:
            (place / number).refuse("an enum's numbers are 0 to 255")
        if isinstance(entry, dict):
            check_keys(entry, {"id", "doc"}, place / number, ["id"])
            _clean_texts(entry, place / number)
    _check_names([e["id"] if isinstance(e, dict) else e for e in labels.values()], place)


def _check_nesting(owner: Source, types: Source, place: Place, depth: int) -> None:
    for index, field in enumerate(owner["seq"]):
        if (name := field.get("type", "").partition("(")[0].strip()) in types:
            if depth == 3:
                (place / "seq" / index / "type").refuse("types nest too deeply, or in a circle")
            root = Place(place.file, is_dialect=True)
            _check_nesting(types[name], types, root / "types" / name, depth + 1)
