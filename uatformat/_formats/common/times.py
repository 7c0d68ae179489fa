"""Extracts a timestamp from the text that a log puts before a message.

Only absolute times are accepted: Unix time, or a date and time with a zone. A time of day, or a
date without a zone, could be wrong by hours, so it is not used.
"""

import re

from uatformat._packet import timing

_ISO = (
    rb"(?<!\d)(\d{4})[-/](\d\d)[-/](\d\d)[T _](\d\d):(\d\d):(\d\d)(?:[.,](\d{1,18}))?"
    rb"(?: ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)(?!\w))?"
)
# A Unix time from 2001 to 2096, in seconds, milliseconds, microseconds or nanoseconds.
_UNIX = rb"(?:^|[\s\[(,;:=\"|])([1-3]\d{9})(?:\.(\d{1,18})|((?:\d{3}){0,3}))(?=$|[\s\]}),;:\"|>])"


def absolute_time(text: bytes) -> int | None:
    """Return the time in the text as Unix nanoseconds, or None if there is none."""
    time = calendar_time(text)
    if time is None and (found := re.search(_UNIX, text)):
        time = int(found[1] + (found[2] or found[3] or b"")[:9].ljust(9, b"0"))
    return time if time is not None and 0 <= time < timing.LATEST else None


def calendar_time(text: bytes, is_utc: bool = False) -> int | None:
    """Return a date and time as Unix nanoseconds, which are negative before 1970.

    `is_utc` means that a time without a zone is known to be UTC.
    """
    found = re.search(_ISO, text)
    if found is None or not (found[8] or is_utc):
        return None
    from datetime import date

    year, month, day, hour, minute, second = map(int, found.groups()[:6])
    try:
        days = (date(year, month, day) - date(1970, 1, 1)).days
    except ValueError:
        return None
    if hour > 23 or minute > 59 or second > 60:
        return None
    if (zone := (found[8] or b"Z").replace(b":", b""))[:1] in b"+-":
        minute -= int(zone[:3]) * 60 + int(zone[:1] + (zone[3:] or b"0"))
    seconds = (hour * 60 + minute) * 60 + second
    fraction = int((found[7] or b"")[:9].ljust(9, b"0"))
    return days * timing.DAY + seconds * timing.SECOND + fraction


def is_calendar_time(text: bytes) -> bool:
    """Whether the text is only a date and a time, with nothing such as `PM` or `CET` after them."""
    found = re.match(_ISO, text)
    if found is None:
        return False
    # After a numeric offset, the name of the zone adds nothing.
    has_offset = (found[8] or b"").startswith((b"+", b"-"))
    rest = text[found.end() :]
    return not rest or (has_offset and bool(re.fullmatch(rb" [A-Z]{3,5}|\[[\w/+-]+\]", rest)))


def has_date_without_zone(text: bytes) -> bool:
    return bool((found := re.search(_ISO, text)) and not found[8])
