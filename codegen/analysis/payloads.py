"""Finds the payloads: the instances of `uat_report.ksy` that parse the payload's bytes.

An instance's `if` states the packet types and lengths to which it applies. Every target iterates
over the resulting list, so adding a packet type needs no change outside the schemas.
"""

import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..ir.expressions import SIZE, Literal, evaluate, walk
from ..ir.names import pascal_case
from ..schema.model import Field, Type
from ..schema.scope import Scope
from .layout import Layout, flatten

UNRELEASED = sys.maxsize
"""The version of a payload without `-since`."""

_MAX_LAYOUT_SIZES = 8


@dataclass(frozen=True, eq=False)
class Payload:
    view: Field
    root: Type
    packet_types: tuple[int, ...]
    lengths: tuple[int, ...]
    """The lengths at which a packet of those types has this payload."""
    layout: Layout
    """The fields that have fixed offsets."""
    base: "Payload | None" = None
    """The payload that this one starts with, and whose layout it shares."""

    @property
    def name(self) -> str:
        return self.view.id

    @property
    def class_name(self) -> str:
        return self.root.class_name or pascal_case(self.root.name)

    @property
    def since(self) -> int:
        return self.view.since or UNRELEASED

    @property
    def length_span(self) -> range | None:
        """The lengths as a range, or None if they have a gap or are fewer than three."""
        span = range(self.lengths[0], self.lengths[-1] + 1)
        return span if 2 < len(span) == len(self.lengths) else None

    @property
    def content(self) -> Field | None:
        """The instance that reads a list of varying size, such as an uplink's frames."""
        return next((field for field in self.root.instances if field.type), None)

    @property
    def byte_fields(self) -> dict[Field, range]:
        """The byte ranges of the fields after the base, such as an uplink's application data."""
        fields: dict[Field, range] = {}
        if self.base:
            start = self.layout.sizes[0]
            for field in self.root.seq[1:]:
                if not isinstance(field.size, Literal):
                    field.place.refuse("after another payload, a field needs a number as `size`")
                fields[field] = range(start, start := start + int(field.size.value))
        return fields

    def offset_of(self, instance: Field) -> int:
        """Evaluate the `pos` of an instance."""
        if instance.position is None:
            instance.place.refuse("`pos` is missing")
        values: dict[str, object] = {f.id: span for f, span in self.byte_fields.items()}
        position = Scope.of_variables(self.root).bind(instance.position, instance.place / "pos")
        return int(evaluate(position, values | {SIZE.name: self.lengths[0]}))


def find_payloads(report: Type, valid_lengths: Mapping[int, list[int]]) -> list[Payload]:
    """Return the payloads in schema order. `valid_lengths` is indexed by packet type."""
    roots = {view: view.type for view in report.instances if view.type}
    found: dict[Field, Payload] = {}

    def payload_of(view: Field) -> Payload:
        if view not in found:
            root = roots[view]
            packet_types, lengths = _extent(view, report, valid_lengths)
            start = _only_element(root)
            base = next((payload_of(other) for other in roots if roots[other] is start), None)
            layout = base.layout if base else flatten(root, _layout_sizes(view, root, lengths))
            if not layout.outputs:
                root.place.refuse("no field has `-record`, so the payload would give nothing")
            found[view] = Payload(view, root, packet_types, lengths, layout, base)
        return found[view]

    return list(map(payload_of, roots))


def _extent(
    view: Field, report: Type, valid_lengths: Mapping[int, list[int]]
) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Return the packet types and the payload lengths for which the instance is present."""
    guards = Scope.of_variables(report).guards(view)
    lengths = {
        number: tuple(
            length
            for length in valid
            if all(evaluate(g, {"packet_type": number, "len_payload": length}) for g in guards)
        )
        for number, valid in valid_lengths.items()
    }
    packet_types = tuple(number for number in lengths if lengths[number])
    if not packet_types:
        (view.place / "if").refuse("this holds for no packet type that `packet_kind` names")
    if len({lengths[number] for number in packet_types}) > 1:
        (view.place / "if").refuse("the packet types of one payload must have the same lengths")
    return packet_types, lengths[packet_types[0]]


def _only_element(root: Type) -> Type | None:
    """Return the type of the first field, if no other field of `seq` can give a record key."""
    if not root.seq or root.seq[0].condition or any(field.key for field in root.fields):
        return None
    return None if any(field.type for field in root.seq[1:]) else root.seq[0].type


def _layout_sizes(view: Field, root: Type, lengths: tuple[int, ...]) -> tuple[int, ...]:
    if not lengths[0]:
        (view.place / "if").refuse(
            "this holds for an empty payload too: give the packet type its length in the `valid` "
            "of `packet_type`, or add `and len_payload >= N` here"
        )
    if not _looks_at_size(root):
        return lengths[:1]
    if len(lengths) > _MAX_LAYOUT_SIZES:
        view.place.refuse(f"a layout that uses `_io.size` has {_MAX_LAYOUT_SIZES} lengths at most")
    return lengths


def _looks_at_size(owner: Type) -> bool:
    scope = Scope.of_variables(owner)
    used = [guard for field in owner.fields for guard in scope.guards(field)]
    used += [scope[field.id] for field in owner.instances if field.value]
    if any(node == SIZE for expr in used for node in walk(expr)):
        return True
    return any(_looks_at_size(field.type) for field in owner.seq if field.type)


def check_one_payload_a_type(payloads: Iterable[Payload]) -> None:
    owners: dict[int, Payload] = {}
    for payload in payloads:
        for number in payload.packet_types:
            if (other := owners.setdefault(number, payload)) is not payload:
                reason = f"packet type {number} is `{other.name}` already"
                (payload.view.place / "if").refuse(reason)
