"""Merges the received copies of a text or shape into versions, and defines how versions rank.

Stations repeat every product, and several stations send it at different delays. A `Version` merges
all copies that have the same content. The merge keeps only sets, minima and maxima, so its result
does not depend on the order in which the copies arrive.
"""

from collections.abc import Collection, Hashable, Iterable, Iterator
from datetime import datetime, timedelta
from operator import attrgetter
from typing import Any, NamedTuple

from uatformat._runtime.cursor import Record
from uatformat._weather.receptions import Reception
from uatformat._weather.tails import Copy, Integrity
from uatformat._weather.times import PartialTime, as_moment

MAX_LEAD = timedelta(hours=1)
"""A report that is dated further than this after its reception has a wrong time."""

_MAX_STATIONS = 32
_order, _time, _period = map(attrgetter, ("order", "time", "period"))


class Rank(NamedTuple):
    """Of two versions of a product, the one with the greater rank wins.

    Tuples compare field by field, so the fields are in order of importance.
    """

    is_plausible: bool
    """False if the version is dated more than `MAX_LEAD` after its reception."""
    issued: datetime
    is_correction: bool
    frame_time: datetime
    is_complete: bool
    first_received: tuple[datetime, int]


class Broadcast:
    """The frame times and receptions of something that stations send repeatedly."""

    def __init__(self) -> None:
        self._frame_times: set[PartialTime] = set()
        self.receptions: list[Reception] = []
        """Includes at least the first and the last reception from each station."""
        self._limit = 4
        self._last_received: datetime | None = None

    def add(self, frame_time: PartialTime, reception: Reception) -> None:
        self._frame_times.add(frame_time)
        if self.receptions and self.receptions[-1] is reception:
            return
        self.receptions.append(reception)
        self._last_received = None
        if len(self.receptions) > self._limit:
            self.receptions = _extremes(self.receptions)
            self._limit = 2 * len(self.receptions) + 4

    @property
    def frame_times(self) -> list[Record]:
        return list(map(as_moment, self._frame_times))

    @property
    def size(self) -> int:
        return 1 + len(self._frame_times) // 16

    @property
    def first(self) -> Reception:
        return min(self.receptions, key=_order)

    @property
    def last(self) -> Reception:
        return max(self.receptions, key=_order)

    @property
    def last_received(self) -> datetime | None:
        if self._last_received:
            return self._last_received
        latest = max(filter(None, map(_time, self.receptions)), default=None)
        if not any(map(_period, self.receptions)):
            self._last_received = latest  # None of these times can be corrected.
        return latest

    def is_plausible(self, time: datetime) -> bool:
        received = self.last_received
        return received is None or time - received <= MAX_LEAD

    def shares_frame_time_with(self, other: "Broadcast") -> bool:
        return not self._frame_times.isdisjoint(other._frame_times)  # noqa: SLF001


def _extremes(receptions: list[Reception]) -> list[Reception]:
    """Keep each station's first and last reception, and those whose times may still change."""
    by_station: dict[Hashable, list[Reception]] = {}
    provisional: dict[Hashable, Reception] = {}
    for each in sorted(receptions, key=_order, reverse=True):
        if each.is_provisional:
            provisional.setdefault(each.period, each)
        by_station.setdefault((each.station, each.is_provisional), []).append(each)
    groups = list(by_station.values())[:_MAX_STATIONS]
    return list({*provisional.values(), *(group[end] for group in groups for end in (0, -1))})


class Version(Broadcast):
    """All copies of one text or graphics record."""

    def __init__(self, copy: Copy) -> None:
        super().__init__()
        self.copy = copy
        self.signature, _ = copy.key

    @property
    def content(self) -> Any:
        return self.copy.content if self.is_complete else self.copy.certain

    @property
    def is_complete(self) -> bool:
        return self.copy.integrity != Integrity.DAMAGED

    def is_fragment_of(self, other: "Version") -> bool:
        """Whether this is `other` with a damaged tail."""
        if self.copy.integrity == Integrity.INTACT or self is other:
            return False
        # An ambiguous copy may be a genuine change, unless it has the same frame time.
        if self.is_complete and not self.shares_frame_time_with(other):
            return False
        return other.signature.startswith(self.signature)


class Versions:
    """The versions of one text or graphics record."""

    def __init__(self) -> None:
        self._versions: dict[tuple[str, bool], Version] = {}
        self.size = 0
        """The sum of the sizes of the versions."""

    def __iter__(self) -> Iterator[Version]:
        return iter(self._versions.values())

    def __len__(self) -> int:
        return len(self._versions)

    def add(self, copy: Copy, frame_time: PartialTime, reception: Reception) -> Version:
        if version := self._versions.get(copy.key):
            self.size -= version.size
        else:
            version = self._versions[copy.key] = Version(copy)
        if copy.integrity < version.copy.integrity:
            version.copy = copy
        version.add(frame_time, reception)
        self.size += version.size
        return version

    def remove(self, versions: Collection[Version]) -> None:
        """Remove the versions together with their damaged copies."""
        self._versions = {
            key: each
            for key, each in self._versions.items()
            if each not in versions and not any(map(each.is_fragment_of, versions))
        }
        self.size = sum(each.size for each in self)

    def distinct(self) -> list[Version]:
        """Return the versions, without the damaged copies of others."""
        if len(self._versions) == 1:
            return list(self._versions.values())
        return [
            each
            for each in self
            if each.copy.integrity == Integrity.INTACT or not any(map(each.is_fragment_of, self))
        ]

    def last_received(self, version: Version) -> datetime | None:
        """Return when any copy of a version, intact or damaged, was last received."""
        return last_received([version, *(each for each in self if each.is_fragment_of(version))])


def last_received(broadcasts: Iterable[Broadcast]) -> datetime | None:
    return max(filter(None, [each.last_received for each in broadcasts]), default=None)
