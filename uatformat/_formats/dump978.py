"""dump978's lines, and Stratux replay logs, which put a time before each."""

import re
from collections.abc import Sequence
from typing import Any

from uatformat._formats.base import Event, Format, Settings
from uatformat._formats.lines import LONGEST_LINE, LineParser
from uatformat._formats.relay import RelayWriter
from uatformat._generated.envelope import FIXED_LENGTHS, TRAFFIC, UPLINK
from uatformat._generated.payloads import SPEC_BY_TYPE
from uatformat._packet import timing
from uatformat._packet.report import Report, report_at, set_source_values, time_of
from uatformat._runtime.wording import listed

_MESSAGE = re.compile(rb"(?:(\d{1,19}),\s*)?([+-]?)([0-9a-fA-F]+)\s*(?:;(.*))?")
_LOOKS_LIKE_DATA = rb"[0-9a-fA-F]{16}|^[+-][0-9a-fA-F]{4}|^[0-9a-fA-F]*;"
_MODE_S = rb"(?:\*|@[0-9a-fA-F]{12})?(?:[0-9a-fA-F]{14}){1,2};?|MSG,\d,.*"
_START = rb"START,\w+ (\w+ +\d+ \d+:\d+:\d+ [+-]\d{4}) \S+ (\d{4})"
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_TYPES = {b"-": TRAFFIC, b"+": UPLINK}
_TYPES_BY_DIGITS = {2 * n: number for number in _TYPES.values() for n in FIXED_LENGTHS[number]}


class Dump978Parser(LineParser):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._log_start: int | None = None
        self._first_line: tuple[Sequence[Event], Event] | None = None
        """A first line without a sign: its events if it is whole, and its damage if it is cut."""

    def parse(self, line: bytes, is_cut: bool) -> Sequence[Event]:
        message = _MESSAGE.fullmatch(line)
        packet_type = message and _TYPES_BY_DIGITS.get(len(message[3]))
        earlier = (
            self._resolve_first_line(is_signed=bool(message and message[2]))
            if self._first_line
            else []
        )
        if not message or not packet_type or _TYPES.get(message[2], packet_type) != packet_type:
            return [*earlier, *self._other(line, message, is_cut)]
        payload = bytes.fromhex(message[3].decode())
        is_open = is_cut and message[4] is None
        if is_open and _is_too_short(packet_type, payload):
            return [*earlier, self._cut(line, "last")]
        self.has_started = True
        events = self._message(line, message, packet_type, payload, is_cut)
        if self.line == 1 and not message[2]:
            # The end of a longer line looks the same. The next line tells.
            self._first_line = events, self._cut(line, "first")
            return []
        self.is_confirmed = True
        return [*earlier, *events] if earlier else events

    def pause(self) -> Sequence[Event]:
        return self._resolve_first_line(is_signed=False)

    def close(self) -> Sequence[Event]:
        return [*super().close(), *self.pause()]

    def _resolve_first_line(self, is_signed: bool) -> Sequence[Event]:
        first_line, self._first_line = self._first_line, None
        if first_line is None:
            return []
        self.is_confirmed = True
        return [first_line[1]] if is_signed else first_line[0]

    def _cut(self, line: bytes, which: str) -> Event:
        return self.fault(line, f"the {which} line is cut short", "truncated")

    def _message(
        self, line: bytes, message: re.Match[bytes], packet_type: int, payload: bytes, is_cut: bool
    ) -> list[Event]:
        faults: list[Event] = []
        time = rssi = rs_errors = None
        if message[1] and self._log_start is not None:
            time = min(self._log_start + int(message[1]), timing.LATEST - 1)
        items = message[4].split(b";") if message[4] else []
        if is_cut and items and items.pop().strip():
            faults.append(self._cut(line, "last"))
        for item in items:
            key, _, value = item.lower().partition(b"=")
            key, value = key.strip(), value.strip()
            try:
                if key == b"t":
                    time = timing.nanoseconds(value.decode())
                elif key == b"rssi":
                    rssi = _within(float(value), -1000, 1000)
                elif key == b"rs":
                    rs_errors = _within(int(value), 0, 1000)
            except ValueError:
                reason = f"`{key.decode()}` has no valid value; the message is kept without it"
                faults.append(self.fault(line, reason))
        if time is None and self.settings.clock:
            time = self.settings.clock()
        report = report_at(time, packet_type, payload)
        if items or time is not None:
            set_source_values(report, time, rssi, rs_errors)
        return [report, *faults]

    def _other(self, line: bytes, message: re.Match[bytes] | None, is_cut: bool) -> list[Event]:
        if line.upper().startswith(b"START,"):
            self._log_start = _start_time(line)
            if self._log_start is None:
                return [self.fault(line, "the START line has no valid date; times are left out")]
            return []
        if re.fullmatch(_MODE_S, line) and not (message and self.has_started):
            return [self.fault(line, "a 1090 MHz Mode S message, not UAT (978 MHz)")]
        if not self.has_started and not re.search(_LOOKS_LIKE_DATA, line):
            return []
        if message is None:
            return [self.fault(line, f"not a dump978 line: {line[:40].decode('latin-1')!a}")]
        sign, digits = message[2], len(message[3])
        allowed = [
            n for n, number in _TYPES_BY_DIGITS.items() if _TYPES.get(sign, number) == number
        ]
        where = "last" if is_cut else "first" if self.line == 1 and not sign else None
        cut = f"; the {where} line may be cut short" if where else ""
        reason = f"wrong length: {digits} hex digits, not {listed(allowed)}{cut}"
        return [self.fault(line, reason, "truncated" if where else "length")]


def _is_too_short(packet_type: int, payload: bytes) -> bool:
    """Whether the payload's own fields ask for more bytes."""
    spec = SPEC_BY_TYPE[packet_type]
    return bool(spec and spec.len_expected and len(payload) < spec.len_expected(payload))


def _within(number: Any, lowest: int, highest: int) -> Any:
    if not lowest <= number <= highest:
        raise ValueError(number)
    return number


def _start_time(line: bytes) -> int | None:
    from datetime import datetime

    if not (start := re.fullmatch(_START, line.title().replace(b"Start", b"START"))):
        return None
    month, rest = start[1].decode().split(" ", 1)
    try:
        # The month's name would depend on the locale.
        text = f"{start[2].decode()} {_MONTHS.index(month) + 1} {rest.strip()}"
        return timing.nanoseconds(datetime.strptime(text, "%Y %m %d %H:%M:%S %z").timestamp())
    except ValueError:
        return None


class Dump978Writer(RelayWriter):
    format_name = "dump978"

    def message(self, report: Report) -> bytes:
        line = f"{'+' if report.packet_type == UPLINK else '-'}{report.payload.hex()};"
        if report.rs_errors is not None:
            line += f"rs={report.rs_errors};"
        if report.rssi is not None:
            line += f"rssi={report.rssi};"
        if (time := time_of(report)) is not None:
            seconds, fraction = divmod(time, timing.SECOND)
            line += f"t={seconds}.{f'{fraction:09d}'.rstrip('0'):0<3};"
        return f"{line}\n".encode()


FORMAT = Format(
    "dump978", parser=Dump978Parser, packet_writer=Dump978Writer, range_context=LONGEST_LINE + 2
)
