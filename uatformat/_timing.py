"""TOA and TOR, from and back to absolute time. Times are whole nanoseconds, so nothing drifts."""

from typing import Any

from uatformat._generated.envelope import ADSB_TYPES, LIMITS
from uatformat._generated.readers import read_quality

SECOND = 10**9
TOA_UNIT = SECOND // 10
TOR_UNIT = 100
NO_TOR = LIMITS["tor"] - 1
FINE_NIC = 9
FINE_NAC_P = 10
LATEST = 253_402_300_800 * SECOND
"""The year 10000, where calendars end."""


def nanoseconds(seconds: Any) -> int:
    """From Unix seconds. A float counts as its shortest decimal form, so .744 stays .744."""
    whole, _, fraction = (text := str(seconds)).partition(".")
    if whole.isdecimal() and (fraction.isdecimal() or not fraction) and len(whole) < 20:
        time = int(whole + fraction[:9].ljust(9, "0"))
    elif isinstance(seconds, float) and 0 < seconds < 1:
        time = round(seconds * SECOND)
    else:
        time = -1
    if not 0 <= time < LATEST:
        raise ValueError(f"{text!r:.40} is not a time in Unix seconds")
    return time


def is_time(tor: int) -> bool:
    return tor * TOR_UNIT < SECOND


def is_untimed(toa: int, tor: int) -> bool:
    """What a writer sends that knows no time."""
    return toa == 0 and tor == NO_TOR


def epoch(
    packet_type: int, payload: bytes, fine_nic: int = FINE_NIC, fine_nac_p: int = FINE_NAC_P
) -> int:
    """The step to which a packet's TOA is cut down."""
    if packet_type not in ADSB_TYPES:
        return TOA_UNIT
    quality: dict[str, int] = {}
    read_quality(payload, quality)
    is_fine = quality.get("nic", -1) >= fine_nic or quality.get("nac_p", -1) >= fine_nac_p
    return 2 * TOA_UNIT if is_fine else SECOND


def toa_at(time: int, step: int) -> int:
    return (time - time % step) // TOA_UNIT % LIMITS["toa"]


def tor_at(time: int) -> int:
    return time % SECOND // TOR_UNIT


def resolve(toa: int, clock: int) -> int:
    """The instant with this TOA that is nearest to the clock."""
    return nearest(toa * TOA_UNIT, LIMITS["toa"] * TOA_UNIT, clock)


def nearest(phase: int, period: int, clock: int) -> int:
    return clock + (phase - clock + period // 2) % period - period // 2
