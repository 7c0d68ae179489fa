"""A page for each payload and for its content, and one for each format that carries payloads."""

from collections.abc import Iterator
from typing import Any

from uatformat import Report
from uatformat._common.wording import listed
from uatformat._formats.base import Settings
from uatformat._formats.table import PACKET_WRITERS

from ...analysis.conversions import conditions_of
from ...analysis.layout import Layout
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.records import content_key
from ...ir.expressions import SIZE, evaluate
from ...schema.model import Model, Type
from ...schema.nodes import BitField
from . import frame_writing, products, writing
from .element import Element, constants_table, enum_table, holders_in, introduce, link
from .examples import Examples, frame_examples, worked
from .markdown import Page, anchor_of, spans
from .sample_frames import FRAMES


def pages(protocol: Protocol) -> Iterator[Page]:
    for payload in protocol.payloads:
        if _host(payload, protocol) is payload:
            yield _payload_page(payload)
        if payload.content and payload.content.type:
            yield _content_page(payload, payload.content.type, protocol.model)


def carrier_pages(protocol: Protocol) -> list[Page]:
    """On other formats that carry the same payloads."""
    types = protocol.model.types
    return [
        _gdl90_page(types["gdl90_message"], protocol),
        _beast_page(types["beast_frame"]),
        _radio_page(types["stratux_radio_frame"]),
    ]


def link_to(payload: Payload, protocol: Protocol) -> str:
    host = _host(payload, protocol)
    anchor = "" if host is payload else f"#{anchor_of(payload.root.title)}"
    return f"[{payload.root.title}]({host.name}.md{anchor})"


def _host(payload: Payload, protocol: Protocol) -> Payload:
    """A payload that another one starts with is described on that one's page."""
    return next((other for other in protocol.payloads if other.base is payload), payload)


def _new_page(name: str, root: Type) -> Page:
    page = Page(name, root.title)
    introduce(page, root)
    return page


def _gdl90_page(root: Type, protocol: Protocol) -> Page:
    page = _new_page("gdl90", root)
    Element(root).write(page, has_heading=False)
    enum_table(page, root.enums["message_kind"], "`message_id`")
    enum_table(page, root.enums["delimiter"], "the delimiters")
    constants_table(page, root, "The constants of GDL 90")
    for inner, holders in holders_in(root):
        Element(inner, holders, first_byte=2).write(page, has_keys=False)
    page.add(
        "## Worked examples",
        "The encoder made these from one ADS-B message. The first has a heartbeat and the message "
        "passed through. The second has a heartbeat, an ownship report and its geometric altitude.",
    )
    record = protocol.payloads[0].root.examples[0] | {"geometric_altitude": 4650}
    record = {"type": "ownship", "received_at": 1604048417.744} | record
    for name in ("gdl90", "gdl90-traffic"):
        data = PACKET_WRITERS[name](Settings()).write([Report.from_dict(record)])
        worked(page, record, bytes(data))
    return page


def _beast_page(root: Type) -> Page:
    page = _new_page("beast", root)
    Element(root).write(page, has_heading=False)
    enum_table(page, root.enums["beast_kind"], "`kind`")
    constants_table(page, root, "The constants of a Beast frame")
    return page


def _radio_page(root: Type) -> Page:
    page = _new_page("stratux_radio", root)
    Element(root).write(page, has_heading=False)
    constants_table(page, root, "The constants of a Stratux radio frame")
    return page


def _payload_page(payload: Payload) -> Page:
    page, base = _new_page(payload.name, payload.root), payload.base or payload
    root = base.root
    examples = Examples(base, root.examples)
    of_part = examples.of_part if root.examples else None
    if payload.base:
        _parts_table(page, payload)
        Element(root).write(page, of_part)
    elif payload.layout.selector and not any(field.key for field in root.fields):
        _elements(page, payload.layout, payload.layout.selector, examples)
    else:
        if payload.length_span:
            page.add(f"It has {payload.lengths[0]:,} bytes or more. Further bytes are not read.")
        Element(root).write(page, of_part, has_heading=False)
        for inner, holders in dict(holders_in(root)).items():
            Element(inner, holders).write(page, of_part)
            page.add("Here bytes count from the start of this part.")
    writing.write(page, base)
    if root.examples:
        page.add("## Worked examples", "The encoder made each payload from the values above it.")
    for record, report in zip(root.examples, examples.reports, strict=True):
        worked(page, record, report.payload)
    return page


def _parts_table(page: Page, payload: Payload) -> None:
    rows = [(f"1–{payload.layout.sizes[0]}", link(payload.layout.root))]
    for field, span in payload.byte_fields.items():
        about, content = field.doc, payload.content
        if content and content.type and payload.offset_of(content) == span.start:
            about += f" See [{content.type.title}]({_content_name(payload, content.type)}.md)."
        rows.append((f"{span.start + 1}–{span.stop}", about))
    page.table(f"{payload.root.title}: parts", ("Bytes", "Content"), rows)


def _elements(page: Page, layout: Layout, selector: BitField, examples: Examples) -> None:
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
        "The bytes of each element",
        (f"`{selector.name}`", "Length", *map(link, layout.elements), "Padding"),
        (
            (
                ", ".join(spans(types)),
                size,
                *(", ".join(spans(span)) for span in found),
                ", ".join(spans(set(range(1, size + 1)).difference(*found))),
            )
            for (size, *found), types in rows.items()
        ),
    )
    page.add(
        "Padding is reserved. Where two elements have the same bytes, their sections say which one "
        "holds. Bytes count from the payload's first."
    )
    for field in layout.root.seq:
        if field.type:
            usual, *others = dict.fromkeys(first_bytes[field.type])
            Element(field.type, [(layout.root, field)], usual).write(page, examples.of_part)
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
        for bit in (
            placement.bit_field.offset,
            placement.bit_field.offset + placement.bit_field.width - 1,
        )
    ]
    return range(min(bits) // 8 + 1, max(bits) // 8 + 2) if bits else range(0)


def _content_name(payload: Payload, root: Type) -> str:
    return root.name.removesuffix(f"_{content_key(payload).name}")


def _content_page(payload: Payload, root: Type, model: Model) -> Page:
    page = _new_page(_content_name(payload, root), root)
    page.add("Here bytes count from the start of each section's part.")
    examples = Examples(payload, [{"frames": [frame]} for frame in FRAMES.values()])
    owners = dict(holders_in(root))
    consumed = [inner for owner in owners for inner in owner.consumed_types]
    for owner, holders in owners.items():
        Element(owner, holders).write(page, examples.of_part, has_keys=owner not in consumed)
        if owner.name == "product":
            enum_table(page, owner.enums["product_kind"], "`product_id`")
    products.write(page, model)
    frame_writing.write(page, list(owners))
    frame_examples(page)
    return page
