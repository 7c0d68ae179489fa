"""Reads a link, and opens it again when it breaks."""

import time
from collections.abc import Callable, Generator
from contextlib import closing
from functools import partial

from uatformat._common.errors import Notice
from uatformat._io.links import serial_ports, tcp, udp
from uatformat._io.links.base import TICK, Chunks, split_url
from uatformat._io.names import is_url
from uatformat._io.options import Options

_FIRST_DELAY = 0.25
_LONGEST_FIRST_DELAY = 2.0
_LONGEST_DELAY = 30.0
_LONGEST_PORT_DELAY = 1.0


def receive(name: str, options: Options) -> Generator[bytes | Notice]:
    """A Notice says that the link broke."""
    if is_url(name):
        url = split_url(name, "tcp", "udp")
        listen = partial(udp.receive, url, lambda notice: options.tell(f"{name}: {notice}"))
        if url.scheme == "udp" and not options.reconnect:
            return _once(listen(), options)
        connect = partial(tcp.receive, url) if url.scheme == "tcp" else listen
        return _again_and_again(connect, "the connection was closed", _LONGEST_DELAY, options)
    open_port = partial(serial_ports.receive, name, options.baud)
    if options.reconnect:
        return _again_and_again(open_port, "the port is gone", _LONGEST_PORT_DELAY, options)
    return _once(open_port(), options)


def _once(chunks: Chunks, options: Options) -> Generator[bytes | Notice]:
    with closing(chunks):
        yield _opened(chunks, options)
        yield from chunks
    yield Notice("the port is gone")


def _opened(chunks: Chunks, options: Options) -> bytes:
    first = next(chunks)
    if options.any_link_opened:
        options.any_link_opened.set()
    return first


def _again_and_again(
    connect: Callable[[], Chunks], ending: str, longest_delay: float, options: Options
) -> Generator[bytes | Notice]:
    """Without `reconnect`, it gives up if no link of the run opens within a few seconds."""
    delay, is_patient, told = _FIRST_DELAY, options.reconnect, ""
    while True:
        try:
            with closing(connect()) as chunks:
                yield _opened(chunks, options)
                is_patient = True
                for chunk in chunks:
                    if chunk:
                        delay, told = _FIRST_DELAY, ""
                    yield chunk
            cause = ending
        except OSError as error:
            others = options.any_link_opened
            is_patient |= bool(others and others.is_set())
            may_come = bool(others) or isinstance(error, ConnectionError)
            if not (is_patient or (may_come and delay <= _LONGEST_FIRST_DELAY)):
                raise
            cause = error.strerror or str(error)
        # A link that is down for a week should not fill the log.
        if is_patient and cause != told:
            told = cause
            yield Notice(f"{cause}; connecting again in {delay:g} s")
        until = time.monotonic() + delay
        while (left := until - time.monotonic()) > 0:
            time.sleep(min(left, TICK))
            yield b""
        delay = min(2 * delay, longest_delay)
