"""The input and the timing method that the benchmarks share."""

import random
import time

import uatformat

MESSAGES, ROUNDS = 200_000, 5


def varied(reports, count):
    """Yield copies with random addresses, positions and times, so that no cache can help."""
    chance = random.Random(978)
    for number in range(count):
        payload = bytearray(reports[number % len(reports)].payload)
        payload[1:4] = chance.randbytes(3)
        payload[5], payload[8] = chance.randbytes(2)
        yield uatformat.Report(1, chance.randrange(256), chance.randrange(10**7), bytes(payload))


def as_lines(reports):
    chance = random.Random(978)
    for number, report in enumerate(reports):
        told = f"rs={chance.randrange(9)};rssi={chance.uniform(-30, 0):.1f}"
        yield f"-{report.payload.hex()};{told};t={1_604_048_417 + number / 97:.3f};\n"


def fastest(jobs):
    """Return each job's best time per item, in seconds.

    The jobs take turns, so that a busy moment favours none. A job may return its own time.
    """
    best = dict.fromkeys(jobs, float("inf"))
    for _ in range(ROUNDS):
        for name, (count, job) in jobs.items():
            start = time.perf_counter()
            seconds = job() or time.perf_counter() - start
            best[name] = min(best[name], seconds / count)
    return best
