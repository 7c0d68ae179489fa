"""Shows that a wrong number in a schema fails a test: `python -m tests.tools.mutate`.

It adds 1 to each number of each formula, of its condition, of the constants and of the envelope's
units, one at a time. It generates the library from that in a copy, and runs the tests whose values
come from outside. It needs no recordings. Exit status 1 says that a change passed.
"""

import argparse
import copy
import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import yaml

from codegen import ROOT, CodegenError
from codegen.analysis.protocol import Protocol
from codegen.schema.loader import load
from codegen.targets import python

SUITES = ("tests/golden", "tests/conformance")
# A quoted text is matched only to pass over the digits in it.
TEXT_OR_NUMBER = re.compile(r'"[^"]*"|(?<![\w.])(0x[0-9a-f]+|\d+(?:\.\d+)?)(?![\w.])')


class Change(NamedTuple):
    path: tuple
    """The schema's name, then the keys down to the value."""
    value: object
    description: str

    def __str__(self):
        return f"{'/'.join(map(str, self.path))}: {self.description}"


def changes_of(path, value):
    if isinstance(value, int):
        yield Change(path, value + 1, f"{value} to {value + 1}")
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from changes_of((*path, index), item)
    else:
        for found in (found for found in TEXT_OR_NUMBER.finditer(value) if found[1]):
            number = (float(found[1]) if "." in found[1] else int(found[1], 0)) + 1
            changed = f"{value[: found.start()]}{number}{value[found.end() :]}"
            yield Change(path, changed, f"{found[1]} to {number}, at {found.start()}")


def changes_in(path, source):
    for name, constant in source.get("-constants", {}).items():
        if not isinstance(constant["value"], str):
            yield from changes_of((*path, "-constants", name, "value"), constant["value"])
    for index, field in enumerate(source.get("seq", [])):
        if "-unit" in field:
            yield from changes_of((*path, "seq", index, "-unit"), field["-unit"])
    for name, instance in source.get("instances", {}).items():
        for key in ("value", "if"):
            if key in instance and "value" in instance:
                yield from changes_of((*path, "instances", name, key), instance[key])
    for name, inner in source.get("types", {}).items():
        yield from changes_in((*path, "types", name), inner)


def all_changes():
    sources = load(ROOT / "schema").sources
    return [change for name, source in sources.items() for change in changes_in((name,), source)]


def library_of(schemas, change):
    """Return the library's generated files. `python -m codegen` would take much longer."""
    protocol = Protocol(load(schemas))
    if change and change.path[0] == "uat_stream":
        return python.generate(protocol)
    # The official compiler is slow, and only the formulas of uat_stream need its parser.
    with mock.patch.object(python.kaitai_parser, "generate", return_value={}):
        return python.generate(protocol)


def outcome(change):
    """`refused` by the generator, `caught` by a test, or `passed`. None changes nothing."""
    sources = copy.deepcopy(load(ROOT / "schema").sources)
    if change:
        holder = sources
        for key in change.path[:-1]:
            holder = holder[key]
        holder[change.path[-1]] = change.value
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for part in ("codegen", "schema", "tests", "uatformat"):
            ignored = shutil.ignore_patterns("node_modules")
            shutil.copytree(ROOT / part, folder / part, ignore=ignored)
        shutil.copy(ROOT / "pyproject.toml", folder)
        for schema, source in sources.items():
            (folder / f"schema/{schema}.ksy").write_text(yaml.safe_dump(source, sort_keys=False))
        try:
            for file, text in library_of(folder / "schema", change).items():
                (folder / file).write_text(text, encoding="utf-8")
        except CodegenError:
            return "refused"
        command = [sys.executable, "-m", "pytest", "-x", "-q", "--tb=no", *SUITES]
        status = subprocess.run(command, cwd=folder, capture_output=True).returncode
    # Any other status says that the tests did not run, which proves nothing.
    return {0: "passed", 1: "caught"}.get(status, "not tested")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pattern", nargs="?", default="", help="try only the changes that match")
    pattern = parser.parse_args().pattern
    if outcome(None) != "passed":
        sys.exit("the tests must pass before anything is changed")
    changes = [change for change in all_changes() if re.search(pattern, str(change))]
    counts = dict.fromkeys(("caught", "refused", "passed", "not tested"), 0)
    with ProcessPoolExecutor(os.cpu_count()) as pool:
        for change, result in zip(changes, pool.map(outcome, changes), strict=True):
            counts[result] += 1
            if result != "caught":
                print(f"{result}: {change}", flush=True)
    print(", ".join(f"{count} {result}" for result, count in counts.items()))
    return int(counts["passed"] + counts["not tested"] > 0)


if __name__ == "__main__":
    sys.exit(main())
