"""Measures our readers and their peers side by side: `python -m tests.tools.benchmark`.

It needs UATFORMAT_CAPTURES. pyModeS978 is GPL and asks for a later Python, so it is no dependency:
this installs it into a temporary folder. `--scale` also measures memory on files of up to 1 GB.
`--soak` runs the recorder on a million live reports, and needs no recordings. `--weather`
measures whole products.
"""

import argparse
import compileall
import importlib
import io
import itertools
import os
import platform
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import uatformat
import uatformat.construct
import uatformat.kaitai
from codegen.samples.vectors import record_of
from tests.outputs import PROTOCOL
from tests.support import COMMAND, ROOT, capture, damaged, wire_of
from tests.tools.soak import measure_soak

PEER = "pyModeS978==2026.9.1"
MESSAGES, SLOW_MESSAGES, ROUNDS = 200_000, 4000, 5
PEER_TO_JSON = """
import json, sys, pyModeS978
for line in sys.stdin:
    print(json.dumps(pyModeS978.decode(line.strip()), default=str))
"""
PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def varied(reports, count):
    """Each gets its own address, position and times, so that no cache can help."""
    chance = random.Random(978)
    for number in range(count):
        payload = bytearray(reports[number % len(reports)].payload)
        payload[1:4] = chance.randbytes(3)
        payload[5], payload[8] = chance.randbytes(2)
        yield uatformat.Report(1, chance.randrange(256), chance.randrange(10**7), bytes(payload))


def fastest(jobs):
    """Seconds an item. The jobs take turns, so that a busy moment does not favour one."""
    best = dict.fromkeys(jobs, float("inf"))
    for _ in range(ROUNDS):
        for name, (count, job) in jobs.items():
            start = time.perf_counter()
            job()
            best[name] = min(best[name], (time.perf_counter() - start) / count)
    return best


def each(function, items):
    def job():
        for item in items:
            function(item)

    return len(items), job


def process(count, *command, stdin=os.devnull, **options):
    def job():
        with open(stdin, "rb") as source:
            subprocess.run(command, stdin=source, stdout=subprocess.DEVNULL, check=True, **options)

    return count, job


def reading(wire, count, **options):
    def job():
        for report in uatformat.read(io.BytesIO(wire), on_damage=id):
            report.to_dict(**options)

    return count, job


def table(title, jobs, unit="µs", baseline=None):
    results = fastest(jobs)
    if baseline:
        print(f"\n| {title} | {unit} | Against the first |\n|---|--:|--:|")
    else:
        print(f"\n| {title} | {unit} |\n|---|--:|")
    first = next(iter(results.values()))
    for name, seconds in results.items():
        ratio = {"speed": first / seconds, "time": seconds / first}.get(baseline)
        shown = seconds * (1e6 if unit == "µs" else 1e3)
        print(
            f"| {name} | {shown:.{2 if shown < 10 else 1}f} |"
            + (f" {ratio:.1f}× |" if ratio else "")
        )


def with_construct(packet):
    return uatformat.construct.Adsb.parse(uatformat.construct.Packet.parse(packet).payload)


def with_kaitai(packet):
    report = uatformat.kaitai.UatStream.from_bytes(packet).packets[0].report
    return record_of(report, PROTOCOL.report)


def c_dump(folder):
    if not (shutil.which("make") and shutil.which("cc")):
        print("The C kit is left out: it needs make and a C compiler.")
        return None
    kit = folder / "c"
    subprocess.run(
        [sys.executable, "-m", "codegen", "--target", "c", "--out", kit], cwd=ROOT, check=True
    )
    subprocess.run(["make", "-s", "build/dump"], cwd=kit, check=True)
    return kit / "build/dump"


def measure_speed(folder, sample):
    install = [
        "install",
        "-q",
        "--no-deps",
        "--ignore-requires-python",
        "--target",
        folder / "peer",
        PEER,
    ]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)
    sys.path.append(str(folder / "peer"))
    peer = importlib.import_module("pyModeS978")

    reports = list(varied([report for report in sample if report.type == "traffic"], MESSAGES))
    wire, few = wire_of(reports), reports[:SLOW_MESSAGES]
    packets = [uatformat.encode(report) for report in few]
    lines = [report.payload.hex() for report in reports[: 10 * SLOW_MESSAGES]]
    for name, data in {
        "all.uat": wire,
        "one.uat": packets[0],
        "all.txt": "\n".join(lines).encode(),
    }.items():
        (folder / name).write_bytes(data)

    decoders = {
        "pyModeS978 `decode`, from hex": each(peer.decode, lines[: 2 * SLOW_MESSAGES]),
        "`read` and `to_dict`": reading(wire, MESSAGES),
        "`read_columns`": (MESSAGES, lambda: uatformat.read_columns(folder / "all.uat")),
        "Our construct definitions": each(with_construct, packets),
        "Our Kaitai parser, made flat": each(with_kaitai, packets),
    }
    table("One ADS-B message, in a running process", decoders, baseline="speed")

    environment = os.environ | {"PYTHONPATH": str(folder / "peer")}
    commands = {
        "pyModeS978 and `json.dumps`": process(
            len(lines),
            sys.executable,
            "-c",
            PEER_TO_JSON,
            stdin=folder / "all.txt",
            env=environment,
        ),
        "`uatformat decode --format jsonl`": process(
            MESSAGES, *COMMAND, "decode", folder / "all.uat", "--format", "jsonl"
        ),
    }
    if dump := c_dump(folder):
        commands["The C kit's `dump`"] = process(MESSAGES, dump, folder / "all.uat")
    table("One ADS-B message to JSON, as a whole process", commands, baseline="speed")

    uplinks = [report for report in sample if report.type == "uplink"] * 5
    noisy = damaged(wire_of(reports[:50_000]), 5000, random.Random(978))
    fields = [{k: v for k, v in r.to_dict().items() if k != "payload"} for r in few[:200]]
    others = {
        "An uplink, without its frames": reading(wire_of(uplinks), len(uplinks), frames=False),
        "An uplink, with its frames": reading(wire_of(uplinks), len(uplinks)),
        "An ADS-B message, with a fault in every tenth": reading(noisy, 50_000),
        "`encode` of an ADS-B report": each(uatformat.encode, reports),
        "`Report.from_dict`, from fields alone": each(uatformat.Report.from_dict, fields),
    }
    table("Other work", others)

    compileall.compile_dir(ROOT / "uatformat", quiet=1)  # As an installation does.
    starts = {
        "`python -c pass`": process(1, sys.executable, "-c", "pass"),
        "`uatformat --version`": process(1, *COMMAND, "--version"),
        "`uatformat decode` of one packet": process(1, *COMMAND, "decode", folder / "one.uat"),
        "The same with `--format jsonl`": process(
            1, *COMMAND, "decode", folder / "one.uat", "--format", "jsonl"
        ),
    }
    table("Start-up", starts, unit="ms", baseline="time")


def measure_scale(folder, sample):
    print("\n| Format | Input, MB | Seconds | Peak memory, MB |\n|---|--:|--:|--:|")
    wire = wire_of(sample)
    for megabytes in (100, 1000):
        with open(folder / "large.uat", "wb") as file:
            file.writelines([wire] * (megabytes * 10**6 // len(wire)))
        for name in ("jsonl", "parquet"):
            command = [*COMMAND, "decode", file.name, "--format", name]
            print(f"| {name} | {megabytes} | {time_and_memory(command)} |")


def measure_weather(folder):
    """Each repeat is ten minutes later, so that products age."""
    print("\n| Output | Input, MB | Seconds | Peak memory, MB |\n|---|--:|--:|--:|")
    reports = list(uatformat.read(capture("fisb-2020")))
    for megabytes in (10, 100):
        with open(folder / "large.txt", "w") as file:
            for shift in itertools.count(0, 600):
                file.writelines(f"+{r.payload.hex()};t={r.received_at + shift};\n" for r in reports)
                if file.tell() >= megabytes * 10**6:
                    break
        for name, options in (("what holds", []), ("`--history`", ["--history"])):
            command = [*COMMAND, "weather", file.name, "--format", "jsonl", *options]
            print(f"| {name} | {megabytes} | {time_and_memory(command)} |")


def time_and_memory(command):
    start = time.perf_counter()
    peak = int(subprocess.check_output([sys.executable, "-c", PEAK_MEMORY, *command]))
    return f"{time.perf_counter() - start:.1f} | {peak / 1000:.0f}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", action="store_true")
    parser.add_argument("--weather", action="store_true")
    parser.add_argument("--soak", action="store_true")
    arguments = parser.parse_args()
    if arguments.soak:
        with tempfile.TemporaryDirectory() as folder:
            measure_soak(Path(folder))
        return
    if not os.environ.get("UATFORMAT_CAPTURES"):
        parser.error("set UATFORMAT_CAPTURES to the folder of the recordings")
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    print(f"Python {platform.python_version()} on {platform.machine()}, one core")
    sample = list(uatformat.read(capture("dump978-sample")))
    with tempfile.TemporaryDirectory() as folder:
        if arguments.weather:
            measure_weather(Path(folder))
        else:
            (measure_scale if arguments.scale else measure_speed)(Path(folder), sample)


if __name__ == "__main__":
    main()
