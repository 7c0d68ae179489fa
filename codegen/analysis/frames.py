"""Finds the records that a type of varying size produces, and the keys of each record class."""

from graphlib import TopologicalSorter

from ..ir.names import pascal_case
from ..schema.model import Constant, Enum, Field, Type
from .payloads import Payload
from .protocol import Protocol
from .records import Key, Keys, Records


class Frames:
    def __init__(self, root: Type) -> None:
        self.root = root
        self.owners = root.reachable()
        """Each type comes after the types that it contains."""
        self.class_of: dict[Type, str] = {}
        self._name_classes(root, "Content")
        records = Records()
        classes = {"Content": records.of_type(root)}
        for owner in self.owners:
            classes |= {self.class_of[each]: records.of_type(each) for each in owner.consumed_types}
        classes |= records.classes
        needs = {name: [key.kind for key in keys.values()] for name, keys in classes.items()}
        in_order = filter(classes.__contains__, TopologicalSorter(needs).static_order())
        self.classes: dict[str, Keys] = {name: classes[name] for name in in_order}
        """Each class comes after the classes that it contains."""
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
        """If a list may end in padding, return a key that only its real items have."""
        assert field.type
        keys = self.classes[self.class_of[field.type]].values()
        if field.count or not all(key.is_optional for key in keys):
            return None
        return self.key(field.type, next(each.key for each in field.type.fields if each.key))


class UplinkFrames(Frames):
    """The frames of the one payload that has content of varying size."""

    def __init__(self, protocol: Protocol) -> None:
        self.payload: Payload = next(each for each in protocol.payloads if each.content)
        assert self.payload.content
        assert self.payload.content.type
        self.content = self.payload.content
        super().__init__(self.payload.content.type)


def record_enums(protocol: Protocol) -> list[Enum]:
    """Return each enum that names a key's values, in the envelope, a payload or a frame."""
    layouts = (protocol.envelope, *(payload.layout for payload in protocol.base_payloads))
    flat = (output.enum for layout in layouts for output in layout.outputs if output.enum)
    return list(dict.fromkeys([*flat, *UplinkFrames(protocol).enums]))
