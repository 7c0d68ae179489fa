"""Computes upper limits for the workspace and the payload of a dialect whose size is bounded.

Such a dialect also gets a reader and a writer that keep their workspace on the stack. The limit of
the workspace comes from counting how often the IR can call each method that allocates.
"""

import math
from collections import Counter
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from ....analysis.dialect.alignment import aligned_fields
from ....ir import statements as s
from ....ir.expressions import Call, Invoke, Literal
from ....ir.passes import nodes_in, statements_in
from ....ir.types import TEXT, Hex, ListType, Struct, Type
from ....lowering.dialect import DialectCode
from ....schema.dialect.model import Attribute, Case, Dialect, UserType
from ....schema.dialect.types import constant_of

Allocations = dict[str, float]
"""The greatest number of allocations of each size. A size is a C expression."""

_MAP, _ENTRY, _STREAM, _ITEM = (
    f"sizeof(uat_rt_{name}_)" for name in ("map", "entry", "stream", "value")
)
_SIZES = {
    "new_map": _MAP,
    "new_list": "sizeof(uat_rt_list_)",
    "create": "sizeof(uat_rt_output_)",
    "hexadecimal": "UAT_RT_INTEGER_TEXT_SIZE_",
    "decimal": "UAT_RT_INTEGER_TEXT_SIZE_",
}
_STREAM_METHODS = {"open", "create", "copy", "take", "take_rest", "take_until", "trim"}
_UNBOUNDED_METHODS = {"reverse", "bytes_of"}
_LATIN_1 = Literal("ISO-8859-1")
_ITEMS_PER_APPEND = 4
"""A list that doubles its capacity takes less than this much room for each item."""
_MAX_ALLOCATIONS = 8192
"""Most allocations take 40 bytes or less, so this keeps a workspace to about 320 kB of stack."""


class StackUse(NamedTuple):
    reading: Allocations
    writing: Allocations


def stack_use(code: DialectCode, capacity: int) -> StackUse | None:
    """Return None if the dialect has lists, texts or bytes, or needs too large a workspace."""
    root = code.types.root
    if any(_is_reference(m.type) for each in code.types.structs for m in each.members.values()):
        return None
    functions = {each.name: each for each in code.printable_functions}
    try:
        reading = _allocations(list(_invocations(functions, code.decoder)))
        writes = list(_invocations(functions, code.encoder, without=code.decoder))
    except CycleError:
        return None
    given = _record_of(root) + Counter([_MAP, _ENTRY] if code.tree_key else [])
    # Only the writer copies a stream's contents. It also reads its payload back.
    copies = sum(count for call, count, _ in writes if call.method in ("create", "contents"))
    parts = _allocations(writes, dict(given)), reading, {str(capacity): copies}
    writing = {size: sum(each.get(size, 0) for each in parts) for part in parts for size in part}
    return StackUse(reading, writing) if sum(writing.values()) <= _MAX_ALLOCATIONS else None


def _is_reference(type_: Type) -> bool:
    return isinstance(type_, ListType) or type_ in (TEXT, Hex(0))


def _record_of(struct: Struct) -> Counter[str]:
    """Return the allocations that convert a struct into a map."""
    inner = (m.type for m in struct.members.values() if isinstance(m.type, Struct))
    return sum(map(_record_of, inner), Counter({_MAP: 1, _ENTRY: len(struct.members)}))


class _Invocation(NamedTuple):
    call: Invoke
    times: float
    """How often the call can happen. It is infinite in a loop."""
    is_in_table: bool


def _invocations(
    functions: dict[str, s.Function], entry: str, without: str = ""
) -> Iterator[_Invocation]:
    """Yield the runtime calls that a function can make. Raise CycleError for a recursion."""
    callees = {
        name: {n.function for n in nodes_in(each.body) if isinstance(n, Call)} - {without}
        for name, each in functions.items()
    }
    runs: dict[str, float] = {entry: 1}
    for name in reversed(list(TopologicalSorter(callees).static_order())):
        if name not in runs:
            continue
        body = functions[name].body
        is_table = _builds_table(body)
        loops = [each for each in statements_in(body) if isinstance(each, s.While)]
        for block, times in ((body, 1 if is_table else runs[name]), (loops, math.inf)):
            for node in nodes_in(block):
                if isinstance(node, Call) and node.function != without:
                    runs[node.function] = runs.get(node.function, 0) + times
                elif isinstance(node, Invoke):
                    yield _Invocation(node, times, is_table)


def _builds_table(body: s.Block) -> bool:
    """Return whether a function builds a constant list, which the root object then keeps."""
    return any(str(_key_of(each)).startswith("_table") for each in nodes_in(body))


def _key_of(node: object) -> object:
    match node:
        case Invoke(_, "put", (_, Literal(key), _)):
            return key
    return None


def _allocations(invocations: list[_Invocation], initial: Allocations | None = None) -> Allocations:
    found = dict(initial or {})
    puts: dict[object, float] = {}

    def add(size: str, count: float) -> None:
        found[size] = found.get(size, 0) + count

    for call, times, is_in_table in invocations:
        if call.method in _SIZES:
            add(_SIZES[call.method], times)
        if call.method in _STREAM_METHODS:
            add(_STREAM, times)
        elif call.method == "append":
            # A table grows in place, because nothing else is allocated meanwhile.
            add(_ITEM, times * (1 if is_in_table else _ITEMS_PER_APPEND))
        elif call.method == "put":
            puts[_key_of(call)] = puts.get(_key_of(call), 0) + times
        elif call.method in _UNBOUNDED_METHODS or _LATIN_1 in call.arguments:
            add(_ITEM, math.inf)
    # A map has a key only once, however often the key is put.
    add(_ENTRY, sum(min(times, found[_MAP] if key else times) for key, times in puts.items()))
    return found


def greatest_size(dialect: Dialect, capacity: int) -> int:
    """Return an upper limit for the payload that a writer makes of a dialect without lists."""
    aligned = aligned_fields(dialect)

    def end_of_type(owner: UserType, offset: int) -> int:
        for field in owner.seq:
            offset = max(end_of_case(field, case, offset) for case in field.cases)
        return offset

    def end_of_case(field: Attribute, case: Case, offset: int) -> int:
        is_whole = case.number.kind != "b" if case.number else bool(case.extent)
        offset += -offset % 8 if is_whole or field in aligned else 0
        if case.number:
            return offset + case.number.width
        if not case.extent:
            return end_of_type(case.user_type, offset) if case.user_type else offset
        if case.extent.takes_rest and not (case.user_type or case.valid):
            return offset + 8 * (case.extent.terminator is not None)
        size = constant_of(field.size)
        return offset + 8 * (capacity if size is None else max(size, 0))

    return min(capacity, -(-end_of_type(dialect.root, 0) // 8))
