"""The order in which a reader of a type of varying size reads its fields and gives its keys.

Every language keeps this order, so a malformed frame has the same keys and the same error in all.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from itertools import groupby

from ..ir.expressions import POSITION, SIZE, Expr, chain, variables_in
from ..schema.model import Derived, Field, Type
from ..schema.scope import Scope

Block = tuple[tuple[Expr, ...], list[str]]
"""Lines, and the guards under which they run."""


class CursorFunction(ABC):
    def __init__(self, owner: Type) -> None:
        self._owner = owner
        self._scope = Scope.of_variables(owner)
        self._used = self._names_in_use()

    @abstractmethod
    def _integers(self, fields: list[Field]) -> list[str]:
        """Reads fields that follow each other, all or none of them."""

    @abstractmethod
    def _other(self, field: Field) -> list[str]: ...

    @abstractmethod
    def _stored(self, field: Field, value: Expr) -> list[str]: ...

    @abstractmethod
    def _derivation(self, derived: Derived) -> list[str]: ...

    @abstractmethod
    def _when(self, condition: Expr, lines: list[str]) -> list[str]: ...

    def body(self) -> list[str]:
        return [
            line
            for guards, lines in merged(self._blocks())
            for line in (self._when(chain("and", guards), lines) if guards else lines)
        ]

    def _names_in_use(self) -> set[str]:
        owner, scope = self._owner, self._scope
        expressions: list[Expr] = []
        for field in owner.fields:
            if field.value is None or field.key:
                given = (field.condition, field.size, field.count, field.value, *field.arguments)
                expressions += [scope.bind(expr, field.place) for expr in given if expr]
        inputs = {name for derived in owner.derived for name in derived.inputs}
        kept = {field.id for field in owner.seq if field.valid or field.since}
        return inputs | kept | fields_in(expressions)

    def _blocks(self) -> list[Block]:
        """Reads in order, and gives each value as soon as what it needs has been read."""
        owner, scope = self._owner, self._scope
        waiting = [
            self._value(field)
            for field in owner.instances
            if field.value and field.key and not field.since
        ]
        waiting += [self._derived(derived) for derived in owner.derived]
        known = {param.id for param in owner.params}
        blocks: list[Block] = []
        placed = [field for field in owner.instances if field.position]
        for (guards, is_integer), run in groupby(
            owner.seq + placed, key=lambda field: (scope.guards(field), field.width is not None)
        ):
            for fields in [list(run)] if is_integer else [[field] for field in run]:
                lines = self._integers(fields) if is_integer else self._other(fields[0])
                blocks.append((guards, lines))
                known |= {field.id for field in fields}
                blocks += [block for needs, block in waiting if needs <= known]
                waiting = [(needs, block) for needs, block in waiting if not needs <= known]
        # A later version's keys come after the older ones.
        for field in owner.fields:
            if field.since:
                blocks.append(self._value(field)[1])
        return blocks

    def _value(self, field: Field) -> tuple[set[str], Block]:
        guards, value = self._scope.guards(field), self._scope[field.id]
        return fields_in([*guards, value]), (guards, self._stored(field, value))

    def _derived(self, derived: Derived) -> tuple[set[str], Block]:
        needed = (g for name in derived.inputs for g in self._scope.guards(self._owner[name]))
        return set(derived.inputs), (tuple(dict.fromkeys(needed)), self._derivation(derived))


def merged(blocks: list[Block]) -> Iterator[Block]:
    """Neighbours with the same guards become one block."""
    for guards, run in groupby(blocks, key=lambda block: block[0]):
        yield guards, [line for _, lines in run for line in lines]


def fields_in(expressions: list[Expr]) -> set[str]:
    return {each.name for each in variables_in(expressions)} - {SIZE.name, POSITION.name}


def derived_arguments(derived: Derived, owner: Type, spell: Callable[[str], str]) -> list[str]:
    """What a hand-written function gets from the schemas: constants, or `FIELD.width`."""
    parts = (name.partition(".") for name in derived.constants)
    return [str(owner[name].width) if attribute else spell(name) for name, _, attribute in parts]
