"""The model of a dialect, with resolved names and typed expressions.

As in Kaitai, an *attribute* is a field of `seq`, an instance or a parameter.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from .problems import Location

INTEGER, FLOAT, BOOLEAN, STRING, BYTES, STREAM = (
    *("integer", "float", "boolean"),
    *("string", "byte array", "stream"),
)
MIXED = "value of varying type"
"""The type of a switch whose cases have no common type. An expression must cast it."""


@dataclass(eq=False)
class Enum:
    name: str
    """Unique within the dialect."""
    labels: dict[int, str] = field(default_factory=dict)
    docs: dict[int, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Array:
    item: "ValueType"


@dataclass(frozen=True)
class Object:
    """An object of one of these user types. None of them stands for any type."""

    types: tuple["UserType", ...]


ValueType = str | Enum | Array | Object


@dataclass(frozen=True)
class Term:
    """A node of a type-checked expression.

    `op` is an operator, the name of a method, or one of these:

    - `literal`, whose `data` is a number, boolean, string or bytes. An enum's label is its number.
    - `attribute`, whose `data` is an `Attribute` of the object in the only operand.
    - `self`, `_parent`, `_root`, `_io`, `_index` and `_`.
    - `?` (a conditional), `[]` (a subscript), `array` and `bytes` (literals with operands).
    - `negate`, `as_float`, and `as`, which changes only the static type.
    """

    op: str
    type: ValueType
    operands: tuple["Term", ...] = ()
    data: Any = None

    def walk(self) -> Iterator["Term"]:
        yield self
        for operand in self.operands:
            yield from operand.walk()


@dataclass(frozen=True)
class Number:
    """An integer, a bit field or a float in the payload."""

    width: int
    kind: str
    """`u`, `s`, `b` or `f`, as in the name of the Kaitai type."""
    is_little_endian: bool

    @property
    def limits(self) -> tuple[int, int]:
        low = -(1 << self.width - 1) if self.kind == "s" else 0
        return low, low + (1 << self.width) - 1


@dataclass(frozen=True)
class Extent:
    """Where a byte array, a string or the substream of a user type ends."""

    has_size: bool = False
    takes_rest: bool = False
    terminator: int | None = None
    includes: bool = False
    consumes: bool = True
    needs_terminator: bool = True
    padding: int | None = None


@dataclass(eq=False)
class Case:
    """One way to read an attribute: its only type, or one case of its switch."""

    type_name: str
    """The Kaitai type as the schema spells it. Empty for a byte array."""
    type: ValueType
    number: Number | None = None
    encoding: str = ""
    user_type: "UserType | None" = None
    extent: Extent | None = None
    arguments: tuple[Term, ...] = ()
    label: Term | None = None
    """The value of `switch-on` that selects the case, or None for the default case."""
    label_text: str = ""
    valid: Term | None = None
    """A condition on `_`."""


@dataclass(eq=False)
class Attribute:
    id: str
    """An anonymous field gets an id that starts with an underscore."""
    owner: "UserType"
    section: str
    """`seq`, `instances` or `params`."""
    location: Location
    type: ValueType = MIXED
    cases: list[Case] = field(default_factory=list)
    contents: bytes | None = None
    repeat: str = ""
    switch: Term | None = None
    size: Term | None = None
    count: Term | None = None
    until: Term | None = None
    condition: Term | None = None
    position: Term | None = None
    value: Term | None = None
    parent: Term | None = None
    arguments: list[Term] = field(default_factory=list)
    """For a parameter, the argument at each place where its type is used."""
    sources: dict[str, str] = field(default_factory=dict)
    """The text of each expression by its Kaitai key, for the specification."""
    key: str | None = None
    """The record key that `-record` gives it."""
    is_hex: bool = False
    unit: str = ""
    title: str = ""
    doc: str = ""

    @property
    def number(self) -> Number | None:
        """The attribute's format if it is always one number."""
        is_single = len(self.cases) == 1 and not (self.repeat or self.switch)
        return self.cases[0].number if is_single else None

    @property
    def user_types(self) -> list["UserType"]:
        return list(dict.fromkeys(case.user_type for case in self.cases if case.user_type))


@dataclass(eq=False)
class UserType:
    name: str
    """Unique within the dialect, even if nested types share their name in the schema."""
    location: Location
    title: str = ""
    doc: str = ""
    doc_ref: str = ""
    attributes: dict[str, Attribute] = field(default_factory=dict)

    def section(self, name: str) -> list[Attribute]:
        return [each for each in self.attributes.values() if each.section == name]

    @property
    def seq(self) -> list[Attribute]:
        return self.section("seq")

    @property
    def instances(self) -> list[Attribute]:
        return self.section("instances")

    @property
    def params(self) -> list[Attribute]:
        return self.section("params")


@dataclass(eq=False)
class Dialect:
    id: str
    packet_type: int
    root: UserType
    types: list[UserType]
    """The types that a payload can contain, each after its own parts. The root is last."""
    enums: list[Enum]
    id_location: Location
    packet_type_location: Location

    @property
    def attributes(self) -> Iterator[Attribute]:
        return (each for owner in self.types for each in owner.attributes.values())

    @property
    def has_record_keys(self) -> bool:
        return any(each.key for each in self.attributes)
