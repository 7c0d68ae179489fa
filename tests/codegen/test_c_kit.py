"""The conventions of the C kit. Its test programs are in `programs/c`."""

import random
import re
import struct
from pathlib import Path

import pytest

from tests.codegen.test_kits import NO_LEAK_CHECK, SANITIZERS, STRICT, damaged_uplinks, rough_input
from tests.codegen.test_oracle import random_reports
from tests.conformance.tables import packet
from tests.dialect.examples import EXAMPLES
from tests.kits import for_targets
from tests.support import ALL_VECTORS, ROOT, call, events_of, need, wire_of
from uatformat import Report
from uatformat._runtime.dialect import Context

PROGRAMS = Path(__file__).with_name("programs") / "c"

pytestmark = for_targets("c")


def build(kit, name, *flags, compiler="cc"):
    need(compiler)
    program = kit.folder / f"test-{name}"
    call(compiler, "-I", kit.folder, *flags, PROGRAMS / f"{name}.c", "-lm", "-o", program)
    return program


def lines_from(*command, stdin=b""):
    return call(*command, stdin=stdin, env=NO_LEAK_CHECK).stdout.decode().splitlines()


@pytest.mark.parametrize("dialect_set", ["none", "examples"])
def test_the_kit_passes_its_lint(target, kit_of, dialect_set):
    need("c++")
    assert kit_of(target, dialect_set).make("lint").message == ""


@pytest.mark.parametrize("dialect_set", ["none", "examples"])
def test_the_header_neither_allocates_nor_needs_a_library(target, kit_of, dialect_set, tmp_path):
    need("gcc", "nm")
    kit, code = kit_of(target, dialect_set), tmp_path / "all.o"
    flags = ["-fkeep-inline-functions", "-fno-stack-protector", "-xc", "-c"]
    call("gcc", *flags, kit.folder / "uatformat.h", "-o", code)
    symbols = lines_from("nm", code)
    assert any(line.endswith("uat_reader_next") for line in symbols)
    assert {line.split()[1] for line in symbols if " U " in line} <= {"memcpy", "memset"}


def test_the_reader_and_the_framer_agree_in_any_chunking(kit):
    program = build(kit, "events", *SANITIZERS)
    streams = b"".join(bytes.fromhex(vector["wire"]) for vector in ALL_VECTORS["streams"])
    start = b"xx" + packet() + streams + wire_of(list(damaged_uplinks())[:50]) + rough_input()
    wire = start + packet()[:-1]
    pushed = lines_from(program, "push", stdin=wire)
    assert (pushed[0], pushed[-1]) == ("0 noise", f"{len(start)} truncated")
    assert [line for line in pushed if line.startswith("packet")] == [
        f"packet {each.packet_type} {each.toa} {each.tor} {each.payload.hex()}"
        for each in events_of(wire)
        if isinstance(each, Report)
    ]
    for mode in ("bytes", 1, 2, 9, 100, 5000):
        assert lines_from(program, mode, stdin=wire) == pushed, mode


def test_every_length_gives_a_value_or_an_error(kit):
    assert lines_from(build(kit, "lengths", *SANITIZERS)) == [
        "8 header of type 4",
        *(f"{size} adsb{end}" for size in (18, 34) for end in ("", " of type 1", " of type 2")),
        "432 uplink",
        "432 header of type 3",
        "432 frames of type 3",
    ]


@pytest.mark.parametrize("compiler", ["cc -std=c99", "c++ -xc++ -std=c++11"])
@pytest.mark.parametrize("enums", ["-fshort-enums", "-fno-short-enums"])
def test_enums_are_types_whose_members_still_take_integers(kit, compiler, enums):
    name, *flags = compiler.split()
    program = build(kit, "enums", *flags, *STRICT, enums, compiler=name)
    assert lines_from(program) == ["minfuel barometric", "emergency", "4"]


def rewritten_by_python(report, change):
    record = report.to_dict()
    del record["payload"]
    for key in record.keys() & {"latitude", "true_heading", "aircraft_width"}:
        record[key] += change
    try:
        return Report.from_dict(record).payload.hex()
    except ValueError as error:
        return str(error).partition(":")[0]


def test_the_typed_writer_agrees_with_python(kit):
    """`make encode` does not use this writer, which computes with 32 bits and tables."""
    program = build(kit, "rewrite", *SANITIZERS)
    reports = [each for each in random_reports(1000) if each.type == "traffic"]
    # The change takes this heading to where it wraps around to 0.
    reports.append(Report.from_dict({"airground_state": "ground", "true_heading": 359.3}))
    for change in (0, 0.5, 100):
        wanted = [rewritten_by_python(each, change) for each in reports]
        assert lines_from(program, change, stdin=wire_of(reports)) == wanted
    assert {"latitude", "aircraft_width"} <= set(wanted)


def test_speed_and_track_equal_those_of_libm(kit):
    assert lines_from(build(kit, "velocities", "-O2")) == [str(2045**2)]


def test_the_writer_fits_in_12_kb_on_a_cortex_m4(kit):
    need("arm-none-eabi-gcc")
    output = call("sh", ROOT / "tests/tools/kit_programs/c/sizes.sh", kit.folder).stdout.decode()
    sizes = {name: int(size) for name, size in re.findall(r"(\w+): (\d+) bytes", output)}
    assert 1000 < sizes["reader"] <= 5000
    assert 1000 < sizes["writer"] <= 12_000


@pytest.mark.parametrize("name", ["dump", "totals"])
def test_the_programs_compile_for_windows_and_set_binary_mode(kit, tmp_path, name):
    """The programs are not run, since that would need Windows."""
    need(compiler := "x86_64-w64-mingw32-gcc")
    program = tmp_path / f"{name}.exe"
    call(compiler, "-std=c99", *STRICT, kit.folder / f"{name}.c", "-o", program)
    assembly = call(compiler, "-S", kit.folder / f"{name}.c", "-o", "-").stdout
    assert re.search(rb"\$32768\b[^:]*_setmode", assembly), "_O_BINARY is 32768"


@pytest.mark.parametrize("name", ["totals", "dump978"])
@pytest.mark.parametrize("path", ["missing.uat", "."])
def test_an_unreadable_input_is_an_error_of_one_line(kit, name, path):
    kit.make(f"build/{name}")
    done = call(f"build/{name}", path, status=1, cwd=kit.folder)
    assert done.stdout == b""
    assert re.fullmatch(rf"{re.escape(path)}: .+\n", done.message)


def test_the_typed_api_of_dialects(target, kit_of):
    (payload,) = (each.payload.hex() for each in EXAMPLES if each.name == "language")
    program = build(kit_of(target, "vendors"), "dialects", *SANITIZERS)
    lines = lines_from(program, payload)
    assert lines.pop(5).startswith("towers.1.lat: 200.5 is out of range; it takes -180 to ")
    assert lines == [
        f"{2**64 - 1} {-(2**63)} highest Köln",
        payload,
        payload,
        r"fields.town: '\u20ac' cannot be written in ISO-8859-1",
        "09ffff02200000c00000000000100000",
        "towers.1.lon_raw: the data ends after byte 15",
        "7fff7fff00010005",
        "ias: is out of range; it takes 0 to 65534",
    ]


def test_the_released_dialects_need_no_workspace(target, kit_of):
    program = build(kit_of(target, "released"), "stack_workspaces")
    # Every ninth of the 300 payloads is too short.
    assert lines_from(program) == ["266 266"] * 5


def number_texts(chance):
    """Return integers near the limits of words, and decimals that are hard to convert."""
    powers = [2**bits for bits in (0, 1, 7, 32, 53, 63, 64, 65, 126)]
    integers = [sign * (each + step) for each in powers for step in (-1, 0, 1) for sign in (1, -1)]
    integers += [2**127 - 1, -(2**127), *(chance.getrandbits(bits) for bits in range(1, 127, 3))]
    doubles = [struct.unpack("d", chance.randbytes(8))[0] for _ in range(40)]
    doubles += [chance.uniform(-1, 1) * 10**power for power in range(-6, 40)]
    reals = ["0.0", "-0.0", ".5", "2.5", "-3.5", "1e400", "1e-400", "5e-324", "NaN", "-Infinity"]
    reals += ["2.4703282292062328e-324", "1.7976931348623158e308", "1.7976931348623159e308"]
    reals += ["9007199254740993.", f"9007199254740993.{'0' * 900}1", "1e23", "1e", "."]
    reals += ["750697810030243.25", "750697810030243.75"]
    return [*map(str, integers), *map(repr, doubles), *reals]


def computed_by_python(name, *texts):
    context = Context()
    operands = [int(t) if t.lstrip("-").isdigit() else context.as_number(t) for t in texts]
    result = getattr(context, name)(*operands)
    return context.error[1] if context.error else repr(result)


def test_the_arithmetic_of_dialects_agrees_with_python(target, kit_of):
    """Only this kit has its own 128-bit integers, and its own conversions of doubles."""
    chance = random.Random(128)
    texts = number_texts(chance)
    names = ["add", "subtract", "multiply", "divide", "modulo", "quotient", "compare"]
    names += ["shift_left", "shift_right", "bit_xor"]
    cases = [("multiply", each, "1") for each in texts]
    cases += [(chance.choice(names), *chance.choices(texts, k=2)) for _ in range(5000)]
    program = build(kit_of(target, "examples"), "numbers", *SANITIZERS)
    printed = lines_from(program, stdin="\n".join(map(" ".join, cases)).encode())
    for case, line in zip(cases, printed, strict=True):
        assert line == computed_by_python(*case), case


def test_encode_refuses_paths_that_describe_no_record(target, kit_of):
    paths = ["towers.99999999999999999999.lat", "towers" + ".0" * 5000, "towers..lat"]
    records = [{"packet_type": 0, path: 1} for path in paths]
    records += [{"towers": 1, "towers.0.lat": 1}, {"towers.0.lat": 1, "towers.0": 1}]
    wanted = [*paths, "towers.0.lat", "towers.0"]
    assert kit_of(target, "vendors").encode(records) == [f"error: {path}" for path in wanted]
