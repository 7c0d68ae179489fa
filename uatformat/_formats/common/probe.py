"""Lets several parsers read the same input side by side, until one of them has proof.

So a report comes as soon as its last byte is in, however much noise came before it.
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
        """When two have proof at once, the earlier wins."""
        self.candidates = dict(candidates)
        self.buffered: dict[str, list[Event]] = {}
        """What each has found, while none has won."""
        self.winner: str | None = None

    def step(self, action: Callable[[Candidate], Sequence[Event]]) -> Sequence[Event]:
        """The winner's events: none until there is one, and then first all that it held."""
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
    """Past the limit, what still has no proof joins one last stretch of damage."""
    if is_confirmed or len(buffered) < MAX_BUFFERED_EVENTS:
        buffered += events
        return
    for event in events:
        last = buffered[-1]
        if isinstance(event, FrameError) and isinstance(last, FrameError):
            last.length = event.offset + event.length - last.offset
        elif isinstance(event, FrameError):
            buffered.append(event)
