"""Lowers types of varying size to writers that append one field after another.

Each type becomes a function `write_TYPE(out, record, parameters...)`. `out` is the runtime's
`BitWriter`, and `record` is its `Fields`, which checks values and names their path in an error. A
length field is reserved first, and filled in when the part that it measures has been written.
"""

from ..analysis.angles import wrap_of
from ..analysis.conversions import Conditions
from ..analysis.variants import Scale
from ..analysis.writing import Carried, WritingScope, carried_by, measured_by
from ..ir import statements as s
from ..ir.expressions import (
    POSITION,
    SIZE,
    Binary,
    Call,
    Constant,
    Expr,
    Index,
    Invoke,
    Literal,
    Ternary,
    Unary,
    Variable,
    as_expr,
    chain,
    rewrite,
    variables_in,
    walk,
)
from ..ir.passes import merge_conditions, nodes_in
from ..ir.types import BOOL, BYTES, INT, Handle
from ..schema.model import Derived, Field, Type
from .expressions import lower
from .ranges import VALUE, code_of, wrapping
from .sequential_reader import derived_arguments
from .structs import RECORD

_FIELDS, _OPAQUE = Handle("Fields"), Handle("object")
_OUT, _RECORD = Variable("out", Handle("BitWriter")), Variable(RECORD, _FIELDS)
_START = Variable("start", INT)


def sequential_writers(
    owners: list[Type], constants: dict[str, Constant], saturates: bool = False
) -> list[s.Function]:
    """Return a writer for each type. A type must come after those that it contains.

    With `saturates`, a value beyond a field's range gets the nearest code, and a missing key gets
    its field's default or 0. Otherwise both are refused.
    """
    writers: dict[Type, s.Function] = {}
    for owner in owners:
        writers[owner] = _Writer(owner, writers, constants, saturates).function()
    return list(writers.values())


def _record(method: str, *arguments: Expr | float | str | None, kind: str = INT) -> Invoke:
    return Invoke(_RECORD, method, tuple(map(as_expr, arguments)), kind)


def _out(method: str, *arguments: Expr | float | str | None) -> Invoke:
    return Invoke(_OUT, method, tuple(map(as_expr, arguments)))


def _has(key: str | None) -> Expr:
    return _record("has", key, kind=BOOL)


class _Writer:
    def __init__(
        self,
        owner: Type,
        writers: dict[Type, s.Function],
        constants: dict[str, Constant],
        saturates: bool,
    ) -> None:
        self._owner, self._scope = owner, WritingScope(owner)
        self._writers, self._constants, self._saturates = writers, constants, saturates
        self._measured = {f: found for f in owner.seq if (found := measured_by(f, owner))}
        self._inverses = {
            name: derived
            for derived in owner.derived
            for name in derived.inputs
            if not owner[name].key
        }

    def function(self) -> s.Function:
        owner = self._owner
        body: list[s.Statement] = []
        for field in owner.seq + [each for each in owner.instances if each.position]:
            block = self._integer(field) if field.width else self._other(field)
            block = self._measuring(field, block)
            if (derived := self._inverses.get(field.id)) and field.id == derived.inputs[0]:
                block = self._inverse(derived, field) + block
            guards = self._guards(field)
            body += [s.If(self._lower(chain("and", guards)), block)] if guards and block else block
        body = self._measuring(owner, merge_conditions(body))
        # A parameter that only helps a reader to find an end is not needed.
        used = set(nodes_in(body))
        parameters = [each for p in owner.params if (each := Variable(p.id, p.kind)) in used]
        return s.Function(f"write_{owner.name}", (_OUT, _RECORD, *parameters), body)

    def _lower(self, expr: Expr) -> Expr:
        def rule(node: Expr) -> Expr | None:
            if isinstance(node, Call):
                return Invoke(_RECORD, node.function, node.arguments, node.kind)
            return None

        return rewrite(lower(expr, None), rule)

    def _guards(self, field: Field) -> tuple[Expr, ...]:
        """Leave out the conditions on lengths, which only tell a reader what the writer knows."""
        lengths = {SIZE.name, POSITION.name, *(each.id for each in self._measured)}
        guards = self._scope.guards(field)
        return tuple(g for g in guards if lengths.isdisjoint(v.name for v in variables_in([g])))

    def _arguments(self, field: Field, inner: Type) -> list[Expr]:
        wanted = {each.name for each in self._writers[inner].parameters}
        pairs = zip(inner.params, self._scope.arguments(field), strict=True)
        return [self._lower(argument) for param, argument in pairs if param.id in wanted]

    def _measuring(self, part: Field | Type, block: list[s.Statement]) -> list[s.Statement]:
        """Fill in the length fields that measure `part`, which `block` writes."""
        key = self._key_of(part) if isinstance(part, Field) else None
        size = Binary("-", _out("size"), _START)
        fills = [
            s.Run(_out("fill", Variable(field.id, _OPAQUE), size, _RECORD, key))
            for field, measured in self._measured.items()
            if measured is part
        ]
        return [s.Let(_START, _out("size")), *block, *fills] if fills else block

    def _inverse(self, derived: Derived, first: Field) -> list[s.Statement]:
        """Compute the fields that a derived key is made from."""
        arguments: list[Expr] = [_RECORD, Literal(derived.key)]
        arguments += derived_arguments(derived, self._owner, self._constants)
        if isinstance(first.size, Literal):
            arguments.append(first.size)
        if first.type:
            arguments += [Variable(f"{v}_{first.type.name}", _OPAQUE) for v in ("write", "read")]
            arguments += self._arguments(first, first.type)
        call = Call(derived.function, tuple(arguments), _OPAQUE, "product_bytes")
        targets = [Variable(name, self._owner[name].kind) for name in derived.inputs]
        if len(targets) == 1:
            return [s.Let(targets[0], call)]
        parts = Variable(f"{derived.key}_parts", _OPAQUE)
        unpacking = (s.Let(each, Index(parts, Literal(n))) for n, each in enumerate(targets))
        return [s.Let(parts, call), *unpacking]

    def _formula(self, field: Field) -> Expr:
        formula = None if field in self._measured else field.written
        return self._scope.bind(formula or Literal(0), field.place / "-write")

    def _key_of(self, field: Field) -> str | None:
        """Return the key that an error names. None stands for the whole record."""
        if derived := self._inverses.get(field.id):
            return derived.key
        calls = (node for node in walk(self._formula(field)) if isinstance(node, Call))
        keys = (each for call in calls for each in call.arguments if isinstance(each, Literal))
        return next((str(each.value) for each in keys), field.key)

    def _integer(self, field: Field) -> list[s.Statement]:
        raw, width = Variable(field.id, field.kind), field.width or 0
        if field in self._measured:
            return [s.Let(Variable(field.id, _OPAQUE), _out("reserve", width))]
        block: list[s.Statement] = []
        if field.written:
            value = self._lower(formula := self._formula(field))
            if any(isinstance(node, Call) and node.kind == INT for node in walk(formula)):
                value = _record("fitting", self._key_of(field), value, width)
            block.append(s.Let(raw, value))
        elif field.id not in self._inverses:
            block += self._from_keys(field, raw)
        if field.valid:
            is_invalid = Unary("not", self._lower(self._scope.validity(field)))
            block.append(s.If(is_invalid, [s.Run(_record("refuse_layout", field.key, raw))]))
        return [*block, s.Run(_out("bits", raw, width))]

    def _from_keys(self, field: Field, raw: Variable) -> list[s.Statement]:
        """Use the first key that is given. Without a default, one of them is required."""
        choices = [
            (each.key.key, self._raw(each, field)) for each in carried_by(field, self._owner)
        ]
        block: list[s.Statement] = [s.Let(raw, Literal(next(iter(field.defaults), 0)))]
        if choices and not (field.defaults or self._saturates):
            block = choices.pop()[1]
        for key, statements in reversed(choices):
            match statements, block:
                case [s.Let(_, given)], [s.Let(_, otherwise)]:
                    block = [s.Let(raw, Ternary(_has(key), given, otherwise))]
                case _:
                    block = [s.If(_has(key), statements, block)]
        return block

    def _raw(self, carried: Carried, field: Field) -> list[s.Statement]:
        key, raw, limit = carried.key, Variable(field.id, field.kind), 1 << (field.width or 0)
        if key.names:
            numbers = {name: number for number, name in key.names.labels.items()}
            table = Constant(f"{key.names.name}_numbers", _OPAQUE, numbers)
            return [
                s.Let(raw, _record("flags" if key.is_flags else "named", key.key, table, limit))
            ]
        if not carried.conversions:
            return [s.Let(raw, _record("in_hex" if key.is_hex else "below", key.key, limit))]
        cases: dict[Expr | None, list[Scale]] = {}
        for each in carried.conversions:
            cases.setdefault(_test(each.when), []).append(Scale(each.first, each.step, each.raws))
        (_, scales), *others = cases.items()
        block = self._scaled(key, scales, raw)
        for test, scales in others:
            block = [s.If(test or Literal(True), self._scaled(key, scales, raw), block)]
        return block

    def _scaled(self, key: Field, scales: list[Scale], raw: Variable) -> list[s.Statement]:
        ends = [end for scale in scales for end in (scale.first, scale.last)]
        low, high = Literal(float(min(ends))), Literal(float(max(ends)))
        block: list[s.Statement] = [s.Let(VALUE, _record("number", key.key, bool(key.unit)))]
        block += wrapping(wrap_of(key.key or "", key.unit, scales))
        if self._saturates:
            capped = Ternary(Binary(">", VALUE, high), high, VALUE)
            block.append(s.Let(VALUE, Ternary(Binary("<", VALUE, low), low, capped)))
        valid = f"{min(ends):g} to {max(ends):g} {key.unit}".rstrip()
        attempts: list[s.Statement] = [s.Run(_record("refuse_range", key.key, valid))]
        for scale in reversed(scales):
            attempts = [
                s.Let(raw, code_of(VALUE, scale)),
                s.If(Binary("<", raw, Literal(0)), attempts),
            ]
        return block + attempts

    def _other(self, field: Field) -> list[s.Statement]:
        if field.id in self._inverses:
            return [s.Run(_out("data", Variable(field.id, BYTES)))]
        if field.type is None:
            return [s.Run(_out("data", _record("data", field.key)))] if field.key else []
        item = Variable("item", _FIELDS)
        source = item if field.repeat else _record("inner", field.key) if field.key else _RECORD
        arguments = _OUT, source, *self._arguments(field, field.type)
        block: list[s.Statement] = [s.Run(Call(self._writers[field.type].name, arguments, INT))]
        if field.repeat:
            return [s.ForEach(item, _record("items", field.key), block)]
        if field.recovers:
            block = [s.If(_has("error"), [s.Run(_out("data", _record("data", "data")))], block)]
        return [s.Run(_out("align")), *block] if field.size or field.takes_rest else block


def _test(conditions: Conditions) -> Expr | None:
    tests = [
        chain("or", tuple(_is_in(Variable(source.name, INT), span) for span in domain))
        for source, domain in conditions.items()
    ]
    return chain("and", tuple(tests)) if tests else None


def _is_in(value: Expr, span: range) -> Expr:
    limits = Binary(">=", value, Literal(span.start)), Binary("<", value, Literal(span.stop))
    return Binary("and", *limits)
