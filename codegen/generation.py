"""Writes one target into a folder, for `uatformat generate` and `python -m codegen --target`."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from uatformat._common.errors import MissingExtraError
from uatformat._common.extras import require

from . import ROOT, CodegenError
from .analysis.protocol import Protocol
from .analysis.records import flat_keys
from .files import encoded, write
from .schema.dialect_files import Text
from .schema.loader import load
from .targets import kits, wireshark

TARGETS = (*kits.TARGETS, "spec", "wireshark")


def generate(target: str, folder: Path, dialects: Iterable[tuple[str, bytes]] = ()) -> int:
    """Takes each dialect's path and content. Returns the number of files."""
    protocol = Protocol(load(ROOT / "schema", [Text(*each) for each in dialects]))
    flat_keys(protocol)
    files = encoded(_files(target, protocol))
    write(folder, files)
    return len(files)


def _files(target: str, protocol: Protocol) -> Mapping[str, str | bytes]:
    if target == "wireshark":
        return wireshark.generate(protocol)
    if target != "spec":
        return kits.generate(target, protocol)
    try:
        require("spec", "the specification")
    except MissingExtraError as error:
        raise CodegenError(str(error)) from None
    from .targets.spec import document, html, pdf

    whole = document.document_of(protocol)
    return {"uat-spec.html": html.html_of(whole), "uat-spec.pdf": pdf.pdf_of(whole)}
