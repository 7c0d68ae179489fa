"""Pickles that earlier releases wrote still load, although private modules and names have moved."""

import pickle

from uatformat import FrameError, Report, encode

# Protocol 0 is text, so the module path that a release stored can be read here.
FRAME_ERROR = (
    b"cuatformat._runtime.errors\nFrameError\n"
    b"(Vsyntax\nI3\nc__builtin__\nbytes\n(tRVwhy\nI9\nI2\ntR."
)


def test_a_frame_error_loads_from_its_released_module():
    assert pickle.loads(FRAME_ERROR) == FrameError("syntax", 3, b"", "why", 9, 2)


def test_a_record_error_loads_from_its_released_module():
    error = pickle.loads(b"cuatformat._runtime.errors\nRecordError\n(Vnic\nVis too large\ntR.")
    assert isinstance(error, ValueError)
    assert str(error) == "nic: is too large"


def released_instance(path, attributes):
    """Load an object from the class path and attribute names that version 2 stored."""
    module, _, name = path.rpartition(".")
    state = pickle.dumps(attributes, 0).removesuffix(b".")
    return pickle.loads(b"c%b\n%b\n)\x81%bb." % (module.encode(), name.encode(), state))


def test_a_rebuilt_report_keeps_its_fields():
    fields = {"address": "a1b2c3", "callsign": "n123", "rebuilt": True}
    body = b"\x01\x00\xff\xff\xff" + bytes(18)
    report = released_instance(
        "uatformat._packet.report.RebuiltReport", {"_body": body, "_said": fields}
    )
    assert fields.items() <= report.to_dict().items()
    assert report.message.callsign == "n123"


def test_a_decoder_resumes_inside_a_packet():
    report = Report(0, 1, 1, b"status")
    wire = encode(report)
    attributes = {
        "_mode": "unstuffed",
        "_unread": wire[:4],
        "_offset": 2,
        "_damage": FrameError("noise", 0, b"xx"),
        "_doubtful_offset": -1,
        "_boundary_offset": -1,
        "_report_class": Report,
    }
    decoder = released_instance("uatformat._packet.framing.Decoder", attributes)
    assert decoder.feed(wire[4:]) == [FrameError("noise", 0, b"xx"), report]
