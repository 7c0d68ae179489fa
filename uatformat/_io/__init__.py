"""Files, ports and sockets: the only code of the library that does I/O."""

import os
import re
import stat

DEFAULT_BAUD = 115_200
_OTHER_DEVICES = r"/dev/(null|zero|full|u?random|tty|std(in|out|err)|fd/\d+)"


def is_url(name: str) -> bool:
    return bool(re.match(r"[a-zA-Z][a-zA-Z0-9+]+://", name))


def is_serial_port(name: str) -> bool:
    """Judged without opening it, since that resets some devices."""
    if os.name == "nt":
        return bool(re.fullmatch(r"(\\\\\.\\)?COM\d+", name, re.IGNORECASE))
    if any(re.fullmatch(_OTHER_DEVICES, path) for path in (name, os.path.realpath(name))):
        return False
    return os.path.exists(name) and stat.S_ISCHR(os.stat(name).st_mode)
