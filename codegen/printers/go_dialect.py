"""Prints a dialect's functions as Go, for the kit's package `internal/dialect`."""

from ..ir import statements as s
from ..ir import types as t
from ..ir.expressions import Variable
from ..ir.passes import hoisted_variables, statements_in, target_of
from .base import Lines
from .go import GoPrinter


class GoDialectPrinter(GoPrinter):
    def type_name(self, type_: t.Type) -> str:
        # `Value` is an interface, and so needs no pointer.
        return "Value" if type_ == t.Handle("Value") else super().type_name(type_)

    def hoisted(self, function: s.Function) -> list[Variable]:
        """Go rejects a variable that is never read, as one that is local to a block could be."""
        found = dict.fromkeys(hoisted_variables(function))
        declared = set(function.parameters)
        for statement in function.body:
            if target := target_of(statement):
                declared.add(target)
            assigned = filter(None, map(target_of, statements_in([statement])))
            found |= dict.fromkeys(each for each in assigned if each not in declared)
        return list(found)

    def statement(self, statement: s.Statement) -> Lines:
        # `go vet` reports the assignment of a variable to itself.
        if isinstance(statement, s.Let) and statement.value == statement.target:
            return []
        return super().statement(statement)
