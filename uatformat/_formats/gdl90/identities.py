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

    def complete(self, record: Record, seconds: float) -> None:
        """Fill in the record's missing values from earlier messages."""
        # The same number under another qualifier is another aircraft.
        aircraft = record["address"], record.get("address_qualifier")
        known = self._known.pop(aircraft, {})
        for key in _KEYS:
            if key in record:
                known[key] = record[key], seconds
            elif key in known:
                value, received = known[key]
                if abs(seconds - received) <= LIFETIME:
                    record[key] = value
                else:
                    del known[key]
        if known:
            self._known[aircraft] = known
            if len(self._known) > MAX_AIRCRAFT:
                self._known.popitem(last=False)
