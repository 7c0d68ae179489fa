"""Writes a set of files atomically: either all of them change, or none does."""

from collections.abc import Mapping
from pathlib import Path

Contents = dict[str, bytes | None]
"""The content of each path. None means that the file should be deleted."""


def encoded(files: Mapping[str, str | bytes]) -> Contents:
    return {name: data.encode() if isinstance(data, str) else data for name, data in files.items()}


def write(folder: Path, files: Contents) -> None:
    """Write the files. After a failure, such as a full disk, restore their old contents."""
    drafts = {folder / name: folder / f"{name}.draft" for name in files}
    replaced: dict[Path, bytes | None] = {}
    try:
        for name, content in files.items():
            _put(drafts[folder / name], content)
        for path, draft in drafts.items():
            before = read(path)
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


def read(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _put(path: Path, content: bytes | None) -> None:
    if content is None:
        path.unlink(missing_ok=True)
    else:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
