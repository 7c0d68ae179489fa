# Generated from the schemas of uatformat. Do not edit.
"""Writes the frames of an uplink."""

from uatformat._generated.frames import read_run
from uatformat._runtime import product_bytes, validation
from uatformat._runtime.bit_writer import BitWriter, Fields

DLAC_ALPHABET = "\x00ABCDEFGHIJKLMNOPQRSTUVWXYZ\x1a\t\x1e\n| !\"#$%&'()*+,-./0123456789:;<=>?"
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
BINS_ACROSS = 32
BINS_DOWN = 4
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
    report_number = record.below("report_number", 16384)
    out.bits(report_number, 14)
    report_year = record.below("report_year", 128)
    out.bits(report_year, 7)
    active = record.below("active", 2) if record.has("active") else 1
    out.bits(active, 1)
    reserved = 0
    out.bits(reserved, 2)
    if active:
        raw_text = product_bytes.dlac_text(record, "text", DLAC_ALPHABET)
        out.data(raw_text)
    out.fill(len_record, out.size - start, record, None)


def write_moment(out: BitWriter, record: Fields, time_format: int) -> None:
    if time_format == 1:
        month = record.below("month", 256)
        out.bits(month, 8)
    if time_format <= 2:
        day = record.below("day", 256)
        out.bits(day, 8)
    hour = record.below("hour", 256)
    out.bits(hour, 8)
    minute = record.below("minute", 256)
    out.bits(minute, 8)


def write_vertex(out: BitWriter, record: Fields) -> None:
    value = record.number("longitude", True)
    if value >= 179.9996566772461 and value < 180.00000000000003:
        value = -180.0
    raw_longitude = validation.code(value, 0.0, 0.0006866455078125, 0, 0x3FFFF)
    if raw_longitude < 0:
        raw_longitude = validation.code(value, -180.0, 0.0006866455078125, 0x40000, 0x7FFFF)
        if raw_longitude < 0:
            record.refuse_range("longitude", "-180 to 179.999 degrees")
    out.bits(raw_longitude, 19)
    value = record.number("latitude", True)
    if value >= 179.9996566772461 and value < 180.00000000000003:
        value = -180.0
    raw_latitude = validation.code(value, 0.0, 0.0006866455078125, 0, 0x3FFFF)
    if raw_latitude < 0:
        raw_latitude = validation.code(value, -180.0, 0.0006866455078125, 0x40000, 0x7FFFF)
        if raw_latitude < 0:
            record.refuse_range("latitude", "-180 to 179.999 degrees")
    out.bits(raw_latitude, 19)
    value = record.number("altitude", True)
    raw_altitude = validation.code(value, 0.0, 100.0, 0, 1023)
    if raw_altitude < 0:
        record.refuse_range("altitude", "0 to 102300 ft")
    out.bits(raw_altitude, 10)


def write_prism(out: BitWriter, record: Fields) -> None:
    value = record.number("longitude", True)
    if value >= 179.9993133544922 and value < 180.00000000000003:
        value = -180.0
    raw_longitude = validation.code(value, 0.0, 0.001373291015625, 0, 0x1FFFF)
    if raw_longitude < 0:
        raw_longitude = validation.code(value, -180.0, 0.001373291015625, 0x20000, 0x3FFFF)
        if raw_longitude < 0:
            record.refuse_range("longitude", "-180 to 179.999 degrees")
    out.bits(raw_longitude, 18)
    value = record.number("latitude", True)
    if value >= 179.9993133544922 and value < 180.00000000000003:
        value = -180.0
    raw_latitude = validation.code(value, 0.0, 0.001373291015625, 0, 0x1FFFF)
    if raw_latitude < 0:
        raw_latitude = validation.code(value, -180.0, 0.001373291015625, 0x20000, 0x3FFFF)
        if raw_latitude < 0:
            record.refuse_range("latitude", "-180 to 179.999 degrees")
    out.bits(raw_latitude, 18)
    value = record.number("top_longitude", True)
    if value >= 179.9993133544922 and value < 180.00000000000003:
        value = -180.0
    raw_top_longitude = validation.code(value, 0.0, 0.001373291015625, 0, 0x1FFFF)
    if raw_top_longitude < 0:
        raw_top_longitude = validation.code(value, -180.0, 0.001373291015625, 0x20000, 0x3FFFF)
        if raw_top_longitude < 0:
            record.refuse_range("top_longitude", "-180 to 179.999 degrees")
    out.bits(raw_top_longitude, 18)
    value = record.number("top_latitude", True)
    if value >= 179.9993133544922 and value < 180.00000000000003:
        value = -180.0
    raw_top_latitude = validation.code(value, 0.0, 0.001373291015625, 0, 0x1FFFF)
    if raw_top_latitude < 0:
        raw_top_latitude = validation.code(value, -180.0, 0.001373291015625, 0x20000, 0x3FFFF)
        if raw_top_latitude < 0:
            record.refuse_range("top_latitude", "-180 to 179.999 degrees")
    out.bits(raw_top_latitude, 18)
    value = record.number("altitude", True)
    raw_altitude = validation.code(value, 0.0, 500.0, 0, 127)
    if raw_altitude < 0:
        record.refuse_range("altitude", "0 to 63500 ft")
    out.bits(raw_altitude, 7)
    value = record.number("top_altitude", True)
    raw_top_altitude = validation.code(value, 0.0, 500.0, 0, 127)
    if raw_top_altitude < 0:
        record.refuse_range("top_altitude", "0 to 63500 ft")
    out.bits(raw_top_altitude, 7)
    value = record.number("major_radius", True)
    raw_major_radius = validation.code(value, 0.0, 0.2, 0, 511)
    if raw_major_radius < 0:
        record.refuse_range("major_radius", "0 to 102.2 NM")
    out.bits(raw_major_radius, 9)
    value = record.number("minor_radius", True)
    raw_minor_radius = validation.code(value, 0.0, 0.2, 0, 511)
    if raw_minor_radius < 0:
        record.refuse_range("minor_radius", "0 to 102.2 NM")
    out.bits(raw_minor_radius, 9)
    angle = record.below("angle", 256) if record.has("angle") else 0
    out.bits(angle, 8)


def write_graphics_record(out: BitWriter, record: Fields) -> None:
    start = out.size
    len_record = out.reserve(10)
    report_number = record.below("report_number", 16384)
    out.bits(report_number, 14)
    report_year = record.below("report_year", 128)
    out.bits(report_year, 7)
    start_year_offset = (
        record.below("start_year_offset", 4) if record.has("start_year_offset") else 0
    )
    out.bits(start_year_offset, 2)
    end_year_offset = record.below("end_year_offset", 4) if record.has("end_year_offset") else 0
    out.bits(end_year_offset, 2)
    if record.has("record_id"):
        value = record.number("record_id", False)
        raw_record_id = validation.code(value, 1.0, 1.0, 0, 15)
        if raw_record_id < 0:
            record.refuse_range("record_id", "1 to 16")
    else:
        raw_record_id = 0
    out.bits(raw_record_id, 4)
    has_label = record.has("label")
    out.bits(has_label, 1)
    if has_label:
        raw_label = product_bytes.dlac_word(record, "label", DLAC_ALPHABET, 9)
        out.data(raw_label)
    if not has_label:
        label_number = 0
        out.bits(label_number, 16)
    has_element = record.has("element") or record.has("hazard")
    out.bits(has_element, 1)
    has_qualifier = record.has("qualifier") or record.has("conditions")
    out.bits(has_qualifier, 1)
    has_parameter = 0
    out.bits(has_parameter, 1)
    if record.has("element"):
        value = record.number("element", False)
        raw_element = validation.code(value, 0.0, 1.0, 0, 31)
        if raw_element < 0:
            record.refuse_range("element", "0 to 31")
    else:
        raw_element = record.named("hazard", HAZARD_NUMBERS, 32) if record.has("hazard") else 0
    out.bits(raw_element, 5)
    object_type = record.below("object_type", 16) if record.has("object_type") else 14
    out.bits(object_type, 4)
    status = record.below("status", 16) if record.has("status") else 15
    out.bits(status, 4)
    if has_qualifier:
        qualifier = (
            record.below("qualifier", 0x1000000)
            if record.has("qualifier")
            else record.flags("conditions", CONDITION_NUMBERS, 0x1000000)
        )
        out.bits(qualifier, 24)
    if has_parameter:
        parameter = 0
        out.bits(parameter, 16)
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
        record.refuse_layout("geometry", geometry)
    out.bits(geometry, 4)
    combining = record.below("operator", 4) if record.has("operator") else 0
    out.bits(combining, 2)
    raw_num_vertices = record.fitting(
        "vertices", record.count("vertices") - 1 if record.count("vertices") > 0 else 0, 6
    )
    out.bits(raw_num_vertices, 6)
    if has_start and time_format:
        write_moment(out, record.inner("start"), time_format)
    if has_end and time_format:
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
    version = 2
    out.bits(version, 4)
    num_records = record.fitting("records", record.count("records"), 4)
    out.bits(num_records, 4)
    reserved = 0
    out.bits(reserved, 4)
    raw_location = product_bytes.dlac_word(record, "location", DLAC_ALPHABET, 3)
    out.data(raw_location)
    reference_point = 0 if record.has("location") else 255
    out.bits(reference_point, 8)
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
        radar_length = record.fitting("num_bins", record.whole("num_bins") - 1, 5)
        out.bits(radar_length, 5)
        radar_value = record.fitting("bin_value", record.whole("bin_value"), 3)
        out.bits(radar_value, 3)
    if product_id in (70, 71):
        icing_length = record.fitting("num_bins", record.whole("num_bins") - 1, 8)
        out.bits(icing_length, 8)
        icing_value = record.fitting("bin_value", record.whole("bin_value"), 8)
        out.bits(icing_value, 8)
    if product_id not in (63, 64, 70, 71):
        short_length = record.fitting(
            "num_bins",
            (15 if record.whole("num_bins") == 32 else record.whole("num_bins") - 1)
            if product_id == 103
            else 14
            if record.whole("num_bins") >= 15
            else record.whole("num_bins") - 1,
            4,
        )
        out.bits(short_length, 4)
        short_value = record.fitting("bin_value", record.whole("bin_value"), 4)
        out.bits(short_value, 4)
    if product_id not in (63, 64, 70, 71) and product_id != 103 and short_length == 14:
        long_length = record.fitting("num_bins", record.whole("num_bins") - 1, 8)
        out.bits(long_length, 8)


def write_fisb_grid(out: BitWriter, record: Fields, product_id: int) -> None:
    is_coded = record.has("bins")
    out.bits(is_coded, 1)
    if product_id not in (70, 90, 71, 91):
        is_southern = record.fitting(
            "southern", record.whole("southern") if record.has("southern") else 0, 1
        )
        out.bits(is_southern, 1)
        raw_scale = record.fitting("scale", record.whole("scale") if record.has("scale") else 0, 2)
        out.bits(raw_scale, 2)
    if product_id in (70, 90, 71, 91):
        if (product_id >= 70 and product_id < 71) or (product_id >= 90 and product_id < 91):
            value = record.number("altitude", True)
            raw_altitude = validation.code(value, 2000.0, 2000.0, 0, 7)
            if raw_altitude < 0:
                record.refuse_range("altitude", "2000 to 16000 ft")
        else:
            value = record.number("altitude", True)
            raw_altitude = validation.code(value, 18000.0, 2000.0, 0, 7)
            if raw_altitude < 0:
                record.refuse_range("altitude", "18000 to 32000 ft")
        out.bits(raw_altitude, 3)
    block_number = record.below("block_number", 0x100000)
    out.bits(block_number, 20)
    if is_coded:
        runs = product_bytes.expand_runs(
            record, "bins", BINS_ACROSS, BINS_DOWN, write_run, read_run, product_id
        )
        out.data(runs)
    if not is_coded:
        empty_offsets_parts = product_bytes.set_bit_numbers(record, "empty_offsets", 4)
        first_bits = empty_offsets_parts[0]
        more_bits = empty_offsets_parts[1]
        out.bits(first_bits, 4)
        len_more_bits = out.reserve(4)
        start = out.size
        out.data(more_bits)
        out.fill(len_more_bits, out.size - start, record, "empty_offsets")


def write_product(out: BitWriter, record: Fields, product_id: int) -> None:
    if product_id == 413:
        raw_text = product_bytes.dlac_records(record, "reports", DLAC_ALPHABET)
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
    early_flags = 0
    out.bits(early_flags, 3)
    product_id = record.below("product_id", 2048)
    out.bits(product_id, 11)
    is_segmented = record.has("segment")
    out.bits(is_segmented, 1)
    has_date = record.has("month") or record.has("day")
    out.bits(has_date, 1)
    has_seconds = record.has("second")
    out.bits(has_seconds, 1)
    if has_date:
        month = record.below("month", 16)
        out.bits(month, 4)
        day = record.below("day", 32)
        out.bits(day, 5)
    hour = record.below("hour", 32)
    out.bits(hour, 5)
    minute = record.below("minute", 64)
    out.bits(minute, 6)
    if has_seconds:
        second = record.below("second", 64)
        out.bits(second, 6)
    if is_segmented:
        file_id = record.below("segment.file_id", 1024)
        out.bits(file_id, 10)
        num_segments = record.below("segment.count", 512)
        out.bits(num_segments, 9)
        segment_number = record.below("segment.number", 512)
        out.bits(segment_number, 9)
        out.data(record.data("data"))
    if not is_segmented:
        out.align()
        write_product(out, record, product_id)


def write_listed_report(out: BitWriter, record: Fields) -> None:
    reserved = 0
    out.bits(reserved, 1)
    report_year = record.below("report_year", 128)
    out.bits(report_year, 7)
    has_text = record.below("has_text", 2)
    out.bits(has_text, 1)
    has_graphics = record.below("has_graphics", 2)
    out.bits(has_graphics, 1)
    report_number = record.below("report_number", 16384)
    out.bits(report_number, 14)


def write_report_list(out: BitWriter, record: Fields) -> None:
    product_id = record.below("product_id", 2048)
    out.bits(product_id, 11)
    is_tfr = product_id in (8, 18, 19)
    out.bits(is_tfr, 1)
    reserved = 0
    out.bits(reserved, 2)
    overflow = record.below("overflow", 2) if record.has("overflow") else 0
    out.bits(overflow, 1)
    has_location = record.has("location")
    out.bits(has_location, 1)
    value = record.number("range", True)
    raw_range = validation.code(value, 0.0, 5.0, 0, 255)
    if raw_range < 0:
        record.refuse_range("range", "0 to 1275 NM")
    out.bits(raw_range, 8)
    if has_location:
        raw_location = product_bytes.dlac_word(record, "location", DLAC_ALPHABET, 3)
        out.data(raw_location)
    num_listed = record.fitting("listed", record.count("listed"), 8)
    out.bits(num_listed, 8)
    for item in record.items("listed"):
        write_listed_report(out, item)


def write_client(out: BitWriter, record: Fields) -> None:
    services = record.flags("services", SERVICE_NUMBERS, 16)
    out.bits(services, 4)
    signal_type = record.below("active", 2)
    out.bits(signal_type, 1)
    address_qualifier = record.named("address_qualifier", ADDRESS_QUALIFIER_NUMBERS, 8)
    out.bits(address_qualifier, 3)
    address = record.in_hex("address", 0x1000000)
    out.bits(address, 24)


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
    if frame_type and frame_type != 14 and frame_type != 15:
        out.data(record.data("data"))


def write_frame(out: BitWriter, record: Fields) -> None:
    len_data = out.reserve(9)
    reserved = 0
    out.bits(reserved, 3)
    type_code = record.fitting(
        "frame_type",
        record.whole("frame_type")
        if record.has("frame_type")
        else 14
        if record.has("listed")
        else 15
        if record.has("clients")
        else 0,
        4,
    )
    out.bits(type_code, 4)
    start = out.size
    out.align()
    if record.has("error"):
        out.data(record.data("data"))
    else:
        write_frame_body(out, record, type_code)
    out.fill(len_data, out.size - start, record, None)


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
