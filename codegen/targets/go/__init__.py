"""The generated files of the Go kit. The hand-written ones are in `files`.

The kit has two packages: `uat978` is the codec, and `uat` keeps the released interface.
"""

from ...lowering.program import Program
from ...printers.go import GoPrinter
from ...printers.go_layout import spaced
from ...printers.text import Files
from ..kaitai import kit_parsers
from .codec import Codec
from .views import Views

# Go's tools recognize generated files by this wording.
_BANNER = "// Code generated from the schemas of uatformat. DO NOT EDIT."


def generate(program: Program) -> Files:
    printer = GoPrinter()
    codec = Codec(program, printer)
    packages = {"uat978": codec.files(), "uat": Views(program, printer).files()}
    files = {f"uat/{name}": text for name, text in kit_parsers.shipped("go").items()}
    for package, sources in packages.items():
        for name, lines in sources.items():
            source = [_BANNER, "", f"package {package}", *map(spaced, lines), ""]
            files[f"{package}/{name}"] = "\n".join(source)
    return files
