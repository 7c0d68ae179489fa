"""Generates the tables of fields and conversions with which the library edits payloads."""

import textwrap
from typing import Any

from uatformat._runtime import conversion as tables
from uatformat._runtime.payload import Reader

from ...analysis.angles import wrap_of
from ...analysis.conversions import (
    Conditions,
    Conversion,
    LinearConversion,
    Source,
    TableConversion,
    TextConversion,
    alternatives_of,
    conversions_of,
)
from ...analysis.layout import Layout
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.records import Records
from ...analysis.variants import Scale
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
            "from uatformat._runtime.conversion import (",
            "    Digit, Field, Layout, LinearConversion, TableConversion, TextConversion,",
            ")",
            "",
            f"ENVELOPE = {_source(_fields(protocol.envelope))}",
            *map(_layout_source, protocol.base_payloads),
            f"LAYOUTS = {{{', '.join(entries)}}}",
            '"""By the name of a payload."""',
        ]
    )


def _layout_source(payload: Payload) -> str:
    members = tables_of(payload.layout, lambda payload, record: None)._asdict()
    sources = {name: _source(value) for name, value in members.items()}
    sources["read"] = f"readers.read_{payload.name}"
    return f"_{payload.name.upper()} = Layout({', '.join(f'{k}={v}' for k, v in sources.items())})"


def _source(value: Any) -> str:
    """Like `repr`, but omit the field names and default values of a named tuple."""
    if isinstance(value, dict):
        return f"{{{', '.join(f'{key!r}: {_source(each)}' for key, each in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_source, value))}]"
    if not hasattr(value, "_fields"):
        return repr(value)
    defaults = type(value)._field_defaults
    parts = [
        f"{name}={each!r}" if name in defaults else _source(each)
        for name, each in value._asdict().items()
        if name not in defaults or each != defaults[name]
    ]
    return f"{type(value).__name__}({', '.join(parts)})"


def tables_of(layout: Layout, read: Reader) -> tables.Layout:
    by_key: dict[str, list[Conversion]] = {}
    for output in layout.outputs:
        by_key.setdefault(output.key, []).extend(conversions_of(output, layout))
    sources = (
        each for found in by_key.values() for conversion in found for each in _sources(conversion)
    )
    keys = Records().of_layout(layout).values()
    wraps = {key.name: wrap_of(key.name, key.unit, _scales(by_key[key.name])) for key in keys}
    return tables.Layout(
        read=read,
        sizes=layout.sizes,
        fields=_fields(layout),
        digits={
            each.name: tables.Digit(each.bit_field.name, each.divisor, each.count)
            for each in sources
            if each.bit_field and each.divisor
        },
        conversions={key: list(map(_table_row, found)) for key, found in by_key.items()},
        kinds={key.name: key.kind for key in keys},
        units={key.name: key.unit for key in keys if key.unit},
        wraps={key: tuple(wrap) for key, wrap in wraps.items() if wrap},
    )


def _scales(conversions: list[Conversion]) -> list[Scale]:
    linear = (each for each in conversions if isinstance(each, LinearConversion))
    return [Scale(each.first, each.step, each.raws) for each in linear]


def _fields(layout: Layout) -> dict[str, tables.Field]:
    return {
        each.bit_field.name: tables.Field(
            each.element.title,
            each.field.id,
            each.bit_field.offset,
            each.bit_field.width,
            list(map(_conditions, alternatives_of(each.guards, layout))),
            _summary(each.field),
            each.bit_field.is_little_endian,
        )
        for each in layout.placements
    }


def _summary(field: Field) -> str:
    """Return the text that `explain` shows for a field that has no record key."""
    if field.key or field.is_reserved:
        return ""
    return textwrap.shorten(field.doc.split(". ")[0].rstrip("."), 76, placeholder="...")


def _sources(conversion: Conversion) -> tuple[Source, ...]:
    return conversion.characters if isinstance(conversion, TextConversion) else (conversion.source,)


def _conditions(when: Conditions) -> tables.Conditions:
    return {source.name: list(domain) for source, domain in when.items()}


def _table_row(conversion: Conversion) -> tables.Conversion:
    when, name = _conditions(conversion.when), conversion.source.name
    match conversion:
        case LinearConversion(output, _, _, raws, first, last):
            return tables.LinearConversion(when, name, raws, first, last, bool(output.hex_digits))
        case TableConversion(values=values):
            return tables.TableConversion(when, name, values, bool(conversion.output.enum))
    assert isinstance(conversion, TextConversion)
    return tables.TextConversion(
        when, [source.name for source in conversion.characters], conversion.alphabet
    )
