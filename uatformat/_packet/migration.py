"""Keeps the records that an earlier release wrote readable.

A field that disagrees with its payload is normally an edit. A value that an earlier release decoded
wrongly must not be written back into the payload, so this module identifies such values.
"""

from collections.abc import Mapping
from math import isclose
from typing import Any

from uatformat._generated.conversions import LAYOUTS
from uatformat._runtime.payload import PayloadSpec


def misread_keys(spec: PayloadSpec, payload: bytes, record: Mapping[str, Any]) -> set[str]:
    """Return the keys whose values are only version 1's misreading of the payload, and not edits.

    Version 1 read every target state with the layout of ADS-B version 2.
    """
    layout = LAYOUTS[spec.name]
    if "target_vertical_mode" not in layout.conversions or len(payload) not in layout.sizes:
        return set()
    if not layout.has_field(payload, "target_vertical_mode"):
        return set()
    then = layout.decode(layout.with_raw(payload, "mops_version", 2))
    element = layout.fields["raw_selected_altitude"].element
    fields = {name for name, field in layout.fields.items() if field.element == element}
    return {
        key
        for key, value in record.items()
        if key in then
        and not fields.isdisjoint(
            layout.conversions[key][0].fields if layout.conversions[key] else ()
        )
        and isinstance(value, int | float)
        and isclose(value, then[key], abs_tol=1e-3)
    }
