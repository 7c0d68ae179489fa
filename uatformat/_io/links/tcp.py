"""A TCP client for receiving and for sending. Keep-alive probes detect a peer that has vanished."""

import socket
from contextlib import suppress

from uatformat._io.links.base import MAX_READ_BYTES, TICK, Chunks, Url

_CONNECT_TIMEOUT = 5.0
# macOS calls TCP_KEEPIDLE by the name TCP_KEEPALIVE.
_KEEP_ALIVE = {"TCP_KEEPIDLE": 30, "TCP_KEEPALIVE": 30, "TCP_KEEPINTVL": 10, "TCP_KEEPCNT": 3}


def keep_alive(link: socket.socket) -> None:
    """Enable keep-alive probes, without which a peer that lost power is awaited forever."""
    link.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
    for name, value in _KEEP_ALIVE.items():
        # A system that lacks or refuses a setting keeps its own, longer time.
        with suppress(AttributeError, OSError):
            link.setsockopt(socket.IPPROTO_TCP, getattr(socket, name), value)


def receive(url: Url) -> Chunks:
    with socket.create_connection((url.host, url.port), _CONNECT_TIMEOUT) as link:
        keep_alive(link)
        link.settimeout(TICK)
        while True:
            yield b""
            try:
                if not (chunk := link.recv(MAX_READ_BYTES)):
                    return
                yield chunk
            except TimeoutError as error:
                # A timeout with an errno comes from keep-alive. One without is only the end of a
                # tick.
                if error.errno:
                    raise


class TcpSender:
    def __init__(self, url: Url) -> None:
        self._link = socket.create_connection((url.host, url.port), _CONNECT_TIMEOUT)
        self._link.settimeout(None)
        self._link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        keep_alive(self._link)

    def write(self, data: bytes | bytearray) -> None:
        try:
            self._link.sendall(data)
        except ConnectionError as error:
            # A closed pipe ends a run quietly; a closed connection has lost data.
            raise OSError(f"the connection was closed ({error.strerror})") from None

    def close(self) -> None:
        self._link.close()
