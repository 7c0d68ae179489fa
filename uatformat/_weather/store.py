"""Routes the frames of uplinks to the entries of their products, and bounds the memory used.

Each entry keeps all versions of one product and chooses among them only when asked, so the order
of arrival does not matter. An entry that has expired and is no longer broadcast is *retired*: its
products are handed out, but the entry is kept for a while. If an older version turns up later, for
example from a file that is read out of order, the entry still knows that it is outdated.
"""

from collections.abc import Callable, Hashable, Iterable
from datetime import datetime, timedelta
from typing import Any, TypeVar, cast

from uatformat._generated.envelope import UPLINK
from uatformat._packet.report import Report
from uatformat._runtime.cursor import Record
from uatformat._weather.bulletins import Bulletin, BulletinSeries
from uatformat._weather.contents import Content, FrameCache, Listing, Segment, contents_of
from uatformat._weather.entries import DEFAULT_LIFE, RETENTION, Entry
from uatformat._weather.numbered_reports import NumberedReport, ReportRecord
from uatformat._weather.pictures import Blocks, PictureSeries
from uatformat._weather.products import KINDS, Product, ReportList
from uatformat._weather.receptions import NEVER, Reception, ReceptionLog
from uatformat._weather.report_assembly import ReportName
from uatformat._weather.segments import Joiner
from uatformat._weather.tails import Copy, Integrity

MAX_PRODUCTS = 50_000
_CACHED_BYTES_PER_PRODUCT = 20
"""By default the cache holds 1 MB of frames. A station sends about half of that in 10 minutes."""
_MAX_RETIRED = 10_000
_MAX_LISTS = 1024
_MAX_NOTICES = 10
_TOO_MANY_NOTICES = "further products have wrong times or shapes; is the receiver's clock right?"
_SWEEP_INTERVAL = timedelta(minutes=10)

E = TypeVar("E", bound=Entry)


class ProductStore:
    def __init__(self, max_products: int = MAX_PRODUCTS, cache: FrameCache | None = None) -> None:
        self.malformed_frames = 0
        self.updated: dict[Hashable, Entry] = {}
        """The entries that the last report added to."""
        self._max_size = max_products
        self._log = ReceptionLog()
        self._cache = cache or FrameCache(_CACHED_BYTES_PER_PRODUCT * max_products)
        self._joiner = Joiner(gives_repeats=True)
        self._entries: dict[Hashable, Entry] = {}
        self._sizes: dict[Hashable, int] = {}
        self._size = 0
        self._retired: dict[Hashable, Entry] = {}
        self._lists: dict[Hashable, tuple[Record, Reception]] = {}
        self._last_sweep: datetime | None = None
        self._released: list[Product] = []
        self._fingerprints: dict[int, None] = {}
        """Of the products that `add` has returned, so that none is returned twice."""
        self._past_notices: dict[str, None] = {}
        self._has_seen_damage = self._has_seen_line_ends = False

    @property
    def time(self) -> datetime | None:
        """The latest reception time, ignoring any that is judged to be wrong."""
        return self._log.latest

    def add(self, report: Report, time: datetime | None) -> list[Product]:
        """Add a report that was received at `time`. Return the products that leave the store."""
        self.updated = {}
        uplink = report.to_dict(frames=False) if report.packet_type == UPLINK else None
        station = (uplink["longitude"], uplink["latitude"]) if uplink else None
        reception = self._log.add(time, station)
        if uplink:
            self._add_contents(self._cache.contents(report), reception)
            for key in self.updated:
                self._measure(key)
        self._log.review()
        if time and not reception.is_provisional:
            self._sweep(time)
        if self._size > self._max_size:
            self._evict()
        released, self._released = self._released, []
        return released

    def products(self, now: datetime | None) -> list[Product]:
        return _sorted(each for entry in self._entries.values() for each in entry.current(now))

    def history(self) -> list[Product]:
        found = {fingerprint_of(p): p for entry in self._entries.values() for p in entry.history()}
        return _sorted(each for key, each in found.items() if key not in self._fingerprints)

    def report_lists(self, now: datetime | None) -> list[ReportList]:
        lists = []
        for frame, reception in self._lists.values():
            if now and reception.time and now - reception.time > DEFAULT_LIFE:
                continue
            missing = [each for each in frame["listed"] if not self._has_parts(frame, each)]
            lists.append(
                ReportList(
                    station=cast("tuple[float, float]", reception.station),
                    product_id=frame["product_id"],
                    listed=len(frame["listed"]),
                    missing=tuple((n["report_year"], n["report_number"]) for n in missing),
                    overflow=frame["overflow"],
                )
            )
        return sorted(lists, key=lambda each: (each.station, each.product_id))

    def notices(self, entries: Iterable[Entry] | None = None) -> list[str]:
        """Describe the wrong times and impossible shapes in some entries, or in all of them."""
        found = dict.fromkeys(self._log.notices()) | self._past_notices
        for entry in self._entries.values() if entries is None else entries:
            found |= dict.fromkeys(entry.notices())
        if len(found) > _MAX_NOTICES:
            return [*list(found)[:_MAX_NOTICES], _TOO_MANY_NOTICES]
        return list(found)

    def _add_contents(self, contents: list[Content], reception: Reception) -> None:
        segments = []
        for each in contents:
            if isinstance(each, Blocks):
                self._entry(each.key, PictureSeries, each.key).add(each, reception)
            elif isinstance(each, Bulletin):
                self._has_seen_damage |= each.copy.integrity == Integrity.DAMAGED
                if each.copy.certain.strip():
                    self._entry(each.key, BulletinSeries, each.key).add(each, reception)
            elif isinstance(each, ReportRecord):
                if copy := self._checked(each.copy):
                    entry = self._entry(each.key, NumberedReport, each.name)
                    self._release(entry.add(each, copy, reception))
            elif isinstance(each, Segment):
                segments.append(each)
            elif isinstance(each, Listing):
                self._add_list(each.frame, reception)
            else:
                self.malformed_frames += 1
        for segment in segments:
            self._add_segment(segment, reception)

    def _add_segment(self, segment: Segment, reception: Reception) -> None:
        time = None if reception.is_provisional else reception.stated_time
        seconds = time.timestamp() if time else None
        if whole := self._joiner.add_frame(reception.station, *segment, seconds):
            self._add_contents(contents_of(whole), reception)

    def _checked(self, copy: Copy) -> Copy | None:
        """Decide whether an ambiguous tail is damage, from what the input has shown so far."""
        is_text = isinstance(copy.content, str)
        if copy.integrity != Integrity.AMBIGUOUS:
            self._has_seen_damage |= copy.integrity == Integrity.DAMAGED
            self._has_seen_line_ends |= is_text and copy.content.endswith("\n")
            return copy
        if copy.certain is None:
            return None if self._has_seen_damage else Copy(copy.content, copy.content)
        # Real stations end each text with a line feed, which cannot look like a zeroed tail.
        is_damaged = self._has_seen_line_ends if is_text else self._has_seen_damage
        return Copy(copy.content, copy.certain, Integrity.DAMAGED) if is_damaged else copy

    def _add_list(self, frame: Record, reception: Reception) -> None:
        key = reception.station, frame["product_id"], frame.get("location")
        candidates = filter(None, [self._lists.pop(key, None), (frame, reception)])
        self._lists[key] = max(candidates, key=lambda each: each[1].order)
        if len(self._lists) > _MAX_LISTS:
            del self._lists[next(iter(self._lists))]

    def _has_parts(self, frame: Record, listed: Record) -> bool:
        key = ReportName.of(frame, listed).key()
        entry = self._entries.get(key) or self._retired.get(key)
        if isinstance(entry, NumberedReport):
            return entry.has_parts(listed["has_text"], listed["has_graphics"])
        return not (listed["has_text"] or listed["has_graphics"])

    def _entry(self, key: Hashable, create: Callable[[Any], E], argument: object) -> E:
        entry = self._entries.get(key) or self._retired.pop(key, None) or create(argument)
        self._entries[key] = self.updated[key] = entry
        return cast("E", entry)

    def _measure(self, key: Hashable) -> None:
        self._size -= self._sizes.pop(key, 0)
        if entry := self._entries.get(key):
            self._sizes[key] = entry.size
            self._size += self._sizes[key]

    def _sweep(self, now: datetime) -> None:
        if self._last_sweep and abs(now - self._last_sweep) < _SWEEP_INTERVAL:
            return
        self._last_sweep = now
        for key, entry in list(self._entries.items()):
            self._remember_notices(entry)
            if now - (entry.last_received or now) > RETENTION and not entry.current(now):
                self._remove(key)
                if entry.outlives_product:
                    self._retired[key] = entry
            if pruned := entry.prune(now):
                self._release(pruned)
                self._measure(key)
        while len(self._retired) > min(self._max_size, _MAX_RETIRED):
            del self._retired[next(iter(self._retired))]

    def _evict(self) -> None:
        """Make room, starting with the entries that were received longest ago."""

        def age(key: Hashable) -> tuple[datetime, int]:
            receptions = (r for each in self._entries[key].broadcasts() for r in each.receptions)
            return max((each.order for each in receptions), default=(NEVER, 0))

        # Freeing a little extra avoids sorting the entries again for every report.
        target = self._max_size - self._max_size // 16
        for key in sorted(self._entries, key=age):
            while self._size > target and key in self._entries:
                self._remember_notices(self._entries[key])
                if evicted := self._entries[key].evict():
                    self._release(evicted)
                    self._measure(key)
                else:
                    self._remove(key)

    def _remove(self, key: Hashable) -> None:
        entry = self._entries.pop(key)
        self._measure(key)
        self._release(entry.history())

    def _remember_notices(self, entry: Entry) -> None:
        if len(self._past_notices) <= _MAX_NOTICES:
            self._past_notices |= dict.fromkeys(entry.notices())

    def _release(self, products: Iterable[Product]) -> None:
        for product in products:
            if (fingerprint := fingerprint_of(product)) not in self._fingerprints:
                self._released.append(product)
                self._fingerprints[fingerprint] = None
                if len(self._fingerprints) > MAX_PRODUCTS:
                    del self._fingerprints[next(iter(self._fingerprints))]


def fingerprint_of(product: Product) -> int:
    return hash((product, product.grid and product.grid.blocks))


def _sorted(products: Iterable[Product]) -> list[Product]:
    def position(product: Product) -> tuple[Any, ...]:
        time = product.valid_from if product.kind == "winds" else product.issued
        name = product.grid.name if product.grid else product.location or ""
        number = product.report_year or 0, product.report_number or 0
        return KINDS.index(product.kind), name, number, time or NEVER

    return sorted(products, key=position)
