"""Python's codec for a dialect, without the library around it."""

import yaml

from codegen.analysis.dialect.loading import load_dialects
from codegen.schema.dialect import DialectFile
from codegen.targets.python.dialect_codec import Codec
from uatformat._generated.envelope import LONGEST_PAYLOAD


def text_of(schema):
    return yaml.safe_dump(schema.source, sort_keys=False)


def codec_of(text, name="x.ksy"):
    (dialect,) = load_dialects([DialectFile(name, text.encode())])
    return Codec(dialect, LONGEST_PAYLOAD)
