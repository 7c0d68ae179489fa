"""Joins the segments of FIS-B products, as records."""

from typing import NamedTuple

from uatformat._generated.fisb import LEN_REPEATED_HEADER
from uatformat._generated.frames import read_product
from uatformat._runtime.cursor import Cursor, Record
from uatformat._runtime.errors import MalformedError

MOST_SEGMENTS = 4096
_LIFE = 3600


class _Part(NamedTuple):
    data: str
    seconds: float | None
    """When it was last heard."""


class Joiner:
    def __init__(self, most_segments: int = MOST_SEGMENTS, gives_repeats: bool = False) -> None:
        self._most_segments, self._gives_repeats = most_segments, gives_repeats
        self._held = 0
        # In the order of last use. Whole products stay too, so that their repeats are known.
        self._products: dict[tuple[object, ...], dict[int, _Part]] = {}

    def add(self, uplink: Record, seconds: float | None = None) -> list[Record]:
        """The frames of the products that this uplink makes whole."""
        station = uplink.get("latitude"), uplink.get("longitude")
        seconds = uplink.get("received_at", seconds)
        segments = (f for f in uplink.get("frames", []) if "segment" in f and "error" not in f)
        return [whole for frame in segments if (whole := self._add(station, frame, seconds))]

    def _add(self, station: object, frame: Record, seconds: float | None) -> Record | None:
        segment = frame["segment"]
        count, number = segment["count"], segment["number"]
        if not 1 <= number <= count:
            return None
        key = station, frame["product_id"], segment["file_id"], count
        held = self._products.pop(key, {})
        self._held -= len(held)
        parts = {n: part for n, part in held.items() if not _is_stale(part, seconds)}
        if parts and len(held) == count:
            parts = held
        is_repeat = number in parts and parts[number].data == frame["data"]
        if number in parts and not is_repeat:
            # The file ID now stands for another product.
            parts = {}
        parts[number] = _Part(frame["data"], seconds)
        is_whole = len(parts) == count
        if not (is_whole and self._gives_repeats):
            self._products[key] = parts
            self._held += len(parts)
        while self._held > self._most_segments:
            self._held -= len(self._products.pop(next(iter(self._products))))
        return _whole(frame, parts) if is_whole and not is_repeat else None


def _is_stale(part: _Part, seconds: float | None) -> bool:
    """File IDs are used again, so an old segment may belong to another product."""
    return seconds is not None and part.seconds is not None and abs(seconds - part.seconds) > _LIFE


def _whole(last: Record, parts: dict[int, _Part]) -> Record:
    first, *later = (bytes.fromhex(parts[number].data) for number in sorted(parts))
    data = first + b"".join(part[LEN_REPEATED_HEADER:] for part in later)
    frame = {key: value for key, value in last.items() if key not in ("segment", "data")}
    try:
        return read_product(Cursor(data), frame, frame["product_id"])
    except MalformedError as error:
        return frame | {"error": str(error), "data": data.hex()}
