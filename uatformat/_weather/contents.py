"""Reads what each frame of an uplink contributes to the products, and remembers it for repeats.

Stations repeat nearly every frame, so a frame is looked up by its bytes before it is decoded. A
frame's *contents* depend on those bytes alone, and the store applies them again for each repeat.
Whatever depends on the station, the reception time or earlier frames belongs in the store.
"""

from collections.abc import Hashable
from functools import cache, lru_cache
from typing import NamedTuple

from uatformat._generated.envelope import UPLINK
from uatformat._generated.frames import has_frames, read_frame
from uatformat._generated.payloads import SPEC_BY_TYPE
from uatformat._packet.report import Report
from uatformat._payloads.uplinks import frame_header_size, room_in
from uatformat._runtime.cursor import Cursor, Record
from uatformat._weather import tails
from uatformat._weather.bulletins import Bulletin, series_key
from uatformat._weather.numbered_reports import ReportRecord
from uatformat._weather.pictures import GRID_NAMES, Blocks, blocks_of
from uatformat._weather.report_assembly import ReportName
from uatformat._weather.tails import ZEROED_TAIL, Reading
from uatformat._weather.times import partial_time

_ENTRY_OVERHEAD = 32
"""What a remembered frame counts towards the limit besides its bytes."""


class Segment(NamedTuple):
    frame: Record
    may_be_damaged: bool


class Listing(NamedTuple):
    """A station's list of its current reports."""

    frame: Record


class Malformed:
    """A frame that could not be decoded."""


Content = Blocks | Bulletin | ReportRecord | Segment | Listing | Malformed


class FrameCache:
    """Remembers the contents of up to `max_bytes` of frames, and starts afresh when it is full."""

    def __init__(self, max_bytes: int) -> None:
        self._max_bytes, self._bytes = max_bytes, 0
        self._contents: dict[Hashable, list[Content]] = {}

    def contents(self, uplink: Report) -> list[Content]:
        """Return the contents of all frames in order. The caller must not change them."""
        frames = _split(uplink.payload)
        found: list[Content] = []
        decoded = None
        for index, data in enumerate(frames):
            # The same bytes may be damaged in the last frame, and are certain in any other.
            is_zeroed = index == len(frames) - 1 and data.endswith(ZEROED_TAIL)
            key = (data, is_zeroed) if is_zeroed else data
            contents = self._contents.get(key)
            if contents is None:
                # The C core decodes a whole uplink faster than Python decodes one frame.
                decoded = decoded or uplink.to_dict()["frames"]
                frame = decoded[index]
                altered = tails.altered_frame(data) if is_zeroed else None
                contents = contents_of(Reading(frame, altered))
                self._remember(key, contents, len(data) + _ENTRY_OVERHEAD)
            found += contents
        return _with_runs_joined(found)

    def _remember(self, key: Hashable, contents: list[Content], size: int) -> None:
        self._contents[key] = contents
        self._bytes += size
        if self._bytes > self._max_bytes:
            self._contents, self._bytes = {}, 0


def contents_of(reading: Reading) -> list[Content]:
    frame = reading.frame
    if "error" in frame:
        return [Malformed()]
    if "block_number" in frame and frame["product_id"] in GRID_NAMES:
        return [blocks_of(reading)]
    if "reports" in frame:
        time = partial_time(frame)
        return [
            Bulletin(series_key(copy.certain, frame), time, copy)
            for copy in tails.bulletin_copies(reading)
        ]
    if "records" in frame:
        return _report_records(reading)
    if "segment" in frame:
        return [Segment(frame, reading.altered is not None)]
    return [Listing(frame)] if "listed" in frame else []


def _with_runs_joined(contents: list[Content]) -> list[Content]:
    """Join consecutive blocks of one picture, so that the store looks the picture up once."""
    joined: list[Content] = []
    run = None
    for each in contents:
        if not isinstance(each, Blocks):
            joined.append(each)
            run = None
        elif run and run.key == each.key and run.frame_time == each.frame_time:
            run.blocks.extend(each.blocks)
        else:
            joined.append(run := Blocks(each.key, each.frame_time, each.blocks.copy()))
    return joined


def _report_records(reading: Reading) -> list[Content]:
    frame, time = reading.frame, partial_time(reading.frame)
    positions: dict[Hashable, int] = {}
    found: list[Content] = []
    for record, copy in tails.record_copies(reading):
        name = ReportName.of(frame, record)
        slot = name, record.get("record_id")
        positions[slot] = positions.get(slot, 0) + 1
        found.append(ReportRecord.of(name, time, record, positions[slot], copy))
    return found


def _split(payload: bytes) -> list[bytes]:
    """Return the bytes of each frame, without decoding any."""
    room, header_size = _sizes()
    frames = []
    rest = payload[-room:] if has_frames(payload) else b""
    while len(rest) >= header_size and (size := _frame_size(rest[:header_size])):
        frames.append(rest[:size])
        rest = rest[size:]
    return frames


@cache
def _sizes() -> tuple[int, int]:
    spec = SPEC_BY_TYPE[UPLINK]
    assert spec
    return room_in(spec), frame_header_size()


class _SkippingCursor(Cursor):
    """Gives a frame an empty body, so that `read_frame` only finds where it ends."""

    frame_end = 0

    def take(self, count: int, what: str) -> bytes:
        self.frame_end = self.position + count
        return b""


@lru_cache(maxsize=4096)
def _frame_size(header: bytes) -> int:
    """Return the size of the frame with this header, or 0 if the header ends the frames."""
    cursor = _SkippingCursor(header + bytes(_sizes()[0]))
    read_frame(cursor, {})
    return cursor.frame_end
