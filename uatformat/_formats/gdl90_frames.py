"""What surrounds a GDL 90 message on the line: its CRC, escapes and flags."""

from binascii import crc_hqx
from typing import Any

from uatformat._generated.constants import ESCAPE_MASK, LEN_CRC
from uatformat._generated.gdl90 import ESCAPE, FLAG


def crc(message: bytes) -> bytes:
    # A byte enters after the table step, so the last two never pass through the table.
    return (crc_hqx(message[:-2], 0) ^ int.from_bytes(message[-2:])).to_bytes(LEN_CRC, "little")


def framed(message: bytes) -> bytes:
    data = message + crc(message)
    for byte in (ESCAPE, FLAG):
        data = data.replace(bytes([byte]), bytes([ESCAPE, byte ^ ESCAPE_MASK]))
    return bytes([FLAG, *data, FLAG])


def built(message_id: int, **content: Any) -> bytes:
    # construct is slow to import, and reading does not need it.
    from uatformat._generated.construct import Gdl90Message

    return framed(Gdl90Message.build({"message_id": message_id, **content}))
