"""Parses a dialect's YAML into nodes that remember their places.

The file is untrusted. No YAML tag creates an object, and its depth and size are limited, also after
aliases have been expanded.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any, NoReturn

import yaml

from ...ir.names import on_one_line
from .problems import Location, Problems, refuse, suggestion

MAX_DEPTH = 100
MAX_NODES = 100_000

_OWN_KEYS = "-record", "-packet-type", "-unit", "-format", "-title"
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TAG = "tag:yaml.org,2002:"
_TEXT_TAGS = {f"{_TAG}{name}" for name in ("str", "bool", "float", "timestamp", "value", "merge")}


@dataclass(frozen=True)
class Node:
    value: Any
    """A text, an integer, None, a list of nodes, or a dictionary of nodes with text keys.

    Booleans and floats stay text, because Kaitai's expression parser reads them.
    """
    location: Location
    key: "Node | None" = None
    """The key under which a mapping holds this node."""

    def refuse(self, message: str, hint: str) -> NoReturn:
        refuse(self.location, message, hint)

    def refuse_key(self, message: str, hint: str) -> NoReturn:
        (self.key or self).refuse(message, hint)

    def mapping(self) -> dict[str, "Node"]:
        if not isinstance(self.value, dict):
            self.refuse("expected a mapping", "write `key: value` pairs here")
        return self.value

    def sequence(self) -> list["Node"]:
        if not isinstance(self.value, list):
            self.refuse("expected a list", "start each item with `- `")
        return self.value

    def text(self) -> str:
        if self.value is None or isinstance(self.value, dict | list):
            self.refuse("expected a single value", "put an expression with `[` or `:` in quotes")
        return str(self.value)

    def prose(self) -> str:
        """Return documentation as one line without control characters."""
        if isinstance(self.value, list):
            return "; ".join(on_one_line(each.text()) for each in self.value)
        return "" if self.value is None else on_one_line(self.text())

    def flag(self) -> bool:
        words = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
        if self.text().lower() not in words:
            self.refuse("expected a boolean", "write `true` or `false`")
        return words[self.text().lower()]

    def integer(self, allowed: range) -> int:
        try:
            number = int(self.text()[:100], 0)
        except ValueError:
            number = allowed.stop
        if number not in allowed:
            limits = f"{allowed.start} to {allowed.stop - 1}"
            self.refuse(f"`{self.text()}` is not allowed here", f"write an integer from {limits}")
        return number

    def known_keys(self, known: Collection[str], problems: Problems) -> dict[str, "Node"]:
        """Return the mapping. As in Kaitai, any key that starts with `-` is allowed."""
        for key, node in self.mapping().items():
            # A misspelled mark would silently drop a key from the record.
            is_misspelled = key != "-record" and get_close_matches(key, ["-record"], cutoff=0.85)
            if is_misspelled or (key not in known and not key.startswith("-")):
                otherwise = "remove it, or start it with `-` to have it ignored"
                own = [each for each in _OWN_KEYS if is_misspelled or each == f"-{key}"]
                hint = suggestion(key, own or known, otherwise)
                problems.add((node.key or node).location, f"the key `{key}` is unknown here", hint)
        return self.mapping()


def parse_document(path: str, content: bytes, problems: Problems) -> Node:
    start = Location(path, content.decode("utf-8-sig", "replace").splitlines())
    try:
        depth = 0
        # The composer is recursive, so the depth is checked before it runs.
        for event in yaml.parse(content, _LOADER):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if depth > MAX_DEPTH:
                _refuse_size(_located(start, event.start_mark))
        root = yaml.compose(content, _LOADER)
    except yaml.MarkedYAMLError as error:
        hint = "check the indentation, and put an expression with `:` or `[` in quotes"
        refuse(_located(start, error.problem_mark), f"this is not YAML: {error.problem}", hint)
    except yaml.reader.ReaderError as error:
        before = content[: error.position].decode(errors="replace").split("\n")
        location = replace(start, line=len(before) - 1, column=len(before[-1]))
        hint = "save the file as UTF-8, without control characters"
        refuse(location, f"this character cannot be read: {error.reason}", hint)
    return _Converter(problems).convert(root, start, 0) if root else Node(None, start)


def _located(location: Location, mark: Any) -> Location:
    return replace(location, line=mark.line, column=mark.column) if mark else location


def _refuse_size(location: Location) -> NoReturn:
    limits = f"{MAX_DEPTH} levels and {MAX_NODES:,} nodes, including those of aliases"
    refuse(location, "the YAML is too deeply nested or too large", f"a dialect may have {limits}")


class _Converter:
    def __init__(self, problems: Problems) -> None:
        self._problems, self._count = problems, 0

    def convert(self, node: yaml.Node, parent: Location, depth: int) -> Node:
        location = _located(parent, node.start_mark)
        self._count += 1
        if depth > MAX_DEPTH or self._count > MAX_NODES:
            _refuse_size(location)
        if node.tag == f"{_TAG}seq" and isinstance(node, yaml.SequenceNode):
            items = enumerate(node.value)
            return Node(
                [self.convert(v, _under(location, n), depth + 1) for n, v in items], location
            )
        if node.tag == f"{_TAG}map" and isinstance(node, yaml.MappingNode):
            return Node(dict(self._entries(node, location, depth + 1)), location)
        return Node(_scalar(node, location), location)

    def _entries(self, node: yaml.Node, at: Location, depth: int) -> Iterator[tuple[str, Node]]:
        own: dict[str, Node] = {}
        for key_node, value_node in node.value:
            key = self.convert(key_node, at, depth)
            name = key_node.value if key.value is None else key.text()
            key = Node(name, _under(key.location, name))
            value = replace(self.convert(value_node, key.location, depth), key=key)
            if key_node.tag == f"{_TAG}merge":
                for merged in reversed(value.value if isinstance(value.value, list) else [value]):
                    yield from merged.mapping().items()
            elif own.setdefault(name, value) is not value:
                self._problems.add(key.location, f"the key `{name}` appears twice", "remove one")
        yield from own.items()


def _under(location: Location, key: object) -> Location:
    return replace(location, path=f"{location.path}/{key!s:.64}")


def _scalar(node: yaml.Node, location: Location) -> str | int | None:
    if isinstance(node, yaml.ScalarNode):
        if node.tag == f"{_TAG}null":
            return "null" if node.value == "null" else None
        if node.tag == f"{_TAG}int" and len(node.value) < 100:
            try:
                number: int = yaml.constructor.SafeConstructor().construct_yaml_int(node)
                return number
            except (ValueError, IndexError):
                return str(node.value)
        if node.tag in _TEXT_TAGS or node.tag == f"{_TAG}int":
            return str(node.value)
    refuse(location, f"the YAML tag `{node.tag}` is not supported", "remove the tag")
