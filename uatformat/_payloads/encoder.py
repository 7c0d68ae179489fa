"""Makes a payload from engineering values, or writes some into one that is there."""

from contextlib import suppress

from uatformat._generated.codings import LAYOUTS
from uatformat._payloads import solver
from uatformat._payloads.velocity import Values, as_components, has_components, split_polar
from uatformat._runtime.coding import SIZE, Conditions, Layout, TextCoding, only
from uatformat._runtime.errors import RecordError
from uatformat._runtime.payload import PayloadSpec


def can_build(spec: PayloadSpec) -> bool:
    """Whether the fields make up the whole payload, as they do not in an uplink."""
    return LAYOUTS[spec.name].sizes[0] in spec.lengths


def edit(spec: PayloadSpec, payload: bytes, changes: Values, kept: Values) -> bytes:
    """A value of None clears its key. Bits that no change needs stay as they are."""
    layout = LAYOUTS[spec.name]
    size = len(payload) if len(payload) in layout.sizes else layout.sizes[0]
    fields, rest = payload[:size], payload[size:]
    polar, others = split_polar(layout, changes)
    if polar and has_components(layout, solver.edit(layout, fields, others, kept)):
        changes = {**as_components(layout, layout.decode(fields), polar, others), **others}
    edited = solver.edit(layout, fields, changes, kept)
    check_position(layout, layout.decode(fields) | dict(changes))
    return edited + rest


def build(spec: PayloadSpec, values: Values) -> bytes:
    layout = LAYOUTS[spec.name]
    polar, others = split_polar(layout, values)
    if polar and has_components(layout, _smallest(spec, solver.solve(layout, others))):
        values = {**as_components(layout, {}, polar, others), **others}
    payload = _with_defaults(spec, _smallest(spec, solver.solve(layout, values)), values)
    solver.verify(layout, payload, values)
    check_position(layout, values)
    return payload


def check_position(layout: Layout, values: Values) -> None:
    """The missing half of a position would be written as 0°."""
    for given, missing in (("latitude", "longitude"), ("longitude", "latitude")):
        is_half = values.get(given) is not None and values.get(missing) is None
        if is_half and missing in layout.codings:
            raise RecordError(missing, f"it is missing, and {given} alone is half a position")


def _smallest(spec: PayloadSpec, conditions: Conditions) -> bytes:
    """Of the payloads that meet the conditions, the one with the fewest fields left to default."""
    layout = LAYOUTS[spec.name]
    if not (layout.selector and spec.len_expected):
        size = conditions.get(SIZE, only(layout.sizes[0]))[0].start
        return solver.write(layout, bytes(size), conditions)
    payloads = []
    for span in conditions.get(layout.selector, only(0)):
        for choice in span:
            chosen = conditions | {layout.selector: only(choice)}
            payload = solver.write(layout, bytes(layout.sizes[-1]), chosen)
            payloads.append(payload[: spec.len_expected(payload)])
    return min(payloads, key=lambda payload: (len(layout.decode(payload)), len(payload)))


def _with_defaults(spec: PayloadSpec, payload: bytes, values: Values) -> bytes:
    """Fills the fields in which zero bits would mislead, as by "00000000" or by version 0."""
    layout = LAYOUTS[spec.name]
    blanks = blank_texts(layout, payload, values)
    record = layout.decode(payload)
    missing = [key for key in layout.defaults if key in record and key not in values]
    if not (blanks or missing):
        return payload
    if layout.selector:
        values = {layout.selector: record[layout.selector], **values}
    conditions = None
    for key in missing:
        for default in layout.defaults[key]:
            with suppress(RecordError):
                conditions = solver.solve(layout, {key: default, **values})
                values = {key: default, **values}
                break
    return _smallest(spec, blanks | (conditions or solver.solve(layout, values)))


def blank_texts(layout: Layout, payload: bytes, values: Values) -> Conditions:
    """What empties each text of the payload that no value is given for."""
    texts = {
        key: codings[0]
        for key, codings in layout.codings.items()
        if codings and isinstance(codings[0], TextCoding)
    }
    given = {name for key in texts if key in values for name in texts[key].characters}
    blanks: Conditions = {}
    for text in texts.values():
        first = text.characters[0]
        if first not in given and first not in blanks and layout.has_field(payload, first):
            blanks |= text.when | text.blank
    return blanks
