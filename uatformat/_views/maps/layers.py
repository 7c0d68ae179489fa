"""The layers of a map by name, and which products belong to them."""

import re
from collections.abc import Collection, Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from uatformat._weather.grids import Grid
from uatformat._weather.products import Product, Shape

HAZARDS = (
    *("turbulence", "low_level_wind_shear", "surface_wind", "icing", "freezing_level", "ifr"),
    "mountain_obscuration",
)
NAMES = ("traffic", "radar", "tfr", "notam", "sigmet", "cwa", "airmet", "g_airmet", "sua")
PICTURES = ("nexrad_regional", "nexrad_conus", "lightning", "cloud_tops")
_ISSUE_INTERVAL = timedelta(hours=6)
_AT_ALTITUDE = r"(icing|turbulence)_(\d{1,5})"


class Overlay(NamedTuple):
    layer: str
    product: Product
    shape: Shape
    is_in_force: bool


def layer_named(text: str) -> str | None:
    """An altitude gets the five digits that it has in a grid's name."""
    name = text.lower().replace("-", "_")
    if found := re.fullmatch(_AT_ALTITUDE, name):
        return f"{found[1]}_{int(found[2]):05}"
    return name if name in (*NAMES, *PICTURES, *HAZARDS) else None


def overlays_of(
    products: Sequence[Product], now: datetime | None, layers: Collection[str]
) -> list[Overlay]:
    """Restrictions that are yet to begin are among them. Forecasts for a later time are not."""
    overlays = []
    for product in products:
        layer = "tfr" if product.tfr else product.kind
        for shape in product.shapes:
            start = shape.start or product.valid_from
            is_in_force = not (now and start and now < start)
            # Where the text outlasts all the shapes, it is the text that counts.
            is_over = now and shape.end and shape.end <= now and _has_later_shape(product, now)
            is_shown = is_in_force or layer not in ("airmet", "g_airmet")
            is_chosen = not layers or layer in layers or shape.hazard in layers
            # Most NOTAMs are a point at an airport, and there are hundreds.
            is_clutter = not layers and layer == "notam" and shape.shape == "point"
            if is_chosen and is_shown and not (is_over or is_clutter):
                overlays.append(Overlay(layer, product, shape, is_in_force))
    overlays = _without_older_issues(overlays)
    if not layers and any(each.layer == "g_airmet" for each in overlays):
        # G-AIRMETs show the same hazards, by name.
        return [each for each in overlays if each.layer != "airmet"]
    return overlays


def _without_older_issues(overlays: list[Overlay]) -> list[Overlay]:
    """Stations go on sending a G-AIRMET's forecast for an hour that the next issue covers too."""
    latest: dict[str, datetime] = {}
    for each in overlays:
        if each.shape.hazard and (issued := each.product.issued):
            latest[each.shape.hazard] = max(issued, latest.get(each.shape.hazard, issued))

    def is_older(each: Overlay) -> bool:
        hazard, issued = each.shape.hazard, each.product.issued
        return bool(hazard and issued and latest[hazard] - issued >= _ISSUE_INTERVAL)

    return [each for each in overlays if not is_older(each)]


def _has_later_shape(product: Product, now: datetime) -> bool:
    return any(shape.end is None or shape.end > now for shape in product.shapes)


def grids_of(products: Sequence[Product], layers: Collection[str]) -> list[Grid]:
    """The coarse radar comes before the fine one, which is drawn over it."""
    has_radar = not layers or "radar" in layers
    grids = (product.grid for product in products if product.grid)
    return [g for g in grids if g.name in layers or (has_radar and g.name.startswith("nexrad"))]
