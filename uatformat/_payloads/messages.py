"""Decodes a payload into its message class, using the C core where it is available."""

from typing import Any

from uatformat._backend import core
from uatformat._generated.envelope import LEN_HEAD
from uatformat._generated.messages import CLASSES, PayloadMessage
from uatformat._runtime.message import from_fields
from uatformat._runtime.payload import PayloadSpec


def message_of(spec: PayloadSpec, body: bytes) -> PayloadMessage | None:
    payload = body[LEN_HEAD:]
    if len(payload) not in spec.lengths:
        return None
    if core:
        fields = core.fields_of(body)
    else:
        spec.read(payload, fields := {})
    fields["payload"] = payload
    return message_with(spec, fields)


def message_with(spec: PayloadSpec, fields: dict[str, Any]) -> PayloadMessage:
    return from_fields(CLASSES[spec.name], fields)
