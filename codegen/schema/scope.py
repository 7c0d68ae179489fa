"""Resolves the names in a type's expressions to bit fields, variables or other expressions."""

from collections.abc import Callable

from ..ir.expressions import (
    POSITION,
    SIZE,
    Expr,
    Label,
    Length,
    Literal,
    Named,
    Variable,
    map_children,
    terms,
)
from .model import Field, Place, Type
from .nodes import EnumLabel, Member, Name


class Scope:
    def __init__(self, owner: Type) -> None:
        self.owner = owner
        self.values: dict[str, Expr] = {}
        self.children: dict[str, Scope] = {}
        self._open: set[str] = set()

    @classmethod
    def of_variables(cls, owner: Type, spell: Callable[[list[str]], str] = ".".join) -> "Scope":
        """Create a scope in which each field is a variable. `spell` turns its path into a name."""
        scope = cls(owner)
        for field in owner.params + [field for field in owner.fields if field.value is None]:
            scope.values[field.id] = Variable(spell([field.id]), field.kind)
            if field.type and not field.repeat:
                scope.children[field.id] = cls.of_variables(field.type, _under(field.id, spell))
        return scope

    def __getitem__(self, name: str) -> Expr:
        if name not in self.values:
            field = self.owner[name]
            if field.value is None:
                field.place.refuse(f"`{name}` is used where it has not been read")
            if name in self._open:
                (field.place / "value").refuse(f"`{name}` depends on itself")
            self._open.add(name)
            value = self.bind(field.value, field.place / "value")
            self.values[name] = Named(name, value)
        return self.values[name]

    def guards(self, field: Field) -> tuple[Expr, ...]:
        """Return the conditions that must all be true for the field to be present."""
        if field.condition is None:
            return ()
        return terms(self.bind(field.condition, field.place / "if"), "and")

    def validity(self, field: Field) -> Expr:
        """Return the condition that the field's `valid` key states."""
        if field.valid is None:
            field.place.refuse("`valid` is missing")
        self.values["_"] = self[field.id]
        return self.bind(field.valid, field.place / "valid")

    def arguments(self, field: Field) -> list[Expr]:
        return [self.bind(argument, field.place / "type") for argument in field.arguments]

    def bind(self, expr: Expr, place: Place) -> Expr:
        match expr:
            case Member(Name("_io"), "size"):
                return SIZE
            case Member(Name("_io"), "pos"):
                return POSITION
            case Member(Name(child), name) if child in self.children:
                return self.children[child][name]
            case Member(Name(name), "_sizeof") if self.owner[name].width:
                return Literal((self.owner[name].width or 0) // 8)
            case Member(owner, "to_i"):
                return self.bind(owner, place)
            case Member(owner, "size"):
                return Length(self.bind(owner, place))
            case Member(_, name):
                place.refuse(f"`.{name}` is not supported")
            case Name(name):
                if name not in self.values and name not in self.owner:
                    place.refuse(f"`{name}` is unknown here")
                return self[name]
            case EnumLabel(enum, label):
                try:
                    return Label(self.owner.enums[enum].number(label), label)
                except KeyError:
                    place.refuse(f"there is no `{enum}::{label}`")
        return map_children(expr, lambda child: self.bind(child, place))


def _under(parent: str, spell: Callable[[list[str]], str]) -> Callable[[list[str]], str]:
    return lambda path: spell([parent, *path])
