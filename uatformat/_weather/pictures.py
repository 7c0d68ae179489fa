"""Gathers the blocks of one gridded product at one altitude and time."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from uatformat._generated.fisb import PRODUCT_IDS
from uatformat._runtime.cursor import Record
from uatformat._runtime.errors import RecordError
from uatformat._weather.blocks import Bounds, block_bounds, next_block
from uatformat._weather.entries import Entry, is_later
from uatformat._weather.grids import Grid
from uatformat._weather.products import Product

GRID_NAMES = {
    PRODUCT_IDS["regional_nexrad"]: "nexrad_regional",
    PRODUCT_IDS["conus_nexrad"]: "nexrad_conus",
    PRODUCT_IDS["lightning"]: "lightning",
    PRODUCT_IDS["cloud_tops"]: "cloud_tops",
    PRODUCT_IDS["icing_low"]: "icing",
    PRODUCT_IDS["icing_high"]: "icing",
    PRODUCT_IDS["turbulence_low"]: "turbulence",
    PRODUCT_IDS["turbulence_high"]: "turbulence",
}
_OBSERVED = ("nexrad_regional", "nexrad_conus", "lightning")
_OBSERVED_LIFE, _FORECAST_LIFE = timedelta(minutes=75), timedelta(minutes=105)
_LARGEST_SPREAD = 10
"""In minutes, between the blocks of an observed picture."""
_BLOCKS_A_UNIT = 16
_MINUTES_A_DAY = 24 * 60


class Picture(Entry):
    def __init__(self, frame: Record, time: datetime | None) -> None:
        self._product_id, self._altitude = frame["product_id"], frame.get("altitude")
        self.time, self.minutes = time, 60 * frame["hour"] + frame["minute"]
        self._is_observed = GRID_NAMES[self._product_id] in _OBSERVED
        self.blocks: dict[Bounds, bytes] = {}
        self.series = self._product_id, self._altitude

    @property
    def size(self) -> int:
        return 1 + len(self.blocks) // _BLOCKS_A_UNIT

    def add(self, frame: Record) -> None:
        number, scale, southern = frame["block_number"], frame["scale"], frame["southern"]
        # A reserved scale, or a number beyond the pole, has no place in a picture.
        with suppress(RecordError):
            self.blocks[block_bounds(number, scale, southern)] = bytes(frame.get("bins", ()))
            for offset in frame.get("empty_offsets", ()):
                self.blocks[block_bounds(next_block(number, scale, offset), scale, southern)] = b""

    def product(self, earlier: Sequence[Entry] = ()) -> Product | None:
        """Radar and lightning take what they still lack from the pictures just before."""
        blocks: dict[Bounds, bytes] = {}
        pictures = [each for each in earlier if isinstance(each, Picture) and self._is_observed]
        for picture in sorted(pictures, key=self._minutes_after, reverse=True):
            if self._minutes_after(picture) < _LARGEST_SPREAD:
                blocks |= picture.blocks
        if not (blocks := blocks | self.blocks):
            return None
        name = GRID_NAMES[self._product_id]
        if self._altitude is not None:
            name += f"_{self._altitude:05}"
        grid = Grid(name, self._product_id, self.time, self._altitude, blocks)
        return Product(kind="grid", issued=self.time, grid=grid)

    def expiry(self, product: Product, heard: datetime) -> datetime:
        return (self.time or heard) + (_OBSERVED_LIFE if self._is_observed else _FORECAST_LIFE)

    def is_later_than(self, other: Entry) -> bool:
        assert isinstance(other, Picture)
        if self.time and other.time:
            return self.time >= other.time
        return is_later(self.minutes, other.minutes, _MINUTES_A_DAY)

    def _minutes_after(self, other: "Picture") -> float:
        if self.time and other.time:
            return (self.time - other.time) / timedelta(minutes=1)
        return float((self.minutes - other.minutes) % _MINUTES_A_DAY)
