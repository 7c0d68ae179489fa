"""Pickles that earlier releases wrote still load, although private modules and names have moved."""

import pickle

from uatformat import FrameError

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
