"""Makes all committed files anew, and writes all of them or none.

The demo, the vectors and the specification's examples come from running the library, which must
first have its new modules. So a copy of the library gets those, and a second process runs that
copy.
"""

import os
import pickle
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path

from . import ROOT, CodegenError
from .analysis.protocol import Protocol
from .schema.loader import load
from .targets import python

Contents = dict[str, bytes | None]
"""By path. None stands for a file that should not be there."""

_GENERATED_FOLDERS = (python.PACKAGE, "docs/spec")


def stale_files(protocol: Protocol) -> Contents:
    """The files that differ from what the schemas give, with what they should hold."""
    modules = encoded(python.generate(protocol))
    found = (path for folder in _GENERATED_FOLDERS for path in (ROOT / folder).rglob("*"))
    files: Contents = {
        path.relative_to(ROOT).as_posix(): None
        for path in found
        if path.is_file() and path.suffix != ".pyc"
    }
    files |= modules | _made_with_library(modules)
    return {name: content for name, content in files.items() if _read(ROOT / name) != content}


def encoded(files: Mapping[str, str | bytes]) -> Contents:
    return {name: data.encode() if isinstance(data, str) else data for name, data in files.items()}


def write(folder: Path, files: Contents) -> None:
    """After a failure, such as a full disk, what was written is put back as it was."""
    drafts = {folder / name: folder / f"{name}.draft" for name in files}
    replaced: dict[Path, bytes | None] = {}
    try:
        for name, content in files.items():
            _put(drafts[folder / name], content)
        for path, draft in drafts.items():
            before = _read(path)
            if draft.exists():
                draft.replace(path)
            else:
                path.unlink()
            replaced[path] = before
    except BaseException:
        for draft in filter(Path.is_file, drafts.values()):
            draft.unlink()
        for path, before in replaced.items():
            _put(path, before)
        raise


def _read(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _put(path: Path, content: bytes | None) -> None:
    if content is None:
        path.unlink(missing_ok=True)
    else:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def _made_with_library(modules: Contents) -> Contents:
    with tempfile.TemporaryDirectory() as folder:
        ignored = shutil.ignore_patterns("_generated", "__pycache__")
        shutil.copytree(ROOT / "uatformat", Path(folder, "uatformat"), ignore=ignored)
        write(Path(folder), modules)
        done = subprocess.run(
            [sys.executable, "-m", __name__],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": os.pathsep.join([folder, str(ROOT)])},
            capture_output=True,
        )
    if done.returncode:
        raise CodegenError(done.stderr.decode(errors="replace").strip())
    files: Contents = pickle.loads(done.stdout)
    return files


def _second_process() -> None:
    from uatformat._runtime.errors import RecordError

    from .samples import demo, vectors
    from .targets import spec

    protocol = Protocol(load(ROOT / "schema"))
    try:
        files = encoded(spec.generate(protocol) | vectors.generate(protocol))
        files |= encoded(demo.generate())
    except RecordError as error:
        sys.exit(f"an example, a vector or the demo no longer fits the schemas: {error}")
    except CodegenError as error:
        sys.exit(str(error))
    sys.stdout.buffer.write(pickle.dumps(files))


if __name__ == "__main__":
    _second_process()
