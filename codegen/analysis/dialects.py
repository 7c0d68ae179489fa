"""Checks that a dialect gives the same values in every language, and makes it a payload."""

from itertools import combinations

from ..ir.expressions import Expr, Index, Ternary, children, evaluate, kind_of, walk
from ..schema.model import Dialect, Field, Place
from .bounds import bounds_of, check_conditions
from .conversions import conditions_of, conversions_of, sources_in
from .layout import Layout, Output, flatten
from .payloads import Payload

_MAX_CONDITIONALS = 8
_DEEPEST = 40
_WIDEST_INDEX = 1 << 8


def payload_of(dialect: Dialect, longest: int) -> Payload:
    """Return a dialect's payload. A shorter packet has no fields, and extra bytes are ignored."""
    root = dialect.root
    try:
        layout = flatten(root, (longest,))
        layout.sizes = (layout.len_used,)
        if not (layout.outputs and layout.placements):
            root.place.refuse("no field has `-record`, so the payload would give nothing")
        for output in layout.outputs:
            _check(output, layout)
    except RecursionError:
        root.place.refuse("an expression is too deeply nested")
    except KeyError:
        root.place.refuse("a condition looks beyond the end of a list")
    for one, other in combinations(layout.outputs, 2):
        is_alike = one.key.replace("_", "") == other.key.replace("_", "")
        if is_alike and (
            one.key != other.key or one.guards == other.guards or _kind(one) != _kind(other)
        ):
            _place(other).refuse(f"there is a key `{one.key}` already")
    view = Field(root.name, root.place / "-packet-type", doc=root.doc, type=root)
    lengths = tuple(range(layout.len_used, longest + 1))
    return Payload(view, root, (dialect.packet_type,), lengths, layout, dialect=dialect)


def _depth(expr: Expr) -> int:
    return 1 + max(map(_depth, children(expr)), default=0)


def _kind(output: Output) -> tuple[object, ...]:
    return kind_of(output.value), output.enum, output.hex_digits


def _place(output: Output) -> Place:
    return (output.field or output.element).place


def _check(output: Output, layout: Layout) -> None:
    place, value = _place(output), output.value
    if max(map(_depth, (value, *output.guards))) > _DEEPEST:
        place.refuse("it is nested too deeply")
    check_conditions(output.guards, place / "if")
    low, high = bounds_of(value, place / "value")
    if output.field and output.field.is_hex and not (output.hex_digits and kind_of(value) == "int"):
        (place / "-format").refuse("only a number in `seq` can be shown in hex")
    if output.enum and not (kind_of(value) == "int" and 0 <= low <= high <= 255):
        (place / "enum").refuse("an enum takes whole numbers from 0 to 255")
    if not sources_in(value):
        (place / "value").refuse("a record key must follow from a field")
    nodes = [node for expr in (value, *output.guards) for node in walk(expr)]
    if len({node.condition for node in nodes if isinstance(node, Ternary)}) > _MAX_CONDITIONALS:
        place.refuse(
            f"it has more than {_MAX_CONDITIONALS} conditionals; a list may do in their place"
        )
    for node in nodes:
        if isinstance(node, Index):
            _check_index(node, output, layout)
    conversions_of(output, layout)


def _check_index(lookup: Index, output: Output, layout: Layout) -> None:
    """Check that the index is within its list for each raw number that the key's `if` allows."""
    sources = sources_in(lookup)
    if len(sources) != 1 or sources[0].count > _WIDEST_INDEX:
        _place(output).refuse("a list's index must follow from one field of up to 8 bits")
    (source,) = sources
    plain: list[Expr] = [g for g in output.guards if not any(isinstance(n, Index) for n in walk(g))]
    for span in conditions_of(plain, layout).get(source, (range(source.count),)):
        for raw in span:
            try:
                evaluate(lookup, {source.name: raw})
            except KeyError:
                _place(output).refuse(
                    f"the list has no item for `{source.name}` {raw}; add an `if`"
                )
