"""Turns reports into whole products, and knows which of them hold.

Every version of a product has an entry. Whether it holds is worked out when that is asked, so the
order of arrival does not matter. An entry is given up when it has expired and is no longer sent.
"""

from collections import Counter, OrderedDict, defaultdict
from collections.abc import Hashable, Iterable
from datetime import datetime, timedelta
from typing import Any

from uatformat._generated.envelope import UPLINK
from uatformat._packet.report import Report
from uatformat._runtime.cursor import Record
from uatformat._weather import times
from uatformat._weather.bulletins import Bulletin
from uatformat._weather.clock import Clock
from uatformat._weather.entries import USUAL_LIFE, Entry
from uatformat._weather.grids import Grid
from uatformat._weather.notices import NumberedReport, identity
from uatformat._weather.pictures import GRID_NAMES, Picture
from uatformat._weather.products import KINDS, Product, ReportList
from uatformat._weather.segments import Joiner

MOST_PRODUCTS = 50_000
_MOST_LISTS = 1024
_SILENCE = timedelta(hours=2)
_SWEEP_INTERVAL = timedelta(minutes=10)
_CANCELLED_STATUS = 13


class Weather:
    """Reports in, whole products out. It opens nothing, and its memory is bounded.

    `clock` is the time of the first report, for a recording that has none. Without any time,
    products have no times either, and none expires. Beyond `most_products`, the one that was heard
    longest ago is given up; a large one counts as several.
    """

    def __init__(
        self, *, clock: datetime | float | None = None, most_products: int = MOST_PRODUCTS
    ) -> None:
        self._clock = Clock(clock)
        self.malformed_frames = 0
        """How many frames could not be read, and were left out."""
        self._most, self._size = most_products, 0
        self._time: datetime | None = None
        self._swept: datetime | None = None
        self._joiner = Joiner(gives_repeats=True)
        self._entries: OrderedDict[Hashable, Entry] = OrderedDict()
        """The one heard last comes last."""
        self._given: OrderedDict[int, None] = OrderedDict()
        self._leaving: list[Product] = []
        self._lists: OrderedDict[Hashable, tuple[Any, Record, datetime | None]] = OrderedDict()

    @property
    def time(self) -> datetime | None:
        """That of the last report which had one."""
        return self._time

    def add(self, report: Report) -> list[Product]:
        """Takes a report of any type.

        Returns the products that are given up to make room, or as past. Followed by `history()`,
        these are every distinct product once.
        """
        now = self._clock.time_of(report)
        self._time = now or self._time
        if report.packet_type == UPLINK:
            uplink = report.to_dict()
            for frame in uplink["frames"] + self._joiner.add(
                uplink, now.timestamp() if now else None
            ):
                self._add_frame(frame, (uplink["longitude"], uplink["latitude"]), now)
        if now and not (self._swept and abs(now - self._swept) < _SWEEP_INTERVAL):
            self._sweep(now)
        while self._size > self._most:
            self._give_up(next(iter(self._entries)))
        leaving, self._leaving = self._leaving, []
        return leaving

    def products(self, at: datetime | float | None = None) -> list[Product]:
        """What holds at `time`, or at a later one. That includes what is yet to begin."""
        now = self._time if at is None else times.in_utc(at)
        all_series = defaultdict(list)
        for key, entry in self._entries.items():
            all_series[entry.series is None, entry.series or key].append(entry)
        holding = []
        for series in all_series.values():
            latest = series[0]
            for entry in series[1:]:
                latest = entry if entry.is_later_than(latest) else latest
            product = latest.product(series) if isinstance(latest, Picture) else latest.product()
            if product and latest.holds(product, now):
                holding.append(product)
        return _in_order(holding)

    def grids(self, at: datetime | float | None = None) -> list[Grid]:
        """The pictures among `products`."""
        return [product.grid for product in self.products(at) if product.grid]

    def history(self) -> list[Product]:
        """Every product that `add` has not returned: also the expired, replaced and cancelled."""
        found = filter(None, (entry.product() for entry in self._entries.values()))
        return _in_order(each for each in found if _fingerprint(each) not in self._given)

    def report_lists(self) -> list[ReportList]:
        """Each station's latest list of each product, with what is still missing of it."""
        lists = []
        for station, frame, heard in self._lists.values():
            if heard and self._time and self._time - heard > USUAL_LIFE:
                continue
            missing = [each for each in frame["listed"] if not self._has_all_of(frame, each)]
            lists.append(
                ReportList(
                    station=station,
                    product_id=frame["product_id"],
                    listed=len(frame["listed"]),
                    missing=tuple((n["report_year"], n["report_number"]) for n in missing),
                    overflow=frame["overflow"],
                )
            )
        return sorted(lists, key=lambda each: (each.station, each.product_id))

    def _add_frame(self, frame: Record, station: object, now: datetime | None) -> None:
        if "error" in frame:
            self.malformed_frames += 1
            return
        if "listed" in frame:
            key = station, frame["product_id"], frame.get("location")
            self._lists.pop(key, None)
            self._lists[key] = station, frame, now
            if len(self._lists) > _MOST_LISTS:
                self._lists.popitem(last=False)
        elif "block_number" in frame and frame["product_id"] in GRID_NAMES:
            self._add_block(frame, now)
        for text in frame.get("reports", ()):
            if words := " ".join(text.split()):
                self._put(words, self._take(words) or Bulletin(text, frame), now)
        places: Counter[Hashable] = Counter()
        for record in frame.get("records", ()):
            report = identity(frame, record)
            notice = self._take(report) or NumberedReport(frame, record)
            if "geometry" in record:
                places[report, record["record_id"]] += 1
                place = places[report, record["record_id"]]
                notice = self._with_graphics(notice, frame, record, place)
            else:
                notice = self._with_text(notice, frame, record)
            self._put(report, notice, now)

    def _add_block(self, frame: Record, now: datetime | None) -> None:
        time = now and times.nearest(frame, now)
        key = "grid", frame["product_id"], frame.get("altitude"), frame["hour"], frame["minute"]
        picture = self._take((key, time)) or Picture(frame, time)
        picture.add(frame)
        self._put((key, time), picture, now)

    def _with_text(self, notice: NumberedReport, frame: Record, record: Record) -> NumberedReport:
        if not record["active"]:
            notice.is_cancelled = True
        elif text := record.get("text"):
            if notice.text and notice.text.split() != text.split() and not notice.is_text_inherited:
                self._leave(notice)
                notice = NumberedReport(frame, record)
            notice.text, notice.is_text_inherited, notice.is_cancelled = text, False, False
        return notice

    def _with_graphics(
        self, notice: NumberedReport, frame: Record, record: Record, place: int
    ) -> NumberedReport:
        key = frame["product_id"], record["record_id"], place
        if record["status"] == _CANCELLED_STATUS:
            notice.is_cancelled = True
            notice.graphics.setdefault(key, record)
            return notice
        held = notice.graphics.get(key, record)
        if held.get("vertices") and held | {"status": record["status"]} != record:
            self._leave(notice)
            before, notice = notice, NumberedReport(frame, record)
            if not before.is_cancelled:
                notice.text, notice.is_text_inherited = before.text, True
        notice.graphics[key] = record
        return notice

    def _has_all_of(self, frame: Record, listed: Record) -> bool:
        notice = self._entries.get(identity(frame, listed, is_listed=True))
        if not isinstance(notice, NumberedReport):
            return not (listed["has_text"] or listed["has_graphics"])
        lacks_text = listed["has_text"] and not notice.text
        lacks_graphics = listed["has_graphics"] and not notice.graphics
        return notice.is_cancelled or not (lacks_text or lacks_graphics)

    def _take(self, key: Hashable) -> Any:
        """Takes an entry out, since a change may change its size."""
        entry = self._entries.pop(key, None)
        self._size -= entry.size if entry else 0
        return entry

    def _put(self, key: Hashable, entry: Entry, now: datetime | None) -> None:
        entry.heard = now or entry.heard
        self._entries[key] = entry
        self._size += entry.size

    def _sweep(self, now: datetime) -> None:
        self._swept = now
        for key, entry in list(self._entries.items()):
            if entry.heard and now - entry.heard > _SILENCE:
                product = entry.product()
                if product is None or not entry.holds(product, now):
                    self._give_up(key)

    def _give_up(self, key: Hashable) -> None:
        self._leave(self._take(key))

    def _leave(self, entry: Entry) -> None:
        if (product := entry.product()) and (mark := _fingerprint(product)) not in self._given:
            self._leaving.append(product)
            self._given[mark] = None
            if len(self._given) > MOST_PRODUCTS:
                self._given.popitem(last=False)


def _fingerprint(product: Product) -> int:
    return hash((product, product.grid and product.grid.blocks))


def _in_order(products: Iterable[Product]) -> list[Product]:
    def place(product: Product) -> tuple[Any, ...]:
        time = product.valid_from if product.kind == "winds" else product.issued
        name = product.grid.name if product.grid else product.location or ""
        number = product.report_year or 0, product.report_number or 0
        return KINDS.index(product.kind), name, number, time.timestamp() if time else 0

    return sorted(products, key=place)
