"""Finds the fields that a writer can derive, and the expressions that it derives them from.

A record need not give every field. It may give an instance instead of its raw field, a list instead
of its count, or a value instead of the flag that announces it. A number that is not given is
*free*. The writer starts it at zero, and changes it when an expression must have a certain result.
"""

from collections.abc import Iterator
from functools import cache
from itertools import dropwhile

from ...schema.dialect.model import BOOLEAN, BYTES, STRING, Attribute, Enum, Term, UserType
from ...schema.dialect.types import NUMBERS
from .dependencies import (
    conjuncts,
    is_transient,
    looks_ahead,
    needs_of,
    sources_of,
    substituted,
    term_of,
)
from .keys import RecordKeys

MAX_UNKNOWNS = 16
MAX_INVERTED_DEPTH = 40
"""An expression that exceeds either limit, with its instances expanded, is only verified."""


class Derivation:
    def __init__(self, keys: RecordKeys) -> None:
        self._keys = keys
        attributes = list(keys.dialect.attributes)
        self._instances = list(filter(self.is_inverted, attributes))
        self._needs = {each: set(needs_of(each.value)) for each in self._instances}
        lengths = (term for each in attributes for term in (each.size, each.count))
        self.lengths = set(sources_of(*lengths))
        """The attributes that give a size or a count."""
        guarded = (each for each in self._instances if each.condition)
        self.coded = {
            source
            for each in guarded
            for source in set(sources_of(each.condition)) & set(sources_of(each.value))
        }
        """The attributes that have a code for "no value"."""
        self._behind_instances = set(sources_of(*map(term_of, self._instances)))
        self._unknowns_behind = cache(self._find_unknowns_behind)
        self._depth_behind = cache(self._find_depth_behind)
        self.constraints_of = cache(self._find_constraints)

    def is_inverted(self, instance: Attribute) -> bool:
        """Return whether the writer derives fields from an instance, rather than only checks it.

        A tree has all its fields as keys, so there this is done only for an instance of one field.
        """
        if not (instance.value and self._keys.key_of(instance)):
            return False
        fields = (each for each in sources_of(instance.value) if each.section == "seq")
        return not self._keys.is_tree or sum(not each.user_types for each in fields) == 1

    def can_be_free(self, attribute: Attribute) -> bool:
        """A parameter is free if its argument is. The caller then derives the argument from it."""
        if attribute.section == "params":
            is_scalar = attribute.type in (*NUMBERS, BOOLEAN) or isinstance(attribute.type, Enum)
            sources = sources_of(*attribute.arguments) if is_scalar else []
            return any(each.section == "seq" and self.can_be_free(each) for each in sources)
        if attribute.section != "seq" or not attribute.number:
            return False
        is_required = self._keys.is_tree and self._keys.key_of(attribute)
        return not is_required or attribute in self.lengths or attribute in self._behind_instances

    def unknowns(self, term: Term | None) -> list[Term]:
        """Return a reference to each field that the expression uses and that can be free."""
        is_simple = term and not looks_ahead(term) and self._depth(term) <= MAX_INVERTED_DEPTH
        found = self._unknowns(term) if term and is_simple else []
        return found if len(found) <= MAX_UNKNOWNS else []

    def _depth(self, term: Term) -> int:
        inner = self._depth_behind(term.data) if term.op == "attribute" else 0
        return max(inner, 1 + max(map(self._depth, term.operands), default=0))

    def _find_depth_behind(self, attribute: Attribute) -> int:
        return self._depth(attribute.value) if attribute.value else 0

    def _unknowns(self, term: Term) -> list[Term]:
        if term.op != "attribute":
            found = [each for operand in term.operands for each in self._unknowns(operand)]
        else:
            (owner,) = term.operands
            found = [substituted(each, "self", owner) for each in self._unknowns_behind(term.data)]
        return list(dict.fromkeys(found))[: MAX_UNKNOWNS + 1]

    def _find_unknowns_behind(self, attribute: Attribute) -> list[Term]:
        if attribute.value:
            return self._unknowns(attribute.value)
        return [term_of(attribute)] if self.can_be_free(attribute) else []

    def constraints(self, attribute: Attribute) -> dict[str, Term]:
        """Return the expressions whose results are fixed once the attribute has been written.

        The writer stores each result under its name, so that no later derivation changes it.
        """
        valid = attribute.cases[0].valid if attribute.number else None
        terms = {
            "if": attribute.condition,
            "size": attribute.size,
            "count": attribute.count,
            "switch": attribute.switch,
            "valid": valid and substituted(valid, "_", term_of(attribute)),
        }
        if len(attribute.cases) == 1:
            terms |= {
                f"argument{n}": each
                for n, each in enumerate(attribute.cases[0].arguments)
                if each.type in (*NUMBERS, BOOLEAN)
            }
        if attribute.section != "seq":
            terms = {"value": term_of(attribute) if attribute in self._needs else None}
        return {
            f"{attribute.id}:{name}": term
            for name, term in terms.items()
            if term and not is_transient(term) and any(map(self.can_be_free, sources_of(term)))
        }

    def _find_constraints(self, owner: UserType) -> list[tuple[str, Term, list[Attribute]]]:
        """Return all constraints of a type, each with its name and its sources."""
        found = (each for a in owner.attributes.values() for each in self.constraints(a).items())
        return [(name, term, sources_of(term)) for name, term in found]

    def instances_needing(self, attribute: Attribute) -> list[Attribute]:
        """Return the instances in the attribute's record that have no value without it."""
        return [
            each
            for each in self._instances
            if attribute in self._needs[each]
            and (each.owner is attribute.owner or not self._keys.is_tree)
        ]

    def evidence(self, attribute: Attribute) -> Iterator[Attribute]:
        """Yield the attributes whose keys, if given, show that a conditional field is present."""
        owner, conditions = attribute.owner, set(conjuncts(attribute.condition))
        if not looks_ahead(attribute.condition):
            every = owner.attributes.values()
            companions = [each for each in every if conditions <= set(conjuncts(each.condition))]
        else:
            # A hidden field of an optional tail is needed if a later part of that tail is given.
            is_hidden = not self._keys.keys_from(attribute)
            companions = [
                each
                for each in owner.seq[owner.seq.index(attribute) :]
                if each.condition == attribute.condition
                or (is_hidden and looks_ahead(each.condition))
            ]
        for companion in companions:
            for key in self._keys.keys_from(companion).values():
                yield from key.attributes
            yield from self.instances_needing(companion)

    def is_omitted_without_key(self, field: Attribute) -> bool:
        """Return whether the writer makes a field's condition false if none of its keys is given.

        It does not if that would only select an alternative: another field with the same key, or
        another value of a selector that the record could have given.
        """
        key = self._keys.key_of(field)
        if key and len(self._keys.keys_in(field.owner)[key].attributes) > 1:
            return False
        selectors = (each.data for each in self.unknowns(field.condition) if each.type != BOOLEAN)
        return not any(self._keys.key_of(each) and each not in self.lengths for each in selectors)

    def alternative_keys(self, field: Attribute) -> Iterator[Attribute]:
        """Yield the evidence for each later field whose condition tests the same fields."""
        seq, selectors = field.owner.seq, set(self.unknowns(field.condition))
        for other in seq[seq.index(field) + 1 :]:
            if not selectors.isdisjoint(self.unknowns(other.condition)):
                yield from (
                    a for key in self._keys.keys_from(other).values() for a in key.attributes
                )
                yield from self.instances_needing(other)

    def fields_used_inside(self, owner: UserType) -> list[Attribute]:
        """Return the shown numbers of a type that follow an object whose instances use them."""
        foreign = (each for each in self._instances if each.owner is not owner)
        used = set(sources_of(*map(term_of, foreign)))
        later = dropwhile(lambda each: not each.user_types, owner.seq)
        numbers = (each for each in later if each.number and not each.condition)
        return [each for each in numbers if each in used and self._keys.key_of(each)]

    def aliases_of(self, field: Attribute) -> list[tuple[Attribute, str]]:
        """Return the instances that show a hidden string or byte array, each with any encoding."""
        found = []
        is_hidden = field.type in (STRING, BYTES) and not self._keys.key_of(field)
        for instance in self._instances if is_hidden else ():
            assert instance.value
            value = instance.value
            inner, encoding = (value.operands[0], value.data) if value.op == "to_s" else (value, "")
            if inner == term_of(field):
                found.append((instance, encoding))
        return found

    def is_computed(self, attribute: Attribute) -> bool:
        """Return whether a record without this key always gives the same payload."""
        if attribute.section == "seq":
            return False
        if any(each is attribute for f in attribute.owner.seq for each, _ in self.aliases_of(f)):
            return False
        fields = (each.data for each in self.unknowns(term_of(attribute)))
        hidden = (each for each in fields if not self._keys.key_of(each))
        return self._keys.is_tree or not attribute.value or not any(hidden)

    def takes_text(self, attribute: Attribute) -> bool:
        """Return whether an empty text is a value of the attribute, rather than a missing one."""
        return any(each in (STRING, BYTES) for each in self._keys.alternatives(attribute))
