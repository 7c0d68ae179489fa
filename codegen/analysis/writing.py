"""Finds the source of each field's raw number when a sequential layout is written.

The number comes from the field's own record key, from an instance that depends on the field, or
from its `-write` key. `-write` is an expression over the earlier fields and these terms:

`_given.KEY` is whether the record has the key. A further `.KEY` looks inside its value, or inside
the first item of a list.

`_record.KEY` is the key's number, and `_record.KEY.size` is the length of its list.

`FIELD.size` is the size of a later field in bytes, and `_sizeof` is that of the whole type.
"""

from dataclasses import dataclass

from ..ir.expressions import Call, Expr, Literal
from ..schema.model import Field, Place, Type
from ..schema.nodes import BitField, Member, Name
from ..schema.scope import Scope
from .conversions import LinearConversion, conversions_of
from .layout import Layout, Output, bit_fields_in


class WritingScope(Scope):
    def __init__(self, owner: Type) -> None:
        super().__init__(owner)
        self.values = Scope.of_variables(owner).values

    def bind(self, expr: Expr, place: Place) -> Expr:
        match _path(expr):
            case ["_given", *keys] if keys:
                return Call("has", tuple(map(Literal, keys)), "bool")
            case ["_record", key]:
                return Call("whole", (Literal(key),), "int")
            case ["_record", key, "size"]:
                return Call("count", (Literal(key),), "int")
        return super().bind(expr, place)


def _path(expr: Expr) -> list[str]:
    if isinstance(expr, Member) and (start := _path(expr.owner)):
        return [*start, expr.name]
    return [expr.id] if isinstance(expr, Name) else []


def measured_by(field: Field, owner: Type) -> Field | Type | None:
    """Return the field or type whose length this field holds. A writer fills it in afterwards."""
    match _path(field.written) if field.written else []:
        case ["_sizeof"]:
            return owner
        case [name, "size"] if name in owner:
            return owner[name]
    return None


@dataclass(frozen=True)
class Carried:
    """A key whose value is stored in a field, with the conversions that scale it."""

    key: Field
    conversions: tuple[LinearConversion, ...]


def carried_by(field: Field, owner: Type) -> list[Carried]:
    """Return the keys whose values are stored in the field, starting with its own key."""
    scope = Scope(owner)
    for each in owner.params + owner.seq:
        scope.values[each.id] = BitField(each.id, each.kind, 0, each.width or 0)
    carried = [Carried(field, ())] if field.key else []
    for instance in owner.instances:
        if not (instance.key and instance.value):
            continue
        value = scope[instance.id]
        if scope.values[field.id] in bit_fields_in(value):
            own = (g for g in scope.guards(instance) if bit_fields_in(g) == [scope[field.id]])
            output = Output(instance.key, tuple(own), value, owner, instance)
            conversions = conversions_of(output, Layout(owner, (), scope))
            linear = tuple(each for each in conversions if isinstance(each, LinearConversion))
            if len(linear) < len(conversions):
                field.place.refuse(f"`{instance.key}` is not linear in it, so it needs a `-write`")
            carried.append(Carried(instance, linear))
    return carried
