"""Table J-2: which payload lengths go with which packet types."""

from uatformat._common.errors import RecordError
from uatformat._common.wording import listed
from uatformat._generated.envelope import FIXED_LENGTHS, LONGEST_PAYLOAD
from uatformat._generated.payloads import SPEC_BY_TYPE


def packet_type_for(payload: bytes) -> int:
    """The first packet type that has this length."""
    for packet_type, lengths in FIXED_LENGTHS.items():
        if len(payload) in lengths:
            return packet_type
    known = sorted({length for lengths in FIXED_LENGTHS.values() for length in lengths})
    raise RecordError("payload", f"a UAT message has {listed(known)} bytes, not {len(payload)}")


def length_fault(packet_type: int, length: int) -> str | None:
    """What is wrong with the length, if anything."""
    lengths = FIXED_LENGTHS.get(packet_type)
    if length in lengths if lengths else length <= LONGEST_PAYLOAD:
        return None
    allowed = listed(lengths) if lengths else f"at most {LONGEST_PAYLOAD:,}"
    return f"packet type {packet_type} has a payload of {allowed} bytes, not {length:,}"


def check_length(packet_type: int, payload: bytes) -> None:
    if fault := length_fault(packet_type, len(payload)):
        raise RecordError("payload", fault)


def expected_length(packet_type: int, payload: bytes) -> int:
    """The length that the payload's own fields ask for, or else the one that it has."""
    spec = SPEC_BY_TYPE[packet_type]
    return spec.len_expected(payload) if spec and spec.len_expected else len(payload)
