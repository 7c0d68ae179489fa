"""The library against the lists of vectors, and those against the official compiler's parser."""

import pytest

import uatformat
from tests.outputs import Kaitai
from tests.support import ALL_VECTORS, events_of
from uatformat import Report
from uatformat.kaitai import UatStream


def test_the_library_writes_or_refuses_each_vector():
    for vector in ALL_VECTORS["writing"]:
        if "wire" in vector:
            assert uatformat.encode(Report.from_dict(vector["values"])).hex() == vector["wire"]
        else:
            with pytest.raises(ValueError, match=f"^({'|'.join(vector['refused'])}): "):
                Report.from_dict(vector["values"])


def test_the_kaitai_parser_reads_each_written_value_back():
    for vector in (vector for vector in ALL_VECTORS["writing"] if "wire" in vector):
        record = Kaitai().parse(bytes.fromhex(vector["wire"]))
        for key, value in vector["values"].items():
            if key == "address":
                assert int(record[key], 16) == int(value, 16)
            elif isinstance(record[key], str):
                assert record[key] == value or isinstance(value, int), vector["name"]
            else:
                assert _gap(key, value, record[key]) <= _half_step(key), vector["name"]


def _gap(key, one, other):
    is_angle = key == "longitude" or key.endswith(("heading", "track"))
    return abs((one - other + 180) % 360 - 180) if is_angle else abs(one - other)


def _half_step(key):
    """From the payload standard's tables."""
    steps = {
        "itude": 25,
        "latitude": 360 / 2**23,
        "longitude": 360 / 2**24,
        "target_altitude": 100,
        "_mcp": 32,
        "_fms": 32,
        "_velocity": 4,
        "_geometric": 64,
        "_barometric": 64,
        "speed": 1,
        "heading": 360 / 512,
        "track": 360 / 512,
        "_offset": 2,
        "setting": 0.8,
    }
    ending = max((ending for ending in steps if key.endswith(ending)), key=len, default=None)
    return steps[ending] * 0.5000001 if ending else 0


@pytest.mark.parametrize("step", [None, 1])
def test_the_library_gets_back_in_step(step):
    for vector in ALL_VECTORS["streams"]:
        events = events_of(bytes.fromhex(vector["wire"]), step)
        records = [event.to_dict() for event in events if isinstance(event, Report)]
        kinds = [event.kind for event in events if not isinstance(event, Report)]
        assert (records, kinds) == (vector["records"], vector["errors"]), vector["name"]


def test_every_product_has_a_frame_that_the_kaitai_parser_reads_alike():
    products = set()
    for vector in ALL_VECTORS["frames"]:
        wire = bytes.fromhex(vector["wire"])
        assert uatformat.decode(wire).to_dict()["frames"] == vector["frames"]
        frame, *_ = vector["frames"]
        if frame["frame_type"] or "error" in frame:
            continue
        apdu = UatStream.from_bytes(wire).packets[0].report.uplink.content.frames[0].body.apdu
        products.add(apdu.product_id)
        assert (apdu.product_id, apdu.minute) == (frame["product_id"], frame["minute"])
        if "bins" in frame:
            runs = apdu.product.grid.runs
            assert [run.bin_value for run in runs for _ in range(run.num_bins)] == frame["bins"]
        for record in (record for record in frame.get("records", []) if "vertices" in record):
            (parsed,) = apdu.product.text_graphics.graphics_records
            vertices = getattr(parsed, "vertices", None) or parsed.prisms
            for vertex, expected in zip(vertices, record["vertices"], strict=True):
                assert {key: getattr(vertex, key) for key in expected} == expected
    assert products >= {*range(8, 20), 63, 64, 70, 71, 84, 90, 91, 103, 413}
