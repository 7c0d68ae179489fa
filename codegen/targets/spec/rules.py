"""The table from each rule to the tests that are named after it."""

import re

from ... import ROOT, CodegenError
from ...analysis.protocol import Protocol
from . import texts
from .markdown import Page

_SUITE = "tests/conformance"


def page(protocol: Protocol) -> Page:
    tests = [
        name
        for path in sorted((ROOT / _SUITE).glob("test_*.py"))
        for name in re.findall(r"^def (test_\w+)", path.read_text(encoding="utf-8"), re.MULTILINE)
    ]
    rows = []
    for prefix, (rule, text) in _rules(protocol).items():
        holding = [name for name in tests if name.startswith(f"test_{prefix}_")]
        if not holding:
            raise CodegenError(f"{rule} has no test: add test_{prefix}_… to {_SUITE}")
        rows.append((rule, text, ", ".join(f"`{name}`" for name in holding)))
    page = Page("rules", "Rules and their tests")
    page.add(
        f"The tests are in `{_SUITE}`. They hold the readers, the construct definitions and the "
        "Kaitai parser to a copy of the tables that owes nothing to the schemas. A rule without a "
        "test stops the generator, and so fails CI."
    )
    page.table("Each rule with its tests", ("Rule", "Subject", "Tests"), rows)
    return page


def _rules(protocol: Protocol) -> dict[str, tuple[str, str]]:
    """By the prefix of their tests' names."""
    packet = protocol.stream.types["packet"]
    fields = [packet["stx"], *protocol.report.seq, packet["etx"]]
    rules = {f"j1_{field.id}": (f"J-1 {field.title}", field.doc) for field in fields}
    for n, note in enumerate(protocol.stream.notes, 1):
        rules[f"j1_note_{n}"] = f"J-1 note {n}", note
    for number in protocol.appendix_types:
        rules[f"j2_type_{number}"] = f"J-2 type {number}", protocol.kinds.docs[number]
    rules["j2_others"] = "J-2 other types", "To be defined."
    for n, note in enumerate(protocol.report.notes, 1):
        rules[f"j2_note_{n}"] = f"J-2 note {n}", note
    readings = texts.page("readings").text
    for n, question in re.findall(r"^\| (\d+) \| (.+?) \|", readings, re.MULTILINE):
        rules[f"reading_{n}"] = f"Reading {n}", question
    return rules
