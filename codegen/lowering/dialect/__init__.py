"""Lowers a dialect to IR functions that read and write its payload.

The functions use only variables, `If`, `While`, calls of each other, and calls of the runtime that
`uatformat._runtime.dialect` defines. They parse a payload into a tree of objects (`reader.py`),
convert that tree into a record (`records.py`), and write a record (`writer.py`).
"""

from dataclasses import replace
from functools import cached_property

from ...analysis.dialect.derivation import Derivation
from ...analysis.dialect.keys import TREE_KEY, RecordKeys
from ...analysis.dialect.ranges import Ranges
from ...ir import statements as s
from ...ir.expressions import Call, Expr, Literal
from ...ir.passes import simplify
from ...schema.dialect.model import Dialect
from ...schema.dialect.names import plain_name
from .reader import Reader
from .records import NAMED, Records
from .runtime import OBJECT, STREAM, VALUE, Block, Module, call, constant, negated, run, variable
from .structs import Structs
from .writer import Writer

_PAYLOAD, _RECORD, _OLD = map(variable, ("payload", "record", "old_payload"))


class DialectCode:
    """The IR of one dialect. Each part is lowered on first use.

    `traces` adds a key `$KEY` beside each key of a record, with its place in the payload. `edits`
    gives the encoder a further parameter: the payload that supplies what the record does not.
    `shows_all` ignores the `-record` marks, and keeps the fields that precede an error.
    """

    def __init__(
        self,
        dialect: Dialect,
        capacity: int,
        *,
        traces: bool = False,
        edits: bool = False,
        shows_all: bool = False,
    ) -> None:
        self.dialect, self._capacity = dialect, capacity
        self.name = f"{plain_name(dialect.id, set())}_dialect"
        self.keys = RecordKeys(dialect, shows_all)
        self.tree_key = TREE_KEY if self.keys.is_tree else None
        """The only key of a record without `-record` marks. Its value is the `types.root`."""
        self._module, self._ranges = Module(f"dialect{dialect.packet_type}"), Ranges()
        self._reader = Reader(self._module, self.keys, traces, edits)
        self._records = Records(self._module, self.keys, self._reader, self._ranges)

    @cached_property
    def derivation(self) -> Derivation:
        return Derivation(self.keys)

    @cached_property
    def types(self) -> Structs:
        return Structs(self.name, self.keys, self.derivation)

    @cached_property
    def decoder(self) -> str:
        """The name of `decode(context, payload, named)`, which returns a map of the record keys."""
        return self._decode(_PAYLOAD, NAMED).function

    @cached_property
    def encoder(self) -> str:
        """The name of `encode(context, record)`, which returns bytes and may change the record."""
        parameters = [_RECORD, *[_OLD] * self._reader.edits]
        return self._module.function("encode", None, parameters, VALUE, self._encode)().function

    def functions(self, writes: bool = True) -> list[s.Function]:
        """Return the decoder, the encoder if `writes` is true, and all that they call."""
        _ = self.decoder, writes and self.encoder
        return self._module.build()

    @cached_property
    def printable_functions(self) -> list[s.Function]:
        """All functions, without the unused variables that compilers reject."""
        return [replace(each, body=simplify(each.body)) for each in self.functions()]

    def _parse(self, payload: Expr) -> Block:
        reading = self._reader.read(self.dialect.root, OBJECT, has_own_stream=True)
        return [*self._reader.new_root(call.open(payload)), *reading]

    def _decode(self, payload: Expr, named: Expr) -> Call:
        def body() -> Block:
            block = [run.at(self.tree_key or ""), *self._parse(_PAYLOAD)]
            block += [run.recover()] * self.keys.shows_all
            block.append(s.If(negated(call.ok()), [s.Return(call.absent())]))
            record = self._records.record_of(self.dialect.root, OBJECT, NAMED)
            if not self.tree_key:
                return [*block, s.Return(record)]
            block += [s.Let(_RECORD, call.new_map()), run.put(_RECORD, self.tree_key, record)]
            return [*block, s.Return(_RECORD)]

        return self._module.function("decode", None, [_PAYLOAD, NAMED], VALUE, body)(payload, named)

    def _encode(self) -> Block:
        reader, given, base = self._reader, variable("given"), variable("base")
        writer = Writer(
            self._module, self.keys, self.derivation, self._ranges, reader, self._records
        )
        block: Block = [
            run.at(self.tree_key or ""),
            s.Let(given, _RECORD),
            s.Let(base, call.absent()),
        ]
        if self.tree_key:
            block.append(s.Let(given, call.as_map(call.peek(_RECORD, self.tree_key))))
            block.append(s.If(negated(call.has(given)), [s.Let(given, call.new_map())]))
        if reader.edits:
            block.append(s.If(call.has(_OLD), [*self._parse(_OLD), s.Let(base, OBJECT)]))
        return [
            *block,
            s.Let(STREAM, call.create(self._capacity, _OLD if reader.edits else None)),
            *reader.new_root(STREAM),
            *writer.write(self.dialect.root, OBJECT, given, base, constant(False)),
            s.Let(_PAYLOAD, call.written(STREAM)),
            s.Let(read := variable("read"), self._decode(_PAYLOAD, Literal(True))),
            run.at(""),
            run.verify(_RECORD, read),
            s.Return(_PAYLOAD),
        ]
