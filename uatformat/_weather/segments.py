"""Joins the segments of FIS-B products, as records."""

from uatformat._generated.fisb import LEN_REPEATED_HEADER
from uatformat._generated.frames import read_product
from uatformat._runtime.cursor import Cursor, Record
from uatformat._runtime.errors import MalformedError

MOST_SEGMENTS = 4096


class Joiner:
    def __init__(self, most_segments: int = MOST_SEGMENTS) -> None:
        self._most_segments = most_segments
        self._held = 0
        # In the order of last use. Whole products stay too, so that their repeats are known.
        self._products: dict[tuple[object, ...], dict[int, str]] = {}

    def add(self, uplink: Record) -> list[Record]:
        """The frames of the products that this uplink makes whole."""
        station = uplink.get("latitude"), uplink.get("longitude")
        segments = (f for f in uplink.get("frames", []) if "segment" in f and "error" not in f)
        return [whole for frame in segments if (whole := self._add(station, frame))]

    def _add(self, station: object, frame: Record) -> Record | None:
        segment = frame["segment"]
        count, number = segment["count"], segment["number"]
        if not 1 <= number <= count:
            return None
        key = station, frame["product_id"], segment["file_id"], count
        parts = self._products.pop(key, {})
        is_repeat = parts.get(number) == frame["data"]
        if number in parts and not is_repeat:
            # The file ID now stands for another product.
            self._held -= len(parts)
            parts = {}
        if not is_repeat:
            self._held += 1
        parts[number] = frame["data"]
        self._products[key] = parts
        while self._held > self._most_segments:
            self._held -= len(self._products.pop(next(iter(self._products))))
        return None if is_repeat or len(parts) < count else _whole(frame, parts)


def _whole(last: Record, parts: dict[int, str]) -> Record:
    first, *later = (bytes.fromhex(parts[number]) for number in sorted(parts))
    data = first + b"".join(part[LEN_REPEATED_HEADER:] for part in later)
    frame = {key: value for key, value in last.items() if key not in ("segment", "data")}
    try:
        return read_product(Cursor(data), frame, frame["product_id"])
    except MalformedError as error:
        return frame | {"error": str(error), "data": data.hex()}
