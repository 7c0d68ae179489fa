"""A user's program for version 2. It uses every public name, argument and flag new in that release.

It passed on commit d668a62, and must never be edited. Run it in an empty folder.
"""

import asyncio
import csv
import dataclasses
import io
import json
import subprocess
import sys
from datetime import UTC, datetime
from pathlib import Path

import uatformat
from uatformat import Report, fisb
from uatformat.weather import Grid, Legend, Product, ReportList, Shape, Weather

HERE = Path(__file__).resolve().parent
HEALTH = HERE / "dialects" / "health.ksy"
GDL90 = HERE / "rebuilt.gdl90"
UPLINKS = HERE / "weather" / "uplinks.txt"
COMMAND = [sys.executable, "-m", "uatformat"]
WIRE = bytes.fromhex("02014a71868000abcdef438e395222220dd8000000000000c603")
PAYLOAD = WIRE[6:-2]
HEALTH_RECORD = {"type": "acme_health", "gps_ok": True, "temperature": 25}
HEALTH_WIRE = uatformat.encode(Report(5, 0, 0, b"\x80\x41"))
METAR = "METAR KDMO 151456Z 20012G18KT 6SM -RA BKN025 14/12 A2987=\n"
NOW = {"month": 6, "day": 15, "hour": 15, "minute": 6}
CLOCK = "2025-06-15T15:06:41Z"


def run(*arguments, stdin=b"", status=0):
    done = subprocess.run([*COMMAND, *map(str, arguments)], input=stdin, capture_output=True)
    assert done.returncode == status, done.stderr
    return done.stdout


def records(*arguments, stdin=b""):
    lines = run(*arguments, "--format", "jsonl", stdin=stdin).splitlines()
    return [json.loads(line) for line in lines]


def june_15(hour, minute=0):
    return datetime(2025, 6, 15, hour, minute, tzinfo=UTC)


def values_of(thing, names):
    return [getattr(thing, name) for name in names.split()]


def count_asynchronously(source, **options):
    async def count():
        return len([report async for report in uatformat.aread(source, **options)])

    return asyncio.run(count())


def target_states():
    target = {
        "target_horizontal_source": "control_panel",
        "target_horizontal_mode": "acquiring",
        "target_heading": 90,
        "target_altitude_type": "flight_level",
        "target_vertical_source": "control_panel",
        "target_vertical_mode": "acquiring",
        "target_altitude_capability": "hold_only",
        "target_altitude": 12_000,
    }
    message = Report.from_dict(target).message
    assert {key: getattr(message, key) for key in target} == target
    assert message.target_track is None
    assert Report.from_dict({"target_track": 45}).message.target_track == 45


def rebuilt_reports():
    reports = list(uatformat.read(GDL90, traffic_reports=True))
    message = reports[1].message
    assert isinstance(message, uatformat.AdsbMessage)
    assert (message.rebuilt, message.callsign, message.vertical_velocity) == (True, "DEMO2", -640)
    assert (message.traffic_alert, message.extrapolated) == (False, False)
    assert uatformat.decode(WIRE).message.rebuilt is None
    assert len(uatformat.read_columns(GDL90, traffic_reports=True)["address"]) == len(reports)
    assert count_asynchronously(GDL90, traffic_reports=True) == len(reports)

    mixed = GDL90.read_bytes() + run("convert", "--to", "gdl90", stdin=WIRE)
    Path("mixed.gdl90").write_bytes(mixed)
    assert len(list(uatformat.read("mixed.gdl90", traffic_reports=False))) == 1
    assert len(uatformat.read_columns("mixed.gdl90", traffic_reports=False)["address"]) == 1
    assert count_asynchronously("mixed.gdl90", traffic_reports=False) == 1
    for flag, count in (("--traffic-reports", len(reports) + 1), ("--no-traffic-reports", 1)):
        assert len(records("decode", flag, stdin=mixed)) == count
        assert len(uatformat.Decoder().feed(run("convert", flag, stdin=mixed))) == count


def dialects():
    built = Report.from_dict(HEALTH_RECORD, dialects=[HEALTH])
    assert (built.type, built.payload) == ("acme_health", b"\x80\x41")
    (report,) = uatformat.read(io.BytesIO(HEALTH_WIRE), dialects=[str(HEALTH)])
    assert (report.message.gps_ok, report.message.temperature) == (True, 25)
    assert report.message.payload == b"\x80\x41"
    columns = uatformat.read_columns(io.BytesIO(HEALTH_WIRE), dialects=HEALTH)
    assert columns["temperature"].tolist() == [25]
    assert count_asynchronously(io.BytesIO(HEALTH_WIRE), dialects=[HEALTH]) == 1

    option = ["--dialect", HEALTH]
    (record,) = records("decode", *option, "--type", "acme_health", stdin=WIRE + HEALTH_WIRE)
    assert record.items() >= HEALTH_RECORD.items()
    line = json.dumps(HEALTH_RECORD | {"toa": 0, "tor": 0}).encode()
    assert run("convert", *option, stdin=line) == HEALTH_WIRE
    result = run("check", *option, "--format", "json", stdin=HEALTH_WIRE)
    assert json.loads(result)["result"] == "pass"
    assert b"temperature" in run("explain", *option, HEALTH_WIRE.hex())
    run("generate", "c", "kit", *option)
    assert Path("kit/uatformat.h").exists()


def packed(products):
    station = {"latitude": 44.96, "longitude": -123.02, "slot_id": 3, "tisb_site_id": 5}
    return list(fisb.pack_uplinks(products=products, **station, received_at=1_750_000_001))


def frames():
    block = fisb.block_at(longitude=-122.8, latitude=45.1)
    assert block["block_number"] == 0x4A570
    (uplink,) = packed([{"product_id": 63, **NOW, **block, "bins": [3] * 128}])
    assert values_of(uplink.message, "slot_id tisb_site_id") == [3, 5]
    assert (uplink.received_at, list(uplink.message.frames[0].bins)) == (1_750_000_001, [3] * 128)
    assert packed(uplink.message.frames) == [uplink]

    stored = [r.message for r in uatformat.read(HERE / "reports.uat") if r.type == "uplink"]
    stored = [frame for message in stored for frame in message.frames or ()]
    client = next(frame.clients[0] for frame in stored if frame.clients)
    assert type(client) is fisb.Client
    assert None not in values_of(client, "services active address_qualifier address")

    new = {"start_year_offset": 1, "end_year_offset": 1, "operator": 1}
    shape = {"report_number": 1, "report_year": 25, "geometry": 3, **new}
    shape |= {"hazard": "ifr", "conditions": ["fog"]}
    shape["vertices"] = [{"longitude": -123, "latitude": 45, "altitude": 0}]
    (uplink,) = packed([{"product_id": 14, **NOW, "records": [shape]}])
    (record,) = uplink.message.frames[0].records
    assert {key: getattr(record, key) for key in new} == new
    assert (record.hazard, record.conditions, record.qualifier > 0) == ("ifr", ("fog",), True)


def weather_products():
    weather = Weather(clock=None, most_products=100)
    for report in uatformat.read(UPLINKS):
        assert list(weather.add(report=report)) == []
    assert weather.time.replace(second=0, microsecond=0) == june_15(15, 6)
    products = weather.products()
    assert {type(product) for product in products} == {Product}
    assert len(list(weather.history())) == len(products) == 8
    assert [product.kind for product in weather.products(at=june_15(23))] == ["taf"]

    (metar,) = (product for product in products if product.kind == "metar")
    assert values_of(metar, "location text issued") == ["KDMO", METAR, june_15(14, 56)]
    assert values_of(metar, "cancelled shapes grid") == [False, (), None]
    assert metar.to_dict()["issued"] == "2025-06-15T14:56:00Z"
    (notam,) = (product for product in products if product.report_number == 12002)
    assert values_of(notam, "report_year valid_from valid_to") == [25, june_15(14), june_15(22)]
    (shape,) = notam.shapes
    assert values_of(shape, "shape floor top altitude_reference") == ["prism", 0, 3000, "MSL"]
    assert values_of(shape, "start end") == [june_15(14), june_15(22)]
    assert values_of(shape, "major_radius minor_radius angle") == [3, 2, 30]
    assert values_of(shape, "floor_reference hazard conditions") == [None, None, ()]
    assert [round(degrees, 2) for degrees in shape.coordinates[0]] == [-123.12, 45.12]
    assert (type(shape), shape.to_dict()["top"]) == (Shape, 3000)
    assert dataclasses.replace(notam, shapes=()).shapes == ()

    (grid,) = (grid for grid in weather.grids(at=june_15(15, 10)) if grid.product_id == 63)
    assert values_of(grid, "name time altitude") == ["nexrad_regional", june_15(15, 6), None]
    assert (type(grid), grid.blocks, grid.values.shape) == (Grid, 1, (4, 32))
    assert [round(edge, 2) for edge in grid.bounds] == [-123.2, 45.0, -122.4, 45.07]
    (legend,) = grid.legends
    assert (type(legend), legend.unit, legend.shift) == (Legend, "dBZ", 0)
    assert (legend.name, len(legend.labels)) == ("reflectivity", 8)
    assert grid.codes(name=legend.name).max() == 3
    assert grid.to_geotiff()[:2] in (b"II", b"MM")


def report_lists():
    listed = [{"report_year": 25, "report_number": 7, "has_text": True, "has_graphics": False}]
    weather = Weather(clock=datetime(2025, 6, 15, 15, 6, 41))
    (uplink,) = packed([{"frame_type": 14, "product_id": 8, "range": 100, "listed": listed}])
    weather.add(uplink)
    (heard,) = weather.report_lists()
    assert (type(heard), [round(degrees) for degrees in heard.station]) == (ReportList, [-123, 45])
    assert values_of(heard, "product_id listed missing") == [8, 1, ((25, 7),)]
    assert values_of(heard, "overflow is_complete") == [False, False]


def weather_commands():
    reading = ["--from", "dump978", "--checksum", "unstuffed", "--baud", "9600", "--strict"]
    reading += ["--dialect", HEALTH, "--type", "uplink", "--reconnect"]
    chosen = ["--kind", "metar", "--kind", "taf", "--location", "KDMO", "--traffic-reports"]
    found = records("weather", UPLINKS, *reading, *chosen, "--no-stamp")
    assert [product["kind"] for product in found] == ["metar", "taf"]
    assert len(records("weather", UPLINKS, "--kind", "notam", "--stamp")) == 2
    assert len(records("weather", UPLINKS, "--history", "--no-traffic-reports")) == 8
    assert len(records("weather", UPLINKS, "--at", "2025-06-15T23:00:00Z")) == 1
    run("convert", UPLINKS, "-o", "uplinks.uat")
    assert records("weather", "uplinks.uat", "--clock", CLOCK)[0]["issued"].endswith("14:56:00Z")
    assert METAR.encode() in run("weather", UPLINKS, "--format", "text", "--geotiff", "pictures")
    assert len(list(Path("pictures").glob("*.tif"))) == 2
    table = run("weather", UPLINKS, "--format", "csv").decode()
    assert next(csv.DictReader(io.StringIO(table)))["location"] == "KDMO"
    assert json.loads(run("weather", UPLINKS, "--format", "geojson"))["features"]
    run("weather", UPLINKS, "--format", "parquet", "--output", "products")
    assert Path("products").read_bytes().startswith(b"PAR1")

    view = ["--clock", CLOCK, "--at", "2025-06-15T15:10:00Z", "--radius", "40"]
    view += ["--layer", "radar", "--layer", "tfr", "--layer", "turbulence_8000"]
    reading = ["--dialect", HEALTH, "--reconnect"]
    run("plot", "uplinks.uat", *view, *reading, "--traffic-reports", "-o", "map.png")
    assert Path("map.png").read_bytes().startswith(b"\x89PNG")
    run("plot", HERE / "rebuilt.csv", "--from", "csv", "--no-traffic-reports", "-o", "map.pdf")
    assert Path("map.pdf").read_bytes().startswith(b"%PDF")


def formats():
    record = uatformat.decode(WIRE).to_dict()
    inputs = {
        "beast": b"\x1a\xecs" + bytes(6) + b"\x80" + PAYLOAD + bytes(12),
        "csv": run("decode", "--format", "csv", stdin=WIRE),
        "hex": run("convert", "--to", "hex", "--rate", "1000", stdin=WIRE),
        "json": json.dumps([record], indent=2).encode(),
        "pcap": run("convert", "--to", "pcap", stdin=WIRE),
        "stratux-trace": b"0001-01-01T00:05:00.25Z,godump978,-%s;\n" % PAYLOAD.hex().encode(),
    }
    for name, data in inputs.items():
        assert [report.payload for report in uatformat.read(io.BytesIO(data), format=name)] == [
            PAYLOAD
        ]
        assert records("decode", "--from", name, stdin=data)[0]["payload"] == PAYLOAD.hex()
    assert run("convert", "--from", "json", stdin=inputs["json"]) == WIRE
    result = run("check", "--from", "pcap", "--format", "json", stdin=inputs["pcap"])
    assert json.loads(result)["result"] == "pass"
    (traffic,) = records("decode", stdin=run("convert", "--to", "gdl90-traffic", stdin=WIRE))
    assert (traffic["rebuilt"], traffic["pressure_altitude"]) == (True, 4500)


def recordings():
    line = b"-%s;t=1750000001.5;\n" % PAYLOAD.hex().encode()
    Path("line.txt").write_bytes(line)
    for command, ending in (("decode", "jsonl"), ("convert", "uat")):
        for _ in range(2):
            run(command, "line.txt", "--reconnect", "--append", "-o", f"roof.{ending}")
        assert len(list(uatformat.read(f"roof.{ending}"))) == 2
        for period, date in (("hourly", "2025-06-15T15"), ("daily", "2025-06-15")):
            run(command, "--rotate", period, "-o", f"roof.{ending}", stdin=line)
            assert len(list(uatformat.read(f"roof-{date}.{ending}"))) == 1


def conformance():
    decoder = ["--timeout", "120", "--", *COMMAND, "decode", "--format", "jsonl"]
    run("conform", "--only", "envelope", *decoder)
    run("conform", "--only", "fields", *decoder)
    refuser = "import sys\nfor line in sys.stdin: print('error: nic')"
    run("conform", "--encoder", "--", sys.executable, "-c", refuser, status=1)


for part in (
    *(target_states, rebuilt_reports, dialects, frames, weather_products, report_lists),
    *(weather_commands, formats, recordings, conformance),
):
    part()
print("all parts passed")
