"""Formats generated Python source."""

import subprocess
import sys

from ... import ROOT, CodegenError
from ...printers.text import BANNER


def constant(table: list[object]) -> str:
    """Return the source of a lookup table: a string for characters, and otherwise a tuple."""
    is_alphabet = all(isinstance(item, str) and len(item) == 1 for item in table)
    return repr("".join(map(str, table)) if is_alphabet else tuple(table))


def formatted(source: str) -> str:
    """Add the banner, sort and prune the imports, and format the source."""
    source = f"# {BANNER}\n{source}"
    for command in (["check", "--select", "I,F401,E713,PIE808", "--fix-only"], ["format"]):
        done = subprocess.run(
            [sys.executable, "-m", "ruff", *command, "--stdin-filename", "generated.py"],
            input=source,
            cwd=ROOT,
            capture_output=True,
            encoding="utf-8",
        )
        if done.returncode:
            raise CodegenError(f"ruff, of the `dev` extra, failed:\n{done.stderr.strip()}")
        source = done.stdout
    return source
