"""The page on Tables J-1 and J-2."""

import uatformat
from uatformat import Report
from uatformat._common.wording import listed

from ...analysis.protocol import Protocol
from . import dialect
from .diagram import Box, diagram
from .element import constants_table
from .markdown import APPENDIX, READING, Page, escaped, spans
from .payloads import link_to

_TIME = "1604048417.744"


def page(protocol: Protocol) -> Page:
    page = Page("packet", "The packet")
    page.add(
        "A UAT hands what it receives, and what it sends itself, to an end system as packets on a "
        "serial line. It keeps no tracks. The [introduction](introduction.md) says how to read "
        "these pages."
    )
    _table_j1(page, protocol)
    _table_j2(page, protocol)
    _writing(page, protocol)
    page.add("## Constants")
    page.origin(READING, "Each that names a reading is ours, and so is the port")
    page.add(
        "`first_open_type` and the lengths of the two epochs are the appendix's. The constants of "
        "parity are from the ICAO UAT technical manual, draft 0.1; no packet carries parity."
    )
    constants_table(page, protocol.report, "The constants of packets")
    return page


def _notes(notes: list[str]) -> str:
    return "\n".join(f"- **Note {n}.** {note}" for n, note in enumerate(notes, 1))


def _table_j1(page: Page, protocol: Protocol) -> None:
    packet = protocol.stream.types["packet"]
    fields = [packet["stx"], *protocol.report.seq, packet["etx"]]
    titles = {
        f: f.title + (f", `0x{protocol.controls[f.id]:02X}`" if f.enum else "") for f in fields
    }
    page.add("## Table J-1: fields")
    page.origin(APPENDIX, packet.doc_ref)
    page.table(
        "The fields of a packet (the appendix's Table J-1)",
        ("Bytes", "Field", "Content"),
        ((f.width // 8 if f.width else "variable", titles[f], f.doc) for f in fields),
    )
    page.add(_notes(protocol.stream.notes))
    boxes = [Box(titles[field].replace("`", ""), field.width) for field in fields]
    page.image("packet", "A packet before stuffing", diagram("A packet before stuffing", boxes, 1))


def _table_j2(page: Page, protocol: Protocol) -> None:
    layouts = {
        number: link_to(payload, protocol)
        for payload in protocol.payloads
        for number in payload.packet_types
    }
    layouts |= {each.packet_type: dialect.link_to(each) for each in protocol.dialects}

    def lengths(found: list[int]) -> str:
        text = listed(spans(found))
        return f"{text} (reading 5)" if found == protocol.other_lengths else text

    def content(number: int) -> str:
        doc = protocol.kinds.docs[number]
        if number and any(each.packet_type == number for each in protocol.dialects):
            doc = escaped(doc)
        return doc if number in protocol.appendix_types else f"{doc} Not in the appendix."

    kinds = protocol.kinds
    rows: list[tuple[object, ...]] = [
        (n, f"`{name}`", lengths(protocol.lengths[n]), content(n), layouts.get(n, ""))
        for n, name in kinds.labels.items()
    ]
    rows.append(
        (
            "others",
            f"`{protocol.unnamed_kind}`",
            lengths(protocol.other_lengths),
            "To be defined.",
            "",
        )
    )
    page.add("## Table J-2: packet types")
    page.origin(APPENDIX, protocol.report.doc_ref.replace("Tables J-1 and J-2", "Table J-2"))
    caption = "The packet types (the appendix's Table J-2). The names are ours"
    page.table(caption, ("Type", "Name", "Payload bytes", "Content", "Layout"), rows)
    page.add(_notes(protocol.report.notes))


def _writing(page: Page, protocol: Protocol) -> None:
    stx, etx, dle = (f"`{protocol.controls[name]:02X}`" for name in ("stx", "etx", "dle"))
    page.add("## Writing a packet")
    page.origin(
        READING,
        "The steps follow the two tables, with the [readings](../readings.md) that they name",
    )
    page.add(
        "1. Take TOA and TOR from the reception time, by [readings 9 to 13](../readings.md).\n"
        "2. Write the packet type, TOA, TOR and payload.\n"
        "3. Append the XOR of those bytes (reading 1: before stuffing).\n"
        f"4. Put {dle} before each {stx}, {etx} and {dle} (reading 2: in the checksum too).\n"
        f"5. Put {stx} in front and {etx} behind.",
        "## Worked examples",
        "The encoder made these packets.",
    )
    header = Report.from_dict({"latitude": 40, "longitude": -100, "slot_id": 5}).payload
    examples = {
        "Status, TOA 0, TOR 0, no payload": Report(0, 0, 0, b""),
        "Status, TOA 1, TOR 2, no payload; TOR and checksum are stuffed": Report(0, 1, 2, b""),
        f"Uplink header `{header.hex(' ')}`, TOA 16, TOR 131,843": Report(4, 16, 131_843, header),
        "Ownship, TOA 255, TOR 9,999,999, zero bytes": Report(
            2, 255, 9_999_999, bytes(protocol.lengths[2][0])
        ),
    }
    page.table(
        "Four packets",
        ("Packet", "On the wire"),
        ((name, f"`{uatformat.encode(report).hex(' ')}`") for name, report in examples.items()),
    )
    position = {"latitude": 40, "longitude": -100}
    messages = {
        "ADS-B with NIC 8 and NACp 9": position | {"nic": 8, "nac_p": 9},
        "ADS-B with NIC 9": position | {"nic": 9},
        "An uplink or its header": {"slot_id": 0},
    }
    timed = {name: Report.from_dict(m | {"received_at": _TIME}) for name, m in messages.items()}
    page.table(
        "TOA and TOR from one time of reception",
        (f"Received at Unix time {_TIME}", "TOA", "TOR"),
        ((name, report.toa, f"{report.tor:,}") for name, report in timed.items()),
    )
