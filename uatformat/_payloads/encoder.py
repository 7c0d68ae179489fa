"""Makes a payload from engineering values, with its generated encoder."""

from uatformat._common.errors import RecordError
from uatformat._generated.encoders import ENCODERS
from uatformat._runtime.conversion import Values
from uatformat._runtime.payload import PayloadSpec


def build(spec: PayloadSpec, values: Values) -> bytes:
    if spec.dialect:
        # No code is made of a dialect, so it goes by its tables.
        from uatformat._payloads.editing import edit

        return edit(spec, bytes(spec.lengths[0]), values, kept=())
    try:
        return ENCODERS[spec.name](values)
    except RecordError as refusal:
        # The tables are slow to load, and only needed to say more than the encoder can.
        from uatformat._payloads.refusals import explained

        raise explained(spec, values, refusal) from None
