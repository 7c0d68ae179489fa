"""Extracts the IP packet from a captured frame, for each supported link type."""

from collections.abc import Callable
from typing import Any

import dpkt

ETHERNET, LOOPBACK, LINUX_COOKED, LINUX_COOKED_2, RAW = 1, 0, 113, 276, 101
_LLC = b"\xaa\xaa\x03\x00\x00\x00"
_NO_ADDRESSES = bytes(12)


def _ip(data: bytes) -> Any:
    return (dpkt.ip6.IP6 if data[:1] >= b"\x60" else dpkt.ip.IP)(data)


def _ethernet(frame: bytes) -> Any:
    return dpkt.ethernet.Ethernet(frame).data


PACKET_READERS: dict[int, Callable[[bytes], Any]] = {
    ETHERNET: _ethernet,
    # dpkt removes VLAN tags only from Ethernet frames, so a cooked frame is read as one.
    LINUX_COOKED: lambda frame: _ethernet(_NO_ADDRESSES + frame[14:]),
    LINUX_COOKED_2: lambda frame: _ethernet(_NO_ADDRESSES + frame[:2] + frame[20:]),
    **dict.fromkeys((LOOPBACK, 108), lambda frame: _ip(frame[4:])),
    **dict.fromkeys((RAW, 12, 14, 228, 229), _ip),
    # Wi-Fi without encryption, with any radio header: the packet follows its LLC header.
    **dict.fromkeys((105, 119, 127, 192), lambda frame: _ip(frame.partition(_LLC)[2][2:])),
}
"""The function that reads a frame, by link type."""
