"""Works out the absolute start and end of a shape from the partial times in its record.

A report states its year, and a graphics record adds an offset for its start and its end. Both can
be misleading. Around New Year the report's year may differ from that of its dates, and older
stations always send an offset of 0.
"""

from datetime import datetime, timedelta

from uatformat._runtime.cursor import Record
from uatformat._weather import times

_NEW_YEAR_MARGIN = timedelta(days=2)
_HALF_YEAR = timedelta(days=183)

Period = tuple[datetime | None, datetime | None]


def issue_time(frame_time: Record, year: int | None, received: datetime) -> datetime | None:
    """Place a frame time in the report's year, or just across New Year from it."""
    if year is None or "month" not in frame_time:
        return times.nearest(frame_time, received)
    first, last = (datetime(n, 1, 1, tzinfo=received.tzinfo) for n in (year, year + 1))
    candidates = (
        time
        for time in times.occurrences(frame_time, first)
        if first - _NEW_YEAR_MARGIN <= time < last + _NEW_YEAR_MARGIN
    )
    return min(candidates, key=lambda time: abs(time - received), default=None)


def period_of(
    record: Record, year: int | None, issued: datetime | None, received: datetime
) -> Period:
    """Return the start and the end of a graphics record. Either may be missing."""
    start, end = record.get("start"), record.get("end")
    moment = start or end
    if moment is None:
        return None, None
    if "day" not in moment:
        is_recent = issued and abs(received - issued) < times.DAY
        return _period_from_hours(start, end, issued if issued and is_recent else received)
    if "month" not in moment or year is None:
        first = times.nearest(start, received) if start else None
        if end is None:
            return first, None
        return first, times.first_from(end, first) if first else times.nearest(end, received)
    period = _period_from_dates(record, year, issued)
    if issued and period[1] and issued - period[1] > _HALF_YEAR:
        # Nobody issues a report that ended months ago, so its dates lie in the next year.
        return _period_from_dates(record, year + 1, None)
    return period


def _period_from_hours(start: Record | None, end: Record | None, anchor: datetime) -> Period:
    """Choose the first such period that had not ended at `anchor`."""
    last = times.first_from(end, anchor) if end else None
    if start is None:
        return None, last
    return times.last_until(start, last) if last else times.nearest(start, anchor), last


def _period_from_dates(record: Record, year: int, issued: datetime | None) -> Period:
    first = _date(record, "start", year, issued)
    if "end" not in record:
        return first, None
    last = _date(record, "end", year, issued)
    if first and not (last and last >= first and record["end_year_offset"]):
        last = times.first_from(record["end"], first)
    return first, last


def _date(record: Record, key: str, year: int, issued: datetime | None) -> datetime | None:
    if key not in record:
        return None
    moment, offset = record[key], record[f"{key}_year_offset"]
    if issued and not offset:
        near = times.nearest(moment, issued)
        if near and abs(near - issued) <= _NEW_YEAR_MARGIN:
            return near
        year = max(year, issued.year)
    # 29 February may exist only in the following year.
    dates = (times.in_year(moment, year + offset + step, datetime.min) for step in (0, 1))
    return next(filter(None, dates), None)
