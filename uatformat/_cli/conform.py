"""`uatformat conform`."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from itertools import takewhile

from uatformat._cli.arguments import positive_number
from uatformat._cli.console import UsageError, failure
from uatformat._cli.schema import shipped_schemas
from uatformat._common.wording import counted, printable
from uatformat._conformance.vectors import LEVELS, Case, EncoderSuite, ReaderSuite, Verdict
from uatformat._io.programs import Run, run_program

# A program that fails on much would else take hours.
_MAX_HANGS = 5
_MAX_RUNS = 300


def add_arguments(command: ArgumentParser) -> None:
    command.add_argument(
        "program",
        nargs="+",
        metavar="-- COMMAND",
        help="reads wire bytes on standard input, and prints one JSON record a packet",
    )
    command.add_argument(
        "--only",
        choices=LEVELS[:-1],
        help="`envelope` compares packet_type, toa, tor and payload; `fields` all but the frames",
    )
    command.add_argument(
        "--encoder",
        action="store_true",
        help="it reads `key=value;` records, and prints each packet as hex or `error: KEY`",
    )
    command.add_argument(
        "--timeout", type=positive_number, default=10, metavar="S", help="of one run (default 10)"
    )


def run(arguments: Namespace) -> int:
    if arguments.encoder and arguments.only:
        raise UsageError("--only chooses among the vectors of a reader, and not of an encoder")
    vectors = json.loads((shipped_schemas() / "test_vectors.json").read_bytes())
    suite = (
        EncoderSuite(vectors)
        if arguments.encoder
        else ReaderSuite(vectors, arguments.only or LEVELS[-1])
    )
    judged = failed = 0
    try:
        for case, verdict in _Trial(suite, arguments.program, arguments.timeout).results():
            judged += case in suite.cases
            if verdict:
                failed += 1
                print(printable(f"FAIL {case.name}: {verdict}"))
                print(f"     {suite.shown(case)}", flush=True)
    except OSError as error:
        if error.filename is None:
            raise
        raise failure("run", arguments.program[0], error) from None
    left = len(suite.cases) - judged
    summary = f"{failed:,} failed of {counted(len(suite.cases), 'vector')}"
    print(
        f"{'FAIL' if failed or left else 'PASS'}: {summary}{f', {left:,} not run' if left else ''}"
    )
    return int(bool(failed or left))


class _Trial:
    def __init__(
        self, suite: ReaderSuite | EncoderSuite, command: list[str], seconds: float
    ) -> None:
        self._suite, self._command, self._seconds = suite, command, seconds
        self._hangs = self._runs = 0

    def results(self) -> Iterator[tuple[Case, Verdict]]:
        probe = self._suite.probe
        verdicts, run = self._run([probe])
        if run.fault or not verdicts:
            yield probe._replace(given=self._suite.input_of([probe]).strip()), _cause(run)
        else:
            yield from self._judged(self._suite.cases)

    def _run(self, cases: Sequence[Case]) -> tuple[list[Verdict], Run]:
        run = run_program(self._command, self._suite.input_of(cases), self._seconds)
        self._runs += 1
        self._hangs += run.has_hung
        return self._suite.verdicts(cases, run.output), run

    def _judged(self, cases: Sequence[Case]) -> Iterator[tuple[Case, Verdict]]:
        """Where a run breaks off or gets out of step, smaller runs find the case at fault."""
        if not cases or self._hangs >= _MAX_HANGS or self._runs >= _MAX_RUNS:
            return
        verdicts, run = self._run(cases)
        if len(verdicts) == len(cases) and not run.fault:
            yield from zip(cases, verdicts, strict=True)
        elif len(cases) == 1:
            yield cases[0], _cause(run)
        elif good := len(
            list(takewhile(lambda verdict: verdict is None, verdicts[: len(cases) - 1]))
        ):
            yield from ((case, None) for case in cases[:good])
            yield from self._judged(cases[good : good + 1])
            yield from self._judged(cases[good + 1 :])
        else:
            yield from self._judged(cases[: len(cases) // 2])
            yield from self._judged(cases[len(cases) // 2 :])


def _cause(run: Run) -> str:
    cause = run.fault or "it did not print all that it should"
    if not run.fault and run.status:
        cause += f", and ended with status {run.status}"
    return f"{cause} ({run.last_message:.200})" if run.last_message else cause
