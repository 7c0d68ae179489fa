"""Lowers the whole protocol, and hands the results to the targets in one object."""

from functools import cached_property
from typing import NamedTuple

from ..analysis.frames import Frames, UplinkFrames
from ..analysis.inputs import enums_of, precedences_of
from ..analysis.layout import flatten
from ..analysis.payloads import Payload
from ..analysis.protocol import Protocol
from ..ir import statements as s
from ..ir.expressions import (
    SIZE,
    Binary,
    Call,
    Constant,
    Expr,
    Length,
    Literal,
    Open,
    Ternary,
    Unary,
    Variable,
    chain,
)
from ..ir.types import BOOL, INT, TEXT, ListType, SizedBytes, Struct
from ..schema.model import Type
from .dialect import DialectCode
from .expressions import lower
from .fixed_reader import fixed_reader
from .fixed_writer import fixed_writer
from .keyed_writer import KeyedWriters
from .sequential_reader import CURSOR_VARIABLE, SequentialReaders
from .structs import RECORD, Structs

_PACKET_TYPE = Variable("packet_type", INT)


class PayloadCode(NamedTuple):
    payload: Payload
    struct: Struct
    holds: s.Function
    """`holds_NAME(packet_type, size)`: whether a packet has this payload."""
    reader: s.Function
    """`read_NAME(payload, record)`. It requires an empty record, and that `holds` is true."""

    def writer(self) -> s.Function:
        """Lower `write_NAME(record, out)`. This is slow, so it is done only on request."""
        return fixed_writer(f"write_{self.payload.name}", self.payload.layout, self.struct)


class Program:
    """The IR of the whole protocol. Each part is lowered on first use.

    A kit prints `framer_constants`, `envelope` (the fields around a payload), `is_valid_length`,
    `payloads`, `keyed_writers`, `frames.structs`, `frame_functions`, the enums in `types` and
    `dialects`.
    `is_typed` says whether the language's records are declared structs, or ordered mappings.
    """

    def __init__(self, protocol: Protocol, is_typed: bool, types: Structs | None = None) -> None:
        self.protocol, self._is_typed = protocol, is_typed
        self.types = types or Structs(enums_of(protocol))
        self.constants = {name: _constant(name, v) for name, v in protocol.model.constants.items()}
        """The `-constants` of all schemas."""

    @property
    def framer_constants(self) -> list[Constant]:
        """The control bytes and size limits. `head_sizes` has each envelope field's bytes."""
        head_sizes = [each.bit_field.width // 8 for each in self.protocol.envelope.placements]
        values = self.protocol.framer_constants | {"head_sizes": head_sizes}
        return [_constant(name, value) for name, value in values.items()]

    @cached_property
    def envelope(self) -> s.Function:
        """`read_envelope(payload, record)`, for a packet's bytes from its type onwards."""
        layout = self.protocol.envelope
        return fixed_reader("read_envelope", layout, self.types.of_layout("envelope", layout))

    @cached_property
    def is_valid_length(self) -> s.Function:
        """`is_valid_length(packet_type, size)`: whether the appendix allows the payload size."""
        test = _is_in(SIZE, self.protocol.other_lengths)
        for number, lengths in reversed(self.protocol.fixed_lengths.items()):
            test = Ternary(_is_in(_PACKET_TYPE, [number]), _is_in(SIZE, lengths), test)
        return s.Function("is_valid_length", (_PACKET_TYPE, SIZE), [s.Return(test)], BOOL)

    @cached_property
    def payloads(self) -> list[PayloadCode]:
        """One for each built-in fixed layout."""
        return list(map(self.code_of, self.protocol.base_payloads))

    @cached_property
    def dialects(self) -> list[DialectCode]:
        capacity = self.protocol.other_lengths[-1]
        return [DialectCode(each, capacity) for each in self.protocol.dialects]

    def code_of(self, payload: Payload) -> PayloadCode:
        """Lower the struct and the functions of one payload."""
        name, struct = payload.name, self.types.of_payload(payload, self._is_typed)
        tests = tuple(
            Binary("and", _is_in(_PACKET_TYPE, each.packet_types), _is_in(SIZE, each.lengths))
            for each in self.protocol.sharing(payload)
        )
        holds = s.Function(
            f"holds_{name}", (_PACKET_TYPE, SIZE), [s.Return(chain("or", tests))], BOOL
        )
        is_optional = not self.protocol.is_always_present(payload)
        reader = fixed_reader(
            f"read_{name}",
            payload.layout,
            struct,
            precedences=precedences_of(payload) if self._is_typed else (),
            skip_if=Unary("not", _is_in(SIZE, payload.lengths)) if is_optional else None,
        )
        return PayloadCode(payload, struct, holds, reader)

    def epoch_reader(self, code: PayloadCode) -> s.Function:
        """Return a reader of only the `-epoch-keys`, which `uatformat._packet.timing` needs."""
        layout, name = code.payload.layout, f"{code.reader.name}_epoch_keys"
        outputs = [each for each in layout.outputs if each.key in layout.root.epoch_keys]
        return fixed_reader(name, layout, code.struct, outputs)

    @cached_property
    def keyed_writers(self) -> KeyedWriters:
        """The writers that take values by key name rather than in a struct."""
        return KeyedWriters(self.protocol, self.types)

    def readers_of(self, root: Type) -> SequentialReaders:
        """Lower the structs and readers of any sequential layout."""
        return SequentialReaders(Frames(root), self.types, self.constants)

    @cached_property
    def uplink(self) -> UplinkFrames:
        """The analysis of the types in an uplink's application data."""
        return UplinkFrames(self.protocol)

    @cached_property
    def frames(self) -> SequentialReaders:
        """The structs and readers of an uplink's frames."""
        return SequentialReaders(self.uplink, self.types, self.constants)

    @cached_property
    def has_frames(self) -> s.Function:
        """`has_frames(payload)`: whether an uplink's application data is valid."""
        uplink = self.uplink.payload
        payload = Variable("payload", SizedBytes(uplink.lengths))
        guards = flatten(uplink.root, uplink.lengths[:1]).scope.guards(self.uplink.content)
        test = lower(chain("and", guards), payload)
        return s.Function("has_frames", (payload,), [s.Return(test)], BOOL)

    @cached_property
    def content_reader(self) -> s.Function:
        """`read_uplink_content(payload, record)`, which stores an uplink's `frames`."""
        uplink, cursor = self.uplink, CURSOR_VARIABLE
        (payload,) = self.has_frames.parameters
        record = Variable(RECORD, self.frames.struct_of(uplink.root))
        is_valid = Call(self.has_frames.name, (payload,), BOOL)
        start = Literal(uplink.payload.offset_of(uplink.content))
        body = [
            s.Let(cursor, Open(payload)),
            # Starting at the end gives an empty list.
            s.Seek(cursor, Ternary(is_valid, start, Length(cursor))),
            s.Run(Call(self.frames.functions[-1].name, (cursor, record), INT, cursor=cursor)),
        ]
        name = f"read_{uplink.payload.name}_content"
        return s.Function(name, (payload, record), body, can_fail=True)

    @property
    def frame_functions(self) -> list[s.Function]:
        """All functions that read an uplink's frames. The last one is the entry point."""
        return [*self.frames.functions, self.has_frames, self.content_reader]

    @property
    def frame_constants(self) -> list[Constant]:
        """The constants of the FIS-B schemas, which hand-written code uses too."""
        return [self.constants[each.name] for each in self.uplink.constants]


def _constant(name: str, value: object) -> Constant:
    if isinstance(value, list):
        return Constant(name, ListType(INT), tuple(value))
    return Constant(name, TEXT if isinstance(value, str) else INT, value)


def _is_in(value: Expr, numbers: list[int] | tuple[int, ...]) -> Expr:
    if 2 < len(numbers) == numbers[-1] - numbers[0] + 1:
        limits = Binary(">=", value, Literal(numbers[0])), Binary("<=", value, Literal(numbers[-1]))
        return Binary("and", *limits)
    return chain("or", tuple(Binary("==", value, Literal(n)) for n in numbers))
