"""The generated files of the Go kit. The hand-written ones are in `files`.

The kit has two public packages: `uat978` is the codec, and `uat` keeps the released interface.
The hand-written files in `dialect_files` go only into a kit that has dialects.
"""

from pathlib import Path

from ...lowering.program import Program
from ...printers.go import GoPrinter
from ...printers.go_layout import spaced
from ...printers.text import Files
from ..folders import read_folder
from ..kaitai import kit_parsers
from .codec import Codec
from .dialects import Dialects
from .views import Views

# Go's tools recognize generated files by this wording.
_BANNER = "// Code generated from the schemas of uatformat. DO NOT EDIT."


def generate(program: Program) -> Files:
    printer = GoPrinter()
    dialects = Dialects(program, printer)
    packages = {
        "uat978": Codec(program, printer).files() | {"dialects.go": dialects.declarations()},
        "uat": Views(program, printer).files() | {"dialects.go": dialects.views()},
        "internal/dialect": {"layouts.go": dialects.layouts()},
    }
    files = {f"uat/{name}": text for name, text in kit_parsers.shipped("go").items()}
    if program.dialects:
        files |= read_folder(Path(__file__).with_name("dialect_files"))
    for package, sources in packages.items():
        for name, lines in sources.items():
            source = [_BANNER, "", f"package {Path(package).name}", *map(spaced, lines), ""]
            files[f"{package}/{name}"] = "\n".join(source)
    return files
