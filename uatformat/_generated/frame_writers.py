# Generated from the schemas of uatformat. Do not edit.
"""Writes the parts of payloads that vary in size."""

from uatformat._generated import constants
from uatformat._generated.frames import (
    read_run,
)
from uatformat._runtime import product_bytes
from uatformat._runtime.bit_writer import BitWriter, Fields

ROUNDED_KEYS = frozenset(
    [
        "altitude",
        "angle",
        "latitude",
        "longitude",
        "major_radius",
        "minor_radius",
        "range",
        "top_altitude",
        "top_latitude",
        "top_longitude",
    ]
)
LIMITS = {"num_records": 16, "file_id": 1024, "num_segments": 512}
HAZARD_NUMBERS = {
    "turbulence": 1,
    "low_level_wind_shear": 2,
    "surface_wind": 3,
    "icing": 4,
    "freezing_level": 5,
    "ifr": 6,
    "mountain_obscuration": 7,
}
CONDITION_NUMBERS = {
    "precipitation": 1,
    "mist": 2,
    "fog": 4,
    "haze": 8,
    "smoke": 16,
    "blowing_snow": 32,
    "clouds": 64,
    "dust": 128,
    "ash": 256,
    "unspecified": 8388608,
}
SERVICE_NUMBERS = {"tisb": 1, "adsr": 2, "same_link": 4, "reserved": 8}
ADDRESS_QUALIFIER_NUMBERS = {
    "adsb_icao": 0,
    "adsb_other": 1,
    "tisb_icao": 2,
    "tisb_trackfile": 3,
    "vehicle": 4,
    "fixed_beacon": 5,
    "adsr_other": 6,
    "reserved": 7,
}


def write_text_record(out: BitWriter, record: Fields) -> None:
    start = out.size
    len_record = out.reserve(16)
    out.bits(record.below("report_number", 16384), 14)
    out.bits(record.below("report_year", 128), 7)
    active = record.below("active", 2) if record.has("active") else 1
    out.bits(active, 1)
    out.bits(0, 2)
    if active:
        raw_text = product_bytes.dlac_text(record, "text", constants.DLAC_ALPHABET)
        out.data(raw_text)
    out.fill(len_record, out.size - start, record, None)


def write_moment(out: BitWriter, record: Fields, time_format: int) -> None:
    if time_format == 1:
        out.bits(record.below("month", 256), 8)
    if time_format <= 2:
        out.bits(record.below("day", 256), 8)
    out.bits(record.below("hour", 256), 8)
    out.bits(record.below("minute", 256), 8)


def write_vertex(out: BitWriter, record: Fields) -> None:
    out.bits(
        (
            record.scaled(
                "longitude",
                [
                    (0.0, 0.0006866455078125, 0, 262143),
                    (-180.0, 0.0006866455078125, 262144, 524287),
                ],
                "degrees",
            )
        ),
        19,
    )
    out.bits(
        (
            record.scaled(
                "latitude",
                [
                    (0.0, 0.0006866455078125, 0, 262143),
                    (-180.0, 0.0006866455078125, 262144, 524287),
                ],
                "degrees",
            )
        ),
        19,
    )
    out.bits((record.scaled("altitude", [(0, 100.0, 0, 1023)], "ft")), 10)


def write_prism(out: BitWriter, record: Fields) -> None:
    out.bits(
        (
            record.scaled(
                "longitude",
                [(0.0, 0.001373291015625, 0, 131071), (-180.0, 0.001373291015625, 131072, 262143)],
                "degrees",
            )
        ),
        18,
    )
    out.bits(
        (
            record.scaled(
                "latitude",
                [(0.0, 0.001373291015625, 0, 131071), (-180.0, 0.001373291015625, 131072, 262143)],
                "degrees",
            )
        ),
        18,
    )
    out.bits(
        (
            record.scaled(
                "top_longitude",
                [(0.0, 0.001373291015625, 0, 131071), (-180.0, 0.001373291015625, 131072, 262143)],
                "degrees",
            )
        ),
        18,
    )
    out.bits(
        (
            record.scaled(
                "top_latitude",
                [(0.0, 0.001373291015625, 0, 131071), (-180.0, 0.001373291015625, 131072, 262143)],
                "degrees",
            )
        ),
        18,
    )
    out.bits((record.scaled("altitude", [(0, 500.0, 0, 127)], "ft")), 7)
    out.bits((record.scaled("top_altitude", [(0, 500.0, 0, 127)], "ft")), 7)
    out.bits((record.scaled("major_radius", [(0.0, 0.2, 0, 511)], "NM")), 9)
    out.bits((record.scaled("minor_radius", [(0.0, 0.2, 0, 511)], "NM")), 9)
    out.bits(record.below("angle", 256) if record.has("angle") else 0, 8)


def write_graphics_record(out: BitWriter, record: Fields) -> None:
    start = out.size
    len_record = out.reserve(10)
    out.bits(record.below("report_number", 16384), 14)
    out.bits(record.below("report_year", 128), 7)
    out.bits(record.below("start_year_offset", 4) if record.has("start_year_offset") else 0, 2)
    out.bits(record.below("end_year_offset", 4) if record.has("end_year_offset") else 0, 2)
    out.bits(
        (record.scaled("record_id", [(1, 1.0, 0, 15)], "")) if record.has("record_id") else 0, 4
    )
    has_label = record.has("label")
    out.bits(has_label, 1)
    if has_label:
        raw_label = product_bytes.dlac_word(record, "label", constants.DLAC_ALPHABET, size=9)
        out.data(raw_label)
    if not has_label:
        out.bits(0, 16)
    out.bits(record.has("element") or record.has("hazard"), 1)
    has_qualifier = record.has("qualifier") or record.has("conditions")
    out.bits(has_qualifier, 1)
    has_parameter = 0
    out.bits(has_parameter, 1)
    out.bits(
        (record.scaled("element", [(0, 1.0, 0, 31)], ""))
        if record.has("element")
        else record.named("hazard", HAZARD_NUMBERS, 32)
        if record.has("hazard")
        else 0,
        5,
    )
    out.bits(record.below("object_type", 16) if record.has("object_type") else 14, 4)
    out.bits(record.below("status", 16) if record.has("status") else 15, 4)
    if has_qualifier:
        out.bits(
            record.below("qualifier", 16777216)
            if record.has("qualifier")
            else record.flags("conditions", CONDITION_NUMBERS, 16777216),
            24,
        )
    if has_parameter:
        out.bits(0, 16)
    has_end = record.has("end")
    out.bits(has_end, 1)
    has_start = record.has("start")
    out.bits(has_start, 1)
    time_format = (
        1
        if record.has("start", "month") or record.has("end", "month")
        else 2
        if record.has("start", "day") or record.has("end", "day")
        else 3
        if record.has("start") or record.has("end")
        else 0
    )
    out.bits(time_format, 2)
    geometry = record.below("geometry", 16)
    if not (geometry in (0, 3, 4) or (geometry >= 7 and geometry <= 12)):
        record.refuse("geometry", f"{geometry} has no layout")
    out.bits(geometry, 4)
    out.bits(record.below("operator", 4) if record.has("operator") else 0, 2)
    out.bits(
        record.fitting(
            "vertices", record.count("vertices") - 1 if record.count("vertices") > 0 else 0, 6
        ),
        6,
    )
    if has_start and time_format != 0:
        write_moment(out, record.inner("start"), time_format)
    if has_end and time_format != 0:
        write_moment(out, record.inner("end"), time_format)
    if geometry in (3, 4, 9, 10, 11, 12):
        for item in record.items("vertices"):
            write_vertex(out, item)
    if geometry in (7, 8):
        for item in record.items("vertices"):
            write_prism(out, item)
    out.fill(len_record, out.size - start, record, None)


def write_fisb_text_graphics(out: BitWriter, record: Fields) -> None:
    record_format = 8 if record.has("records", "geometry") else 2
    out.bits(record_format, 4)
    out.bits(2, 4)
    out.bits(record.fitting("records", record.count("records"), 4), 4)
    out.bits(0, 4)
    raw_location = product_bytes.dlac_word(record, "location", constants.DLAC_ALPHABET, size=3)
    out.data(raw_location)
    out.bits(0 if record.has("location") else 255, 8)
    if record_format == 2:
        for item in record.items("records"):
            write_text_record(out, item)
    if record_format == 8:
        for item in record.items("records"):
            write_graphics_record(out, item)
    if record_format != 2 and record_format != 8:
        out.data(record.data("data"))


def write_run(out: BitWriter, record: Fields, product_id: int) -> None:
    if product_id in (63, 64):
        out.bits(record.fitting("num_bins", record.whole("num_bins") - 1, 5), 5)
        out.bits(record.fitting("bin_value", record.whole("bin_value"), 3), 3)
    if product_id in (70, 71):
        out.bits(record.fitting("num_bins", record.whole("num_bins") - 1, 8), 8)
        out.bits(record.fitting("bin_value", record.whole("bin_value"), 8), 8)
    if product_id not in (63, 64, 70, 71):
        short_length = (
            (15 if record.whole("num_bins") == 32 else record.whole("num_bins") - 1)
            if product_id == 103
            else 14
            if record.whole("num_bins") >= 15
            else record.whole("num_bins") - 1
        )
        out.bits(record.fitting("num_bins", short_length, 4), 4)
        out.bits(record.fitting("bin_value", record.whole("bin_value"), 4), 4)
    if product_id not in (63, 64, 70, 71) and product_id != 103 and short_length == 14:
        out.bits(record.fitting("num_bins", record.whole("num_bins") - 1, 8), 8)


def write_fisb_grid(out: BitWriter, record: Fields, product_id: int) -> None:
    is_coded = record.has("bins")
    out.bits(is_coded, 1)
    if product_id not in (70, 90, 71, 91):
        out.bits(
            record.fitting(
                "southern", record.whole("southern") if record.has("southern") else 0, 1
            ),
            1,
        )
        out.bits(record.fitting("scale", record.whole("scale") if record.has("scale") else 0, 2), 2)
    if product_id in (70, 90, 71, 91):
        out.bits(
            (
                record.scaled("altitude", [(2000, 2000.0, 0, 7)], "ft")
                if any(product_id in span for span in (range(70, 71), range(90, 91)))
                else record.scaled("altitude", [(18000, 2000.0, 0, 7)], "ft")
            ),
            3,
        )
    out.bits(record.below("block_number", 1048576), 20)
    if is_coded:
        runs = product_bytes.expand_runs(
            record,
            "bins",
            constants.BINS_ACROSS,
            constants.BINS_DOWN,
            write_run,
            read_run,
            product_id,
        )
        out.data(runs)
    if not is_coded:
        first_bits, more_bits = product_bytes.set_bit_numbers(record, "empty_offsets", 4)
        out.bits(first_bits, 4)
        len_more_bits = out.reserve(4)
        start = out.size
        out.data(more_bits)
        out.fill(len_more_bits, out.size - start, record, "empty_offsets")


def write_product(out: BitWriter, record: Fields, product_id: int) -> None:
    if product_id == 413:
        raw_text = product_bytes.dlac_records(record, "reports", constants.DLAC_ALPHABET)
        out.data(raw_text)
    if product_id >= 8 and product_id <= 19:
        write_fisb_text_graphics(out, record)
    if product_id in (63, 64, 70, 71, 84, 90, 91, 103):
        write_fisb_grid(out, record, product_id)
    if not (
        product_id == 413
        or (product_id >= 8 and product_id <= 19)
        or product_id in (63, 64, 70, 71, 84, 90, 91, 103)
    ):
        out.data(record.data("data"))


def write_fisb_apdu(out: BitWriter, record: Fields) -> None:
    out.bits(0, 3)
    product_id = record.below("product_id", 2048)
    out.bits(product_id, 11)
    is_segmented = record.has("segment")
    out.bits(is_segmented, 1)
    has_date = record.has("month") or record.has("day")
    out.bits(has_date, 1)
    has_seconds = record.has("second")
    out.bits(has_seconds, 1)
    if has_date:
        out.bits(record.below("month", 16), 4)
        out.bits(record.below("day", 32), 5)
    out.bits(record.below("hour", 32), 5)
    out.bits(record.below("minute", 64), 6)
    if has_seconds:
        out.bits(record.below("second", 64), 6)
    if is_segmented:
        out.bits(record.below("segment.file_id", 1024), 10)
        out.bits(record.below("segment.count", 512), 9)
        out.bits(record.below("segment.number", 512), 9)
        out.data(record.data("data"))
    if not is_segmented:
        out.align()
        write_product(out, record, product_id)


def write_listed_report(out: BitWriter, record: Fields) -> None:
    out.bits(0, 1)
    out.bits(record.below("report_year", 128), 7)
    out.bits(record.below("has_text", 2), 1)
    out.bits(record.below("has_graphics", 2), 1)
    out.bits(record.below("report_number", 16384), 14)


def write_report_list(out: BitWriter, record: Fields) -> None:
    product_id = record.below("product_id", 2048)
    out.bits(product_id, 11)
    out.bits(product_id in (8, 18, 19), 1)
    out.bits(0, 2)
    out.bits(record.below("overflow", 2) if record.has("overflow") else 0, 1)
    has_location = record.has("location")
    out.bits(has_location, 1)
    out.bits((record.scaled("range", [(0, 5.0, 0, 255)], "NM")), 8)
    if has_location:
        raw_location = product_bytes.dlac_word(record, "location", constants.DLAC_ALPHABET, size=3)
        out.data(raw_location)
    out.bits(record.fitting("listed", record.count("listed"), 8), 8)
    for item in record.items("listed"):
        write_listed_report(out, item)


def write_client(out: BitWriter, record: Fields) -> None:
    out.bits(record.flags("services", SERVICE_NUMBERS, 16), 4)
    out.bits(record.below("active", 2), 1)
    out.bits(record.named("address_qualifier", ADDRESS_QUALIFIER_NUMBERS, 8), 3)
    out.bits(record.in_hex("address", 16777216), 24)


def write_service_status(out: BitWriter, record: Fields) -> None:
    for item in record.items("clients"):
        write_client(out, item)


def write_frame_body(out: BitWriter, record: Fields, frame_type: int) -> None:
    if frame_type == 0:
        out.align()
        write_fisb_apdu(out, record)
    if frame_type == 14:
        out.align()
        write_report_list(out, record)
    if frame_type == 15:
        out.align()
        write_service_status(out, record)
    if frame_type != 0 and frame_type != 14 and frame_type != 15:
        out.data(record.data("data"))


def write_frame(out: BitWriter, record: Fields) -> None:
    len_data = out.reserve(9)
    out.bits(0, 3)
    type_code = (
        record.whole("frame_type")
        if record.has("frame_type")
        else 14
        if record.has("listed")
        else 15
        if record.has("clients")
        else 0
    )
    out.bits(record.fitting("frame_type", type_code, 4), 4)
    start = out.size
    out.align()
    if record.has("error"):
        out.data(record.data("data"))
    else:
        write_frame_body(out, record, type_code)
    out.fill(len_data, out.size - start, record, None)
