"""Pseudo-terminals, pipes and loopback sockets that the tests open themselves."""

import asyncio
import os
import socket
import termios
import time

import pytest

import uatformat
from tests.integration.live import HOST, LINE, PATIENCE, REPORT, WIRE, Running, url, wait_until
from tests.payloads import passed_through
from tests.support import DEMO, records_in, run, wire_of


@pytest.mark.parametrize(
    "data",
    [
        WIRE,
        b"boot banner\r\n" + WIRE,
        LINE,
        LINE[1:-2] + b"\r",
        WIRE.hex().encode() + b"\n",
        passed_through(30, 0, REPORT.payload),
        b'{"nic": 7}\n',
    ],
)
def test_a_report_is_printed_as_soon_as_its_last_byte_is_in(data):
    with Running("decode", "--format", "jsonl") as command:
        os.write(command.process.stdin.fileno(), data)
        assert command.record()["nic"] == 7
        status, message = command.interrupt()
    assert (status, "Traceback" in message) == (130, False)


def test_a_serial_port_is_read_at_its_baud_rate(port):
    leader, follower, path = port
    with Running("decode", path, "--baud", 57600, "--format", "jsonl") as command:
        assert (
            command.record_after(lambda: os.write(leader, WIRE))["payload"] == REPORT.payload.hex()
        )
        assert termios.tcgetattr(follower)[4] == termios.B57600


def test_tcp_connects_again_and_stamps_what_has_no_time(server):
    before = time.time()
    with Running("decode", url("tcp", server), "--format", "jsonl") as command:
        for data in (LINE + LINE[:20], LINE):
            with server.accept()[0] as link:
                link.sendall(data)
                assert before <= command.record()["received_at"] <= time.time()
        assert "connecting again" in command.interrupt()[1]


def test_tcp_backs_off_and_gives_up_on_a_server_that_never_was():
    with socket.socket() as closed:
        closed.bind((HOST, 0))
        assert "refused" in run("decode", url("tcp", closed), status=1).message


@pytest.mark.parametrize("data", [WIRE, LINE.strip(), passed_through(30, 0xFFFFFF, REPORT.payload)])
def test_udp_is_listened_to(data):
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind((HOST, 0))
        source, address = url("udp", probe), probe.getsockname()
    with (
        Running("decode", source, "--format", "jsonl") as command,
        socket.socket(type=socket.SOCK_DGRAM) as link,
    ):
        record = command.record_after(lambda: link.sendto(data, address))
    assert (record["nic"], "received_at" in record) == (7, data != WIRE)


def test_a_pipe_is_stamped_on_request():
    stamped = [
        "received_at" in records_in(run("decode", "--format", "jsonl", *flag, stdin=LINE).stdout)[0]
        for flag in ([], ["--stamp"])
    ]
    assert stamped == [False, True]


def test_ctrl_c_keeps_a_recording(server, tmp_path):
    out = tmp_path / "today.uat"
    with Running("convert", url("tcp", server), "-o", out) as command, server.accept()[0] as link:
        link.sendall(WIRE * 3)
        wait_until(lambda: out.exists() and out.read_bytes() == WIRE * 3)
        assert command.interrupt() == (130, "")
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [(out.name, WIRE * 3)]


def test_convert_writes_to_a_serial_port(port):
    leader, _, path = port
    run("convert", "-o", path, stdin=WIRE + b"\x02\x00\x0a\x00\x00\x0d\x07\x03")
    assert os.read(leader, 1000) == WIRE + b"\x02\x00\x0a\x00\x00\x0d\x07\x03"


def test_convert_writes_to_tcp(server):
    run("convert", DEMO, "-o", url("tcp", server))
    with server.accept()[0] as link, link.makefile("rb") as received:
        assert received.read() == DEMO.read_bytes()


def test_convert_sends_one_datagram_a_packet(demo):
    with socket.socket(type=socket.SOCK_DGRAM) as link:
        link.bind((HOST, 0))
        link.settimeout(PATIENCE)
        run("convert", DEMO, "--speed", 1000, "-o", url("udp", link))
        assert [uatformat.decode(link.recv(4096)) for _ in demo] == demo


def test_aread_takes_a_stream_reader_and_a_path(demo):
    async def both():
        stream = asyncio.StreamReader()
        stream.feed_data(wire_of(demo))
        stream.feed_eof()
        return [[report async for report in uatformat.aread(source)] for source in (stream, DEMO)]

    assert asyncio.run(both()) == [demo, demo]


def test_aread_leaves_the_loop_free_and_closes_when_cancelled(server):
    async def listen():
        reports = uatformat.aread(url("tcp", server))
        first = asyncio.ensure_future(anext(reports))
        link, _ = await asyncio.to_thread(server.accept)
        link.sendall(WIRE)
        assert await first == REPORT
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(anext(reports), 0.05)
        return link

    with asyncio.run(listen()) as link:
        link.settimeout(PATIENCE)
        assert link.recv(1) == b""
