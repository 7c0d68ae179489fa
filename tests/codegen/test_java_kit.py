"""The conventions of the Java kit. Its programs here run without Kaitai's jar."""

import json
import re
import shutil
from functools import cache
from pathlib import Path

import uatformat
from codegen.ir.expressions import Binary, Bits, Literal, Variable
from codegen.ir.statements import Function, If, Let, ReadBits, Return, Seek, While
from codegen.ir.types import CURSOR, INT, Window
from codegen.printers.java import JavaPrinter
from codegen.printers.java_dialects import DialectPrinter
from tests.codegen.test_kits import damaged_uplinks, rough_input
from tests.conformance.tables import packet
from tests.dialect.examples import EXAMPLES
from tests.kits import for_targets
from tests.support import call, events_of, wire_of

pytestmark = for_targets("java")

CHECKS = Path(__file__).with_name("programs") / "java" / "Checks.java"
# HotSpot never compiles a method that has more bytes of code than this.
HUGE_METHOD_LIMIT = 8000


@cache
def class_path_of(kit):
    kit.make("target/core-built")
    kit.shell(f"javac -cp target/classes -d target/checks '{CHECKS}'", kit.folder)
    return "target/classes:target/checks"


def check(kit, name, stdin=b""):
    """Run a method of Checks.java, which fails if one of its assertions does."""
    output = kit.shell(f"java -ea -cp {class_path_of(kit)} Checks {name}", kit.folder, stdin=stdin)
    return output.decode().splitlines()


def longest_method(kit, classes):
    """Return the offset of the last instruction of the longest method in some class files."""
    listing = call("javap", "-p", "-c", *classes, env=kit.environment).stdout.decode()
    return max(map(int, re.findall(r"^ +(\d+): [a-z]", listing, re.MULTILINE)))


def test_lint_passes_without_and_with_dialects(kit, kit_of):
    kit.make("lint")
    with_dialects, jars = kit_of("java", "examples"), "target/dependency"
    # Copying the jar saves a run of Maven.
    shutil.copytree(kit.folder / jars, with_dialects.folder / jars, dirs_exist_ok=True)
    (with_dialects.folder / jars).touch()
    with_dialects.make("lint")


def test_the_framer_and_the_reader_agree_in_any_chunking(kit):
    wire = rough_input() + b"\x02\x01"
    lines = check(kit, "chunking", wire)
    reports = [each for each in events_of(wire) if isinstance(each, uatformat.Report)]
    packets = [line for line in lines if line != "damage"]
    assert packets == [uatformat.encode(report).hex() for report in reports]
    assert lines[-1] == "damage"


def test_every_payload_length_gives_a_value_or_a_typed_error(kit):
    assert check(kit, "lengths") == ["18 Adsb", "34 Adsb", "432 Uplink"]


def test_packets_and_messages_are_values(kit):
    assert check(kit, "messagesAreValues") == []


def test_frames_are_values(kit):
    reports = list(damaged_uplinks())
    frames = {json.dumps(each) for report in reports for each in report.to_dict()["frames"]}
    assert check(kit, "framesAreValues", wire_of(reports)) == [str(len(frames))]


def test_the_reader_continues_after_its_stream_has_failed(kit):
    assert check(kit, "failingStream") == []


def test_every_track_has_the_digits_of_the_exact_arctangent(kit):
    assert check(kit, "tracks") == []


def test_no_reader_or_writer_is_too_long_for_the_jit_compiler(kit):
    kit.make("target/core-built")
    patterns = ("Format*", "FrameReaders*", "Encoders*")
    classes = [path for each in patterns for path in kit.folder.glob(f"target/classes/*/{each}")]
    assert longest_method(kit, classes) < HUGE_METHOD_LIMIT


def test_the_steps_of_a_long_function_share_their_variables(target):
    cursor, window = Variable("cursor", CURSOR), Variable("at", Window(8))
    value = Variable("value", INT)
    body = [
        ReadBits(window, cursor, "Header"),
        *[Seek(cursor, Literal(1))] * 1000,
        Let(value, Bits(window, 0, 8, INT)),
        Return(value),
    ]
    lines = {line.strip() for line in JavaPrinter().define(Function("read", (cursor,), body, INT))}
    assert lines >= {
        "private int at;",
        "private int value;",
        'at = cursor.advance(8, "Header");',
        "value = cursor.bitsAt(at, 8);",
        "return value;",
    }


def test_maven_packages_a_jar_that_runs(kit):
    commands = "mvn -q package >&2; java -cp target/uatformat-1.0.0.jar uatformat.Example"
    assert kit.shell(commands, kit.folder) == b"4500\n"


def test_the_typed_api_reads_and_writes_dialects(target, kit_of):
    kit, program = kit_of(target, "vendors"), CHECKS.with_name("TypedDialects.java")
    # The shared tests need this goal too, and it includes target/core-built.
    kit.make("target/built")
    lines = "".join(f"{each.packet_type} {each.payload.hex()}\n" for each in EXAMPLES)
    command = f"java -ea -cp target/classes '{program}'"
    printed = kit.shell(command, kit.folder, stdin=lines.encode())
    assert printed.decode().split() == [each.payload.hex() for each in EXAMPLES]


def test_a_malformed_line_costs_only_its_own_record(target, kit_of):
    kit = kit_of(target, "vendors")
    refused = {
        b"towers.99999999999999999999.lat=1": "towers.99999999999999999999",
        b"towers.0.a.99999=1;towers.1.a.99999=1": "towers.1.a.99999",
        b"towers" + b".0" * 100_000 + b"=1": "towers",
        b"towers=1;towers.0.lat=1": "towers.0.lat",
        b"towers.0.lat=1;towers=1": "towers",
        b"towers.0.lat=1;towers.x=1": "towers",
        b"sats_locked=" + b"9" * 500_000 + b"x": "sats_locked",
        b"short_name=\xff": "short_name",
        "sats_locked=1;é=1".encode(): "é",
    }
    (kit.folder / "malformed.txt").write_bytes(b"\n".join([*refused, b"tor=0;sats_locked=9"]))
    printed = kit.shell("LC_ALL=C make -s encode FILE=malformed.txt", kit.folder).decode()
    written = packet(0, payload=bytes.fromhex("09000000")).hex()
    assert printed.splitlines() == [*(f"error: {path}" for path in refused.values()), written]


def test_dump_says_where_a_payload_does_not_fit(target, kit_of):
    kit, valid = kit_of(target, "vendors"), packet(47, payload=bytes.fromhex("01b004"))
    (kit.folder / "short.uat").write_bytes(valid + packet(47, payload=bytes.fromhex("02b004")))
    expected = "optional_tail has no fields: board_temp: the data ends after byte 3"
    assert f"offset {len(valid)}: {expected}" in kit.make("dump", "FILE=short.uat").message


def test_a_long_function_of_a_dialect_is_divided(kit, tmp_path):
    """The loop's body would take 12 KB, and returns from its middle in its third pass."""
    total, limit = Variable("total", INT), Variable("limit", INT)
    increase = Let(total, Binary("+", total, Literal(100_000)))
    leave = If(Binary("<", limit, total), [Return(total), increase])
    loop = While(Binary("<", Literal(-1), total), [increase, leave] * 1000)
    function = Function("count", (limit,), [Let(total, Literal(0)), loop, Return(limit)], INT)
    main = "public static void main(String[] arguments) { System.out.print(count(250000000)); }"
    source = ["class Count {", main, *DialectPrinter().define(function), "}"]
    (tmp_path / "Count.java").write_text("\n".join(source))
    assert kit.shell("javac Count.java; java -cp . Count", tmp_path) == b"250100000"
    assert longest_method(kit, tmp_path.glob("*.class")) < HUGE_METHOD_LIMIT
