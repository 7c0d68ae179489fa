"""Places labels so that they do not cover each other."""

from typing import Any

from matplotlib.axes import Axes

from uatformat._weather.products import Point

_RISES = (3, -10, 13, -20, 23, -30, 33, -40, 43)
_MAX_LABELS = 60


class Labels:
    def __init__(self, axes: Axes) -> None:
        self._axes = axes
        self._wanted: list[tuple[list[Point], str, str]] = []
        self.marks: list[Any] = []
        """What no label may cover."""

    def add(self, places: list[Point], text: str, colour: str) -> None:
        """Any of the places will do, the earlier the better."""
        if shown := [place for place in places if self._axes.viewLim.contains(*place)]:
            self._wanted.append((shown, text, colour))

    def draw(self) -> None:
        """The figure must have its final layout."""
        axes = self._axes
        taken = [mark.get_window_extent() for mark in self.marks]
        for places, text, colour in self._wanted[:_MAX_LABELS]:
            label = axes.annotate(text, places[0], (0, 0), textcoords="offset points")
            label.set(parse_math=False, fontsize=8, color=colour, zorder=9, in_layout=False)
            label.set_bbox({"facecolor": "white", "alpha": 0.8, "edgecolor": "none", "pad": 1})
            choices = [(p, rise, side) for rise in _RISES for p in places for side in (1, -1)]
            for place, rise, side in [*choices, choices[0]]:
                label.xy = place
                label.set(position=(7 * side, rise), ha="left" if side > 0 else "right")
                box = label.get_window_extent()
                is_inside = axes.bbox.count_contains(box.corners()) == len(box.corners())
                if is_inside and not box.padded(2).count_overlaps(taken):
                    break
            taken.append(box)
            if abs(rise) > 10:
                leader = {"arrowstyle": "-", "linewidth": 0.4, "color": "#777777", "shrinkA": 0}
                end = 7 * side, rise + 3
                axes.annotate("", place, end, textcoords="offset points", arrowprops=leader)
