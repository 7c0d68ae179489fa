"""Tells what a name stands for: a file, a serial port or a URL."""

import os
import re
import stat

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


def is_file(source: str) -> bool:
    return source != "-" and os.path.isfile(source)


def is_link(source: str) -> bool:
    """A port or a socket, which has no end of its own."""
    return is_url(source) or is_serial_port(source)
