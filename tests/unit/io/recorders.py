"""Recorders for the tests that drive one directly."""

from functools import partial

import uatformat
from tests.payloads import LONG, SHORT
from uatformat import Report
from uatformat._formats.base import Settings
from uatformat._formats.table import FORMATS, PACKET_WRITERS, RECORD_WRITERS
from uatformat._io.recording.plan import Plan
from uatformat._io.recording.recorder import Recorder

OLD, NEW = Report.wrap(LONG, 1_700_000_000.25), Report.wrap(SHORT, 1_700_000_001.25)


def recorder(path, name, told=None, is_from_pipe=False, **options):
    make_writer = partial((PACKET_WRITERS | RECORD_WRITERS)[name], Settings())
    plan = Plan(make_writer, FORMATS[name], ([] if told is None else told).append, **options)
    return Recorder(str(path), plan, is_from_pipe)


def record(path, name, reports, **options):
    told = []
    recording = recorder(path, name, told, **options)
    recording.write(reports)
    recording.close(keep=True)
    return " ".join(told)


def stored(path):
    return list(uatformat.read(path, strict=True))
