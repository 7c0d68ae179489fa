import pytest

import uatformat
from uatformat import Report
from uatformat._io import pacing


@pytest.mark.parametrize(
    "through", [list, lambda reports: map(uatformat.decode, map(uatformat.encode, reports))]
)
def test_replay_keeps_the_recorded_pace(through, monkeypatch):
    seconds = [0.5, 0.75, 1.25, 20.5, 40.0, 59.875]
    clock, sent = [100.0], []
    monkeypatch.setattr(pacing.time, "monotonic", lambda: clock[0])
    monkeypatch.setattr(pacing.time, "sleep", lambda pause: clock.append(clock.pop() + pause))
    pacer = pacing.Pacer(speed=2)
    for report in through(Report.wrap(bytes(18), 1000 + second) for second in seconds):
        pacer.wait_for(report)
        sent.append(clock[0] - 100)
    assert sent == pytest.approx([(second - 0.5) / 2 for second in seconds])
