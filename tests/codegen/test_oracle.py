"""Our readers against the official Kaitai compiler's parsers.

The official parsers share nothing with our generator except the schemas. They cannot compute the
keys that a schema marks as `-derived`, so the golden tests cover those.
"""

import random

import kaitaistruct

import uatformat
from codegen.lowering.program import Program
from tests.outputs import PROTOCOL, Kaitai
from tests.support import ALL_VECTORS
from uatformat import Report
from uatformat.kaitai import UatStream

PROGRAM = Program(PROTOCOL, is_typed=False)
FRAME = PROGRAM.uplink.root["frames"].type


def random_reports(count):
    source = random.Random(1)
    for _ in range(count):
        yield Report(4, 0, 0, source.randbytes(8))
        # Half of the bytes are 0, which is the "no value" code of most fields.
        payload = bytes(source.choice([0, source.randrange(256)]) for _ in range(34))
        payload_type = source.randrange(12)
        size = 34 if payload_type else 18
        yield Report(1, 0, 0, bytes([payload_type << 3 | payload[0] & 7]) + payload[1:size])


def mutated_uplinks(count):
    """Yield each vector of a frame, and `count` copies with one bit of that frame inverted."""
    source = random.Random(2)
    for vector in ALL_VECTORS["frames"]:
        report = uatformat.decode(bytes.fromhex(vector["wire"]))
        yield report
        size = int.from_bytes(report.payload[8:10]) >> 7
        for _ in range(count):
            payload = bytearray(report.payload)
            payload[10 + source.randrange(min(size, 60))] ^= 1 << source.randrange(8)
            yield Report(3, 0, 0, bytes(payload))


def official_keys(node, owner):
    """Return the record keys of an official parser's object. Raises an error if it is malformed."""
    record = {}
    for field in owner.seq + owner.instances:
        if (value := getattr(node, field.id, None)) is None:
            continue
        if field.type and field.repeat:
            value = [official_keys(item, field.type) for item in value]
        elif field.type:
            value = official_keys(value, field.type)
        elif field.is_flags:
            value = [name for bit, name in field.names.labels.items() if value & bit]
        elif field.names:
            value = field.names.labels.get(value, field.unnamed or value)
        elif field.is_hex:
            value = f"{value:0{field.hex_digits}x}" if field.width else value.hex()
        if field.key:
            group, _, name = field.key.rpartition(".")
            (record.setdefault(group, {}) if group else record)[name] = value
        elif field.type and not field.repeat:
            record |= value
    return record


def without_derived_keys(ours, official):
    """Return the part of our record that has the same shape as the official one."""
    if isinstance(official, dict):
        assert ours.keys() - official.keys() <= DERIVED_KEYS
        return {key: without_derived_keys(ours.get(key), official[key]) for key in official}
    if isinstance(official, list):
        return [without_derived_keys(*pair) for pair in zip(ours, official, strict=True)]
    return ours


DERIVED_KEYS = {each.key for owner in PROGRAM.uplink.owners for each in owner.derived}


def test_fixed_layouts_agree_with_the_official_parser():
    for report in random_reports(1000):
        assert report.to_dict() == Kaitai().parse(uatformat.encode(report))


def test_frames_agree_with_the_official_parser():
    outcomes = {"equal": 0, "both refuse": 0, "a derived key fails": 0}
    for report in mutated_uplinks(60):
        (packet,) = UatStream.from_bytes(uatformat.encode(report)).packets
        ours = report.to_dict()["frames"][0]
        try:
            official = official_keys(packet.report.uplink.content.frames[0], FRAME)
        except (kaitaistruct.KaitaiStructError, EOFError):
            assert "error" in ours, report.payload.hex()
            outcomes["both refuse"] += 1
            continue
        if "error" in ours:
            # Kaitai cannot express that a block has a fixed number of bins.
            assert "bins" in ours["error"], report.payload.hex()
            outcomes["a derived key fails"] += 1
        else:
            assert without_derived_keys(ours, official) == official, report.payload.hex()
            outcomes["equal"] += 1
    assert outcomes["equal"] > 1000
    assert outcomes["both refuse"] > 50
