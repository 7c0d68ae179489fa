"""Tables of fields and codings, from which the library builds and explains payloads."""

import textwrap

from codegen.analysis.coding import (
    Conditions,
    Line,
    Piece,
    Source,
    Table,
    Text,
    conditions_of,
    pieces_of,
)
from codegen.analysis.layout import Layout
from codegen.analysis.protocol import Protocol
from codegen.analysis.records import Records
from codegen.schema.model import Field


def generate(protocol: Protocol) -> str:
    return "\n".join(
        [
            '"""Where each field lies, and how each record key is coded."""',
            "from uatformat._coding import Digit, Field, Layout, Line, Table, Text",
            "from uatformat._generated.readers import read_adsb, read_uplink_header",
            "",
            f"ENVELOPE = {_fields(protocol.envelope)}",
            _layout("ADSB", "read_adsb", protocol.adsb),
            _layout("UPLINK_HEADER", "read_uplink_header", protocol.uplink_header),
        ]
    )


def _layout(name: str, reader: str, layout: Layout) -> str:
    pieces: dict[str, list[Piece]] = {}
    for output in layout.outputs:
        pieces.setdefault(output.key, []).extend(pieces_of(output, layout))
    digits = {
        each.name: f"{each.name!r}: Digit({each.slot.name!r}, {each.divisor}, {each.count})"
        for found in pieces.values()
        for piece in found
        for each in _sources(piece)
        if each.slot and each.divisor
    }
    codings = [f"{key!r}: [{', '.join(map(_piece, found))}]" for key, found in pieces.items()]
    units = {key.name: key.unit for key in Records().of_layout(layout).values() if key.unit}
    return (
        f"{name} = Layout(read={reader}, sizes={layout.sizes}, fields={_fields(layout)}, "
        f"digits={{{', '.join(digits.values())}}}, codings={{{', '.join(codings)}}}, units={units})"
    )


def _fields(layout: Layout) -> str:
    fields = (
        f"{p.slot.name!r}: Field({p.element.title!r}, {p.field.id!r}, {p.slot.offset}, "
        f"{p.slot.width}, {_conditions(conditions_of(p.guards, layout))}, {_summary(p.field)!r})"
        for p in layout.placements
    )
    return f"{{{', '.join(fields)}}}"


def _summary(field: Field) -> str:
    """What `explain` shows for a field that gives no record key by itself."""
    if field.key or field.is_reserved:
        return ""
    return textwrap.shorten(field.doc.split(". ")[0].rstrip("."), 76, placeholder="...")


def _sources(piece: Piece) -> tuple[Source, ...]:
    return piece.characters if isinstance(piece, Text) else (piece.source,)


def _conditions(when: Conditions) -> str:
    return repr({source.name: list(domain) for source, domain in when.items()})


def _piece(piece: Piece) -> str:
    when, name = _conditions(piece.when), piece.source.name
    match piece:
        case Line(output, _, _, raws, first, last):
            is_hex = ", is_hex=True" * bool(output.hex_digits)
            return f"Line({when}, {name!r}, {raws}, {first}, {last}{is_hex})"
        case Table(values=values):
            return f"Table({when}, {name!r}, {values}{', is_enum=True' * bool(piece.output.enum)})"
    assert isinstance(piece, Text)
    return f"Text({when}, {[source.name for source in piece.characters]}, {piece.alphabet!r})"
