"""Remembers the values, such as the callsign, that only some of an aircraft's messages contain.

A GDL 90 traffic report needs these values every time. The cache is bounded in both age and number
of aircraft.
"""

from collections import OrderedDict
from typing import Any

from uatformat._runtime.cursor import Record

LIFETIME = 60
"""The number of seconds for which a value is remembered."""
MAX_AIRCRAFT = 4096
_KEYS = ("callsign", "emitter_category", "nac_p", "emergency")


class Identities:
    def __init__(self) -> None:
        self._known: OrderedDict[object, dict[str, tuple[Any, float]]] = OrderedDict()
        """Each aircraft's values and their reception times, with the most recent aircraft last."""

    def completed(self, record: Record, seconds: float) -> Record:
        """Return the record, with its missing values filled in from earlier messages."""
        # The same number under another qualifier is another aircraft.
        aircraft = record["address"], record.get("address_qualifier")
        known = {
            key: (value, received)
            for key, (value, received) in self._known.pop(aircraft, {}).items()
            if abs(seconds - received) <= LIFETIME
        }
        known |= {key: (record[key], seconds) for key in _KEYS if key in record}
        if known:
            self._known[aircraft] = known
        if len(self._known) > MAX_AIRCRAFT:
            self._known.popitem(last=False)
        return record | {key: value for key, (value, _) in known.items()}
