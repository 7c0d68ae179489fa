"""Writes one target into a folder, for `uatformat generate` and `python -m codegen --target`."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from uatformat._common.errors import MissingExtraError
from uatformat._common.extras import require

from . import ROOT, CodegenError
from .analysis.dialect.loading import load_dialects
from .analysis.protocol import Protocol
from .analysis.records import flat_keys
from .files import encoded, write
from .lowering.program import Program
from .lowering.sequential_writer import sequential_writers
from .printers.listing import listing
from .schema.dialect import DialectFile
from .schema.dialect.problems import limited_recursion
from .schema.loader import load
from .schema.model import Type
from .targets import kits, wireshark

TARGETS = (*kits.TARGETS, "spec", "wireshark")


@limited_recursion()
def generate(target: str, folder: Path, dialects: Iterable[tuple[str, bytes]] = ()) -> int:
    """Write a target, and return its number of files. A dialect is its path and its content."""
    loaded = load_dialects(DialectFile(*each) for each in dialects)
    protocol = Protocol(load(ROOT / "schema"), loaded)
    flat_keys(protocol)
    files = encoded(_files(target, protocol))
    write(folder, files)
    return len(files)


@limited_recursion()
def ir_text(schema: str) -> str:
    """Return the IR of a built-in schema, given its name, or of a dialect, given its path."""
    path = Path(schema)
    is_built_in = (ROOT / "schema" / f"{path.stem}.ksy").exists() and not (
        path.is_file() and path.resolve().parent != ROOT / "schema"
    )
    if not (is_built_in or path.is_file()):
        names = ", ".join(sorted(each.stem for each in (ROOT / "schema").glob("*.ksy")))
        raise CodegenError(f"{schema} is neither a file nor one of the schemas {names}")
    model = load(ROOT / "schema")
    if is_built_in:
        return _built_in_ir(Program(Protocol(model), is_typed=True), model.types[path.stem])
    dialects = load_dialects([DialectFile(schema, path.read_bytes())])
    (code,) = Program(Protocol(model, dialects), is_typed=True).dialects
    return listing(code.types.structs, code.printable_functions)


def _built_in_ir(program: Program, root: Type) -> str:
    if root is program.protocol.report:
        return listing([], [program.envelope, program.is_valid_length])
    if payload := next((each for each in program.protocol.payloads if each.root is root), None):
        code = program.code_of(payload.base or payload)
        return listing([code.struct], [code.holds, code.reader, code.writer()])
    if root is program.protocol.stream:
        raise CodegenError("uat_stream has no IR, because each language's framer is hand-written")
    readers = program.readers_of(root)
    owners = [each for each in readers.frames.owners if each in program.uplink.owners[:-1]]
    writers = sequential_writers(owners, program.constants)
    return listing(readers.structs.values(), readers.functions + writers)


def _files(target: str, protocol: Protocol) -> Mapping[str, str | bytes]:
    if target == "wireshark":
        return wireshark.generate(Program(protocol, is_typed=False))
    if target != "spec":
        return kits.generate(target, protocol)
    try:
        require("spec", "the specification")
    except MissingExtraError as error:
        raise CodegenError(str(error)) from None
    from .targets.spec import document, html, pdf

    whole = document.document_of(protocol)
    return {"uat-spec.html": html.html_of(whole), "uat-spec.pdf": pdf.pdf_of(whole)}
