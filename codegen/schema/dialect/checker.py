"""Checks all expressions of a dialect, and stores them in its attributes as typed terms."""

import re
from collections.abc import Iterable
from functools import reduce

from ...ir.expressions import Expr
from ..parser import ExpressionError, parse
from .attributes import Declaration
from .document import Node
from .expressions import Binder
from .model import (
    BOOLEAN,
    BYTES,
    INTEGER,
    Array,
    Attribute,
    Case,
    Enum,
    Object,
    Term,
    UserType,
    ValueType,
)
from .problems import Problems, refuse
from .types import bits_in, bits_in_type, describe, is_assignable, literal

_MAX_CHAIN = 48
_MAX_EXPANDED_DEPTH = 128
"""The depth of an expression together with the instances that it uses."""
_VALID_KEYS = {"eq": "==", "min": ">=", "max": "<="}


class _FollowUpError(Exception):
    """An expression uses an attribute whose own problem has been reported."""


class Checker:
    def __init__(self, declarations: Iterable[Declaration], problems: Problems) -> None:
        self._problems = problems
        self._declarations = {each.attribute: each for each in declarations}
        self._open: list[Attribute] = []
        """The attributes that are being checked, each on behalf of the one before."""
        self._done: set[Attribute] = set()
        self._depths: dict[Attribute, int] = {}
        self._parents: dict[UserType, Object] = {}

    def check(self) -> None:
        for attribute in self._declarations:
            self._check_once(attribute)

    def type_of(self, attribute: Attribute) -> ValueType:
        declaration = self._declarations[attribute]
        if "value" in declaration.keys:
            if attribute in self._open and not attribute.value:
                location = declaration.keys["value"].location
                refuse(location, f"`{attribute.id}` depends on itself", "break the cycle")
            self._check_once(attribute)
        if not declaration.is_valid or ("value" in declaration.keys and not attribute.value):
            raise _FollowUpError
        return attribute.type

    def parent_of(self, user_type: UserType) -> Object:
        if user_type not in self._parents:
            self._parents[user_type] = Object(())
            parents: list[UserType] = []
            for declaration in self._declarations.values():
                if user_type in declaration.attribute.user_types:
                    given = self._parent(declaration) if "parent" in declaration.keys else None
                    type_ = given.type if given else Object((declaration.attribute.owner,))
                    parents += type_.types if isinstance(type_, Object) else ()
            self._parents[user_type] = Object(tuple(dict.fromkeys(parents)))
        return self._parents[user_type]

    def bits_in(self, part: Attribute | UserType) -> int | None:
        pending = part.seq if isinstance(part, UserType) else [part]
        seen = set(pending)
        while pending:
            self._check_once(attribute := pending.pop())
            pending += (inner := {a for each in attribute.user_types for a in each.seq} - seen)
            seen |= inner
        return bits_in_type(part, {}) if isinstance(part, UserType) else bits_in(part, {})

    def _check_once(self, attribute: Attribute) -> None:
        declaration = self._declarations[attribute]
        if attribute in self._done or not declaration.is_valid:
            return
        if len(self._open) > _MAX_CHAIN:
            message = f"more than {_MAX_CHAIN} instances depend on each other in a chain"
            refuse(attribute.location, message, "merge some of them")
        self._done.add(attribute)
        self._open.append(attribute)
        for step in (self._value, self._layout, self._condition, self._repetition):
            try:
                with self._problems.catch():
                    step(declaration)
            except _FollowUpError:
                continue
        self._open.pop()

    def _binder(
        self, declaration: Declaration, node: Node, item: ValueType | None = None
    ) -> Binder:
        has_index = bool(declaration.attribute.repeat)
        return Binder(self, declaration.namespace, node.location, item, has_index)

    def _term(
        self,
        declaration: Declaration,
        key: str,
        wanted: ValueType | None = None,
        item: ValueType | None = None,
    ) -> Term | None:
        if not (node := declaration.keys.get(key)):
            return None
        declaration.attribute.sources[key] = node.text()
        binder = self._binder(declaration, node, item)
        if key in ("if", "pos", "repeat-expr"):
            binder = Binder(self, declaration.namespace, node.location)
        term = binder.bind(_parsed(node))
        _check_order(declaration.attribute, term, node, key)
        return binder.expect(term, wanted) if wanted else term

    def _value(self, declaration: Declaration) -> None:
        enum = declaration.keys.get("enum")
        if term := self._term(declaration, "value", INTEGER if enum else None):
            if enum:
                term = Term(
                    "as", declaration.namespace.find_enum(enum.text(), enum.location), (term,)
                )
            self._depths[declaration.attribute] = depth = 1 + self._depth(term)
            if depth > _MAX_EXPANDED_DEPTH:
                message = f"with its instances, this is nested more than {_MAX_EXPANDED_DEPTH} deep"
                declaration.keys["value"].refuse(message, "compute it in your program")
            declaration.attribute.value, declaration.attribute.type = term, term.type

    def _depth(self, term: Term) -> int:
        inner = self._depths.get(term.data, 0) if term.op == "attribute" else 0
        return 1 + max([inner, *map(self._depth, term.operands)])

    def _condition(self, declaration: Declaration) -> None:
        condition = self._term(declaration, "if", BOOLEAN)
        declaration.attribute.condition = condition

    def _repetition(self, declaration: Declaration) -> None:
        attribute = declaration.attribute
        attribute.count = self._term(declaration, "repeat-expr", INTEGER)
        if isinstance(attribute.type, Array):
            attribute.until = self._term(declaration, "repeat-until", BOOLEAN, attribute.type.item)

    def _parent(self, declaration: Declaration) -> Term | None:
        parent = self._term(declaration, "parent")
        if parent and parent != literal(False) and not isinstance(parent.type, Object):
            hint = "write an expression that gives an object, or `false`"
            declaration.keys["parent"].refuse(f"a parent cannot be {describe(parent.type)}", hint)
        return parent

    def _layout(self, declaration: Declaration) -> None:
        attribute = declaration.attribute
        attribute.size = self._term(declaration, "size", INTEGER)
        if attribute.contents is not None:
            attribute.size = literal(len(attribute.contents))
            expected = Term("literal", BYTES, (), attribute.contents)
            attribute.cases[0].valid = Term("==", BOOLEAN, (Term("_", BYTES), expected))
        attribute.position = self._term(declaration, "pos", INTEGER)
        attribute.parent = self._parent(declaration)
        attribute.switch = self._term(declaration, "switch-on")
        for case in attribute.cases:
            with self._problems.catch():
                self._case(declaration, case)

    def _case(self, declaration: Declaration, case: Case) -> None:
        attribute = declaration.attribute
        if attribute.switch and (node := declaration.labels.get(case)):
            binder = self._binder(declaration, node)
            case.label = binder.bind(_parsed(node))
            if isinstance(enum := attribute.switch.type, Enum) and case.label.type != enum:
                name = enum.labels.get(case.label.data, "NAME")
                node.refuse(
                    "the switch is on an enum, but this case is not", f"write `{enum.name}::{name}`"
                )
            binder.binary("==", attribute.switch, case.label)
        if case.user_type:
            self._arguments(declaration, case, case.user_type.params)
        if node := declaration.keys.get("valid"):
            case.valid = self._validity(declaration, node, case.type)

    def _arguments(self, declaration: Declaration, case: Case, params: list[Attribute]) -> None:
        node, given = declaration.arguments[case]
        if len(given) != len(params):
            names = ", ".join(each.id for each in params)
            hint = f"pass `({names})`" if params else "remove the arguments"
            node.refuse(f"the type takes {len(params)} arguments, not {len(given)}", hint)
        case.arguments = tuple(map(self._binder(declaration, node).bind, given))
        for param, argument in zip(params, case.arguments, strict=True):
            _check_order(declaration.attribute, argument, node, "type")
            if not is_assignable(argument.type, self.type_of(param)):
                message = f"the parameter `{param.id}` cannot take {describe(argument.type)}"
                node.refuse(message, f"pass {describe(param.type)}")
            param.arguments.append(argument)

    def _validity(self, declaration: Declaration, node: Node, type_: ValueType) -> Term:
        keys = {"eq": node}
        if isinstance(node.value, dict):
            keys = node.known_keys((*_VALID_KEYS, "any-of", "in-enum", "expr"), self._problems)
        conditions, texts = [], []
        for key, entry in keys.items():
            binder, value = self._binder(declaration, entry, type_), Term("_", type_)
            if key in _VALID_KEYS:
                conditions.append(
                    binder.binary(_VALID_KEYS[key], value, binder.bind(_parsed(entry)))
                )
                texts.append(f"_ {_VALID_KEYS[key]} {_operand(entry.text())}")
            elif key == "expr":
                conditions.append(binder.expect(binder.bind(_parsed(entry)), BOOLEAN))
                texts.append(entry.text())
            elif key == "any-of":
                choices = [binder.bind(_parsed(each)) for each in entry.sequence()]
                conditions.append(_any_of([binder.binary("==", value, each) for each in choices]))
                texts.append(
                    " or ".join(f"_ == {_operand(each.text())}" for each in entry.sequence())
                )
            elif key == "in-enum":
                if not (isinstance(type_, Enum) and entry.flag()):
                    entry.refuse("`in-enum` must be `true`, on a field with an enum", "remove it")
                labels = (literal(number, type_) for number in type_.labels)
                conditions.append(_any_of([Term("==", BOOLEAN, (value, each)) for each in labels]))
                texts.append(f"_ has a name in {type_.name}")
        if len(texts) > 1:
            texts = [f"({text})" if re.search(r"\?|\bor\b", text) else text for text in texts]
        declaration.attribute.sources["valid"] = " and ".join(texts)
        return reduce(lambda a, b: Term("and", BOOLEAN, (a, b)), conditions or [literal(True)])


def _parsed(node: Node) -> Expr:
    try:
        return parse(node.text())
    except ExpressionError as error:
        hint = "see the expression language in the Kaitai Struct user guide"
        hint = {"&": "write `and`", "|": "write `or`", "!": "write `not`", "=": "write `==`"}.get(
            error.token, hint
        )
        refuse(node.location.at_text(error.token), str(error), hint)


def _operand(text: str) -> str:
    """Put an expression in parentheses if it may bind more loosely than a comparison."""
    return f"({text})" if re.search(r"[?<=>]|\b(and|or|not)\b", text) else text


def _any_of(conditions: list[Term]) -> Term:
    """Join conditions in a balanced tree, so that a long list is not deeply nested."""
    if len(conditions) < 2:
        return conditions[0] if conditions else literal(False)
    half = len(conditions) // 2
    return Term("or", BOOLEAN, (_any_of(conditions[:half]), _any_of(conditions[half:])))


def _check_order(attribute: Attribute, term: Term, node: Node, key: str) -> None:
    """Refuse a field's direct use of a later field, which can never have been read."""
    if attribute.section != "seq":
        return
    for part in term.walk():
        used = part.data if part.op == "attribute" and part.operands[0].op == "self" else None
        if used and used.section == "seq":
            seq = attribute.owner.seq
            is_own_list = (
                used is attribute and attribute.repeat and key not in ("if", "repeat-expr")
            )
            if seq.index(used) >= seq.index(attribute) and not is_own_list:
                message = f"`{used.id}` is used before it has been read"
                refuse(node.location.at_text(used.id), message, "use a field that comes earlier")
