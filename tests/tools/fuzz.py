"""Coverage-guided fuzzing of every parser: `python -m tests.tools.fuzz -max_total_time=300`.

It needs atheris, and also holds the C core to pure Python. Keep what it finds as a test.
"""

import gzip
import io
import json
import logging
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path


def exercise(data):
    """Raises only on a fault of ours."""
    import uatformat
    from tests.fisb import NOON
    from tests.paths import assert_same_on_both_paths
    from uatformat import _backend
    from uatformat._formats.base import Settings
    from uatformat._views.explain import explain
    from uatformat._views.exports import GeoJsonExport, TextExport
    from uatformat._views.gathering import Gatherer
    from uatformat._views.geojson import GeoJsonWriter
    from uatformat._views.text import TextWriter
    from uatformat._views.weather import HistoryWriter, Selection

    reports = list(uatformat.read(io.BytesIO(data), on_damage=str))
    # A checksum would keep the fuzzer out of the payloads.
    reports += [uatformat.Report.wrap(data[:size].ljust(size, b"\0")) for size in (34, 432)]
    for writer in (TextWriter, GeoJsonWriter):
        writer(Settings()).write(reports)
    for export in (TextExport, GeoJsonExport):
        gatherer = Gatherer(NOON, None)
        weather = HistoryWriter(gatherer, export(), Selection())
        weather.write(reports), weather.close(), weather.notices()
        gatherer.store.products(gatherer.now)
    for report in reports:
        assert uatformat.decode(uatformat.encode(report)) == report
        assert uatformat.Report.from_dict(report.to_dict()) == report
    if _backend.core:
        # The core starts only once the format is known.
        good = b"".join(map(uatformat.encode, reports[-2:]))
        lines = b"".join(b"%b;\n" % report.payload.hex().encode() for report in reports[-2:])
        for start in (good, lines):
            assert_same_on_both_paths(start * 2 + data, [len(start) + 7])
    return explain(data[:100] or b"\0", "unstuffed", is_payload=False)


def seeds():
    from tests.support import DEMO, run

    yield from (run("convert", DEMO, "--to", to).stdout for to in ("uat", "dump978", "gdl90"))
    yield from (DEMO.read_bytes()[:200].hex(" ").encode(), gzip.compress(DEMO.read_bytes()))
    yield from run("demo", "--format", "jsonl").stdout.splitlines()
    yield b'{"callsign": "N1", "ground_speed": 5.5, "true_track": 1, "toa": 1, "nic": null}'
    yield b"START,Mon Sep 7 14:17:41 +0000 UTC 2015\n1,-" + b"00" * 18 + b";rs=1;rssi=-2.5;t=1.5;"
    yield from other_formats()
    import uatformat

    yield from (report.payload for report in uatformat.read(DEMO))


def other_formats():
    from tests.captures import ethernet, pcap, pcapng, tcp, udp
    from tests.golden.test_parity import BEAST, ON_THE_AIR, RADIO, trace
    from tests.payloads import LONG, gdl90, traffic_report
    from tests.support import line_of, run
    from tests.unit.formats.dump978.test_logs import FA_MESSAGE
    from tests.unit.formats.hex.test_dumps import PACKETS, wireshark
    from tests.unit.io.test_folders import zipped
    from uatformat._common.extras import zstd_module

    wire, line = b"".join(PACKETS[:2]), line_of(LONG)
    gdl = traffic_report(10) + gdl90(b"\x0b\x00\xc8\x7f\xff") + traffic_report()
    yield from (gdl, b"".join(BEAST[:2]), zipped({"a": wire}), zstd_module().compress(wire))
    yield from (pcap([ethernet(udp(gdl))], link=1), pcapng([tcp(9, wire[9:]), tcp(0, wire[:9])]))
    yield b"".join(RADIO[:2])
    yield trace(("godump978", line.encode()), ("lowpower_uat", bytes(5) + ON_THE_AIR[1]))
    yield run("decode", "--format", "csv", stdin=gdl).stdout
    record = {"payload": LONG.hex(), "address": 1.0, "received_at": "2023-11-14T22:13:20"}
    texts = [
        f"2023-11-14T22:13:20.25+01:00 pi: {line}rs=1/2:99;\n#UAT*{line}(-60,0,F4240)\n",
        json.dumps(FA_MESSAGE),
        json.dumps([record, {"columns": ["nic"], "data": [[1]]}], indent=1),
        "type;address;payload;latitude;longitude\ntraffic;1,2E+34;;1,5;2\n",
        wireshark(wire) + "*\n0100\n",
        wireshark(ethernet(udp(gdl))),
        f"[12:00:01.5] RX: {wire.hex(' ')}\n",
        "name,type,time,data\n" + "".join(f"a,data,0,{byte:#x}\n" for byte in PACKETS[0]),
    ]
    yield from (text.encode() for text in texts)
    with closing(sqlite3.connect(":memory:")) as log:
        log.executescript("PRAGMA page_size = 512; CREATE TABLE messages(Data)")
        log.execute("INSERT INTO messages VALUES (?)", [line])
        yield log.serialize()


def main():
    import atheris

    logging.disable()
    with atheris.instrument_imports(include=["uatformat"]):
        # Most readers load on first use, and only what loads here is instrumented.
        corpus_seeds = list(seeds())
        for seed in corpus_seeds:
            exercise(seed)
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(corpus_seeds):
            Path(corpus, str(number)).write_bytes(seed)
        atheris.Setup([*sys.argv, "-max_len=2000", corpus], exercise)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
