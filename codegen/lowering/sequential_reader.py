"""Lowers types of varying size to readers that move a cursor through their bytes.

Each type becomes a function `read_TYPE(cursor, record, parameters...)`. Consecutive integers share
one bounds check. A key is stored as soon as its inputs have been read, so a malformed record keeps
the keys that came before the error.
"""

from collections.abc import Iterator
from graphlib import TopologicalSorter
from itertools import groupby, pairwise

from ..analysis.frames import Frames
from ..analysis.records import ERROR_KEYS
from ..ir import statements as s
from ..ir.expressions import (
    POSITION,
    SIZE,
    Call,
    Constant,
    Expr,
    Length,
    Literal,
    Open,
    Position,
    Unary,
    Variable,
    chain,
    variables_in,
)
from ..ir.passes import merge_conditions, nodes_in, simplify, statements_in, transform
from ..ir.types import BYTES, CURSOR, INT, TEXT, BoundedText, ListType, Member, Struct, Type, Window
from ..schema import model
from ..schema.model import Derived, Field
from ..schema.nodes import BitField
from ..schema.scope import Scope
from .expressions import bits_of, lower
from .structs import RECORD, Structs

CURSOR_VARIABLE = Variable("cursor", CURSOR)
_MAX_ERROR_LENGTH = 95


class SequentialReaders:
    """The structs and readers of a type and of all types that it contains."""

    def __init__(self, frames: Frames, types: Structs, constants: dict[str, Constant]) -> None:
        self.frames, self.constants = frames, constants
        self.structs: dict[str, Struct] = {}
        for name, keys in frames.classes.items():
            members = {key.name: types.member(key) for key in keys.values()}
            if error := members.get(ERROR_KEYS[0]):
                bounded = BoundedText(_MAX_ERROR_LENGTH)
                members[error.name] = Member(error.name, bounded, error.doc, is_optional=True)
            struct = Struct(name, frames.docs.get(name, ""), members, name in frames.docs)
            self.structs[name] = types.by_name[name] = struct
        self.functions = [_Reader(owner, self).function() for owner in frames.owners]
        """Each function comes after those that it calls."""
        for struct in self.structs.values():
            struct.listing = [(struct.members[name], None) for name in self._key_order(struct)]

    def struct_of(self, owner: model.Type) -> Struct:
        return self.structs[self.frames.class_of[owner]]

    def _key_order(self, struct: Struct) -> list[str]:
        """Find one order of the keys that agrees with every reader that fills the struct."""
        sorter = TopologicalSorter[str]({name: [] for name in struct.members})
        for function in self.functions:
            for path in self._paths(function) if function.parameters[1].kind is struct else ():
                for earlier, later in pairwise(dict.fromkeys(path)):
                    sorter.add(later, earlier)
        ordered = [name for name in sorter.static_order() if name not in ERROR_KEYS]
        return ordered + [name for name in ERROR_KEYS if name in struct.members]

    def _paths(self, function: s.Function) -> Iterator[list[str]]:
        """Yield the keys in order, once for each callee that adds to the same record."""
        steps = list(statements_in(function.body))

        def keys(some: list[s.Statement]) -> list[str]:
            names = ((e.group or e.member).name for e in some if isinstance(e, s.Emit))
            return [name for name in names if name not in ERROR_KEYS]

        yield keys(steps)
        for index, step in enumerate(steps):
            if isinstance(step, s.Run | s.Recover) and isinstance(step.call, Call):
                (callee,) = (each for each in self.functions if each.name == step.call.function)
                for inner in self._paths(callee):
                    yield [*keys(steps[:index]), *inner, *keys(steps[index:])]


def derived_arguments(
    derived: Derived, owner: model.Type, constants: dict[str, Constant]
) -> list[Expr]:
    """Return what a hand-written function gets from the schemas: constants, or `FIELD.width`."""
    parts = (name.partition(".") for name in derived.constants)
    return [Literal(owner[name].width) if part else constants[name] for name, _, part in parts]


class _Reader:
    def __init__(self, owner: model.Type, readers: SequentialReaders) -> None:
        self._owner, self._readers, self._scope = owner, readers, Scope.of_variables(owner)
        self._struct = readers.struct_of(owner)
        self._record = Variable(RECORD, self._struct)
        self._variables = {each.id: Variable(each.id, self._type_of(each)) for each in owner.fields}
        self._known: dict[Expr, Expr] = {
            SIZE: Length(CURSOR_VARIABLE),
            POSITION: Position(CURSOR_VARIABLE),
            **{Variable(each.id, each.kind): self._variables[each.id] for each in owner.fields},
        }

    def function(self) -> s.Function:
        owner = self._owner
        waiting = [self._value(f) for f in owner.instances if f.value and f.key and not f.since]
        waiting += map(self._derived, owner.derived)
        done = {each.id for each in owner.params}
        body: list[s.Statement] = []
        fields = owner.seq + [each for each in owner.instances if each.position]
        for (guards, is_integer), run in groupby(
            fields, key=lambda field: (self._scope.guards(field), field.width is not None)
        ):
            for group in [list(run)] if is_integer else [[field] for field in run]:
                block = self._integers(group) if is_integer else self._other(group[0])
                done |= {field.id for field in group}
                body += self._guarded(guards, block)
                body += [each for needs, ready in waiting if needs <= done for each in ready]
                waiting = [(needs, block) for needs, block in waiting if not needs <= done]
        # The keys of a later format version come after the older ones.
        body += [each for field in owner.fields if field.since for each in self._value(field)[1]]
        parameters = (Variable(each.id, each.kind) for each in owner.params)
        return s.Function(
            f"read_{owner.name}",
            (CURSOR_VARIABLE, self._record, *parameters),
            simplify(_inline_single_uses(merge_conditions(body))),
            can_fail=True,
        )

    def _type_of(self, field: Field) -> Type:
        if field.type is None:
            return field.kind
        struct = self._readers.struct_of(field.type)
        return ListType(struct) if field.repeat else struct

    def _lower(self, expr: Expr, field: Field | None = None) -> Expr:
        return lower(self._scope.bind(expr, field.place) if field else expr, None, self._known)

    def _guarded(self, guards: tuple[Expr, ...], block: list[s.Statement]) -> list[s.Statement]:
        return [s.If(self._lower(chain("and", guards)), block)] if guards else block

    def _emit(self, key: str, value: Expr) -> s.Emit:
        group_name, _, name = key.rpartition(".")
        group = self._struct.members[group_name] if group_name else None
        struct = group.type if group else self._struct
        assert isinstance(struct, Struct)
        return s.Emit(self._record, struct.members[name], value, group)

    def _keep(self, field: Field) -> list[s.Statement]:
        if field.enum and field.key:
            (field.place / "enum").refuse("in a frame, a record key takes `-names`, not `enum`")
        is_due = field.key and not field.since
        return [self._emit(field.key, self._variables[field.id])] if field.key and is_due else []

    def _value(self, field: Field) -> tuple[set[str], list[s.Statement]]:
        """Return the fields that a key needs, and the statements that store it."""
        assert field.key
        guards, value = self._scope.guards(field), self._scope[field.id]
        needs = {each.name for each in variables_in([*guards, value])} - {SIZE.name, POSITION.name}
        return needs, self._guarded(guards, [self._emit(field.key, self._lower(value))])

    def _derived(self, derived: Derived) -> tuple[set[str], list[s.Statement]]:
        guards = (g for name in derived.inputs for g in self._scope.guards(self._owner[name]))
        arguments = [self._variables[name] for name in derived.inputs]
        constants = derived_arguments(derived, self._owner, self._readers.constants)
        kind = self._struct.members[derived.key].type
        call = Call(derived.function, (*arguments, *constants), kind, "products", CURSOR_VARIABLE)
        block = self._guarded(tuple(dict.fromkeys(guards)), [self._emit(derived.key, call)])
        return set(derived.inputs), block

    def _integers(self, fields: list[Field]) -> list[s.Statement]:
        window = Variable(f"at_{fields[0].id}", Window(sum(each.width or 0 for each in fields)))
        block: list[s.Statement] = [s.ReadBits(window, CURSOR_VARIABLE, self._owner.title)]
        offset = 0
        for field in fields:
            bits = BitField(field.id, field.kind, offset, field.width or 0, field.is_little_endian)
            block.append(s.Let(variable := self._variables[field.id], bits_of(bits, window)))
            if field.valid:
                failure = s.Fail(CURSOR_VARIABLE, f"{self._owner.title}: {field.id}", variable)
                block += self._guarded((Unary("not", self._scope.validity(field)),), [failure])
            block += self._keep(field)
            offset += bits.width
        return block

    def _other(self, field: Field) -> list[s.Statement]:
        block: list[s.Statement] = []
        cursor, target = CURSOR_VARIABLE, self._variables[field.id]
        data = Variable(f"{field.id}_data", BYTES) if field.type else target
        if field.position:
            block.append(s.Seek(cursor, self._lower(field.position, field)))
        if field.size or field.takes_rest:
            size = field.size and self._lower(field.size, field)
            block.append(s.Slice(data, cursor, size, self._owner.title))
            cursor = Variable(f"{field.id}_cursor", CURSOR)
            block.append(s.Let(cursor, Open(data, CURSOR_VARIABLE)))
        elif field.type is None:
            field.place.refuse("a `type` or a `size` is missing")
        if field.type is None:
            return block + self._keep(field)
        name, arguments = f"read_{field.type.name}", map(self._lower, self._scope.arguments(field))
        item = Variable(f"{field.id}_item", self._readers.struct_of(field.type))
        record = item if field.repeat else target if field.key else self._record
        call = Call(name, (cursor, record, *arguments), INT, cursor=CURSOR_VARIABLE)
        if field.recovers:
            message = Variable("message", TEXT)
            handler = list(map(self._emit, ERROR_KEYS, (message, data)))
            return [*block, s.Recover(call, message, handler)]
        if field.repeat:
            count = field.count and self._lower(field.count, field)
            mark = self._readers.frames.mark_of(field)
            keep_if = self._readers.struct_of(field.type).members[mark.name] if mark else None
            block.append(s.ReadList(target, s.ReadRecord(item, call), cursor, count, keep_if))
        else:
            block.append(s.ReadRecord(target, call) if field.key else s.Run(call))
        return block + self._keep(field)


def _inline_single_uses(block: s.Block) -> list[s.Statement]:
    """Store a field directly if nothing else needs it, which matters in interpreted languages."""
    reads = [node for node in nodes_in(block) if isinstance(node, Variable)]
    steps = list(statements_in(block))
    values: dict[Expr, Expr] = {
        step.target: step.value
        for step, after in pairwise(steps)
        if isinstance(step, s.Let) and isinstance(after, s.Emit) and after.value == step.target
        if reads.count(step.target) == 1
    }

    def rule(step: s.Statement) -> s.Block | None:
        if isinstance(step, s.Emit) and step.value in values:
            return [s.Emit(step.record, step.member, values[step.value], step.group)]
        return None

    return transform(block, rule)
