"""Runs the same work through the C core and through pure Python, in one process."""

import io
import sys
from contextlib import contextmanager
from unittest import mock

import uatformat
from tests.support import missing
from uatformat import _backend
from uatformat._formats.base import Settings
from uatformat._formats.table import PACKET_WRITERS, RECORD_WRITERS
from uatformat._packet.report import time_of
from uatformat._views.geojson import GeoJsonWriter
from uatformat._views.text import TextWriter


def need_core():
    if not _backend.core:
        missing(f"the C core; this is {_backend.IN_USE}")


@contextmanager
def pure_python():
    core = _backend.core
    # A module that loads in between would keep None.
    import uatformat._columns.reading
    import uatformat._formats.gdl90.traffic
    import uatformat._packet.records
    import uatformat._payloads.messages  # noqa: F401

    modules = [each for name, each in sys.modules.items() if name.startswith("uatformat.")]
    users = [module for module in modules if vars(module).get("core") is core]
    for module in users:
        module.core = None
    try:
        yield
    finally:
        for module in users:
            module.core = core


class Chunked(io.BytesIO):
    def __init__(self, data, sizes):
        super().__init__(data)
        self._sizes, self._reads = sizes, 0

    def read1(self, size):
        self._reads += 1
        return super().read1(min(size, self._sizes[self._reads % len(self._sizes)]))


def _told(error):
    return error.kind, error.offset, error.length, error.line, error.data, error.reason


def outcome(data, sizes, **options):
    """All that a user can see. `repr` tells 1 from 1.0 and True, and keeps the keys' order."""
    events, seen = [], {}
    on_damage = {"on_damage": lambda error: events.append(_told(error))}
    with mock.patch("time.time_ns", return_value=1_700_000_000_123_456_789):
        for report in uatformat.read(Chunked(data, sizes), **on_damage, **options):
            events.append(report)
    reports = [event for event in events if isinstance(event, uatformat.Report)]
    seen["events"] = [
        (repr(each.to_dict()), repr(each.to_dict(frames=False)), repr(each.message))
        if isinstance(each, uatformat.Report)
        else each
        for each in events
    ]
    writers = {name: RECORD_WRITERS[name] for name in ("jsonl", "csv")} | {"text": TextWriter}
    for name, make_writer in writers.items():
        writer = make_writer(Settings())
        seen[name] = (writer.write(reports[:7]) + writer.write(reports[7:])).splitlines()
    # Uplinks are slow to draw, and both paths leave them to the same code.
    writer, others = GeoJsonWriter(Settings()), [each for each in reports if each.type != "uplink"]
    features = writer.write(others[:7]) + writer.write(others[7:])
    seen["geojson"] = [*features.splitlines(), *writer.notices()]
    seen["gdl90-traffic"] = PACKET_WRITERS["gdl90-traffic"](Settings()).write(reports).split(b"~")
    seen["times"] = list(map(time_of, reports))
    events.clear()
    options.pop("stamp", None)
    for key, column in uatformat.read_columns(Chunked(data, sizes), **on_damage, **options).items():
        seen[f"column {key}"] = [column.dtype, *map(repr, column.tolist())]
    seen["damage of columns"] = events
    return seen


def assert_same_on_both_paths(data, sizes=(1 << 20,), **options):
    """Gives the number of reports."""
    found = outcome(data, sizes, **options)
    with pure_python():
        expected = outcome(data, sizes, **options)
    assert found.keys() == expected.keys()
    for name, items in expected.items():
        for index, (one, other) in enumerate(zip(found[name], items, strict=True)):
            assert one == other, f"{name}, item {index}"
    return len(expected["times"])
