"""What both kinds of writer share: turning a value into a raw number, and the refusals."""

from ..analysis.angles import Wrap
from ..analysis.variants import Scale
from ..ir.expressions import Binary, Call, Constant, Expr, Literal, Ternary, Variable, kind_of
from ..ir.statements import If, Let, Statement
from ..ir.types import FLOAT, INT, TEXT

OUT_OF_RANGE = Constant("out_of_range", TEXT, "it is out of range")
NO_ROOM = Constant("no_room", TEXT, "one payload cannot hold it together with the other values")
NO_VALUE = Constant("no_value", TEXT, "it would be read as no value")
NO_SUCH_KEY = Constant("no_such_key", TEXT, "a record of this type has no such key")

VALUE = Variable("value", FLOAT)
NO_CODE = Literal(-1)


def code_of(value: Expr, scale: Scale) -> Expr:
    """Return the nearest raw number, or −1 if the value is out of range."""
    lowest, highest = scale.raws[0], scale.raws[-1]
    if kind_of(value) == FLOAT:
        numbers = float(scale.first), float(scale.step), lowest, highest
        return Call("code", (value, *map(Literal, numbers)), INT, "validation")
    first = int(scale.first)
    fits = Binary(">=", value, Literal(first)), Binary("<=", value, Literal(int(scale.last)))
    raw = value if first == lowest else Binary("+", value, Literal(lowest - first))
    return Ternary(Binary("and", *fits), raw, NO_CODE)


def wrapping(wrap: Wrap | None) -> list[Statement]:
    """Return the statements that apply the rule for angles to `VALUE`."""
    if wrap is None:
        return []
    start, stop, nearest = (Literal(float(each)) for each in wrap)
    is_between = Binary("and", Binary(">=", VALUE, start), Binary("<", VALUE, stop))
    return [If(is_between, [Let(VALUE, nearest)])]
