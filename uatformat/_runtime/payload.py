"""One row of the generated table of payloads."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from uatformat._runtime.cursor import Record

if TYPE_CHECKING:
    from uatformat._runtime.conversion import Layout

Reader = Callable[[bytes, Record], None]
"""Adds a payload's keys to a record."""


class Dialect(NamedTuple):
    """What the generated modules would hold for a payload, if it were built in."""

    kind: str
    """The record's `type`."""
    tables: "Layout"
    columns: dict[str, str | list[str]]
    """By key in the records' order: NumPy's name of its type, or an enum's names by number."""
    message_class: type[Any]
    write: Callable[[Mapping[str, Any]], bytes | None]
    """Builds a payload. Returns None if the layout has too many variants for a direct writer."""


class PayloadSpec(NamedTuple):
    """What the schemas declare of one payload. Its name is its key in the other tables."""

    name: str
    packet_types: tuple[int, ...]
    lengths: Sequence[int]
    """A packet of those types with another length has no fields."""
    keys: frozenset[str]
    """Those of its fields at fixed places."""
    read: Reader
    has_columns: bool
    """Whether `read_columns` gives its records."""
    can_be_rebuilt: bool = False
    """Whether a source may give its values without its bytes."""
    read_content: Reader | None = None
    """Adds the list of varying size after the fields, such as an uplink's frames."""
    read_epoch_keys: Reader | None = None
    """Adds just the keys that decide the epoch of the TOA."""
    len_expected: Callable[[bytes], int] | None = None
    """The length that the payload's own fields ask for."""
    slot_start: Callable[[bytes], int] | None = None
    """When the sender's time slot starts, in the unit of TOR."""
    dialect: "Dialect | None" = None

    def decode(self, payload: bytes) -> Record:
        record: Record = {}
        self.read(payload, record)
        return record
