"""Golden tests of the IR's text form. The offsets and widths are counted from the schemas."""

import re
import shutil
import sys

import pytest

from codegen import ROOT, CodegenError
from codegen.analysis.layout import flatten
from codegen.generation import ir_text
from codegen.lowering.fixed_reader import fixed_reader
from codegen.lowering.fixed_writer import fixed_writer
from codegen.lowering.structs import Structs
from codegen.printers.listing import listing
from codegen.schema.loader import load
from tests.dialect.examples import FOLDER
from tests.support import call

THERMOMETER = """
meta: {id: thermometer, title: Thermometer, bit-endian: be}
seq:
  - {id: is_valid, type: b1}
  - {id: sensor, -record: true, type: b3}
  - {id: raw_temperature, type: b12}
instances:
  temperature: {-record: true, -unit: K, value: raw_temperature * 0.25, if: is_valid}
"""


def definition(name, text):
    """Return one struct or function of a listing."""
    (found,) = (part for part in text.split("\n\n") if re.match(rf"\w+ {name}\b", part))
    return f"\n{found.rstrip()}\n"


@pytest.fixture(scope="module")
def thermometer(tmp_path_factory):
    """The listing of a fixed layout, as the built-in payloads have."""
    folder = shutil.copytree(ROOT / "schema", tmp_path_factory.mktemp("ir") / "schema")
    (folder / "thermometer.ksy").write_text(THERMOMETER)
    layout = flatten(load(folder).types["thermometer"], (2,))
    struct = Structs().of_layout("thermometer", layout)
    functions = [fixed_reader("read", layout, struct), fixed_writer("write", layout, struct)]
    return listing([struct], functions)


@pytest.fixture(scope="module")
def frames():
    return ir_text("fisb_frames")


def test_a_conditional_instance_is_an_optional_member(thermometer):
    expected = """
struct Thermometer:
    sensor: int
    temperature: float?
"""
    assert definition("Thermometer", thermometer) == expected


def test_a_fixed_layout_is_read_at_constant_offsets(thermometer):
    expected = """
    emit record.sensor = bits(payload, 1, 3)
    if flag(payload, 0, 1):
        emit record.temperature = bits(payload, 4, 12) * 0.25
"""
    assert definition("read", thermometer).endswith(expected)


def test_a_writer_inverts_the_scale_and_sets_the_condition(thermometer):
    expected = """
    if_given record.temperature as value:
        let raw = code(value, 0.0, 0.25, 0, 4095)
        if not raw >= 0:
            refuse temperature: OUT_OF_RANGE
        put bits(out, 0, 1) = 1
        put bits(out, 4, 12) = raw
    return 2
"""
    assert definition("write", thermometer).endswith(expected)


def test_consecutive_bit_fields_share_one_bounds_check(frames):
    expected = """
function read_client(cursor: cursor, record: Client):
    read_bits at_services: window(32) from cursor
    emit record.services = bits(at_services, 0, 4)
    emit record.active = flag(at_services, 4, 1)
    emit record.address_qualifier = bits(at_services, 5, 3)
    emit record.address = bits(at_services, 8, 24)
"""
    assert definition("read_client", frames) == expected


def test_a_repeated_field_is_a_loop(frames):
    expected = """
    read_list target=clients cursor=cursor:
        read_record target=clients_item call=read_client(cursor, clients_item)
"""
    assert expected in definition("read_service_status", frames)


def test_a_dialect_is_read_through_its_runtime():
    expected = """
    run context.at('msg_version')
    let item = context.read_integer(stream, 1, True, False)
    run context.put(node, 'msg_version', item)
    run context.at('squawk_code')
    let item = context.read_integer(stream, 2, True, False)
    run context.put(node, 'squawk_code', item)
    run context.at('board_temp')
    if context.compare(context.integer(2), context.get(node, 'msg_version')) <= 0:
        let item = context.read_integer(stream, 1, True, True)
"""
    text = ir_text(str(FOLDER / "optional_tail.ksy"))
    assert expected in definition("dialect47_read_optional_tail", text)


@pytest.mark.parametrize("path", sorted((ROOT / "schema").glob("*.ksy")), ids=lambda p: p.stem)
def test_every_schema_has_a_listing(path):
    if path.stem == "uat_stream":
        with pytest.raises(CodegenError, match="framer is hand-written"):
            ir_text(path.stem)
    else:
        assert "\nfunction " in f"\n{ir_text(path.stem)}"


def test_the_command_prints_the_listing():
    printed = call(sys.executable, "-m", "codegen", "--ir", "uat_report", cwd=ROOT).stdout.decode()
    assert "emit record.tor = bits(payload, 16, 24)" in printed
