"""The conventions of the JavaScript kit. The test programs are in `programs/javascript`."""

import json
import re
import shutil
from pathlib import Path

import pytest

from tests.browser import chromium, served
from tests.codegen.test_kits import rough_input
from tests.codegen.test_oracle import random_reports
from tests.kits import for_targets
from tests.support import call, events_of, need, wire_of
from uatformat import Report

pytestmark = for_targets("javascript")

PROGRAMS = Path(__file__).with_name("programs") / "javascript"


@pytest.fixture
def project(kit, tmp_path):
    """A folder with the test programs, in which the kit is the package `uatformat`."""
    folder = shutil.copytree(PROGRAMS, tmp_path / "project")
    (folder / "node_modules").mkdir()
    (folder / "node_modules/uatformat").symlink_to(kit.folder)
    return folder


def output_of(program, stdin=b""):
    need("node")
    return call("node", program, stdin=stdin).stdout.decode()


@pytest.mark.parametrize("dialect_set", ["none", "examples"])
def test_lint_passes(target, kit_of, dialect_set):
    assert kit_of(target, dialect_set).make("lint").stdout == b""


def test_the_declarations_narrow_unions_and_accept_a_web_stream(kit, project):
    version = re.search(r"typescript@[\d.]+", (kit.folder / "Makefile").read_text())[0]
    # `make lint` checks the declarations themselves.
    options = "--strict --noEmit --module node16 --target es2022 --skipLibCheck"
    assert kit.shell(f"npx --yes --package {version} tsc {options} types.mts", project) == b""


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
