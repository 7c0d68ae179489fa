"""Tells what a name stands for: a file, a serial port or a URL, and a file's endings."""

import os
import re
import stat

JOURNAL_ENDING = ".journal"

_OTHER_DEVICES = r"/dev/(null|zero|full|u?random|tty|std(in|out|err)|fd/\d+)"
_COMPRESSIONS = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}


def is_url(name: str) -> bool:
    return bool(re.match(r"[a-zA-Z][a-zA-Z0-9+-]+://", name))


def is_serial_port(name: str) -> bool:
    """Judged without opening it, since that resets some devices."""
    if os.name == "nt":
        return bool(re.fullmatch(r"(\\\\\.\\)?COM\d+", name, re.IGNORECASE))
    if any(re.fullmatch(_OTHER_DEVICES, path) for path in (name, os.path.realpath(name))):
        return False
    return os.path.exists(name) and stat.S_ISCHR(os.stat(name).st_mode)


def is_file(source: str) -> bool:
    return source != "-" and os.path.isfile(source)


def file_identity(file: str | int) -> tuple[int, int] | None:
    """The same for all names and descriptors of a regular file, and None for anything else."""
    try:
        status = os.stat(file)
    except OSError:
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None


def is_link(source: str) -> bool:
    """A port or a socket, which has no end of its own."""
    return is_url(source) or is_serial_port(source)


def is_standard_output(output: str | None) -> bool:
    return output in (None, "-", "/dev/stdout")


def may_be_file(output: str | None) -> bool:
    """Whether the name is that of a regular file, or still free."""
    if output is None or is_standard_output(output) or is_link(output):
        return False
    return os.path.isfile(output) or not os.path.exists(output)


def compression_of(name: str | None) -> str | None:
    """The name of the standard library's module for it."""
    return _COMPRESSIONS.get(os.path.splitext(name or "")[1].lower())


def split_endings(name: str) -> tuple[str, str]:
    """`day.csv.gz` gives `day` and `.csv.gz`."""
    stem = os.path.splitext(name)[0]
    if compression_of(name):
        stem = os.path.splitext(stem)[0]
    return stem, name[len(stem) :]


def ending_of(name: str | None) -> str:
    """In lower case, without its dot, and without that of a compression."""
    stem, ending = os.path.splitext((name or "").lower())
    return (os.path.splitext(stem)[1] if compression_of(name) else ending).lstrip(".")
