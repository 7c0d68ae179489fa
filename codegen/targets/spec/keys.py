"""The tables that say how a type's record keys follow from its fields."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from uatformat._common.wording import listed

from ...ir.expressions import (
    Binary,
    Expr,
    Index,
    Literal,
    Named,
    bare,
    evaluate,
    kind_of,
    variables_in,
    walk,
)
from ...schema.model import Field
from ...schema.scope import Scope
from .conditions import Conditions, Guards
from .markdown import Page, number
from .prose import Prose
from .variants import domain_of, trials

TEXT_PARTS = frozenset({"len_text", *(f"code_{n}" for n in range(1, 9))})
"""Instances that a text's own table defines."""

_MAX_VARIABLES_TRIED = 4


class KeyTables:
    def __init__(self, scope: Scope, fields: Mapping[str, Field], conditions: Conditions) -> None:
        self._scope, self._owner, self._fields = scope, scope.owner, fields
        self._conditions = conditions

    def carried_by(self, fields: Sequence[Field]) -> list[Field]:
        """The instances with a key whose value looks at one of the fields."""
        names = [field.id for field in fields]
        instances = [each for each in self._owner.instances if each.key and each.value]
        carried = {each: self._carriers(self._scope[each.id]) for each in instances}
        found = (each for each in instances if any(name in names for name in carried[each]))
        return sorted(
            found, key=lambda each: min(names.index(n) for n in carried[each] if n in names)
        )

    def _carriers(self, value: Expr) -> list[str]:
        """Without the fields that only choose among its cases."""
        if kind_of(value) == "str":
            return [each.name for each in variables_in([value])]
        values = [case for case, _ in self._conditions.cases(value, ())]
        return [each.name for each in variables_in(values) or variables_in([value])]

    def write(
        self, page: Page, title: str, fields: list[Field], given: Guards, has_keys: bool
    ) -> None:
        renamed = [field for field in fields if field.key not in (None, field.id)]
        instances = self.carried_by(fields)
        rows = [row for field in renamed + instances for row in self._rows(field, given)]
        known = {field.id for field in fields + instances}
        for derived in (each for each in self._owner.derived if known.issuperset(each.inputs)):
            inputs = listed([f"`{name}`" for name in derived.inputs], "and")
            rows.append([f"`{derived.key}`", f"From {inputs}. {derived.doc}", derived.unit, ""])
        noun = "Record key" if has_keys else "Name"
        page.table(f"{title}: values", (noun, "Value", "Range", "When"), rows)
        meanings = (f"- `{each.key}`: {each.doc}" for each in instances if each.doc)
        page.add("\n".join(meanings))
        for field in instances:
            self._list_table(page, field)
        self._text_table(page, instances)

    def _rows(self, field: Field, given: Guards) -> Iterator[list[str]]:
        key, value = f"`{field.key}`", self._scope[field.id]
        guards = self._scope.guards(field)
        if kind_of(value) == "str" or field.type:
            conversion = f"`{field.id}`" if field.type else "The characters, below"
            yield [key, conversion, "", field.when or self._conditions.text(guards, given)]
            return
        for case, more in self._conditions.cases(value, given + guards):
            conversion = Prose()(case)
            if isinstance(case, Index):
                conversion = "By the table below"
            elif kind_of(case) == "bool":
                conversion = f"True if {self._conditions.text([case])}"
            if field.is_flags:
                conversion += ", as the names of its set bits"
            elif field.enum or field.names:
                conversion += ", by name"
            has_range = kind_of(case) in ("int", "float") and not (field.is_hex or field.is_flags)
            span = f"{self._range(case, more)} {field.unit}" if has_range else ""
            yield [key, conversion, span, self._conditions.text(more, given)]

    def _range(self, value: Expr, guards: Guards) -> str:
        variables = variables_in([value])
        has_remainder = any(isinstance(node, Binary) and node.op in "%&|" for node in walk(value))
        if len(variables) > _MAX_VARIABLES_TRIED or has_remainder or isinstance(value, Literal):
            return ""
        own = [guard for guard in guards if set(variables_in([guard])) <= set(variables)]
        tried = trials([value, *own], self._fields)
        values: list[Any] = [evaluate(value, v) for v in tried if all(evaluate(g, v) for g in own)]
        return f"{number(min(values))} to {number(max(values))}" if values else ""

    def _list_table(self, page: Page, field: Field) -> None:
        value = bare(self._scope[field.id])
        if not isinstance(value, Index):
            return
        (variable,) = variables_in([value])
        own = [guard for guard in self._scope.guards(field) if variables_in([guard]) == [variable]]
        raws = ({variable.name: raw} for raw in domain_of(variable, self._fields))
        rows = (
            (each[variable.name], f"{number(evaluate(value, each))} {field.unit}")
            for each in raws
            if all(evaluate(guard, each) for guard in own)
        )
        page.table(f"`{field.key}` by its code", (f"`{variable.name}`", f"`{field.key}`"), rows)

    def _text_table(self, page: Page, instances: list[Field]) -> None:
        texts = [
            self._scope[each.id] for each in instances if kind_of(self._scope[each.id]) == "str"
        ]
        lookups = [node for text in texts for node in walk(text) if isinstance(node, Index)]
        if not lookups:
            return
        named = {node.name: node.value for n in lookups if isinstance(node := n.index, Named)}
        rows = [(f"`{name}`", Prose()(value)) for name, value in named.items()]
        if "len_text" in self._owner:
            rows.append(("`len_text`", self._owner["len_text"].doc))
        page.table(f"{self._owner.title}: characters", ("Name", "Value"), rows)
        alphabet = "".join(evaluate(lookups[0].table, {}))
        notes = [f"A character's code is its place, from 0, in `{alphabet.replace(' ', '␣')}`."]
        if isinstance(table := lookups[0].table, Named):
            notes.append(self._owner[table.name].doc)
        page.add(" ".join(notes))
