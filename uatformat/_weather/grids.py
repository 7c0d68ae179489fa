"""A gridded product as one picture. NumPy is optional, and loads when the values are asked for."""

import io
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from datetime import datetime
from functools import cached_property
from itertools import pairwise
from math import gcd
from typing import Any

from uatformat._common.errors import InputError
from uatformat._common.extras import require
from uatformat._common.wording import listed
from uatformat._generated.constants import BINS_ACROSS, BINS_DOWN, BLOCK_HEIGHT, BLOCK_WIDTH
from uatformat._generated.fisb import LEGENDS
from uatformat._weather.blocks import Bounds
from uatformat._weather.times import as_text

Blocks = Mapping[Bounds, bytes]
"""Each block's bins. An empty block has none."""

_COLUMNS_A_DEGREE = 60 * BINS_ACROSS // BLOCK_WIDTH
_ROWS_A_DEGREE = 60 * BINS_DOWN // BLOCK_HEIGHT
_NOT_COVERED = -1
# A heading, then three keys: the model is geographic, a pixel is an area, the datum is WGS 84.
_GEO_KEYS = (1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326)


@dataclass(frozen=True)
class Legend:
    """What one quantity's codes mean. Its code is `(value >> shift) % len(labels)`."""

    name: str
    unit: str
    labels: tuple[str, ...]
    shift: int


@dataclass(frozen=True)
class Grid:
    """A picture of radar, lightning, icing, turbulence or cloud tops."""

    name: str
    product_id: int
    time: datetime | None
    altitude: int | None
    """In feet, of icing and turbulence."""
    _blocks: Blocks = field(repr=False, hash=False)

    @property
    def blocks(self) -> int:
        """How many blocks were heard, empty ones too."""
        return len(self._blocks)

    @property
    def legends(self) -> tuple[Legend, ...]:
        """One for each quantity in a value."""
        return tuple(Legend(**legend) for legend in LEGENDS[self.product_id])

    @cached_property
    def bounds(self) -> Bounds:
        """West, south, east and north, in degrees. Across the antimeridian, east exceeds 180."""
        edges = sorted({west for west, _, _, _ in self._blocks})
        # The picture starts after the widest gap, which is the rest of the world.
        gaps = pairwise([edges[-1] - 360, *edges])
        _, start = max(gaps, key=lambda gap: gap[1] - gap[0])
        return (
            start,
            min(south for _, south, _, _ in self._blocks),
            max(east + (360 if west < start else 0) for west, _, east, _ in self._blocks),
            max(north for _, _, _, north in self._blocks),
        )

    @cached_property
    def values(self) -> Any:
        """A NumPy masked array of the bins, from the north-west corner.

        A bin that no block covers is masked. The bins of an empty block are 0.
        """
        require("columns", "a grid's values")
        import numpy as np

        boxes = [self._box(bounds) for bounds in self._blocks]
        row_step = gcd(*(n for row, _, height, _ in boxes for n in (row, height // BINS_DOWN)))
        step = gcd(*(n for _, column, _, width in boxes for n in (column, width // BINS_ACROSS)))
        _, _, rows, columns = self._box(self.bounds)
        shape = rows // row_step, columns // step
        values, is_uncovered = np.zeros(shape, np.uint8), np.ones(shape, bool)
        for (row, column, height, width), bins in zip(boxes, self._blocks.values(), strict=True):
            block = np.frombuffer(bins or bytes(BINS_DOWN * BINS_ACROSS), np.uint8)
            tall = block.reshape(BINS_DOWN, -1).repeat(height // BINS_DOWN // row_step, axis=0)
            place = np.s_[
                row // row_step : (row + height) // row_step,
                column // step : (column + width) // step,
            ]
            values[place] = tall.repeat(width // BINS_ACROSS // step, axis=1)
            is_uncovered[place] = False
        return np.ma.MaskedArray(values, is_uncovered)

    def codes(self, name: str) -> Any:
        """The values of the legend of this name, as places in its `labels`."""
        for legend in self.legends:
            if legend.name == name:
                return self.values // (1 << legend.shift) % len(legend.labels)
        raise InputError(f"{self.name} has {listed((n.name for n in self.legends), 'and')}")

    def to_geotiff(self) -> bytes:
        """In EPSG:4326, with −1 where nothing is covered, and the legends as its description."""
        require("geotiff", "GeoTIFF")
        import tifffile

        west, south, east, north = self.bounds
        rows, columns = self.values.shape
        about = {"name": self.name, "time": self.time and as_text(self.time)}
        tags: list[Any] = [
            ("ModelPixelScaleTag", "d", 3, ((east - west) / columns, (north - south) / rows, 0)),
            ("ModelTiepointTag", "d", 6, (0, 0, 0, west, north, 0)),
            ("GeoKeyDirectoryTag", "H", len(_GEO_KEYS), _GEO_KEYS),
            ("GDAL_NODATA", "s", 0, str(_NOT_COVERED)),
        ]
        tifffile.imwrite(
            file := io.BytesIO(),
            # Icing uses all the values of a byte.
            self.values.astype("int16").filled(_NOT_COVERED),
            compression="zlib",
            description=json.dumps({**about, "legends": list(map(asdict, self.legends))}),
            metadata=None,
            extratags=[(name, kind, count, value, True) for name, kind, count, value in tags],
        )
        return file.getvalue()

    def _box(self, bounds: Bounds) -> tuple[int, int, int, int]:
        """Row, column, height and width, in the smallest bins that there are."""
        west, south, east, north = bounds
        return (
            round((self.bounds[3] - north) * _ROWS_A_DEGREE),
            round((west - self.bounds[0]) % 360 * _COLUMNS_A_DEGREE),
            round((north - south) * _ROWS_A_DEGREE),
            round((east - west) * _COLUMNS_A_DEGREE),
        )
