"""A small project uses each kit's typed interface. Its programs are in `users`."""

import shutil
from pathlib import Path

from tests.conformance.tables import packet
from tests.kits import TSC, every_kit, for_targets
from tests.payloads import TEXT_HEADER, apdu, frame, uplink
from uatformat import Report

USERS = Path(__file__).with_name("users")
WORKSPACE = """
[package]
name = "mine"
edition = "2021"
[[bin]]
name = "mine"
path = "main.rs"
[dependencies]
uatformat = { path = "kit", default-features = false, features = ["std"] }
[workspace]
members = ["kit"]
"""
COMMANDS = {
    "c": "cc -Wall -Werror -I kit main.c -o main && ./main",
    "go": "rm main.c; go mod init mine; go mod edit -replace uatformat=./kit; "
    "go mod tidy; go run .",
    "java": "make -s -C kit target/core-built && java -cp kit/target/classes Main.java",
    "javascript": "npm install ./kit typescript@5 @types/node@20 >&2 && "
    f"{TSC} main.ts && node main.js",
    "rust": "cargo run --quiet",
}
GRAPHICS_HEADER = bytes.fromhex("8210000000ff")
# It has `has_start` with the time format 0, and no geometry.
NO_START = bytes.fromhex("02c0000000 0000 00ef 4000")
SHORT_TEXT = TEXT_HEADER + bytes.fromhex("0002000004")


@every_kit
def test_typed_values_frames_bounds_and_errors(kit, tmp_path):
    project = shutil.copytree(USERS, tmp_path / "mine")
    (project / "Cargo.toml").write_text(WORKSPACE)
    # The copy keeps the modification times, so that make does not build the kit again.
    shutil.copytree(kit.folder, project / "kit", symlinks=True)
    altitudes = [("geometric_altitude", 1200), ("pressure_altitude", 1000)]
    payloads = [
        Report.from_dict({**dict(order), "callsign": "N1", "emitter_category": 8}).payload
        for order in (altitudes, altitudes[::-1])
    ]
    products = (apdu(8, SHORT_TEXT), apdu(8, GRAPHICS_HEADER + NO_START))
    wire = b"x" + b"".join(packet(1, payload=payload) for payload in payloads)
    wire += b"".join(packet(3, payload=uplink(frame(product))) for product in products)
    assert kit.shell(COMMANDS[kit.target], project, stdin=wire).decode().splitlines() == [
        "noise true",
        *(f"payload {payload.hex()}" for payload in payloads),
        "errors true",
        "start false",
        # The example of the GDL 90 specification.
        "bounds -123.2000 45.0667 -122.4000 45.1333 false",
        "refused nic",
        "refused payload",
    ]


@for_targets("java")
def test_setters_keep_their_order_and_their_fractions(kit, tmp_path):
    geometric, pressure = ("geometric_altitude", 1200), ("pressure_altitude", 1025)
    calls = {
        "geometricAltitude(1200).pressureAltitude(1012.6)": [geometric, pressure],
        "pressureAltitude(0).geometricAltitude(1200).pressureAltitude(1025)": [pressure, geometric],
        "pressureAltitude(0).geometricAltitude(1200).pressureAltitude(null)"
        ".pressureAltitude(1025)": [geometric, pressure],
    }
    printing = "System.out.println(java.util.HexFormat.of().formatHex(new uatformat.Adsb()"
    body = "".join(f"{printing}.{each}.toPayload()));" for each in calls)
    source = f"class Main {{ public static void main(String[] a) {{ {body} }} }}"
    (tmp_path / "Main.java").write_text(source)
    (tmp_path / "kit").symlink_to(kit.folder)
    assert kit.shell(COMMANDS["java"], tmp_path).decode().split() == [
        Report.from_dict(dict(order)).payload.hex() for order in calls.values()
    ]
