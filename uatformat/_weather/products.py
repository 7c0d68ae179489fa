"""The public types of whole products. None stands for no value, and times are in UTC."""

from dataclasses import dataclass, fields
from datetime import datetime
from typing import Any

from uatformat._weather.grids import Grid
from uatformat._weather.times import as_text

KINDS = (
    *("metar", "taf", "winds", "pirep", "notam", "airmet", "sigmet", "cwa", "g_airmet", "sua"),
    *("unavailable", "other", "grid"),
)

Point = tuple[float, float]
"""Longitude and latitude."""


@dataclass(frozen=True, kw_only=True)
class Shape:
    """An area, line or point of a product. Altitudes are in feet, and radii in NM."""

    shape: str
    """`polygon`, `line`, `point` or `prism`."""
    coordinates: tuple[Point, ...]
    """A polygon's closed ring or a line's points. A point has one, and a prism its centre."""
    floor: int | None = None
    top: int
    altitude_reference: str
    """`MSL` or `AGL`."""
    floor_reference: str | None = None
    """Only where the floor has another than the top."""
    start: datetime | None = None
    end: datetime | None = None
    major_radius: float | None = None
    minor_radius: float | None = None
    angle: int | None = None
    """Only of a prism that is no circle."""
    hazard: str | None = None
    conditions: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """As in JSON Lines: without what has no value, and with times as text."""
        return _record(self)


@dataclass(frozen=True, kw_only=True)
class Product:
    """A report, a notice or a picture, with all its parts joined."""

    kind: str
    location: str | None = None
    report_year: int | None = None
    report_number: int | None = None
    text: str | None = None
    issued: datetime | None = None
    valid_from: datetime | None = None
    valid_to: datetime | None = None
    cancelled: bool = False
    shapes: tuple[Shape, ...] = ()
    grid: Grid | None = None
    tfr: bool = False
    """Whether this NOTAM is a temporary flight restriction."""
    incomplete: bool = False
    """Whether the only copy that was received has lost the end of its text or of a shape."""

    def to_dict(self) -> dict[str, Any]:
        """As in JSON Lines: without what has no value, and with times as text."""
        record = _record(self)
        if grid := record.pop("grid", None):
            record |= {"name": grid.name, "altitude": grid.altitude}
            record |= {"bounds": list(grid.bounds), "blocks": grid.blocks}
        return {key: value for key, value in record.items() if value is not None}


@dataclass(frozen=True, kw_only=True)
class ReportList:
    """A station's list of its current reports of one product, against what has been heard."""

    station: Point
    product_id: int
    listed: int
    missing: tuple[tuple[int, int], ...]
    """The year and number of each report whose text or shapes have not come."""
    overflow: bool
    """Whether the station has more reports than it could list."""

    @property
    def is_complete(self) -> bool:
        return not (self.missing or self.overflow)


def _record(instance: Shape | Product) -> dict[str, Any]:
    values = ((field.name, getattr(instance, field.name)) for field in fields(instance))
    return {key: _plain(v) for key, v in values if v is not None and v is not False and v != ()}


def _plain(value: Any) -> Any:
    if isinstance(value, tuple):
        return list(map(_plain, value))
    if isinstance(value, Shape):
        return value.to_dict()
    return as_text(value) if isinstance(value, datetime) else value
