"""The numbered reports whose text and shapes come apart: NOTAMs, AIRMETs, SIGMETs and the like."""

import re
from collections.abc import Hashable
from dataclasses import replace
from datetime import datetime, timedelta

from uatformat._generated.fisb import PRODUCT_IDS
from uatformat._runtime.cursor import Record
from uatformat._weather import times
from uatformat._weather.entries import UNAVAILABLE_LIFE, USUAL_LIFE, Entry
from uatformat._weather.products import Product, Shape
from uatformat._weather.shapes import shapes_in

_NOTAMS = {PRODUCT_IDS[name] for name in ("notam", "tfr_18", "tfr_19")}
_BY_MONTH = {PRODUCT_IDS["notam_tra"], PRODUCT_IDS["notam_tmoa"]}
_KINDS = {
    **dict.fromkeys(_NOTAMS | _BY_MONTH, "notam"),
    **{PRODUCT_IDS[name]: name for name in ("airmet", "sigmet", "g_airmet")},
    PRODUCT_IDS["special_use_airspace"]: "sua",
    PRODUCT_IDS["centre_weather_advisory"]: "cwa",
}
_TIME_KEYS = ("month", "day", "hour", "minute")
_ADVISORIES = ("airmet", "sigmet", "cwa", "g_airmet")
_LONGEST_ADVISORY = timedelta(hours=24)
"""Stations repeat some for months, with shapes that only end with the year."""
_SNAPSHOT_LIFE = timedelta(hours=3)
_PERIOD = re.compile(r"(?<!\d)(\d{10})\s*-\s*(\d{10}|PERM)")
_UNTIL = re.compile(r"VALID\s+UNTIL\s+(\d{6}|\d{4})(?!\d)")
_SUA_FIELDS = ("head", "id", "status", "type", "name", "start", "end", "floor", "top")


def identity(frame: Record, record: Record, is_listed: bool = False) -> Hashable:
    """For a product's record, or for an entry of a report list."""
    product_id, year, number = frame["product_id"], record["report_year"], record["report_number"]
    if product_id in _BY_MONTH:
        return product_id, year if is_listed else frame.get("month", year), number
    if product_id in _KINDS and product_id not in _NOTAMS:
        return product_id, year, number
    return "notam" if product_id in _NOTAMS else product_id, year, number, _location(frame)


def _location(frame: Record) -> str | None:
    return frame.get("location", "").strip() or None


def sua_fields(text: str) -> dict[str, str]:
    return dict(zip(_SUA_FIELDS, map(str.strip, text.split("|")), strict=False))


class NumberedReport(Entry):
    def __init__(self, frame: Record, record: Record) -> None:
        self._product_id, self._location = frame["product_id"], _location(frame)
        self._year, self._number = record["report_year"], record["report_number"]
        self._sent_at: Record = {key: frame[key] for key in _TIME_KEYS if key in frame}
        self.text: str | None = None
        self.is_text_inherited = False
        """Whether the text is that of the version before, and has not been heard since."""
        self.graphics: dict[tuple[int, int, int], Record] = {}
        """By product, record ID, and place among a frame's records of that ID."""
        self.is_cancelled = False

    @property
    def size(self) -> int:
        return 1 + len(self.graphics) + len(self.text or "") // 1000

    def product(self) -> Product | None:
        if not (self.text or self.graphics or self.is_cancelled):
            return None
        text, kind = self.text or "", _KINDS.get(self._product_id, "other")
        if text.lstrip().startswith("FIS-B"):
            kind = "unavailable"
        found = shapes_in(self.graphics[key] for key in sorted(self.graphics))
        shapes = tuple(dict.fromkeys(self._timed(shape, record) for shape, record in found))
        name = sua_fields(text).get("name") if kind == "sua" else None
        return Product(
            kind=kind,
            location=self._location or name or None,
            report_year=self._year,
            report_number=self._number,
            text=self.text,
            cancelled=self.is_cancelled,
            shapes=shapes,
            **(self._times(kind, text, shapes, self.heard) if self.heard else {}),
        )

    def expiry(self, product: Product, heard: datetime) -> datetime:
        if product.kind == "unavailable":
            return heard + UNAVAILABLE_LIFE
        end = product.valid_to or heard + USUAL_LIFE
        return min(end, product.issued + _LONGEST_ADVISORY) if product.issued else end

    def _whole_year(self, now: datetime) -> int | None:
        if self._product_id in _BY_MONTH:
            return None
        return times.whole_year(self._year, now, self._product_id in _NOTAMS and self._year < 10)

    def _timed(self, shape: Shape, record: Record) -> Shape:
        if (now := self.heard) is None:
            return shape
        year = self._whole_year(now)

        def time_of(key: str, later: int = 0) -> datetime | None:
            its_year = year and year + record.get(f"{key}_year_offset", 0) + later
            return times.in_year(record[key], its_year, now) if key in record else None

        start, end = time_of("start"), time_of("end")
        if start and end and end < start:
            # Older stations always sent a year offset of 0.
            if "month" in record["end"]:
                end = times.in_year(record["end"], end.year + 1, now)
            elif "day" not in record["end"]:
                end += times.DAY
        if start and start == end and self._product_id == PRODUCT_IDS["g_airmet"]:
            end = start + _SNAPSHOT_LIFE
        return replace(shape, start=start, end=end)

    def _times(self, kind: str, text: str, shapes: tuple[Shape, ...], now: datetime) -> Record:
        """From the text where it tells them, else from the shapes."""
        ends = [shape.end for shape in shapes if shape.end]
        issued, first = None, min((shape.start for shape in shapes if shape.start), default=None)
        last = max(ends) if ends and len(ends) == len(shapes) else None
        if kind in _ADVISORIES:
            issued = times.in_year(self._sent_at, self._whole_year(now), now)
            if until := _UNTIL.search(text):
                last = times.from_digits(until[1], issued or now) or last
        else:
            fields = sua_fields(text)
            period = f"{fields.get('start')}-{fields.get('end')}" if kind == "sua" else text
            for start, end in _PERIOD.findall(period)[-1:]:
                first = times.from_digits(start, now) or first
                last = None if end == "PERM" else times.from_digits(end, now) or last
        return {"issued": issued, "valid_from": first, "valid_to": last}
