"""A wheel and a git URL install and run outside the checkout, with no Node.js and no extra."""

import shutil
import sys

import pytest

from tests.support import ROOT, call, need


def wheel(folder):
    call(sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", folder, ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder):
    """Of the working tree as it is, which need not be committed or a repository at all."""
    need("git")
    copy = folder / "repository"
    for name in ("schema", "uatformat"):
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


@pytest.mark.parametrize("origin", [wheel, git_url])
def test_it_installs_and_runs(origin, tmp_path):
    call(sys.executable, "-m", "venv", tmp_path / "venv")
    scripts = tmp_path / "venv/bin"
    call(scripts / "pip", "install", "-q", origin(tmp_path))

    def run(*command, **options):
        return call(*command, cwd=tmp_path, env={"PATH": str(scripts)}, **options)

    assert b"METAR" in run("uatformat", "demo").stdout
    run("uatformat", "schema", "out")
    assert sorted(p.name for p in (tmp_path / "out").iterdir()) == sorted(
        p.name for p in (ROOT / "schema").iterdir()
    )
    run("python", "-c", "import uatformat.construct, uatformat.kaitai, uatformat.fisb")
    assert list(tmp_path.glob("venv/lib/*/site-packages/uatformat/py.typed"))
    assert "uatformat[plot]" in run("uatformat", "plot", "-o", "map.png", status=1).message
    assert "uatformat[parquet]" in run("uatformat", "demo", "-o", "x.parquet", status=1).message
