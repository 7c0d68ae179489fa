"""The benchmark's soak: two receivers that keep breaking off, into one rotating recording."""

import signal
import socket
import subprocess
import threading
import time

import uatformat
from tests.integration.live import HOST, lines, url
from tests.support import COMMAND

REPORTS, REPORTS_A_CONNECTION = 1_000_000, 25_000
START, SECONDS = 1_700_000_000, 2 * 86_400


def serve(server, numbers, after_each):
    for first in range(0, len(numbers), REPORTS_A_CONNECTION):
        some = numbers[first : first + REPORTS_A_CONNECTION]
        data = b"".join(lines([n], f"t={START + n * SECONDS / REPORTS:.3f};") for n in some)
        with server.accept()[0] as link:
            link.sendall(data)
        after_each()
    # The recorder connects again only when it has read everything.
    server.accept()[0].close()


def megabytes_of(process):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(process.pid)])) / 1000


def measure_soak(folder):
    with socket.create_server((HOST, 0)) as one, socket.create_server((HOST, 0)) as other:
        sources = url("tcp", one), url("tcp", other)
        command = [*COMMAND, "convert", *sources, "--rotate", "hourly", "-o", folder / "a.uat.gz"]
        start, memory = time.perf_counter(), []
        with subprocess.Popen(command, stderr=subprocess.PIPE) as recorder:

            def measure():
                memory.append(megabytes_of(recorder))

            senders = [
                threading.Thread(target=serve, args=(server, range(first, REPORTS, 2), measure))
                for first, server in enumerate((one, other))
            ]
            for sender in senders:
                sender.start()
            for sender in senders:
                sender.join()
            recorder.send_signal(signal.SIGTERM)
            told = recorder.stderr.read().decode()
    seconds = time.perf_counter() - start
    found = [int.from_bytes(report.payload[1:4]) for report in uatformat.read(folder, strict=True)]
    half = len(memory) // 2
    row = {
        "Reports": f"{REPORTS:,}",
        "Reconnections": told.count("connecting again"),
        "Files": len(list(folder.iterdir())),
        "Lost": len(set(range(REPORTS)).difference(found)),
        "Doubled": len(found) - len(set(found)),
        "Seconds": round(seconds),
        "MB, first half": round(max(memory[:half])),
        "MB, second half": round(max(memory[half:])),
    }
    print(
        f"\n| {' | '.join(row)} |\n|{'--:|' * len(row)}\n| {' | '.join(map(str, row.values()))} |"
    )
