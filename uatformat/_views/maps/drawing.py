"""Draws each kind of layer into a panel, and collects the panel's legend."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from uatformat._views.descriptions import altitudes, hazard_of
from uatformat._views.maps.labels import Labels
from uatformat._views.maps.layers import Overlay
from uatformat._views.maps.scene import Target
from uatformat._views.maps.views import is_in_view, turned_to
from uatformat._weather.blocks import Bounds
from uatformat._weather.grids import Grid
from uatformat._weather.outlines import near, outline
from uatformat._weather.products import Point

_STYLES = {
    "tfr": ("TFR", "#d50000"),
    "notam": ("NOTAM", "#ad1457"),
    "sigmet": ("SIGMET", "#e65100"),
    "cwa": ("Centre weather advisory", "#4527a0"),
    "airmet": ("AIRMET", "#1565c0"),
    "g_airmet": ("G-AIRMET", "#00838f"),
    "sua": ("Special-use airspace", "#6d4c41"),
    "turbulence": ("Turbulence", "#e07b00"),
    "low_level_wind_shear": ("Low-level wind shear", "#8d2b0b"),
    "surface_wind": ("Strong surface wind", "#827717"),
    "icing": ("Icing", "#1546c0"),
    "freezing_level": ("Freezing level", "#0097a7"),
    "ifr": ("IFR", "#8e24aa"),
    "mountain_obscuration": ("Mountain obscuration", "#d81b80"),
}
_OTHER_STYLE = "Other", "#546e7a"
_ECHO_COLOURS = ("#3fd23f", "#f5e600", "#ff9000", "#f01414", "#a00000", "#f000f0")
_PALETTES = {
    "reflectivity": (2, None),
    "severity": (1, "PuBu"),
    "cloud_top": (1, "viridis_r"),
    "eddy_dissipation_rate": (2, "YlOrRd"),
    "strikes": (1, "plasma_r"),
}
"""Of the quantity that a picture shows, the first code that is no background, and its colours."""
_UNKNOWN = "#b8b8b8", 0.35
_MIN_OUTLINE = 0.015
"""As a part of the view's height. What is smaller gets a marker."""
_PLACES_A_LINE = 12


def shown_codes(grid: Grid) -> tuple[Any, int]:
    """The codes of the quantity that is drawn, masked where unknown, and the first to draw."""
    legend = next(each for each in grid.legends if each.name in _PALETTES)
    codes, first = grid.codes(legend.name), _PALETTES[legend.name][0]
    # The national radar's "no data" is also what its empty blocks hold.
    unknown = [n for n, label in enumerate(legend.labels) if n and label in ("no data", "reserved")]
    return np.ma.masked_where(np.isin(codes.data, unknown), codes), first


class Panel:
    def __init__(self, axes: Axes, view: Bounds) -> None:
        self.axes, self.view, self.labels = axes, view, Labels(axes)
        self.legend: dict[str, Any] = {}
        self._middle = (view[0] + view[2]) / 2

    def draw_grids(self, grids: Sequence[Grid]) -> None:
        """They are of one quantity. Where two have data, the later is right."""
        west, south, east, north = self.view
        longitudes, latitudes = np.linspace(west, east, 1200), np.linspace(north, south, 1000)
        legend = next(each for each in grids[0].legends if each.name in _PALETTES)
        (first, palette), count = _PALETTES[legend.name], len(legend.labels)
        merged = np.full((len(latitudes), len(longitudes)), count)
        for grid in grids:
            codes = shown_codes(grid)[0].astype(int).filled(count)
            left, bottom, right, top = grid.bounds
            rows = np.floor((top - latitudes) / (top - bottom) * codes.shape[0]).astype(int)
            columns = ((longitudes - left) % 360 / (right - left) * codes.shape[1]).astype(int)
            framed = np.pad(codes, (0, 1), constant_values=count)
            own = framed[np.ix_(rows.clip(-1, codes.shape[0]), columns.clip(max=codes.shape[1]))]
            merged = np.where(own == count, merged, own)
        colours = np.zeros((count + 1, 4))
        for code in range(first, count):
            share = 0.25 + 0.75 * (code - first) / (count - 1 - first)
            colour = colormaps[palette](share) if palette else _ECHO_COLOURS[code - first]
            colours[code] = to_rgba(colour)
            if (merged == code).any():
                name = legend.name.replace("_", " ").capitalize()
                unit = f" ({legend.unit})" if legend.unit else ""
                self._explain(Patch(color=colour), f"{name}{unit}: {legend.labels[code]}")
        colours[count] = to_rgba(*_UNKNOWN)
        if (merged == count).any():
            self._explain(Patch(color=to_rgba(*_UNKNOWN), lw=0), "Not covered, or no data")
        self.axes.imshow(
            colours[merged],
            extent=(west, east, south, north),
            aspect=self.axes.get_aspect(),
            interpolation="nearest",
            zorder=1,
        )

    def draw_overlays(self, overlays: Iterable[Overlay]) -> None:
        labelled = set()
        for overlay in overlays:
            shape, product = overlay.shape, overlay.product
            name, colour = _STYLES.get(shape.hazard or overlay.layer, _OTHER_STYLE)
            points = turned_to(outline(shape), self.view)
            if not is_in_view(points, self.view):
                continue
            dashes = "-" if overlay.is_in_force else "--"
            is_level = shape.hazard == "freezing_level"
            style: dict[str, Any] = {"color": colour, "ls": ":" if is_level else dashes, "lw": 1.5}
            x, y = np.transpose(points)
            self.axes.plot(x, y, zorder=4, **style)
            if shape.shape in ("polygon", "prism") and not is_level:
                self.axes.fill(x, y, color=colour, alpha=0.07 if shape.hazard else 0.15, zorder=3)
            if np.ptp(y) < _MIN_OUTLINE * self.axes.viewLim.height:
                size, face = (4, colour) if shape.shape == "point" else (10, "none")
                self.labels.marks += self.axes.plot(
                    x.mean(), y.mean(), "o", ms=size, mec=colour, mfc=face, mew=1.8, zorder=4
                )
            later = "" if overlay.is_in_force else ", not yet in force"
            self._explain(Line2D([], [], **style), name + later)
            if shape.shape != "point" and (mark := (id(product), shape.top)) not in labelled:
                labelled.add(mark)
                # From its east end, a label does not cover a small shape.
                places = (
                    self._along(points) if shape.hazard else [max(points), *self._along(points)]
                )
                self.labels.add(places, _label_of(overlay, name), colour)

    def draw_stations(self, stations: Iterable[Point]) -> None:
        for station in stations:
            (mark,) = self.axes.plot(
                *turned_to([station], self.view)[0], "k^", markersize=8, zorder=5
            )
            self._explain(mark, "Ground station")
            self.labels.marks.append(mark)

    def draw_traffic(self, targets: Iterable[Target], has_labels: bool) -> None:
        for index, target in enumerate(sorted(targets, key=lambda target: -len(target.points))):
            colour = colormaps["tab10"](index % 10)
            points = [(near(longitude, self._middle), north) for longitude, north in target.points]
            if not (points := [point for point in points if self.axes.viewLim.contains(*point)]):
                continue
            self.axes.plot(*zip(*points, strict=True), ".", color=colour, markersize=3, zorder=5)
            marker, size = ("*", 12) if target.is_ownship else ("o", 5)
            (mark,) = self.axes.plot(*points[-1], marker, c=colour, mec="k", mew=0.5, ms=size)
            mark.set_zorder(6)
            self._explain(mark, "Ownship" if target.is_ownship else "Traffic, by address")
            if has_labels:
                self.labels.add(points[-1:], target.label, "black")

    def _along(self, points: Sequence[Point]) -> list[Point]:
        """Places on the part of the outline that is in view, from its middle outwards."""
        steps = np.linspace(points[:-1], points[1:], 20, axis=1).reshape(-1, 2).tolist()
        shown = [(x, y) for x, y in steps if self.axes.viewLim.contains(x, y)]
        some = shown[:: max(1, len(shown) // _PLACES_A_LINE)]
        return [some[n] for n in sorted(range(len(some)), key=lambda n: abs(2 * n - len(some)))]

    def _explain(self, handle: Any, label: str) -> None:
        self.legend.setdefault(label, handle)


def _label_of(overlay: Overlay, name: str) -> str:
    shape, product = overlay.shape, overlay.product
    if shape.hazard in ("ifr", "mountain_obscuration", "surface_wind"):
        # Their altitudes are always the same, and tell nothing.
        return hazard_of(shape)[0].upper() + hazard_of(shape)[1:]
    if shape.hazard == "freezing_level":
        return f"0 °C {altitudes(shape).removesuffix(' MSL')}"
    if shape.hazard:
        return f"{name} {altitudes(shape).removesuffix(' MSL')}"
    lines = [f"{name} {product.report_year}/{product.report_number}", altitudes(shape)]
    if (start := shape.start or product.valid_from) and not overlay.is_in_force:
        lines.append(start.strftime("from %d %b %H:%MZ"))
    return "\n".join(lines)
