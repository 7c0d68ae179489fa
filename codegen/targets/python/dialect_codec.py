"""Reads and writes one dialect in Python, by interpreting its IR."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from uatformat._common.errors import RecordError
from uatformat._runtime.dialect import Context
from uatformat._runtime.dialect.records import Decoded, imported

from ...ir.interpreter import Interpreter
from ...lowering.dialect import DialectCode
from ...schema.dialect.model import Dialect
from ...schema.dialect.problems import suggestion

_TOO_DEEP = "its expressions are nested too deeply"


class Codec:
    """Each direction is lowered on first use, because most programs only read."""

    def __init__(self, dialect: Dialect, capacity: int) -> None:
        self._dialect, self._capacity = dialect, capacity
        self.code = DialectCode(dialect, capacity)

    @cached_property
    def _reader(self) -> Interpreter:
        return Interpreter(self.code.functions(writes=False), Context)

    @cached_property
    def _writer(self) -> tuple[Interpreter, str]:
        code = DialectCode(self._dialect, self._capacity, edits=True)
        return Interpreter(code.functions(), Context), code.encoder

    @cached_property
    def _tracer(self) -> tuple[Interpreter, str]:
        code = DialectCode(self._dialect, self._capacity, traces=True, shows_all=True)
        return Interpreter(code.functions(writes=False), Context), code.decoder

    def decode(self, payload: bytes) -> Decoded:
        return _decoded(self._reader, self.code.decoder, payload)

    def trace(self, payload: bytes) -> Decoded:
        """Return all fields, marked or not, with their places in the payload."""
        return _decoded(*self._tracer, payload)

    def encode(self, record: Mapping[str, Any], old_payload: bytes | None = None) -> bytes:
        """Return a record's payload. The old payload supplies the fields that have no key."""
        (interpreter, encoder), context = self._writer, Context()
        try:
            payload: bytes = interpreter.call(encoder, context, imported(record), old_payload)
        except RecursionError:
            context.error = "", _TOO_DEEP
        if context.error:
            path, reason = context.error
            raise RecordError(path or "payload", self._misspelling(path) or reason)
        return payload

    def _misspelling(self, path: str) -> str | None:
        name, attributes = path.rpartition(".")[2], list(self._dialect.attributes)
        keys = sorted({key for key in map(self.code.keys.key_of, attributes) if key})
        if not name or name.isdecimal() or name in (self.code.tree_key, *keys):
            return None
        if any(name == each.id for each in attributes):
            return None
        return f"there is no such key; {suggestion(name, keys, 'remove it')}"


def _decoded(interpreter: Interpreter, decoder: str, payload: bytes) -> Decoded:
    context = Context()
    try:
        record = interpreter.call(decoder, context, payload, True)
    except RecursionError:
        context.error = "", _TOO_DEEP
    errors = [context.error] if context.error else context.skipped
    problems = tuple(f"{path or 'payload'}: {reason}" for path, reason in errors)
    return Decoded(None if context.error else record, problems)
