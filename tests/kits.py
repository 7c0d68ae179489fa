"""Generated kits, shared by the tests of the generator and the compatibility tests.

Each kit is generated once for each set of dialects, and its Makefile builds it once. All tests of
one target belong to one pytest-xdist group, so that they run in the process that has its kits.
Their ids contain the target, so `pytest -k go_kit` selects the tests of one language.
"""

import os
import re
from dataclasses import dataclass
from pathlib import Path

import pytest

from tests import dialects
from tests.compatibility.releases import DIALECTS
from tests.dialect import vendors
from tests.support import call, need, records_in, run

# The languages that have a full kit, and the program that builds each.
TOOLS = {"javascript": "npm", "java": "mvn", "go": "go", "rust": "cargo", "c": "cc"}
# Each function takes a scratch folder and returns the paths of the dialects.
DIALECT_SETS = {
    "none": lambda folder: [],
    "examples": dialects.written_for_kits,
    "vendors": vendors.written,
    "released": lambda folder: DIALECTS,
}
# Java programs exit before the optimizing compiler pays off, and no test needs debug information.
SHORT_LIVED_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
FAST_TOOLS = {
    "JAVA_TOOL_OPTIONS": f"{os.environ.get('JAVA_TOOL_OPTIONS', '')} {SHORT_LIVED_JVM}",
    "CARGO_PROFILE_DEV_DEBUG": "false",
    "CARGO_INCREMENTAL": "0",
    "npm_config_audit": "false",
    "npm_config_prefer_offline": "true",
}
UNOPTIMIZED = {"CARGO_PROFILE_RELEASE_OPT_LEVEL": "0", "OPTIMIZATION": "-O0"}
# This checks the kit's declarations, but not TypeScript's own, which would take most of the time.
TSC = "npx tsc --strict --module node16 --target es2022 --lib es2022 --skipDefaultLibCheck"


@dataclass(frozen=True)
class Kit:
    target: str
    folder: Path
    dialects: tuple[Path, ...] = ()
    optimized: bool = False

    @property
    def environment(self):
        environment = os.environ | FAST_TOOLS | ({} if self.optimized else UNOPTIMIZED)
        # All Rust kits have one crate name. In a shared target directory, Cargo would take one
        # kit's build for another's.
        environment.pop("CARGO_TARGET_DIR", None)
        return environment

    def make(self, *arguments):
        need("make", TOOLS[self.target])
        return call("make", "-s", *arguments, cwd=self.folder, env=self.environment)

    def shell(self, commands, project, **options):
        """Run commands in a project that uses this kit, and return their output."""
        need("make", TOOLS[self.target])
        return call("sh", "-ec", commands, cwd=project, env=self.environment, **options).stdout

    def dump(self, wire):
        """Return the records that the kit reads, and the kinds of damage that it reports."""
        (self.folder / "in put.uat").write_bytes(wire)
        done = self.make("dump", "FILE=in put.uat")
        kinds = re.findall(r"^offset \d+: (\w+)$", done.message, re.MULTILINE)
        return records_in(done.stdout), kinds

    def encode(self, records):
        """Return the kit's line of output for each record."""
        (self.folder / "records.txt").write_text(lines_of(records), encoding="utf-8")
        return self.make("encode", "FILE=records.txt").stdout.decode().splitlines()


def lines_of(records):
    """Return records in the input format of `make encode`."""

    return "".join(
        "".join(f"{path}={text};" for path, text in vendors.dotted(record).items()) + "\n"
        for record in records
    )


def case(target, *values, name=None):
    """Return the test parameters `target, *values`, with the target's id and group."""
    label = f"{target}_kit-{name}" if name else f"{target}_kit"
    return pytest.param(target, *values, id=label, marks=pytest.mark.xdist_group(target))


def for_targets(*targets):
    """Run a test once for each of these values of the fixture `target`."""
    return pytest.mark.parametrize("target", [case(target) for target in targets])


@pytest.fixture(scope="session")
def kit_of(tmp_path_factory):
    """A function that returns the shared kit of a target and a key of `DIALECT_SETS`.

    A test may build the kit and add files to it, but must not change the generated files.
    """
    kits = {}

    def get(target, dialect_set="none"):
        if (target, dialect_set) not in kits:
            parent = tmp_path_factory.mktemp(f"{target}-{dialect_set}")
            paths = tuple(DIALECT_SETS[dialect_set](parent))
            run("generate", target, parent / "kit", *dialects.options_for(paths))
            # Only the kit without dialects reads inputs large enough to repay optimization.
            kits[target, dialect_set] = Kit(target, parent / "kit", paths, optimized=not paths)
        return kits[target, dialect_set]

    return get


@pytest.fixture
def kit(target, kit_of):
    """The target's kit without dialects. Use it with `for_targets`."""
    return kit_of(target)


every_kit = for_targets(*TOOLS)
