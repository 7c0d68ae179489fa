"""Draws a map of traffic, ground stations, overlays and radar."""

import io
from collections.abc import Sequence
from math import cos, radians
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from uatformat._formats.base import Settings, Writer
from uatformat._generated.constants import BINS_ACROSS, BINS_DOWN
from uatformat._generated.fisb import LEGENDS, PRODUCT_IDS
from uatformat._packet.report import Report
from uatformat._runtime.errors import InputError
from uatformat._runtime.wording import counted
from uatformat._views.scene import REGIONAL_NEXRAD, Scene
from uatformat._weather.blocks import Bounds
from uatformat._weather.outlines import Point

_ECHO_COLOURS = {2: "#3fd23f", 3: "#f5e600", 4: "#ff9000", 5: "#f01414", 6: "#a00000", 7: "#f000f0"}
"""By bin value. Lower values are background."""
_OVERLAY_COLOURS = {
    PRODUCT_IDS["notam"]: "#c2185b",
    PRODUCT_IDS["airmet"]: "#1565c0",
    PRODUCT_IDS["sigmet"]: "#b71c1c",
    PRODUCT_IDS["special_use_airspace"]: "#6d4c41",
    PRODUCT_IDS["g_airmet"]: "#00838f",
    PRODUCT_IDS["centre_weather_advisory"]: "#6a1b9a",
    PRODUCT_IDS["d_atis"]: "#2e7d32",
    PRODUCT_IDS["twip"]: "#ef6c00",
    PRODUCT_IDS["tfr_18"]: "#d50000",
    PRODUCT_IDS["tfr_19"]: "#d50000",
    PRODUCT_IDS["notam_tra"]: "#827717",
    PRODUCT_IDS["notam_tmoa"]: "#546e7a",
}
_MOST_LABELS = 60
_SMALLEST_SPAN = 0.05
_CLOSE_UP_RATIO = 4
_MANY_SHAPES = 200
_RADIO_RANGE_DEGREES = 10
_STRAY_SHARE = 0.05


class MapWriter(Writer):
    def __init__(self, image_format: str, title: str) -> None:
        super().__init__(Settings())
        self._image_format, self._title = image_format, title
        self._scene = Scene()

    def write(self, reports: Sequence[Report]) -> bytes:
        for report in reports:
            self._scene.add(report.to_dict())
        return b""

    def close(self) -> bytes:
        image, figure = io.BytesIO(), draw(self._scene, self._title)
        figure.savefig(image, format=self._image_format, dpi=110, bbox_inches="tight")
        return image.getvalue()


def draw(scene: Scene, title: str) -> Figure:
    """Overlays span a continent and traffic a county, so radar and traffic may get own panels."""
    cells, values = _echoes(scene)
    radar = cells[:, ::2].reshape(-1, 2).tolist()
    traffic, strays = _traffic(scene)
    shapes = [point for shape in scene.shapes.values() for point in _outline(shape)]
    if not (everything := [*traffic, *scene.stations, *shapes, *radar]):
        raise InputError("nothing to draw: no report has a position, an overlay or radar")
    whole = _bounds(everything)
    views = {"Everything received": whole}
    if radar and (len(scene.shapes) > _MANY_SHAPES or _is_small(_bounds(radar), whole)):
        views["NEXRAD"] = _bounds(radar)
    if traffic and _is_small(_bounds(traffic), whole):
        views["Traffic"] = _bounds(traffic)

    figure = Figure(figsize=(2.4 + 7.4 * len(views), 6.6), layout="compressed")
    if strays:
        title += f" ({counted(strays, 'far-off position')} outside the map)"
    figure.suptitle(title, parse_math=False)
    colours = [_ECHO_COLOURS[value] for value in values.tolist()]
    panels = {name: figure.add_subplot(1, len(views), n) for n, name in enumerate(views, 1)}
    for name, axes in panels.items():
        _frame(axes, views[name])
        if len(views) > 1:
            axes.set_title(name, fontsize=10)
        mosaic = PolyCollection(list(cells), facecolors=colours, antialiased=False, zorder=3)
        axes.add_collection(mosaic, autolim=False)
        if name != "NEXRAD":
            _draw_overlays(axes, scene)
        _draw_senders(axes, scene)
    figure.legend(handles=_legend(scene, bool(radar)), loc="outside right center", frameon=False)
    figure.draw_without_rendering()
    _label(panels.get("Traffic", figure.axes[0]), scene)
    return figure


def _traffic(scene: Scene) -> tuple[list[Any], int]:
    """The positions that set the view, and the count of those few that are beyond radio range."""
    points = np.array([point for target in scene.targets.values() for point in target.points])
    if not len(points):
        return [], 0
    is_stray = np.abs(points - np.median(points, axis=0)).max(axis=1) > _RADIO_RANGE_DEGREES
    is_stray &= is_stray.mean() < _STRAY_SHARE
    return points[~is_stray].tolist(), int(is_stray.sum())


def _echoes(scene: Scene) -> tuple[Any, Any]:
    """The corners and the value of each bin that shows rain."""
    cells, values = [np.empty((0, 4, 2))], [np.empty(0, int)]
    corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    for blocks in scene.radar.values():
        for (west, south, east, north), bins in blocks.items():
            grid = np.reshape(bins, (BINS_DOWN, BINS_ACROSS))
            rows, columns = np.nonzero(grid >= min(_ECHO_COLOURS))
            size = (east - west) / BINS_ACROSS, (south - north) / BINS_DOWN
            cells.append((np.stack([columns, rows], 1)[:, None] + corners) * size + (west, north))
            values.append(grid[rows, columns])
    return np.concatenate(cells), np.concatenate(values)


def _outline(shape: dict[str, Any]) -> list[Point]:
    points: list[Point] = np.reshape(shape["geometry"]["coordinates"], (-1, 2)).tolist()
    return points


def _bounds(points: Sequence[Any]) -> Bounds:
    """With a margin, and 5 wide to 4 high on the ground."""
    (west, south), (east, north) = np.min(points, axis=0), np.max(points, axis=0)
    x, y = (west + east) / 2, (south + north) / 2
    squeeze = _squeeze(y)
    half = 0.56 * max(north - south, 0.8 * (east - west) * squeeze, _SMALLEST_SPAN)
    half_width = min(half / 0.8 / squeeze, 190)
    return x - half_width, max(y - half, -90), x + half_width, min(y + half, 90)


def _squeeze(latitude: float) -> float:
    return max(cos(radians(latitude)), 0.1)


def _is_small(view: Bounds, whole: Bounds) -> bool:
    return _CLOSE_UP_RATIO * (view[3] - view[1]) < whole[3] - whole[1]


def _frame(axes: Axes, view: Bounds) -> None:
    west, south, east, north = view
    axes.set(xlim=(west, east), ylim=(south, north))
    axes.set(xlabel="Longitude (degrees east)", ylabel="Latitude (degrees north)")
    axes.set_aspect(1 / _squeeze((south + north) / 2))
    axes.ticklabel_format(useOffset=False)
    axes.grid(color="#e4e4e4", linewidth=0.6)
    axes.set_axisbelow(True)


def _draw_overlays(axes: Axes, scene: Scene) -> None:
    is_crowded = len(scene.shapes) > _MANY_SHAPES
    for shape in scene.shapes.values():
        x, y = zip(*_outline(shape), strict=True)
        colour = _OVERLAY_COLOURS[shape["properties"]["product_id"]]
        if len(x) == 1:
            axes.plot(x, y, "x", color=colour, markersize=4, zorder=4)
        else:
            axes.plot(
                x,
                y,
                color=colour,
                linewidth=0.3 if is_crowded else 1,
                zorder=2 if is_crowded else 4,
            )
        if shape["geometry"]["type"] == "Polygon" and not is_crowded:
            axes.fill(x, y, color=colour, alpha=0.05)


def _draw_senders(axes: Axes, scene: Scene) -> None:
    for station in scene.stations:
        axes.plot(*station, "^", color="black", markersize=8, zorder=5)
    for index, target in enumerate(t for t in scene.targets.values() if t.points):
        colour = colormaps["tab10"](index % 10)
        axes.plot(*zip(*target.points, strict=True), ".", color=colour, markersize=3, zorder=5)
        marker, size = ("*", 12) if target.is_ownship else ("o", 5)
        axes.plot(*target.points[-1], marker, color=colour, mec="black", mew=0.5, ms=size, zorder=6)


def _label(axes: Axes, scene: Scene) -> None:
    """Each label takes the first place near its target where it covers no other."""
    shown = [t for t in scene.targets.values() if t.points and axes.viewLim.contains(*t.points[-1])]
    taken: list[Any] = []
    for target in sorted(shown, key=lambda target: -len(target.points))[:_MOST_LABELS]:
        place = target.points[-1]
        label = axes.annotate(target.label, place, (0, 0), textcoords="offset points")
        label.set(parse_math=False, fontsize=8, zorder=7, in_layout=False)
        for rise in (3, -10, 13, -20, 23, -30, 33, -40, 43):
            label.set_position((6, rise))
            if not (box := label.get_window_extent()).count_overlaps(taken):
                break
        taken.append(box)
        if abs(rise) > 10:
            leader = {"arrowstyle": "-", "linewidth": 0.4, "color": "#777777", "shrinkA": 0}
            axes.annotate("", place, (6, rise + 3), textcoords="offset points", arrowprops=leader)


def _legend(scene: Scene, has_radar: bool) -> list[Any]:
    def marker(symbol: str, label: str, colour: str) -> Line2D:
        return Line2D([], [], marker=symbol, linestyle="", color=colour, label=label)

    kinds = {target.is_ownship for target in scene.targets.values() if target.points}
    handles: list[Any] = []
    if False in kinds:
        handles.append(marker("o", "Traffic, by address", "tab:blue"))
    if True in kinds:
        handles.append(marker("*", "Ownship", "tab:blue"))
    if scene.stations:
        handles.append(marker("^", "Ground station", "black"))
    products = {
        (s["properties"]["product_id"], s["properties"]["product"]) for s in scene.shapes.values()
    }
    handles += [
        Line2D([], [], color=_OVERLAY_COLOURS[n], label=name) for n, name in sorted(products)
    ]
    if has_radar:
        (legend,) = LEGENDS[REGIONAL_NEXRAD]
        for value, colour in _ECHO_COLOURS.items():
            label = f"NEXRAD {legend['labels'][value]} {legend['unit']}"
            handles.append(Patch(color=colour, label=label))
    return handles
