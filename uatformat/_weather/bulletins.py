"""The texts of product 413: METARs, TAFs, winds aloft and PIREPs. Only their heads are read."""

import re
from datetime import datetime, timedelta

from uatformat._runtime.cursor import Record
from uatformat._weather import times
from uatformat._weather.entries import UNAVAILABLE_LIFE, USUAL_LIFE, Entry, is_later
from uatformat._weather.products import Product

_KINDS = {"METAR": "metar", "SPECI": "metar", "TAF": "taf", "WINDS": "winds", "PIREP": "pirep"}
_HEAD = re.compile(
    r"\s*(?P<word>[A-Z-]*)\S*(?:\s+(?:COR|AMD)(?=\s+[A-Z]))?"
    r"(?:\s+(?!\d{6}Z)(?P<location>[A-Z0-9]{2,5})(?!\S))?"
    r"(?:\s+(?P<stamp>\d{6})Z)?"
    r"(?:(?:\s+(?:COR|AMD))?\s+(?P<start>\d{4})/(?P<end>\d{4}))?"
)
_METAR_LIFE = timedelta(minutes=120)
_LIVES = {"pirep": timedelta(minutes=75), "unavailable": UNAVAILABLE_LIFE}
_WINDS_USE = {4: (-4, 3), 10: (-3, 6), 22: (-6, 6)}
"""By the hours from issue to the valid time, the hours around that in which it is for use."""
_LARGEST_WINDS_SLIP = 2
_MINUTES_A_DAY = 24 * 60


class Bulletin(Entry):
    def __init__(self, text: str, frame: Record) -> None:
        head = _HEAD.match(text)
        assert head
        self._text, self.head = text, head.groupdict()
        self._kind = "unavailable" if head["word"] == "FIS-B" else _KINDS.get(head["word"], "other")
        self._location = head["location"] if head["word"] in _KINDS else None
        self._sent_at = {key: frame[key] for key in ("hour", "minute")}
        if self._location and self._kind in ("metar", "taf", "winds"):
            self.series = self._kind, self._location, self._forecast_hours()

    def product(self) -> Product:
        found = self._times(self.heard) if self.heard and self._kind in _KINDS.values() else {}
        return Product(kind=self._kind, location=self._location, text=self._text, **found)

    def expiry(self, product: Product, heard: datetime) -> datetime:
        if product.kind == "metar" and product.issued:
            return product.issued + _METAR_LIFE
        return product.valid_to or heard + _LIVES.get(product.kind, USUAL_LIFE)

    def is_later_than(self, other: Entry) -> bool:
        assert isinstance(other, Bulletin)
        mine, theirs = self.head["stamp"], other.head["stamp"]
        if self.heard and other.heard:
            return self.made(self.heard) >= other.made(other.heard)
        if mine and theirs:
            return is_later(_minutes(mine), _minutes(theirs), 31 * _MINUTES_A_DAY)
        return is_later(self.sent_minutes(), other.sent_minutes(), _MINUTES_A_DAY)

    def made(self, now: datetime) -> datetime:
        """Some TAFs lack their time of issue, and then the frame's must do."""
        return self._times(now).get("issued") or times.nearest(self._sent_at, now) or now

    def _times(self, now: datetime) -> Record:
        stamp, start, end = (self.head[key] for key in ("stamp", "start", "end"))
        time = times.from_digits(stamp, now) if stamp else None
        if self._kind == "winds":
            if time is None or (hours := self._forecast_hours()) is None:
                return {}
            first, last = (time + timedelta(hours=n) for n in _WINDS_USE[hours])
            issued = time - timedelta(minutes=self._lead_minutes())
            return {"issued": issued, "valid_from": first, "valid_to": last}
        if self._kind == "taf" and start:
            first_hour, last_hour = (times.from_digits(f"{n}00", now) for n in (start, end))
            return {"issued": time, "valid_from": first_hour, "valid_to": last_hour}
        return {"issued": time}

    def _forecast_hours(self) -> int | None:
        if self._kind != "winds" or not self.head["stamp"]:
            return None
        lead = self._lead_minutes() / 60
        return next((n for n in _WINDS_USE if abs(lead - n) <= _LARGEST_WINDS_SLIP), None)

    def _lead_minutes(self) -> int:
        return (_minutes(self.head["stamp"]) - self.sent_minutes()) % _MINUTES_A_DAY

    def sent_minutes(self) -> int:
        return int(60 * self._sent_at["hour"] + self._sent_at["minute"])


def _minutes(stamp: str) -> int:
    return int(stamp[:2]) * _MINUTES_A_DAY + int(stamp[2:4]) * 60 + int(stamp[4:])
