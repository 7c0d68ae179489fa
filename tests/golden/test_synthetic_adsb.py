"""Seeded random payloads, with the values that FlightAware's dump978-fa and dump978 read in them.

A line of the file lacks the keys that have no value. `not_compared` lists those that the other
decoder reads by another layout.
"""

from pathlib import Path

import pytest

from tests.support import records_in
from uatformat import Report

EXPECTED = records_in((Path(__file__).parent / "synthetic_adsb.jsonl").read_bytes())
KEYS = set().union(*EXPECTED) - {"not_compared"}
ANGLES = ("true_track", "true_heading", "magnetic_heading", "selected_heading")
# The other decoder rounds these.
TOLERANCES = {"ground_speed": 0.999} | dict.fromkeys(ANGLES, 0.06)


def test_each_payload_gives_the_other_decoders_values():
    assert len(EXPECTED) > 200
    for expected in EXPECTED:
        record = Report.wrap(bytes.fromhex(expected["payload"])).to_dict()
        for key in KEYS.difference(expected.get("not_compared", [])):
            wanted = expected.get(key)
            if type(wanted) in (int, float):
                wanted = pytest.approx(wanted, abs=TOLERANCES.get(key, 1e-5), rel=0)
            assert record.get(key) == wanted, (key, expected["payload"])
