"""The Go kit follows Go's conventions. The tests that are written in Go are in `programs/go`."""

import json
import random
import shutil
from itertools import groupby
from pathlib import Path

import pytest

from codegen.ir import expressions as e
from codegen.ir import statements as s
from codegen.ir.types import INT, ListType
from codegen.printers.go import GoPrinter
from codegen.printers.go_layout import comment, spaced
from tests import dialects
from tests.codegen.test_kits import damaged_uplinks, rough_input
from tests.kits import for_targets
from tests.support import call, clean_read, events_of, need, records_in, wire_of
from uatformat import Report

PROGRAMS = Path(__file__).with_name("programs") / "go"
X, Y = e.Variable("x", INT), e.Variable("y", INT)
TABLE = e.Constant("table", ListType(INT), (5, -7, 11))


def run_go_tests(name, kit, project):
    """Run a file of tests in a project that can use no module other than the kit."""
    shutil.copy(PROGRAMS / name, project)
    commands = f"""export GOPROXY=off GOMODCACHE="$PWD/modules"
        go mod init mine
        go mod edit -require uatformat@v0.0.0 -replace 'uatformat={kit.folder}'
        go test -vet=off . >&2"""
    kit.shell(commands, project)


@for_targets("go")
@pytest.mark.parametrize("dialect_set", ["none", "examples"])
def test_the_kit_is_clean_under_gofmt_and_vet(target, kit_of, dialect_set):
    assert kit_of(target, dialect_set).make("lint").stdout == b""


@for_targets("go")
def test_the_public_interface_works_without_any_other_module(kit, tmp_path):
    wire = rough_input() + wire_of(list(damaged_uplinks())[::5]) + b"\x02\x01"
    events = []
    for is_report, group in groupby(events_of(wire), lambda each: isinstance(each, Report)):
        if is_report:
            events += (f"{x.packet_type} {x.toa} {x.tor} {x.payload.hex()}" for x in group)
        else:
            # A kit reports only the first fault between two valid packets.
            first = next(group)
            events.append(f"offset {first.offset}: {first.kind}")
    (tmp_path / "damaged.uat").write_bytes(wire)
    (tmp_path / "events.json").write_text(json.dumps(events))
    run_go_tests("kit_test.go", kit, tmp_path)


@for_targets("go")
def test_dialects_have_typed_structs(target, kit_of, tmp_path):
    run_go_tests("dialects_test.go", kit_of(target, "vendors"), tmp_path)


@for_targets("go")
def test_the_deprecated_package_reads_as_python_does(target, kit_of):
    kit = kit_of(target, "examples")
    wire = dialects.WIRE + wire_of(list(damaged_uplinks())[::5])
    printed = kit.shell(f"go run '{PROGRAMS}/released.go'", kit.folder, stdin=wire)
    wanted = [report.to_dict() for report in clean_read(wire, dialects=kit.dialects)]
    assert records_in(printed) == wanted


def random_number(chance, depth):
    """Return an expression whose guarded parts panic if they are evaluated too early."""
    if depth == 0:
        return chance.choice([X, Y, X, Y, e.Literal(3), e.Literal(-2)])
    one, other = (random_number(chance, chance.randrange(depth)) for _ in range(2))
    guarded = e.Ternary(e.Binary("==", X, e.Literal(1)), e.Index(TABLE, X), other)
    return chance.choice(
        [
            *(e.Binary(op, one, other) for op in "+-*&|"),
            e.Binary(chance.choice(["<<", ">>"]), one, e.Literal(1)),
            e.Unary("-", one),
            e.Ternary(random_flag(chance, depth - 1), one, other),
            e.Binary("+", one, guarded),
        ]
    )


def random_flag(chance, depth):
    one, other = (random_number(chance, depth) for _ in range(2))
    comparison = e.Binary(chance.choice(e.COMPARISONS), one, other)
    lookup = e.Ternary(comparison, e.Index(TABLE, X), Y)
    guarded = e.Binary("and", e.Binary("==", X, e.Literal(2)), e.Binary(">", lookup, Y))
    return chance.choice([comparison, e.Unary("not", guarded), e.Binary("or", comparison, guarded)])


@for_targets("go")
def test_any_expression_is_printed_with_its_value_and_in_gofmts_layout(target, tmp_path):
    need("go", "gofmt")
    chance, arguments = random.Random(23), [(1, 4), (2, -3), (9, 2)]
    values = [random_number(chance, 4) for _ in range(150)]
    functions = [s.Function(f"f{n}", (X, Y), [s.Return(v)], INT) for n, v in enumerate(values)]
    calls = [f"\tprintln({f.name}({x}, {y}))" for f in functions for x, y in arguments]
    lines = [
        "package main",
        "",
        *GoPrinter().module(functions),
        "",
        *comment("+build ``quoted'' text"),
        "func main() {",
        *calls,
        "}",
        "",
        "func pick(condition bool, then, otherwise int) int {",
        "\treturn map[bool]int{true: then, false: otherwise}[condition]",
        "}",
        "",
    ]
    (tmp_path / "main.go").write_text(source := "\n".join(map(spaced, lines)))
    assert call("gofmt", "main.go", cwd=tmp_path).stdout.decode() == source
    printed = call("go", "run", "main.go", cwd=tmp_path).message.split()
    assert printed == [str(e.evaluate(v, {"x": x, "y": y})) for v in values for x, y in arguments]
