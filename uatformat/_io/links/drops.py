"""Reports the datagrams that the kernel dropped before they could be read. Only Linux counts them.

The counter is polled. SO_RXQ_OVFL would deliver it only with a later datagram, and so would miss
the drops at the end of a burst.
"""

import socket
import struct
import sys
import time
from collections.abc import Callable

from uatformat._common.wording import counted

_SO_MEMINFO = 55
_MEMINFO = struct.Struct("32xI")
"""The ninth counter, SK_MEMINFO_DROPS."""
_POLL_INTERVAL = 0.2
_FIRST_PAUSE = 1.0
_MAX_PAUSE = 600.0


class DropMonitor:
    def __init__(self, link: socket.socket, notify: Callable[[str], object]) -> None:
        self._link, self._notify = link, notify
        self._reported = 0
        self._next_poll, self._pause = 0.0, _FIRST_PAUSE

    def poll(self) -> None:
        """The pause after a notice doubles each time, so an overload does not flood the log."""
        if (now := time.monotonic()) < self._next_poll:
            return
        self._next_poll = now + _POLL_INTERVAL
        if self.report():
            self._next_poll = now + self._pause
            self._pause = min(2 * self._pause, _MAX_PAUSE)

    def report(self) -> bool:
        """Reports the drops since the last notice, and returns whether there were any."""
        total = self._total()
        count, self._reported = (total - self._reported) % (1 << 32), total
        if count:
            self._notify(
                f"the kernel dropped {counted(count, 'datagram')}, probably because the receive "
                "buffer was full; slow the sender down, or raise net.core.rmem_max"
            )
        return bool(count)

    def _total(self) -> int:
        if sys.platform != "linux":
            return 0
        try:
            counters = self._link.getsockopt(socket.SOL_SOCKET, _SO_MEMINFO, _MEMINFO.size)
            return int(_MEMINFO.unpack(counters)[0])
        except (OSError, struct.error):
            return self._reported
