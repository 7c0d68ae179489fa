"""Runs the official Kaitai Struct compiler, which is installed from npm on first use.

It is installed in the user's cache, because the package's folder may not be writable.
"""

import json
import os
import shutil
import subprocess
import tempfile
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from ... import CodegenError

_HERE = Path(__file__).resolve().parent
_OWN_FILES = (".npmrc", "compile.js", "gofmt.mjs", "package.json", "package-lock.json")


def compile_schema(
    language: str, entry: str, sources: dict[str, dict[str, Any]], checks_style: bool = True
) -> dict[str, str]:
    """Return the compiler's output files by name. With `checks_style`, a warning is an error."""
    request = json.dumps({"language": language, "entry": entry, "schemas": sources})
    output, warnings = _run(["node", "compile.js"], _installed(), request)
    if warnings and checks_style:
        raise CodegenError(f"the Kaitai compiler warns of {entry}.ksy:\n{warnings}")
    return {name.lstrip("/"): text for name, text in sorted(json.loads(output).items())}


def format_go(files: dict[str, str]) -> dict[str, str]:
    """Format Go sources with a WebAssembly build of gofmt, so that Go need not be installed."""
    output, _ = _run(["node", "gofmt.mjs"], _installed(), json.dumps(files))
    formatted: dict[str, str] = json.loads(output)
    return formatted


@cache
def _installed() -> Path:
    version = sha256(b"".join((_HERE / name).read_bytes() for name in _OWN_FILES)).hexdigest()[:12]
    home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "uatformat"
    folder = home / f"kaitai-compiler-{version}"
    if folder.is_dir():
        return folder
    try:
        home.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(dir=home))
    except OSError as error:
        raise CodegenError(
            f"the Kaitai compiler cannot go into {home} ({error.strerror}); set XDG_CACHE_HOME"
        ) from None
    try:
        for name in _OWN_FILES:
            shutil.copyfile(_HERE / name, draft / name)
        _run(["npm", "ci", "--no-audit", "--no-fund"], draft)
        # Another process may have installed it in the meantime.
        with suppress(OSError):
            draft.rename(folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return folder


def _run(command: list[str], folder: Path, stdin: str = "") -> tuple[str, str]:
    program = shutil.which(command[0])
    if program is None:
        raise CodegenError(
            f"this needs the Kaitai compiler, and so Node.js with npm; `{command[0]}` was not found"
        )
    done = subprocess.run(
        [program, *command[1:]], input=stdin, cwd=folder, capture_output=True, encoding="utf-8"
    )
    if done.returncode:
        raise CodegenError(f"`{' '.join(command)}` failed:\n{done.stderr.strip()}")
    return done.stdout, done.stderr.strip()
