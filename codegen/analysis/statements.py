"""The statements of an encoder, which each target spells in its own language.

Expressions hold whole numbers of 64 bits, doubles and flags. Their calls are these:

- `has(KEY)`, `value(KEY)`: whether a key is given, and its number. A name counts as its number.
- `precedes(KEY, KEY)`: whether the first was given before the second.
- `code(value, first, step, lowest, highest)`: the nearest raw number, or −1 if it is out of range.
- `length(KEY)`, `character(KEY, index, alphabet)`: of a text, which spaces fill up; −1 for a
  character that is not in the alphabet.
- `bits(offset, width)`: what has been written.
- `north_of`, `east_of`, `speed_gap`, `track_gap`: speed and track against the two components.
- `refuses_others(owner)`: refuses a given key that the payload lacks, and says whether it did.
- `holds(packet_type, length)`: whether the packet that is read has that type, and is long enough.
- `write_PAYLOAD()`: another encoder. Each returns the payload's size, or −1 after a refusal.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..ir.expressions import Call, Expr, Literal, Variable

OUT_OF_RANGE = "it is out of range"
NO_ROOM = "one payload cannot hold it together with the other values"
NO_VALUE = "it would be read as no value"
REASON_NAMES = {OUT_OF_RANGE: "out_of_range", NO_ROOM: "no_room", NO_VALUE: "no_value"}
KIT_REASON_NAMES = REASON_NAMES | {"a record of this type has no such key": "no_such_key"}
"""With the one that a kit's hand-written code gives."""


@dataclass(frozen=True)
class KeyName(Expr):
    key: str


@dataclass(frozen=True)
class Assign:
    variable: Variable
    value: Expr


@dataclass(frozen=True)
class Narrow:
    """Keeps only the mask's bits in the variable, and refuses the key if none is left."""

    variable: Variable
    mask: Expr
    key: str


@dataclass(frozen=True)
class If:
    condition: Expr
    then: Sequence["Statement"]
    otherwise: Sequence["Statement"] = ()


@dataclass(frozen=True)
class IfGiven:
    """Runs with the key's number in `VALUE`."""

    key: str
    then: Sequence["Statement"]


@dataclass(frozen=True)
class Give:
    """Gives a key a number, as if the caller had."""

    key: str
    value: Expr


@dataclass(frozen=True)
class Put:
    """Writes a raw number into bits that are still 0."""

    offset: int
    width: int
    value: Expr


@dataclass(frozen=True)
class Refuse:
    key: str
    reason: str


@dataclass(frozen=True)
class Return:
    size: Expr


Statement = Assign | Narrow | If | IfGiven | Give | Put | Refuse | Return

VALUE = Variable("value", "float")


def call(function: str, kind: str, *arguments: Expr | float | str) -> Call:
    return Call(function, tuple(a if isinstance(a, Expr) else Literal(a) for a in arguments), kind)


def has(key: str) -> Call:
    return call("has", "bool", KeyName(key))


def value_of(key: str) -> Call:
    return call("value", "float", KeyName(key))


def flattened(statements: Sequence[Statement]) -> Iterator[Statement]:
    for statement in statements:
        yield statement
        if isinstance(statement, If | IfGiven):
            yield from flattened(statement.then)
        if isinstance(statement, If):
            yield from flattened(statement.otherwise)


def variables_of(statements: Sequence[Statement]) -> list[Variable]:
    found = (each.variable for each in flattened(statements) if isinstance(each, Assign))
    return list(dict.fromkeys(found))
