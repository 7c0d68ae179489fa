"""Reads the hand-written files of a target."""

from pathlib import Path

from ..printers.text import Files


def read_folder(folder: Path) -> Files:
    """Return the text of every file below a folder, by its relative path."""
    return {
        path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8")
        for path in sorted(folder.rglob("*"))
        if path.is_file()
    }
