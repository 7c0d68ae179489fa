"""Tables J-1 and J-2, written out from the appendix. Nothing here comes from the schemas."""

from functools import reduce
from operator import xor

STX, ETX, DLE = 0x02, 0x03, 0x10

J1_HEAD = {"packet_type": 1, "toa": 1, "tor": 3}
"""The fields between STX and payload, in order, with their lengths in bytes."""

J2 = {
    0: ("status", None),
    1: ("traffic", (18, 34)),
    2: ("ownship", (18, 34)),
    3: ("uplink", (432,)),
    4: ("uplink_header", (8,)),
}

WORKED_EXAMPLES = [
    ((0, 0, 0, b""), "02 00 00 00 00 00 00 03"),
    ((0, 1, 2, b""), "02 00 01 00 00 10 02 10 03 03"),
    (
        (4, 16, 131_843, bytes.fromhex("38 E3 8F 71 C7 1D A5 B0")),
        "02 04 10 10 10 02 10 03 10 03 38 E3 8F 71 C7 1D A5 B0 FC 03",
    ),
    ((2, 255, 9_999_999, bytes(18)), "02 10 02 FF 98 96 7F" + " 00" * 18 + " 8C 03"),
]


def stuffed(data):
    return b"".join(bytes([DLE, byte] if byte in (STX, ETX, DLE) else [byte]) for byte in data)


def framed(body):
    return bytes([STX]) + stuffed(body + bytes([reduce(xor, body, 0)])) + bytes([ETX])


def packet(packet_type=0, toa=0, tor=0, payload=b""):
    values = zip((packet_type, toa, tor), J1_HEAD.values(), strict=True)
    return framed(b"".join(value.to_bytes(size, "big") for value, size in values) + payload)
