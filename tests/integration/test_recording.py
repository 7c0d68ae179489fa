"""Recordings that are started again, killed, rotated or run out of room."""

import gzip
import resource
import signal
import subprocess
from contextlib import ExitStack

import pytest

from tests.integration.live import Running, holds, lines, numbers_in, url, wait_until
from tests.support import need, run

NAMES = ["a.uat", "a.uat.gz", "a.uat.xz", "a.jsonl.bz2", "a.csv", "a.parquet"]


def command_for(name):
    return "convert" if ".uat" in name else "decode"


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


def record(server, out, numbers, *options, ending=signal.SIGTERM):
    with (
        Running(command_for(out.name), url("tcp", server), "-o", out, *options) as command,
        server.accept()[0] as link,
    ):
        link.sendall(lines(numbers) + b"end\n")
        command.told("end|line")
        return command.interrupt(ending)


@pytest.mark.parametrize("name", ["a.uat", "a.parquet"])
def test_a_new_start_keeps_the_older_recordings(name, server, tmp_path):
    for numbers in (range(200), range(200, 202), range(202, 205)):
        status, _ = record(server, tmp_path / name, numbers)
    older = [name.replace("a.", f"a.{number}.") for number in (1, 2)]
    assert (status, names_in(tmp_path)) == (130, [*older, name])
    assert numbers_in(tmp_path) == list(range(205))


def test_a_second_recorder_exits_and_the_first_goes_on(tmp_path):
    out = tmp_path / "a.uat.gz"
    with Running("convert", "--append", "-o", out) as first:
        first.send(lines([0]))
        wait_until(lambda: holds(tmp_path, [0]))
        second = run("convert", "--append", "-o", out, stdin=lines([9]), status=1)
        first.send(lines([1]))
        first.process.stdin.close()
        assert first.ending() == (0, "")
    assert f"cannot write {out}: it is locked by another" in second.message
    assert (names_in(tmp_path), numbers_in(out)) == ([out.name], [0, 1])


def test_a_pipe_that_stays_open_is_a_recording(tmp_path):
    out = tmp_path / "a.uat"
    for numbers in (range(9), range(3)):
        assert run("convert", "-o", out, stdin=lines(numbers)).message == ""
    assert names_in(tmp_path) == ["a.uat"]
    with Running("convert", "-o", out) as command:
        command.send(lines([3]))
        command.told("kept as .*a.1.uat")
        command.send(lines([4]))
        command.process.stdin.close()
        assert command.ending() == (0, "")
    assert (numbers_in(out), numbers_in(tmp_path)) == ([3, 4], [0, 1, 2, 3, 4])


def test_a_kill_leaves_every_format_readable_and_append_goes_on(tmp_path):
    outputs = [tmp_path / str(number) / name for number, name in enumerate(NAMES)]
    with ExitStack() as killing:
        for out in outputs:
            out.parent.mkdir()
            killing.enter_context(Running(command_for(out.name), "-o", out)).send(lines(range(50)))
        wait_until(lambda: all(holds(out.parent, range(50)) for out in outputs))
    for out in outputs:
        assert numbers_in(out.parent) == list(range(50))
        for numbers in (range(50, 60), range(60, 70)):
            run(command_for(out.name), "-o", out, "--append", stdin=lines(numbers))
        assert (names_in(out.parent), numbers_in(out)) == ([out.name], list(range(70)))
        run("decode", "--strict", out)


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_closes_the_recording(ending, server, tmp_path):
    out = tmp_path / "a.jsonl.gz"
    assert record(server, out, range(500), ending=ending)[0] == 130
    assert gzip.decompress(out.read_bytes()).count(b"\n") == 500


def test_nohup_keeps_a_recording_alive(tmp_path):
    def ignore():
        signal.signal(signal.SIGHUP, signal.SIG_IGN)

    with Running("convert", "-o", tmp_path / "a.uat", preexec_fn=ignore) as command:
        command.send(lines([0]))
        wait_until(lambda: holds(tmp_path, [0]))
        command.process.send_signal(signal.SIGHUP)
        command.send(lines([1]))
        command.process.stdin.close()
        assert command.ending() == (0, "")
    assert numbers_in(tmp_path) == [0, 1]


@pytest.mark.parametrize("name", ["a.uat", "a.parquet"])
def test_strict_damage_keeps_what_was_recorded(name, server, tmp_path):
    arguments = command_for(name), url("tcp", server), "--strict", "-o", tmp_path / name
    with Running(*arguments) as command, server.accept()[0] as link:
        link.sendall(lines(range(5)) + b"-00;\n")
        assert command.ending()[0] == 1
    assert (names_in(tmp_path), numbers_in(tmp_path)) == ([name], list(range(5)))


@pytest.mark.parametrize("name", ["a.uat", "a.csv", "a.jsonl.gz", "a.parquet"])
def test_a_full_disk_fails_the_run_and_leaves_whole_records(name, tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))

    source = tmp_path / "source"
    source.write_bytes(lines(range(40_000)))
    (folder := tmp_path / "out").mkdir()
    arguments = command_for(name), "-o", folder / name
    done = run(*arguments, stdin=source.read_bytes(), preexec_fn=limit, status=1)
    numbers = numbers_in(folder)
    assert ("cannot write" in done.message, len(numbers) > 100) == (True, True)
    assert numbers == list(range(len(numbers)))
    if not name.endswith(".gz"):
        run("decode", "--strict", folder)


@pytest.mark.parametrize(
    ("period", "dates"),
    [("hourly", ["14T22", "14T23", "15T00"]), ("daily", ["14", "15"])],
)
@pytest.mark.parametrize("name", ["a.csv.gz", "a.parquet"])
def test_each_report_goes_to_the_file_of_its_time(period, dates, name, tmp_path):
    # 1700002800 is 2023-11-14 23:00 UTC.
    times = [1700002799.9, 1700002800, 1700002799, 1700006399.9, 1700006400]
    data = b"".join(lines([number], f"t={time};") for number, time in enumerate(times))
    run("decode", "--rotate", period, "-o", tmp_path / name, stdin=data)
    assert names_in(tmp_path) == [name.replace("a.", f"a-2023-11-{date}.") for date in dates]
    assert numbers_in(tmp_path) == ([0, 2, 1, 3, 4] if period == "hourly" else [0, 1, 2, 3, 4])


@pytest.mark.parametrize(
    "arguments",
    [["--append"], ["--rotate", "daily", "-o", "-"], ["--append", "-o", "a.geojson"]],
)
def test_recording_options_need_a_file_that_can_take_them(arguments, tmp_path):
    assert "--" in run("decode", *arguments, cwd=tmp_path, status=2).message


def test_a_folder_that_cannot_be_written_shows_before_the_first_report(server, tmp_path):
    done = run("convert", url("tcp", server), "-o", tmp_path / "none" / "a.uat", status=1)
    assert "cannot write" in done.message


@pytest.mark.parametrize("tool", ["gzip", "bzip2", "xz"])
def test_the_usual_tools_open_an_appended_file(tool, tmp_path):
    need(tool)
    out = tmp_path / f"a.txt.{ {'gzip': 'gz', 'bzip2': 'bz2'}.get(tool, tool) }"
    for numbers in ([], [1], [2]):
        run("convert", "--to", "dump978", "--append", "-o", out, stdin=lines(numbers))
    assert subprocess.check_output([tool, "-dc", out]) == lines([1, 2])
