"""`uatformat weather` on live sources, and `--follow`."""

import json
import signal
import socket
import subprocess
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

import pytest

import uatformat
from tests.fisb import after, block, bulletin, circles, received, shapes, text
from tests.support import COMMAND, line_of, records_in, run

TFR = "NOTAM-TFR 1/0007 2103101100-2103111400"


def lines(*reports):
    return "".join(f"{line_of(each.payload)}t={each.received_at};\n" for each in reports).encode()


@contextmanager
def started(*arguments):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "weather", "--format", "jsonl", *arguments], **pipes) as child:
        try:
            yield child
        finally:
            child.kill()


def test_follow_prints_each_product_once_and_again_when_it_changes_or_is_cancelled(tmp_path):
    metar, corrected = (bulletin(f"METAR KDMO 101150Z {word}=") for word in ("A", "COR B"))
    reports = [
        received(metar, text(TFR), block(300_000, 3)),
        received(shapes(circles(3)), block(300_001, 3), at=after(1 / 60)),
        received(metar, text(TFR), shapes(circles(3)), at=after(5)),
        received(corrected, bulletin("METAR KOLD 100850Z X="), at=after(6)),
        received(metar, text("", active=False, time=(3, 10, 12, 7)), at=after(7)),
        received(text(TFR), shapes(circles(3)), text("", active=False, number=9), at=after(8)),
    ]
    (source := tmp_path / "in.txt").write_bytes(lines(*reports))
    found = records_in(run("weather", source, "--follow", "--format", "jsonl").stdout)
    keys = "text", "blocks", "cancelled"
    assert [[each[key] for key in keys if key in each] for each in found] == [
        *(["METAR KDMO 101150Z A="], [TFR], [2], ["METAR KDMO 101150Z COR B="], [TFR, True])
    ]
    assert len(found[1]["shapes"]) == 1
    printed = run("weather", source, "--follow", "--kind", "tfr").stdout.decode()
    assert "12:07:00Z  TFR 1/7  2021-03-10 11:00Z to 2021-03-11 14:00Z  CANCELLED" in printed


@pytest.mark.parametrize(
    ("kind", "notices"), [("metar", b""), ("taf", b"uatformat: no product was found\n")]
)
def test_a_recording_of_follow_says_once_whether_it_is_empty(kind, notices, tmp_path):
    with started("--follow", "--kind", kind, "-o", str(tmp_path / "out")) as child:
        output = child.communicate(lines(received(bulletin("METAR KDMO 101150Z A="))))
    assert output == (b"", notices)
    assert len(records_in((tmp_path / "out").read_bytes())) == (kind == "metar")


def test_follow_prints_a_text_without_a_shape_while_the_pipe_stays_open():
    with started("--follow") as child:
        child.stdin.write(lines(received(text(TFR))))
        child.stdin.flush()
        assert json.loads(child.stdout.readline())["text"] == TFR


@pytest.mark.parametrize("encode", [lines, uatformat.encode])
def test_a_link_is_judged_by_the_wall_clock(encode):
    now = datetime.now(UTC)
    earlier = now - timedelta(hours=3)
    old, new = (f"METAR {name} {time:%d%H%M}Z X=" for name, time in [("KA", earlier), ("KB", now)])
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"tcp://127.0.0.1:{server.getsockname()[1]}"
        with started(url, "--follow") as child, server.accept()[0] as link:
            link.sendall(encode(received(bulletin(old), at=earlier)))
            link.sendall(encode(received(bulletin(new), at=now)))
            assert json.loads(child.stdout.readline())["text"] == new


def test_a_silent_link_does_not_keep_expired_products():
    with (
        socket.create_server(("127.0.0.1", 0)) as server,
        started(f"tcp://127.0.0.1:{server.getsockname()[1]}") as child,
    ):
        with server.accept()[0] as link:
            link.sendall(lines(received(bulletin("METAR KDMO 101150Z X="))))
        assert b"connection was closed" in child.stderr.readline()
        child.send_signal(signal.SIGINT)
        output, message = child.communicate()
    assert (output, b"expired by this computer's clock" in message) == (b"", True)


def test_follow_refuses_what_cannot_be_followed():
    assert "not allowed with" in run("weather", "--follow", "--history", status=2).message
    assert "jsonl" in run("weather", "--follow", "-o", "x.parquet", status=2).message
