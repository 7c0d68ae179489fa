"""Attaches the loaded dialects to reports, whichever format they were read from.

Parsers produce plain reports. This step converts those whose packet type a dialect defines.
"""

from collections.abc import Iterator, Sequence

from uatformat._common.errors import Notice
from uatformat._common.wording import counted
from uatformat._formats.base import Event
from uatformat._packet.report import Report, in_dialect
from uatformat._payloads.dialects import Dialects


class DialectReader:
    def __init__(self, dialects: Dialects) -> None:
        self._dialects = dialects
        self._reported_types: set[int] = set()

    def read(self, events: Sequence[Event]) -> Sequence[Event]:
        return list(self._with_fields(events)) if self._dialects else events

    def _with_fields(self, events: Sequence[Event]) -> Iterator[Event]:
        """Yield the converted events, with one notice per type whose payload is too short."""
        for event in events:
            if isinstance(event, Report) and (spec := self._dialects.specs.get(event.packet_type)):
                event = in_dialect(event, self._dialects)
                if (
                    len(event.payload) not in spec.lengths
                    and event.packet_type not in self._reported_types
                ):
                    self._reported_types.add(event.packet_type)
                    size = counted(len(event.payload), "byte")
                    yield Notice(
                        f"a packet of the type {event.type} has {size}, and so no fields: its "
                        f"dialect needs {spec.lengths[0]}"
                    )
            yield event
