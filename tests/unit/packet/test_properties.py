import io
import random
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

import uatformat
from tests.conformance.tables import J2, packet
from tests.outputs import BUILDERS, PARSERS
from tests.support import damaged, events_of
from tests.tools import fuzz
from uatformat import FrameError, Report
from uatformat._formats.table import PARSERS as PARSERS_BY_FORMAT


@st.composite
def fields(draw):
    packet_type = draw(st.sampled_from([0, 1, 1, 1, 2, 3, 4, 5, 16, 255]))
    size = draw(st.sampled_from(J2.get(packet_type, J2[0])[1] or range(40)))
    payload = draw(st.binary(min_size=size, max_size=size))
    return packet_type, draw(st.integers(0, 255)), draw(st.integers(0, 2**24 - 1)), payload


control_heavy = st.lists(st.sampled_from([0, 1, 2, 3, 4, 16, 16]), max_size=12).map(bytes)
streams = st.lists(
    st.one_of(fields().map(lambda f: packet(*f)), control_heavy, st.binary(max_size=8)), max_size=8
).map(b"".join)


@given(fields())
def test_any_valid_packet_comes_back_as_the_same_bytes(values):
    wire = packet(*values)
    assert {builder.build(*values) for builder in BUILDERS} == {wire}
    report = uatformat.decode(wire)
    assert uatformat.encode(report) == wire
    assert Report.from_dict(report.to_dict()) == report
    assert (
        uatformat.decode(uatformat.encode(report, checksum="stuffed"), checksum="stuffed") == report
    )


@given(fields())
def test_the_three_outputs_agree(values):
    first, *others = (output.parse(packet(*values)) for output in PARSERS)
    assert others == [first, first]


@given(fields())
def test_the_typed_message_says_what_the_record_says(values):
    report = Report(*values)
    record = report.to_dict(frames=False)
    keys = record.keys() - {"type", "packet_type", "toa", "tor", "payload"}
    assert {key: getattr(report.message, key) for key in keys} == {key: record[key] for key in keys}
    assert (report.message is None) == (not keys)


@given(streams, st.lists(st.integers(0, 600), max_size=6))
def test_any_split_gives_the_same_events(data, cuts):
    decoder, edges = uatformat.Decoder(), [0, *sorted(cuts), None]
    chunks = (data[edges[n] : edges[n + 1]] for n in range(len(edges) - 1))
    events = [event for chunk in chunks for event in decoder.feed(chunk)] + decoder.close()
    assert events == events_of(data) == events_of(data, step=1)


@given(streams)
def test_every_byte_is_in_a_report_or_an_error(data):
    at = 0
    for event in events_of(data):
        piece = uatformat.encode(event) if isinstance(event, Report) else event.data
        assert data[at : at + len(piece)] == piece
        assert isinstance(event, Report) or (event.offset, event.length) == (at, len(piece))
        at += len(piece)
    assert at == len(data)


@given(st.one_of(streams, st.binary()))
def test_arbitrary_bytes_give_only_our_own_errors(data):
    with suppress(FrameError):
        assert uatformat.encode(uatformat.decode(data)) == data
    for format in (None, *PARSERS_BY_FORMAT):
        for report in uatformat.read(io.BytesIO(data), format=format, on_damage=str):
            assert report.to_dict()["payload"] == report.payload.hex()


@pytest.mark.slow
def test_the_fuzzers_seeds_survive_some_damage():
    chance = random.Random(7)
    for seed in fuzz.seeds():
        for faults in range(4):
            lines, _ = fuzz.exercise(damaged(seed, faults, chance))
            assert lines
