"""The table of kits. A kit is its target's generated files, and those of its folder `files`."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ..analysis.protocol import Protocol
from ..lowering.program import Program
from ..printers.text import Files
from . import c, go, java, javascript, rust
from .kaitai import bare_parsers


class _Kit(NamedTuple):
    generate: Callable[[Protocol], Files]
    example: str
    """The file that the kit's README shows."""
    as_outsider: tuple[str, str] = ("", "")
    """What the README replaces in it, since another project names the kit otherwise."""


_HERE = Path(__file__).resolve().parent
_KITS = {
    "javascript": _Kit(
        lambda protocol: javascript.generate(Program(protocol, is_typed=False)),
        "example.js",
        ('require(".")', 'require("uatformat")'),
    ),
    "java": _Kit(
        lambda protocol: java.generate(Program(protocol, is_typed=True)),
        "src/main/java/uatformat/Example.java",
        ("package uatformat;\n\n", "import uatformat.*;\n\n"),
    ),
    "go": _Kit(
        lambda protocol: go.generate(Program(protocol, is_typed=True)), "cmd/example/main.go"
    ),
    "rust": _Kit(
        lambda protocol: rust.generate(Program(protocol, is_typed=True)), "examples/example.rs"
    ),
    "c": _Kit(lambda protocol: c.generate(Program(protocol, is_typed=True)), "example.c"),
}
TARGETS = (*_KITS, *bare_parsers.LANGUAGES)


def generate(target: str, protocol: Protocol) -> Files:
    if target not in _KITS:
        return bare_parsers.generate(target, protocol)
    kit, folder = _KITS[target], _HERE / target / "files"
    files = {
        path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8")
        for path in sorted(folder.rglob("*"))
        if path.is_file()
    }
    files |= kit.generate(protocol)
    example = f"```{target}\n{files[kit.example].replace(*kit.as_outsider)}```"
    about = (_HERE / "ABOUT.md").read_text(encoding="utf-8")
    files["README.md"] = files["README.md"].replace("<!-- example -->", example) + f"\n{about}"
    return files
