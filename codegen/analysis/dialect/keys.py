"""Decides which attributes of a dialect appear in its records, under which keys and in what order.

A type that has no `-record` mark, in itself or in its parts, shows all its fields and instances.
Any other type shows its marked attributes. It also *merges* each unmarked part that has marks: the
keys of that part appear directly in the type's own record.
"""

from dataclasses import dataclass
from functools import cache

from ...schema.dialect.model import (
    INTEGER,
    MIXED,
    STREAM,
    Array,
    Attribute,
    Dialect,
    Object,
    UserType,
    ValueType,
)
from ...schema.dialect.problems import Problems
from .dependencies import carriers_of, sources_of, term_of

TREE_KEY = "fields"
"""The key under which a dialect without `-record` marks has its whole tree."""


@dataclass
class Key:
    attributes: list[Attribute]
    """Several attributes can share a key if they are not always present."""
    is_conditional: bool


class RecordKeys:
    """With `shows_all`, every field and instance is shown, whatever the marks."""

    def __init__(self, dialect: Dialect, shows_all: bool = False) -> None:
        self.dialect, self.shows_all = dialect, shows_all
        self.is_tree = shows_all or not dialect.has_record_keys
        # These caches belong to the object, so that they do not keep it alive.
        self.is_marked = cache(self._is_marked)
        self.key_of = cache(self._key_of)
        self.keys_in = cache(self._keys_in)
        self._reachable = cache(self._reachable_from)

    def _is_marked(self, owner: UserType) -> bool:
        return not self.is_tree and any(
            each.key or any(map(self.is_marked, each.user_types))
            for each in owner.attributes.values()
        )

    def _key_of(self, attribute: Attribute) -> str | None:
        if attribute.section == "params" and not attribute.key:
            return None
        if not self._can_be_shown(attribute):
            return None
        if self.is_marked(attribute.owner) or attribute.key:
            return attribute.key
        is_hidden = attribute.contents is not None or attribute.id.startswith("_")
        return None if is_hidden and not self.shows_all else attribute.id

    def merged_types(self, attribute: Attribute) -> list[UserType]:
        return [] if attribute.key else list(filter(self.is_marked, attribute.user_types))

    def path_name(self, attribute: Attribute) -> str:
        """Return the attribute's part of the path in an error message."""
        return self.key_of(attribute) or ("" if self.merged_types(attribute) else attribute.id)

    def alternatives(self, attribute: Attribute) -> list[ValueType]:
        """Return the types that an attribute's value can have. For a list, those of its items."""
        if attribute.cases:
            return list(dict.fromkeys(case.type for case in attribute.cases))
        type_ = attribute.type.item if isinstance(attribute.type, Array) else attribute.type
        if type_ not in (MIXED, Object(())):
            return [type_]
        sources = (each for each in sources_of(term_of(attribute)) if each.cases)
        found = (case.type for each in sources for case in each.cases)
        kept = (each for each in found if type_ == MIXED or isinstance(each, Object))
        return list(dict.fromkeys(kept))

    def object_types(self, attribute: Attribute) -> list[UserType]:
        objects = (each for each in self.alternatives(attribute) if isinstance(each, Object))
        return list(dict.fromkeys(inner for each in objects for inner in each.types))

    def _can_be_shown(self, attribute: Attribute) -> bool:
        """A stream cannot be shown, nor a list of lists, nor an object that contains its owner."""
        types = self.alternatives(attribute)
        if not types or any(each == STREAM or isinstance(each, Array) for each in types):
            return False
        objects = [] if attribute.cases else self.object_types(attribute)
        return not any(attribute.owner in self._reachable(each) for each in objects)

    def _reachable_from(self, start: UserType) -> set[UserType]:
        found, pending = {start}, [start]
        while pending:
            owner = pending.pop()
            parts = {t for each in owner.seq + owner.instances for t in self.object_types(each)}
            pending += parts - found
            found |= parts
        return found

    def _declared_keys(self, owner: UserType) -> dict[str, Key]:
        """Return a type's keys, including the merged ones, in the order of declaration."""
        keys: dict[str, Key] = {}
        for attribute in owner.attributes.values():
            for name, key in self.keys_from(attribute).items():
                known = keys.setdefault(name, Key([], False))
                known.attributes = list(dict.fromkeys(known.attributes + key.attributes))
                known.is_conditional |= key.is_conditional
        return keys

    def keys_from(self, attribute: Attribute) -> dict[str, Key]:
        """Return the keys that one attribute adds to the record of its type."""
        is_conditional = bool(attribute.condition)
        if name := self.key_of(attribute):
            has_default = any(case.label is None for case in attribute.cases) or attribute.repeat
            lacks_case = bool(attribute.switch) and not has_default
            return {name: Key([attribute], is_conditional or lacks_case)}
        keys: dict[str, Key] = {}
        for inner in self.merged_types(attribute):
            for name, key in self.keys_in(inner).items():
                is_optional = key.is_conditional or is_conditional or bool(attribute.switch)
                keys.setdefault(name, Key([], is_optional)).attributes += key.attributes
        return keys

    def _keys_in(self, owner: UserType) -> dict[str, Key]:
        """Return a type's keys in record order: a marked instance follows its widest field."""
        keys = self._declared_keys(owner)
        if not self.is_marked(owner):
            return keys
        placed = self._placed(owner, set())
        ranks = {each: rank for rank, each in enumerate(placed)}
        # Among the keys of one field, those of inner types come first.
        depths = {each: depth for depth, each in enumerate(self.dialect.types)}

        def order(attribute: Attribute) -> tuple[int, int]:
            main = main_field(attribute, placed) if attribute.value else attribute
            return ranks.get(main or attribute, len(ranks)), depths.get(attribute.owner, 0)

        return dict(sorted(keys.items(), key=lambda item: min(map(order, item[1].attributes))))

    def _placed(self, owner: UserType, seen: set[UserType]) -> list[Attribute]:
        """Return the fields of a type and of its parts, in the order of their bytes."""
        seen.add(owner)
        fields = []
        for attribute in owner.seq:
            fields.append(attribute)
            for inner in attribute.user_types:
                fields += [] if inner in seen else self._placed(inner, seen)
        return fields

    def check(self, problems: Problems) -> None:
        for owner in self.dialect.types:
            seen: dict[str, list[tuple[Attribute, Key]]] = {}
            for attribute in owner.attributes.values():
                self._check_marks(attribute, problems)
                for name, key in self.keys_from(attribute).items():
                    for other, other_key in seen.setdefault(name, []):
                        are_certain = not (key.is_conditional or other_key.is_conditional)
                        if are_certain or (
                            other.condition and other.condition == attribute.condition
                        ):
                            hint = "rename one with `-record: NAME`"
                            if not attribute.key:
                                hint = "mark this field with `-record`, to nest its keys"
                            problems.add(
                                attribute.location, f"the key `{name}` appears twice", hint
                            )
                    seen[name].append((attribute, key))

    def _check_marks(self, attribute: Attribute, problems: Problems) -> None:
        location = attribute.location
        if attribute.repeat and self.merged_types(attribute):
            message = "the items of this list have record keys, but the list has none"
            problems.add(location, message, "add `-record: true` to this field")
        if attribute.key and not self.key_of(attribute):
            message = "a record cannot hold a stream, a list of lists, or an enclosing object"
            problems.add(location, message, "remove `-record`")


def main_field(instance: Attribute, candidates: list[Attribute]) -> Attribute | None:
    """Return the widest candidate that carries an instance's value, or the last of the widest."""
    assert instance.value
    sources = carriers_of(instance.value) or sources_of(instance.value)
    fields = [each for each in reversed(candidates) if each in sources and not each.user_types]
    return max(fields, key=lambda each: each.number.width if each.number else 0, default=None)


def hex_digits(attribute: Attribute) -> int:
    """Return the number of digits if `-format: hex` applies to the attribute, and otherwise 0."""
    numbers = [case.number for case in attribute.cases]
    is_unsigned = all(each and each.kind in "ub" for each in numbers)
    is_integer = attribute.type in (INTEGER, Array(INTEGER))
    if not (attribute.is_hex and is_unsigned and is_integer):
        return 0
    return max((-(-each.width // 4) for each in numbers if each), default=0)
