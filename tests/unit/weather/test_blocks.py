import pytest

from uatformat.fisb import block_bounds

LAST_RING = 1349 * 450


@pytest.mark.parametrize(
    "arguments", [(2**20 - 1,), (LAST_RING + 450,), (-1,), (LAST_RING, 1, True), (0, 3)]
)
def test_a_block_beyond_a_pole_or_of_a_reserved_scale_is_refused(arguments):
    with pytest.raises(ValueError, match=r"^(block_number|scale): "):
        block_bounds(*arguments)


def test_the_last_ring_touches_the_pole():
    assert (block_bounds(LAST_RING)[3], block_bounds(LAST_RING, southern=True)[1]) == (90, -90)
