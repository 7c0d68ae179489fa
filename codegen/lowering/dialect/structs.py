"""Lowers a dialect's records to the struct types that a kit declares for its users."""

from collections.abc import Sequence

from ...analysis.dialect.dependencies import needs_of
from ...analysis.dialect.derivation import Derivation
from ...analysis.dialect.keys import Key, RecordKeys, hex_digits
from ...analysis.dialect.ranges import Range, Ranges, joined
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
from ...schema.dialect import model
from ...schema.dialect.model import Array, Attribute, Enum, Term, UserType
from ...schema.dialect.names import plain_name
from ...schema.model import with_unit
from .records import INTEGERS

_SCALARS: dict[model.ValueType, tuple[str, Type]] = {
    model.BOOLEAN: ("flag", BOOL),
    model.FLOAT: ("real", FLOAT),
    model.STRING: ("text", TEXT),
    model.BYTES: ("bytes", Hex(0)),
}
_MAX_CLOSED_ENUM = 255
_MAX_SAFE_INTEGER = 2**53 - 1


class Structs:
    def __init__(self, name: str, keys: RecordKeys, derivation: Derivation) -> None:
        self._name, self._keys, self._derivation = name, keys, derivation
        self._ranges, self._taken = Ranges(is_coarse=True), set[str]()
        self._records: dict[tuple[UserType, ...], Struct] = {}
        self._enums: dict[Enum, EnumType] = {}
        self.structs: list[Struct] = []
        """Each struct comes after those that it contains."""
        shown = [each for each in keys.dialect.attributes if keys.key_of(each)]
        for enum in keys.dialect.enums:
            if users := [each for each in shown if keys.alternatives(each) == [enum]]:
                self._enums[enum] = self._enum(enum, users)
        self.root = self._record((keys.dialect.root,))

    @property
    def enums(self) -> list[EnumType]:
        return list(self._enums.values())

    def _unique(self, name: str) -> str:
        return f"{self._name}_{plain_name(name, self._taken)}"

    def _enum(self, enum: Enum, users: list[Attribute]) -> EnumType:
        labelled = [(number, number) for number in enum.labels]
        low, high = joined([*map(self._ranges.of_attribute, users), *labelled])
        taken: set[str] = set()
        labels = {number: plain_name(name, taken) for number, name in enum.labels.items()}
        variants = []
        for number in range(int(high) + 1) if 0 <= low <= high <= _MAX_CLOSED_ENUM else ():
            name = labels.get(number, f"code_{number}")
            while number not in labels and name.replace("_", "") in taken:
                name += "_x"
            variants.append(name)
        integer = _integers((low, high))[-1 if low >= 0 else 0]
        return EnumType(
            self._unique(enum.name), labels, enum.docs, tuple(variants), integer=integer
        )

    def _record(self, owners: tuple[UserType, ...]) -> Struct:
        """Return the struct of one type, or one that has the members of several."""
        if owners not in self._records:
            merged: dict[str, Key] = {}
            for owner in owners:
                for name, key in self._keys.keys_in(owner).items():
                    is_partial = any(name not in self._keys.keys_in(each) for each in owners)
                    known = merged.setdefault(name, Key([], is_partial))
                    known.attributes += key.attributes
                    known.is_conditional |= key.is_conditional
            taken: set[str] = set()
            members = [self._member(plain_name(n, taken), n, key) for n, key in merged.items()]
            words = "_or_".join(each.name for each in owners[:3])
            name = self._name if owners == (self._keys.dialect.root,) else self._unique(words)
            doc = " Or: ".join(each.title for each in owners)
            self._records[owners] = self._add(
                Struct(pascal_case(name), doc, {m.name: m for m in members})
            )
        return self._records[owners]

    def _add(self, struct: Struct) -> Struct:
        struct.listing = [(member, None) for member in struct.members.values()]
        self.structs.append(struct)
        return struct

    def _member(self, name: str, key: str, found: Key) -> Member:
        attributes, derivation = found.attributes, self._derivation
        doc = " ".join(dict.fromkeys(filter(None, (each.doc for each in attributes))))
        return Member(
            name,
            self._type(attributes),
            with_unit(doc, attributes[0].unit).strip(),
            is_optional=found.is_conditional or any(map(_can_fail, attributes)),
            has_unit=bool(attributes[0].unit),
            key=key,
            is_computed=all(map(derivation.is_computed, attributes)),
            is_length=all(
                a in derivation.lengths and derivation.can_be_free(a) for a in attributes
            ),
            is_wide=any(map(self._is_wide, attributes)),
            has_labels=any(map(self._has_labels, attributes)),
        )

    def _is_wide(self, attribute: Attribute) -> bool:
        types = self._keys.alternatives(attribute)
        if not any(each == model.INTEGER or isinstance(each, Enum) for each in types):
            return False
        low, high = self._integer_range(attribute)
        return max(-low, high) > _MAX_SAFE_INTEGER

    def _has_labels(self, attribute: Attribute) -> bool:
        is_enum = any(isinstance(each, Enum) for each in self._keys.alternatives(attribute))
        return is_enum or bool(hex_digits(attribute))

    def _type(self, attributes: Sequence[Attribute], of_items: bool = False) -> Type:
        lists = [] if of_items else [each for each in attributes if isinstance(each.type, Array)]
        others = [each for each in attributes if each not in lists]
        types = list(dict.fromkeys(t for each in others for t in self._keys.alternatives(each)))
        choices = dict(_SCALARS[each] for each in types if each in _SCALARS)
        if numbers := [each for each in types if each == model.INTEGER or isinstance(each, Enum)]:
            digits = set(map(hex_digits, others))
            if len(numbers) == 1 and isinstance(numbers[0], Enum) and numbers[0] in self._enums:
                choices["integer"] = self._enums[numbers[0]]
            elif 0 not in digits:
                choices["integer"] = Hex(max(digits))
            else:
                found = _integers(joined(map(self._integer_range, others)))
                choices |= dict(zip(("integer", "large_integer"), found, strict=False))
        if owners := tuple(
            dict.fromkeys(t for each in others for t in self._keys.object_types(each))
        ):
            choices["record"] = self._record(owners)
        if lists:
            choices["items"] = ListType(self._type(lists, of_items=True))
        if len(choices) == 1:
            return choices.popitem()[1]
        first = attributes[0]
        name = pascal_case(self._unique(f"{first.id}_value"))
        members = {n: Member(n, type_, is_optional=True, key=n) for n, type_ in choices.items()}
        doc = f"The value of `{first.id}`. Exactly one member is present."
        return self._add(Struct(name, doc, members, is_union=True))

    def _integer_range(self, attribute: Attribute) -> Range:
        if attribute.switch:
            numbers = (case.number for case in attribute.cases)
            return joined([(0, 0), *(n.limits for n in numbers if n and n.kind != "f")])
        return self._ranges.of_attribute(attribute)


def _integers(limits: Range) -> list[str]:
    """Return the integer type for a range, or two types if no single one can hold it."""
    low, high = limits
    if high < 2**63:
        return [INT if low >= -(2**31) and high < 2**31 else LONG]
    return [ULONG] if low >= 0 else [LONG, ULONG]


def _can_fail(instance: Attribute) -> bool:
    """Return whether some payloads are likely to leave an instance without a value."""
    if instance.section != "instances":
        return False
    if instance.type == model.INTEGER:
        low, high = Ranges().of_attribute(instance)
        if low < INTEGERS[0] or high > INTEGERS[1]:
            return True
    needs = [instance, *needs_of(instance.value)]
    terms = (term for each in needs if each.value for term in _certain_terms(each.value))
    return any(each.condition or (each.cases and each.section != "seq") for each in needs) or any(
        (term.op in ("/", "%") and _includes_zero(term.operands[1]))
        or (term.op in ("[]", "first", "last", "min", "max") and not _is_table(term.operands[0]))
        or (term.op in ("to_i", "to_s", "to_b") and term.operands[0].type in _TEXTUAL)
        for term in terms
    )


_TEXTUAL = model.STRING, model.BYTES, model.FLOAT


def _certain_terms(term: Term) -> list[Term]:
    operands = term.operands[:1] if term.op in ("?", "and", "or") else term.operands
    return [term, *(each for operand in operands for each in _certain_terms(operand))]


def _includes_zero(term: Term) -> bool:
    low, high = Ranges().of(term)
    return low <= 0 <= high


def _is_table(term: Term) -> bool:
    while term.op == "attribute" and term.data.value:
        term = term.data.value
    return term.op in ("literal", "array", "bytes")
