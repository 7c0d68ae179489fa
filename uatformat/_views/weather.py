"""The writer of `uatformat weather`: it takes reports, and gives the chosen products."""

from collections.abc import Callable, Collection, Sequence

from uatformat._formats.base import Settings, Writer
from uatformat._packet.report import Report
from uatformat._runtime.wording import printable
from uatformat._views.briefing import completeness, minute_of
from uatformat._views.exports import Export, TextExport
from uatformat._views.gathering import Gatherer
from uatformat._weather.grids import Grid
from uatformat._weather.products import Product

_TEXT_BATCH = 5000
"""So many past products are gathered for one briefing, which sorts them under headings."""


class WeatherWriter(Writer):
    def __init__(
        self,
        gatherer: Gatherer,
        export: Export,
        is_history: bool,
        kinds: Collection[str],
        locations: Collection[str],
        on_grid: Callable[[Grid], object] | None,
    ) -> None:
        super().__init__(Settings())
        self._gatherer, self._export, self._is_history = gatherer, export, is_history
        self._kinds, self._locations, self._on_grid = kinds, locations, on_grid
        self._is_text = isinstance(export, TextExport)
        self._past: list[Product] = []
        self._count = 0

    def start(self) -> bytes:
        return self._export.start()

    def write(self, reports: Sequence[Report]) -> bytes:
        past = [product for report in reports for product in self._gatherer.add(report) or ()]
        if self._is_history:
            self._past += past
        if self._is_text and len(self._past) < _TEXT_BATCH:
            return b""
        past, self._past = self._past, []
        return self._written(past)

    def close(self) -> bytes:
        weather, now = self._gatherer.weather, self._gatherer.now
        if self._is_history:
            return self._written(self._past + weather.history()) + self._export.close()
        self._export.now = now
        data = self._written(weather.products(now)) + self._export.close()
        if not (self._is_text and self._count):
            return data
        time = f"at {minute_of(now)}" if now else "without a clock, so some may have expired"
        is_whole = not (self._kinds or self._locations)
        lists = completeness(weather.report_lists() if is_whole else [])
        ending = "".join(f"{printable(line)}\n" for line in lists)
        return f"FIS-B weather {time}. Not for flight.\n".encode() + data + ending.encode()

    def notices(self) -> list[str]:
        if self._count:
            return self._gatherer.notices()
        hint = "" if self._is_history else "; --history also gives those that no longer hold"
        return [*self._gatherer.notices(), f"no product was found{hint}"]

    def _written(self, products: Sequence[Product]) -> bytes:
        chosen = list(filter(self._is_chosen, products))
        self._count += len(chosen)
        for product in chosen:
            if product.grid and self._on_grid:
                self._on_grid(product.grid)
        return self._export.write(chosen)

    def _is_chosen(self, product: Product) -> bool:
        if self._kinds and product.kind not in self._kinds:
            return False
        return not self._locations or _plain(product.location) in map(_plain, self._locations)


def _plain(location: str | None) -> str:
    """Winds and PIREPs name an airport without the K that its METARs have."""
    name = (location or "").strip().upper()
    return name[1:] if len(name) == 4 and name.startswith("K") else name
