"""Declares a dialect's user types and enums, and looks them up by Kaitai's scoping rules."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from .document import Node
from .model import Enum, UserType
from .problems import Location, Problems, refuse, suggestion

MAX_NAME_LENGTH = 100
BUILT_IN_TYPES = (
    *(f"{sign}{size}" for sign in "us" for size in (1, 2, 4, 8)),
    *("f4", "f8", "b1", "str", "strz"),
)

_IDENTIFIER = re.compile("[a-z][a-z0-9_]*")
_LIKE_A_NUMBER = re.compile(r"[usfi]\d+(le|be)?|u?int\d*(_t)?|float\d*|double")
_NUMBER_HINT = "use `uN` or `sN` for 1, 2, 4 or 8 bytes, `f4` or `f8`, or `bN` for N bits"
_ENUM_VALUES = range(-(1 << 63), 1 << 64)
_TYPE_KEYS = (
    *("meta", "doc", "doc-ref", "to-string", "params", "seq", "types", "instances", "enums"),
)
_META_KEYS = (
    *("id", "title", "application", "file-extension", "xref", "license", "tags", "imports"),
    *("ks-version", "ks-debug", "ks-opaque-types", "ks-zero-copy-substream"),
    *("encoding", "endian", "bit-endian"),
)


@dataclass(frozen=True)
class Defaults:
    """The settings of `meta`, which nested types inherit."""

    endian: str | None = None
    bit_endian: str = "be"
    encoding: Node | None = None


@dataclass(eq=False)
class Namespace:
    """A user type, with the types and enums that are declared inside it."""

    name: str
    type: UserType
    keys: dict[str, Node]
    outer: "Namespace | None"
    defaults: Defaults
    types: dict[str, "Namespace"] = field(default_factory=dict)
    enums: dict[str, Enum] = field(default_factory=dict)

    def walk(self) -> Iterator["Namespace"]:
        yield self
        for inner in self.types.values():
            yield from inner.walk()

    def enclosing(self) -> Iterator["Namespace"]:
        yield self
        if self.outer:
            yield from self.outer.enclosing()

    @property
    def root(self) -> "Namespace":
        return self.outer.root if self.outer else self

    def find_type(self, path: str, location: Location) -> "Namespace":
        found = self.root if path.startswith("::") else self
        for name in filter(None, path.split("::")):
            visible: dict[str, Namespace] = {}
            for each in found.enclosing():
                visible = {each.name: each} | each.types | visible
            if name not in visible:
                choices = [*visible.keys() - {self.root.name}, *BUILT_IN_TYPES]
                hint = suggestion(name, sorted(choices), "declare it under `types`")
                hint = _NUMBER_HINT if _LIKE_A_NUMBER.fullmatch(name) else hint
                refuse(location.at_text(name), f"there is no type `{name}`", hint)
            found = visible[name]
        return found

    def find_enum(self, path: str, location: Location) -> Enum:
        outer, separator, name = path.rpartition("::")
        visible: dict[str, Enum] = {}
        for each in self.find_type(outer + separator, location).enclosing():
            visible = each.enums | visible
        if name not in visible:
            hint = suggestion(name, visible, "declare it under `enums`")
            refuse(location.at_text(name), f"there is no enum `{name}`", hint)
        return visible[name]


def identifier(node: Node) -> str:
    name = node.text()
    if not _IDENTIFIER.fullmatch(name) or len(name) > MAX_NAME_LENGTH:
        node.refuse(
            f"{name!r:.60} is not a valid name",
            f"use up to {MAX_NAME_LENGTH} lower-case letters, digits and underscores, and start "
            "with a letter",
        )
    return name


def plain_name(name: str, taken: set[str]) -> str:
    """Return a form of a name that stays unique in camel case, and add it to `taken`."""
    stem = "_".join(filter(None, name.split("_")))
    candidate, number = stem, 1
    while candidate.replace("_", "") in taken:
        candidate = f"{stem}_v{(number := number + 1)}"
    taken.add(candidate.replace("_", ""))
    return candidate


class Declarations:
    def __init__(self, problems: Problems) -> None:
        self._problems = problems
        self._type_names: set[str] = set()
        self._enum_names: set[str] = set()

    def declare(self, name: str, node: Node, outer: Namespace | None) -> Namespace:
        problems = self._problems
        keys = node.known_keys(_TYPE_KEYS, problems) if node.value is not None else {}
        user_type = UserType(plain_name(name, self._type_names), (node.key or node).location, name)
        namespace = Namespace(name, user_type, keys, outer, outer.defaults if outer else Defaults())
        with problems.catch():
            self._read_meta(namespace)
        with problems.catch():
            user_type.title = prose(keys, "-title") or user_type.title
            user_type.doc, user_type.doc_ref = prose(keys, "doc"), prose(keys, "doc-ref")
        for inner, body in named_entries(keys, "enums", problems):
            namespace.enums[inner] = Enum(plain_name(inner, self._enum_names))
            with problems.catch():
                self._read_enum(namespace.enums[inner], body)
        for inner, body in named_entries(keys, "types", problems):
            with problems.catch():
                namespace.types[inner] = self.declare(inner, body, namespace)
        return namespace

    def _read_meta(self, namespace: Namespace) -> None:
        if "meta" not in namespace.keys:
            return
        meta = namespace.keys["meta"].known_keys(_META_KEYS, self._problems)
        defaults = replace(
            namespace.defaults, encoding=meta.get("encoding", namespace.defaults.encoding)
        )
        if "endian" in meta:
            defaults = replace(defaults, endian=self._order(meta["endian"]))
        if "bit-endian" in meta:
            defaults = replace(defaults, bit_endian=self._order(meta["bit-endian"]))
        namespace.defaults = defaults
        namespace.type.title = prose(meta, "title") or namespace.name
        if "imports" in meta and meta["imports"].value:
            hint = "copy the imported types into this file's `types`"
            meta["imports"].refuse_key("`imports` is not supported", hint)

    def _order(self, node: Node) -> str:
        with self._problems.catch():
            if isinstance(node.value, dict):
                hint = "use `switch-on` to choose between two types, each with its own `endian`"
                node.refuse_key("calculated endianness is not supported", hint)
            if node.text() not in ("be", "le"):
                node.refuse(f"`{node.text()}` is not a byte or bit order", "write `be` or `le`")
            return node.text()
        return "be"

    def _read_enum(self, enum: Enum, node: Node) -> None:
        names = set()
        for entry in node.mapping().values():
            with self._problems.catch():
                assert entry.key
                number, keys = entry.key.integer(_ENUM_VALUES), {"id": entry}
                if isinstance(entry.value, dict):
                    keys = entry.known_keys(("id", "doc", "doc-ref"), self._problems)
                if "id" not in keys:
                    entry.refuse("`id` is missing", "give the value a name")
                if (name := identifier(keys["id"])) in names:
                    keys["id"].refuse(f"the name `{name}` appears twice", "rename one")
                names.add(name)
                enum.labels[number], enum.docs[number] = name, prose(keys, "doc")


def prose(keys: dict[str, Node], key: str) -> str:
    return keys[key].prose() if key in keys else ""


def named_entries(
    keys: dict[str, Node], section: str, problems: Problems
) -> list[tuple[str, Node]]:
    """Return the entries of a section such as `types`, without those that have an invalid name."""
    entries = []
    with problems.catch():
        has_entries = section in keys and keys[section].value is not None
        for node in keys[section].mapping().values() if has_entries else ():
            with problems.catch():
                entries.append((identifier(node.key or node), node))
    return entries
