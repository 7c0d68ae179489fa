"""Shapes and products in words."""

from uatformat._common.wording import counted
from uatformat._weather.outlines import near
from uatformat._weather.products import Point, Shape


def place(point: Point) -> str:
    longitude, latitude = near(point[0], 0), point[1]
    north, east = "N" if latitude >= 0 else "S", "E" if longitude >= 0 else "W"
    return f"{abs(latitude):.2f}{north} {abs(longitude):.2f}{east}"


def hazard_of(shape: Shape) -> str:
    name = (shape.hazard or "").replace("ifr", "IFR")
    conditions = f" ({', '.join(shape.conditions)})" if shape.conditions else ""
    return f"{name}{conditions}".replace("_", " ")


def altitudes(shape: Shape) -> str:
    top = f"{shape.top:,} ft {shape.altitude_reference}"
    if shape.floor is not None:
        own = f" ft {shape.floor_reference}" if shape.floor_reference else ""
        return f"{shape.floor:,}{own} to {top}"
    if (shape.top, shape.altitude_reference) == (0, "AGL"):
        return "at the surface"
    return f"at {top}" if is_level(shape) else f"up to {top}"


def is_level(shape: Shape) -> bool:
    """Whether its one altitude is where it lies, and not the top of something."""
    return shape.floor is None and (shape.shape != "polygon" or shape.hazard == "freezing_level")


def description(shape: Shape) -> str:
    first = shape.coordinates[0]
    if shape.shape == "point":
        form = f"point at {place(first)}"
    elif shape.shape == "prism" and shape.angle is None:
        form = f"circle of {shape.major_radius:g} NM around {place(first)}"
    elif shape.shape == "prism":
        form = f"ellipse of {shape.major_radius:g} by {shape.minor_radius:g} NM at {place(first)}"
    elif shape.shape == "line":
        form = f"line from {place(first)} to {place(shape.coordinates[-1])}"
    else:
        longitudes = [near(longitude, first[0]) for longitude, _ in shape.coordinates]
        latitudes = [latitude for _, latitude in shape.coordinates]
        middle = (min(longitudes) + max(longitudes)) / 2, (min(latitudes) + max(latitudes)) / 2
        form = f"area with {counted(len(latitudes) - 1, 'corner')} around {place(middle)}"
    return f"{form}, {altitudes(shape)}"
