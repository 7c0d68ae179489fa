"""The links that a test opens for itself."""

import os
import pty
import socket
import tty

import pytest

from tests.integration.live import HOST, PATIENCE


@pytest.fixture
def server():
    with socket.create_server((HOST, 0)) as listening:
        listening.settimeout(PATIENCE)
        yield listening


@pytest.fixture
def port():
    """The far end's descriptor, the near end's, and the near end's path."""
    leader, follower = pty.openpty()
    tty.setraw(follower)
    yield leader, follower, os.ttyname(follower)
    os.close(leader), os.close(follower)
