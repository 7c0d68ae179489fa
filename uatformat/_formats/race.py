"""Lets several parsers read the same input side by side, until one of them has proof.

So a report comes as soon as its last byte is in, however much noise came before it.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Generic, Protocol, TypeVar

from uatformat._common.errors import FrameError
from uatformat._formats.base import Event

MOST_HELD = 2000


class _Runner(Protocol):
    @property
    def is_confirmed(self) -> bool: ...


Runner = TypeVar("Runner", bound=_Runner)


class Race(Generic[Runner]):
    def __init__(self, runners: Mapping[str, Runner]) -> None:
        """When two have proof at once, the earlier wins."""
        self.runners = dict(runners)
        self.held: dict[str, list[Event]] = {}
        """What each has found, while none has won."""
        self.winner: str | None = None

    def step(self, act: Callable[[Runner], Sequence[Event]]) -> Sequence[Event]:
        """The winner's events: none until there is one, and then first all that it held."""
        if self.winner:
            return act(self.runners[self.winner])
        for name, runner in self.runners.items():
            events = act(runner)
            _hold(self.held.setdefault(name, []), events, is_certain=runner.is_confirmed)
        if proven := [name for name, runner in self.runners.items() if runner.is_confirmed]:
            return self._decide(proven)
        return []

    def _decide(self, proven: list[str]) -> list[Event]:
        self.winner = proven[0]
        return self.held.pop(self.winner)


def _hold(held: list[Event], events: Sequence[Event], is_certain: bool) -> None:
    """Past the limit, what still has no proof joins one last stretch of damage."""
    if is_certain or len(held) < MOST_HELD:
        held += events
        return
    for event in events:
        last = held[-1]
        if isinstance(event, FrameError) and isinstance(last, FrameError):
            last.length = event.offset + event.length - last.offset
        elif isinstance(event, FrameError):
            held.append(event)
