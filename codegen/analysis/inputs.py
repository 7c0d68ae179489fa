"""Describes the record keys that a kit's writers accept, and each payload's struct members."""

from dataclasses import dataclass

from .. import CodegenError
from ..ir.expressions import Binary, Cast, Expr, Literal, Ternary, Unary, Variable, chain, kind_of
from ..schema.model import Enum
from ..schema.nodes import BitField
from .bounds import INT_32, bounds_of
from .conversions import characters_of
from .encoding import as_number, from_bits
from .layout import Output
from .payloads import Payload
from .protocol import Protocol
from .records import Key, Records
from .statements import (
    OUT_OF_RANGE,
    VALUE,
    Assign,
    Give,
    If,
    IfGiven,
    Refuse,
    Return,
    Statement,
    call,
    has,
    value_of,
)
from .variants import EncodingVariants

KINDS = ("number", "whole", "flag", "name", "hex", "text")
"""The kinds of input: a measurement, an integer, a boolean, an enum's name, hex digits or text."""

_MAX_PAYLOADS = 30
_PACKET_TYPE = Variable("packet_type", "int")


@dataclass(frozen=True)
class Input:
    name: str
    kind: str
    names: tuple[str, ...] = ()
    """An enum's names by number, with "" for a number that has none."""
    owners: int = 0
    """One bit for each payload that has the key. Bit 0 is for packets without a layout."""
    has_fraction: bool = False
    """Whether a record has it as a float."""
    hex_digits: int = 0


@dataclass(frozen=True)
class Member:
    key: Key
    kind: str
    is_optional: bool
    max_characters: int = 0
    is_wide: bool = False
    """Whether the member is an integer that does not fit in 32 signed bits."""


@dataclass(frozen=True)
class Precedence:
    """A struct member that says which of two competing keys goes in the preferred field.

    A mapping expresses the same choice by the order of its keys. The two altitudes are an example.
    """

    key: str
    competitor: str
    slot: BitField
    raw: int
    """The raw number of the bit field when `key` is in the preferred field."""

    @property
    def name(self) -> str:
        return precedence_flag(self.key)

    @property
    def doc(self) -> str:
        return (
            f"With both, whether `{self.key}` gets the better place, and not `{self.competitor}`."
        )


def precedence_flag(key: str) -> str:
    return f"{key}_first"


def enums_of(protocol: Protocol) -> dict[Enum, list[str]]:
    """Return the payloads' enums, each with a name for every number that its keys can have."""
    found: dict[Enum, list[str]] = {}
    for payload in protocol.base_payloads:
        ways = EncodingVariants(payload.layout)
        for output in payload.layout.outputs:
            if enum := output.enum:
                ends = (w.scale.last if w.scale else w.value or 0 for w in ways.by_key[output.key])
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
        is_wide = bool(payload.dialect) and any(
            kind_of(each.value) == "int" and int(end) not in INT_32
            for each in layout.outputs
            if each.key == key.name
            for end in bounds_of(each.value, each.element.place)
        )
        members.append(Member(key, kind, is_optional, length, is_wide))
    return members


def precedences_of(payload: Payload) -> list[Precedence]:
    ways, found = EncodingVariants(payload.layout), []
    for first, second in ways.competing_keys.items():
        usual, other = ways.by_key[first][0].when, ways.by_key[second][0].when
        source = next(each for each in other if usual.get(each, other[each]) != other[each])
        assert source.slot
        found.append(Precedence(second, first, source.slot, other[source][0].start))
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
            by_name[key.name] = Input(
                key.name,
                member.kind,
                names,
                owners | 1 << index,
                key.kind == "float",
                key.hex_digits,
            )
    return list(by_name.values())


def names_by_number(labels: dict[int, str]) -> tuple[str, ...]:
    return tuple(labels.get(number, "") for number in range(max(labels) + 1))


def record_encoder(protocol: Protocol) -> list[Statement]:
    """Gives the envelope's keys their values, and writes the payload of the record's type."""
    body = _packet_type(protocol)
    has_times = Binary("and", has("toa"), has("tor"))
    no_clock = Refuse("received_at", "a kit makes no TOA and TOR of it, so give those too")
    body.append(If(Binary("and", has("received_at"), Unary("not", has_times)), [no_clock]))
    for key, default in (("toa", 0), ("tor", protocol.model.constants["no_tor"])):
        body.append(If(Unary("not", has(key)), [Give(key, Literal(float(default)))]))
        is_bad = Binary("<", _in_envelope(key, value_of(key), protocol), Literal(0))
        body.append(If(is_bad, [Refuse(key, OUT_OF_RANGE)]))
    for payload in protocol.payloads:
        writing: list[Statement] = [Refuse("payload", "this type is not made from fields alone")]
        if payload.base is None:
            owner = 2 << protocol.base_payloads.index(payload)
            writing = [_only(owner), Return(call(f"write_{payload.name}", "int"))]
        body.append(If(_is_one_of(payload.packet_types), writing))
    return [*body, _only(1), Return(Literal(0))]


def dialect_reader(protocol: Protocol) -> list[Statement]:
    """Gives the keys of a dialect's payload their values. It is 0 for a packet without one."""
    body: list[Statement] = []
    for payload in (each for each in protocol.payloads if each.dialect):
        reading: list[Statement] = []
        for output in payload.layout.outputs:
            size = Literal(payload.lengths[0])
            giving = Give(output.key, from_bits(as_number(output.value), size, reading))
            guards = tuple(from_bits(guard, size, reading) for guard in output.guards)
            reading.append(If(chain("and", guards), [giving]) if guards else giving)
        holds = call("holds", "bool", payload.packet_types[0], payload.lengths[0])
        body.append(If(holds, [*reading, Return(Literal(1))]))
    return [*body, Return(Literal(0))]


def _in_envelope(key: str, value: Expr, protocol: Protocol) -> Expr:
    return call("code", "int", value, 0.0, 1.0, 0, (1 << (protocol.report[key].width or 0)) - 1)


def _only(owner: int) -> Statement:
    return If(call("refuses_others", "bool", owner), [Return(Literal(-1))])


def _is_one_of(numbers: tuple[int, ...]) -> Expr:
    return chain("or", tuple(Binary("==", _PACKET_TYPE, Literal(n)) for n in numbers))


def _packet_type(protocol: Protocol) -> list[Statement]:
    """By its number, else by its name, else by a key that the usual payload does not have."""
    usual, *others = protocol.base_payloads
    usual_keys = {output.key for output in usual.layout.outputs}
    guess: Expr = Literal(usual.packet_types[0])
    for payload in reversed(others):
        own = dict.fromkeys(o.key for o in payload.layout.outputs if o.key not in usual_keys)
        if own:
            guess = Ternary(
                chain("or", tuple(map(has, own))), Literal(payload.packet_types[0]), guess
            )
    number = Assign(_PACKET_TYPE, _in_envelope("packet_type", VALUE, protocol))
    is_named = _is_one_of(tuple(protocol.kinds.labels))
    named = Ternary(is_named, _PACKET_TYPE, Literal(protocol.open_type))
    is_unclear = Binary("and", Unary("not", has("packet_type")), Unary("not", is_named))
    return [
        Assign(_PACKET_TYPE, guess),
        IfGiven("type", [number, If(is_unclear, [Refuse("type", OUT_OF_RANGE)])]),
        IfGiven("packet_type", [number]),
        If(Binary("<", _PACKET_TYPE, Literal(0)), [Refuse("packet_type", OUT_OF_RANGE)]),
        If(
            Binary("and", has("type"), Binary("!=", value_of("type"), named)),
            [Refuse("type", "it disagrees with packet_type")],
        ),
        Give("packet_type", Cast(_PACKET_TYPE, "float")),
    ]
