"""Each kit is built and run, and must say what Python says."""

import random
import re
from functools import cache

import pytest

import uatformat
from tests import dialects
from tests.conformance.tables import packet
from tests.kits import every_kit, for_targets, lines_of
from tests.support import (
    ALL_VECTORS,
    ROOT,
    VECTORS,
    call,
    clean_read,
    damaged,
    events_of,
    need,
    records_in,
    run,
    wire_of,
)
from uatformat import Report

STRICT = ["-Wall", "-Wextra", "-Wconversion", "-Werror", "-pedantic"]
SANITIZERS = [
    "-fsanitize=address,undefined,float-cast-overflow",
    "-fno-sanitize-recover=all",
    "-g",
    "-I.",
]
NO_LEAK_CHECK = {"ASAN_OPTIONS": "detect_leaks=0"}
SEPARATOR = packet(4, payload=bytes(8))


@cache
def expected(wire):
    return [event.to_dict() for event in events_of(wire) if isinstance(event, Report)]


def rough_input():
    chance = random.Random(6)
    good = b"".join(bytes.fromhex(vector["wire"]) for vector in VECTORS if "record" in vector)
    floods = [
        b"\x02" + b"a" * 5000,
        b"\x10\x02" * 5000,
        b"\x10" * 5001,
        b"\x02" * 99,
        chance.randbytes(99_999),
    ]
    return damaged(good * 10, 4000, chance) + b"".join(
        flood + SEPARATOR + packet() for flood in floods
    )


@every_kit
def test_the_kit_passes_the_vectors(kit):
    records, kinds = kit.dump(b"".join(bytes.fromhex(v["wire"]) + SEPARATOR for v in VECTORS))
    (separator,) = expected(SEPARATOR)
    wanted = [
        r for v in VECTORS for r in ([v["record"], separator] if "record" in v else [separator])
    ]
    for record in records:
        record.pop("frames", None)
    assert records == wanted
    assert [list(map(_is_flag, r.values())).count(True) for r in records] == [
        list(map(_is_flag, r.values())).count(True) for r in wanted
    ]
    assert kinds == [vector["error"] for vector in VECTORS if "error" in vector]


def _is_flag(value):
    """In Python, True equals 1."""
    return isinstance(value, bool)


@every_kit
def test_the_kit_reads_the_captures_as_python_does(kit, captured):
    wire = wire_of(captured)
    assert kit.dump(wire) == (expected(wire), [])


@every_kit
def test_the_kit_gets_back_in_step_as_python_does(kit):
    wire = rough_input()
    assert kit.dump(wire)[0] == expected(wire)


def damaged_uplinks():
    chance = random.Random(16)
    good = [uatformat.decode(bytes.fromhex(vector["wire"])) for vector in ALL_VECTORS["frames"]]
    for report in good * 60:
        payload = bytearray(report.payload)
        for _ in range(chance.randrange(4)):
            payload[chance.randrange(6, len(report.payload.rstrip(b"\0")) + 2)] = chance.randrange(
                256
            )
        yield Report(3, 0, 0, bytes(payload))


@every_kit
def test_the_kit_reads_good_and_damaged_frames_as_python_does(kit):
    wire = wire_of(damaged_uplinks())
    assert kit.dump(wire) == (expected(wire), [])


@every_kit
def test_the_kit_passes_conform(kit):
    kit.make("dump", "encode", "FILE=/dev/null")
    for goal, options in (("dump", []), ("encode", ["--encoder"])):
        command = ["make", "-s", "-C", kit.folder, goal]
        run("conform", "--timeout", "120", *options, "--", *command, env=kit.environment)


@every_kit
def test_the_kit_passes_the_streams(kit):
    streams = ALL_VECTORS["streams"]
    records, kinds = kit.dump(b"".join(bytes.fromhex(vector["wire"]) for vector in streams))
    assert records == [record for vector in streams for record in vector["records"]]
    assert kinds == [kind for vector in streams for kind in vector["errors"]]


def written_by_python(records):
    return [uatformat.encode(Report.from_dict(record)).hex() for record in records]


@every_kit
def test_the_kit_writes_the_captures_records_as_python_does(kit, captured):
    records = [report.header_only().to_dict() for report in captured]
    for record in records:
        del record["payload"]
    assert kit.encode(records) == written_by_python(records)


@every_kit
def test_the_kit_rounds_half_a_knot_as_python_does(kit):
    records = [
        {"ground_speed": speed, "true_track": track}
        for speed in (1, 3, 101, 1021)
        for track in range(0, 360, 30)
    ]
    assert kit.encode(records) == written_by_python(records)


@every_kit
def test_the_kit_reads_and_writes_dialects(target, kit_of):
    kit = kit_of(target, "examples")
    reports = clean_read(dialects.WIRE, dialects=kit.dialects)
    assert kit.dump(dialects.WIRE) == ([report.to_dict() for report in reports], [])
    times = {"toa": 0, "tor": 0}
    records = [times | dialects.FIELDS[0], times | {"type": "status"} | dialects.STATUS_FIELDS]
    wanted = [packet.hex() for packet in dialects.PACKETS[:2]]
    assert kit.encode([*records, records[1] | {"total": 1}]) == [*wanted, "error: total"]


@every_kit
def test_the_kit_compares_two_flags(target, kit_of):
    wire = b"".join(packet(6, payload=bytes([flags << 6])) for flags in range(4))
    records, _ = kit_of(target, "examples").dump(wire)
    assert [record["differs"] for record in records] == [False, True, True, False]


@every_kit
def test_the_kit_serves_an_outside_project_as_its_readme_says(kit):
    readme = (kit.folder / "README.md").read_text()
    name, example, commands = re.search(
        r"Save this as `(.*?)`.*?```\w+\n(.*?)```\s*```sh\n(.*?)```", readme, re.DOTALL
    ).groups()
    (project := kit.folder.with_name("readme")).mkdir()
    (project / name).write_text(example)
    assert kit.shell(commands, project) == b"4500\n"


@every_kit
def test_the_readmes_example_runs(kit):
    assert kit.make("example").stdout == b"4500\n"
    assert "4500" in (kit.folder / "README.md").read_text()


@for_targets("c")
@pytest.mark.parametrize("command", ["cc -std=c99", "c++ -x c++ -std=c++11 -O2"])
def test_the_header_is_clean_as_c_and_as_cpp(kit, command):
    """Some warnings need optimization. For C, the kit's Makefile already fails on those."""
    compiler = command.split()
    need(compiler[0])
    for source in ("dump.c", "encode.c", "example.c"):
        assert call(*compiler, *STRICT, source, "-o", "clean", cwd=kit.folder).message == ""


@for_targets("c")
def test_the_header_reads_and_writes_damaged_input_under_the_sanitizers(kit):
    need("cc")
    call("cc", *SANITIZERS, "dump.c", "-o", "dump", cwd=kit.folder)
    call("cc", *SANITIZERS, ROOT / "tests/codegen/copy_packets.c", "-o", "copy", cwd=kit.folder)
    wire = rough_input() + wire_of(damaged_uplinks())
    options = {"stdin": wire, "env": NO_LEAK_CHECK}
    assert records_in(call(kit.folder / "dump", **options).stdout) == expected(wire)
    reports = [event for event in events_of(wire) if isinstance(event, Report)]
    assert call(kit.folder / "copy", **options).stdout == wire_of(reports)


@for_targets("c")
def test_the_header_writes_any_values_under_the_sanitizers(kit):
    need("cc")
    call("cc", *SANITIZERS, "encode.c", "-o", "encode", cwd=kit.folder)
    chance = random.Random(7)
    given = [pair for vector in ALL_VECTORS["writing"] for pair in vector["values"].items()]
    odd = ["1e308", "-1e308", "nan", "inf", "9" * 99, "", "=", "é", "4294967296", "-0"]
    records = [
        {
            key: chance.choice([value, value, chance.choice(odd)])
            for key, value in chance.sample(given, 4)
        }
        for _ in range(5000)
    ]
    done = call(kit.folder / "encode", stdin=lines_of(records).encode(), env=NO_LEAK_CHECK)
    assert len(done.stdout.splitlines()) == len(records)


@every_kit
def test_a_kit_that_has_the_stream_parser_unstuffs_with_it(kit):
    wire = packet(16, 2, 3, b"\x10\x02").hex()
    if kit.target == "javascript":
        kit.make("example")
        script = f"""const {{ UatStream }} = require("./parsers/UatStream");
        const stream = new (require("kaitai-struct/KaitaiStream"))(Buffer.from("{wire}", "hex"));
        console.log(require(".").toRecord(new UatStream(stream).packets[0].report).payload)"""
        assert call("node", "-e", script, cwd=kit.folder).stdout == b"1002\n"
    elif kit.target == "java":
        kit.make("example")
        source = kit.folder / "Main.java"
        source.write_text(f"""class Main {{ public static void main(String[] a) {{
            var bytes = java.util.HexFormat.of().parseHex("{wire}");
            var input = new io.kaitai.struct.ByteBufferKaitaiStream(bytes);
            var stream = new uatformat.UatStream(input);
            System.out.println(uatformat.Fields.of(stream.packets().get(0).report()).get("payload"));
        }} }}""")
        classes = "target/classes:target/dependency/*"
        assert call("java", "-cp", classes, source, cwd=kit.folder).stdout == b"1002\n"
    else:
        assert not list(kit.folder.rglob("uat_stream*"))


@for_targets("javascript")
def test_javascript_parsers_read_a_stream_of_the_npm_runtime_as_they_read_ours(kit, tmp_path):
    call("npm", "install", "--prefix", tmp_path, "--no-audit", "--no-fund", "kaitai-struct@0.11.0")
    # The velocities of this message are zero, with their sign bits set.
    zeros = bytes(12) + bytes.fromhex("100600800000")
    wire = packet(1, payload=zeros) + b"".join(
        bytes.fromhex(each["wire"]) for each in VECTORS if "record" in each
    )
    script = """const { UatStream } = require("./parsers/UatStream");
    const { KaitaiStream } = require(process.argv[1]);
    const { packets } = new UatStream(new KaitaiStream(require("fs").readFileSync(0)));
    for (const { report } of packets) {
      const record = require(".").toRecord(report);
      if (Object.values(record).some((value) => Object.is(value, -0))) throw new Error("-0");
      console.log(JSON.stringify({ ...record, frames: require(".").framesOf(report) }));
    }"""
    for runtime in ("kaitai-struct", tmp_path / "node_modules/kaitai-struct"):
        records = records_in(call("node", "-e", script, runtime, stdin=wire, cwd=kit.folder).stdout)
        assert (records[0]["north_velocity"], records[0]["east_velocity"]) == (0, 0)
        assert records == expected(wire)
