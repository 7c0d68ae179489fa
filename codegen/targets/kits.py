"""The table of kits. A kit consists of generated files and its target's folder `files`."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ..analysis.protocol import Protocol
from ..lowering.program import Program
from ..printers.text import Files
from . import c, go, java, javascript, rust
from .folders import read_folder
from .kaitai import bare_parsers


class _Kit(NamedTuple):
    generate: Callable[[Program], Files]
    example: str
    """The file that the kit's README shows."""
    as_outsider: tuple[str, str] = ("", "")
    """A replacement that adapts the example to a project that depends on the kit."""
    is_typed: bool = True


_HERE = Path(__file__).resolve().parent
_KITS = {
    "javascript": _Kit(
        javascript.generate,
        "example.js",
        ('require(".")', 'require("uatformat")'),
        is_typed=False,
    ),
    "java": _Kit(
        java.generate,
        "src/main/java/uatformat/Example.java",
        ("package uatformat;\n\n", "import uatformat.*;\n\n"),
    ),
    "go": _Kit(go.generate, "cmd/example/main.go"),
    "rust": _Kit(rust.generate, "examples/example.rs"),
    "c": _Kit(c.generate, "example.c"),
}
TARGETS = (*_KITS, *bare_parsers.LANGUAGES)


def generate(target: str, protocol: Protocol) -> Files:
    if target not in _KITS:
        return bare_parsers.generate(target, protocol)
    kit, files = _KITS[target], read_folder(_HERE / target / "files")
    files |= kit.generate(Program(protocol, kit.is_typed))
    example = f"```{target}\n{files[kit.example].replace(*kit.as_outsider)}```"
    about = (_HERE / "ABOUT.md").read_text(encoding="utf-8")
    files["README.md"] = files["README.md"].replace("<!-- example -->", example) + f"\n{about}"
    return files
