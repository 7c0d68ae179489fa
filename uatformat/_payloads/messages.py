"""Turns a payload into its generated dataclass."""

from uatformat._generated.messages import CLASSES, PayloadMessage
from uatformat._runtime.message import from_fields
from uatformat._runtime.payload import PayloadSpec


def message_of(spec: PayloadSpec, payload: bytes) -> PayloadMessage:
    fields = {"payload": payload}
    spec.read(payload, fields)
    return from_fields(CLASSES[spec.name], fields)
