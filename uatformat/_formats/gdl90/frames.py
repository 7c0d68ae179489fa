"""The framing of GDL 90 messages: the CRC, the escapes and the flag bytes."""

import re
from binascii import crc_hqx

from uatformat._generated import gdl90
from uatformat._generated.constants import ESCAPE_MASK, LEN_CRC
from uatformat._generated.envelope import TOR_UNIT
from uatformat._generated.gdl90 import ESCAPE, FLAG
from uatformat._packet import timing
from uatformat._packet.report import Report

_ESCAPED = re.compile(re.escape(bytes([ESCAPE])) + b"(.)", re.DOTALL)


def crc(message: bytes) -> bytes:
    # GDL 90 adds each byte after the table lookup, so the last two bytes bypass the table.
    return (crc_hqx(message[:-2], 0) ^ int.from_bytes(message[-2:])).to_bytes(LEN_CRC, "little")


def framed(message: bytes) -> bytes:
    data = message + crc(message)
    for byte in (ESCAPE, FLAG):
        data = data.replace(bytes([byte]), bytes([ESCAPE, byte ^ ESCAPE_MASK]))
    return bytes([FLAG, *data, FLAG])


def unescaped(frame: bytes) -> bytes:
    """Return the message and its CRC, given the bytes between two flags."""
    return _ESCAPED.sub(lambda escaped: bytes([escaped[1][0] ^ ESCAPE_MASK]), frame)


def passed_through(report: Report) -> bytes:
    raw_tor = gdl90.NO_TOR
    if timing.is_time(report.tor):
        # Round up, because reading truncates to the coarser unit of the appendix.
        raw_tor = -(-report.tor * TOR_UNIT // gdl90.TOR_UNIT)
        # 0 would be read as no time.
        raw_tor = max(raw_tor, 1)
    message_id = gdl90.MESSAGE_BY_LENGTH[len(report.payload)]
    return framed(bytes([message_id]) + gdl90.pack_passed_through(raw_tor=raw_tor) + report.payload)
