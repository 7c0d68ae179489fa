"""FIS-B, the weather and notices in uplinks: the types of `Uplink.frames`, and two helpers."""

from uatformat._generated.messages import (
    Client,
    Frame,
    ListedReport,
    Moment,
    ProductRecord,
    Segment,
    Vertex,
)
from uatformat._weather.blocks import block_bounds
from uatformat._weather.joiner import SegmentJoiner

__all__ = [
    "Client",
    "Frame",
    "ListedReport",
    "Moment",
    "ProductRecord",
    "Segment",
    "SegmentJoiner",
    "Vertex",
    "block_bounds",
]
