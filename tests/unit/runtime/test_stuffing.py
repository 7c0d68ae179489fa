from hypothesis import given
from hypothesis import strategies as st

from tests.conformance.tables import DLE, ETX, STX
from uatformat._generated.envelope import STUFFING


def byte_by_byte(wire):
    """The content up to a bare ETX, the places of the inserted DLEs, and that of the ETX."""
    content, inserted, at = [], [], 0
    while at < len(wire) and wire[at] != ETX:
        if wire[at] == DLE and wire[at + 1 : at + 2] and wire[at + 1] in (STX, ETX, DLE):
            inserted.append(at)
            at += 1
        content.append(wire[at])
        at += 1
    return bytes(content), inserted, at


@given(st.lists(st.sampled_from([STX, ETX, DLE, DLE, DLE, 0x41])).map(bytes))
def test_damaged_stuffing_is_undone_as_far_as_it_goes(wire):
    stop = STUFFING.find_etx(wire)
    found = STUFFING.unstuff(wire[:stop]), STUFFING.inserted_dles(wire, 0, stop), stop
    assert found == byte_by_byte(wire)
