"""The tables for writing GDL 90's traffic report and geometric altitude from values.

Each of their keys is linear in one field, so its formula is turned round by trying it on a few
codes.
"""

from ...analysis.protocol import Protocol
from ...schema.expression import Binary, Expr, Literal, Variable, bare, evaluate, walk
from ...schema.model import Field, Type
from ...schema.scope import Scope

_TYPES = ("traffic_report", "geometric_altitude")


def generate(protocol: Protocol) -> str:
    root = protocol.model.types["gdl90_message"]
    lines = [
        '"""How GDL 90 codes the values of a report."""',
        "from uatformat._runtime.scales import Scale, Scales",
    ]
    for name in _TYPES:
        owner = root.types[name]
        widths = {field.id: _width(field) for field in owner.seq}
        scales = ", ".join(f"{f.key!r}: {_scale(owner, f)}" for f in owner.fields if f.key)
        lines.append(f"{name.upper()} = Scales({widths}, {{{scales}}})")
    return "\n".join(lines)


def _width(field: Field) -> int:
    return 8 * int(evaluate(field.size, {})) if field.size else field.width or 0


def _names_in(expr: Expr) -> set[str]:
    return {node.name for node in walk(expr) if isinstance(node, Variable)}


def _scale(owner: Type, field: Field) -> str:
    scope = Scope.of_variables(owner)
    value, guards = scope[field.id], scope.guards(field)
    (name,) = _names_in(value)
    size = 1 << _width(owner[name])

    def at(code: int) -> float:
        return float(evaluate(value, {name: code % size}))

    first, step = at(0), at(1) - at(0)
    codes = range(-size // 2, size // 2) if at(-1) == first - step else range(size)
    none = 0
    if own := [guard for guard in guards if _names_in(guard) == {name}]:
        valid = [c for c in codes if all(evaluate(guard, {name: c % size}) for guard in own)]
        # A single code that is left over means no value. Several are reserved.
        left_over = set(codes).difference(valid)
        none = left_over.pop() if len(left_over) == 1 else 0
        codes = range(valid[0], valid[-1] + 1)
    if at(codes[-1]) != first + step * codes[-1]:
        field.place.refuse("the value must be linear in its field")
    when = {}
    for guard in guards:
        match bare(guard):
            case Binary("==", Variable(other), Literal(code)):
                when[other] = code
    wraps = field.unit == "degrees"
    return f"Scale({name!r}, {first}, {step}, {codes}, {none}, {when}, {wraps})"
