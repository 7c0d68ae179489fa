"""Loads dialects for the library, and describes their keys to it."""

from collections.abc import Iterable, Iterator
from typing import Any

from uatformat._generated.envelope import KINDS, LONGEST_PAYLOAD
from uatformat._runtime.message import dialect_class
from uatformat._runtime.payload import Dialect, DialectKey, PayloadSpec

from ...analysis.dialect.alignment import is_of_version_2
from ...analysis.dialect.dependencies import conjuncts, needs_of, sources_of, term_of
from ...analysis.dialect.keys import hex_digits
from ...analysis.dialect.loading import load_dialects
from ...analysis.dialect.ranges import Ranges, joined
from ...analysis.dialect.sizes import least_size
from ...ir.names import pascal_case
from ...ir.types import (
    BOOL,
    FLOAT,
    INT,
    LONG,
    TEXT,
    ULONG,
    EnumType,
    Hex,
    ListType,
    Member,
    Struct,
    Type,
)
from ...lowering.dialect import DialectCode
from ...schema.dialect import DialectFile, model
from ...schema.dialect.problems import limited_recursion
from .dialect_codec import Codec

_JSON = "json", "object"
_COLUMNS: dict[Type, tuple[str, str]] = {
    INT: ("int", "int64"),
    LONG: ("int", "int64"),
    ULONG: ("int", "uint64"),
    FLOAT: ("float", "float64"),
    BOOL: ("bool", "bool"),
    TEXT: ("text", "object"),
    Hex(0): ("hex", "object"),
}


@limited_recursion()
def specs_of(files: Iterable[tuple[str, bytes]]) -> list[PayloadSpec]:
    return list(map(_spec, load_dialects(DialectFile(*each) for each in files)))


def _spec(dialect: model.Dialect) -> PayloadSpec:
    codec = Codec(dialect, LONGEST_PAYLOAD)
    code, number = codec.code, dialect.packet_type
    keys = {code.tree_key: DialectKey(*_JSON)} if code.tree_key else dict(_keys(code))
    derived = _derived_keys(code.types.root, {})
    return PayloadSpec(
        name=code.name,
        packet_types=(number,),
        lengths=range(least_size(dialect), LONGEST_PAYLOAD + 1),
        keys=frozenset(keys),
        read=lambda payload, record: record.update(codec.decode(payload).record()),
        has_columns=True,
        dialect=Dialect(
            kind=KINDS.get(number, dialect.id),
            keys=keys,
            derived_keys={code.tree_key: derived} if code.tree_key else derived,
            raw_keys=dict(_raw_keys(code)),
            message_class=dialect_class(pascal_case(dialect.id), tuple(keys)),
            decode=codec.decode,
            trace=codec.trace,
            encode=codec.encode,
        ),
    )


def _derived_keys(type_: Type, known: dict[Struct, dict[str, Any]]) -> dict[str, Any]:
    if isinstance(type_, ListType):
        return _derived_keys(type_.item, known)
    if isinstance(type_, Struct) and type_ not in known:
        found = known[type_] = {}
        for each in type_.members.values():
            inner = _derived_keys(each.type, known)
            found |= (
                inner if type_.is_union else {each.key: each.is_computed or each.is_length or inner}
            )
    return known[type_] if isinstance(type_, Struct) else {}


def _raw_keys(code: DialectCode) -> Iterator[tuple[str, str]]:
    for instance in filter(code.derivation.is_inverted, code.dialect.attributes):
        fields = [each.data for each in code.derivation.unknowns(instance.value)]
        if len(fields) == 1 and fields[0].owner is instance.owner:
            key, raw_key = code.keys.key_of(instance), code.keys.key_of(fields[0])
            if key and raw_key:
                yield key, raw_key


def _keys(code: DialectCode) -> Iterator[tuple[str, DialectKey]]:
    ranges, declared = Ranges(), code.keys.keys_in(code.dialect.root)
    is_old = is_of_version_2(code.dialect)
    for member in code.types.root.members.values():
        attributes = declared[member.key].attributes
        terms = *map(term_of, attributes), *(each.condition for each in attributes)
        sources = (each for each in sources_of(*terms) if each.section == "seq")
        is_uniform = len({(each.type, hex_digits(each) > 0) for each in attributes}) == 1
        yield (
            member.key,
            DialectKey(
                *(_column(member, attributes[0]) if is_uniform else _JSON),
                limits=joined(map(ranges.of_attribute, attributes)),
                sources=frozenset(f"{f.owner.name}.{f.id}" for f in sources if not f.user_types),
                was_misread=is_old and any(map(_uses_absent_field, attributes)),
            ),
        )


def _column(member: Member, attribute: model.Attribute) -> tuple[str, str | list[str]]:
    match member.type:
        case EnumType(variants=()):
            return "enum", "object"
        case EnumType():
            assert isinstance(attribute.type, model.Enum)
            return "enum", [attribute.type.labels.get(n, str(n)) for n in range(256)]
        case Hex(digits) if digits:
            return "hex", "U8" if digits <= 8 else "U16"
    return _COLUMNS.get(member.type, _JSON)


def _uses_absent_field(instance: model.Attribute) -> bool:
    """Return whether an instance needs a field whose condition it does not share."""
    own = set(conjuncts(instance.condition))
    fields = (each for each in needs_of(instance.value) if each.section == "seq")
    return any(not own.issuperset(conjuncts(each.condition)) for each in fields)
