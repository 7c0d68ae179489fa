"""Programs that were written for a released kit build and run against today's kit.

The kits come only from `uatformat generate`, so these tests do not depend on how it works.
"""

import re
import shutil
from functools import cache

import pytest

from tests.compatibility.releases import HERE, RELEASES, VERSION_2
from tests.kits import TOOLS, TSC, case, every_kit
from tests.support import records_in

PROGRAMS = sorted(HERE.glob("version_*/kits/*/*"))

# These commands run once, in an empty project beside the kit.
SETUP = {
    "c": "",
    "go": "go mod init mine; go mod edit -replace uatformat=../kit",
    "java": "make -s -C ../kit example; mkdir uatformat",
    # The kit's own example imports ".".
    "javascript": "npm install ../kit typescript@5 @types/node@20; "
    "echo 'module.exports = require(\"uatformat\");' > index.js",
    # Version 1's example was part of the kit, where it could name the crate `kaitai`.
    "rust": "cargo init --vcs none; cargo add --path ../kit; cargo add --path ../kit/kaitai",
}
# For each kind of program: its path in the project, and the command that builds and runs it.
BUILDS = {
    ".c": ("main.c", "cc -Wall -Werror -I ../kit main.c -o main; ./main"),
    ".go": ("main.go", "go mod tidy; go run ."),
    ".java": (
        "uatformat/Main.java",
        "java -cp '../kit/target/classes:../kit/target/dependency/*' uatformat/Main.java",
    ),
    ".js": ("main.js", "node main.js"),
    ".ts": ("main.ts", f"{TSC} main.ts; node main.js"),
    ".rs": ("src/main.rs", "cargo run --quiet"),
}


def released_names():
    """Yield a test case for each target of each release, with its lines of `kits.txt`."""
    for release in RELEASES:
        rows = [line.split() for line in (release / "kits.txt").read_text().splitlines()]
        for target in sorted({row[0] for row in rows}):
            yield case(target, [row[1:] for row in rows if row[0] == target], name=release.name)


@pytest.fixture
def kit(target, kit_of):
    """The five full kits also get the released dialects."""
    return kit_of(target, "released" if target in TOOLS else "none")


@cache
def project_beside(kit):
    """Set up one project for each kit, so that its programs share one build of the kit."""
    project = kit.folder.with_name("mine")
    project.mkdir(exist_ok=True)
    kit.shell(SETUP[kit.target], project)
    return project


@pytest.mark.parametrize(("target", "files"), list(released_names()))
def test_targets_keep_their_files_and_names(kit, files):
    for name, *words in files:
        text = (kit.folder / name).read_text(encoding="utf-8")
        assert set(words) - set(re.findall(r"\w+", text)) == set(), name


@pytest.mark.parametrize(
    ("target", "program"),
    [case(p.parent.name, p, name=f"{p.parents[2].name}-{p.name}") for p in PROGRAMS],
)
def test_a_released_program_prints_the_same(kit, program):
    project = project_beside(kit)
    path, command = BUILDS[program.suffix]
    shutil.copyfile(program, project / path)
    wire, output = (program.parents[1] / f"{program.stem}.{ending}" for ending in ("uat", "out"))
    stdin = wire.read_bytes() if wire.exists() else b""
    assert kit.shell(command, project, stdin=stdin) == output.read_bytes()


@every_kit
def test_a_kit_reads_the_released_dialects(kit):
    packets = VERSION_2 / "dialects" / "packets.uat"
    printed, _ = kit.dump(packets.read_bytes())
    stored = records_in(packets.with_suffix(".jsonl").read_bytes())
    for old, new in zip(stored, printed, strict=True):
        assert new.items() >= old.items()
