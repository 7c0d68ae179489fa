"""Receives and sends UDP datagrams by unicast, broadcast or multicast.

The receiver asks for a large buffer, and reports the datagrams that the kernel still drops.
"""

import ipaddress
import os
import socket
import struct
import sys
from collections.abc import Callable
from contextlib import suppress

from uatformat._common.errors import log
from uatformat._formats.dump978 import as_line
from uatformat._io.links.base import MAX_READ_BYTES, TICK, Chunks, Url
from uatformat._io.links.drops import DropMonitor

_BUFFER_SIZES = (1 << 22, 1 << 20, 1 << 18)


def receive(url: Url, notify: Callable[[str], object] = log) -> Chunks:
    family, address = url.resolved(socket.SOCK_DGRAM, socket.AI_PASSIVE)
    host = ipaddress.ip_address(address[0])
    with socket.socket(family, socket.SOCK_DGRAM) as link:
        _enlarge_buffer(link)
        # Other programs may want the same broadcasts. Systems differ in which option allows that.
        for name in ("SO_REUSEADDR", "SO_REUSEPORT"):
            with suppress(AttributeError, OSError):
                link.setsockopt(socket.SOL_SOCKET, getattr(socket, name), 1)
        # Only IPv4 can be bound to a group, and not on Windows.
        needs_wildcard = host.is_multicast and (os.name == "nt" or family != socket.AF_INET)
        link.bind(("", url.port) if needs_wildcard else address)
        if host.is_multicast:
            _join(link, host.packed)
        link.settimeout(TICK)
        drops = DropMonitor(link, notify)
        try:
            while True:
                yield b""
                drops.poll()
                with suppress(TimeoutError):
                    yield as_line(link.recv(MAX_READ_BYTES))
        finally:
            drops.report()


def _enlarge_buffer(link: socket.socket) -> None:
    """Try decreasing sizes. Linux clamps a size to its limit, but macOS and the BSDs reject it."""
    for size in _BUFFER_SIZES:
        with suppress(OSError):
            link.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, size)
            return


def _join(link: socket.socket, group: bytes) -> None:
    """Join the group on every interface, because a receiver is seldom on the default route."""
    indices = [0, *(index for index, _ in socket.if_nameindex())]
    if link.family == socket.AF_INET6:
        option = socket.IPPROTO_IPV6, socket.IPV6_JOIN_GROUP
        requests = [struct.pack("16sI", group, index) for index in indices]
    else:
        option = socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP
        requests = [group + socket.inet_aton(own) for own in ("0.0.0.0", "127.0.0.1")]
        if sys.platform == "linux":
            requests += [struct.pack("4s4xi", group, index) for index in indices]
    refusals = []
    for request in requests:
        try:
            link.setsockopt(*option, request)
        except OSError as error:
            refusals.append(error)
    if len(refusals) == len(requests):
        raise refusals[0]


class UdpSender:
    """Sends each write as one datagram."""

    def __init__(self, url: Url) -> None:
        family, self._address = url.resolved(socket.SOCK_DGRAM)
        self._link = socket.socket(family, socket.SOCK_DGRAM)
        self._link.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)

    def write(self, data: bytes | bytearray) -> None:
        self._link.sendto(data, self._address)

    def close(self) -> None:
        self._link.close()
