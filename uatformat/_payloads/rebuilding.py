"""Makes a payload for values that a source gave without one.

Such values need not fit: a callsign may be in lower case, or a heading be given in the air. So
nothing is refused here. What has no code, or no room beside the values before it, is left out.
"""

from contextlib import suppress
from typing import Any

from uatformat._generated.codings import LAYOUTS
from uatformat._generated.payloads import REBUILT_KEYS
from uatformat._payloads import solver
from uatformat._payloads.encoder import blank_texts, check_position
from uatformat._payloads.velocity import Values, as_components, split_polar
from uatformat._runtime.coding import Conditions, Layout, TableCoding, TextCoding
from uatformat._runtime.errors import RecordError
from uatformat._runtime.numbers import is_number
from uatformat._runtime.payload import PayloadSpec

_LIMITS = {"latitude": 90, "longitude": 180}
_LARGEST = 1 << 30


def closest_payload(spec: PayloadSpec, said: Values) -> bytes:
    layout = LAYOUTS[spec.name]
    values = _as_sent(layout, said)
    conditions: Conditions = {}
    for key in filter(values.__contains__, layout.codings):
        conditions = _with_value(layout, conditions, key, values[key])
    payload = solver.write(layout, bytes(layout.sizes[-1]), conditions)
    for key, defaults in layout.defaults.items():
        if key not in values and layout.has_field(payload, key):
            payload = layout.with_raw(payload, key, defaults[0])
    blanks = blank_texts(layout, payload, {})
    if conditions.keys().isdisjoint(blanks.keys() & layout.digits.keys()):
        payload = solver.write(layout, payload, blanks)
    return payload[: spec.len_expected(payload)] if spec.len_expected else payload


def _as_sent(layout: Layout, said: Values) -> dict[str, Any]:
    """The values in the form in which UAT has them."""
    values = dict(said)
    if "latitude" not in values:
        # With a NIC, zero bits would be a position.
        values.pop("nic", None)
    if "callsign" in values:
        values["callsign"] = values["callsign"].upper()
    if "vertical_velocity" in values:
        values.setdefault("vertical_velocity_barometric", values["vertical_velocity"])
    polar, others = split_polar(layout, values)
    if polar and values.get("airground_state") != "ground":
        with suppress(RecordError):
            return {**as_components(layout, {}, polar, others), **others}
        return dict(others)
    return values


def _with_value(layout: Layout, conditions: Conditions, key: str, value: Any) -> Conditions:
    nearest = solver.codable(layout, key, value)
    for coding in layout.codings[key]:
        raws = coding.encode(nearest)
        if raws and (both := solver.intersection(conditions, coding.when | raws)):
            return both
    return conditions


def checked_values(spec: PayloadSpec, values: Values) -> dict[str, Any]:
    """The values of a rebuilt report from a record, each in the type and place of its key."""
    layout = LAYOUTS[spec.name]
    kinds = layout.kinds | REBUILT_KEYS
    said = {key: _checked(layout, key, kinds[key], values[key]) for key in kinds if key in values}
    check_position(layout, said)
    if "address" not in said:
        raise RecordError("address", "a rebuilt report needs one")
    return said


def _checked(layout: Layout, key: str, kind: str, value: Any) -> Any:
    coding = next(iter(layout.codings.get(key, ())), None)
    if isinstance(coding, TextCoding):
        if isinstance(value, str) and len(value) <= len(coding.characters):
            return value
    elif kind == "bool":
        if value in (False, True):
            return bool(value)
    elif kind == "str" or (coding and key not in layout.units):
        # A name or a code must be one of UAT's, and is given as a record has it.
        if coding and (raws := coding.encode(solver.codable(layout, key, value))):
            raw = next(iter(raws.values()))[0].start
            if isinstance(coding, TableCoding):
                return coding.values[raw]
            return f"{raw:0{layout.fields[key].width // 4}x}" if kind == "str" else raw
    elif is_number(value) and abs(value) <= _LIMITS.get(key, _LARGEST):
        return float(value) if kind == "float" else round(value)
    raise RecordError(key, f"{value!r:.40} is no value for this key")
