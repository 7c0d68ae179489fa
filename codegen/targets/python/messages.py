"""Dataclasses for the payloads and frames, so that an editor can complete their fields."""

from codegen.analysis.protocol import Protocol
from codegen.analysis.records import Key, Keys, Records
from codegen.targets.emit import indented
from codegen.targets.python.source import docstring

_PAYLOAD = Key("payload", "bytes", "The bytes that the fields were read from.")


def generate(protocol: Protocol) -> str:
    records = Records()
    records.of_type(protocol.model.types["fisb_frames"])
    lines = [
        '"""Typed views of records. A field with no value is None."""',
        "from __future__ import annotations",
        "from dataclasses import dataclass",
        "from typing import Any, Literal",
        "from uatformat._typed import Message",
    ]
    for layout in (protocol.adsb, protocol.uplink_header):
        keys = records.of_layout(layout) | {_PAYLOAD.name: _PAYLOAD}
        lines += _class(str(layout.root.class_name), layout.root.doc.split("\n\n")[0], keys)
    nested = {}
    for name, keys in records.classes.items():
        lines += _class(name, " Or: ".join(records.docs[name]), keys)
        found = [f"{k.name!r}: {k.kind}" for k in keys.values() if k.kind in records.classes]
        found += [f"{k.name!r}: bytes" for k in keys.values() if k.kind == "bytes"]
        nested[name] = ", ".join(found)
    entries = ", ".join(f"{name}: {{{found}}}" for name, found in nested.items() if found)
    lines.append(f"NESTED: dict[type, dict[str, type[Any]]] = {{{entries}}}")
    return "\n".join(lines)


def _class(name: str, doc: str, keys: Keys) -> list[str]:
    body = docstring(" ".join(doc.split()))
    for key in keys.values():
        body.append(f"{key.name}: {_annotation(key)}{' | None = None' * key.is_optional}")
        body += docstring(key.doc_with_unit)
    return [
        "@dataclass(frozen=True, kw_only=True, repr=False)",
        f"class {name}(Message):",
        *indented(body),
    ]


def _annotation(key: Key) -> str:
    if key.enum:
        return f"Literal{list(key.enum.labels.values())}{' | int' * key.has_unnamed}"
    return f"tuple[{key.kind}, ...]" if key.is_list else key.kind
