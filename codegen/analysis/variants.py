"""Finds the variants in which each record key can be written, and the fields that keys share.

An *encoding variant* is a conversion from the writer's point of view. It states which values fit,
which field receives their raw number, and what other fields must then contain. For example, a
velocity has a subsonic and a supersonic variant.

A *selector* is a field that the variants of several keys constrain, such as the payload type. Its
raw numbers fall into a few equivalence classes that no variant distinguishes. A writer therefore
keeps the numbers that are still allowed as a bit mask, with one bit for each class.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise, product
from typing import Any

from ..ir.expressions import SIZE
from .conversions import (
    Conditions,
    Conversion,
    Domain,
    LinearConversion,
    Source,
    TableConversion,
    TextConversion,
    conditions_of,
    conversions_of,
    spans_of,
    whole_domain,
)
from .layout import Layout

_MAX_CLASSES = 30


@dataclass(frozen=True)
class Scale:
    """A linear scale, in which `raw = raws.start + (value - first) / step`."""

    first: float
    step: float
    raws: range

    @property
    def last(self) -> float:
        return self.first + self.step * (len(self.raws) - 1)


@dataclass(frozen=True, eq=False)
class EncodingVariant:
    when: Conditions
    carrier: Source | None = None
    """The field that receives the raw number of the `scale`."""
    scale: Scale | None = None
    value: float | None = None
    """For a variant without a scale, the only value that it represents."""
    text: TextConversion | None = None

    @property
    def domains(self) -> Conditions:
        """The conditions in `when`, plus the raw numbers that the carrier may receive."""
        if self.carrier and self.scale:
            return self.when | {self.carrier: (self.scale.raws,)}
        return self.when

    def agrees_with(self, other: "EncodingVariant") -> bool:
        shared = self.when.keys() & other.when.keys()
        return all(_overlap(self.when[source], other.when[source]) for source in shared)


@dataclass(frozen=True, eq=False)
class Selector:
    source: Source
    spans: tuple[tuple[range, int], ...]
    """The ascending ranges of raw numbers, each with the bit of its class."""
    preferred: tuple[int, ...]
    """One raw number for each class, in order of preference, for when no key determines it."""

    @property
    def everything(self) -> int:
        return sum({bit for _, bit in self.spans})

    def mask(self, domain: Domain) -> int:
        return sum({bit for span, bit in self.spans if _overlap((span,), domain)})

    def bit(self, raw: int) -> int:
        return self.mask((range(raw, raw + 1),))


class EncodingVariants:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.by_key: dict[str, list[EncodingVariant]] = {}
        self.defaults: dict[Source, tuple[int, ...]] = {}
        self._needs: dict[EncodingVariant, dict[Selector, int]] = {}
        for output in layout.outputs:
            for conversion in conversions_of(output, layout):
                self.by_key.setdefault(output.key, []).extend(self._variants_of(conversion))
                if output.field and output.field.defaults:
                    self.defaults[conversion.source] = output.field.defaults

    def _variants_of(self, conversion: Conversion) -> list[EncodingVariant]:
        when = dict(conversion.when)
        if "len_expected" in self.layout.root or len(self.layout.sizes) == 1:
            when = {source: domain for source, domain in when.items() if source.name != SIZE.name}
        if isinstance(conversion, TextConversion):
            others = {each: when[each] for each in when if each not in conversion.characters}
            return [EncodingVariant(others, text=conversion)]
        if isinstance(conversion, LinearConversion):
            return [
                EncodingVariant(
                    when,
                    conversion.source,
                    Scale(conversion.first, conversion.step, conversion.raws),
                )
            ]
        assert isinstance(conversion, TableConversion)
        numbers = {raw: _number(conversion, shown) for raw, shown in conversion.values.items()}
        if all(raw == number for raw, number in numbers.items()):
            raws = range(min(numbers), max(numbers) + 1)
            return [EncodingVariant(when, conversion.source, Scale(raws.start, 1, raws))]
        return [
            EncodingVariant(
                when | {conversion.source: spans_of(r for r in numbers if numbers[r] == n)}, value=n
            )
            for n in dict.fromkeys(numbers.values())
        ]

    def presence_of(self, source: Source) -> Conditions:
        """Return the selector values for which the field is present."""
        guards = next(p.guards for p in self.layout.placements if p.bit_field == source.bit_field)
        conditions = conditions_of(guards, self.layout)
        return {each: domain for each, domain in conditions.items() if each in self.selectors}

    @cached_property
    def selectors(self) -> dict[Source, Selector]:
        found = dict.fromkeys(self.defaults)
        for (_, one), (_, other) in combinations(self.by_key.items(), 2):
            for a, b in product(one, other):
                found |= dict.fromkeys(each for each in a.when if each in b.domains)
                found |= dict.fromkeys(each for each in b.when if each in a.domains)
                if a.carrier and a.carrier == b.carrier and a.agrees_with(b):
                    found[a.carrier] = None
        variants = (variant for of_key in self.by_key.values() for variant in of_key)
        found |= dict.fromkeys(
            each for variant in variants for each in variant.when if each.bit_field is None
        )
        in_order = sorted(
            found, key=lambda source: source.bit_field.offset if source.bit_field else -1
        )
        return {source: self._selector(source) for source in in_order}

    def _selector(self, source: Source) -> Selector:
        domains = [
            (key, variant.domains[source])
            for key, variants in self.by_key.items()
            for variant in variants
            if source in variant.domains
        ]
        whole = whole_domain(source, self.layout)
        every_span = [*whole, *(span for _, domain in domains for span in domain)]
        edges = sorted({edge for span in every_span for edge in (span.start, span.stop)})
        bits: dict[tuple[bool, ...], int] = {}
        spans, key_counts = [], {}
        for span in (range(*ends) for ends in pairwise(edges)):
            if _overlap((span,), whole):
                uses = tuple(_overlap((span,), domain) for _, domain in domains)
                spans.append((span, bits.setdefault(uses, 1 << len(bits))))
                keys = {key for (key, _), is_used in zip(domains, uses, strict=True) if is_used}
                key_counts[span.start] = len(keys)
        if len(bits) > _MAX_CLASSES:
            self.layout.root.place.refuse(f"`{source.name}` chooses among too many variants")
        lowest, *others = key_counts
        if source.bit_field and source.bit_field == self.layout.selector:
            # Prefer the number with the fewest keys, which leaves the fewest fields unfilled.
            others.sort(key=lambda raw: (key_counts[raw] == 0, key_counts[raw]))
        by_class: dict[int, int] = {}
        for raw in (*self.defaults.get(source, ()), lowest, *others):
            by_class.setdefault(next(bit for span, bit in spans if raw in span), raw)
        return Selector(source, tuple(spans), tuple(by_class.values()))

    def needs(self, variant: EncodingVariant) -> dict[Selector, int]:
        """Return the mask of the classes that the variant allows for each selector."""
        if variant not in self._needs:
            self._needs[variant] = {
                selector: selector.mask(variant.when[source])
                for source, selector in self.selectors.items()
                if source in variant.when
            }
        return self._needs[variant]

    def common_needs(self, key: str) -> dict[Selector, int]:
        """Return the masks that all variants of the key share."""
        first, *others = map(self.needs, self.by_key[key])
        return {s: mask for s, mask in first.items() if all(n.get(s) == mask for n in others)}

    def is_open(self, key: str) -> bool:
        """Return whether the choice among this key's variants can depend on other keys."""
        variants = [(each, self.needs(each)) for each in self.by_key[key]]
        return any(
            needs_a != needs_b and (a.scale or b.scale or a.value == b.value)
            for (a, needs_a), (b, needs_b) in combinations(variants, 2)
        )

    @cached_property
    def competing_keys(self) -> dict[str, str]:
        """The pairs of keys that prefer the same field. The second key given uses another field."""
        return {
            first: second
            for (first, one), (second, other) in combinations(self.by_key.items(), 2)
            if not one[0].agrees_with(other[0])
            and any(one[0].agrees_with(variant) for variant in other)
            and any(other[0].agrees_with(variant) for variant in one)
        }


def _number(conversion: TableConversion, shown: Any) -> float:
    enum = conversion.output.enum
    number: float = enum.number(shown) if enum and isinstance(shown, str) else shown
    return int(number) if isinstance(number, bool) else number


def _overlap(one: Domain, other: Domain) -> bool:
    return any(max(a.start, b.start) < min(a.stop, b.stop) for a, b in product(one, other))
