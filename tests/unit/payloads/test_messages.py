"""Messages behave as values, whether they were decoded, rebuilt or read by a dialect."""

import copy
import dataclasses
import json
import pickle
import sys

import pytest

import uatformat
from tests import dialects
from tests.compatibility.releases import VERSION_2
from tests.support import call, clean_read, read
from uatformat import AdsbMessage, Report

REBUILT = {
    "GDL 90": (VERSION_2 / "rebuilt.gdl90").read_bytes(),
    "dump978 JSON": json.dumps({"address": "abcdef", "nic": 0, "metadata": {"errors": 0}}),
    "record": json.dumps({"type": "traffic", "address": "abcdef", "rebuilt": True}),
}


@pytest.fixture(params=REBUILT)
def rebuilt(request):
    (report, *_), errors = read(REBUILT[request.param])
    assert (report.message.rebuilt, errors) == (True, [])
    return report


def test_fields_that_the_source_lacks_are_none(rebuilt):
    record = rebuilt.to_dict() | {"payload": rebuilt.payload}
    fields = dataclasses.asdict(rebuilt.message)
    assert fields == {
        field.name: record.get(field.name) for field in dataclasses.fields(AdsbMessage)
    }
    assert rebuilt.message.payload_type is None
    assert "payload_type" not in repr(rebuilt.message)


def test_a_rebuilt_message_is_a_value(rebuilt):
    message = rebuilt.message
    copies = [
        dataclasses.replace(message),
        pickle.loads(pickle.dumps(message)),
        pickle.loads(pickle.dumps(rebuilt)).message,
        Report.from_dict(rebuilt.to_dict()).message,
    ]
    assert {message, *copies} == {message}
    assert dataclasses.replace(message, callsign="OTHER") != message
    assert Report.wrap(rebuilt.payload).message != message


def test_every_field_of_a_decoded_message_can_be_read():
    messages = [report.message for report in uatformat.read(VERSION_2 / "reports.uat")]
    frames = [frame for message in messages for frame in getattr(message, "frames", ())]
    for each in filter(None, messages + frames):
        assert dataclasses.asdict(dataclasses.replace(each)) == dataclasses.asdict(each)
        assert hash(each) == hash(copy.deepcopy(each))


def test_a_dialects_message_is_a_value(tmp_path):
    reports = clean_read(dialects.WIRE, dialects=dialects.written(tmp_path))
    messages = [report.message for report in reports[:3]]
    copies = pickle.loads(pickle.dumps(messages))
    assert copies == messages == [report.message for report in reports[:3]]
    assert list(map(type, copies)) == list(map(type, messages))
    assert len({*messages, *copies}) == 3
    assert (getattr(copies[1], "class"), copies[2].volts) == ("on", None)


def test_another_process_loads_a_dialects_message_without_its_file(tmp_path):
    paths = dialects.written(tmp_path)
    (report,) = clean_read(dialects.HEALTH_WIRE, dialects=paths)
    for path in paths:
        path.unlink()
    program = """import pickle, sys
message = pickle.load(sys.stdin.buffer)
assert message == pickle.load(sys.stdin.buffer).message
print(message, message.payload.hex())"""
    pickles = pickle.dumps(report.message) + pickle.dumps(report)
    printed = call(sys.executable, "-c", program, stdin=pickles, cwd=tmp_path).stdout
    assert printed == b"AcmeHealth(gps_ok=True, temperature=25) 8041\n"
