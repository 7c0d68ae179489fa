"""The specification under docs/spec: plain Markdown, SVG diagrams and a JSON Schema."""

from ...analysis.protocol import Protocol
from . import packet, payloads, record_keys, rules
from .markdown import Page


def generate(protocol: Protocol) -> dict[str, str]:
    pages: list[Page] = [
        packet.page(protocol),
        *payloads.pages(protocol),
        record_keys.page(protocol),
        rules.page(protocol),
    ]
    files = {f"docs/spec/{name}": text for page in pages for name, text in page.files().items()}
    return files | {"schema/record.schema.json": record_keys.json_schema(protocol)}
