"""The facts of the report format that all targets need: control bytes, envelope and payloads."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import count, takewhile

from ..ir.expressions import evaluate
from ..schema.dialect.model import Dialect
from ..schema.model import Model, SourceKey
from ..schema.scope import Scope
from .layout import flatten
from .payloads import Payload, check_one_payload_a_type, find_payloads

_LONGEST_TRIED = 2048
_NANOSECONDS = {"s": 10**9, "ns": 1}


class Protocol:
    def __init__(self, model: Model, dialects: Sequence[Dialect] = ()) -> None:
        self.model, self.dialects = model, dialects
        self.stream = model.types["uat_stream"]
        self.report = model.types["uat_report"]
        self.controls = {label: n for n, label in self.stream.enums["control"].labels.items()}
        self.kinds = self.report.enums["packet_kind"]
        for each in (each for each in dialects if each.packet_type):
            self.kinds.labels[each.packet_type] = each.id
            self.kinds.docs[each.packet_type] = f"{each.root.title}."
        self.unnamed_kind = self.report["kind"].unnamed
        self._scope = Scope.of_variables(self.report)

        head = list(takewhile(lambda field: field.width is not None, self.report.seq))
        self.len_head, odd_bits = divmod(sum(field.width or 0 for field in head), 8)
        if odd_bits:
            head[-1].place.refuse("the fields before the payload must fill whole bytes")
        self.len_tail = (self.report["checksum"].width or 0) // 8
        named = [field for field in self.report.instances if field.key]
        self.envelope = flatten(replace(self.report, seq=head, instances=named), (self.len_head,))

    @cached_property
    def lengths(self) -> dict[int, list[int]]:
        """The valid payload lengths of each named packet type."""
        dialects = {each.packet_type for each in self.dialects} - {0}
        return {
            n: self.other_lengths if n in dialects else self._valid_lengths(n)
            for n in self.kinds.labels
        }

    @cached_property
    def other_lengths(self) -> list[int]:
        return self._valid_lengths(self.open_type)

    @cached_property
    def fixed_lengths(self) -> dict[int, list[int]]:
        """The valid lengths of the packet types whose length is restricted."""
        return {n: found for n, found in self.lengths.items() if found != self.other_lengths}

    @cached_property
    def framer_constants(self) -> dict[str, int | list[int]]:
        """The constants of a framer. A size counts the unstuffed bytes between STX and ETX."""
        overhead = self.len_head + self.len_tail
        fixed = {overhead + n for found in self.fixed_lengths.values() for n in found}
        return {
            **self.controls,
            "smallest_size": overhead,
            "largest_size": overhead + self.other_lengths[-1],
            "fixed_sizes": sorted(fixed, reverse=True),
            "fixed_types": list(self.fixed_lengths),
        }

    @cached_property
    def payloads(self) -> list[Payload]:
        payloads = find_payloads(self.report, self.lengths)
        check_one_payload_a_type(payloads)
        return payloads

    @property
    def base_payloads(self) -> list[Payload]:
        """One payload for each distinct layout."""
        return [payload for payload in self.payloads if payload.base is None]

    @property
    def longest_layout(self) -> int:
        """The size in bytes of the largest fixed layout."""
        return max(payload.layout.sizes[-1] for payload in self.payloads)

    def sharing(self, base: Payload) -> list[Payload]:
        """Return the payloads that have the same layout as `base`, including `base`."""
        return [payload for payload in self.payloads if payload.layout is base.layout]

    def packet_types_sharing(self, base: Payload) -> list[int]:
        return sorted(n for payload in self.sharing(base) for n in payload.packet_types)

    def is_always_present(self, payload: Payload) -> bool:
        """Return whether every valid packet of the payload's types has it, whatever its length."""
        return list(payload.lengths) == self.lengths[payload.packet_types[0]]

    @property
    def head_keys(self) -> list[str]:
        """The keys that every record starts with: the type's name, then the envelope's fields."""
        names = [field.key for field in self.report.instances if field.key]
        return names + [placement.bit_field.name for placement in self.envelope.placements]

    @property
    def source_keys(self) -> list[SourceKey]:
        """The keys that come from the input format rather than from the packet."""
        return self.report.source_keys + self.report.rebuilt_keys

    @property
    def appendix_types(self) -> dict[int, str]:
        """The packet types that the appendix itself defines."""
        first_open = self.model.constants["first_open_type"]
        return {n: label for n, label in self.kinds.labels.items() if n < first_open}

    @property
    def open_type(self) -> int:
        """The first packet type without a name."""
        return next(n for n in count() if n not in self.kinds.labels)

    def nanoseconds(self, name: str) -> int:
        """Return the unit of one of the envelope's times, in nanoseconds."""
        field = self.report[name]
        amount, _, unit = field.unit.partition(" ")
        if unit not in _NANOSECONDS:
            (field.place / "-unit").refuse("a time's unit is a number and `s` or `ns`")
        return int(Fraction(amount) * _NANOSECONDS[unit])

    def _valid_lengths(self, packet_type: int) -> list[int]:
        valid = self._scope.validity(self.report["packet_type"])
        return [
            length
            for length in range(_LONGEST_TRIED)
            if evaluate(valid, {"packet_type": packet_type, "len_payload": length})
        ]
