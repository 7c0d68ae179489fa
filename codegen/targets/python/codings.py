"""Tables of fields and codings, from which the library edits and explains payloads."""

import textwrap

from ...analysis.coding import (
    Coding,
    Conditions,
    LinearCoding,
    Source,
    TableCoding,
    TextCoding,
    alternatives_of,
    codings_of,
)
from ...analysis.layout import Layout
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.records import Records
from ...schema.model import Field


def generate(protocol: Protocol) -> str:
    entries = (
        f"{payload.name!r}: _{(payload.base or payload).name.upper()}"
        for payload in protocol.payloads
    )
    return "\n".join(
        [
            '"""Where each field lies, and how each record key is coded."""',
            "from uatformat._generated import readers",
            "from uatformat._runtime.coding import (",
            "    Digit, Field, Layout, LinearCoding, TableCoding, TextCoding,",
            ")",
            "",
            f"ENVELOPE = {_fields(protocol.envelope)}",
            *map(_layout, protocol.base_payloads),
            f"LAYOUTS = {{{', '.join(entries)}}}",
            '"""By the name of a payload."""',
        ]
    )


def _layout(payload: Payload) -> str:
    layout = payload.layout
    by_key: dict[str, list[Coding]] = {}
    for output in layout.outputs:
        by_key.setdefault(output.key, []).extend(codings_of(output, layout))
    digits = {
        each.name: f"{each.name!r}: Digit({each.slot.name!r}, {each.divisor}, {each.count})"
        for found in by_key.values()
        for coding in found
        for each in _sources(coding)
        if each.slot and each.divisor
    }
    codings = [f"{key!r}: [{', '.join(map(_coding, found))}]" for key, found in by_key.items()]
    units = {key.name: key.unit for key in Records().of_layout(layout).values() if key.unit}
    kinds = {key.name: key.kind for key in Records().of_layout(layout).values()}
    return (
        f"_{payload.name.upper()} = Layout(read=readers.read_{payload.name}, sizes={layout.sizes}, "
        f"fields={_fields(layout)}, digits={{{', '.join(digits.values())}}}, "
        f"codings={{{', '.join(codings)}}}, kinds={kinds}, units={units})"
    )


def _fields(layout: Layout) -> str:
    fields = (
        f"{p.slot.name!r}: Field({p.element.title!r}, {p.field.id!r}, {p.slot.offset}, "
        f"{p.slot.width}, [{', '.join(map(_conditions, alternatives_of(p.guards, layout)))}], "
        f"{_summary(p.field)!r})"
        for p in layout.placements
    )
    return f"{{{', '.join(fields)}}}"


def _summary(field: Field) -> str:
    """What `explain` shows for a field that gives no record key by itself."""
    if field.key or field.is_reserved:
        return ""
    return textwrap.shorten(field.doc.split(". ")[0].rstrip("."), 76, placeholder="...")


def _sources(coding: Coding) -> tuple[Source, ...]:
    return coding.characters if isinstance(coding, TextCoding) else (coding.source,)


def _conditions(when: Conditions) -> str:
    return repr({source.name: list(domain) for source, domain in when.items()})


def _coding(coding: Coding) -> str:
    when, name = _conditions(coding.when), coding.source.name
    match coding:
        case LinearCoding(output, _, _, raws, first, last):
            is_hex = ", is_hex=True" if output.hex_digits else ""
            return f"LinearCoding({when}, {name!r}, {raws}, {first}, {last}{is_hex})"
        case TableCoding(values=values):
            is_enum = ", is_enum=True" if coding.output.enum else ""
            return f"TableCoding({when}, {name!r}, {values}{is_enum})"
    assert isinstance(coding, TextCoding)
    return (
        f"TextCoding({when}, {[source.name for source in coding.characters]}, {coding.alphabet!r})"
    )
