"""A copy of the project, whose schemas a test may edit."""

import shutil
import sys

from tests.support import ROOT, call, need


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def codegen(project, *arguments, status=0):
    return call(sys.executable, "-m", "codegen", *arguments, cwd=project, status=status)


def copy_project(folder):
    need("node", "npm")
    for name in ("codegen", "docs", "schema", "tests", "uatformat"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    return folder
