"""The types of the IR.

A scalar type is one of the strings below. Within a function all integers have the same width, which
is `Function.integer`; only a struct's members distinguish `INT` from `LONG`.
"""

from dataclasses import dataclass, field
from typing import Any

BOOL, INT, LONG, FLOAT, TEXT, BYTES = "bool", "int", "long", "float", "str", "bytes"
"""`INT` has 32 bits, `LONG` has 64, and `FLOAT` is a double."""
ULONG = "unsigned_long"
"""An unsigned integer of 64 bits. Only a member of a dialect's struct has this type."""
CURSOR = "cursor"
"""A read position in some bytes. In a language without exceptions it also holds the error."""


@dataclass(eq=False)
class EnumType:
    name: str
    labels: dict[int, str]
    docs: dict[int, str]
    variants: tuple[str, ...] = ()
    """A name for every number that the field can hold, or nothing if that range is unknown.

    A two-bit field with the labels `top` and `bottom` has `top`, `bottom`, `code_2` and `code_3`.
    """
    fallback: str | None = None
    """What a record shows for a number without a label. None means the number itself."""
    integer: str = INT
    """The type that holds its numbers: `INT`, `LONG` or `ULONG`."""

    @property
    def is_complete(self) -> bool:
        """Whether every possible number has a label."""
        return len(self.variants) == len(self.labels)


@dataclass(frozen=True)
class Flags:
    """An integer that records show as the list of the names of its set bits."""

    enum: EnumType


@dataclass(frozen=True)
class Hex:
    """An integer that records show as this many hexadecimal digits. With 0 digits, bytes."""

    digits: int


@dataclass(frozen=True)
class BoundedText:
    """ASCII text with a known maximum length, which can be stored without allocation."""

    capacity: int


@dataclass(frozen=True)
class SizedBytes:
    """Bytes that need no bounds check. The caller ensures at least the first of these sizes."""

    sizes: tuple[int, ...]


@dataclass(frozen=True)
class Buffer:
    """Zeroed bytes that a function fills. It also carries the function's refusal, if any."""

    size: int


@dataclass(frozen=True)
class Window:
    """Consecutive bits that a cursor has checked and passed over."""

    width: int


@dataclass(frozen=True)
class Handle:
    """An object of the language's hand-written runtime, which the IR only calls methods on."""

    name: str


@dataclass(frozen=True)
class ListType:
    item: "Type"


@dataclass(frozen=True)
class Member:
    name: str
    type: "Type"
    doc: str = ""
    is_optional: bool = False
    has_unit: bool = False
    """Whether the value is a measurement, for which a writer also accepts a fraction."""
    producer: str = ""
    """The runtime function that computes the value, if there is one."""
    key: str = ""
    """In a dialect, the record key. The name differs from it only to stay unique in camel case."""
    is_computed: bool = False
    """In a dialect, whether the value follows from other members, so that a writer ignores it."""
    is_length: bool = False
    """In a dialect, whether the member is a count or a size, which a writer derives if it is 0."""
    is_wide: bool = False
    """In a dialect, whether the value or a list item can be an integer too large for a double."""
    has_labels: bool = False
    """In a dialect, whether a record can show such an integer as an enum's name or in hex."""


@dataclass(eq=False)
class Struct:
    """A record. Dynamic languages represent it as a mapping, and the others as a declared type."""

    name: str
    doc: str = ""
    members: dict[str, Member] = field(default_factory=dict)
    is_public: bool = True
    """False for a helper struct that no record contains, and that users should not see."""
    is_union: bool = False
    """Whether the struct stands for one value of varying type, and has a member for each type."""
    listing: list[tuple[Member, Any]] = field(default_factory=list)
    """The members in the order in which JSON shows them, each with None or a boolean `Expr`.

    A member with an expression is listed twice, and is shown where its expression is true.
    """


Type = (
    str
    | EnumType
    | Flags
    | Hex
    | BoundedText
    | SizedBytes
    | Buffer
    | Window
    | Handle
    | ListType
    | Struct
)


def arithmetic_kind(type_: Type) -> str:
    """Return the scalar as which a value behaves in expressions, or `list` or `object`."""
    match type_:
        case SizedBytes() | Hex(0):
            return BYTES
        case EnumType() | Flags() | Hex() | "long":
            return INT
        case BoundedText():
            return TEXT
        case ListType():
            return "list"
    return type_ if isinstance(type_, str) else "object"
