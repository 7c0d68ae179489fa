"""Makes ADS-B payloads and uplink headers from engineering values."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from uatformat import _editing
from uatformat._coding import Conditions, Text, only
from uatformat._generated.codings import ADSB, UPLINK_HEADER
from uatformat._generated.readers import len_expected
from uatformat._report import is_number
from uatformat._velocity import components, speed_of, track_of

Values = Mapping[str, Any]

_POLAR = ("ground_speed", "true_track")
_COMPONENTS = ("north_velocity", "east_velocity")
_DEFAULT_VERSIONS = (2, 1)


def edit_uplink_header(header: bytes, changes: Values, kept: Values) -> bytes:
    return _editing.edit(UPLINK_HEADER, header, changes, kept)


def edit_adsb(payload: bytes, changes: Values, kept: Values) -> bytes:
    """In the air, speed and track are not sent: they are turned into the components."""
    polar = {key: changes[key] for key in _POLAR if key in changes}
    others = {key: value for key, value in changes.items() if key not in polar}
    if polar and _is_in_the_air(_editing.edit(ADSB, payload, others, kept)):
        changes = _as_components(ADSB.decode(payload), polar, others) | others
    return _editing.edit(ADSB, payload, changes, kept)


def build_adsb(values: Values) -> bytes:
    polar = {key: values[key] for key in _POLAR if key in values}
    others = {key: value for key, value in values.items() if key not in polar}
    if polar and _is_in_the_air(_smallest(_editing.solve(ADSB, others))):
        values = _as_components({}, polar, others) | others
    conditions = _editing.solve(ADSB, values)
    payload = _smallest(conditions)
    has_text = "callsign" in values or "flightplan_id" in values
    needs_defaults = not has_text or "mops_version" not in values
    if needs_defaults and "mops_version" in (record := ADSB.decode(payload)):
        payload = _with_mode_status_defaults({"payload_type": record["payload_type"], **values})
    _editing.verify(ADSB, payload, values)
    return payload


def _smallest(conditions: Conditions) -> bytes:
    """Of the payload types that are allowed, the one with the fewest fields left to default."""
    payloads = []
    for span in conditions.get("payload_type", only(0)):
        for payload_type in span:
            chosen = conditions | {"payload_type": only(payload_type)}
            payload = _editing.write(ADSB, bytes(ADSB.sizes[-1]), chosen)
            payloads.append(payload[: len_expected(payload)])
    return min(payloads, key=lambda p: (len(ADSB.decode(p)), len(p)))


def _with_mode_status_defaults(values: Values) -> bytes:
    """Zero bits would say version 0 and the text "00000000"."""
    for version in _DEFAULT_VERSIONS:
        with suppress(ValueError):
            conditions = _editing.solve(ADSB, {"mops_version": version, **values})
            break
    else:
        conditions = _editing.solve(ADSB, values)
    text = ADSB.codings["callsign"][0]
    assert isinstance(text, Text)
    return _smallest(text.when | text.blank | conditions)


def _is_in_the_air(payload: bytes) -> bool:
    return any(not ADSB.unmet(payload, piece.when) for piece in ADSB.codings[_COMPONENTS[0]])


def _as_components(before: Values, polar: Values, others: Values) -> dict[str, Any]:
    for key, value in polar.items():
        if value is not None and (not is_number(value) or value < 0):
            raise ValueError(f"{key}: {value!r:.40} is out of range; it takes a number from 0")
    speed, track = (polar.get(key, before.get(key)) for key in _POLAR)
    if track is not None and track >= 360:
        raise ValueError(f"true_track: {track} is out of range; it takes 0 to below 360 degrees")
    if any(key in others for key in _COMPONENTS):
        _check_agreement(polar, *(others.get(key, before.get(key)) for key in _COMPONENTS))
        return {}
    if speed is None and polar.get("true_track") is None:
        return dict.fromkeys(_COMPONENTS)
    if speed is None or (track is None and speed != 0):
        raise ValueError("ground_speed: in the air, it and true_track are needed together")
    values = dict(zip(_COMPONENTS, components(speed, track or 0), strict=True))
    if not all(any(p.encode(value) for p in ADSB.codings[key]) for key, value in values.items()):
        raise ValueError(f"ground_speed: {speed} is out of range for the velocity's components")
    return values


def _check_agreement(polar: Values, north: Any, east: Any) -> None:
    has_velocity = is_number(north) and is_number(east)
    for key, derive in zip(_POLAR, (speed_of, track_of), strict=True):
        if polar.get(key) is None:
            continue
        derived = derive(north, east) if has_velocity else None
        difference = 2 if derived is None else abs(derived - polar[key])
        if (min(difference, 360 - difference) if key == "true_track" else difference) > 1:
            raise ValueError(f"{key}: {polar[key]} disagrees with north_velocity and east_velocity")
