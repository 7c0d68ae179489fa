"""One scale, one offset and one "no value" code. `python -m tests.tools.mutate` tries them all."""

import pytest

from tests.tools.mutate import all_changes, outcome


def test_the_unchanged_schemas_pass():
    assert outcome(None) == "passed"


@pytest.mark.parametrize(
    "name",
    [
        "state_vector/instances/vertical_velocity/value: 64",
        "/altitude/value: 1000",
        "/nanoseconds/if: 0xffffff",
    ],
)
def test_a_wrong_number_fails_a_test(name):
    (change,) = (change for change in all_changes() if name in str(change))
    assert outcome(change) == "caught"
