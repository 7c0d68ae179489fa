"""The languages that get the compiler's parsers and no framer."""

from pathlib import Path

from ... import CodegenError
from ...analysis.protocol import Protocol
from ...printers.text import Files
from ...schema.compiler import compile_schema
from . import adaptations, repairs

LANGUAGES = ("cpp", "csharp", "lua", "nim", "perl", "php", "ruby")

_COMPILER_NAMES = {"cpp": "cpp_stl"}
_ADAPTATIONS = {
    "cpp": adaptations.without_lists,
    "csharp": adaptations.for_csharp,
    "nim": adaptations.without_validation,
}
_REPAIRS = {"lua": repairs.lua, "perl": repairs.perl}


def generate(language: str, protocol: Protocol) -> Files:
    """Only `uat_report`: a stream parser would need an unstuffing that nothing here has run."""
    model = protocol.model
    if protocol.dialects:
        raise CodegenError(
            f"{language} has only the Kaitai compiler's parsers, and takes no dialect; "
            "compile the dialect's file with that compiler"
        )
    adapt = _ADAPTATIONS.get(language)
    sources = adapt(model) if adapt else model.sources
    files = compile_schema(_COMPILER_NAMES.get(language, language), "uat_report", sources)
    if repair := _REPAIRS.get(language):
        files = {name: repair(text, model) for name, text in files.items()}
    about = Path(__file__).with_name("PARSERS.md").read_text(encoding="utf-8")
    return files | {"README.md": f"# UAT report parsers ({language})\n\n{about}"}
