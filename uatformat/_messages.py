"""Turns payloads and frames into the generated dataclasses."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from uatformat._generated.envelope import ADSB_TYPES
from uatformat._generated.messages import NESTED, AdsbMessage, Frame, UplinkHeader
from uatformat._generated.readers import read_adsb, read_uplink_header
from uatformat._report import LEN_UPLINK_HEADER, UPLINK, UPLINK_HEADER, frames_of
from uatformat._typed import Typed, holding


@dataclass(frozen=True, kw_only=True, repr=False)
class Uplink(UplinkHeader):
    """The payload of packet type 3: the header's fields, and the application data."""

    @property
    def app_data(self) -> bytes:
        return self.payload[LEN_UPLINK_HEADER:]

    @cached_property
    def frames(self) -> tuple[Frame, ...]:
        """The information frames, read on first use."""
        records = frames_of(self.payload) if self.app_data_valid else []
        return tuple(typed(Frame, record) for record in records)


def message_of(packet_type: int, payload: bytes) -> AdsbMessage | UplinkHeader | None:
    fields = {"payload": payload}
    if packet_type in ADSB_TYPES:
        read_adsb(payload, fields)
        return holding(AdsbMessage, fields)
    if packet_type in (UPLINK, UPLINK_HEADER):
        read_uplink_header(payload, fields)
        return holding(Uplink if packet_type == UPLINK else UplinkHeader, fields)
    return None


def typed(cls: type[Typed], record: dict[str, Any]) -> Typed:
    nested = NESTED.get(cls, {})
    return holding(cls, {key: _value(nested.get(key), value) for key, value in record.items()})


def _value(cls: type[Any] | None, value: Any) -> Any:
    if isinstance(value, list):
        return tuple(typed(cls, item) for item in value) if cls else tuple(value)
    if cls is bytes:
        return bytes.fromhex(value)
    return typed(cls, value) if cls else value
