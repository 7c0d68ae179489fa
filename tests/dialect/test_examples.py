import pytest

from tests.dialect.codecs import codec_of
from tests.dialect.examples import EXAMPLES, roughly


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda each: each.name)
def test_an_example_is_read_and_written(example):
    codec = codec_of(example.path.read_text(encoding="utf-8"))
    assert codec.decode(example.payload).record() == roughly(example.record)
    assert codec.encode(example.record).hex() == example.payload.hex()
