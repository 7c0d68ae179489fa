# Generated from the schemas of uatformat. Do not edit.
"""Reads the parts of payloads that vary in size."""

from uatformat._common.errors import MalformedError
from uatformat._generated import constants
from uatformat._runtime import products
from uatformat._runtime.cursor import Cursor, Record

HAZARD_NAMES = {
    1: "turbulence",
    2: "low_level_wind_shear",
    3: "surface_wind",
    4: "icing",
    5: "freezing_level",
    6: "ifr",
    7: "mountain_obscuration",
}
CONDITION_NAMES = {
    1: "precipitation",
    2: "mist",
    4: "fog",
    8: "haze",
    16: "smoke",
    32: "blowing_snow",
    64: "clouds",
    128: "dust",
    256: "ash",
    8388608: "unspecified",
}
SERVICE_NAMES = {1: "tisb", 2: "adsr", 4: "same_link", 8: "reserved"}
ADDRESS_QUALIFIER_NAMES = {
    0: "adsb_icao",
    1: "adsb_other",
    2: "tisb_icao",
    3: "tisb_trackfile",
    4: "vehicle",
    5: "fixed_beacon",
    6: "adsr_other",
    7: "reserved",
}


def read_text_record(cursor: Cursor, record: Record, product_id: int) -> Record:
    word = cursor.bits(40, "Text record")
    len_record = word >> 24
    record["report_number"] = word >> 10 & 0x3FFF
    record["report_year"] = word >> 3 & 0x7F
    active = bool(word & 0x4)
    record["active"] = active
    if active:
        raw_text = cursor.take(
            0 if product_id in (18, 19) and cursor.position == cursor.size else len_record - 5,
            "Text record",
        )
        if (text := products.dlac_text(raw_text, constants.DLAC_ALPHABET)) is not None:
            record["text"] = text
    if not active:
        cursor.take(
            0 if product_id in (18, 19) and cursor.position == cursor.size else len_record - 5,
            "Text record",
        )
    return record


def read_moment(cursor: Cursor, record: Record, time_format: int) -> Record:
    if time_format == 1:
        record["month"] = cursor.bits(8, "Start or end")
    if time_format <= 2:
        record["day"] = cursor.bits(8, "Start or end")
    word = cursor.bits(16, "Start or end")
    record["hour"] = word >> 8
    record["minute"] = word & 0xFF
    return record


def read_vertex(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(48, "Vertex")
    raw_longitude = word >> 29
    raw_latitude = word >> 10 & 0x7FFFF
    raw_altitude = word & 0x3FF
    record["longitude"] = (
        (raw_longitude - (0x80000 if raw_longitude >= 0x40000 else 0)) * 360.0 / 524288.0
    )
    record["latitude"] = (
        (raw_latitude - (0x80000 if raw_latitude >= 0x40000 else 0)) * 360.0 / 524288.0
    )
    record["altitude"] = raw_altitude * 100
    return record


def read_prism(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(112, "Prism")
    raw_longitude = word >> 94
    raw_latitude = word >> 76 & 0x3FFFF
    raw_top_longitude = word >> 58 & 0x3FFFF
    raw_top_latitude = word >> 40 & 0x3FFFF
    raw_altitude = word >> 33 & 0x7F
    raw_top_altitude = word >> 26 & 0x7F
    raw_major_radius = word >> 17 & 0x1FF
    raw_minor_radius = word >> 8 & 0x1FF
    record["angle"] = word & 0xFF
    record["longitude"] = (
        (raw_longitude - (0x40000 if raw_longitude >= 0x20000 else 0)) * 360.0 / 262144.0
    )
    record["latitude"] = (
        (raw_latitude - (0x40000 if raw_latitude >= 0x20000 else 0)) * 360.0 / 262144.0
    )
    record["top_longitude"] = (
        (raw_top_longitude - (0x40000 if raw_top_longitude >= 0x20000 else 0)) * 360.0 / 262144.0
    )
    record["top_latitude"] = (
        (raw_top_latitude - (0x40000 if raw_top_latitude >= 0x20000 else 0)) * 360.0 / 262144.0
    )
    record["altitude"] = raw_altitude * 500
    record["top_altitude"] = raw_top_altitude * 500
    record["major_radius"] = raw_major_radius / 5.0
    record["minor_radius"] = raw_minor_radius / 5.0
    return record


def read_graphics_record(
    cursor: Cursor, record: Record, product_id: int, ofs_record: int
) -> Record:
    word = cursor.bits(40, "Graphics record")
    len_record = word >> 30
    record["report_number"] = word >> 16 & 0x3FFF
    record["report_year"] = word >> 9 & 0x7F
    start_year_offset = word >> 7 & 0x3
    end_year_offset = word >> 5 & 0x3
    raw_record_id = word >> 1 & 0xF
    has_label = bool(word & 0x1)
    record["record_id"] = raw_record_id + 1
    if has_label:
        raw_label = cursor.take(9, "Graphics record")
        if (label := products.dlac_word(raw_label, constants.DLAC_ALPHABET)) is not None:
            record["label"] = label
    if not has_label:
        cursor.bits(16, "Graphics record")
    word = cursor.bits(16, "Graphics record")
    has_element = bool(word & 0x8000)
    has_qualifier = bool(word & 0x4000)
    has_parameter = bool(word & 0x2000)
    raw_element = word >> 8 & 0x1F
    record["object_type"] = word >> 4 & 0xF
    record["status"] = word & 0xF
    if has_element:
        record["element"] = raw_element
    if has_qualifier:
        qualifier = cursor.bits(24, "Graphics record")
    if has_parameter:
        cursor.bits(16, "Graphics record")
    word = cursor.bits(16, "Graphics record")
    has_end = bool(word & 0x8000)
    has_start = bool(word & 0x4000)
    time_format = word >> 12 & 0x3
    geometry = word >> 8 & 0xF
    if not (geometry in (0, 3, 4) or (geometry >= 7 and geometry <= 12)):
        raise MalformedError(f"Graphics record: geometry {geometry} cannot be read")
    record["geometry"] = geometry
    combining = word >> 6 & 0x3
    raw_num_vertices = word & 0x3F
    if has_start and time_format != 0:
        record["start"] = read_moment(cursor, {}, time_format)
    if has_end and time_format != 0:
        record["end"] = read_moment(cursor, {}, time_format)
    if geometry in (3, 4, 9, 10, 11, 12):
        record["vertices"] = [read_vertex(cursor, {}) for _ in range(raw_num_vertices + 1)]
    if geometry in (7, 8):
        record["vertices"] = [read_prism(cursor, {}) for _ in range(raw_num_vertices + 1)]
    cursor.take(ofs_record + len_record - cursor.position, "Graphics record")
    record["start_year_offset"] = start_year_offset
    record["end_year_offset"] = end_year_offset
    if has_qualifier:
        record["qualifier"] = qualifier
    record["operator"] = combining
    if product_id == 14 and has_element and raw_element != 0:
        record["hazard"] = HAZARD_NAMES.get(number := raw_element, number)
    if product_id == 14 and has_qualifier:
        record["conditions"] = [name for bit, name in CONDITION_NAMES.items() if (qualifier) & bit]
    return record


def read_fisb_text_graphics(cursor: Cursor, record: Record, product_id: int) -> Record:
    word = cursor.bits(16, "Text-and-graphics product")
    record_format = word >> 12
    num_records = word >> 4 & 0xF
    raw_location = cursor.take(3, "Text-and-graphics product")
    if (location := products.dlac_word(raw_location, constants.DLAC_ALPHABET)) is not None:
        record["location"] = location
    cursor.bits(8, "Text-and-graphics product")
    if record_format == 2:
        record["records"] = [read_text_record(cursor, {}, product_id) for _ in range(num_records)]
    if record_format == 8:
        record["records"] = [
            read_graphics_record(cursor, {}, product_id, cursor.position)
            for _ in range(num_records)
        ]
    if record_format != 2 and record_format != 8:
        record["data"] = cursor.rest().hex()
    return record


def read_run(cursor: Cursor, record: Record, product_id: int) -> Record:
    if product_id in (63, 64):
        word = cursor.bits(8, "Run")
        radar_length = word >> 3
        radar_value = word & 0x7
    if product_id in (70, 71):
        word = cursor.bits(16, "Run")
        icing_length = word >> 8
        icing_value = word & 0xFF
    if product_id not in (63, 64, 70, 71):
        word = cursor.bits(8, "Run")
        short_length = word >> 4
        short_value = word & 0xF
    record["bin_value"] = (
        radar_value
        if product_id in (63, 64)
        else icing_value
        if product_id in (70, 71)
        else short_value
    )
    if product_id not in (63, 64, 70, 71) and product_id != 103 and short_length == 14:
        long_length = cursor.bits(8, "Run")
    record["num_bins"] = 1 + (
        radar_length
        if product_id in (63, 64)
        else icing_length
        if product_id in (70, 71)
        else long_length
        if product_id not in (63, 64, 70, 71) and product_id != 103 and short_length == 14
        else 31
        if product_id == 103 and short_length == 15 and short_value == 8
        else short_length
    )
    return record


def read_fisb_grid(cursor: Cursor, record: Record, product_id: int) -> Record:
    is_coded = bool(cursor.bits(1, "Gridded product") & 0x1)
    if product_id not in (70, 90, 71, 91):
        word = cursor.bits(3, "Gridded product")
        is_southern = bool(word & 0x4)
        raw_scale = word & 0x3
    record["southern"] = product_id not in (70, 90, 71, 91) and is_southern
    record["scale"] = 1 if product_id in (70, 90, 71, 91) else raw_scale
    if product_id in (70, 90, 71, 91):
        raw_altitude = cursor.bits(3, "Gridded product")
        record["altitude"] = raw_altitude * 2000 + (2000 if product_id in (70, 90) else 18000)
    record["block_number"] = cursor.bits(20, "Gridded product")
    if is_coded:
        runs = [item for _ in cursor.until_end() if (item := read_run(cursor, {}, product_id))]
        if (
            bins := products.expand_runs(runs, constants.BINS_ACROSS, constants.BINS_DOWN)
        ) is not None:
            record["bins"] = bins
    if not is_coded:
        word = cursor.bits(8, "Gridded product")
        first_bits = word >> 4
        len_more_bits = word & 0xF
        more_bits = cursor.take(len_more_bits, "Gridded product")
        if (empty_offsets := products.set_bit_numbers(first_bits, more_bits, 4)) is not None:
            record["empty_offsets"] = empty_offsets
    return record


def read_product(cursor: Cursor, record: Record, product_id: int) -> Record:
    if product_id == 413:
        raw_text = cursor.rest()
        if (reports := products.dlac_records(raw_text, constants.DLAC_ALPHABET)) is not None:
            record["reports"] = reports
    if product_id >= 8 and product_id <= 19:
        read_fisb_text_graphics(cursor, record, product_id)
    if product_id in (63, 64, 70, 71, 84, 90, 91, 103):
        read_fisb_grid(cursor, record, product_id)
    if not (
        product_id == 413
        or (product_id >= 8 and product_id <= 19)
        or product_id in (63, 64, 70, 71, 84, 90, 91, 103)
    ):
        record["data"] = cursor.rest().hex()
    return record


def read_fisb_apdu(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(17, "FIS-B APDU")
    product_id = word >> 3 & 0x7FF
    record["product_id"] = product_id
    is_segmented = bool(word & 0x4)
    has_date = bool(word & 0x2)
    has_seconds = bool(word & 0x1)
    if has_date:
        word = cursor.bits(9, "FIS-B APDU")
        record["month"] = word >> 5
        record["day"] = word & 0x1F
    word = cursor.bits(11, "FIS-B APDU")
    record["hour"] = word >> 6
    record["minute"] = word & 0x3F
    if has_seconds:
        record["second"] = cursor.bits(6, "FIS-B APDU")
    if is_segmented:
        word = cursor.bits(28, "FIS-B APDU")
        record.setdefault("segment", {})["file_id"] = word >> 18
        record.setdefault("segment", {})["count"] = word >> 9 & 0x1FF
        record.setdefault("segment", {})["number"] = word & 0x1FF
        record["data"] = cursor.rest().hex()
    if not is_segmented:
        read_product(Cursor(cursor.rest()), record, product_id)
    return record


def read_listed_report(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(24, "Listed report")
    record["report_year"] = word >> 16 & 0x7F
    record["has_text"] = bool(word & 0x8000)
    record["has_graphics"] = bool(word & 0x4000)
    record["report_number"] = word & 0x3FFF
    return record


def read_report_list(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(24, "Current report list")
    record["product_id"] = word >> 13
    record["overflow"] = bool(word & 0x200)
    has_location = bool(word & 0x100)
    raw_range = word & 0xFF
    record["range"] = raw_range * 5
    if has_location:
        raw_location = cursor.take(3, "Current report list")
        if (location := products.dlac_word(raw_location, constants.DLAC_ALPHABET)) is not None:
            record["location"] = location
    num_listed = cursor.bits(8, "Current report list")
    record["listed"] = [read_listed_report(cursor, {}) for _ in range(num_listed)]
    return record


def read_client(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(32, "Service status client")
    record["services"] = [name for bit, name in SERVICE_NAMES.items() if (word >> 28) & bit]
    record["active"] = bool(word & 0x8000000)
    record["address_qualifier"] = ADDRESS_QUALIFIER_NAMES.get(number := word >> 24 & 0x7, number)
    record["address"] = format(word & 0xFFFFFF, "06x")
    return record


def read_service_status(cursor: Cursor, record: Record) -> Record:
    clients = [item for _ in cursor.until_end() if (item := read_client(cursor, {}))]
    if (addresses := products.addresses_of(clients)) is not None:
        record["addresses"] = addresses
    record["clients"] = clients
    return record


def read_frame_body(cursor: Cursor, record: Record, frame_type: int, len_declared: int) -> Record:
    cursor.seek(0)
    declared = cursor.take(len_declared, "Frame data")
    if frame_type == 0:
        cursor.seek(0)
        read_fisb_apdu(Cursor(cursor.take(len(declared), "Frame data")), record)
    if frame_type == 14:
        cursor.seek(0)
        read_report_list(Cursor(cursor.take(len(declared), "Frame data")), record)
    if frame_type == 15:
        cursor.seek(0)
        read_service_status(Cursor(cursor.take(len(declared), "Frame data")), record)
    if frame_type != 0 and frame_type != 14 and frame_type != 15:
        cursor.seek(0)
        record["data"] = cursor.take(len(declared), "Frame data").hex()
    return record


def read_frame(cursor: Cursor, record: Record) -> Record:
    word = cursor.bits(16, "Frame")
    len_data = word >> 7
    type_code = word & 0xF
    if len_data != 0:
        record["frame_type"] = type_code
        data = cursor.take(
            len_data if len_data < cursor.size - cursor.position else cursor.size - cursor.position,
            "Frame",
        )
        try:
            read_frame_body(Cursor(data), record, type_code, len_data)
        except MalformedError as error:
            record["error"] = str(error)
            record["data"] = data.hex()
    if len_data == 0 or cursor.size - cursor.position < 2:
        cursor.rest()
    return record


def read_fisb_frames(cursor: Cursor, record: Record) -> Record:
    record["frames"] = [item for _ in cursor.until_end() if (item := read_frame(cursor, {}))]
    return record


def read_uplink_content(payload: bytes, record: Record) -> None:
    if payload[6] & 0x20 != 0:
        read_fisb_frames(Cursor(payload[8:]), record)
    else:
        record["frames"] = []
