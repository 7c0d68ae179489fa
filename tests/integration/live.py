"""A running command, and what is sent to it."""

import os
import queue
import re
import signal
import socket
import subprocess
import threading
import time

import uatformat
from tests.payloads import adsb, state_vector
from tests.support import COMMAND, records_in
from uatformat import Report

PATIENCE = 30
HOST = "127.0.0.1"
REPORT = Report.wrap(adsb(0, state_vector(nic=7)), 1000.5)
WIRE = uatformat.encode(REPORT)
LINE = f"-{REPORT.payload.hex()};\n".encode()


class Running:
    def __init__(self, *arguments, **options):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        environment = {k: v for k, v in os.environ.items() if k != "PYTHONUNBUFFERED"}
        self.process = subprocess.Popen(
            [*COMMAND, *map(str, arguments)], env=environment, **pipes, **options
        )
        self.lines = queue.Queue()
        self._reader = threading.Thread(target=lambda: [*map(self.lines.put, self.process.stdout)])
        self._reader.start()
        self._watchdog = threading.Timer(3 * PATIENCE, self.process.kill)
        self._watchdog.start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._watchdog.cancel()
        self.process.kill()
        self._reader.join()
        self.process.__exit__(None, None, None)

    def record(self):
        return records_in(self.lines.get(timeout=PATIENCE))[0]

    def record_after(self, send):
        """For a link that drops what is sent before the command has opened it."""
        wait_until(lambda: send() and not self.lines.empty())
        return self.record()

    def send(self, data):
        os.write(self.process.stdin.fileno(), data)

    def told(self, pattern):
        """Waits for a line on standard error."""
        for line in self.process.stderr:
            if found := re.search(pattern, line.decode()):
                return found
        raise AssertionError(f"the command ended without telling of {pattern}")

    def interrupt(self, number=signal.SIGINT):
        self.process.send_signal(number)
        return self.ending()

    def ending(self):
        return self.process.wait(PATIENCE), self.process.stderr.read().decode()


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def url(scheme, link):
    return f"{scheme}://{HOST}:{link.getsockname()[1]}"


def lines(numbers, ending=""):
    """dump978 lines whose addresses are these numbers."""
    return "".join(f"-00{n:06x}{REPORT.payload[4:].hex()};{ending}\n" for n in numbers).encode()


def numbers_in(*sources):
    reports = uatformat.read(list(sources), on_damage=lambda _: None)
    return [int(report.message.address, 16) for report in reports]


def holds(folder, numbers):
    """The command may be renaming a file just now."""
    try:
        return numbers_in(folder) == list(numbers)
    except FileNotFoundError:
        return False


def free_port(kind=socket.SOCK_STREAM):
    with socket.socket(type=kind) as probe:
        probe.bind((HOST, 0))
        return probe.getsockname()[1]
