"""The typed records of frames: which class each type fills, and the keys of each class."""

from graphlib import TopologicalSorter

from ..schema.model import Constant, Enum, Field, Type, pascal_case
from .protocol import Protocol
from .records import Key, Keys, Records


class Frames:
    def __init__(self, protocol: Protocol) -> None:
        (self.payload,) = (each for each in protocol.payloads if each.content)
        assert self.payload.content
        assert self.payload.content.type
        self.content, self.root = self.payload.content, self.payload.content.type
        self.owners = self.root.reachable()
        """Each after its own parts."""
        self.class_of: dict[Type, str] = {}
        self._name_classes(self.root, "Content")
        records = Records()
        classes = {"Content": records.of_type(self.root)}
        for owner in self.owners:
            classes |= {self.class_of[each]: records.of_type(each) for each in owner.consumed_types}
        classes |= records.classes
        needs = {name: [key.kind for key in keys.values()] for name, keys in classes.items()}
        in_order = filter(classes.__contains__, TopologicalSorter(needs).static_order())
        self.classes: dict[str, Keys] = {name: classes[name] for name in in_order}
        """Each after those that it holds."""
        self.docs = {name: " Or: ".join(docs) for name, docs in records.docs.items()}
        self.enums = list(dict.fromkeys(f.names for o in self.owners for f in o.fields if f.names))
        self.constants: list[Constant] = [c for owner in self.owners for c in owner.constants]

    def _name_classes(self, owner: Type, name: str) -> None:
        self.class_of[owner] = name
        for field in owner.fields:
            if field.type:
                is_own = field.key or field.type in owner.consumed_types
                own = field.type.class_name or pascal_case(field.type.name)
                self._name_classes(field.type, own if is_own else name)

    def key(self, owner: Type, name: str) -> Key:
        group, _, inner = name.rpartition(".")
        return self.classes[pascal_case(group) if group else self.class_of[owner]][inner]

    def mark_of(self, field: Field) -> Key | None:
        """Where an item of the list can be no record, as padding is: the key that a record has."""
        assert field.type
        keys = self.classes[self.class_of[field.type]].values()
        if field.count or not all(key.is_optional for key in keys):
            return None
        return self.key(field.type, next(each.key for each in field.type.fields if each.key))


def record_enums(protocol: Protocol) -> list[Enum]:
    """Each enum that names a key's values, in the envelope, a payload or a frame."""
    layouts = (protocol.envelope, *(payload.layout for payload in protocol.base_payloads))
    flat = (output.enum for layout in layouts for output in layout.outputs if output.enum)
    return list(dict.fromkeys([*flat, *Frames(protocol).enums]))
