"""Measures common jobs as whole processes, against a released version of the command.

The unit is the time that the release takes to decode the ADS-B lines to JSON. For `weather`, it is
the time that the release takes to decode the same uplinks to JSON. Times are CPU times, which other
programs disturb less than elapsed times.
"""

import compileall
import json
import os
import shutil
import subprocess
import sys
from typing import NamedTuple

import uatformat
from tests.support import COMMAND, ROOT, capture, wire_of
from tests.tools.timing import MESSAGES, as_lines, varied

ROUNDS, UPLINK_REPEATS = 5, 10
# The release's slow jobs would take most of the run, so they stop repeating after this time.
SECONDS_PER_JOB = 4

# A child's peak memory starts at its parent's, so a small process has to start each job.
MEASURE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""
FROM_DICT = """
import json, sys, uatformat
with open(sys.argv[1]) as lines:
    records = [json.loads(line) for line in lines]
for number in range(int(sys.argv[2])):
    uatformat.Report.from_dict(records[number % len(records)])
"""


class Job(NamedTuple):
    arguments: list
    required: float | None = None
    unit: str = "dump978 lines to JSON"
    is_script: bool = False
    scale: float = 1
    """The factor that converts its time to that for the unit's number of messages."""


class Version(NamedTuple):
    command: list
    python: str
    environment: dict

    def run(self, job, folder):
        """Return the job's CPU seconds and its peak memory in MB."""
        program = [self.python, "-c"] if job.is_script else self.command
        command = [sys.executable, "-S", "-c", MEASURE, *program, *map(str, job.arguments)]
        done = subprocess.run(command, capture_output=True, cwd=folder, env=self.environment)
        if done.returncode:
            sys.exit(f"{program[0]} failed:\n{done.stderr.decode(errors='replace')}")
        seconds, peak = map(float, done.stdout.split())
        return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)


def versions_with(release):
    """Return the release and this checkout. The release's interpreter is next to its command."""
    if not (command := shutil.which(release)):
        sys.exit(f"{release} is not a command; give the path of a released `uatformat`")
    command = os.path.realpath(command)
    if not (python := shutil.which("python", path=os.path.dirname(command))):
        sys.exit(f"there is no `python` next to {command}; install it in a virtual environment")
    clean = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return {
        "release": Version([command], python, clean),
        "now": Version(COMMAND, sys.executable, clean | {"PYTHONPATH": str(ROOT)}),
    }


def write_uplinks(path, repeats):
    """Each repeat is ten minutes later, so that products age."""
    reports = list(uatformat.read(capture("fisb-2020")))
    with open(path, "w") as file:
        for shift in range(0, 600 * repeats, 600):
            file.writelines(f"+{r.payload.hex()};t={r.received_at + shift};\n" for r in reports)


def prepare_jobs(folder, sample, messages, uplink_repeats):
    """Write the inputs, and return the jobs by name."""
    reports = list(varied([report for report in sample if report.type == "traffic"], messages))
    lines, wire, gdl90 = folder / "all.txt", folder / "all.uat", folder / "all.gdl90"
    records, uplinks = folder / "records.jsonl", folder / "uplinks.txt"
    lines.write_text("".join(as_lines(reports)))
    wire.write_bytes(wire_of(reports))
    write_uplinks(uplinks, uplink_repeats)
    fields = ({k: v for k, v in r.to_dict().items() if k != "payload"} for r in reports[:1000])
    records.write_text("".join(f"{json.dumps(record)}\n" for record in fields))

    to_gdl90 = ["convert", lines, "--to", "gdl90-traffic"]
    subprocess.run([*COMMAND, *to_gdl90, "-o", gdl90], check=True, capture_output=True, cwd=ROOT)
    traffic = sum(1 for _ in uatformat.read(gdl90, traffic_reports=True))
    as_json = ["--format", "jsonl"]
    return {
        "dump978 lines to JSON": Job(["decode", lines, *as_json], 1.15),
        "dump978 lines to text": Job(["decode", lines], 2),
        "GDL 90 traffic reports to JSON": Job(
            ["decode", gdl90, "--traffic-reports", *as_json], 6, scale=messages / traffic
        ),
        "dump978 lines to `--to gdl90-traffic`": Job(to_gdl90, 8),
        "Uplinks to JSON": Job(["decode", uplinks, *as_json], unit="Uplinks to JSON"),
        "`weather` of the same uplinks": Job(["weather", uplinks], 3, unit="Uplinks to JSON"),
        "`check` of a .uat file": Job(["check", wire]),
        "dump978 lines to GeoJSON": Job(["decode", lines, "--format", "geojson"]),
        "`Report.from_dict`, from fields alone": Job(
            [FROM_DICT, records, messages], is_script=True
        ),
    }


def measure_jobs(folder, sample, release, messages=MESSAGES, uplink_repeats=UPLINK_REPEATS):
    versions = versions_with(release)
    compileall.compile_dir(ROOT / "uatformat", quiet=1)  # As an installation does.
    jobs = prepare_jobs(folder, sample, messages, uplink_repeats)
    runs = {(name, version): [] for name in jobs for version in versions}
    # The jobs take turns, so that a busy moment favours none.
    for _ in range(ROUNDS):
        for (name, version), results in runs.items():
            if sum(seconds for seconds, _ in results) < SECONDS_PER_JOB:
                results.append(versions[version].run(jobs[name], folder))
    best = {key: min(results)[0] * jobs[key[0]].scale for key, results in runs.items()}

    print("\n| Job | Release, units | Now, units | Required | Now, seconds | Peak memory, MB |")
    print("|---|--:|--:|--:|--:|--:|")
    for name, job in jobs.items():
        units = [f"{best[name, version] / best[job.unit, 'release']:.2f}" for version in versions]
        required = f"at most {job.required}" if job.required else ""
        peak = max(peak for _, peak in runs[name, "now"])
        cells = [name, *units, required, f"{best[name, 'now']:.2f}", f"{peak:.0f}"]
        print(f"| {' | '.join(cells)} |")
