"""One row of the generated table of payloads."""

from collections.abc import Callable, Mapping, Sequence
from math import inf
from typing import TYPE_CHECKING, Any, NamedTuple

from uatformat._runtime.cursor import Record

if TYPE_CHECKING:
    from uatformat._runtime.dialect.records import Decoded

Reader = Callable[[bytes, Record], None]
"""Adds a payload's keys to a record."""


class DialectKey(NamedTuple):
    """The description of one key of a dialect's record."""

    kind: str
    """`int`, `float`, `bool`, `enum`, `hex`, `text`, or `json` for a list, an object or a mix."""
    column_type: str | list[str]
    """Its NumPy type, or an enum's names indexed by number."""
    limits: tuple[float, float] = (-inf, inf)
    sources: frozenset[str] = frozenset()
    """The fields that its value depends on."""
    was_misread: bool = False
    """Whether format version 2 gave it a value even if one of those fields was absent."""


class Dialect(NamedTuple):
    """The information about a dialect that generated modules hold for a built-in payload."""

    kind: str
    """The record's `type`."""
    keys: dict[str, DialectKey]
    derived_keys: Mapping[str, Any]
    """For each key, true if a writer can compute it, or else the same for the keys inside it."""
    raw_keys: Mapping[str, str]
    """For the key of an instance that is computed from one other key, that other key."""
    message_class: type[Any]
    decode: Callable[[bytes], "Decoded"]
    trace: Callable[[bytes], "Decoded"]
    """Decodes all fields, each with a key `$KEY` for its place in the payload."""
    encode: Callable[[Mapping[str, Any], bytes | None], bytes]
    """Builds a payload from a record and, for an edit, from the old payload."""


class PayloadSpec(NamedTuple):
    """The description of one payload. Its name is its key in the other generated tables."""

    name: str
    packet_types: tuple[int, ...]
    lengths: Sequence[int]
    """A packet of those types with another length has no fields."""
    keys: frozenset[str]
    """The keys of the fields that have fixed offsets."""
    read: Reader
    has_columns: bool
    """Whether `read_columns` includes its records."""
    can_be_rebuilt: bool = False
    """Whether an input format may supply its values without its bytes."""
    read_content: Reader | None = None
    """Adds the list of varying size after the fields, such as an uplink's frames."""
    read_epoch_keys: Reader | None = None
    """Adds just the keys that decide the epoch of the TOA."""
    len_expected: Callable[[bytes], int] | None = None
    """Returns the length that the payload's own fields require."""
    slot_start: Callable[[bytes], int] | None = None
    """Returns the start of the sender's time slot, in the unit of TOR."""
    dialect: "Dialect | None" = None

    def decode(self, payload: bytes) -> Record:
        record: Record = {}
        self.read(payload, record)
        return record
