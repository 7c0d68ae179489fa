"""Runs the official Kaitai Struct compiler, which is installed from npm on first need."""

import json
import shutil
import subprocess
from pathlib import Path
from typing import Any

from ... import CodegenError

_HERE = Path(__file__).resolve().parent
_MODULES = _HERE / "node_modules"


def compile_schema(language: str, entry: str, sources: dict[str, dict[str, Any]]) -> dict[str, str]:
    """The compiler's files by name. A warning counts as an error."""
    _install()
    request = json.dumps({"language": language, "entry": entry, "schemas": sources})
    output, warnings = _run(["node", "compile.js"], request)
    if warnings:
        raise CodegenError(f"the Kaitai compiler warns of {entry}.ksy:\n{warnings}")
    return {name.lstrip("/"): text for name, text in sorted(json.loads(output).items())}


def javascript_runtime() -> str:
    _install()
    return (_MODULES / "kaitai-struct" / "KaitaiStream.js").read_text(encoding="utf-8")


def _install() -> None:
    if not (_MODULES / ".package-lock.json").exists():
        _run(["npm", "ci", "--no-audit", "--no-fund"])


def _run(command: list[str], stdin: str = "") -> tuple[str, str]:
    program = shutil.which(command[0])
    if program is None:
        raise CodegenError(f"the Kaitai compiler needs Node.js, and `{command[0]}` was not found")
    done = subprocess.run(
        [program, *command[1:]], input=stdin, cwd=_HERE, capture_output=True, encoding="utf-8"
    )
    if done.returncode:
        raise CodegenError(f"`{' '.join(command)}` failed:\n{done.stderr.strip()}")
    return done.stdout, done.stderr.strip()
