"""TOA and TOR, from and back to absolute time. Times are whole nanoseconds, so nothing drifts."""

from typing import Any

from uatformat._common.errors import InputError, RecordError
from uatformat._generated.constants import COARSE_EPOCH, FINE_EPOCH, FINE_NAC_P, FINE_NIC, NO_TOR
from uatformat._generated.envelope import LIMITS, TOA_UNIT, TOR_UNIT
from uatformat._generated.payloads import SPEC_BY_TYPE

SECOND = 10**9
DAY = 86_400 * SECOND
TOA_SPAN = LIMITS["toa"] * TOA_UNIT
"""After this time the TOA starts again."""
LATEST = 253_402_300_800 * SECOND
"""The year 10000, where calendars end."""

_METRES_PER_NANOSECOND = 0.299792458
_RADIO_HORIZON = 1_000_000
"""In metres. The highest altitude that UAT can report is in sight of a 4,000 m peak for 985 km."""
_STORED_TIME_ERROR = 10_000
"""In nanoseconds. A float rounds a Unix time to about 0.2 µs, and a spreadsheet to 10 µs."""


def nanoseconds(seconds: Any) -> int:
    """From Unix seconds. A float counts as its shortest decimal form, so .744 stays .744."""
    whole, _, fraction = (text := str(seconds)).partition(".")
    if whole.isdecimal() and (fraction.isdecimal() or not fraction) and len(whole) < 20:
        time = int(whole + fraction[:9].ljust(9, "0"))
    else:
        time = _with_exponent(text)
    if not 0 <= time < LATEST:
        raise InputError(f"{text!r:.40} is not a time in Unix seconds")
    return time


def _with_exponent(text: str) -> int:
    """Nanoseconds from a number such as 1.7E+9, or −1 if it is none or far out of range."""
    from fractions import Fraction

    try:
        return int(Fraction(text) * SECOND) if 1e-99 < float(text) < LATEST else -1
    except ValueError:
        return -1


def in_seconds(time: int) -> str:
    """As text, which keeps all the digits that a float would lose."""
    seconds, fraction = divmod(time, SECOND)
    return f"{seconds}.{f'{fraction:09d}'.rstrip('0'):0<3}"


def reception_time(received_at: Any) -> int | None:
    try:
        return None if received_at is None else nanoseconds(received_at)
    except InputError as error:
        raise RecordError("received_at", str(error)) from None


def is_time(tor: int) -> bool:
    return tor * TOR_UNIT < SECOND


def is_tor_of(tor: int, time: int) -> bool:
    """Return whether a TOR is the fraction of this time's second, apart from rounding."""
    return abs(nearest(tor * TOR_UNIT, SECOND, time) - time) <= _STORED_TIME_ERROR


def signal_range(sent: int, received: int) -> float | None:
    """Return the metres that a signal travels between two times in the unit of TOR.

    Return None if the distance is negative or beyond any radio horizon.
    """
    metres = (received - sent) * TOR_UNIT * _METRES_PER_NANOSECOND
    return metres if 0 <= metres <= _RADIO_HORIZON else None


def is_untimed(toa: int, tor: int) -> bool:
    """What a writer sends that knows no time."""
    return toa == 0 and tor == NO_TOR


def epoch(
    packet_type: int, payload: bytes, fine_nic: int = FINE_NIC, fine_nac_p: int = FINE_NAC_P
) -> int:
    """The step to which a packet's TOA is cut down."""
    spec = SPEC_BY_TYPE[packet_type]
    if spec is None or spec.read_epoch_keys is None:
        return TOA_UNIT
    quality: dict[str, int] = {}
    spec.read_epoch_keys(payload, quality)
    is_fine = quality.get("nic", -1) >= fine_nic or quality.get("nac_p", -1) >= fine_nac_p
    return (FINE_EPOCH if is_fine else COARSE_EPOCH) * TOA_UNIT


def toa_and_tor(
    packet_type: int, payload: bytes, time: int | None, *thresholds: int
) -> tuple[int, int]:
    """Of a payload that was received at this time. The thresholds are those of `epoch`."""
    if time is None:
        return 0, NO_TOR
    step = epoch(packet_type, payload, *thresholds)
    return (time - time % step) % TOA_SPAN // TOA_UNIT, time % SECOND // TOR_UNIT


def resolve(toa: int, clock: int) -> int:
    """The instant with this TOA that is nearest to the clock."""
    return nearest(toa * TOA_UNIT, TOA_SPAN, clock)


def nearest(phase: int, period: int, clock: int) -> int:
    """The instant nearest to the clock that lies `phase` after the start of a period."""
    return clock + (phase - clock + period // 2) % period - period // 2
