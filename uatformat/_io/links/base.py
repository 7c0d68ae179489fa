"""What every kind of link has."""

import errno
import socket
from collections.abc import Generator
from typing import Any, NamedTuple
from urllib.parse import urlsplit

TICK = 0.2
"""How long a read may block, so that a caller can stop."""
MAX_READ_BYTES = 1 << 16

Chunks = Generator[bytes]
"""Of one connection. Empty bytes say that nothing is at hand, and come first once it is open."""


class Url(NamedTuple):
    scheme: str
    host: str
    port: int

    def resolved(self, kind: socket.SocketKind, flags: int = 0) -> tuple[socket.AddressFamily, Any]:
        """The family and the address. IPv4 comes first, as equipment uses it."""
        family, _, _, _, address = min(
            socket.getaddrinfo(self.host or None, self.port, type=kind, flags=flags)
        )
        return family, address


def split_url(url: str, *schemes: str) -> Url:
    try:
        parts = urlsplit(url)
        host, port = parts.hostname or "", parts.port
        host.encode("idna")
    except ValueError:
        port = None
    if port is None or parts.scheme not in schemes:
        forms = " or ".join(f"{scheme}://HOST:PORT" for scheme in schemes)
        raise OSError(errno.EINVAL, f"a URL reads {forms}", url)
    return Url(parts.scheme, host, port)
