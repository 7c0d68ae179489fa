"""Lowers a layout whose fields have fixed offsets to a writer that never searches or backtracks.

A record key can often be encoded in several variants, and the variants of different keys must agree
on shared fields, called selectors. The writer keeps one bit mask per selector, `allowed_NAME`, of
the classes of raw values that are still possible. It works in four steps:

1. Each given key is written, and narrows the masks. A key whose variant depends on other keys, as
   an altitude's does, narrows them only by what all its variants have in common.
2. Each such key takes the first of its variants that is still allowed.
3. Each selector gets the best raw value that is left.
4. Conditions on several fields at once, such as "no position", are checked on the written bits.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from ..analysis.angles import wrap_of
from ..analysis.conversions import Conditions, Source, TextConversion, is_separable, sources_in
from ..analysis.inputs import precedence_flag
from ..analysis.layout import Layout
from ..analysis.polar import PolarKeys, polar_keys_in
from ..analysis.variants import EncodingVariant, EncodingVariants, Scale, Selector
from ..ir.expressions import (
    SIZE,
    Binary,
    Call,
    Constant,
    Expr,
    Get,
    Has,
    Literal,
    Named,
    Ternary,
    Unary,
    Variable,
    chain,
    kind_of,
    walk,
)
from ..ir.passes import simplify
from ..ir.statements import Function, If, IfGiven, Let, PutBits, Refuse, Return, Statement
from ..ir.types import BOOL, FLOAT, INT, LONG, TEXT, Buffer, Struct
from ..schema.nodes import BitField
from . import polar
from .expressions import lower
from .ranges import NO_CODE, NO_ROOM, NO_VALUE, OUT_OF_RANGE, VALUE, code_of, wrapping
from .structs import RECORD

_CODE, _NUMBER, _MASK = Variable("raw", INT), Variable("number", INT), Variable("mask", INT)
_ZERO = Literal(0)
_POSITION = ("latitude", "longitude")
_LONGEST_CHAIN = 8
"""For a selector with more classes, testing each in turn takes more code than `_by_lowest_bit`."""

_Case = tuple[Expr, Sequence[Statement]]


def fixed_writer(name: str, layout: Layout, struct: Struct, uses_integers: bool = True) -> Function:
    """Return `name(record, out)`, which fills the buffer and returns the payload's size.

    Without `uses_integers`, every value is handled as a double, so that NaN can mark a bad one.
    """
    record, out = Variable(RECORD, struct), Variable("out", Buffer(layout.sizes[-1]))
    body = _Writer(EncodingVariants(layout), record, out, uses_integers).statements()
    return Function(name, (record, out), simplify(body), INT, LONG)


def _allowed(selector: Selector) -> Variable:
    return Variable(f"allowed_{selector.source.name}", INT)


def _raw(source: Source) -> Variable:
    return Variable(f"raw_of_{source.name}", INT)


def _word(bit_field: BitField) -> Variable:
    return Variable(f"sum_{bit_field.name}", INT)


def _allows(selector: Selector, mask: int) -> Expr:
    if selector.everything == 1:
        return Literal(bool(mask))
    return Binary("!=", Binary("&", _allowed(selector), Literal(mask)), _ZERO)


def _narrowing(selector: Selector, mask: Expr) -> Statement:
    return Let(_allowed(selector), Binary("&", _allowed(selector), mask))


def _first_case(cases: Sequence[_Case], otherwise: Sequence[Statement]) -> Sequence[Statement]:
    for condition, body in reversed(cases):
        otherwise = [If(condition, body, otherwise)]
    return otherwise


def _by_lowest_bit(selector: Selector) -> list[Statement]:
    """Choose the raw number of the lowest allowed class, with one test for each binary digit."""
    allowed, numbers = _allowed(selector), selector.preferred
    digits = []
    for weight in (1 << n for n in range(max(numbers).bit_length())):
        classes = Literal(sum(selector.bit(number) for number in numbers if number & weight))
        has_digit = Binary("!=", Binary("&", _MASK, classes), _ZERO)
        digits.append(_first_of([(has_digit, weight)], 0))
    lowest = Binary("&", allowed, Unary("-", allowed))
    return [Let(_MASK, lowest), Let(_raw(selector.source), chain("|", tuple(digits)))]


def _first_of(cases: Sequence[tuple[Expr, int]], otherwise: int) -> Expr:
    result: Expr = Literal(otherwise)
    for condition, number in reversed(cases):
        result = Ternary(condition, Literal(number), result)
    return result


class _Writer:
    def __init__(
        self, variants: EncodingVariants, record: Variable, out: Variable, uses_integers: bool
    ) -> None:
        assert isinstance(record.kind, Struct)
        self._record, self._members, self._out = record, record.kind.members, out
        self._uses_integers, self._polar_keys = uses_integers, polar_keys_in(variants.layout)
        self._variants, self._layout = variants, variants.layout
        self._selectors = variants.selectors
        self._all_variants = [variant for found in variants.by_key.values() for variant in found]
        self._carriers = [variant.carrier for variant in self._all_variants]
        self._units = {o.key: o.field.unit for o in self._layout.outputs if o.field}

    def statements(self) -> list[Statement]:
        keys, derived = self._variants.by_key, self._polar_keys
        words = self._words()
        body: list[Statement] = [Let(_word(bit_field), _ZERO) for bit_field in words]
        for source, selector in self._selectors.items():
            if selector.everything > 1:
                body.append(Let(_allowed(selector), Literal(selector.everything)))
            if source in self._carriers:
                body.append(Let(_raw(source), NO_CODE))
        for key in filter(self._variants.is_open, keys):
            body += [Let(code, _ZERO) for code in self._codes(key).values()]
        if derived:
            body += polar.loads(derived, self._record)
        late = (derived.speed, derived.track) if derived else ()
        body += [self._given(key) for key in keys if key not in late]
        if derived:
            body.append(self._polar(derived))
        for key in filter(self._variants.is_open, keys):
            body += self._choice(key)
        for selector in self._selectors.values():
            body += self._settled(selector)
        body += self._blank_texts()
        body += [
            PutBits(self._out, bit_field.offset, bit_field.width, _word(bit_field))
            for bit_field in words
        ]
        size = self._size(body)
        body += self._read_back(size)
        return [*body, *self._whole_position(), Return(size)]

    def _has(self, key: str) -> Expr:
        if key in (self._polar_keys or ()):
            return polar.is_given(key)
        return Has(self._record, self._members[key])

    def _if_given(self, key: str, then: Sequence[Statement]) -> Statement:
        if key in (self._polar_keys or ()):
            return If(polar.is_given(key), [Let(VALUE, polar.value_of(key)), *then])
        return IfGiven(self._record, self._members[key], self._value(key), then)

    def _value(self, key: str) -> Variable:
        """Return the variable for a key's value. A plain number needs no floating point."""
        member, variants = self._members[key], self._variants.by_key.get(key)
        is_plain = variants and all(not each.scale or each.scale.step == 1 for each in variants)
        is_whole = not member.has_unit and member.type != FLOAT
        return _NUMBER if self._uses_integers and is_whole and is_plain else VALUE

    def _words(self) -> list[BitField]:
        """Return the fields that are written digit by digit."""
        sources = [source for variant in self._all_variants for source in variant.domains]
        sources += [
            each
            for variant in self._all_variants
            if variant.text
            for each in variant.text.characters
        ]
        return list(
            dict.fromkeys(each.bit_field for each in sources if each.bit_field and each.divisor)
        )

    def _codes(self, key: str) -> dict[Scale, Variable]:
        scales = list(
            dict.fromkeys(variant.scale for variant in self._variants.by_key[key] if variant.scale)
        )
        if self._variants.is_open(key):
            return {s: Variable(f"code{n}_{key}", INT) for n, s in enumerate(scales, 1)}
        if len(scales) == 1:
            return {scales[0]: _CODE}
        return {scale: Variable(f"code{n}", INT) for n, scale in enumerate(scales, 1)}

    def _fits(self, key: str, variant: EncodingVariant) -> Expr:
        if variant.scale:
            return Binary(">=", self._codes(key)[variant.scale], _ZERO)
        value, number = self._value(key), variant.value or 0
        return Binary("==", value, Literal(float(number) if value == VALUE else int(number)))

    def _given(self, key: str) -> Statement:
        variants, codes = self._variants.by_key[key], self._codes(key)
        if variants[0].text:
            return If(self._has(key), self._text(key, variants[0], variants[0].text))
        body = wrapping(wrap_of(key, self._units[key], list(codes)))
        body += [Let(code, code_of(self._value(key), scale)) for scale, code in codes.items()]
        refusal = [Refuse(self._out, key, OUT_OF_RANGE)]
        if self._variants.is_open(key):
            widest = (each for each in variants if each.scale in (None, *_widest(list(codes))))
            fits = chain("or", tuple(dict.fromkeys(self._fits(key, each) for each in widest)))
            return self._if_given(
                key, [*body, If(Unary("not", fits), refusal), *self._in_common(key)]
            )
        if len(variants) == 1:
            body.append(If(Unary("not", self._fits(key, variants[0])), refusal))
            return self._if_given(key, body + self._written(key, variants[0]))
        common = self._variants.common_needs(key)
        if selector := self._sole_selector(key):
            masks = [(self._fits(key, v), self._variants.needs(v)[selector]) for v in variants]
            body += [Let(_MASK, _first_of(masks, 0)), If(Binary("==", _MASK, _ZERO), refusal)]
            body += self._narrowed(key, selector, _MASK)
        else:
            cases = [(self._fits(key, v), self._written(key, v, common)) for v in variants]
            body += _first_case(cases, refusal)
        for selector, mask in common.items():
            body += self._narrowed(key, selector, Literal(mask))
        return self._if_given(key, body)

    def _sole_selector(self, key: str) -> Selector | None:
        """Return the selector, if all that a key's variants do is to choose among its classes."""
        variants = self._variants.by_key[key]
        common = {selector.source for selector in self._variants.common_needs(key)}
        first, *others = (variant.when.keys() - common for variant in variants)
        is_alike = len(first) == 1 and all(each == first for each in others)
        is_table = not any(variant.scale for variant in variants)
        return self._selectors.get(first.pop()) if is_alike and is_table else None

    def _narrowed(self, key: str, selector: Selector, mask: Expr) -> list[Statement]:
        if mask == Literal(selector.everything):
            return []
        refusal = If(Binary("==", _allowed(selector), _ZERO), [Refuse(self._out, key, NO_ROOM)])
        return [_narrowing(selector, mask), refusal]

    def _in_common(self, key: str) -> Iterator[Statement]:
        """Narrow each selector to what any of the variants that fit the value allows."""
        for selector in self._selectors.values():
            masks: dict[Expr, int] = {}
            for variant in self._variants.by_key[key]:
                fits = self._fits(key, variant)
                mask = self._variants.needs(variant).get(selector, selector.everything)
                masks[fits] = masks.get(fits, 0) | mask
            parts: tuple[Expr, ...] = tuple(_first_of([each], 0) for each in masks.items())
            if len(set(masks.values())) == 1:
                parts = (Literal(max(masks.values())),)
            yield from self._narrowed(key, selector, chain("|", parts))

    def _choice(self, key: str) -> Iterator[Statement]:
        variants, common = self._variants.by_key[key], self._variants.common_needs(key)

        # If the variants share one range, step 1 has checked it.
        is_in_range = len({self._fits(key, variant) for variant in variants}) == 1

        def case_of(variant: EncodingVariant) -> _Case:
            needs = self._variants.needs(variant)
            masks = {selector: mask for selector, mask in needs.items() if selector not in common}
            tests = [_allows(selector, mask) for selector, mask in masks.items()]
            if not (is_in_range and tests):
                tests.insert(0, self._fits(key, variant))
            # The tests ensure that no mask becomes empty.
            narrowing = [_narrowing(s, Literal(m)) for s, m in masks.items() if m != s.everything]
            return chain("and", tuple(tests)), [*narrowing, *self._written(key, variant, needs)]

        if competitor := self._variants.competing_keys.get(key):
            # The key that was given first keeps its best place.
            best = self._variants.needs(self._variants.by_key[competitor][0])
            arguments = self._record, Literal(competitor), Literal(key)
            is_first: Expr = Call("precedes", arguments, BOOL, "validation")
            if flag := self._members.get(precedence_flag(competitor)):
                is_first = Get(self._record, flag)
            then = [
                statement
                for selector, mask in best.items()
                for statement in self._narrowed(competitor, selector, Literal(mask))
            ]
            yield If(chain("and", (self._has(key), self._has(competitor), is_first)), then)
        cases = list(map(case_of, variants))
        deciding = {each for variant in variants for each in self._variants.needs(variant)}
        # If one selector decides, step 1 has left only those of its classes that suit a variant.
        is_certain = len(deciding - common.keys()) == 1
        last = cases.pop()[1] if is_certain else [Refuse(self._out, key, NO_ROOM)]
        choice = _first_case(cases, last)
        needs_value = any(self._value(key) in walk(condition) for condition, _ in cases)
        yield self._if_given(key, choice) if needs_value else If(self._has(key), choice)

    def _written(
        self, key: str, variant: EncodingVariant, done: Iterable[Selector] = ()
    ) -> list[Statement]:
        body: list[Statement] = []
        for source, domain in variant.when.items():
            selector = self._selectors.get(source)
            if selector is None:
                body += self._put(source, Literal(domain[0].start))
            elif selector not in done:
                body += self._narrowed(key, selector, Literal(selector.mask(domain)))
        if not (variant.carrier and variant.scale):
            return body
        code = self._codes(key)[variant.scale]
        if (selector := self._selectors.get(variant.carrier)) is None:
            return body + self._put(variant.carrier, code)
        raw = _raw(variant.carrier)
        if self._carriers.count(variant.carrier) > 1:
            differs = Binary("and", Binary(">=", raw, _ZERO), Binary("!=", raw, code))
            body.append(If(differs, [Refuse(self._out, key, NO_ROOM)]))
        *lower, (_, last_bit) = selector.spans
        below: list[tuple[Expr, int]] = [
            (Binary("<", code, Literal(span.stop)), bit) for span, bit in lower
        ]
        body.append(Let(raw, code))
        return body + self._narrowed(key, selector, _first_of(below, last_bit))

    def _put(self, source: Source, raw: Expr) -> list[Statement]:
        if source.bit_field is None or raw == _ZERO:
            return []
        if source.bit_field.is_little_endian:
            shifted = (
                Binary("/", raw, Literal(256**n)) for n in range(source.bit_field.width // 8)
            )
            return [
                PutBits(
                    self._out, source.bit_field.offset + 8 * n, 8, Binary("%", part, Literal(256))
                )
                for n, part in enumerate(shifted)
            ]
        if not source.divisor:
            return [PutBits(self._out, source.bit_field.offset, source.bit_field.width, raw)]
        word = _word(source.bit_field)
        weighted = Binary("*", raw, Literal(source.divisor)) if source.divisor > 1 else raw
        return [Let(word, Binary("+", word, weighted))]

    def _text(self, key: str, variant: EncodingVariant, text: TextConversion) -> list[Statement]:
        value, room = Get(self._record, self._members[key]), len(text.characters)
        alphabet = Constant(f"{self._layout.root.name}_alphabet", TEXT, text.alphabet)
        length = Call("text_length", (value, Literal(room + 1)), INT, "validation")
        refusal = [Refuse(self._out, key, OUT_OF_RANGE)]
        body: list[Statement] = [If(Binary(">", length, Literal(room)), refusal)]
        for index, source in enumerate(text.characters):
            arguments = value, Literal(index), alphabet
            body.append(Let(_CODE, Call("character_code", arguments, INT, "validation")))
            body += [If(Binary("<", _CODE, _ZERO), refusal), *self._put(source, _CODE)]
        return body + self._written(key, variant)

    def _polar(self, derived: PolarKeys) -> Statement:
        variants = self._variants.by_key[derived.north]
        scales, masks = list(self._codes(derived.north)), dict[Selector, int]()
        for selector, mask in (
            need for variant in variants for need in self._variants.needs(variant).items()
        ):
            masks[selector] = masks.get(selector, 0) | mask
        return polar.statement(
            derived,
            self._out,
            is_in_the_air=chain("and", tuple(_allows(*each) for each in masks.items())),
            codes=lambda value: [code_of(value, scale) for scale in _widest(scales)],
            given=lambda key: [self._given(key)] if key in self._variants.by_key else [],
        )

    def _is_met(self, conditions: Conditions) -> Expr:
        """Test selectors that are settled, and so have one class left."""
        selectors = [(self._selectors[source], domain) for source, domain in conditions.items()]
        tests = (_allows(selector, selector.mask(domain)) for selector, domain in selectors)
        return chain("and", tuple(tests) or (Literal(True),))

    def _settled(self, selector: Selector) -> list[Statement]:
        source, raw, allowed = selector.source, _raw(selector.source), _allowed(selector)
        *better, last = [(_allows(selector, selector.bit(n)), n) for n in selector.preferred]
        choice: list[Statement] = [Let(raw, _first_of(better, last[1]))]
        bits = [selector.bit(number) for number in selector.preferred]
        if len(bits) > _LONGEST_CHAIN and bits == sorted(bits):
            choice = _by_lowest_bit(selector)
        if better and source in self._asked_for_presence():
            classes = [(test, selector.bit(number)) for test, number in better]
            choice.append(Let(allowed, _first_of(classes, selector.bit(last[1]))))
        if source in self._carriers:
            choice = [If(Binary("<", raw, _ZERO), choice)]
        writing = self._put(source, raw)
        if source in self._variants.defaults:
            writing = [If(self._is_met(self._variants.presence_of(source)), writing)]
        return choice + writing

    def _texts(self) -> dict[Source, list[tuple[str, EncodingVariant]]]:
        """Group the text keys that share characters, by their first character."""
        texts: dict[Source, list[tuple[str, EncodingVariant]]] = {}
        for key, (variant, *_) in self._variants.by_key.items():
            if variant.text:
                texts.setdefault(variant.text.source, []).append((key, variant))
        return texts

    def _asked_for_presence(self) -> set[Source]:
        filled = [*self._variants.defaults, *self._texts()]
        return {each for source in filled for each in self._variants.presence_of(source)}

    def _blank_texts(self) -> Iterator[Statement]:
        """Zero bits would read as "00000000", so a text that is not given is "not available"."""
        for first, sharers in self._texts().items():
            variant, presence = sharers[0][1], self._variants.presence_of(first)
            assert variant.text
            blank = Literal(max(variant.text.alphabet.rfind(" "), 0))
            raws = dict.fromkeys(variant.text.characters, blank)
            raws |= {s: Literal(d[0].start) for s, d in variant.when.items() if s not in presence}
            is_missing = tuple(Unary("not", self._has(key)) for key, _ in sharers)
            writing = [each for source, raw in raws.items() for each in self._put(source, raw)]
            yield If(chain("and", (*is_missing, self._is_met(presence))), writing)

    def _size(self, body: list[Statement]) -> Expr:
        layout = self._layout
        if "len_expected" in layout.root:
            return self._from_bits(layout.scope["len_expected"], Literal(layout.sizes[-1]), body)
        chosen = (_raw(source) for source in self._selectors if source.bit_field is None)
        return next(chosen, None) or Literal(layout.sizes[0])

    def _read_back(self, size: Expr) -> Iterator[Statement]:
        """Check that the given keys would be read. Keys that need the same bits share a check."""
        checks = []
        for key in self._variants.by_key:
            if condition := self._unchecked_condition(key):
                reading: list[Statement] = []
                fails = Unary("not", self._from_bits(condition, size, reading))
                checks.append((key, fails, reading))
        for _, group in groupby(checks, lambda check: set(check[2]) or check[1]):
            keys, failures, (reading, *_) = zip(*group, strict=True)
            given = tuple(map(self._has, keys))
            *others, last = refusals = [Refuse(self._out, key, NO_VALUE) for key in keys]
            blame = [*(If(has, [each]) for has, each in zip(given, others, strict=False)), last]
            if not reading:
                yield If(Binary("and", chain("or", given), failures[0]), blame)
            elif len(set(failures)) == 1:
                yield If(chain("or", given), [*reading, If(failures[0], blame)])
            else:
                cases = zip(given, failures, refusals, strict=True)
                tests = (If(Binary("and", has, fails), [each]) for has, fails, each in cases)
                yield If(chain("or", given), [*reading, *tests])

    def _unchecked_condition(self, key: str) -> Expr | None:
        """Return a key's conditions that involve several fields, which no variant can express."""
        outputs = [o for o in self._layout.outputs if o.key == key and o.field]
        text = self._variants.by_key[key][0].text

        def is_unchecked(guard: Expr) -> bool:
            if text is None:
                return not is_separable(guard)
            sources = sources_in(guard)
            return len(sources) > 1 or any(each in text.characters for each in sources)

        unchecked = [tuple(filter(is_unchecked, output.guards)) for output in outputs]
        if not any(unchecked):
            return None
        if len(outputs) > 1:
            unchecked = [output.guards or (Literal(True),) for output in outputs]
        return chain("or", tuple(chain("and", guards) for guards in unchecked))

    def _whole_position(self) -> Iterator[Statement]:
        """The missing half of a position would be written as 0°."""
        if all(key in self._variants.by_key for key in _POSITION):
            for given, missing in (_POSITION, _POSITION[::-1]):
                reason = Literal(f"it is missing, and {given} alone is half a position")
                is_half = Binary("and", self._has(given), Unary("not", self._has(missing)))
                yield If(is_half, [Refuse(self._out, missing, reason)])

    def _from_bits(self, expr: Expr, size: Expr, body: list[Statement]) -> Expr:
        """Lower an expression on the bits written so far, and assign its named parts in `body`."""
        known: dict[Expr, Expr] = {SIZE: size}
        for node in reversed(list(walk(expr))):
            if isinstance(node, Named) and node not in known and kind_of(node) in (INT, BOOL):
                variable = Variable(f"read_{node.name}", kind_of(node))
                if (assignment := Let(variable, lower(node, self._out, known))) not in body:
                    body.append(assignment)
                known[node] = variable
        return lower(expr, self._out, known)


def _widest(scales: Sequence[Scale]) -> list[Scale]:
    """Leave out each scale whose values all fit a coarser one with the same start and sign."""

    def covers(one: Scale, other: Scale) -> bool:
        is_coarser = one.first == other.first and one.step / other.step > 1
        return is_coarser and len(one.raws) >= len(other.raws)

    return [scale for scale in scales if not any(covers(each, scale) for each in scales)]
