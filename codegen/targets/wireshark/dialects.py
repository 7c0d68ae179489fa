"""Prints the dialects' decoders, and the hand-written runtime that they call."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from uatformat._runtime.dialect import arithmetic, state, values

from ...ir.passes import simplify
from ...lowering.dialect import DialectCode
from ...printers.lua import LuaTablePrinter
from .dialect_fields import DialectFields

_PRINTER = LuaTablePrinter()
_lua = _PRINTER.literal

_RUNTIME = ("integers", "kinds", "state", "values", "arithmetic", "text", "streams", "tree")
_CONSTANTS = {
    "MAX_STEPS": state.MAX_STEPS,
    "MAX_DEPTH": state.MAX_DEPTH,
    "MAX_EMPTY_ITEMS": state.MAX_EMPTY_ITEMS,
    "MISSING": state.MISSING,
    "CHARACTERS_PER_STEP": values.CHARACTERS_PER_STEP,
    "INTEGER_BITS": arithmetic.INTEGER_BITS,
}


def dialect_lines(dialects: Sequence[tuple[DialectCode, DialectFields]]) -> Iterator[str]:
    """Yield the code that follows `dissector.lua`, and sets its `DIALECTS` and `add_dialect`."""
    if not dialects:
        return
    yield from (f"local {name} = {_lua(value)}" for name, value in _CONSTANTS.items())
    yield "local Integer, Value, Context, MEMBERS = {}, {}, {}, {}"
    for name in _RUNTIME:
        path = Path(__file__).with_name("dialect") / f"{name}.lua"
        # The block ends the file's local variables, of which Lua allows 200 at a time.
        yield from ("", *_PRINTER.block("do", path.read_text(encoding="utf-8").splitlines()))
    for code, fields in dialects:
        yield from ("", *_PRINTER.block("do", list(_dialect(code, fields))))
    yield ""


def _dialect(code: DialectCode, fields: DialectFields) -> Iterator[str]:
    functions = [replace(f, body=simplify(f.body)) for f in code.functions(writes=False)]
    yield from _PRINTER.module(functions)
    yield ""
    yield from (f"MEMBERS[{_lua(path)}] = {_lua(keys)}" for path, keys in fields.members.items())
    entries = [
        f"decode = {_PRINTER.table}.{code.decoder}",
        f"path = {_lua(fields.path)}",
        f"plain_keys = {_lua(dict.fromkeys(fields.plain_keys, True))}",
        *[f"tree_key = {_lua(code.tree_key)}"] * bool(code.tree_key),
    ]
    yield f"DIALECTS[{code.dialect.packet_type}] = {{{', '.join(entries)}}}"
