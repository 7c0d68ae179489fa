"""Identifies a format by giving the same input to several candidate parsers.

Each candidate's events are buffered until one candidate confirms its format. That candidate's
events are then released, and it alone receives the rest of the input. A report is therefore
delivered as soon as its last byte arrives, however much noise preceded it. The buffers are bounded.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Generic, Protocol, TypeVar

from uatformat._common.errors import FrameError
from uatformat._formats.base import Event

MAX_BUFFERED_EVENTS = 2000


class _Candidate(Protocol):
    @property
    def is_confirmed(self) -> bool: ...


Candidate = TypeVar("Candidate", bound=_Candidate)


class FormatProbe(Generic[Candidate]):
    def __init__(self, candidates: Mapping[str, Candidate]) -> None:
        """If two candidates are confirmed in the same step, the earlier one wins."""
        self.candidates = dict(candidates)
        self.buffered: dict[str, list[Event]] = {}
        """The events that each candidate has produced while there is no winner."""
        self.winner: str | None = None

    def step(self, action: Callable[[Candidate], Sequence[Event]]) -> Sequence[Event]:
        """Apply an action to the candidates, and return the winner's events.

        The result is empty until there is a winner, and then starts with the winner's buffered
        events.
        """
        if self.winner:
            return action(self.candidates[self.winner])
        for name, candidate in self.candidates.items():
            events = action(candidate)
            _buffer(self.buffered.setdefault(name, []), events, is_confirmed=candidate.is_confirmed)
        if confirmed := [
            name for name, candidate in self.candidates.items() if candidate.is_confirmed
        ]:
            return self._decide(confirmed)
        return []

    def _decide(self, confirmed: list[str]) -> list[Event]:
        self.winner = confirmed[0]
        return self.buffered.pop(self.winner)


def _buffer(buffered: list[Event], events: Sequence[Event], is_confirmed: bool) -> None:
    """Buffer the events. Beyond the limit, merge unconfirmed events into one stretch of damage."""
    if is_confirmed or len(buffered) < MAX_BUFFERED_EVENTS:
        buffered += events
        return
    for event in events:
        last = buffered[-1]
        if isinstance(event, FrameError) and isinstance(last, FrameError):
            last.length = event.offset + event.length - last.offset
        elif isinstance(event, FrameError):
            buffered.append(event)
