"""Definitions for the construct library, which both parse and build."""

from collections.abc import Collection

from ...analysis.protocol import Protocol
from ...ir.expressions import (
    SIZE,
    Expr,
    Length,
    ListOf,
    Literal,
    Named,
    Variable,
    chain,
    evaluate,
    kind_of,
    walk,
)
from ...ir.names import pascal_case
from ...printers.expressions import ATOM, Code, Translator
from ...schema.model import Field, Type
from ...schema.scope import Scope
from .source import constant

_HEAD = '''"""The packet, its payloads and GDL 90's messages as construct definitions."""
from enum import IntEnum
from typing import Any
from construct import (
    BitsInteger, BitStruct, Bytes, BytesInteger, Check, Computed, Const, Construct, Default, Flag,
    FocusedSeq, GreedyBytes, GreedyRange, OffsettedEnd, Struct, Terminated,
)
from uatformat._generated.envelope import STUFFING
from uatformat._runtime.constructs import (
    Enumerated, Nested, StreamSize, StuffingAdapter, UntilEtx, XorChecksum, when,
)
class DleStuffing(StuffingAdapter):
    """Undoes the DLE stuffing of the bytes that its subconstruct parses, and stuffs on build."""
    stuffing = STUFFING
'''


def generate(protocol: Protocol) -> str:
    payloads = (payload.root for payload in protocol.payloads)
    roots = (*payloads, protocol.report, protocol.model.types["gdl90_message"])
    owners = list(dict.fromkeys(owner for root in roots for owner in _parts(root)))
    enums = dict.fromkeys(f.enum for owner in owners for f in owner.fields if f.enum)
    lines = [_HEAD]
    for enum in enums:
        lines.append(f"class {pascal_case(enum.name)}(IntEnum):")
        lines += [f"    {label} = {number}" for number, label in enum.labels.items()]
    lines += [_definition(owner, protocol) for owner in owners]
    stx, etx = (bytes([protocol.controls[name]]) for name in ("stx", "etx"))
    report = "Nested(XorChecksum(DleStuffing(UntilEtx(STUFFING))), Report)"
    lines += [
        f"Packet = FocusedSeq('report', Const({stx!r}), 'report' / {report}, Const({etx!r}))",
        "Stream = FocusedSeq('packets', 'packets' / GreedyRange(Packet), Terminated)",
    ]
    return "\n".join(lines)


def _parts(owner: Type) -> list[Type]:
    """Return the types to define. Those of position instances cannot be built, so are omitted."""
    return [*(part for field in owner.seq if field.type for part in _parts(field.type)), owner]


def _name(owner: Type) -> str:
    return owner.name if owner.params else pascal_case(owner.name.removeprefix("uat_"))


def _definition(owner: Type, protocol: Protocol) -> str:
    scope = _scope(owner, "this")
    if owner is protocol.report:
        # When building, there is no stream to measure yet.
        scope.values["len_payload"] = Length(scope["payload"])
    is_bitwise = any((field.width or 0) % 8 for field in owner.seq)
    members = [f"{param.id!r} / Computed({param.id})" for param in owner.params]
    guards = [guard for field in owner.seq for guard in scope.guards(field)]
    if any(node == SIZE for guard in guards for node in walk(guard)):
        longest = max(p.lengths[-1] for p in protocol.payloads if owner in _parts(p.root))
        members.append(f"{SIZE.name!r} / StreamSize({longest})")
    for field in owner.seq:
        member = _member(field, scope, is_bitwise, protocol)
        members.append(f"{field.id!r} / {_conditional(field, scope, member)}")
    computed: list[str] = []
    for field in owner.instances:
        if field.value and kind_of(scope[field.id]) != "list":
            member = f"Computed({_function(scope[field.id], computed)})"
            if field.enum:
                member = f"Enumerated({member}, {pascal_case(field.enum.name)})"
            members.append(f"{field.id!r} / {_conditional(field, scope, member, computed)}")
            computed.append(field.id)
    for field in owner.seq:
        if field.valid:
            members.append(f"Check({_function(scope.validity(field), computed)})")
    struct = f"{'BitStruct' if is_bitwise else 'Struct'}({', '.join(members)},)"
    if not owner.params:
        return f"{_name(owner)} = {struct}"
    params = ", ".join(f"{param.id}: Any" for param in owner.params)
    return f'def {_name(owner)}({params}) -> "Construct[Any, Any]":\n    return {struct}'


def _scope(owner: Type, context: str) -> Scope:
    return Scope.of_variables(owner, lambda path: context + "".join(f"[{n!r}]" for n in path))


def _conditional(field: Field, scope: Scope, member: str, computed: Collection[str] = ()) -> str:
    guards = scope.guards(field)
    return f"when({_function(chain('and', guards), computed)}, {member})" if guards else member


def _member(field: Field, scope: Scope, is_bitwise: bool, protocol: Protocol) -> str:
    if field.type:
        # An argument is evaluated inside the inner type, whose parent is `_`.
        arguments = _scope(scope.owner, "this['_']").arguments(field)
        if not arguments:
            return _name(field.type)
        return f"{_name(field.type)}({', '.join(map(_function, arguments))})"
    if field.width is None:
        return _bytes(field, scope, protocol)
    swapped = ", swapped=True" if field.is_little_endian else ""
    if field.is_flag:
        member = "Flag"
    elif is_bitwise:
        member = f"BitsInteger({field.width}{swapped})"
    else:
        member = f"BytesInteger({field.width // 8}{swapped})"
    if field.enum:
        member = f"Enumerated({member}, {pascal_case(field.enum.name)})"
    if field.is_reserved or field is protocol.report["checksum"]:
        member = f"Default({member}, {False if field.is_flag else 0})"
    return member


def _bytes(field: Field, scope: Scope, protocol: Protocol) -> str:
    if field is protocol.report["payload"]:
        return f"OffsettedEnd(-{protocol.len_tail}, GreedyBytes)"
    if field.size is None:
        return "Default(GreedyBytes, b'')"
    size = scope.bind(field.size, field.place / "size")
    if field.is_reserved:
        return f"Default(Bytes({evaluate(size, {})}), bytes({evaluate(size, {})}))"
    return f"Bytes({_function(size)})"


class _Context(Translator):
    def __init__(self, computed: Collection[str]) -> None:
        super().__init__()
        self.computed = computed

    def variable(self, variable: Variable) -> str:
        return f"this[{SIZE.name!r}]" if variable == SIZE else variable.name

    def code(self, expr: Expr) -> Code:
        if isinstance(expr, Named) and isinstance(expr.value, ListOf):
            return constant(evaluate(expr.value, {})), ATOM
        if isinstance(expr, Named) and expr.name in self.computed:
            return f"this[{expr.name!r}]", ATOM
        return super().code(expr)


def _function(expr: Expr, computed: Collection[str] = ()) -> str:
    """Return a lambda for the expression. Instances that are not yet `computed` are inlined."""
    text = _Context(computed)(expr)
    return text if isinstance(expr, Literal) else f"lambda this: {text}"
