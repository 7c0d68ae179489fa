"""Finds what an expression depends on, directly or through instances and parameters."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from ...schema.dialect.model import STREAM, Attribute, Object, Term, UserType


def self_of(owner: UserType) -> Term:
    return Term("self", Object((owner,)))


def term_of(attribute: Attribute) -> Term:
    """Return the expression that names an attribute within its own type."""
    return Term("attribute", attribute.type, (self_of(attribute.owner),), attribute)


def replaced(term: Term, old: Term, new: Term) -> Term:
    return _rewritten(term, lambda node: node == old, new)


def substituted(term: Term, name: str, new: Term) -> Term:
    """Replace a name such as `self` or `_` throughout an expression, whatever its type."""
    return _rewritten(term, lambda node: node.op == name, new)


def _rewritten(term: Term, is_old: Callable[[Term], bool], new: Term) -> Term:
    if is_old(term):
        return new
    return replace(term, operands=tuple(_rewritten(each, is_old, new) for each in term.operands))


def conjuncts(term: Term | None) -> list[Term]:
    if term and term.op == "and":
        return [part for operand in term.operands for part in conjuncts(operand)]
    return [term] if term else []


def _reached(
    terms: Iterable[Term | None],
    behind: Callable[[Attribute], Iterable[Term | None]],
    operands: Callable[[Term], Iterable[Term]] = lambda term: term.operands,
) -> Iterator[Term]:
    """Yield all nodes of the expressions, and of those `behind` each attribute that they use."""
    pending, seen = [term for term in terms if term][::-1], set()
    while pending:
        yield (term := pending.pop())
        pending += reversed(list(operands(term)))
        if term.op == "attribute" and term.data not in seen:
            seen.add(term.data)
            pending += filter(None, behind(term.data))


def _definition(attribute: Attribute) -> list[Term | None]:
    if attribute.section == "seq":
        return []
    parsed = attribute.position, attribute.size, attribute.count, attribute.switch
    return [attribute.value, attribute.condition, *parsed, *attribute.arguments]


def _attributes(terms: Iterable[Term]) -> list[Attribute]:
    return list(dict.fromkeys(term.data for term in terms if term.op == "attribute"))


def sources_of(*terms: Term | None) -> list[Attribute]:
    """Return every attribute that can affect the expressions."""
    return _attributes(_reached(terms, _definition))


def needs_of(term: Term | None) -> list[Attribute]:
    """Return the attributes that the expression evaluates under all conditions."""

    def certain(node: Term) -> tuple[Term, ...]:
        return node.operands[:1] if node.op in ("?", "and", "or") else node.operands

    return _attributes(_reached([term], lambda each: [each.value], certain))


def carriers_of(term: Term) -> list[Attribute]:
    """Return the fields that supply an expression's value, and do not only choose a branch."""

    def branches(node: Term) -> tuple[Term, ...]:
        return node.operands[1:] if node.op == "?" else node.operands

    found = _attributes(_reached([term], lambda each: [each.value, *each.arguments], branches))
    return [each for each in found if each.number and each.section == "seq"]


def looks_ahead(term: Term | None) -> bool:
    """Return whether an expression depends on bytes that a writer has not written yet."""
    for node in _reached([term], _definition):
        if node.op in ("size", "eof") and node.operands[0].type == STREAM:
            return True
        if node.op == "attribute" and node.data.section == "instances" and node.data.cases:
            return True
    return False


def is_transient(term: Term) -> bool:
    """Return whether an expression would give another result if it were evaluated later."""
    nodes = _reached([term], lambda each: [each.value, each.condition] if each.value else [])
    return any(node.op in ("_", "_index", "pos") for node in nodes) or looks_ahead(term)
