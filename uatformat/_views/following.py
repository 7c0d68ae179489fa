"""The output of `weather --follow`: each product when it is complete, changes or is cancelled.

Nothing in a broadcast says that a product is complete. A text may be followed by a shape, and a
picture has no last block. A product that may lack a part therefore waits until no further part has
arrived for a short time.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from uatformat._packet.report import Report
from uatformat._views.exports import Export
from uatformat._views.gathering import Gatherer
from uatformat._views.weather import ProductWriter, Selection
from uatformat._weather.entries import Entry
from uatformat._weather.grids import Grid
from uatformat._weather.numbered_reports import NumberedReport
from uatformat._weather.pictures import PictureSeries
from uatformat._weather.products import Product
from uatformat._weather.store import MAX_PRODUCTS, fingerprint_of

# All in seconds.
_WAIT_FOR_SHAPES = 3
_WAIT_FOR_TEXT = 600
"""Stations repeat each text at least this often."""
_WAIT_FOR_BLOCKS = 10
_MAX_WAIT_FOR_BLOCKS = 120


@dataclass
class _Pending:
    entry: Entry
    first_update: float
    due: float


class FollowWriter(ProductWriter):
    """`timer` gives monotonic seconds for a pipe or link. In a file, only the reports give time."""

    def __init__(
        self,
        gatherer: Gatherer,
        export: Export,
        selection: Selection,
        on_grid: Callable[[Grid], object] | None,
        notify: Callable[[str], object],
        timer: Callable[[], float] | None,
    ) -> None:
        super().__init__(gatherer, export, selection, on_grid)
        self._notify, self._timer = notify, timer
        self._pending: dict[Hashable, _Pending] = {}
        self._written: dict[Hashable, set[int]] = {}
        """For each entry, the fingerprints of its products as they were last written."""
        self._reported: set[str] = set()
        self._elapsed = 0.0
        self._last_reading: tuple[float | None, float | None] = None, None

    def write(self, reports: Sequence[Report]) -> bytes:
        output = []
        for report in reports:
            # Products that are due go out before this report can supersede them.
            output.append(self._flush())
            self._gatherer.add(report)
            self._advance()
            for key, entry in self._gatherer.store.updated.items():
                self._schedule(key, entry)
        return b"".join(output) + self._flush()

    def tick(self) -> bytes:
        self._advance()
        return self._flush()

    def close(self) -> bytes:
        return self._flush(everything=True) + self._export.close()

    def notices(self) -> list[str]:
        return [notice for notice in super().notices() if notice not in self._reported]

    def _advance(self) -> None:
        """Count the time that has passed by the reports or by the timer, whichever is more."""
        now = self._gatherer.now
        reading = now.timestamp() if now else None, self._timer() if self._timer else None
        pairs = zip(reading, self._last_reading, strict=True)
        steps = (new - old for new, old in pairs if new is not None and old is not None)
        self._elapsed += max([0.0, *steps])
        self._last_reading = reading

    def _schedule(self, key: Hashable, entry: Entry) -> None:
        pending = self._pending.setdefault(key, _Pending(entry, self._elapsed, self._elapsed))
        pending.entry = entry
        if isinstance(entry, PictureSeries):
            deadline = pending.first_update + _MAX_WAIT_FOR_BLOCKS
            pending.due = min(self._elapsed + _WAIT_FOR_BLOCKS, deadline)
        elif isinstance(entry, NumberedReport):
            pending.due = pending.first_update + _waiting_time(entry.latest())

    def _flush(self, everything: bool = False) -> bytes:
        due = [k for k, each in self._pending.items() if everything or each.due <= self._elapsed]
        if not due:
            return b""
        self._export.now = self._gatherer.now
        entries = {key: self._pending.pop(key).entry for key in due}
        for notice in self._gatherer.store.notices(entries.values()):
            if notice not in self._reported and len(self._reported) < MAX_PRODUCTS:
                self._reported.add(notice)
                self._notify(notice)
        return self._write_selected(
            product for key, entry in entries.items() for product in self._changes(key, entry)
        )

    def _changes(self, key: Hashable, entry: Entry) -> list[Product]:
        written = self._written.pop(key, set())
        products = entry.current(self._export.now)
        latest = entry.latest() if isinstance(entry, NumberedReport) and not products else None
        if latest and latest.cancelled and (written or latest.text or latest.shapes):
            # Old parts that arrive after the cancellation must not announce it again.
            fingerprints = {fingerprint_of(Product(kind=latest.kind, cancelled=True)): latest}
        else:
            fingerprints = {fingerprint_of(each): each for each in products}
        if fingerprints:
            self._written[key] = set(fingerprints)
        if len(self._written) > MAX_PRODUCTS:
            del self._written[next(iter(self._written))]
        return [each for fingerprint, each in fingerprints.items() if fingerprint not in written]


def _waiting_time(product: Product | None) -> float:
    if product is None or product.cancelled or (product.text and product.shapes):
        return 0
    return _WAIT_FOR_SHAPES if product.text or product.kind == "g_airmet" else _WAIT_FOR_TEXT
