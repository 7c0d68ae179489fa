"""Lowers a dialect's expressions to calls of the runtime."""

from collections.abc import Callable
from dataclasses import dataclass

from ...ir import statements as s
from ...ir.expressions import Binary, Expr, Variable
from ...ir.types import BOOL
from ...schema.dialect.model import BOOLEAN, STREAM, Attribute, Object, Term, UserType
from .runtime import (
    INDEX,
    ITEM,
    OBJECT,
    VALUE,
    Block,
    Module,
    call,
    constant,
    has_key,
    is_at_most,
    is_less,
    negated,
    require,
    run,
    variable,
)

_METHODS = {
    "+": "add",
    "-": "subtract",
    "*": "multiply",
    "/": "divide",
    "%": "modulo",
    "&": "bit_and",
    "|": "bit_or",
    "^": "bit_xor",
    "<<": "shift_left",
    ">>": "shift_right",
    "[]": "item",
    "last": "last",
    "length": "length",
    "index_of": "find",
    "pos": "position",
    "substring": "substring",
    "reverse": "reverse",
}
_CONDITIONS = ("and", "or", "not", "==", "!=", "<", "<=", ">", ">=", "eof")
_RESULT = variable("result")


def parameters_for(term: Term) -> list[Variable]:
    """Return the variables that a lowered expression uses."""
    used = {each.op for each in term.walk()}
    return [OBJECT, *(each for op, each in (("_index", INDEX), ("_", ITEM)) if op in used)]


@dataclass(frozen=True)
class Expressions:
    module: Module
    types: list[UserType]
    instance: Callable[[Attribute, Expr], Expr]
    """Returns the call that computes an instance of an object."""

    def is_type(self, value: Expr, user_type: UserType) -> Expr:
        number = self.types.index(user_type) if user_type in self.types else -1
        return call.equal(call.peek(value, "_type"), number)

    def condition(self, term: Term) -> Expr:
        """Lower a boolean expression to a native boolean."""
        if term.op in ("and", "or"):
            return Binary(term.op, *map(self.condition, term.operands))
        if term.op == "not":
            return negated(self.condition(term.operands[0]))
        if term.op not in _CONDITIONS:
            return call.is_true(self.value(term))
        operands = list(map(self.value, term.operands))
        if term.op == "eof":
            return call.is_at_end(*operands)
        if term.op in ("==", "!="):
            return call.equal(*operands) if term.op == "==" else negated(call.equal(*operands))
        left, right = operands[::-1] if term.op[0] == ">" else operands
        return is_at_most(left, right) if term.op.endswith("=") else is_less(left, right)

    def value(self, term: Term) -> Expr:
        match term.op:
            case "literal":
                return constant(term.data)
            case "self" | "_index" | "_":
                return {"self": OBJECT, "_index": INDEX, "_": ITEM}[term.op]
            case op if op in _CONDITIONS:
                return call.flag(self.condition(term))
            case "?":
                return self._outlined("choose", term, self._choice)
            case "array" | "bytes":
                items = self._outlined("make_list", term, self._list)
                return items if term.op == "array" else call.bytes_of(items)
        return self._operation(term, *map(self.value, term.operands))

    def _operation(self, term: Term, first: Expr, *others: Expr) -> Expr:
        operand_type = term.operands[0].type
        match term.op:
            case "attribute" if term.data.section == "instances":
                return self.instance(term.data, first)
            case "attribute":
                return call.get(first, term.data.id)
            case "_io" | "_parent" | "_root":
                return call.get(first, term.op)
            case "negate" | "as_float":
                return call.multiply(first, -1 if term.op == "negate" else 1.0)
            case "as":
                return self._cast(term, first)
            case "size":
                return call.size(first) if operand_type == STREAM else call.length(first)
            case "first":
                return call.item(first, 0)
            case "min" | "max":
                return call.extreme(first, -1 if term.op == "min" else 1)
            case "to_s":
                return call.decode(first, term.data) if term.data else call.decimal(first)
            case "to_b":
                return call.encode(first, term.data)
            case "to_i" if others:
                return call.parse_integer(first, *others)
            case "to_i" if operand_type == BOOLEAN:
                return self.bit_of(call.is_true(first))
            case "to_i":
                return call.truncate(first)
        return getattr(call, _METHODS[term.op])(first, *others)  # type: ignore[no-any-return]

    def bit_of(self, condition: Expr) -> Expr:
        """Convert a native boolean to the integer 0 or 1."""
        truth = Variable("truth", BOOL)
        body = [s.If(truth, [s.Return(constant(1))]), s.Return(constant(0))]
        return self.module.function("bit_of", None, [truth], VALUE, lambda: body)(condition)

    def _cast(self, term: Term, value: Expr) -> Expr:
        if (
            not (isinstance(term.type, Object) and term.type.types)
            or term.type == term.operands[0].type
        ):
            return value
        (wanted,) = term.type.types
        reason = f"it is cast to the type {wanted.name}, but has another type"
        body = [require(self.is_type(ITEM, wanted), reason), s.Return(ITEM)]
        return self.module.function(f"cast_to_{wanted.name}", wanted, [ITEM], VALUE, lambda: body)(
            value
        )

    def _outlined(self, words: str, term: Term, body: Callable[[Term], Block]) -> Expr:
        """Put an expression that needs statements into a function of its own."""
        parameters = parameters_for(term)
        return self.module.function(words, term, parameters, VALUE, lambda: body(term))(*parameters)

    def _choice(self, term: Term) -> Block:
        block: Block = []
        while term.op == "?":
            condition, then, term = term.operands
            block.append(s.If(self.condition(condition), [s.Return(self.value(then))]))
        return [*block, s.Return(self.value(term))]

    def _list(self, term: Term) -> Block:
        block: Block = [s.Let(_RESULT, call.new_list())]
        block += [run.append(_RESULT, self.value(each)) for each in term.operands]
        count = len(term.operands)
        if any(each.op != "literal" for each in term.operands):
            is_whole = call.equal(call.length(_RESULT), count)
            return [*block, s.If(negated(is_whole), [s.Return(call.absent())]), s.Return(_RESULT)]
        # A lookup table is built once for each payload.
        root = call.peek(OBJECT, "_root")
        key = f"_table{self.module.number_of(term)}"
        cached = s.If(has_key(root, key), [s.Return(call.peek(root, key))])
        return [cached, *block, run.put(root, key, _RESULT), s.Return(_RESULT)]
