"""Vectors of uplinks, one for each sample frame.

Our own writer makes them, and our own reader gives their frames. The tests hold both to the
official compiler's parser.
"""

from collections.abc import Iterator
from typing import Any

import uatformat
from uatformat import Report

from ..targets.spec.sample_frames import FRAMES, MALFORMED

_HEADER = {"type": "uplink", "toa": 74, "tor": 7_440_000, "latitude": 45, "longitude": -123}


def generate() -> Iterator[dict[str, Any]]:
    cases = {name: [frame] for name, frame in FRAMES.items()}
    good = FRAMES["a service status"]
    cases |= {f"{name}, before a good frame": [bad, good] for name, bad in MALFORMED.items()}
    for name, frames in cases.items():
        report = Report.from_dict(_HEADER | {"frames": frames})
        wire = uatformat.encode(report).hex()
        yield {"name": f"frame: {name}", "wire": wire, "frames": report.to_dict()["frames"]}
