"""Builds a payload from engineering values.

A built-in payload uses its generated encoder. A value that cannot be encoded raises `RecordError`
with its key.
"""

from uatformat._common.errors import RecordError
from uatformat._generated.encoders import ENCODERS
from uatformat._runtime.conversion import Values
from uatformat._runtime.payload import PayloadSpec


def build(spec: PayloadSpec, values: Values) -> bytes:
    if spec.dialect:
        return spec.dialect.encode(values, None)
    try:
        return ENCODERS[spec.name](values)
    except RecordError as refusal:
        # The tables are slow to load, and are needed only to explain the error in more detail.
        from uatformat._payloads.refusals import explained

        raise explained(spec, values, refusal) from None
