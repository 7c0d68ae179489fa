"""The specification: Markdown pages with SVG diagrams under docs, and a JSON Schema."""

from ...analysis.protocol import Protocol
from . import dialect, packet, payloads, record_keys, rules, texts
from .markdown import Page


def chapters(protocol: Protocol) -> list[Page]:
    first = [texts.page("introduction"), packet.page(protocol), texts.page("readings")]
    return [*first, *payloads.pages(protocol), *dialect.pages(protocol.dialects)]


def annexes(protocol: Protocol) -> list[Page]:
    return [record_keys.page(protocol), *payloads.carrier_pages(protocol)]


def generate(protocol: Protocol) -> dict[str, str]:
    pages = [*chapters(protocol), *annexes(protocol), rules.page(protocol)]
    files = {f"docs/spec/{name}": text for page in pages for name, text in page.files().items()}
    files["docs/readings.md"] = files.pop("docs/spec/readings.md")
    return files | {"schema/record.schema.json": record_keys.json_schema(protocol)}
