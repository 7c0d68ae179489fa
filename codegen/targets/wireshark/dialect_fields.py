"""Chooses the name and the type of the Wireshark field for each key of a dialect.

A single value at the top of a record is the field `uat.KEY`, which all packet types share. Anything
else is `uat.dialect.ID.PATH`. A suffix such as `._text` cannot clash with a key, because no key
starts with an underscore.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ... import CodegenError
from ...analysis.dialect.keys import hex_digits
from ...ir.types import BOOL, FLOAT, INT, LONG, ULONG, Hex, ListType, Member, Struct, Type
from ...lowering.dialect import DialectCode
from ...schema.dialect.model import Array, Attribute, Enum, UserType

MAX_FIELDS = 20_000
"""A type has fields at each place where it is used, so nesting can multiply their number."""

_INTEGERS = {"int", "wide", "unsigned"}
_KINDS: dict[Type, str] = {
    BOOL: "bool",
    INT: "int",
    LONG: "wide",
    ULONG: "unsigned",
    FLOAT: "float",
    Hex(0): "octets",
}
_SUFFIXES = {
    "bool": "_flag",
    **dict.fromkeys(_INTEGERS, "_integer"),
    "float": "_real",
    "str": "_text",
    "octets": "_bytes",
}


class Field(NamedTuple):
    """The dissector's `MAKERS` has the kinds. Any other kind is a string."""

    kind: str
    unit: str
    doc: str


class DialectFields:
    """Adds one dialect's fields to those of the dissector, which are named without `uat.`."""

    def __init__(self, code: DialectCode, fields: dict[str, Field]) -> None:
        self._code, self._fields, self._limit = code, fields, len(fields) + MAX_FIELDS
        self.path = f"dialect.{code.dialect.id}"
        self.members: dict[str, list[str]] = {}
        """The keys of the object at each path."""
        self.plain_keys: list[str] = []
        """The keys whose field has no path."""
        if code.tree_key:
            self._add(self.path, "object", code.dialect.root.title)
        self._add_object(self.path, [code.types.root], [code.dialect.root])

    def _add_object(self, path: str, structs: list[Struct], owners: list[UserType]) -> None:
        keys = self._code.keys
        by_key: dict[str, list[Member]] = {}
        for member in (member for each in structs for member in each.members.values()):
            by_key.setdefault(member.key, []).append(member)
        self.members[path] = list(by_key)
        for key, members in by_key.items():
            found = filter(None, (keys.keys_in(owner).get(key) for owner in owners))
            attributes = [attribute for each in found for attribute in each.attributes]
            if path == self.path and not self._code.tree_key and self._is_scalar(attributes):
                self.plain_keys.append(key)
                self._add_key(key, members, attributes)
            else:
                self._add_key(f"{path}.{key}", members, attributes)

    def _add_key(self, path: str, members: list[Member], attributes: list[Attribute]) -> None:
        types = list(dict.fromkeys(leaf for each in members for leaf in _leaves(each.type)))
        structs = [each for each in types if isinstance(each, Struct)]
        kinds = [_KINDS.get(each, "str") for each in types if each not in structs]
        if any(map(self._is_named, attributes)):
            # A struct has an integer where several enums share a key, but a record has names.
            kinds = ["str" if each in _INTEGERS else each for each in kinds]
        varies = bool(structs) or len({_SUFFIXES[each] for each in kinds}) > 1
        for kind in kinds:
            self._add(f"{path}.{_SUFFIXES[kind]}" if varies else path, kind, members[0].doc)
        if structs:
            self._add(path, "object", members[0].doc)
            owners = (owner for each in attributes for owner in self._code.keys.object_types(each))
            self._add_object(path, structs, list(dict.fromkeys(owners)))

    def _is_scalar(self, attributes: Sequence[Attribute]) -> bool:
        """The loader ensures that such a key has the same type in every payload."""
        keys = self._code.keys
        types = {type_ for each in attributes for type_ in keys.alternatives(each)}
        is_nested = any(isinstance(a.type, Array) or keys.object_types(a) for a in attributes)
        return len(types) == 1 and not is_nested

    def _is_named(self, attribute: Attribute) -> bool:
        first, *others = self._code.keys.alternatives(attribute)
        return bool(hex_digits(attribute)) or (isinstance(first, Enum) and not others)

    def _add(self, name: str, kind: str, doc: str) -> None:
        """Add a field, or widen the one that has the name already."""
        known = self._fields.setdefault(name, Field(kind, "", doc))
        kinds = {known.kind, kind}
        if len(kinds) > 1:
            self._fields[name] = known._replace(kind="wide" if kinds <= _INTEGERS else "str")
            if "unsigned" in kinds:
                self._add(f"{name}._large", "unsigned", f"The value if it is 2^63 or more. {doc}")
        if len(self._fields) > self._limit:
            raise CodegenError(
                f"the dialect `{self._code.dialect.id}` needs more than {MAX_FIELDS:,} Wireshark "
                "fields, because a type has its own fields at each place where it is used; use "
                "`repeat` in place of many fields of one type"
            )


def _leaves(type_: Type) -> Iterator[Type]:
    """Yield the types of the single values and objects that a member can have."""
    if isinstance(type_, ListType):
        yield from _leaves(type_.item)
    elif isinstance(type_, Struct) and type_.is_union:
        for member in type_.members.values():
            yield from _leaves(member.type)
    else:
        yield type_
