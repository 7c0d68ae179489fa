"""A page for each payload and for its content, and one each on GDL 90 and Beast."""

import json
from collections.abc import Iterator
from typing import Any

from uatformat import Report
from uatformat._runtime.wording import listed

from ...analysis.coding import conditions_of
from ...analysis.layout import Layout
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.records import content_key
from ...schema.expression import SIZE, Slot, evaluate
from ...schema.model import Field, Type
from . import frame_writing, writing
from .element import (
    Element,
    anchor_of,
    constants_table,
    enum_table,
    introduce,
    link,
)
from .markdown import Page, spans

_CONVENTIONS = (
    "Fields follow each other without gaps, most significant bit first. Bytes count from 1, and "
    "bit 1 is a byte's most significant. Write 0 in reserved bits. A key with no value is left "
    "out of a record. `div` is a division that rounds down."
)


def pages(protocol: Protocol) -> Iterator[Page]:
    for payload in protocol.payloads:
        if _host(payload, protocol) is payload:
            yield _payload_page(payload)
        if payload.content and payload.content.type:
            yield _content_page(payload, payload.content.type)
    yield _gdl90_page(protocol.model.types["gdl90_message"])
    yield _beast_page(protocol.model.types["beast_frame"])


def link_to(payload: Payload, protocol: Protocol) -> str:
    host = _host(payload, protocol)
    anchor = "" if host is payload else f"#{anchor_of(payload.root)}"
    return f"[{payload.root.title}]({host.name}.md{anchor})"


def _host(payload: Payload, protocol: Protocol) -> Payload:
    """A payload that another one starts with is described on that one's page."""
    return next((other for other in protocol.payloads if other.base is payload), payload)


def _new_page(name: str, root: Type) -> Page:
    page = Page(name, root.title)
    introduce(page, root)
    page.add(_CONVENTIONS)
    return page


def _gdl90_page(root: Type) -> Page:
    page = _new_page("gdl90", root)
    Element(root, None).write(page, has_heading=False)
    enum_table(page, root.enums["message_kind"], "`message_id`")
    enum_table(page, root.enums["delimiter"], "the delimiters")
    for inner in root.types.values():
        Element(inner, None, first_byte=2).write(page)
    return page


def _beast_page(root: Type) -> Page:
    page = _new_page("beast", root)
    Element(root, None).write(page, has_heading=False)
    enum_table(page, root.enums["beast_kind"], "`kind`")
    return page


def _payload_page(payload: Payload) -> Page:
    page, root = _new_page(payload.name, payload.root), payload.root
    if payload.base:
        _parts_table(page, payload)
        Element(payload.base.root, None).write(page)
    elif payload.layout.selector and not any(field.key for field in root.fields):
        _elements(page, payload.layout, payload.layout.selector)
    else:
        Element(root, None).write(page, has_heading=False)
        for owner, field in _holders(root):
            assert field.type
            Element(field.type, (owner, field)).write(page)
            page.add("Here bytes count from the start of this part.")
    writing.write(page, payload.base or payload)
    _examples(page, payload.base or payload)
    return page


def _holders(owner: Type) -> list[tuple[Type, Field]]:
    """Each field of a user type at any depth, with the type that it stands in."""
    found = []
    for field in owner.seq:
        if field.type:
            found += [(owner, field), *_holders(field.type)]
    return found


def _parts_table(page: Page, payload: Payload) -> None:
    rows = [(f"1–{payload.layout.sizes[0]}", link(payload.layout.root))]
    for field, span in payload.byte_fields.items():
        about, content = field.doc, payload.content
        if content and content.type and payload.offset_of(content) == span.start:
            about += f" See [{content.type.title}]({_content_name(payload, content.type)}.md)."
        rows.append((f"{span.start + 1}–{span.stop}", about))
    page.table(("Bytes", "Content"), rows)


def _elements(page: Page, layout: Layout, selector: Slot) -> None:
    """For a payload that is only a choice of elements."""
    page.add(f"## Elements by {selector.name.replace('_', ' ')}")
    rows: dict[tuple[Any, ...], list[int]] = {}
    first_bytes: dict[Type, list[int]] = {element: [] for element in layout.elements}
    for choice in range(1 << selector.width):
        size = evaluate(layout.scope["len_expected"], {selector.name: choice})
        given = {selector.name: choice, SIZE.name: size}
        found = [_bytes_of(element, layout, given) for element in layout.elements]
        rows.setdefault((size, *found), []).append(choice)
        for element, span in zip(layout.elements, found, strict=True):
            first_bytes[element] += span[:1]
    page.table(
        (f"`{selector.name}`", "Length", *map(link, layout.elements)),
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
                page.add(f"Where this element starts at byte {listed(others)}, all moves with it.")


def _bytes_of(element: Type, layout: Layout, given: dict[str, int]) -> range:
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


def _examples(page: Page, payload: Payload) -> None:
    if payload.root.examples:
        page.add("## Worked examples", "The encoder made each payload from the values above it.")
    for record in payload.root.examples:
        data = Report.from_dict(record | {"packet_type": payload.packet_types[0]}).payload
        page.add(f"```json\n{json.dumps(record, indent=2)}\n```", f"```text\n{data.hex(' ')}\n```")


def _content_name(payload: Payload, root: Type) -> str:
    return root.name.removesuffix(f"_{content_key(payload).name}")


def _content_page(payload: Payload, root: Type) -> Page:
    page = _new_page(_content_name(payload, root), root)
    page.add(
        "Here bytes count from the start of each section's part. Text, runs and the place of a "
        "block are in [FIS-B frames](../frames.md#what-is-written-by-hand)."
    )
    constants_table(page, root)
    owners = _outside_in(root)
    consumed = [inner for owner in owners for inner in owner.consumed_types]
    for owner in owners[1:]:
        Element(owner, None).write(page, has_keys=owner not in consumed)
        if owner.name == "product":
            enum_table(page, owner.enums["product_kind"], "`product_id`")
    frame_writing.write(page, owners[1:])
    return page


def _outside_in(owner: Type) -> list[Type]:
    inner = [part for field in owner.fields if field.type for part in _outside_in(field.type)]
    return list(dict.fromkeys([owner, *inner]))
