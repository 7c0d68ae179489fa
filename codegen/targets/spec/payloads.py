"""The pages on ADS-B, uplinks, FIS-B and GDL 90."""

import json
from collections.abc import Iterator
from typing import Any

from codegen.analysis.coding import conditions_of
from codegen.analysis.layout import Layout
from codegen.analysis.protocol import Protocol
from codegen.schema.expression import SIZE, evaluate
from codegen.schema.model import Type
from codegen.targets.spec.element import Element, enum_table, link
from codegen.targets.spec.markdown import Page, either, spans
from uatformat import Report

_CONVENTIONS = (
    "Fields follow each other without gaps, most significant bit first. Bytes count from 1, and "
    "bit 1 is a byte's most significant. Write 0 in reserved bits. A key with no value is left "
    "out of a record. `div` is a division that rounds down."
)
_ADSB_EXAMPLES: list[dict[str, Any]] = [
    {"address": "abcdef", "latitude": 47.5, "longitude": -122.25, "pressure_altitude": 4500}
    | {"nic": 8, "north_velocity": -100, "east_velocity": 50, "vertical_velocity_barometric": -640},
    {"address": "abcdef", "latitude": -33.95, "longitude": 151.18, "nic": 9, "airground_state": 2}
    | {"ground_speed": 12, "true_heading": 90, "callsign": "DEMO1", "nac_p": 10},
]
_HEADER_EXAMPLE = {"latitude": 40, "longitude": -100, "app_data_valid": True, "slot_id": 5}


def pages(protocol: Protocol) -> Iterator[Page]:
    yield _adsb(protocol)
    yield _uplink(protocol)
    yield _fisb(protocol)
    gdl90 = protocol.model.types["gdl90_message"]
    page = Page("gdl90", gdl90.title)
    page.add(gdl90.doc, _CONVENTIONS)
    Element(gdl90, None).write(page, has_heading=False)
    enum_table(page, gdl90.enums["message_kind"], "`message_id`")
    enum_table(page, gdl90.enums["delimiter"], "the delimiters")
    for inner in gdl90.types.values():
        Element(inner, None, first_byte=2).write(page)
    yield page


def _adsb(protocol: Protocol) -> Page:
    layout = protocol.adsb
    page = Page("adsb", layout.root.title)
    page.add(layout.root.doc, _CONVENTIONS, "## Elements by payload type")
    rows: dict[tuple[Any, ...], list[int]] = {}
    first_bytes: dict[Type, list[int]] = {element: [] for element in layout.elements}
    for payload_type in range(1 << layout.placements[0].slot.width):
        size = evaluate(layout.scope["len_expected"], {"payload_type": payload_type})
        found = [_bytes_of(element, layout, payload_type, size) for element in layout.elements]
        rows.setdefault((size, *found), []).append(payload_type)
        for element, span in zip(layout.elements, found, strict=True):
            first_bytes[element] += span[:1]
    page.table(
        ("`payload_type`", "Length", *map(link, layout.elements)),
        (
            (", ".join(spans(types)), size, *(f"{s[0]}–{s[-1]}" if s else "" for s in found))
            for (size, *found), types in rows.items()
        ),
    )
    page.add("The table gives bytes. All other bytes are reserved.")
    for field in layout.root.seq:
        if field.type:
            usual, *others = dict.fromkeys(first_bytes[field.type])
            Element(field.type, (layout.root, field), usual).write(page)
            if others:
                page.add(f"Where this element starts at byte {either(others)}, all moves with it.")
    _examples(page, _ADSB_EXAMPLES)
    return page


def _bytes_of(element: Type, layout: Layout, payload_type: int, size: int) -> range:
    given = {"payload_type": payload_type, SIZE.name: size}
    bits = [
        bit
        for placement in layout.placements
        if placement.element is element
        and all(
            source.name not in given or any(given[source.name] in span for span in domain)
            for source, domain in conditions_of(placement.guards, layout).items()
        )
        for bit in (placement.slot.offset, placement.slot.offset + placement.slot.width - 1)
    ]
    return range(min(bits) // 8 + 1, max(bits) // 8 + 2) if bits else range(0)


def _examples(page: Page, records: list[dict[str, Any]]) -> None:
    page.add("## Worked examples", "The encoder made each payload from the values above it.")
    for record in records:
        payload = Report.from_dict(record).payload
        page.add(
            f"```json\n{json.dumps(record, indent=2)}\n```", f"```text\n{payload.hex(' ')}\n```"
        )


def _uplink(protocol: Protocol) -> Page:
    uplink, header = protocol.model.types["uat_uplink"], protocol.uplink_header
    page = Page("uplink", uplink.title)
    (len_header,) = header.sizes
    app_data = uplink["app_data"]
    end = len_header + (evaluate(app_data.size, {}) if app_data.size else 0)
    page.add(uplink.doc, _CONVENTIONS)
    page.table(
        ("Bytes", "Content"),
        [
            (f"1–{len_header}", link(header.root)),
            (f"{len_header + 1}–{end}", "Application data: [information frames](fisb.md)"),
        ],
    )
    Element(header.root, None).write(page)
    _examples(page, [_HEADER_EXAMPLE])
    return page


def _fisb(protocol: Protocol) -> Page:
    root = protocol.model.types["fisb_frames"]
    page = Page("fisb", root.title)
    page.add(
        root.doc,
        _CONVENTIONS,
        "Here bytes count from the start of each section's part. Text, runs and the place of a "
        "block are in [Weather and maps](../weather.md#what-is-written-by-hand).",
    )
    for owner in _outside_in(root)[1:]:
        Element(owner, None).write(page)
        if owner.name == "product":
            enum_table(page, owner.enums["product_kind"], "`product_id`")
    return page


def _outside_in(owner: Type) -> list[Type]:
    inner = [part for field in owner.fields if field.type for part in _outside_in(field.type)]
    return list(dict.fromkeys([owner, *inner]))
