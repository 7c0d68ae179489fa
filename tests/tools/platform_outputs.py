"""Writes the library's outputs for fixed inputs into a folder, so that platforms can be compared.

    python -m tests.tools.platform_outputs FOLDER

The real recordings are among the inputs if UATFORMAT_CAPTURES names their folder.
"""

import gzip
import os
import random
import sys
from contextlib import redirect_stderr
from pathlib import Path

import uatformat
from tests.support import DEMO, ROOT, VECTOR_WIRE
from tests.unit.backend.inputs import random_line
from uatformat._cli.main import main

COMMANDS = [
    *(["decode", "--format", name] for name in ("text", "jsonl", "csv", "geojson")),
    *(["convert", "--to", name] for name in ("uat", "dump978", "gdl90", "gdl90-traffic")),
    ["weather", "--format", "jsonl"],
]


def inputs() -> dict[str, bytes]:
    chance = random.Random(978)
    found = {
        "demo": DEMO.read_bytes(),
        "vectors": VECTOR_WIRE,
        "random": "".join(random_line(chance) for _ in range(200)).encode(),
        "after-2038": (ROOT / "tests/cases/receivers/after-2038.txt").read_bytes(),
    }
    if folder := os.environ.get("UATFORMAT_CAPTURES"):
        for name in ("dump978-sample.txt", "gdl90/stratux-padded.gdl90"):
            found[Path(name).stem] = gzip.decompress(Path(folder, f"{name}.gz").read_bytes())[
                :40_000
            ]
    return found


def write_outputs() -> None:
    for name, data in inputs().items():
        Path(name).write_bytes(data)
        for command in COMMANDS:
            output = f"{name}-{command[0]}-{command[-1]}"
            with open(f"{output}.log", "w", encoding="utf-8", newline="") as log:
                with redirect_stderr(log):
                    status = main([*command, name, "-o", output])
                print("status", status, file=log)
        columns = uatformat.read_columns(name, on_damage=lambda error: None)
        lines = (f"{key} {column.dtype} {column.tolist()}\n" for key, column in columns.items())
        Path(f"{name}-columns").write_bytes("".join(lines).encode())


if __name__ == "__main__":
    os.makedirs(sys.argv[1])
    os.chdir(sys.argv[1])
    write_outputs()
