"""The front end for dialects: loads a user's Kaitai file into a typed model.

`document` parses the YAML, `names` declares types and enums, `attributes` reads the fields, and
`checker` types their expressions. Each stage reports its problems and carries on, so that one run
shows all of them.
"""

from collections.abc import Iterator
from typing import NamedTuple

from .attributes import Declaration, read_attribute
from .checker import Checker
from .document import Node, parse_document
from .model import Attribute, Dialect, UserType
from .names import Declarations, Namespace, identifier, named_entries
from .problems import Problems, refuse

MAX_TYPE_DEPTH = 24
MAX_ATTRIBUTES = 1024

_FIRST_OPEN_TYPE = 5


class DialectFile(NamedTuple):
    path: str
    content: bytes


def load_dialect(file: DialectFile, problems: Problems) -> Dialect | None:
    """Return the model, which is complete only if no problem was reported."""
    with problems.catch():
        document = parse_document(*file, problems)
        keys = document.mapping()
        name, packet_type, id_node = "dialect", 0, document
        with problems.catch():
            id_node = keys["meta"].mapping().get("id", keys["meta"]) if "meta" in keys else document
            if isinstance(id_node.value, dict):
                id_node.refuse("`meta` needs an `id`", "add `meta: {id: my_packet}`")
            name = identifier(id_node)
        with problems.catch():
            packet_type = _packet_type(document)
        root = Declarations(problems).declare(name, document, None)
        declarations = [d for each in root.walk() for d in _declarations(each, problems)]
        if root.type.params:
            hint = "remove them, or move the layout into `types` and pass the arguments there"
            problems.add(root.type.params[0].location, "a payload cannot have `params`", hint)
        types = _contained_types(root.type)
        try:
            Checker(declarations, problems).check()
        except RecursionError:
            document.refuse("the expressions are nested too deeply", "simplify them")
        enums = [enum for each in root.walk() for enum in each.enums.values()]
        number_node = keys.get("-packet-type", document)
        return Dialect(
            name, packet_type, root.type, types, enums, id_node.location, number_node.location
        )
    return None


def _packet_type(document: Node) -> int:
    hint = f"write `-packet-type: N`, with 0 for the status packet, or {_FIRST_OPEN_TYPE} to 255"
    if not (node := document.mapping().get("-packet-type")):
        document.refuse("`-packet-type` is missing", hint)
    if node.value not in (0, *range(_FIRST_OPEN_TYPE, 256)):
        node.refuse(f"{node.text()!r:.40} is not a packet type that a dialect can define", hint)
    return int(node.value)


def _declarations(namespace: Namespace, problems: Problems) -> Iterator[Declaration]:
    owner = namespace.type
    for section, name, node in _entries(namespace, problems):
        with problems.catch():
            keys = node.mapping()
            place = node.key or keys.get("id", node)
            if section == "params" and "id" not in keys:
                node.refuse("a parameter needs an `id`", "add one")
            name = identifier(place) if "id" in keys and section != "instances" else name
            if name in owner.attributes:
                place.refuse(f"the name `{name}` appears twice in this type", "rename one")
            if len(owner.attributes) == MAX_ATTRIBUTES:
                hint = "group some of them in a type, or use `repeat`"
                refuse(owner.location, f"the type has more than {MAX_ATTRIBUTES:,} fields", hint)
            owner.attributes[name] = Attribute(name, owner, section, place.location)
            declaration = Declaration(owner.attributes[name], namespace, keys)
            with problems.catch():
                read_attribute(declaration, node, problems)
            yield declaration


def _entries(namespace: Namespace, problems: Problems) -> list[tuple[str, str, Node]]:
    """Return the section, default name and source of each attribute."""
    entries = []
    for section in ("params", "seq"):
        if (node := namespace.keys.get(section)) and node.value is not None:
            with problems.catch():
                entries += [(section, f"_unnamed{n}", e) for n, e in enumerate(node.sequence())]
    instances = named_entries(namespace.keys, "instances", problems)
    return entries + [("instances", name, node) for name, node in instances]


def _contained_types(root: UserType) -> list[UserType]:
    heights: dict[UserType, int] = {}

    def visit(owner: UserType, outer: tuple[UserType, ...]) -> None:
        height = 0
        for attribute in owner.attributes.values():
            for inner in attribute.user_types:
                if inner in (*outer, owner):
                    message = f"recursive types are not supported: `{inner.name}` contains itself"
                    refuse(attribute.location, message, "use `repeat` for a chain of items")
                if inner not in heights and len(outer) < MAX_TYPE_DEPTH:
                    visit(inner, (*outer, owner))
                height = max(height, heights.get(inner, MAX_TYPE_DEPTH) + 1)
                if height + len(outer) > MAX_TYPE_DEPTH:
                    message = f"types are nested more than {MAX_TYPE_DEPTH} deep"
                    refuse(attribute.location, message, "merge some of them")
        heights[owner] = height

    visit(root, ())
    return list(heights)
