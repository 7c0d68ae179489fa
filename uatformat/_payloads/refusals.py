"""Explains why an encoder rejected its values.

A generated encoder gives only a brief reason. This module repeats the attempt with the conversion
tables, in order to name the key's valid range or the keys that conflict.
"""

from uatformat._common.errors import RecordError
from uatformat._generated.conversions import LAYOUTS
from uatformat._generated.encoders import NO_VALUE
from uatformat._payloads import variants
from uatformat._payloads.editing import write
from uatformat._payloads.velocity import as_components, has_components, split_polar
from uatformat._runtime.conversion import Layout, Values
from uatformat._runtime.payload import PayloadSpec


def explained(spec: PayloadSpec, values: Values, refusal: RecordError) -> RecordError:
    """Return a more detailed error, or the original one if the tables reveal no fault."""
    layout = LAYOUTS[spec.name]
    values = {key: value for key, value in values.items() if key in spec.keys}
    polar, others = split_polar(layout, values)
    try:
        if polar and has_components(layout, _payload_with(layout, others)):
            values = {**as_components(layout, {}, polar, others), **others}
        record = layout.decode(_payload_with(layout, values))
    except RecordError as error:
        return error
    key, reason = refusal.args
    if reason != NO_VALUE:
        return refusal
    key = next((each for each in values if each not in record), key)
    return variants.no_value(key, values[key])


def _payload_with(layout: Layout, values: Values) -> bytes:
    blank = bytes(layout.sizes[-1])
    choices = variants.variants_of(layout, blank, values)
    conditions = next(variants.consistent_combinations({}, list(choices.values())), None)
    if conditions is None:
        raise variants.conflict(layout, blank, choices, [])
    return write(layout, blank, conditions)
