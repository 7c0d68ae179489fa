"""Each kit is built and run, and must say what Python says."""

import random
import re
import sys

import pytest

from tests.conformance.tables import packet
from tests.support import ROOT, VECTORS, call, damaged, events_of, need, records_in, wire_of
from uatformat import Report

TOOLS = {"javascript": ["npm"], "java": ["mvn"], "go": ["go"], "rust": ["cargo"], "c": ["cc"]}
STRICT = ["-Wall", "-Wextra", "-Wconversion", "-Werror", "-pedantic"]
SEPARATOR = packet(4, payload=bytes(8))


def generate(target, folder):
    call(sys.executable, "-m", "codegen", "--target", target, "--out", folder, cwd=ROOT)
    return folder


@pytest.fixture(scope="module", params=TOOLS)
def kit(request, tmp_path_factory):
    need(
        "make",
        *TOOLS[request.param],
    )
    if request.param != "c":
        need("node")
    return generate(request.param, tmp_path_factory.mktemp(request.param))


@pytest.fixture(scope="module")
def c_kit(tmp_path_factory):
    need("cc", "c++")
    return generate("c", tmp_path_factory.mktemp("header"))


def dump(kit, wire):
    (kit / "in put.uat").write_bytes(wire)
    done = call("make", "-s", "dump", "FILE=in put.uat", cwd=kit)
    return records_in(done.stdout), re.findall(r"^offset \d+: (\w+)$", done.message, re.MULTILINE)


def expected(wire):
    return [event.to_dict(frames=False) for event in events_of(wire) if isinstance(event, Report)]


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


def test_the_kit_passes_the_vectors(kit):
    records, kinds = dump(kit, b"".join(bytes.fromhex(v["wire"]) + SEPARATOR for v in VECTORS))
    (separator,) = expected(SEPARATOR)
    wanted = [
        r for v in VECTORS for r in ([v["record"], separator] if "record" in v else [separator])
    ]
    assert records == wanted
    assert [list(map(_is_flag, r.values())).count(True) for r in records] == [
        list(map(_is_flag, r.values())).count(True) for r in wanted
    ]
    assert kinds == [vector["error"] for vector in VECTORS if "error" in vector]


def _is_flag(value):
    """In Python, True equals 1."""
    return isinstance(value, bool)


def test_the_kit_reads_the_captures_as_python_does(kit, captured):
    wire = wire_of(captured)
    assert dump(kit, wire) == (expected(wire), [])


def test_the_kit_gets_back_in_step_as_python_does(kit):
    wire = rough_input()
    assert dump(kit, wire)[0] == expected(wire)


def test_the_readmes_example_runs(kit):
    assert call("make", "-s", "example", cwd=kit).stdout == b"4500\n"
    assert "4500" in (kit / "README.md").read_text()


@pytest.mark.parametrize("compiler", [["cc", "-std=c99"], ["c++", "-x", "c++", "-std=c++11"]])
def test_the_header_is_clean_as_c_and_as_cpp(c_kit, compiler):
    for source in ("dump.c", "example.c"):
        assert call(*compiler, *STRICT, "-O2", source, "-o", "clean", cwd=c_kit).message == ""


def test_the_header_reads_and_writes_damaged_input_under_the_sanitizers(c_kit):
    sanitizers = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-g", "-I."]
    call("cc", *sanitizers, "dump.c", "-o", "dump", cwd=c_kit)
    call("cc", *sanitizers, ROOT / "tests/codegen/copy_packets.c", "-o", "copy", cwd=c_kit)
    wire = rough_input()
    options = {"stdin": wire, "env": {"ASAN_OPTIONS": "detect_leaks=0"}}
    assert records_in(call(c_kit / "dump", **options).stdout) == expected(wire)
    reports = [event for event in events_of(wire) if isinstance(event, Report)]
    assert call(c_kit / "copy", **options).stdout == wire_of(reports)


@pytest.mark.parametrize("target", ["cpp", "csharp", "lua", "nim", "perl", "php", "ruby"])
def test_other_targets_get_no_parser_that_could_skip_the_unstuffing(target, tmp_path):
    need("node", "npm")
    names = [path.name.lower().replace("_", "") for path in generate(target, tmp_path).iterdir()]
    assert any(name.startswith("uatreport") for name in names)
    assert not any(name.startswith("uatstream") for name in names)


def test_a_kit_that_has_the_stream_parser_unstuffs_with_it(kit):
    wire = packet(16, 2, 3, b"\x10\x02").hex()
    if kit.name.startswith("javascript"):
        call("make", "-s", "example", cwd=kit)
        script = f"""const {{ UatStream }} = require("./parsers/UatStream");
        const stream = new (require("kaitai-struct/KaitaiStream"))(Buffer.from("{wire}", "hex"));
        console.log(require(".").toRecord(new UatStream(stream).packets[0].report).payload)"""
        assert call("node", "-e", script, cwd=kit).stdout == b"1002\n"
    elif kit.name.startswith("java"):
        call("make", "-s", "example", cwd=kit)
        (kit / "Main.java").write_text(f"""class Main {{ public static void main(String[] a) {{
            var bytes = java.util.HexFormat.of().parseHex("{wire}");
            var input = new io.kaitai.struct.ByteBufferKaitaiStream(bytes);
            var stream = new uatformat.UatStream(input);
            System.out.println(uatformat.Fields.of(stream.packets().get(0).report()).get("payload"));
        }} }}""")
        assert (
            call("java", "-cp", "target/classes:target/dependency/*", "Main.java", cwd=kit).stdout
            == b"1002\n"
        )
    else:
        assert not list(kit.rglob("uat_stream*"))
