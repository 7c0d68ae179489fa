"""Describes the record keys that a kit's writers accept, and each payload's struct members."""

from dataclasses import dataclass

from .. import CodegenError
from ..schema.model import Enum
from ..schema.nodes import BitField
from .conversions import characters_of
from .layout import Output
from .payloads import Payload
from .protocol import Protocol
from .records import Key, Records
from .variants import EncodingVariants

KINDS = ("number", "whole", "flag", "name", "hex", "text")
"""The kinds of input: a measurement, an integer, a boolean, an enum's name, hex digits or text."""

_MAX_PAYLOADS = 30


@dataclass(frozen=True)
class Input:
    name: str
    kind: str
    names: tuple[str, ...] = ()
    """An enum's names by number, with "" for a number that has none."""
    owners: int = 0
    """One bit for each payload that has the key. Bit 0 is for packets without a layout."""


@dataclass(frozen=True)
class Member:
    key: Key
    kind: str
    is_optional: bool
    max_characters: int = 0


@dataclass(frozen=True)
class Precedence:
    """A struct member that says which of two competing keys goes in the preferred field.

    A mapping expresses the same choice by the order of its keys. The two altitudes are an example.
    """

    key: str
    competitor: str
    bit_field: BitField
    raw: int
    """The raw number of the bit field when `key` is in the preferred field."""

    @property
    def name(self) -> str:
        return precedence_flag(self.key)

    @property
    def doc(self) -> str:
        return (
            f"If both are present, whether `{self.key}` is sent in the primary field, and "
            f"`{self.competitor}` in the auxiliary one."
        )


def precedence_flag(key: str) -> str:
    return f"{key}_first"


def enums_of(protocol: Protocol) -> dict[Enum, list[str]]:
    """Return the payloads' enums, each with a name for every number that its keys can have."""
    found: dict[Enum, list[str]] = {}
    for payload in protocol.base_payloads:
        variants = EncodingVariants(payload.layout)
        for output in payload.layout.outputs:
            if enum := output.enum:
                ends = (
                    w.scale.last if w.scale else w.value or 0 for w in variants.by_key[output.key]
                )
                count = max(int(max(*ends, *enum.labels)) + 1, len(found.get(enum, [])))
                found[enum] = [enum.labels.get(n) or _spare_label(enum, n) for n in range(count)]
    return found


def _spare_label(enum: Enum, number: int) -> str:
    label = f"code_{number}"
    while label.replace("_", "") in (each.replace("_", "") for each in enum.labels.values()):
        label += "_x"
    return label


def members_of(payload: Payload) -> list[Member]:
    layout = payload.layout
    outputs = {output.key: output for output in reversed(layout.outputs)}
    members = []
    for key in Records().of_layout(layout).values():
        output = outputs[key.name]
        kind = _kind(key, output)
        # A writer chooses the selector if it is not given.
        is_optional = key.is_optional or output.value == layout.selector
        length = len(characters_of(output)) if kind == "text" else 0
        members.append(Member(key, kind, is_optional, length))
    return members


def precedences_of(payload: Payload) -> list[Precedence]:
    variants, found = EncodingVariants(payload.layout), []
    for first, second in variants.competing_keys.items():
        usual, other = variants.by_key[first][0].when, variants.by_key[second][0].when
        source = next(each for each in other if usual.get(each, other[each]) != other[each])
        assert source.bit_field
        found.append(Precedence(second, first, source.bit_field, other[source][0].start))
    return found


def _kind(key: Key, output: Output) -> str:
    if key.enum:
        return "name"
    if key.kind == "str":
        return "hex" if output.hex_digits else "text"
    if key.kind == "bool":
        return "flag"
    return "number" if key.unit or key.kind == "float" else "whole"


def inputs_of(protocol: Protocol) -> list[Input]:
    if len(protocol.base_payloads) > _MAX_PAYLOADS:
        raise CodegenError(f"a kit has {_MAX_PAYLOADS} payloads at most")
    every = (2 << len(protocol.base_payloads)) - 1
    labels = protocol.kinds.labels | {protocol.open_type: protocol.unnamed_kind or ""}
    name_key, *head_keys = protocol.head_keys
    inputs = [Input(name_key, "name", names_by_number(labels), every)]
    inputs += [Input(key, "whole", owners=every) for key in head_keys]
    inputs += [Input(key.name, "number", owners=every) for key in protocol.report.source_keys]
    by_name = {each.name: each for each in inputs}
    for index, payload in enumerate(protocol.base_payloads, 1):
        for member in members_of(payload):
            key = member.key
            owners = by_name[key.name].owners if key.name in by_name else 0
            names = names_by_number(key.enum.labels) if key.enum else ()
            by_name[key.name] = Input(key.name, member.kind, names, owners | 1 << index)
    return list(by_name.values())


def names_by_number(labels: dict[int, str]) -> tuple[str, ...]:
    return tuple(labels.get(number, "") for number in range(max(labels) + 1))
