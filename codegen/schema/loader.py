"""Loads the built-in `.ksy` files. An unsupported key is an error, and is never ignored."""

import re
from pathlib import Path
from typing import Any

import yaml

from ..ir.expressions import Binary, Cast, Expr, ListOf, Unary, map_children
from . import extensions
from .extensions import check_keys
from .model import Enum, Field, Model, Place, Type
from .nodes import Interpolation, MethodCall, Name, SizeOf, TypeCast
from .parser import parse, parse_type

_META_KEYS = {"id", "title", "file-extension", "ks-version", "endian", "bit-endian", "imports"}
_TYPE_KEYS = {
    *("doc", "doc-ref", "params", "seq", "instances"),
    *("-title", "-class", "-derived", "-retired-keys"),
}
_FILE_KEYS = {
    *_TYPE_KEYS,
    *("meta", "types", "enums"),
    *("-notes", "-constants", "-legends", "-epoch-keys", "-examples"),
    *("-source-keys", "-rebuilt-keys"),
}
_FIELD_KEYS = {
    *("id", "doc", "type", "enum", "size", "size-eos", "pos", "value", "if", "valid", "process"),
    *("repeat", "repeat-expr", "repeat-until"),
    *("-title", "-record", "-unit", "-format", "-unnamed", "-recover"),
    *("-since", "-columns", "-rebuilt", "-defaults", "-names", "-flags", "-write"),
    *("-part", "-when"),
}
_INTEGER = re.compile(r"([bus])(\d{1,2})(le|be)?")
_CASTS = {"u1": "int", "s4": "int", "s8": "int", "f8": "float"}
_PARAMETER_WIDTHS = {"bool": 1, "s4": 32, "s8": 64}
# The C loader is ten times as fast, which matters for `uatformat generate`.
_SAFE_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_STREAM_ONLY = ("process", "repeat-until")


def load(directory: Path) -> Model:
    sources = {path.stem: _read(path) for path in sorted(directory.glob("*.ksy"))}
    roots = {name: _declare_file(name, source) for name, source in sources.items()}
    _check_unique_names(roots)
    enums = {name: enum for root in roots.values() for name, enum in root.enums.items()}
    for name, source in sources.items():
        root = roots[name]
        visible = dict(root.types)
        for imported in source["meta"].get("imports", []):
            if imported not in roots:
                (root.place / "meta/imports").refuse(f"there is no {imported}.ksy")
            visible[imported] = roots[imported]
        _define(root, source, visible, enums)
        for inner in root.types.values():
            _define(inner, source["types"][inner.name], visible, enums)
    return Model(roots, sources)


def _read(path: Path) -> dict[str, Any]:
    try:
        source: dict[str, Any] = yaml.load(path.read_text(encoding="utf-8"), _SAFE_LOADER)
    except yaml.YAMLError as error:
        Place(path.name).refuse(f"not YAML: {error}")
    return source


def _check_unique_names(roots: dict[str, Type]) -> None:
    """Reject duplicates, because generated Python and C have one namespace for all schemas."""
    files: dict[tuple[str, str], str] = {}
    for root in roots.values():
        sections = {
            "types": [root.name, *root.types],
            "enums": list(root.enums),
            "-constants": [constant.name for constant in root.constants],
        }
        for section, names in sections.items():
            for name in names:
                if (other := files.setdefault((section, name), root.place.file)) != root.place.file:
                    (root.place / section / name).refuse(f"{other} has this name too")


def _declare_file(name: str, source: dict[str, Any]) -> Type:
    place = Place(f"{name}.ksy")
    check_keys(source, _FILE_KEYS, place, ["meta"])
    meta = source["meta"]
    check_keys(meta, _META_KEYS, place / "meta", ["id", "title"])
    for key in ("endian", "bit-endian"):
        if meta.get(key, "be") != "be":
            (place / "meta" / key).refuse("only `be` is supported")
    return _declare_types(name, source, place)


def _declare_types(name: str, source: dict[str, Any], place: Place) -> Type:
    enums = {
        enum: _enum(enum, labels, place / "enums" / enum)
        for enum, labels in source.get("enums", {}).items()
    }
    root = _declare(name, {"-title": source["meta"]["title"], **source}, place, enums)
    for inner, body in source.get("types", {}).items():
        check_keys(body, _TYPE_KEYS, place / "types" / inner)
        root.types[inner] = _declare(inner, body, place / "types" / inner, enums)
    return root


def _enum(name: str, source: dict[int, Any], place: Place) -> Enum:
    enum = Enum(name, {}, {})
    for number, entry in source.items():
        described = {"id": entry} if isinstance(entry, str) else entry
        check_keys(described, {"id", "doc"}, place / number, ["id"])
        enum.labels[number] = described["id"]
        enum.docs[number] = described.get("doc", "")
    return enum


def _declare(name: str, source: dict[str, Any], place: Place, enums: dict[str, Enum]) -> Type:
    return Type(
        name=name,
        place=place,
        title=source.get("-title", name),
        doc=source.get("doc", "").strip(),
        doc_ref=source.get("doc-ref", ""),
        class_name=source.get("-class"),
        notes=source.get("-notes", []),
        derived=extensions.derived_keys(source, place),
        enums=enums,
        constants=extensions.constants(source, place),
        legends=extensions.legends(source, place),
        source_keys=extensions.source_keys(source, "-source-keys", place),
        rebuilt_keys=extensions.source_keys(source, "-rebuilt-keys", place),
        epoch_keys=source.get("-epoch-keys", []),
        retired_keys=source.get("-retired-keys", []),
        examples=source.get("-examples", []),
    )


def _define(
    owner: Type, source: dict[str, Any], types: dict[str, Type], enums: dict[str, Enum]
) -> None:
    for index, entry in enumerate(source.get("params", [])):
        place = owner.place / "params" / index
        check_keys(entry, {"id", "type"}, place, ["id", "type"])
        if entry["type"] not in _PARAMETER_WIDTHS:
            (place / "type").refuse(f"a parameter of type `{entry['type']}` is not supported")
        width = _PARAMETER_WIDTHS[entry["type"]]
        owner.params.append(Field(entry["id"], place, width=width, is_flag=width == 1))
    for index, entry in enumerate(source.get("seq", [])):
        owner.seq.append(_field(entry, owner.place / "seq" / index, owner, types, enums))
    for name, entry in source.get("instances", {}).items():
        place = owner.place / "instances" / name
        owner.instances.append(_field({"id": name, **entry}, place, owner, types, enums))


def _field(
    source: dict[str, Any],
    place: Place,
    owner: Type,
    types: dict[str, Type],
    enums: dict[str, Enum],
) -> Field:
    check_keys(source, _FIELD_KEYS, place, ["id"])
    for key in _STREAM_ONLY:
        if key in source and place.file != "uat_stream.ksy":
            (place / key).refuse(f"`{key}` is supported in uat_stream.ksy alone")
    if source.get("-format", "hex") != "hex":
        (place / "-format").refuse("the only format is `hex`")

    def expression(key: str) -> Expr | None:
        return _parsed(source[key], place / key) if key in source else None

    record = source.get("-record")
    field = Field(
        id=source["id"],
        place=place,
        doc=source.get("doc", "").strip(),
        title=source.get("-title", source["id"]),
        size=expression("size"),
        takes_rest=source.get("size-eos", False),
        position=expression("pos"),
        value=expression("value"),
        condition=expression("if"),
        valid=_validity(source["valid"], place / "valid") if "valid" in source else None,
        repeat=source.get("repeat"),
        count=expression("repeat-expr"),
        key=source["id"] if record is True else record or None,
        unit=source.get("-unit", ""),
        is_hex="-format" in source,
        unnamed=source.get("-unnamed"),
        recovers=source.get("-recover", False),
        since=source.get("-since"),
        has_columns=source.get("-columns", True),
        can_be_rebuilt=source.get("-rebuilt", False),
        defaults=tuple(source.get("-defaults", ())),
        part=source.get("-part", ""),
        when=source.get("-when", ""),
        written=expression("-write"),
    )
    if "enum" in source:
        if source["enum"] not in owner.enums:
            (place / "enum").refuse(f"there is no enum `{source['enum']}`")
        field.enum = owner.enums[source["enum"]]
    for key in {"-names", "-flags"} & source.keys():
        if source[key] not in enums:
            (place / key).refuse(f"there is no enum `{source[key]}`")
        field.names, field.is_flags = enums[source[key]], key == "-flags"
    if "type" in source:
        _set_type(field, source["type"], types)
    if field.repeat and not field.type:
        (place / "repeat").refuse("only a user type can be repeated")
    return field


def _set_type(field: Field, text: Any, types: dict[str, Type]) -> None:
    place = field.place / "type"
    if not isinstance(text, str):
        place.refuse("`switch-on` is not supported: give each case a field with `if`")
    if integer := _INTEGER.fullmatch(text):
        field.width = int(integer[2]) * (1 if integer[1] == "b" else 8)
        field.is_flag = field.width == 1 and not field.enum
        field.is_little_endian = integer[3] == "le" and field.width > 8
        field.is_aligned = integer[1] != "b"
        if integer[1] == "s" or not 1 <= field.width <= 31:
            place.refuse("an integer has no sign and 1 to 31 bits, which every target can hold")
        return
    try:
        name, arguments = parse_type(text)
    except ValueError as error:
        place.refuse(str(error))
    field.arguments = tuple(_supported(each, place) for each in arguments)
    if name not in types:
        place.refuse(f"the type `{name}` is not supported")
    field.type = types[name]


def _validity(source: Any, place: Place) -> Expr:
    if not isinstance(source, dict):
        return Binary("==", Name("_"), _parsed(source, place))
    check_keys(source, {"expr"}, place, ["expr"])
    return _parsed(source["expr"], place / "expr")


def _parsed(source: Any, place: Place) -> Expr:
    try:
        expr = parse(str(source).lower() if isinstance(source, bool) else str(source))
    except ValueError as error:
        place.refuse(str(error))
    return _supported(expr, place)


def _supported(expr: Expr, place: Place) -> Expr:
    """Refuse the syntax that only dialects may use, and resolve casts."""
    match expr:
        case TypeCast(operand, name) if name in _CASTS:
            return Cast(_supported(operand, place), _CASTS[name])
        case TypeCast(_, name) | MethodCall(_, name) | Binary("^" as name) | Unary("~" as name):
            place.refuse(f"`{name}` is not supported here")
        case SizeOf() | Interpolation() | ListOf(()):
            place.refuse("`sizeof`, f-strings and empty lists are not supported here")
    return map_children(expr, lambda child: _supported(child, place))
