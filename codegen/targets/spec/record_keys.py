"""The reference of record keys, and the JSON Schema that says the same to a program."""

import json
from dataclasses import replace
from typing import Any

from codegen.analysis.protocol import Protocol
from codegen.analysis.records import Key, Keys, Records
from codegen.targets.spec.markdown import Page

_RECEPTION = [
    Key("received_at", "float", "Unix time of reception, if the source has it.", "s", True),
    Key("rssi", "float", "Signal strength, if the source has it.", "dB", True),
    Key("rs_errors", "int", "The number of errors corrected, if the source has it.", "", True),
]
_JSON_TYPES = {
    "int": "integer",
    "float": "number",
    "bool": "boolean",
    "str": "string",
    "bytes": "string",
}


class _Groups:
    def __init__(self, protocol: Protocol) -> None:
        self.records = records = Records()
        envelope = records.of_layout(protocol.envelope)
        payload = protocol.report["payload"]
        self.common = {"type": envelope["type"]} | envelope
        self.common["payload"] = Key("payload", "bytes", payload.doc)
        self.common |= {key.name: key for key in _RECEPTION}
        self.adsb = records.of_layout(protocol.adsb)
        self.header = records.of_layout(protocol.uplink_header)
        self.frames = records.of_type(protocol.model.types["fisb_frames"])


def page(protocol: Protocol) -> Page:
    groups = _Groups(protocol)
    page = Page("records", "Record keys")
    page.add(
        "A record is one flat JSON object for each report. A key with no value is left out. An "
        "enum is given by name, or by number where it has none. `uatformat schema DIR` exports "
        "the same as a JSON Schema, `record.schema.json`."
    )
    sections = {
        "Every record": groups.common,
        "Traffic and ownship": groups.adsb,
        "Uplink and uplink header": groups.header,
        "Uplink only": groups.frames,
        **dict(reversed(groups.records.classes.items())),
    }
    for title, keys in sections.items():
        page.add(f"## {title}")
        rows = (
            (f"`{k.name}`", _described(k), k.unit, "" if k.is_optional else "yes", k.doc)
            for k in keys.values()
        )
        page.table(("Key", "Type", "Unit", "Always", "Meaning"), rows)
    return page


def key_notes(protocol: Protocol) -> dict[str, dict[str, str]]:
    """Units and meanings, for the page that decodes in the browser."""
    groups = _Groups(protocol)
    keys = groups.header | groups.adsb | groups.common
    return {name: {"unit": key.unit, "doc": key.doc} for name, key in keys.items()}


def _described(key: Key) -> str:
    single = _JSON_TYPES.get(key.kind, f"[{key.kind}](#{key.kind.lower()})")
    if key.enum:
        single = "name or integer" if key.has_unnamed else "name"
    if key.kind == "bytes":
        single = "hex string"
    return f"list of {single}" if key.is_list else single


def json_schema(protocol: Protocol) -> str:
    groups = _Groups(protocol)

    def case(view: str | None, keys: Keys) -> dict[str, Any]:
        numbers = protocol.packet_types(protocol.report[view]) if view else []
        names = [protocol.kinds.labels[number] for number in numbers]
        if view is None:
            others = protocol.kinds.labels.keys() - protocol.fixed_lengths.keys()
            names = [
                *(protocol.kinds.labels[n] for n in sorted(others)),
                str(protocol.unnamed_kind),
            ]
        schema = _object(keys)
        schema["properties"] = dict.fromkeys(groups.common, True) | schema["properties"]
        return {"if": {"properties": {"type": {"enum": names}}}, "then": schema}

    common = _object(groups.common | {"type": replace(groups.common["type"], enum=None)})
    common["properties"]["type"]["enum"] = [*protocol.kinds.labels.values(), protocol.unnamed_kind]
    del common["additionalProperties"]
    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A uatformat record",
        **common,
        "allOf": [
            case("adsb", groups.adsb),
            case(
                "uplink",
                groups.header | {"frames": replace(groups.frames["frames"], is_optional=True)},
            ),
            case("uplink_header", groups.header),
            case(None, {}),
        ],
        "$defs": {name: _object(keys) for name, keys in groups.records.classes.items()},
    }
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"


def _object(keys: Keys) -> dict[str, Any]:
    return {
        "type": "object",
        "properties": {name: _property(key) for name, key in keys.items()},
        "required": [name for name, key in keys.items() if not key.is_optional],
        "additionalProperties": False,
    }


def _property(key: Key) -> dict[str, Any]:
    schema: dict[str, Any] = {"$ref": f"#/$defs/{key.kind}"}
    if key.enum:
        schema = {"enum": list(key.enum.labels.values())}
        if key.has_unnamed:
            schema = {"anyOf": [schema, {"type": "integer"}]}
    elif key.kind in _JSON_TYPES:
        schema = {"type": _JSON_TYPES[key.kind]}
        if key.kind == "bytes":
            schema["pattern"] = "^([0-9a-f]{2})*$"
    if key.is_list:
        schema = {"type": "array", "items": schema}
    return {"description": key.doc_with_unit, **schema}
