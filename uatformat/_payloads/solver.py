"""Writes values into a payload, by the generated coding tables.

A value can often be coded in several ways, each with conditions on other fields: an altitude's
kind, a velocity's sign, the payload type. The search takes the first choice of ways that agree with
each other and with the values that are to stay. Then only the bits that must change are written,
and the payload is decoded again as proof.
"""

from collections.abc import Collection, Iterator, Mapping
from math import isclose
from typing import Any

from uatformat._runtime.coding import (
    SIZE,
    Conditions,
    Layout,
    LinearCoding,
    TableCoding,
    TextCoding,
    only,
)
from uatformat._runtime.errors import RecordError
from uatformat._runtime.numbers import is_number
from uatformat._runtime.wording import listed

_Options = dict[str, list[Conditions]]


def edit(
    layout: Layout, payload: bytes, changes: Mapping[str, Any], kept: Collection[str]
) -> bytes:
    """A value of None clears a key. Keys in `kept` keep their values, and others if they can."""
    values = {key: value for key, value in changes.items() if value is not None}
    payload = _clear(layout, payload, [key for key in changes if key not in values])
    options = _options(layout, payload, values)
    present = [key for key in layout.decode(payload) if key not in values]
    conditions = _search_keeping(layout, payload, options, present)
    if conditions is None:
        conditions = _search_keeping(layout, payload, options, [k for k in present if k in kept])
    if conditions is None:
        raise _conflict(layout, payload, options, [k for k in present if k in kept])
    payload = write(layout, payload, conditions)
    verify(layout, payload, changes)
    return payload


def solve(layout: Layout, values: Mapping[str, Any]) -> Conditions:
    """The conditions under which a new payload holds the values."""
    blank = bytes(layout.sizes[-1])
    options = _options(layout, blank, values)
    conditions = next(_search({}, list(options.values())), None)
    if conditions is None:
        raise _conflict(layout, blank, options, [])
    return conditions


def write(layout: Layout, payload: bytes, conditions: Conditions) -> bytes:
    for name in layout.unmet(payload, conditions):
        if name != SIZE:
            payload = layout.with_raw(payload, name, conditions[name][0].start)
    return payload


def verify(layout: Layout, payload: bytes, wanted: Mapping[str, Any]) -> None:
    record = layout.decode(payload)
    for key, value in wanted.items():
        if value is None and key in record:
            raise RecordError(key, "this payload cannot be without a value for it")
        if value is not None and key not in record:
            hint = "; it takes four octal digits" if key == "flightplan_id" else ""
            raise RecordError(key, f"{value!r:.40} would be read as no value{hint}")


def _options(layout: Layout, payload: bytes, values: Mapping[str, Any]) -> _Options:
    """Each key's ways, first those that change the fewest other fields."""
    options = {}
    for key, value in values.items():
        nearest = codable(layout, key, value)
        ways = [(p.when, raws) for p in layout.codings[key] if (raws := p.encode(nearest))]
        if len(ways) > 1:
            ways.sort(key=lambda way: len(layout.unmet(payload, way[0])))
        options[key] = [when | raws for when, raws in ways]
        if not options[key]:
            raise RecordError(key, f"{value!r:.40} is out of range; it takes {_range(layout, key)}")
    return options


def codable(layout: Layout, key: str, value: Any) -> Any:
    """Maps −90°, −180° and 360° to the nearest value that has a code.

    A key without a unit is only a number, and a fraction of it becomes None, which has no code.
    """
    if not is_number(value):
        return value
    if key not in layout.units:
        return int(value) if value == int(value) else None
    codings = layout.codings[key]
    if layout.units[key] != "degrees" or any(coding.encode(value) for coding in codings):
        return value
    linear = [coding for coding in codings if isinstance(coding, LinearCoding)]
    lowest = min((coding.first for coding in linear), default=0)
    if key == "latitude":
        return lowest if -90 <= value < lowest < -89 else value
    if key == "longitude":
        return 180 if -180 <= value < lowest < -179 else value
    is_circle = any(isclose(coding.last + coding.step, 360) for coding in linear)
    return 0 if is_circle and 0 < value < 360 else value


def _range(layout: Layout, key: str) -> str:
    codings = layout.codings[key]
    unit = f" {layout.units[key]}" if key in layout.units else ""
    if linear := [coding for coding in codings if isinstance(coding, LinearCoding)]:
        ends = [end for each in linear for end in (each.first, each.last)]
        if linear[0].is_hex:
            return f"up to {len(f'{int(max(ends)):x}')} hex digits"
        return f"{'' if unit else 'a whole number from '}{min(ends):g} to {max(ends):g}{unit}"
    if isinstance(text := codings[0], TextCoding):
        return f"up to {len(text.characters)} digits, capital letters and spaces"
    shown = (
        value for each in codings if isinstance(each, TableCoding) for value in each.values.values()
    )
    return listed(dict.fromkeys(str(value).lower() for value in shown)) + unit


def _search(conditions: Conditions, options: list[list[Conditions]]) -> Iterator[Conditions]:
    for (way,) in (ways for ways in options if len(ways) == 1):
        if (both := intersection(conditions, way)) is None:
            return
        conditions = both
    if not (options := [ways for ways in options if len(ways) > 1]):
        yield conditions
        return
    # The key with the fewest ways left goes first, so a conflict shows before the search branches.
    narrowed = [
        [both for way in ways if (both := intersection(conditions, way))] for ways in options
    ]
    index = min(range(len(options)), key=lambda n: len(narrowed[n]))
    for both in narrowed[index]:
        yield from _search(both, options[:index] + options[index + 1 :])


def intersection(one: Conditions, other: Conditions) -> Conditions | None:
    both = one | other
    for name in (name for name in other if name in one and one[name] != other[name]):
        overlaps = (
            range(max(a.start, b.start), min(a.stop, b.stop))
            for a in one[name]
            for b in other[name]
        )
        both[name] = [span for span in overlaps if span]
        if not both[name]:
            return None
    return both


def _search_keeping(
    layout: Layout, payload: bytes, options: _Options, kept: list[str]
) -> Conditions | None:
    # A field that is set by name wins, even if other keys then read differently.
    named = {name for key in options for coding in layout.codings[key] for name in coding.fields}
    pinned = {SIZE: only(len(payload))}
    for key in kept:
        if coding := layout.coding_in_use(payload, key):
            for name in (coding.when | coding.fields).keys() - named:
                pinned[name] = only(layout.raw(payload, name))
    found = next(_search(pinned, list(options.values())), None)
    return found and {name: domain for name, domain in found.items() if name not in pinned}


def _conflict(layout: Layout, payload: bytes, options: _Options, kept: list[str]) -> RecordError:
    """Names a smallest set of keys that cannot stand together."""

    def is_possible(keys: list[str]) -> bool:
        some = {key: ways for key, ways in options.items() if key in keys}
        staying = [key for key in kept if key in keys]
        return _search_keeping(layout, payload, some, staying) is not None

    culprits = [*options, *kept]
    for key in culprits[::-1]:
        if not is_possible(fewer := [other for other in culprits if other != key]):
            culprits = fewer
    first, *others = culprits
    if not others:
        return RecordError(first, f"a payload of {len(payload)} bytes has no room for it")
    return RecordError(first, f"one payload cannot hold it together with this {', '.join(others)}")


def _clear(layout: Layout, payload: bytes, keys: list[str]) -> bytes:
    for key in keys:
        coding = layout.coding_in_use(payload, key)
        if isinstance(coding, TextCoding):
            payload = write(layout, payload, coding.blank)
        elif coding:
            payload = layout.with_raw(payload, coding.field, 0)
            # Where raw 0 is a value, a flag of its own says "none".
            carriers = layout.carriers()
            flags = [name for name in coding.when if name not in carriers and name != SIZE]
            if flags and key in layout.decode(payload):
                payload = layout.with_raw(payload, flags[-1], 0)
    return payload
