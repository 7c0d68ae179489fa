"""Every kit against Python, on vendor layouts and random schemas, in both directions.

To try more schemas, set UATFORMAT_KIT_SCHEMAS to a number of up to 60.
"""

import json
import random

import pytest

from tests.conformance.tables import packet
from tests.dialect import vendors
from tests.dialect.examples import EXAMPLES
from tests.dialect.random_schemas import writable
from tests.kits import every_kit
from uatformat._common.errors import RecordError

ENVELOPE = {"type", "packet_type", "toa", "tor", "payload"}
ODD_VALUES = ["", "-1", "256", "2.5", "1e3", "18446744073709551616", "NaN", "true", "ab", "é"]


@pytest.fixture
def kit(target, kit_of):
    return kit_of(target, "vendors")


def exact(record):
    """Return a record's keys in order. A whole float may be printed without a decimal point."""
    text = json.dumps({key: value for key, value in record.items() if key not in ENVELOPE})
    return json.loads(text, object_pairs_hook=list, parse_constant=pytest.fail)


def like(value, expected):
    """Return a printed value with a float wherever Python has one."""
    if isinstance(value, dict) and isinstance(expected, dict):
        return {key: like(each, expected.get(key)) for key, each in value.items()}
    if isinstance(value, list) and isinstance(expected, list) and len(value) == len(expected):
        return list(map(like, value, expected))
    assert type(expected) is not int or type(value) is int, "an integer must be printed exactly"
    return float(value) if type(expected) is float and type(value) is int else value


@every_kit
def test_it_reads_what_python_reads(kit):
    printed, damage = kit.dump(vendors.wire())
    assert damage == []
    for sample, record, expected in zip(vendors.samples(), printed, vendors.records(), strict=True):
        assert exact(like(record, expected)) == exact(expected), sample


@every_kit
def test_it_writes_the_examples(kit):
    records = [{"packet_type": e.packet_type, "toa": 0, "tor": 0} | e.record for e in EXAMPLES]
    assert kit.encode(records) == [packet(e.packet_type, payload=e.payload).hex() for e in EXAMPLES]


def inputs():
    """Yield each sample's values, and two copies in which one value is changed or left out."""
    chance = random.Random(978)
    for (number, _), record in zip(vendors.samples(), vendors.records(), strict=True):
        texts = vendors.dotted(writable(record))
        if texts and all(text.isprintable() and ";" not in text for text in texts.values()):
            changed, missing = chance.choice([*texts]), chance.choice([*texts])
            yield number, texts
            yield number, texts | {changed: chance.choice(ODD_VALUES)}
            yield number, {path: text for path, text in texts.items() if path != missing}


def python_line(number, texts):
    try:
        payload = vendors.codecs()[number].encode(vendors.nested(texts))
    except RecordError as error:
        return f"error: {error.args[0]}"
    return packet(number, payload=payload).hex()


@every_kit
def test_it_writes_and_refuses_what_python_does(kit):
    cases = list(inputs())
    printed = kit.encode([{"packet_type": n, "toa": 0, "tor": 0} | texts for n, texts in cases])
    for (number, texts), line in zip(cases, printed, strict=True):
        assert line == python_line(number, texts), (number, texts)
    assert 0.2 < sum(line.startswith("error") for line in printed) / len(printed) < 0.6


@every_kit
def test_the_packet_type_follows_from_a_name_or_a_key(kit):
    values = {"toa": 0, "tor": 0, "msg_version": 1, "squawk_code": 1200}
    wanted = packet(47, payload=bytes.fromhex("01b004")).hex()
    records = [values, {"type": "optional_tail"} | values, values | {"nonsense": 1}]
    records += [values | {"type": "identity", "packet_type": 47}, values | {"toa": 256}]
    assert kit.encode(records) == [wanted, wanted, "error: nonsense", "error: type", "error: toa"]
