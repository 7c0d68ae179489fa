"""Kits that stand alone: the official compiler's parsers, generated glue, and each folder here."""

from collections.abc import Callable
from pathlib import Path

from codegen.compiler import compile_schema
from codegen.kits import adaptations, c_header, dumpers
from codegen.model.protocol import Protocol

Files = dict[str, str]

_HERE = Path(__file__).resolve().parent
_UNTESTED = {"cpp": "cpp_stl", "csharp": "csharp"} | {
    name: name for name in ("lua", "nim", "perl", "php", "ruby")
}
_EXAMPLES = {
    "javascript": "example.js",
    "java": "src/main/java/uatformat/Example.java",
    "go": "cmd/example/main.go",
    "rust": "examples/example.rs",
    "c": "example.c",
}
TARGETS = (*_EXAMPLES, *_UNTESTED)


def generate(target: str, protocol: Protocol) -> Files:
    if target in _UNTESTED:
        return _parsers_alone(target, protocol)
    folder = _HERE / target
    files = {
        path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8")
        for path in sorted(folder.rglob("*"))
        if path.is_file()
    }
    files |= _GENERATORS[target](protocol, files)
    example = f"```{target}\n{files[_EXAMPLES[target]]}```"
    files["README.md"] = files["README.md"].replace("<!-- example -->", example) + _shared("ABOUT")
    return files


def _shared(name: str) -> str:
    return "\n" + (_HERE / f"{name}.md").read_text(encoding="utf-8")


def _javascript(protocol: Protocol, files: Files) -> Files:
    parsers = compile_schema("javascript", "uat_stream", protocol.model.sources)
    # The compiler looks for a custom process among the installed packages.
    generated = {
        f"parsers/{name}": text.replace("require('DleUnstuff')", "require('./DleUnstuff')")
        for name, text in parsers.items()
    }
    return generated | {"format.js": dumpers.JavaScript(protocol).source()}


def _java(protocol: Protocol, files: Files) -> Files:
    parsers = compile_schema("java", "uat_stream", protocol.model.sources)
    classes = {name.rpartition("/")[2]: text for name, text in parsers.items()}
    classes["Format.java"] = dumpers.Java(protocol).source()
    return {
        f"src/main/java/uatformat/{name}": f"package uatformat;\n\n{text}"
        for name, text in classes.items()
    }


def _go(protocol: Protocol, files: Files) -> Files:
    parsers = compile_schema("go", "uat_report", adaptations.with_presence(protocol.model))
    parsers["format.go"] = dumpers.Go(protocol).source()
    return {f"uat/{name}": f"package uat\n\n{text}" for name, text in parsers.items()}


def _rust(protocol: Protocol, files: Files) -> Files:
    parsers = compile_schema("rust", "uat_report", adaptations.with_presence(protocol.model))
    generated = {f"src/parsers/{name}": text for name, text in parsers.items()}
    modules = "".join(f"pub mod {name.removesuffix('.rs')};\n" for name in parsers)
    generated["src/parsers/mod.rs"] = f"#![allow(warnings, clippy::all)]\n{modules}"
    return generated | {"src/format.rs": dumpers.Rust(protocol).source()}


def _c(protocol: Protocol, files: Files) -> Files:
    header = c_header.generate(protocol, files.pop("velocity.h"), files.pop("framing.h"))
    return {"uatformat.h": header, "record.h": c_header.generate_printer(protocol)}


_GENERATORS: dict[str, Callable[[Protocol, Files], Files]] = {
    "javascript": _javascript,
    "java": _java,
    "go": _go,
    "rust": _rust,
    "c": _c,
}


def _parsers_alone(target: str, protocol: Protocol) -> Files:
    """Only `uat_report`: a stream parser would need an unstuffing that nothing here has run."""
    adapt = {"cpp": adaptations.without_lists, "nim": adaptations.without_validation}.get(target)
    sources = adapt(protocol.model) if adapt else protocol.model.sources
    files = compile_schema(_UNTESTED[target], "uat_report", sources)
    title = f"# UAT report parsers ({target})\n"
    return files | {"README.md": title + _shared("UNTESTED")}
