"""Measures the five kits side by side: `python -m tests.tools.benchmark --kits`.

The unit of comparison is the C kit of format version 2, which is generated from the git history.
"""

import os
import subprocess
import sys
from pathlib import Path

import uatformat
from tests.kits import TOOLS
from tests.support import COMMAND, ROOT, capture, wire_of
from tests.tools.timing import MESSAGES, fastest, varied

PROGRAMS = Path(__file__).with_name("kit_programs")
VERSION_2 = "d668a62"
BASELINE = "C kit of version 2"
REPEATS = 15
NAMES = {"c": "C", "rust": "Rust", "go": "Go", "java": "Java", "javascript": "JavaScript"}


def output_of(*command, **options):
    return subprocess.check_output(list(map(str, command)), text=True, **options)


def build_baseline(folder):
    folder.mkdir()
    archive = subprocess.check_output(["git", "archive", VERSION_2], cwd=ROOT)
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    output_of(sys.executable, "-m", "codegen", "--target", "c", "--out", "kit", cwd=folder)
    output_of("cc", "-O2", "-Ikit", PROGRAMS / "baseline.c", "-o", "totals", cwd=folder)
    return folder / "totals"


def totals_job(command, wanted):
    def job():
        if (printed := output_of(*command)) != wanted:
            raise SystemExit(f"{command} printed {printed!r} instead of {wanted!r}")

    return MESSAGES * REPEATS, job


def measure_kits(folder, sample):
    assert NAMES.keys() == TOOLS.keys()
    wire = wire_of(varied([report for report in sample if report.type == "traffic"], MESSAGES))
    (adsb := folder / "adsb.uat").write_bytes(wire)
    (large := folder / "large.uat").write_bytes(wire * REPEATS)
    (uplinks := folder / "uplinks.uat").write_bytes(wire_of(uatformat.read(capture("fisb-2020"))))

    commands = {BASELINE: [build_baseline(folder / "baseline"), large]}
    for target in NAMES:
        output_of(*COMMAND, "generate", target, folder / target)
        make = ["make", "-s", "-C", folder / target, "totals"]
        output_of(*make, f"FILE={os.devnull}")
        commands[target] = [*make, f"FILE={large}"]
    wanted = output_of(*commands[BASELINE])
    seconds = fastest({name: totals_job(command, wanted) for name, command in commands.items()})

    print("\n| Kit | Decode ADS-B, µs | Multiple | Decode an uplink, µs | Encode ADS-B, µs |")
    print("|---|--:|--:|--:|--:|")
    print(f"| {BASELINE} | {seconds[BASELINE] * 1e6:.2f} | 1 | | |")
    for target, name in NAMES.items():
        others = output_of("sh", PROGRAMS / target / "run.sh", folder / target, adsb, uplinks)
        uplink, encoding = (float(nanoseconds) / 1000 for nanoseconds in others.split())
        decoding = f"{seconds[target] * 1e6:.2f} | {seconds[target] / seconds[BASELINE]:.1f}"
        print(f"| {name} | {decoding} | {uplink:.1f} | {encoding:.2f} |")
    print(f"\nCortex-M4:\n{output_of('sh', PROGRAMS / 'c/sizes.sh', folder / 'c')}")
