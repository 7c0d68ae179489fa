"""Coverage-guided fuzzing of every parser: `python -m tests.tools.fuzz -max_total_time=300`.

It needs atheris. Keep what it finds as a test.
"""

import gzip
import io
import logging
import sys
import tempfile
from pathlib import Path


def exercise(data):
    """Raises only on a fault of ours."""
    import uatformat
    from uatformat._formats.base import Settings
    from uatformat._views.explain import explain
    from uatformat._views.geojson import GeoJsonWriter
    from uatformat._views.text import TextWriter

    reports = list(uatformat.read(io.BytesIO(data), on_damage=str))
    # A checksum would keep the fuzzer out of the payloads.
    reports += [uatformat.Report.wrap(data[:size].ljust(size, b"\0")) for size in (34, 432)]
    for writer in (TextWriter, GeoJsonWriter):
        writer(Settings()).write(reports)
    for report in reports:
        assert uatformat.decode(uatformat.encode(report)) == report
        assert uatformat.Report.from_dict(report.to_dict()) == report
    return explain(data[:100] or b"\0", "unstuffed", is_payload=False)


def seeds():
    from tests.support import DEMO, run

    yield from (run("convert", DEMO, "--to", to).stdout for to in ("uat", "dump978", "gdl90"))
    yield from (DEMO.read_bytes()[:200].hex(" ").encode(), gzip.compress(DEMO.read_bytes()))
    yield from run("demo", "--format", "jsonl").stdout.splitlines()
    yield b'{"callsign": "N1", "ground_speed": 5.5, "true_track": 1, "toa": 1, "nic": null}'
    yield b"START,Mon Sep 7 14:17:41 +0000 UTC 2015\n1,-" + b"00" * 18 + b";rs=1;rssi=-2.5;t=1.5;"
    import uatformat

    yield from (report.payload for report in uatformat.read(DEMO))


def main():
    import atheris

    logging.disable()
    with atheris.instrument_imports(include=["uatformat"]):
        exercise(b'{"nic": 1}')
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(seeds()):
            Path(corpus, str(number)).write_bytes(seed)
        atheris.Setup([*sys.argv, "-max_len=1200", corpus], exercise)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
