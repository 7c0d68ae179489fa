"""Random schemas against the official compiler's Python parser, and through the writer.

To try more schemas, set UATFORMAT_RANDOM_SCHEMAS to their number.
"""

import enum
import os

import pytest
from kaitaistruct import KaitaiStruct

from codegen.ir.names import pascal_case
from codegen.schema.compiler import compile_schema
from tests.dialect.codecs import codec_of, text_of
from tests.dialect.random_schemas import payloads, schemas, writable
from tests.support import need
from uatformat._runtime.dialect.records import with_finite_floats

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("random_schemas")]

SCHEMAS = schemas(int(os.environ.get("UATFORMAT_RANDOM_SCHEMAS", "45")))
PAYLOADS = payloads(978, 24)
RECORD_INTEGERS = range(-(2**63), 2**64)


@pytest.fixture(scope="module")
def parsers():
    need("node", "npm")
    sources = {each.source["meta"]["id"]: each.source for each in SCHEMAS}
    everything = {"meta": {"id": "everything", "imports": list(sources)}}
    files = compile_schema("python", "everything", sources | {"everything": everything}, False)
    classes = {}
    for name in sources:
        exec(files[f"{name}.py"], namespace := {})
        classes[name] = namespace[pascal_case(name)]
    return classes


def official(value, source):
    """Return a parsed value as a record has it, by the table in docs/dialects.md."""
    if isinstance(value, list):
        return [official(each, source) for each in value]
    if not isinstance(value, KaitaiStruct):
        return (
            value.name
            if isinstance(value, enum.Enum)
            else value.hex()
            if type(value) is bytes
            else value
        )
    types = {pascal_case(name): body for name, body in source["types"].items()}
    body, record = types.get(type(value).__name__, source), {}
    is_tree = source["meta"]["id"].startswith("tree")
    for name, entry in [(each["id"], each) for each in body["seq"]] + [*body["instances"].items()]:
        try:
            inner = getattr(value, name)
        except Exception:
            # The field is absent, or the instance cannot be computed.
            continue
        if inner is None or (type(inner) is int and inner not in RECORD_INTEGERS):
            continue
        if is_tree or "-record" in entry:
            record[name] = official(inner, source)
        elif isinstance(inner, KaitaiStruct):
            record |= official(inner, source)
    return record


def exceeds_a_limit(decoded):
    return any("more than 128 bits" in each for each in decoded.problems)


def each_schema():
    return pytest.mark.parametrize("schema", SCHEMAS, ids=lambda each: each.source["meta"]["id"])


@each_schema()
def test_reading_agrees_with_the_official_parser(schema, parsers):
    codec = codec_of(text_of(schema))
    for payload in PAYLOADS:
        decoded = codec.decode(payload)
        try:
            expected = official(
                parsers[schema.source["meta"]["id"]].from_bytes(payload), schema.source
            )
        except Exception:
            assert decoded.values is None, payload.hex()
            continue
        if not exceeds_a_limit(decoded):
            record = decoded.record()
            assert with_finite_floats(record.get("fields", record)) == with_finite_floats(
                expected
            ), (payload.hex(), decoded.problems)


@each_schema()
def test_writing_restores_the_payload(schema):
    codec = codec_of(text_of(schema))
    for payload in PAYLOADS:
        if (decoded := codec.decode(payload)).values is None:
            continue
        record = writable(decoded.record())
        written = codec.encode(record)
        assert writable(codec.decode(written).record()) == record
        if schema.is_lossless and "NaN" not in repr(record):
            assert written == payload[: len(written)]
            assert codec.encode(record, old_payload=payload) == payload


def test_most_schemas_accept_several_payloads():
    codecs = [codec_of(text_of(each)) for each in SCHEMAS]
    counts = [sum(codec.decode(each).values is not None for each in PAYLOADS) for codec in codecs]
    assert sum(count >= 3 for count in counts) >= 0.7 * len(counts)
