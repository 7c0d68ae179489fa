"""The public, typed form of the joining of segments."""

from uatformat._generated.messages import Frame
from uatformat._packet.report import Report
from uatformat._runtime.message import from_record
from uatformat._weather.segments import MAX_SEGMENTS, Joiner


class SegmentJoiner:
    """Joins segmented products by station, in any order, and gives each once despite repeats.

    It holds `most_segments` at most, and then forgets the product that it saw longest ago.
    Where reports have times, it also forgets a segment after an hour.
    """

    def __init__(self, *, most_segments: int = MAX_SEGMENTS) -> None:
        self._joiner = Joiner(most_segments)

    def add(self, report: Report) -> list[Frame]:
        """The products that this report makes whole, each as a frame without `segment`."""
        return [from_record(Frame, frame) for frame in self._joiner.add(report.to_dict())]
