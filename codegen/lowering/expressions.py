"""Removes the front end's nodes from bound expressions."""

from collections.abc import Mapping
from zlib import crc32

from ..ir.expressions import (
    Binary,
    Bits,
    Cast,
    Constant,
    Expr,
    ListOf,
    Literal,
    Named,
    Variable,
    chain,
    evaluate,
    kind_of,
    rewrite,
)
from ..ir.types import INT, TEXT, ListType
from ..schema.nodes import BitField


def lower(expr: Expr, source: Variable | None, known: Mapping[Expr, Expr] = {}) -> Expr:
    """Read bit fields from `source`, and replace the nodes in `known` by their values there."""

    def rule(node: Expr) -> Expr | None:
        match node:
            case _ if node in known:
                return known[node]
            case BitField() if source:
                return bits_of(node, source)
            case Named(name, ListOf() as items):
                return _table(name, items)
            case ListOf():
                return _table(f"table_{crc32(repr(node).encode()):08x}", node)
            case Named(_, inner) | Cast(inner, "int"):
                return rewrite(inner, rule)
        return None

    return rewrite(expr, rule)


def bits_of(field: BitField, source: Variable) -> Expr:
    if not field.is_little_endian:
        return Bits(source, field.offset, field.width, field.kind)
    weighted = (
        Binary("*", Bits(source, field.offset + 8 * n, 8, INT), Literal(256**n))
        for n in range(1, field.width // 8)
    )
    return chain("+", (Bits(source, field.offset, 8), *weighted))


def alphabet_of(table: Expr) -> Constant:
    name = table.name if isinstance(table, Named) else "alphabet"
    return Constant(name, TEXT, "".join(evaluate(table, {})))


def _table(name: str, items: ListOf) -> Constant:
    return Constant(name, ListType(kind_of(items.items[0])), tuple(evaluate(items, {})))
