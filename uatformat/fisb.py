"""FIS-B, the weather and notices in uplinks: the types of `Uplink.frames`, and two helpers."""

from uatformat import _segments
from uatformat._generated.messages import (
    Frame,
    ListedReport,
    Moment,
    ProductRecord,
    Segment,
    Vertex,
)
from uatformat._geography import block_bounds
from uatformat._messages import typed as _typed
from uatformat._report import Report as _Report

__all__ = [
    "Frame",
    "ListedReport",
    "Moment",
    "ProductRecord",
    "Segment",
    "SegmentJoiner",
    "Vertex",
    "block_bounds",
]


class SegmentJoiner:
    """Joins segmented products by station, in any order, and gives each once despite repeats.

    It holds `most_segments` at most, and then forgets the product that it saw longest ago.
    """

    def __init__(self, *, most_segments: int = _segments.MOST_SEGMENTS) -> None:
        self._joiner = _segments.Joiner(most_segments)

    def add(self, report: _Report) -> list[Frame]:
        """The products that this report makes whole, each as a frame without `segment`."""
        return [_typed(Frame, frame) for frame in self._joiner.add(report.to_dict())]
