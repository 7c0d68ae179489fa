"""Whole weather products from reports: texts joined with shapes, absolute times, and pictures."""

from uatformat._weather.grids import Grid, Legend
from uatformat._weather.products import Product, ReportList, Shape
from uatformat._weather.store import Weather

__all__ = ["Grid", "Legend", "Product", "ReportList", "Shape", "Weather"]
