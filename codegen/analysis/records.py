"""The keys that records have, with their types."""

from dataclasses import dataclass, replace

from codegen.analysis.layout import Layout
from codegen.schema.expression import kind_of
from codegen.schema.model import ITEM, Enum, Field, Type, pascal_case
from codegen.schema.scope import Scope


@dataclass(frozen=True)
class Key:
    name: str
    kind: str
    """`int`, `float`, `bool`, `str`, `bytes` (hex in a record), or the name of a class."""
    doc: str
    unit: str = ""
    is_optional: bool = False
    is_list: bool = False
    enum: Enum | None = None
    has_unnamed: bool = False
    """Whether the enum leaves some numbers without a name."""

    @property
    def doc_with_unit(self) -> str:
        return f"{self.doc} In {self.unit}." if self.unit else self.doc


Keys = dict[str, Key]

_RECOVERY = [
    Key("error", "str", "Why the frame could not be read.", is_optional=True),
    Key("data", "bytes", "The bytes of a frame with an `error`.", is_optional=True),
]


class Records:
    """Collects the classes of nested records while it finds the keys of a type."""

    def __init__(self) -> None:
        self.classes: dict[str, Keys] = {}
        self.docs: dict[str, list[str]] = {}

    def of_layout(self, layout: Layout) -> Keys:
        """In the order of the records."""
        keys = self.of_type(layout.root)
        return {output.key: keys[output.key] for output in layout.outputs}

    def of_type(self, owner: Type) -> Keys:
        keys: Keys = {}
        scope = Scope.of_variables(owner)
        for field in owner.fields:
            found = self._of_field(field, scope) + (_RECOVERY if field.recovers else [])
            for key in found:
                _merge(keys, replace(key, is_optional=key.is_optional or bool(field.condition)))
        for derived in owner.derived:
            kind = derived.kind.removeprefix("list[").removesuffix("]")
            is_list = kind != derived.kind
            _merge(keys, Key(derived.key, kind, derived.doc, derived.unit, True, is_list))
        return keys

    def _of_field(self, field: Field, scope: Scope) -> list[Key]:
        if field.type and not field.key:
            return list(self.of_type(field.type).values())
        if not field.key:
            return []
        if field.type:
            return [self._nested(field.key, field, field.type)]
        kind = kind_of(scope[field.id]) if field.value else field.kind
        key = Key(
            field.key, "str" if field.is_hex and kind == "int" else kind, field.doc, field.unit
        )
        if field.enum:
            is_complete = field.unnamed or len(field.enum.labels) == 1 << (field.width or 31)
            key = replace(key, kind="str", enum=field.enum, has_unnamed=not is_complete)
        if field.key == ITEM or "." not in field.key:
            return [key]
        group, name = field.key.split(".")
        self.classes.setdefault(pascal_case(group), {})[name] = replace(key, name=name)
        self.docs[pascal_case(group)] = [f"The `{group}` of a frame."]
        return [Key(group, pascal_case(group), f"Present in a {group}.")]

    def _nested(self, name: str, field: Field, inner: Type) -> Key:
        keys = self.of_type(inner)
        if ITEM in keys:
            return Key(name, keys[ITEM].kind, field.doc, is_list=True)
        if inner.class_name is None:
            inner.place.refuse("a type that makes a nested record needs a `-class`")
        # Types that share a class are alternatives: a key is certain only if each has it.
        shared = self.classes.setdefault(inner.class_name, keys)
        for each in shared | keys:
            if each in shared and each in keys:
                _merge(shared, keys[each])
            else:
                shared[each] = replace((shared | keys)[each], is_optional=True)
        docs = self.docs.setdefault(inner.class_name, [])
        docs += [inner.doc] * (inner.doc not in docs)
        return Key(name, inner.class_name, field.doc, is_list=bool(field.repeat))


def _merge(keys: Keys, key: Key) -> None:
    known = keys.setdefault(key.name, key)
    doc = known.doc if key.doc in known.doc else f"{known.doc} {key.doc}"
    keys[key.name] = replace(known, doc=doc, is_optional=known.is_optional or key.is_optional)
