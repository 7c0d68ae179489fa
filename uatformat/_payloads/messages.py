"""Turns a payload into its generated dataclass."""

from typing import Any

from uatformat._generated.messages import CLASSES, PayloadMessage
from uatformat._runtime.message import from_fields
from uatformat._runtime.payload import PayloadSpec


def message_of(spec: PayloadSpec, payload: bytes) -> PayloadMessage:
    fields = {"payload": payload}
    spec.read(payload, fields)
    return message_with(spec, fields)


def message_with(spec: PayloadSpec, fields: dict[str, Any]) -> PayloadMessage:
    return from_fields(spec.dialect.message_class if spec.dialect else CLASSES[spec.name], fields)
