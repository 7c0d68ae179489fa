"""Reassembles fragmented IPv4 and IPv6 datagrams, in bounded memory."""

from typing import Any, NamedTuple

import dpkt

from uatformat._packet import timing

MAX_OPEN_DATAGRAMS = 64
MAX_FRAGMENTS = 64
TIMEOUT = 2 * timing.SECOND
"""A fragment that is still missing after this time is considered lost."""

_TRANSPORTS = {dpkt.ip.IP_PROTO_UDP: dpkt.udp.UDP, dpkt.ip.IP_PROTO_TCP: dpkt.tcp.TCP}


class Datagram(NamedTuple):
    source: bytes
    target: bytes
    identity: int
    time: int | None
    segment: Any
    """The UDP or TCP segment, or None for a UDP datagram whose first fragment is missing."""
    lost: int
    """The number of bytes at the end of the segment that the capture lacks."""


class _Key(NamedTuple):
    source: bytes
    target: bytes
    protocol: int
    identity: int


class _Assembly:
    def __init__(self, time: int | None) -> None:
        self.time = time
        self.parts: dict[int, tuple[bytes, bool]] = {}
        """The data of each fragment and whether more fragments follow it, by offset."""
        self.is_delivered = False

    def joined(self) -> tuple[bytes, bool]:
        """Return the data up to the first missing byte, and whether that is all of it."""
        data = b""
        while len(data) in self.parts and self.parts[len(data)][0]:
            part, has_more = self.parts[len(data)]
            data += part
            if not has_more:
                return data, True
        return data, False


class Fragments:
    def __init__(self) -> None:
        self._assemblies: dict[_Key, _Assembly] = {}

    def add(self, packet: Any, time: int | None, lost: int) -> list[Datagram]:
        """Return any expired datagrams, and then the one that this packet completes."""
        datagrams = self._expired(time)
        if isinstance(packet, dpkt.ip.IP):
            protocol, identity, offset, has_more = packet.p, packet.id, packet.offset, packet.mf
        elif not isinstance(packet, dpkt.ip6.IP6):
            return datagrams
        elif (head := packet.extension_hdrs.get(dpkt.ip.IP_PROTO_FRAGMENT)) is not None:
            protocol, identity, offset, has_more = head.nxt, head.id, head.frag_off, head.m_flag
        else:
            protocol = identity = offset = has_more = 0
        if not (offset or has_more):
            if isinstance(packet.data, dpkt.udp.UDP | dpkt.tcp.TCP):
                datagrams.append(
                    Datagram(packet.src, packet.dst, identity, time, packet.data, lost)
                )
        elif protocol in _TRANSPORTS:
            key = _Key(packet.src, packet.dst, protocol, identity)
            datagrams += self._add_part(key, 8 * offset, (bytes(packet.data), bool(has_more)), time)
        return datagrams

    def flush(self) -> list[Datagram]:
        """Return what has arrived of the incomplete datagrams."""
        return [datagram for key in list(self._assemblies) for datagram in self._end(key)]

    def _add_part(
        self, key: _Key, offset: int, part: tuple[bytes, bool], time: int | None
    ) -> list[Datagram]:
        datagrams: list[Datagram] = []
        if key in self._assemblies:
            known = self._assemblies[key]
            # A capture on several interfaces has each fragment more than once.
            if known.parts.get(offset) == part:
                return []
            if known.is_delivered or len(known.parts) >= MAX_FRAGMENTS:
                datagrams = self._end(key)
        assembly = self._assemblies.setdefault(key, _Assembly(time))
        assembly.parts[offset] = part
        data, assembly.is_delivered = assembly.joined()
        return datagrams + _parsed(key, data, time) if assembly.is_delivered else datagrams

    def _expired(self, time: int | None) -> list[Datagram]:
        datagrams: list[Datagram] = []
        while self._assemblies:
            key, oldest = next(iter(self._assemblies.items()))
            age = abs(time - oldest.time) if time and oldest.time else 0
            if age <= TIMEOUT and len(self._assemblies) <= MAX_OPEN_DATAGRAMS:
                break
            datagrams += self._end(key)
        return datagrams

    def _end(self, key: _Key) -> list[Datagram]:
        assembly = self._assemblies.pop(key)
        # The loss of a TCP segment shows as a gap in the sequence numbers.
        if assembly.is_delivered or key.protocol != dpkt.ip.IP_PROTO_UDP:
            return []
        headless = Datagram(key.source, key.target, key.identity, assembly.time, None, 0)
        return _parsed(key, assembly.joined()[0], assembly.time) or [headless]


def _parsed(key: _Key, data: bytes, time: int | None) -> list[Datagram]:
    try:
        segment = _TRANSPORTS[key.protocol](data)
    except dpkt.UnpackError:
        return []
    lost = max(0, segment.ulen - len(data)) if isinstance(segment, dpkt.udp.UDP) else 0
    return [Datagram(key.source, key.target, key.identity, time, segment, lost)]
