"""Datagrams that the kernel drops."""

import re
import socket
import sys
import time
from contextlib import closing
from unittest.mock import MagicMock

import pytest

from tests.integration.live import HOST, PATIENCE, free_port, lines
from uatformat._io.events import read_events
from uatformat._io.links import udp
from uatformat._io.links.drops import DropMonitor
from uatformat._io.options import Options

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux counts drops")


def dropped(notices):
    return sum(int(re.search(r"dropped (\d+) datagram", notice)[1]) for notice in notices)


def test_every_datagram_of_a_burst_is_read_or_reported(monkeypatch):
    monkeypatch.setattr(udp, "_BUFFER_SIZES", [4096])
    address, told, count = (HOST, free_port(socket.SOCK_DGRAM)), [], 0
    source = "udp://{}:{}".format(*address)
    batches = read_events(source, Options(notify=told.append))
    with closing(batches), socket.socket(type=socket.SOCK_DGRAM) as link:
        next(batches)
        for number in range(200):
            link.sendto(lines([number]), address)
        deadline = time.monotonic() + PATIENCE
        while count + dropped(told) < 200 and time.monotonic() < deadline:
            count += len(next(batches))
        assert (count + dropped(told), 0 < count < 200) == (200, True)
        assert told[0].startswith(f"{source}: the kernel dropped")
        # No more is read, so these drops can be reported only as the link closes.
        told.clear()
        for number in range(200):
            link.sendto(lines([number]), address)
    assert 100 < dropped(told) < 200


def test_an_hour_of_drops_gives_few_notices_and_the_whole_count(monkeypatch):
    second, told, link = 0, [], MagicMock()
    monkeypatch.setattr(time, "monotonic", lambda: second)
    link.getsockopt = lambda *_: bytes(32) + second.to_bytes(4, sys.byteorder)
    monitor = DropMonitor(link, told.append)
    for second in range(3601):  # noqa: B007
        monitor.poll()
    monitor.report()
    assert (len(told), dropped(told)) == (16, 3600)


def test_a_kernel_without_the_counter_gives_no_notice():
    link = MagicMock(**{"getsockopt.side_effect": OSError})
    DropMonitor(link, (told := []).append).poll()
    assert told == []
