"""What other systems do, by stand-ins for their calls."""

import errno
import io
import os
import socket
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest
import serial

from uatformat._io.destinations import Destination
from uatformat._io.links import serial_ports, tcp, udp
from uatformat._io.links.base import Url


def test_keep_alive_takes_the_name_that_macos_has(monkeypatch):
    monkeypatch.delattr(socket, "TCP_KEEPIDLE", raising=False)
    monkeypatch.setattr(socket, "TCP_KEEPALIVE", 0x10, raising=False)
    tcp.keep_alive(link := MagicMock())
    link.setsockopt.assert_any_call(socket.IPPROTO_TCP, 0x10, 30)


def test_a_receive_buffer_that_is_refused_is_asked_for_smaller(monkeypatch):
    sizes = []

    class Strict(socket.socket):
        def setsockopt(self, level, option, value):
            if option == socket.SO_RCVBUF:
                sizes.append(value)
                raise OSError(errno.ENOBUFS, "No buffer space available")

    monkeypatch.setattr(socket, "socket", Strict)
    assert next(udp.receive(Url("udp", "127.0.0.1", 0))) == b""
    assert sizes[0] > sizes[-1]


def test_a_port_is_drained_before_it_is_closed(monkeypatch):
    monkeypatch.setattr(serial, "Serial", lambda *_, **options: port)
    port = MagicMock()
    serial_ports.SerialSender("COM3", 9600, is_exclusive=True).close()
    assert [call[0] for call in port.mock_calls][-2:] == ["flush", "__exit__"]


def test_a_closed_pipe_on_windows_is_a_closed_pipe(monkeypatch):
    class Closed(io.BytesIO):
        def write(self, data):
            raise OSError(errno.EINVAL, "Invalid argument")

    with pytest.raises(BrokenPipeError), monkeypatch.context() as windows:  # noqa: PT012
        windows.setattr(sys, "stdout", SimpleNamespace(buffer=Closed()))
        windows.setattr(os, "name", "nt")
        Destination().write(b"x")
