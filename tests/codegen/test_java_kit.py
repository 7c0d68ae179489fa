"""The conventions of the Java kit. Its programs here run without Kaitai's jar."""

import json
import re
import shutil
from functools import cache
from pathlib import Path

import uatformat
from codegen.ir.expressions import Bits, Literal, Variable
from codegen.ir.statements import Function, Let, ReadBits, Return, Seek
from codegen.ir.types import CURSOR, INT, Window
from codegen.printers.java import JavaPrinter
from tests.codegen.test_kits import damaged_uplinks, rough_input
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
    listing = call("javap", "-p", "-c", *classes, env=kit.environment).stdout.decode()
    assert max(map(int, re.findall(r"^ +(\d+): [a-z]", listing, re.MULTILINE))) < HUGE_METHOD_LIMIT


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
