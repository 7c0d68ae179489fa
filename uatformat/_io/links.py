"""Serial ports, TCP and UDP, in both directions."""

import errno
import io
import socket
import time
from collections.abc import Callable, Generator
from typing import Any
from urllib.parse import urlsplit

from uatformat._formats.dump978 import as_line
from uatformat._io.names import is_url
from uatformat._runtime.errors import Notice

Chunks = Generator[bytes | Notice]

_TICK = 0.2
"""How long a read may block, so that a caller can stop."""
_CONNECT_TIMEOUT = 5.0
_FIRST_DELAY, _LONGEST_DELAY = 0.25, 30.0
_LONGEST_FIRST_DELAY = 2.0
_LARGEST_DATAGRAM = 1 << 16


def receive(name: str, baud: int) -> Chunks:
    if not is_url(name):
        return _from_serial(name, baud)
    scheme, host, port = split_url(name)
    return _from_tcp(host, port) if scheme == "tcp" else _from_udp(host, port)


def split_url(url: str) -> tuple[str, str, int]:
    try:
        parts = urlsplit(url)
        host, port = parts.hostname or "", parts.port
        host.encode("idna")
    except ValueError:
        port = None
    if port is None or parts.scheme not in ("tcp", "udp"):
        raise OSError(errno.EINVAL, "a URL reads tcp://HOST:PORT or udp://HOST:PORT", url)
    return parts.scheme, host, port


def _open_serial(name: str, baud: int) -> Any:
    import serial

    try:
        return serial.Serial(name, baud, timeout=_TICK)
    except (ValueError, OverflowError) as error:
        raise OSError(errno.EINVAL, str(error), name) from None


def _from_serial(name: str, baud: int) -> Chunks:
    with _open_serial(name, baud) as port:
        try:
            while True:
                yield port.read(port.in_waiting or 1)
                yield b""
        except OSError:
            yield Notice("the port is gone")


def _from_udp(host: str, port: int) -> Chunks:
    found = socket.getaddrinfo(host or None, port, type=socket.SOCK_DGRAM, flags=socket.AI_PASSIVE)
    family, kind, _, _, address = min(found)  # IPv4 first, as equipment sends it.
    with socket.socket(family, kind) as link:
        link.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 22)
        link.bind(address)
        link.settimeout(_TICK)
        while True:
            try:
                datagram = link.recv(_LARGEST_DATAGRAM)
            except TimeoutError:
                datagram = b""
            yield as_line(datagram)
            yield b""


def _from_tcp(host: str, port: int) -> Chunks:
    """Gives up only if the first connection cannot be made within a few seconds."""
    delay, has_connected = _FIRST_DELAY, False
    while True:
        try:
            with socket.create_connection((host, port), _CONNECT_TIMEOUT) as link:
                has_connected = True
                for chunk in _from_connection(link):
                    delay = _FIRST_DELAY if chunk else delay
                    yield chunk
            cause = "the connection was closed"
        except OSError as error:
            is_hopeless = not isinstance(error, ConnectionError) or delay > _LONGEST_FIRST_DELAY
            if is_hopeless and not has_connected:
                raise
            cause = error.strerror or str(error)
        if has_connected:
            yield Notice(f"{cause}; connecting again in {delay:g} s")
        until = time.monotonic() + delay
        while (left := until - time.monotonic()) > 0:
            time.sleep(min(left, _TICK))
            yield b""
        delay = min(2 * delay, _LONGEST_DELAY)


def _from_connection(link: socket.socket) -> Generator[bytes]:
    # Without keep-alive, a receiver that lost power would be waited for without end.
    link.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
    for name, value in (("TCP_KEEPIDLE", 30), ("TCP_KEEPINTVL", 10), ("TCP_KEEPCNT", 3)):
        if hasattr(socket, name):
            link.setsockopt(socket.IPPROTO_TCP, getattr(socket, name), value)
    link.settimeout(_TICK)
    while True:
        try:
            if not (chunk := link.recv(_LARGEST_DATAGRAM)):
                return
            yield chunk
        except TimeoutError as error:
            if error.errno:
                raise
        yield b""


class Sender(io.RawIOBase):
    """A link as a file to write to. Over UDP each write is one datagram."""

    def __init__(self, name: str, baud: int) -> None:
        self._link: Any = None
        self._send: Callable[[Any], object]
        if not is_url(name):
            self._link = _open_serial(name, baud)
            self._send = self._link.write
            return
        scheme, host, port = split_url(name)
        if scheme == "tcp":
            self._link = socket.create_connection((host, port), _CONNECT_TIMEOUT)
            self._link.settimeout(None)
            self._link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._send = self._link.sendall
        else:
            family, kind, _, _, address = min(
                socket.getaddrinfo(host, port, type=socket.SOCK_DGRAM)
            )
            self._link = socket.socket(family, kind)
            self._link.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            self._send = lambda data: self._link.sendto(data, address)

    def write(self, data: Any) -> int:
        try:
            self._send(data)
        except ConnectionError as error:
            # A closed pipe ends a run quietly; a closed connection has lost data.
            raise OSError(f"the connection was closed ({error.strerror})") from None
        return len(data)

    def close(self) -> None:
        if self._link:
            self._link.close()
        super().close()
