"""The official compiler's parsers that the Go, Java, JavaScript and Rust kits include.

The kits do not need them to decode, but their released interfaces expose them. They are generated
ahead of time into `generated/`, so that `uatformat generate` needs neither Node.js nor a network.
"""

from pathlib import Path

from ...printers.text import Files
from ...schema.compiler import compile_schema, format_go
from ...schema.model import Model
from . import adaptations, go_repairs, rust_repairs

FOLDER = "codegen/targets/kaitai/generated"


def shipped(language: str) -> Files:
    """Return the pre-generated parsers by file name."""
    paths = sorted((Path(__file__).with_name("generated") / language).iterdir())
    return {path.name: path.read_text(encoding="utf-8") for path in paths}


def generate(model: Model) -> Files:
    """Run the compiler, and return the files by their path in the repository."""
    files: Files = {}
    for language, repair in (("go", go_repairs.repaired), ("rust", rust_repairs.repaired)):
        parsers = compile_schema(language, "uat_report", adaptations.with_presence(model))
        files |= {f"{language}/{name}": repair(text, model) for name, text in parsers.items()}
    files |= format_go({name: text for name, text in files.items() if name.endswith(".go")})
    for language in ("java", "javascript"):
        parsers = compile_schema(language, "uat_stream", model.sources)
        files |= {f"{language}/{Path(name).name}": text for name, text in parsers.items()}
    return {f"{FOLDER}/{name}": text for name, text in files.items()}
