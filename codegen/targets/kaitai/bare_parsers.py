"""The languages that get the compiler's parsers and no framer."""

from pathlib import Path

from ...analysis.protocol import Protocol
from ...schema.compiler import compile_schema
from ..emit import Files
from . import adaptations

LANGUAGES = ("cpp", "csharp", "lua", "nim", "perl", "php", "ruby")

_COMPILER_NAMES = {"cpp": "cpp_stl"}
_ADAPTATIONS = {"cpp": adaptations.without_lists, "nim": adaptations.without_validation}


def generate(language: str, protocol: Protocol) -> Files:
    """Only `uat_report`: a stream parser would need an unstuffing that nothing here has run."""
    adapt = _ADAPTATIONS.get(language)
    sources = adapt(protocol.model) if adapt else protocol.model.sources
    files = compile_schema(_COMPILER_NAMES.get(language, language), "uat_report", sources)
    about = Path(__file__).with_name("UNTESTED.md").read_text(encoding="utf-8")
    return files | {"README.md": f"# UAT report parsers ({language})\n\n{about}"}
