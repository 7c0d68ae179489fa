"""Generates the schemas' `-constants`, and the FIS-B tables that maps and texts need."""

from dataclasses import asdict
from itertools import takewhile

from ...analysis.protocol import Protocol
from ...ir.expressions import Literal, evaluate
from ...printers.expressions import Translator
from ...printers.text import docstring
from ...schema.model import with_unit
from ...schema.scope import Scope

_SHAPES = ("polygon", "prism", "point", "line")


def generate(protocol: Protocol) -> str:
    lines = ['"""The constants of the schemas."""']
    for root in protocol.model.types.values():
        for constant in root.constants:
            value = tuple(constant.value) if isinstance(constant.value, list) else constant.value
            lines.append(f"{constant.name.upper()} = {Translator().literal(value)}")
            lines += docstring(with_unit(constant.doc, constant.unit))
    return "\n".join(lines)


def generate_fisb(protocol: Protocol) -> str:
    types = protocol.model.types
    graphics, products = types["fisb_text_graphics"], types["fisb_apdu"].enums["product_kind"]
    record = Scope.of_variables(graphics.types["graphics_record"])
    geometries = range(1 << (record.owner["geometry"].width or 0))

    def geometries_where(name: str) -> list[int]:
        return [n for n in geometries if evaluate(record[name], {"geometry": n})]

    shapes = {n: shape for shape in _SHAPES for n in geometries_where(f"is_{shape}")}
    header = takewhile(lambda field: field.condition is None, graphics.seq)
    header_bits = sum(f.width or 8 * evaluate(f.size or Literal(0), {}) for f in header)
    legends: dict[int, list[dict[str, object]]] = {}
    for legend in types["fisb_grid"].legends:
        entry = {key: value for key, value in asdict(legend).items() if key != "products"}
        for product in legend.products:
            legends.setdefault(product, []).append(entry)
    return "\n".join(
        [
            '"""The products, shapes and legends of FIS-B."""',
            "from typing import Any",
            f"PRODUCT_IDS = { {label: n for n, label in products.labels.items()} }",
            f"PRODUCT_NAMES = {products.docs}",
            f"SHAPES = {dict(sorted(shapes.items()))}",
            f"ABOVE_GROUND = {tuple(geometries_where('is_above_ground'))}",
            f"LEN_REPEATED_HEADER = {header_bits // 8}",
            f"LEGENDS: dict[int, list[dict[str, Any]]] = {legends}",
        ]
    )
