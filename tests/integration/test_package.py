"""A wheel and a git URL install and run outside the checkout, with no Node.js and no extra."""

import os
import shutil
import sys

import pytest

from tests.dialects import HEALTH, HEALTH_WIRE
from tests.kits import TOOLS
from tests.support import ROOT, call, need


def wheel_without_compiler(folder):
    command = [sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", folder, ROOT]
    call(*command, env=os.environ | {"CC": "no-such-compiler"})
    return next(folder.glob("*-py3-none-any.whl"))


def git_url(folder):
    """Of the working tree as it is, which need not be committed or a repository at all."""
    need("git", "cc")
    copy = folder / "repository"
    for name in ("codegen", "schema", "uatformat"):
        shutil.copytree(ROOT / name, copy / name)
    for name in (".gitignore", "README.md", "pyproject.toml"):
        shutil.copy(ROOT / name, copy)
    settings = [
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]
    for command in (["init"], ["add", "."], [*settings, "commit", "-m", "copy"]):
        call("git", *command, cwd=copy)
    return f"git+{copy.as_uri()}"


@pytest.mark.parametrize(
    ("origin", "backend"), [(wheel_without_compiler, "pure Python"), (git_url, "the C core")]
)
def test_it_installs_and_runs(origin, backend, tmp_path):
    call(sys.executable, "-m", "venv", "--without-pip", tmp_path / "venv")
    scripts = tmp_path / "venv/bin"
    pip = [sys.executable, "-m", "pip", "--python", scripts / "python"]
    # Optimizing the C core and compiling the dependencies would take most of this test's time.
    call(
        *pip, "install", "-q", "--no-compile", origin(tmp_path), env=os.environ | {"CFLAGS": "-O0"}
    )

    def run(*command, **options):
        return call(*command, cwd=tmp_path, env={"PATH": str(scripts)}, **options)

    assert f"running on {backend}" in run("uatformat", "--version").message
    assert b"METAR" in run("uatformat", "demo").stdout
    run("uatformat", "schema", "out")
    assert sorted(p.name for p in (tmp_path / "out").iterdir()) == sorted(
        p.name for p in (ROOT / "schema").iterdir()
    )
    run("python", "-c", "import uatformat.construct, uatformat.kaitai, uatformat.fisb")
    run("python", "-c", "import importlib.util as u; assert u.find_spec('codegen') is None")
    (tmp_path / "codegen.py").write_text("raise SystemExit('the user's own module was loaded')")
    (tmp_path / "health.ksy").write_text(HEALTH, encoding="utf-8")
    decoded = run(
        "python", "-m", "uatformat", "decode", "--dialect", "health.ksy", stdin=HEALTH_WIRE
    )
    assert b"temperature=25" in decoded.stdout
    run("uatformat", "generate", "c", "kit", "--dialect", "health.ksy")
    assert "temperature" in (tmp_path / "kit/uatformat.h").read_text(encoding="utf-8")
    for target in TOOLS:
        run("uatformat", "generate", target, target)
        assert (tmp_path / target / "Makefile").is_file()
    assert "Node.js" in run("uatformat", "generate", "ruby", "kit", status=1).message
    assert list(tmp_path.glob("venv/lib/*/site-packages/uatformat/py.typed"))
    assert "uatformat[plot]" in run("uatformat", "plot", "-o", "map.png", status=1).message
    assert "uatformat[parquet]" in run("uatformat", "demo", "-o", "x.parquet", status=1).message
