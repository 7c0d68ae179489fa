"""The conventions of the JavaScript kit. The test programs are in `programs/javascript`."""

import json
import re
import shutil
from pathlib import Path

import pytest

from tests.browser import chromium, served
from tests.codegen.test_kits import rough_input
from tests.codegen.test_oracle import random_reports
from tests.conformance.tables import packet
from tests.dialect.examples import EXAMPLES
from tests.kits import for_targets
from tests.support import call, events_of, need, wire_of
from uatformat import Report

pytestmark = for_targets("javascript")

PROGRAMS = Path(__file__).with_name("programs") / "javascript"


@pytest.fixture
def project(kit, tmp_path):
    return project_with(kit, tmp_path)


def project_with(kit, parent):
    """Return a folder with the test programs, in which the kit is the package `uatformat`."""
    folder = shutil.copytree(PROGRAMS, parent / "project")
    (folder / "node_modules").mkdir()
    (folder / "node_modules/uatformat").symlink_to(kit.folder)
    return folder


def output_of(program, stdin=b""):
    need("node")
    return call("node", program, stdin=stdin).stdout.decode()


@pytest.mark.parametrize("dialect_set", ["none", "examples"])
def test_lint_passes(target, kit_of, dialect_set):
    assert kit_of(target, dialect_set).make("lint").stdout == b""


def compile_typescript(kit, project, arguments):
    version = re.search(r"typescript@[\d.]+", (kit.folder / "Makefile").read_text())[0]
    # `make lint` checks the declarations themselves.
    options = "--strict --module node16 --target es2022 --skipLibCheck"
    return kit.shell(f"npx --yes --package {version} tsc {options} {arguments}", project)


def test_the_declarations_narrow_unions_and_accept_a_web_stream(kit, project):
    assert compile_typescript(kit, project, "--noEmit types.mts") == b""


def test_a_typed_program_reads_and_writes_dialects(target, kit_of, tmp_path):
    kit = kit_of(target, "vendors")
    project = project_with(kit, tmp_path)
    assert compile_typescript(kit, project, "dialects.mts") == b""
    wire = b"".join(packet(each.packet_type, payload=each.payload) for each in EXAMPLES)
    assert kit.shell(f"node dialects.mjs {wire.hex()}", project) == b"ok\n"


def test_encode_refuses_malformed_paths_and_text(target, kit_of):
    kit, deep = kit_of(target, "vendors"), ".a" * 10_000
    start = "version=1;serial=1;capabilities=1;long_name=;"
    cases = {
        "towers.99999999999999999999.lat=1": "towers.99999999999999999999.lat",
        "towers=1;towers.0.lat=1": "towers.0.lat",
        "towers.0.lat=1;towers.0=1": "towers.0",
        "towers.0.lat=1;towers.length=1": "towers.length",
        f"towers{deep}=1": "towers",
        f"sats_locked={'9' * 1_000_000}x": "sats_locked",
        f"{start}short_name=a;__proto__.x=1": "__proto__",
        f"{start}short_name=a;constructor=1": "constructor",
        f"{start}short_name=\xff": "short_name",
    }
    (kit.folder / "paths.txt").write_text("\n".join(cases), encoding="latin-1")
    printed = kit.make("encode", "FILE=paths.txt").stdout.decode().splitlines()
    assert printed == [f"error: {path}" for path in cases.values()]


def test_all_sources_and_chunk_sizes_give_the_same_events(project):
    wire = rough_input()
    events = json.loads(output_of(project / "sources.mjs", wire))
    reports = [each for each in events_of(wire) if isinstance(each, Report)]
    assert [each for each in events if len(each) == 4] == [
        [each.packet_type, each.toa, each.tor, each.payload.hex()] for each in reports
    ]
    kinds = {each[0] for each in events if len(each) == 2}
    assert kinds == {"noise", "truncated", "escape", "length", "checksum"}


def test_modules_streams_and_errors_follow_the_conventions(project):
    assert output_of(project / "conventions.mjs") == "ok\n"


def test_every_payload_length_gives_a_value_or_a_decode_error(project):
    assert json.loads(output_of(project / "lengths.mjs")) == {
        "bare": [18, 34, 432],
        "frames": [432],
        "packets": [[], [18, 34], [18, 34], [432], [8]],
    }


def test_a_decoded_message_is_encoded_as_python_encodes_it(project):
    altitudes = [("geometric_altitude", 1200), ("pressure_altitude", 1000)]
    reports = [Report.from_dict(dict(order)) for order in (altitudes, altitudes[::-1])]
    reports += [each for each in random_reports(300) if each.type == "traffic"]
    records = [{k: v for k, v in each.to_dict().items() if k != "payload"} for each in reports]
    assert output_of(project / "rewrite.mjs", wire_of(reports)).split() == [
        Report.from_dict(record).payload.hex() for record in records
    ]


@pytest.mark.parametrize("program", ["totals", "dump", "dump978"])
def test_a_missing_file_is_a_one_line_error(kit, program):
    need("node")
    done = call("node", kit.folder / f"{program}.js", kit.folder / "missing", status=1)
    assert re.fullmatch(r"ENOENT: .*missing'\n", done.message)


def test_a_page_uses_the_kit_without_a_bundler(kit, project):
    shutil.copy(kit.folder / "uatformat.mjs", project)
    with served(project) as address, chromium() as browser:
        page = browser.new_page()
        page.goto(address + "page.html")
        assert page.inner_text("pre:not(:empty)") == "noise N1 4500"
