"""One row of the generated table of payloads."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from uatformat._runtime.cursor import Record

if TYPE_CHECKING:
    from uatformat._runtime.conversion import Layout

Reader = Callable[[bytes, Record], None]
"""Adds a payload's keys to a record."""


class Dialect(NamedTuple):
    """The information about a dialect that generated modules hold for a built-in payload."""

    kind: str
    """The record's `type`."""
    tables: "Layout"
    columns: dict[str, str | list[str]]
    """For each key in record order, its NumPy type, or an enum's names indexed by number."""
    message_class: type[Any]
    write: Callable[[Mapping[str, Any]], bytes | None]
    """Builds a payload. Returns None if the layout has too many variants for a direct writer."""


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
