"""Files, ports and sockets: the only code of the library that does I/O."""

import os
import re
import stat

DEFAULT_BAUD = 115_200


def is_url(name: str) -> bool:
    return bool(re.match(r"[a-zA-Z][a-zA-Z0-9+]+://", name))


def is_serial_port(name: str) -> bool:
    if os.name == "nt":
        return bool(re.fullmatch(r"(\\\\\.\\)?COM\d+", name, re.IGNORECASE))
    if not os.path.exists(name) or not stat.S_ISCHR(os.stat(name).st_mode):
        return False
    descriptor = os.open(name, os.O_RDONLY | os.O_NOCTTY | os.O_NONBLOCK)
    try:
        return os.isatty(descriptor)
    finally:
        os.close(descriptor)
