import pytest

from tests.dialect.codecs import codec_of
from tests.dialect.examples import EXAMPLES, roughly
from uatformat._common.errors import RecordError


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda each: each.name)
def test_an_example_is_read_and_written(example):
    codec = codec_of(example.path.read_text(encoding="utf-8"))
    assert codec.decode(example.payload).record() == roughly(example.record)
    assert codec.encode(example.record).hex() == example.payload.hex()


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda each: each.name)
def test_an_example_has_every_required_member_of_its_struct(example):
    code = codec_of(example.path.read_text(encoding="utf-8")).code
    record = example.record[code.tree_key] if code.tree_key else example.record
    required = {each.key for each in code.types.root.members.values() if not each.is_optional}
    assert required <= record.keys()


def test_a_very_long_text_is_refused_as_a_number():
    example = next(each for each in EXAMPLES if each.name == "identity")
    codec = codec_of(example.path.read_text(encoding="utf-8"))
    with pytest.raises(RecordError, match="is not a number"):
        codec.encode(example.record | {"version": "9" * 1_000_000 + "x"})
