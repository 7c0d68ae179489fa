"""Reads the keys of one attribute. Its expressions are checked later, when all names are known."""

import re
from dataclasses import dataclass, field, replace

from ...ir.expressions import Expr
from ..parser import ExpressionError, parse_type
from .document import Node
from .model import (
    BOOLEAN,
    BYTES,
    FLOAT,
    INTEGER,
    MIXED,
    STREAM,
    STRING,
    Array,
    Attribute,
    Case,
    Extent,
    Number,
    Object,
    ValueType,
)
from .names import Namespace, identifier, prose
from .problems import Location, Problems, refuse, suggestion
from .types import common_type

_DOCUMENTATION = ("id", "doc", "doc-ref")
_EXTENT_KEYS = ("size", "size-eos", "terminator", "include", "consume", "eos-error", "pad-right")
_FIELD_KEYS = (
    *(*_DOCUMENTATION, *_EXTENT_KEYS),
    *("type", "enum", "contents", "encoding", "parent", "process", "if", "valid"),
    *("repeat", "repeat-expr", "repeat-until"),
)
_UNSUPPORTED = {
    "process": "declare the field as bytes, and process them in your program",
    "io": "move the instance into the type whose stream it reads",
}
_NUMBER = re.compile(r"(?:([us])([1248])|(f)([48])|(b)([0-9]{1,3}))(le|be)?")
_ENCODINGS = {
    "ASCII": "ascii usascii ibm367 cp367 csascii isoir6",
    "UTF-8": "utf8 cp65001 csutf8",
    "ISO-8859-1": "iso88591 88591 latin1 l1 csisolatin1 isoir100 ibm819 cp819 windows28591",
}
_PARAMETER_TYPES: dict[str, ValueType] = {
    "bool": BOOLEAN,
    "b1": BOOLEAN,
    "str": STRING,
    "bytes": BYTES,
    "io": STREAM,
    "struct": Object(()),
    "any": MIXED,
}
_BYTE = range(256)
_MAX_UNIT_LENGTH = 24


@dataclass
class Declaration:
    """An attribute together with its source."""

    attribute: Attribute
    namespace: Namespace
    keys: dict[str, Node]
    labels: dict[Case, Node] = field(default_factory=dict)
    arguments: dict[Case, tuple[Node, tuple[Expr, ...]]] = field(default_factory=dict)
    is_valid: bool = False
    """Whether its type is known. An expression that uses an invalid attribute is not checked."""


def encoding_named(name: str, location: Location) -> str:
    for encoding, aliases in _ENCODINGS.items():
        if re.sub("[-_ ]", "", name.lower()) in aliases.split():
            return encoding
    hint = "use `ASCII`, `UTF-8` or `ISO-8859-1`, or keep the value as bytes"
    refuse(location, f"the encoding `{name}` is not supported", hint)


def type_named(name: str, namespace: Namespace, location: Location) -> ValueType:
    """Resolve the type of a parameter or of a cast."""
    if name.endswith("[]"):
        return Array(type_named(name[:-2], namespace, location))
    if name in _PARAMETER_TYPES:
        return _PARAMETER_TYPES[name]
    if _NUMBER.fullmatch(name):
        return FLOAT if name[0] == "f" else INTEGER
    return Object((namespace.find_type(name, location).type,))


def read_attribute(declaration: Declaration, node: Node, problems: Problems) -> None:
    attribute, keys = declaration.attribute, declaration.keys
    with problems.catch():
        _read_annotations(attribute, keys)
    for key in _UNSUPPORTED.keys() & keys.keys():
        with problems.catch():
            keys[key].refuse_key(f"`{key}` is not supported", _UNSUPPORTED[key])
    if attribute.section == "params":
        node.known_keys((*_DOCUMENTATION, "type", "enum"), problems)
        _read_parameter(declaration)
    elif attribute.section == "instances" and "value" in keys:
        node.known_keys(("value", "doc", "doc-ref", "enum", "if"), problems)
    else:
        node.known_keys(
            (*_FIELD_KEYS, *("pos", "io", "value") * (attribute.section != "seq")), problems
        )
        _read_repetition(attribute, keys)
        _read_cases(declaration, problems)
    declaration.is_valid = True


def _read_annotations(attribute: Attribute, keys: dict[str, Node]) -> None:
    attribute.doc, attribute.unit = prose(keys, "doc"), prose(keys, "-unit")
    attribute.title = prose(keys, "-title") or attribute.id
    if (record := keys.get("-record")) and record.text().lower() != "false":
        attribute.key = attribute.id if record.text().lower() == "true" else identifier(record)
        if attribute.key.startswith("_"):
            record.refuse("a field without an `id` has no key", "add an `id`")
    if len(attribute.unit) > _MAX_UNIT_LENGTH:
        hint = f"use at most {_MAX_UNIT_LENGTH} characters, and explain the rest in `doc`"
        keys["-unit"].refuse("the unit is too long", hint)
    attribute.is_hex = prose(keys, "-format") == "hex"
    if attribute.key and "-format" in keys and not attribute.is_hex:
        keys["-format"].refuse("the only format is `hex`", "write `hex`, or remove the key")


def _read_parameter(declaration: Declaration) -> None:
    attribute, keys, namespace = declaration.attribute, declaration.keys, declaration.namespace
    attribute.type = BYTES
    if node := keys.get("type"):
        attribute.sources["type"] = node.text()
        attribute.type = type_named(node.text(), namespace, node.location)
    if node := keys.get("enum"):
        attribute.type = namespace.find_enum(node.text(), node.location)


def _read_repetition(attribute: Attribute, keys: dict[str, Node]) -> None:
    if node := keys.get("repeat"):
        attribute.repeat = node.text()
        if attribute.repeat not in (kinds := ("expr", "until", "eos")):
            node.refuse(
                f"`{node.text()}` is not a kind of repetition", suggestion(node.text(), kinds)
            )
        if attribute.repeat != "eos" and f"repeat-{attribute.repeat}" not in keys:
            node.refuse(f"`repeat-{attribute.repeat}` is missing", "add it to this field")
    for kind in ("expr", "until"):
        if (node := keys.get(f"repeat-{kind}")) and attribute.repeat != kind:
            node.refuse_key(f"`repeat-{kind}` has no effect", f"add `repeat: {kind}`")


def _read_cases(declaration: Declaration, problems: Problems) -> None:
    attribute, keys = declaration.attribute, declaration.keys
    extent, node = _extent(keys), keys.get("type")
    if "contents" in keys:
        if other := next(
            (keys[k] for k in ("type", "size", "size-eos", "valid") if k in keys), None
        ):
            other.refuse_key("this key cannot be combined with `contents`", "remove one of them")
        attribute.contents = _contents(keys["contents"])
        attribute.cases = [Case("", BYTES, extent=Extent(has_size=True))]
    elif node is None:
        attribute.cases = [Case("", BYTES, extent=_required(extent, attribute.location))]
    elif isinstance(node.value, dict):
        _read_switch(declaration, node, extent, problems)
    else:
        attribute.cases = [case := _case(declaration, node, extent)]
        for key in ("size", "size-eos", "pad-right") if case.number else ():
            if key in keys:
                keys[key].refuse_key(f"a number cannot have `{key}`", "remove `type` to read bytes")
    if node := keys.get("enum"):
        enum = declaration.namespace.find_enum(node.text(), node.location)
        for case in attribute.cases:
            if case.type not in (INTEGER, BOOLEAN):
                node.refuse_key(
                    "only an integer can have an enum", "give the field an integer type"
                )
            case.type = enum
    item = common_type(case.type for case in attribute.cases) or MIXED
    attribute.type = Array(item) if attribute.repeat else item


def _read_switch(
    declaration: Declaration, node: Node, extent: Extent | None, problems: Problems
) -> None:
    switch, cases = node.known_keys(("switch-on", "cases"), problems), declaration.attribute.cases
    if "switch-on" not in switch or not ("cases" in switch and switch["cases"].mapping()):
        node.refuse("a switch needs `switch-on` and `cases`", "add the missing key")
    declaration.keys = declaration.keys | {"switch-on": switch["switch-on"]}
    defaults = []
    for label, entry in switch["cases"].mapping().items():
        with problems.catch():
            case = _case(declaration, entry, extent)
            if label == "_":
                defaults.append(case)
            else:
                case.label_text, declaration.labels[case] = label, entry.key or entry
                cases.append(case)
    if not defaults and extent and (extent.has_size or extent.takes_rest):
        # Kaitai reads the bytes of a sized switch even if no case matches.
        defaults.append(Case("", BYTES, extent=Extent(extent.has_size, extent.takes_rest)))
    cases += defaults


def _case(declaration: Declaration, node: Node, extent: Extent | None) -> Case:
    name, namespace = node.text(), declaration.namespace
    if found := _NUMBER.fullmatch(name):
        number = _number(found, node, namespace)
        is_flag = number.kind == "b" and number.width == 1
        return Case(name, BOOLEAN if is_flag else FLOAT if name[0] == "f" else INTEGER, number)
    if name in ("str", "strz"):
        if name == "strz" and not (extent and extent.terminator is not None):
            extent = replace(extent or _termination(declaration.keys), terminator=0)
        if not (named := declaration.keys.get("encoding", namespace.defaults.encoding)):
            node.refuse("the string has no encoding", "add `encoding: UTF-8` to it or to `meta`")
        encoding = encoding_named(named.text(), named.location)
        return Case(name, STRING, encoding=encoding, extent=_required(extent, node.location))
    try:
        path, arguments = parse_type(name)
    except ExpressionError as error:
        hint = "write a type's name, with any arguments in parentheses"
        refuse(node.location.at_text(error.token), str(error), hint)
    user_type = namespace.find_type(path, node.location).type
    case = Case(name, Object((user_type,)), user_type=user_type, extent=extent)
    declaration.arguments[case] = node, arguments
    return case


def _number(found: re.Match[str], node: Node, namespace: Namespace) -> Number:
    kind, size = filter(None, found.groups()[:-1])
    width = int(size) * (1 if kind == "b" else 8)
    if not 1 <= width <= 64:
        node.refuse("a bit field has 1 to 64 bits", "split it into several fields")
    defaults = namespace.defaults
    order = found[7] or (defaults.bit_endian if kind == "b" else defaults.endian)
    if order is None and width > 8:
        hint = f"add `endian` to `meta`, or write `{found[0]}be` or `{found[0]}le`"
        node.refuse(f"the byte order of `{found[0]}` is unknown", hint)
    return Number(width, kind, order == "le")


def _termination(keys: dict[str, Node]) -> Extent:
    def flag(key: str, default: bool) -> bool:
        return keys[key].flag() if key in keys else default

    return Extent(
        has_size="size" in keys,
        takes_rest=flag("size-eos", False),
        terminator=keys["terminator"].integer(_BYTE) if "terminator" in keys else None,
        includes=flag("include", False),
        consumes=flag("consume", True),
        needs_terminator=flag("eos-error", True),
        padding=keys["pad-right"].integer(_BYTE) if "pad-right" in keys else None,
    )


def _extent(keys: dict[str, Node]) -> Extent | None:
    extent = _termination(keys)
    if extent.has_size and extent.takes_rest:
        keys["size-eos"].refuse_key("`size` and `size-eos` exclude each other", "remove one")
    return extent if extent.has_size or extent.takes_rest or extent.terminator is not None else None


def _required(extent: Extent | None, location: Location) -> Extent:
    if extent is None:
        hint = "add `size`, `size-eos` or `terminator`; a number needs a `type` such as `u1`"
        refuse(location, "the field's length is unknown", hint)
    return extent


def _contents(node: Node) -> bytes:
    if not isinstance(node.value, list):
        if isinstance(node.value, int):
            node.refuse("`contents` takes a string or a list", f"write `[{node.value}]`")
        return node.text().encode(errors="replace")
    parts = (
        bytes([each.integer(range(-128, 256)) % 256])
        if re.fullmatch("-?[0-9]+|0x[0-9a-fA-F]+", each.text())
        else each.text().encode(errors="replace")
        for each in node.value
    )
    return b"".join(parts)
