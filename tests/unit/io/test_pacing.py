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
    pacer = pacing.Pacer(speed=2, rate=None)
    for report in through(Report.wrap(bytes(18), 1000 + second) for second in seconds):
        list(pacer.waits_for(report))
        sent.append(clock[0] - 100)
    assert sent == pytest.approx([(second - 0.5) / 2 for second in seconds])


@pytest.mark.parametrize(
    ("speed", "rate", "expected"),
    [(None, 4, [0, 0.25, 0.5, 0.75]), (2, 4, [0, 0.25, 1.75, 2]), (2, None, [0, 0, 1.5, 1.5])],
)
def test_reports_are_due_by_their_times_or_by_the_rate(speed, rate, expected, monkeypatch):
    slept, due, pacer = [], [], pacing.Pacer(speed, rate)
    monkeypatch.setattr(pacing.time, "monotonic", lambda: sum(slept))
    monkeypatch.setattr(pacing.time, "sleep", slept.append)
    for moment in (100.5, None, 103.5, None):
        list(pacer.waits_for(Report.wrap(bytes(18), moment)))
        due.append(sum(slept))
    assert due == pytest.approx(expected)
