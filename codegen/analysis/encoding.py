"""Orders the writing of a payload as straight-line code, which never searches or goes back.

1. Each given key is written, and narrows what the selectors may be. A key that is open, as an
   altitude is, only narrows them by what all its ways have in common.
2. Each open key takes the first of its ways that is still allowed.
3. Each selector gets the best raw number that is left.
4. Conditions on several fields at once, such as "no position", are checked on the written bits.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import isclose

from ..ir.expressions import (
    SIZE,
    Binary,
    Cast,
    Expr,
    Index,
    Literal,
    Named,
    Ternary,
    Unary,
    Variable,
    bare,
    chain,
    children,
    kind_of,
    map_children,
)
from ..schema.nodes import BitField
from . import polar
from .conversions import Conditions, Source, TextConversion, sources_in
from .layout import Layout
from .statements import (
    NO_ROOM,
    NO_VALUE,
    OUT_OF_RANGE,
    VALUE,
    Assign,
    If,
    IfGiven,
    KeyName,
    Narrow,
    Put,
    Refuse,
    Return,
    Statement,
    call,
    has,
)
from .variants import EncodingVariant, EncodingVariants, Scale, Selector

_CODE = Variable("raw", "int")
_ZERO, _NO_CODE = Literal(0), Literal(-1)
_POSITION = ("latitude", "longitude")


def encoder_of(layout: Layout) -> list[Statement]:
    return _Encoder(EncodingVariants(layout)).statements()


def circle_ends(key: str, unit: str, scales: Sequence[Scale]) -> tuple[float, float, float] | None:
    """Angles without a code that have a near one all the same: from, below, and that value."""
    if unit != "degrees" or not scales:
        return None
    lowest, step = min(scale.first for scale in scales), scales[0].step
    if key == "latitude" and -90 < lowest < -89:
        return -90, lowest, lowest
    if key == "longitude" and -180 < lowest < -179:
        return -180, lowest - step / 2, 180
    if any(isclose(scale.last + scale.step, 360) for scale in scales):
        return 360 - step / 2, 360, 0
    return None


def code_of(value: Expr, scale: Scale) -> Expr:
    return call(
        "code", "int", value, float(scale.first), float(scale.step), scale.raws[0], scale.raws[-1]
    )


def _allowed(selector: Selector) -> Variable:
    return Variable(f"allowed_{selector.source.name}", "int")


def _raw(source: Source) -> Variable:
    return Variable(f"raw_of_{source.name}", "int")


def _word(slot: BitField) -> Variable:
    return Variable(f"sum_{slot.name}", "int")


def _allows(selector: Selector, mask: int) -> Expr:
    if selector.everything == 1:
        return Literal(bool(mask))
    return Binary("!=", Binary("&", _allowed(selector), Literal(mask)), _ZERO)


def _first_of(cases: Sequence[tuple[Expr, int]], otherwise: int) -> Expr:
    result: Expr = Literal(otherwise)
    for condition, number in reversed(cases):
        result = Ternary(condition, Literal(number), result)
    return result


class _Encoder:
    def __init__(self, ways: EncodingVariants) -> None:
        self._ways, self._layout = ways, ways.layout
        self._selectors = ways.selectors
        self._every_way = [way for found in ways.by_key.values() for way in found]
        self._carriers = [way.carrier for way in self._every_way]
        self._units = {o.key: o.field.unit for o in self._layout.outputs if o.field}

    def statements(self) -> list[Statement]:
        keys, derived = self._ways.by_key, polar.polar_keys_in(self._layout)
        words = self._words()
        body: list[Statement] = [Assign(_word(slot), _ZERO) for slot in words]
        for source, selector in self._selectors.items():
            if selector.everything > 1:
                body.append(Assign(_allowed(selector), Literal(selector.everything)))
            if source in self._carriers:
                body.append(Assign(_raw(source), _NO_CODE))
        for key in filter(self._ways.is_open, keys):
            body += [Assign(code, _NO_CODE) for code in self._codes(key).values()]
        late = (derived.speed, derived.track) if derived else ()
        body += [self._given(key) for key in keys if key not in late]
        if derived:
            body.append(self._polar(derived))
        for key in filter(self._ways.is_open, keys):
            body += self._choice(key)
        for selector in self._selectors.values():
            body += self._settled(selector)
        body += self._blank_texts()
        body += [Put(slot.offset, slot.width, _word(slot)) for slot in words]
        size = self._size(body)
        body += [check for key in keys for check in self._read_back(key, size)]
        body += self._computed_keys(size, late)
        return [*body, *self._whole_position(), Return(size)]

    def _words(self) -> list[BitField]:
        """The slots that are written digit by digit."""
        sources = [source for way in self._every_way for source in way.domains]
        sources += [each for way in self._every_way if way.text for each in way.text.characters]
        return list(dict.fromkeys(each.slot for each in sources if each.slot and each.divisor))

    def _codes(self, key: str) -> dict[Scale, Variable]:
        scales = list(dict.fromkeys(way.scale for way in self._ways.by_key[key] if way.scale))
        if self._ways.is_open(key):
            return {s: Variable(f"code{n}_{key}", "int") for n, s in enumerate(scales, 1)}
        if len(scales) == 1:
            return {scales[0]: _CODE}
        return {scale: Variable(f"code{n}", "int") for n, scale in enumerate(scales, 1)}

    def _fits(self, key: str, way: EncodingVariant) -> Expr:
        if way.scale:
            return Binary(">=", self._codes(key)[way.scale], _ZERO)
        return Binary("==", VALUE, Literal(float(way.value or 0)))

    def _given(self, key: str) -> Statement:
        ways, codes = self._ways.by_key[key], self._codes(key)
        if ways[0].text:
            return If(has(key), self._text(key, ways[0], ways[0].text))
        body: list[Statement] = []
        if ends := circle_ends(key, self._units[key], list(codes)):
            low, high, nearest = (Literal(float(end)) for end in ends)
            is_between = Binary("and", Binary(">=", VALUE, low), Binary("<", VALUE, high))
            body.append(If(is_between, [Assign(VALUE, nearest)]))
        body += [Assign(code, code_of(VALUE, scale)) for scale, code in codes.items()]
        refusal = [Refuse(key, OUT_OF_RANGE)]
        if self._ways.is_open(key):
            fits = chain("or", tuple(dict.fromkeys(self._fits(key, way) for way in ways)))
            return IfGiven(key, [*body, If(Unary("not", fits), refusal), *self._in_common(key)])
        if len(ways) == 1:
            body.append(If(Unary("not", self._fits(key, ways[0])), refusal))
            return IfGiven(key, body + self._written(key, ways[0]))
        common = self._ways.common_needs(key)
        body += self._first_way(key, lambda way: [], common, refusal)
        for selector, mask in common.items():
            body += self._narrowed(key, selector, Literal(mask))
        return IfGiven(key, body)

    def _narrowed(self, key: str, selector: Selector, mask: Expr) -> list[Statement]:
        if mask == Literal(selector.everything):
            return []
        return [Narrow(_allowed(selector), mask, key)]

    def _in_common(self, key: str) -> Iterator[Statement]:
        """Narrows each selector to what one of the ways that fit would allow."""
        for selector in self._selectors.values():
            masks: dict[Expr, int] = {}
            for way in self._ways.by_key[key]:
                fits = self._fits(key, way)
                mask = self._ways.needs(way).get(selector, selector.everything)
                masks[fits] = masks.get(fits, 0) | mask
            parts: tuple[Expr, ...] = tuple(_first_of([each], 0) for each in masks.items())
            if len(set(masks.values())) == 1:
                parts = (Literal(max(masks.values())),)
            yield from self._narrowed(key, selector, chain("|", parts))

    def _first_way(
        self,
        key: str,
        tests: Callable[[EncodingVariant], list[Expr]],
        done: Iterable[Selector],
        otherwise: Sequence[Statement],
    ) -> Sequence[Statement]:
        for way in reversed(self._ways.by_key[key]):
            condition = chain("and", (self._fits(key, way), *tests(way)))
            otherwise = [If(condition, self._written(key, way, done), otherwise)]
        return otherwise

    def _choice(self, key: str) -> Iterator[Statement]:
        ways, common = self._ways.by_key[key], self._ways.common_needs(key)

        def tests(way: EncodingVariant) -> list[Expr]:
            found = self._ways.needs(way).items()
            return [_allows(selector, mask) for selector, mask in found if selector not in common]

        if competitor := self._ways.competing_keys.get(key):
            # The key that was given first keeps its best place.
            best = self._ways.needs(self._ways.by_key[competitor][0])
            is_first = call("precedes", "bool", KeyName(competitor), KeyName(key))
            then = [
                statement
                for selector, mask in best.items()
                for statement in self._narrowed(competitor, selector, Literal(mask))
            ]
            yield If(chain("and", (has(key), has(competitor), is_first)), then)
        choice = self._first_way(key, tests, common, [Refuse(key, NO_ROOM)])
        yield If(has(key), choice) if all(way.scale for way in ways) else IfGiven(key, choice)

    def _written(
        self, key: str, way: EncodingVariant, done: Iterable[Selector] = ()
    ) -> list[Statement]:
        body: list[Statement] = []
        for source, domain in way.when.items():
            selector = self._selectors.get(source)
            if selector is None:
                body += self._put(source, Literal(domain[0].start))
            elif selector not in done:
                body += self._narrowed(key, selector, Literal(selector.mask(domain)))
        if not (way.carrier and way.scale):
            return body
        code = self._codes(key)[way.scale]
        if (selector := self._selectors.get(way.carrier)) is None:
            return body + self._put(way.carrier, code)
        raw = _raw(way.carrier)
        if self._carriers.count(way.carrier) > 1:
            differs = Binary("and", Binary(">=", raw, _ZERO), Binary("!=", raw, code))
            body.append(If(differs, [Refuse(key, NO_ROOM)]))
        *lower, (_, last_bit) = selector.spans
        below: list[tuple[Expr, int]] = [
            (Binary("<", code, Literal(span.stop)), bit) for span, bit in lower
        ]
        body.append(Assign(raw, code))
        return body + self._narrowed(key, selector, _first_of(below, last_bit))

    def _put(self, source: Source, raw: Expr) -> list[Statement]:
        if source.slot is None or raw == _ZERO:
            return []
        if source.slot.is_little_endian:
            return [
                Put(offset, 8, Binary("%", Binary("/", raw, Literal(weight)), Literal(256)))
                for offset, weight in _bytes_of(source.slot)
            ]
        if not source.divisor:
            return [Put(source.slot.offset, source.slot.width, raw)]
        word = _word(source.slot)
        weighted = Binary("*", raw, Literal(source.divisor)) if source.divisor > 1 else raw
        return [Assign(word, Binary("+", word, weighted))]

    def _text(self, key: str, way: EncodingVariant, text: TextConversion) -> list[Statement]:
        name, refusal = KeyName(key), [Refuse(key, OUT_OF_RANGE)]
        is_long = Binary(">", call("length", "int", name), Literal(len(text.characters)))
        body: list[Statement] = [If(is_long, refusal)]
        for index, source in enumerate(text.characters):
            body.append(Assign(_CODE, call("character", "int", name, index, text.alphabet)))
            body += [If(Binary("<", _CODE, _ZERO), refusal), *self._put(source, _CODE)]
        return body + self._written(key, way)

    def _polar(self, derived: polar.PolarKeys) -> Statement:
        ways = self._ways.by_key[derived.north]
        masks: dict[Selector, int] = {}
        for selector, mask in (need for way in ways for need in self._ways.needs(way).items()):
            masks[selector] = masks.get(selector, 0) | mask
        return polar.statement(
            derived,
            is_in_the_air=chain("and", tuple(_allows(*each) for each in masks.items())),
            codes=lambda value: [code_of(value, scale) for scale in self._codes(derived.north)],
            given=lambda key: [self._given(key)] if key in self._ways.by_key else [],
        )

    def _holds(self, conditions: Conditions) -> Expr:
        """For selectors that are settled, and so have one class left."""
        selectors = [(self._selectors[source], domain) for source, domain in conditions.items()]
        tests = (_allows(selector, selector.mask(domain)) for selector, domain in selectors)
        return chain("and", tuple(tests) or (Literal(True),))

    def _settled(self, selector: Selector) -> list[Statement]:
        source, raw, allowed = selector.source, _raw(selector.source), _allowed(selector)
        *better, last = [(_allows(selector, selector.bit(n)), n) for n in selector.preferred]
        choice: list[Statement] = [Assign(raw, _first_of(better, last[1]))]
        if better and source in self._asked_for_presence():
            bits = [(test, selector.bit(number)) for test, number in better]
            choice.append(Assign(allowed, _first_of(bits, selector.bit(last[1]))))
        if source in self._carriers:
            choice = [If(Binary("<", raw, _ZERO), choice)]
        writing = self._put(source, raw)
        if source in self._ways.defaults:
            writing = [If(self._holds(self._ways.presence_of(source)), writing)]
        return choice + writing

    def _texts(self) -> dict[Source, list[tuple[str, EncodingVariant]]]:
        """By their first character, the keys that share the same characters."""
        texts: dict[Source, list[tuple[str, EncodingVariant]]] = {}
        for key, (way, *_) in self._ways.by_key.items():
            if way.text:
                texts.setdefault(way.text.source, []).append((key, way))
        return texts

    def _asked_for_presence(self) -> set[Source]:
        filled = [*self._ways.defaults, *self._texts()]
        return {each for source in filled for each in self._ways.presence_of(source)}

    def _blank_texts(self) -> Iterator[Statement]:
        """Zero bits would read as "00000000", so a text that is not given is "not available"."""
        for first, sharers in self._texts().items():
            way, presence = sharers[0][1], self._ways.presence_of(first)
            assert way.text
            blank = Literal(max(way.text.alphabet.rfind(" "), 0))
            raws = dict.fromkeys(way.text.characters, blank)
            raws |= {s: Literal(d[0].start) for s, d in way.when.items() if s not in presence}
            is_missing = tuple(Unary("not", has(key)) for key, _ in sharers)
            writing = [each for source, raw in raws.items() for each in self._put(source, raw)]
            yield If(chain("and", (*is_missing, self._holds(presence))), writing)

    def _size(self, body: list[Statement]) -> Expr:
        layout = self._layout
        if "len_expected" in layout.root:
            return from_bits(layout.scope["len_expected"], Literal(layout.sizes[-1]), body)
        chosen = (_raw(source) for source in self._selectors if source.slot is None)
        return next(chosen, None) or Literal(layout.sizes[0])

    def _read_back(self, key: str, size: Expr) -> list[Statement]:
        """Checks the conditions that no way holds, as they look at several fields."""
        outputs = [o for o in self._layout.outputs if o.key == key and o.field]
        text = self._ways.by_key[key][0].text
        own = set(text.characters if text else ())
        unchecked = [
            tuple(g for g in o.guards if len(found := sources_in(g)) > 1 or own.intersection(found))
            for o in outputs
        ]
        if not any(unchecked):
            return []
        if len(outputs) > 1:
            unchecked = [output.guards or (Literal(True),) for output in outputs]
        body: list[Statement] = []
        holds = chain("or", tuple(chain("and", guards) for guards in unchecked))
        holds = from_bits(holds, size, body)
        fails, refusal = Unary("not", holds), [Refuse(key, NO_VALUE)]
        if not body:
            return [If(Binary("and", has(key), fails), refusal)]
        return [If(has(key), [*body, If(fails, refusal)])]

    def _computed_keys(self, size: Expr, derived: Sequence[str]) -> Iterator[Statement]:
        """A key without a way cannot be written, but may be given as it follows from others."""
        for output in self._layout.outputs:
            if output.key not in (*self._ways.by_key, *derived):
                body: list[Statement] = []
                gap = Binary("-", VALUE, from_bits(as_number(output.value), size, body))
                guards = [from_bits(guard, size, body) for guard in output.guards]
                is_near = (Binary("<", gap, Literal(1e-6)), Binary(">", gap, Literal(-1e-6)))
                reason = "it follows from other fields, and cannot be written by itself"
                differs = Unary("not", chain("and", (*guards, *is_near)))
                yield IfGiven(output.key, [*body, If(differs, [Refuse(output.key, reason)])])

    def _whole_position(self) -> Iterator[Statement]:
        """The missing half of a position would be written as 0°."""
        if all(key in self._ways.by_key for key in _POSITION):
            for given, missing in (_POSITION, _POSITION[::-1]):
                reason = f"it is missing, and {given} alone is half a position"
                is_half = Binary("and", has(given), Unary("not", has(missing)))
                yield If(is_half, [Refuse(missing, reason)])


def _bytes_of(slot: BitField) -> list[tuple[int, int]]:
    """Of a number whose lowest byte comes first: each byte's place and weight."""
    return [(slot.offset + 8 * index, 256**index) for index in range(slot.width // 8)]


def as_number(value: Expr) -> Expr:
    if kind_of(value) == "bool":
        return Ternary(value, Literal(1.0), Literal(0.0))
    return value if kind_of(value) == "float" else Cast(value, "float")


def from_bits(expr: Expr, size: Expr, body: list[Statement]) -> Expr:
    """The expression on what has been written. Its named numbers are assigned in `body`."""
    match expr:
        case BitField(is_little_endian=True):
            parts = (
                Binary("*", call("bits", "int", offset, 8), Literal(weight))
                for offset, weight in _bytes_of(expr)
            )
            return chain("+", tuple(parts))
        case Index(table, index):
            *items, chosen = children(bare(table))
            for number, item in reversed(list(enumerate(items))):
                chosen = Ternary(Binary("==", index, Literal(number)), item, chosen)
            return from_bits(chosen, size, body)
        case BitField(_, kind, offset, width):
            bits = call("bits", "int", offset, width)
            return Binary("!=", bits, _ZERO) if kind == "bool" else bits
        case Named(name, inner) if kind_of(inner) in ("int", "bool"):
            read = Variable(f"read_{name}", kind_of(inner))
            if (assignment := Assign(read, from_bits(inner, size, body))) not in body:
                body.append(assignment)
            return read
    if expr == SIZE:
        return size
    return map_children(expr, lambda child: from_bits(child, size, body))
