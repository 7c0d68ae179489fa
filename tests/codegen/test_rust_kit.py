"""The conventions of the Rust kit. The programs are in `programs/rust`."""

import json
import random
import shutil
from functools import cache
from pathlib import Path

import pytest

import uatformat
from codegen.printers.rust_layout import formatted
from codegen.printers.rust_types import doc
from tests.codegen.test_kits import damaged_uplinks, expected, rough_input
from tests.codegen.test_oracle import random_reports
from tests.compatibility.test_kits import project_beside
from tests.conformance.tables import packet
from tests.dialect.examples import EXAMPLES, roughly
from tests.kits import for_targets
from tests.support import call, events_of, need, records_in, wire_of

PROGRAMS = Path(__file__).with_name("programs") / "rust"

pytestmark = for_targets("rust")


def compiled(kit, source, *options):
    """Compile one file with `rustc`, and return the path of the result."""
    need("rustc")
    output = kit.folder.with_name(source.stem)
    call("rustc", "--edition=2021", *options, source, "-o", output)
    return output


def library(kit, *options):
    """Build the kit with overflow checks, and return the option that links to it."""
    kit.shell(f"cargo build --quiet --lib --no-default-features {' '.join(options)}", kit.folder)
    return f"--extern=uatformat={kit.folder}/target/debug/libuatformat.rlib"


@cache
def program(kit, name):
    return compiled(kit, PROGRAMS / f"{name}.rs", library(kit, "--features=std"))


def check(kit, name, data=b""):
    return call(program(kit, "checks"), name, stdin=data).stdout.decode().splitlines()


@pytest.mark.parametrize("dialect_set", ["none", "examples"])
def test_rustfmt_and_clippy_find_nothing(target, kit_of, dialect_set):
    need("cargo-fmt", "cargo-clippy")
    assert kit_of(target, dialect_set).make("lint").message == ""


def test_adsb_messages_allocate_nothing(kit):
    reports = [report for report in random_reports(1000) if report.type == "traffic"]
    wire = b"noise" + wire_of(reports) + b"\x02\x01"
    counts = call(program(kit, "allocations"), stdin=wire).stdout.split()
    assert list(map(int, counts)) == [len(reports), len(reports), 0]


def test_the_deframer_and_the_iterator_agree_in_any_chunking(kit):
    wire = rough_input() + b"\x02\x01"
    reports = [event for event in events_of(wire) if isinstance(event, uatformat.Report)]
    lines = check(kit, "chunking", wire)
    kinds = {"noise", "truncated", "escape", "length", "checksum"}
    assert [line for line in lines if line not in kinds] == [
        uatformat.encode(report).hex() for report in reports
    ]
    assert kinds <= set(lines)


def test_a_failed_stream_ends_the_iterator(kit):
    wire = packet(1, payload=bytes(18)) + b"\x02\x01"
    assert check(kit, "failure", wire) == ["traffic", "broken pipe", "offset 26: truncated"]


def test_every_payload_length_gives_a_message_or_an_error(kit):
    for data in (bytes(1100), b"\xff" * 1100, random.Random(1).randbytes(1100)):
        assert check(kit, "lengths", data) == ["18 adsb", "34 adsb", "432 uplink"]


def test_values_and_errors_have_the_standard_traits(kit):
    assert check(kit, "conventions") == [
        "ownship unknown 3",
        "rotorcraft 8",
        "icing 20 same_link",
        "the payload's length in bytes is 1, but it must be 18 or 34 or 432",
        "tor: it is out of range",
        "text: it is too long for its field",
    ]


def test_without_features_the_kit_needs_no_std_no_alloc_and_no_crate(kit, tmp_path):
    need("cc")
    tree = kit.shell("cargo tree --no-default-features", kit.folder)
    assert len(tree.splitlines()) == 1
    options = library(kit), "--crate-type=staticlib", "-Cpanic=abort"
    archive = compiled(kit, PROGRAMS / "firmware.rs", *options)
    # The host's precompiled `core` refers to the unwinder, although nothing here unwinds.
    source = b"""void rust_eh_personality(void) {}
    int round_trip(double, double);
    int main(void) { return round_trip(200, 60); }"""
    call("cc", "-xc", "-", "-xnone", archive, "-o", tmp_path / "main", stdin=source)
    call(tmp_path / "main", status=100)


def test_speed_and_track_are_the_same_without_std(kit):
    source = Path(shutil.copy(PROGRAMS / "velocities.rs", kit.folder))
    counts = call(compiled(kit, source, "-O")).stdout.split()
    assert list(map(int, counts)) == [2 * 2045**2, 2 * 36_000, 0]


def test_the_deprecated_names_give_the_same_records(target, kit_of):
    """This shares the compatibility tests' project, which has built the Kaitai parsers."""
    kit = kit_of(target, "released")
    project = project_beside(kit)
    shutil.copyfile(PROGRAMS / "deprecated.rs", project / "src/main.rs")
    reports = [report for report in random_reports(100) if report.type == "traffic"]
    wire = wire_of([*reports, *list(damaged_uplinks())[:300]])
    assert records_in(kit.shell("cargo run --quiet", project, stdin=wire)) == expected(wire)


def test_the_typed_api_reads_and_writes_the_vendors_dialects(target, kit_of):
    kit = kit_of(target, "vendors")
    # These are the Makefile's options, so the other tests of this kit share the build.
    kit.shell("cargo build -q --release --lib --no-default-features --features std", kit.folder)
    extern = f"--extern=uatformat={kit.folder}/target/release/libuatformat.rlib"
    wire = b"".join(packet(each.packet_type, payload=each.payload) for each in EXAMPLES)
    lines = call(compiled(kit, PROGRAMS / "dialects.rs", extern), stdin=wire).stdout.splitlines()
    assert list(map(json.loads, lines[::2])) == [roughly(each.record) for each in EXAMPLES]
    assert lines[1::2] == [each.payload.hex().encode() for each in EXAMPLES]


def test_dump_says_why_a_payload_does_not_fit_its_dialect(target, kit_of):
    kit = kit_of(target, "vendors")
    (kit.folder / "short.uat").write_bytes(packet(47, payload=b"\x02\0\0"))
    assert kit.make("dump", "FILE=short.uat").message.strip() == (
        "packet 1: optional_tail has no fields: board_temp: the data ends after byte 3"
    )


def test_encode_refuses_malformed_paths_and_texts(target, kit_of):
    kit = kit_of(target, "vendors")
    paths_by_line = {
        b"towers.99999999999999999999999.lat=1": "towers",
        b"towers.200000.lat=1": "towers",
        b"towers=1;towers.0.lat=1": "towers",
        b"towers" + b".0" * 10_000 + b"=1": "towers" + ".0" * 64,
        b"sats_locked=" + b"9" * 10_000: "sats_locked",
        b"short_name=\xff": "short_name",
        b"type=traffic;sats_locked=1": "sats_locked",
    }
    (kit.folder / "malformed.txt").write_bytes(b"\n".join(paths_by_line))
    lines = kit.make("encode", "FILE=malformed.txt").stdout.decode().splitlines()
    assert lines == [f"error: {path}" for path in paths_by_line.values()]


def test_a_long_field_and_a_numbered_doc_are_printed_as_the_linters_expect(target):
    name, kind = "n" * 50, "T" * 50
    assert formatted([f"    pub {name}: {kind},"]) == f"    pub {name}:\n        {kind},\n"
    assert doc("12. A [b]") == [r"/// 12\. A \[b]"]
