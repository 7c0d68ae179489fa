"""The report format as the targets need it: control bytes, the envelope and Table J-2."""

from dataclasses import replace
from functools import cached_property
from itertools import takewhile

from codegen.analysis.layout import Layout, flatten
from codegen.schema.expression import evaluate
from codegen.schema.model import Field, Model, Type
from codegen.schema.scope import Scope

_LONGEST_TRIED = 4096


class Protocol:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.stream = model.types["uat_stream"]
        self.report = model.types["uat_report"]
        self.controls = {label: n for n, label in self.stream.enums["control"].labels.items()}
        self.kinds = self.report.enums["packet_kind"]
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
        return {number: self._valid_lengths(number) for number in self.kinds.labels}

    @cached_property
    def other_lengths(self) -> list[int]:
        return self._valid_lengths(max(self.kinds.labels) + 1)

    @cached_property
    def fixed_lengths(self) -> dict[int, list[int]]:
        """Of the packet types whose length can be checked."""
        return {n: found for n, found in self.lengths.items() if found != self.other_lengths}

    @cached_property
    def framer_constants(self) -> dict[str, int | list[int]]:
        """A size counts the bytes between STX and ETX, unstuffed."""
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
    def adsb(self) -> Layout:
        return self._payload_layout(self.report["adsb"])

    @cached_property
    def uplink_header(self) -> Layout:
        return self._payload_layout(self.report["uplink_header"])

    def packet_types(self, view: Field) -> list[int]:
        """The packet types that have this view of their payload."""
        guards = self._scope.guards(view)
        return [
            number
            for number in self.kinds.labels
            if all(evaluate(guard, {"packet_type": number}) for guard in guards)
        ]

    def packet_types_holding(self, root: Type) -> list[int]:
        """The packet types whose payload is, or starts with, this type."""
        views = [view for view in self.report.instances if view.type]
        return sorted(
            number
            for view in views
            if view.type and root in (view.type, view.type.seq[0].type)
            for number in self.packet_types(view)
        )

    def _payload_layout(self, view: Field) -> Layout:
        if view.type is None:
            view.place.refuse("a `type` is missing")
        return flatten(view.type, tuple(self.lengths[self.packet_types(view)[0]]))

    def _valid_lengths(self, packet_type: int) -> list[int]:
        valid = self._scope.validity(self.report["packet_type"])
        return [
            length
            for length in range(_LONGEST_TRIED)
            if evaluate(valid, {"packet_type": packet_type, "len_payload": length})
        ]
