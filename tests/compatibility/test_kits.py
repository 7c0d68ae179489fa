"""Programs that were written for a released kit build and run against today's kit.

The kits come only from `uatformat generate`, so these tests do not depend on how it works.
"""

import os
import re
import shutil
from functools import cache

import pytest

from tests.codegen.test_kits import TOOLS
from tests.compatibility.releases import DIALECTS, HERE, RELEASES, VERSION_2
from tests.dialects import options_for
from tests.support import call, need, records_in, run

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
    ".ts": ("main.ts", "npx tsc --strict --module node16 --target es2022 main.ts; node main.js"),
    ".rs": ("src/main.rs", "cargo run --quiet"),
}
# Optimization would take most of the time of a build.
UNOPTIMIZED = {"CFLAGS": "-std=c99 -Wall -Werror", "CARGO_PROFILE_RELEASE_OPT_LEVEL": "0"}


@pytest.fixture(scope="session")
def kit_of(tmp_path_factory):
    """Generates each target once. The five kits also get the released dialects."""

    @cache
    def generate(target):
        if target != "c":
            need("node", "npm")
        kit = tmp_path_factory.mktemp(target) / "kit"
        run("generate", target, kit, *options_for(DIALECTS if target in TOOLS else []))
        return kit

    return generate


@pytest.fixture(scope="session")
def project_of(kit_of):
    """Sets up one project for each kit, so that its programs share one build of the kit."""

    @cache
    def set_up(target):
        need(*TOOLS[target])
        project = kit_of(target).with_name("mine")
        project.mkdir()
        call("sh", "-ec", SETUP[target], cwd=project)
        return project

    return set_up


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_targets_keep_their_files_and_names(release, kit_of):
    for line in (release / "kits.txt").read_text().splitlines():
        target, name, *words = line.split()
        text = (kit_of(target) / name).read_text(encoding="utf-8")
        assert set(words) - set(re.findall(r"\w+", text)) == set(), f"{target}: {name}"


@pytest.mark.parametrize("program", PROGRAMS, ids=lambda path: path.relative_to(HERE).as_posix())
def test_a_released_program_prints_the_same(program, project_of):
    project = project_of(program.parent.name)
    path, command = BUILDS[program.suffix]
    shutil.copyfile(program, project / path)
    wire, output = (program.parents[1] / f"{program.stem}.{ending}" for ending in ("uat", "out"))
    stdin = wire.read_bytes() if wire.exists() else b""
    assert call("sh", "-ec", command, cwd=project, stdin=stdin).stdout == output.read_bytes()


@pytest.mark.parametrize("target", TOOLS)
def test_a_kit_reads_the_released_dialects(target, kit_of):
    need("make", *TOOLS[target])
    packets = VERSION_2 / "dialects" / "packets.uat"
    options = {"cwd": kit_of(target), "env": os.environ | UNOPTIMIZED}
    printed = records_in(call("make", "-s", "dump", f"FILE={packets}", **options).stdout)
    stored = records_in(packets.with_suffix(".jsonl").read_bytes())
    for old, new in zip(stored, printed, strict=True):
        assert new.items() >= old.items()
