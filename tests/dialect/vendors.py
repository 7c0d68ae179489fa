"""The examples and some random schemas, as one set of dialects for the other targets."""

import os
from functools import cache

from tests.conformance.tables import packet
from tests.dialect import examples
from tests.dialect.codecs import codec_of, text_of
from tests.dialect.random_schemas import payloads, schemas
from uatformat._runtime.dialect.records import with_finite_floats

SCHEMAS = schemas(int(os.environ.get("UATFORMAT_KIT_SCHEMAS", "9")))


def written(folder):
    """Write the random schemas, and return the paths of all dialects."""
    paths = [folder / f"random{number}.ksy" for number in range(len(SCHEMAS))]
    for path, schema in zip(paths, SCHEMAS, strict=True):
        path.write_text(text_of(schema), encoding="utf-8")
    return examples.PATHS + paths


@cache
def codecs():
    """Return Python's codec for each packet type."""
    texts = [path.read_text(encoding="utf-8") for path in examples.PATHS]
    found = map(codec_of, [*texts, *map(text_of, SCHEMAS)])
    return {codec.code.dialect.packet_type: codec for codec in found}


@cache
def samples():
    """Return packet types and payloads: the examples, cut-off copies of them, and random ones."""
    known = [(each.packet_type, each.payload) for each in examples.EXAMPLES]
    cut = [(number, data[:length]) for number, data in known for length in (0, len(data) - 1)]
    random = [(n, data) for n in codecs() if n != examples.ENDLESS for data in payloads(n, 20)]
    return known + cut + examples.UNREADABLE + random


def wire():
    return b"".join(packet(number, payload=payload) for number, payload in samples())


@cache
def records():
    """Return the keys that Python reads from each sample, as JSON has them."""
    return [with_finite_floats(codecs()[n].decode(payload).record()) for n, payload in samples()]


def dotted(value, path=""):
    """Return a record's values as text, by their dotted paths."""
    if not isinstance(value, dict | list):
        return {path: str(value).lower() if isinstance(value, bool) else str(value)}
    pairs = value.items() if isinstance(value, dict) else enumerate(value)
    parts = (dotted(each, f"{path}.{key}" if path else key) for key, each in pairs)
    return {inner: text for part in parts for inner, text in part.items()}


def nested(texts):
    """Return the record that `make encode` builds from dotted paths."""
    groups = {}
    for path, text in texts.items():
        head, dot, rest = path.partition(".")
        groups.setdefault(head, {})[rest if dot else None] = text
    values = {key: group[None] if None in group else nested(group) for key, group in groups.items()}
    if values and all(map(str.isdigit, values)):
        return [values.get(str(index)) for index in range(max(map(int, values)) + 1)]
    return values
