"""Makes whole times of the parts that FIS-B sends, by the time of reception.

Every function gives None for a time that no calendar has.
"""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta

from uatformat._runtime.cursor import Record

DAY = timedelta(days=1)


def on_date(year: int, month: int, day: int, hour: int, minute: int) -> datetime | None:
    """Hour 24 is the next midnight."""
    if minute > 59 or (hour, minute) > (24, 0):
        return None
    try:
        return datetime(year, month, day, tzinfo=UTC) + timedelta(hours=hour, minutes=minute)
    except (ValueError, OverflowError):
        return None


def nearest(moment: Record, now: datetime) -> datetime | None:
    """For an hour and a minute, perhaps with a day, perhaps with a month."""
    time = moment["hour"], moment["minute"]
    dates: Iterable[tuple[int, int, int]]
    if "month" in moment:
        dates = ((now.year + step, moment["month"], moment["day"]) for step in (-1, 0, 1))
    elif "day" in moment:
        months = (divmod(12 * now.year + now.month - 1 + step, 12) for step in (-1, 0, 1))
        dates = ((year, month + 1, moment["day"]) for year, month in months)
    else:
        dates = ((day.year, day.month, day.day) for day in (now - DAY, now, now + DAY))
    found = filter(None, (on_date(*date, *time) for date in dates))
    return min(found, key=lambda time: abs(time - now), default=None)


def in_year(moment: Record, year: int | None, now: datetime) -> datetime | None:
    if year is None or "month" not in moment:
        return nearest(moment, now)
    return on_date(year, moment["month"], moment["day"], moment["hour"], moment["minute"])


def whole_year(digits: int, now: datetime, has_one_digit: bool = False) -> int:
    """One digit names the latest such year that has begun, and two name the nearest."""
    if has_one_digit:
        latest = (now + DAY).year
        return latest - (latest - digits) % 10
    return now.year + (digits - now.year + 50) % 100 - 50


def from_digits(digits: str, now: datetime) -> datetime | None:
    """For `HHMM`, `ddHHMM` and `yymmddHHMM`."""
    numbers = [int(digits[at : at + 2]) for at in range(0, len(digits), 2)]
    moment = dict(zip(("minute", "hour", "day", "month", "year"), numbers[::-1], strict=False))
    return in_year(moment, whole_year(moment["year"], now) if "year" in moment else None, now)


def as_text(time: datetime) -> str:
    return time.strftime("%Y-%m-%dT%H:%M:%SZ")


def in_utc(time: datetime | float) -> datetime:
    """A number is Unix time, and a datetime without a zone is UTC."""
    if not isinstance(time, datetime):
        return datetime(1970, 1, 1, tzinfo=UTC) + timedelta(seconds=time)
    return time.astimezone(UTC) if time.tzinfo else time.replace(tzinfo=UTC)
