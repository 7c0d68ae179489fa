"""Coasts and borders. outlines.md has their credit and their format."""

import json
from functools import cache
from importlib.resources import files
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection

from uatformat._weather.outlines import near

CREDIT = "Outlines: U.S. Census Bureau, Natural Earth"
_WATER, _LAND, _FOREIGN_LAND, _BORDER = "#dfeaf2", "#fbfaf6", "#efeeea", "#9a9a94"
_WIDEST_NAMED_VIEW = 32
_TOO_SMALL_FOR_A_NAME = ("District of Columbia", "Delaware", "Rhode Island")


@cache
def _outlines() -> Any:
    return json.loads(files(__package__).joinpath("outlines.json").read_text(encoding="utf-8"))


def draw_land(axes: Axes) -> None:
    """The limits of the axes must be set. They may lie beyond ±180°."""
    (west, east), states = axes.get_xlim(), _outlines()["states"]
    axes.set_facecolor(_WATER)
    own = [ring for state in states for ring in state["rings"]]
    for rings, colour in ((_outlines()["countries"], _FOREIGN_LAND), (own, _LAND)):
        points = [np.reshape(ring, (-1, 2)).cumsum(axis=0) / 100 for ring in rings]
        turned = (each + np.array([turn, 0]) for each in points for turn in (-360, 0, 360))
        shown = [each for each in turned if each[:, 0].max() > west and each[:, 0].min() < east]
        land = PolyCollection(shown, facecolors=colour, edgecolors="none", zorder=0)
        # The borders lie over the pictures, which would hide them.
        lines = PolyCollection(shown, facecolors="none", edgecolors=_BORDER, lw=0.6, zorder=2)
        axes.add_collection(land, autolim=False)
        axes.add_collection(lines, autolim=False)
    for state in states if east - west < _WIDEST_NAMED_VIEW else ():
        x, y = near(state["label"][0], (west + east) / 2), state["label"][1]
        is_inside = axes.viewLim.shrunk(0.9, 0.96).anchored("C", axes.viewLim).contains(x, y)
        if is_inside and state["name"] not in _TOO_SMALL_FOR_A_NAME:
            style: dict[str, Any] = {"size": 7, "color": "#8a8a84", "ha": "center", "va": "center"}
            axes.text(x, y, state["name"].upper(), zorder=2, clip_on=True, **style)
