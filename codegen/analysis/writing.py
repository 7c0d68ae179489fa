"""Where each field of a type of varying size gets its number from, when a record is written.

A field follows from its own record key, from a key that it carries, or from its `-write`. That is
an expression over the fields before it and these:

- `_given.KEY`: whether the record has the key. A further `.KEY` looks into it, or its first item.
- `_record.KEY`, `_record.KEY.size`: the key's number, and the length of its list.
- `FIELD.size`, `_sizeof`: the bytes that a later field takes, and those of the whole type.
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
    """What the field holds the length of. It can only be filled in once that is written."""
    match _path(field.written) if field.written else []:
        case ["_sizeof"]:
            return owner
        case [name, "size"] if name in owner:
            return owner[name]
    return None


@dataclass(frozen=True)
class Carried:
    """A key whose value a field carries, by the codings that give it a scale."""

    key: Field
    conversions: tuple[LinearConversion, ...]


def carried_by(field: Field, owner: Type) -> list[Carried]:
    """The field's own key first."""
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
