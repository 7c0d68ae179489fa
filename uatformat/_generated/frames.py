# Generated from the schemas of uatformat. Do not edit.
"""Reads the frames of an uplink."""

from uatformat._common.errors import MalformedError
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
ADDRESS_QUALIFIER_NAMES = (
    "adsb_icao",
    "adsb_other",
    "tisb_icao",
    "tisb_trackfile",
    "vehicle",
    "fixed_beacon",
    "adsr_other",
    "reserved",
)
DLAC_ALPHABET = "\x00ABCDEFGHIJKLMNOPQRSTUVWXYZ\x1a\t\x1e\n| !\"#$%&'()*+,-./0123456789:;<=>?"
BINS_ACROSS = 32
BINS_DOWN = 4


def read_text_record(cursor: Cursor, record: Record, product_id: int) -> Record:
    at_len_record = cursor.bits(40, "Text record")
    len_record = at_len_record >> 24
    record["report_number"] = at_len_record >> 10 & 0x3FFF
    record["report_year"] = at_len_record >> 3 & 0x7F
    active = at_len_record & 0x04 != 0
    record["active"] = active
    if active:
        raw_text = cursor.take(
            0 if product_id in (18, 19) and cursor.position == cursor.size else len_record - 5,
            "Text record",
        )
        if (text := products.dlac_text(raw_text, DLAC_ALPHABET)) is not None:
            record["text"] = text
    if not active:
        cursor.take(
            0 if product_id in (18, 19) and cursor.position == cursor.size else len_record - 5,
            "Text record",
        )
    return record


def read_moment(cursor: Cursor, record: Record, time_format: int) -> Record:
    if time_format == 1:
        at_month = cursor.bits(8, "Start or end")
        record["month"] = at_month
    if time_format <= 2:
        at_day = cursor.bits(8, "Start or end")
        record["day"] = at_day
    at_hour = cursor.bits(16, "Start or end")
    record["hour"] = at_hour >> 8
    record["minute"] = at_hour & 0xFF
    return record


def read_vertex(cursor: Cursor, record: Record) -> Record:
    at_raw_longitude = cursor.bits(48, "Vertex")
    raw_longitude = at_raw_longitude >> 29
    raw_latitude = at_raw_longitude >> 10 & 0x7FFFF
    raw_altitude = at_raw_longitude & 0x3FF
    record["longitude"] = (raw_longitude - (0x80000 if raw_longitude >= 0x40000 else 0)) * (
        360.0 / 524288.0
    )
    record["latitude"] = (raw_latitude - (0x80000 if raw_latitude >= 0x40000 else 0)) * (
        360.0 / 524288.0
    )
    record["altitude"] = raw_altitude * 100
    return record


def read_prism(cursor: Cursor, record: Record) -> Record:
    at_raw_longitude = cursor.bits(112, "Prism")
    raw_longitude = at_raw_longitude >> 94
    raw_latitude = at_raw_longitude >> 76 & 0x3FFFF
    raw_top_longitude = at_raw_longitude >> 58 & 0x3FFFF
    raw_top_latitude = at_raw_longitude >> 40 & 0x3FFFF
    raw_altitude = at_raw_longitude >> 33 & 0x7F
    raw_top_altitude = at_raw_longitude >> 26 & 0x7F
    raw_major_radius = at_raw_longitude >> 17 & 0x1FF
    raw_minor_radius = at_raw_longitude >> 8 & 0x1FF
    record["angle"] = at_raw_longitude & 0xFF
    record["longitude"] = (raw_longitude - (0x40000 if raw_longitude >= 0x20000 else 0)) * (
        360.0 / 262144.0
    )
    record["latitude"] = (raw_latitude - (0x40000 if raw_latitude >= 0x20000 else 0)) * (
        360.0 / 262144.0
    )
    record["top_longitude"] = (
        raw_top_longitude - (0x40000 if raw_top_longitude >= 0x20000 else 0)
    ) * (360.0 / 262144.0)
    record["top_latitude"] = (
        raw_top_latitude - (0x40000 if raw_top_latitude >= 0x20000 else 0)
    ) * (360.0 / 262144.0)
    record["altitude"] = raw_altitude * 500
    record["top_altitude"] = raw_top_altitude * 500
    record["major_radius"] = raw_major_radius / 5.0
    record["minor_radius"] = raw_minor_radius / 5.0
    return record


def read_graphics_record(
    cursor: Cursor, record: Record, product_id: int, ofs_record: int
) -> Record:
    at_len_record = cursor.bits(40, "Graphics record")
    len_record = at_len_record >> 30
    record["report_number"] = at_len_record >> 16 & 0x3FFF
    record["report_year"] = at_len_record >> 9 & 0x7F
    start_year_offset = at_len_record >> 7 & 0x03
    end_year_offset = at_len_record >> 5 & 0x03
    raw_record_id = at_len_record >> 1 & 0x0F
    has_label = at_len_record & 0x01 != 0
    record["record_id"] = raw_record_id + 1
    if has_label:
        raw_label = cursor.take(9, "Graphics record")
        if (label := products.dlac_word(raw_label, DLAC_ALPHABET)) is not None:
            record["label"] = label
    if not has_label:
        cursor.bits(16, "Graphics record")
    at_has_element = cursor.bits(16, "Graphics record")
    has_element = at_has_element & 0x8000 != 0
    has_qualifier = at_has_element & 0x4000 != 0
    has_parameter = at_has_element & 0x2000 != 0
    raw_element = at_has_element >> 8 & 0x1F
    record["object_type"] = at_has_element >> 4 & 0x0F
    record["status"] = at_has_element & 0x0F
    if has_element:
        record["element"] = raw_element
    if has_qualifier:
        at_qualifier = cursor.bits(24, "Graphics record")
        qualifier = at_qualifier
    if has_parameter:
        cursor.bits(16, "Graphics record")
    at_has_end = cursor.bits(16, "Graphics record")
    has_end = at_has_end & 0x8000 != 0
    has_start = at_has_end & 0x4000 != 0
    time_format = at_has_end >> 12 & 0x03
    geometry = at_has_end >> 8 & 0x0F
    if not (geometry in (0, 3, 4) or (geometry >= 7 and geometry <= 12)):
        raise MalformedError(f"Graphics record: geometry {geometry} cannot be read")
    record["geometry"] = geometry
    combining = at_has_end >> 6 & 0x03
    raw_num_vertices = at_has_end & 0x3F
    if has_start and time_format:
        start = read_moment(cursor, {}, time_format)
        record["start"] = start
    if has_end and time_format:
        end = read_moment(cursor, {}, time_format)
        record["end"] = end
    if geometry in (3, 4, 9, 10, 11, 12):
        vertices = [read_vertex(cursor, {}) for _ in range(raw_num_vertices + 1)]
        record["vertices"] = vertices
    if geometry in (7, 8):
        prisms = [read_prism(cursor, {}) for _ in range(raw_num_vertices + 1)]
        record["vertices"] = prisms
    cursor.take(ofs_record + len_record - cursor.position, "Graphics record")
    record["start_year_offset"] = start_year_offset
    record["end_year_offset"] = end_year_offset
    if has_qualifier:
        record["qualifier"] = qualifier
    record["operator"] = combining
    if product_id == 14 and has_element and raw_element:
        record["hazard"] = HAZARD_NAMES.get(number := raw_element, number)
    if product_id == 14 and has_qualifier:
        record["conditions"] = [name for bit, name in CONDITION_NAMES.items() if qualifier & bit]
    return record


def read_fisb_text_graphics(cursor: Cursor, record: Record, product_id: int) -> Record:
    at_record_format = cursor.bits(16, "Text-and-graphics product")
    record_format = at_record_format >> 12
    num_records = at_record_format >> 4 & 0x0F
    raw_location = cursor.take(3, "Text-and-graphics product")
    if (location := products.dlac_word(raw_location, DLAC_ALPHABET)) is not None:
        record["location"] = location
    cursor.bits(8, "Text-and-graphics product")
    if record_format == 2:
        text_records = [read_text_record(cursor, {}, product_id) for _ in range(num_records)]
        record["records"] = text_records
    if record_format == 8:
        graphics_records = [
            read_graphics_record(cursor, {}, product_id, cursor.position)
            for _ in range(num_records)
        ]
        record["records"] = graphics_records
    if record_format != 2 and record_format != 8:
        data = cursor.rest()
        record["data"] = data.hex()
    return record


def read_run(cursor: Cursor, record: Record, product_id: int) -> Record:
    if product_id in (63, 64):
        at_radar_length = cursor.bits(8, "Run")
        radar_length = at_radar_length >> 3
        radar_value = at_radar_length & 0x07
    if product_id in (70, 71):
        at_icing_length = cursor.bits(16, "Run")
        icing_length = at_icing_length >> 8
        icing_value = at_icing_length & 0xFF
    if product_id not in (63, 64, 70, 71):
        at_short_length = cursor.bits(8, "Run")
        short_length = at_short_length >> 4
        short_value = at_short_length & 0x0F
    record["bin_value"] = (
        radar_value
        if product_id in (63, 64)
        else icing_value
        if product_id in (70, 71)
        else short_value
    )
    if product_id not in (63, 64, 70, 71) and product_id != 103 and short_length == 14:
        at_long_length = cursor.bits(8, "Run")
        long_length = at_long_length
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
    at_is_coded = cursor.bits(1, "Gridded product")
    is_coded = at_is_coded & 0x01 != 0
    if product_id not in (70, 90, 71, 91):
        at_is_southern = cursor.bits(3, "Gridded product")
        is_southern = at_is_southern & 0x04 != 0
        raw_scale = at_is_southern & 0x03
    record["southern"] = product_id not in (70, 90, 71, 91) and is_southern
    record["scale"] = 1 if product_id in (70, 90, 71, 91) else raw_scale
    if product_id in (70, 90, 71, 91):
        at_raw_altitude = cursor.bits(3, "Gridded product")
        raw_altitude = at_raw_altitude
        record["altitude"] = raw_altitude * 2000 + (2000 if product_id in (70, 90) else 18000)
    at_block_number = cursor.bits(20, "Gridded product")
    record["block_number"] = at_block_number
    if is_coded:
        runs = [read_run(cursor, {}, product_id) for _ in cursor.until_end()]
        if (bins := products.expand_runs(runs, BINS_ACROSS, BINS_DOWN)) is not None:
            record["bins"] = bins
    if not is_coded:
        at_first_bits = cursor.bits(8, "Gridded product")
        first_bits = at_first_bits >> 4
        len_more_bits = at_first_bits & 0x0F
        more_bits = cursor.take(len_more_bits, "Gridded product")
        if (empty_offsets := products.set_bit_numbers(first_bits, more_bits, 4)) is not None:
            record["empty_offsets"] = empty_offsets
    return record


def read_product(cursor: Cursor, record: Record, product_id: int) -> Record:
    if product_id == 413:
        raw_text = cursor.rest()
        if (reports := products.dlac_records(raw_text, DLAC_ALPHABET)) is not None:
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
        data = cursor.rest()
        record["data"] = data.hex()
    return record


def read_fisb_apdu(cursor: Cursor, record: Record) -> Record:
    at_early_flags = cursor.bits(17, "FIS-B APDU")
    product_id = at_early_flags >> 3 & 0x7FF
    record["product_id"] = product_id
    is_segmented = at_early_flags & 0x04 != 0
    has_date = at_early_flags & 0x02 != 0
    has_seconds = at_early_flags & 0x01 != 0
    if has_date:
        at_month = cursor.bits(9, "FIS-B APDU")
        record["month"] = at_month >> 5
        record["day"] = at_month & 0x1F
    at_hour = cursor.bits(11, "FIS-B APDU")
    record["hour"] = at_hour >> 6
    record["minute"] = at_hour & 0x3F
    if has_seconds:
        at_second = cursor.bits(6, "FIS-B APDU")
        record["second"] = at_second
    if is_segmented:
        at_file_id = cursor.bits(28, "FIS-B APDU")
        record.setdefault("segment", {})["file_id"] = at_file_id >> 18
        record.setdefault("segment", {})["count"] = at_file_id >> 9 & 0x1FF
        record.setdefault("segment", {})["number"] = at_file_id & 0x1FF
        data = cursor.rest()
        record["data"] = data.hex()
    if not is_segmented:
        product_data = cursor.rest()
        product_cursor = Cursor(product_data)
        read_product(product_cursor, record, product_id)
    return record


def read_listed_report(cursor: Cursor, record: Record) -> Record:
    at_reserved = cursor.bits(24, "Listed report")
    record["report_year"] = at_reserved >> 16 & 0x7F
    record["has_text"] = at_reserved & 0x8000 != 0
    record["has_graphics"] = at_reserved & 0x4000 != 0
    record["report_number"] = at_reserved & 0x3FFF
    return record


def read_report_list(cursor: Cursor, record: Record) -> Record:
    at_product_id = cursor.bits(24, "Current report list")
    record["product_id"] = at_product_id >> 13
    record["overflow"] = at_product_id & 0x200 != 0
    has_location = at_product_id & 0x100 != 0
    raw_range = at_product_id & 0xFF
    record["range"] = raw_range * 5
    if has_location:
        raw_location = cursor.take(3, "Current report list")
        if (location := products.dlac_word(raw_location, DLAC_ALPHABET)) is not None:
            record["location"] = location
    at_num_listed = cursor.bits(8, "Current report list")
    num_listed = at_num_listed
    listed = [read_listed_report(cursor, {}) for _ in range(num_listed)]
    record["listed"] = listed
    return record


def read_client(cursor: Cursor, record: Record) -> Record:
    at_services = cursor.bits(32, "Service status client")
    record["services"] = [name for bit, name in SERVICE_NAMES.items() if (at_services >> 28) & bit]
    record["active"] = at_services & 0x8000000 != 0
    record["address_qualifier"] = ADDRESS_QUALIFIER_NAMES[at_services >> 24 & 0x07]
    record["address"] = format(at_services & 0xFFFFFF, "06x")
    return record


def read_service_status(cursor: Cursor, record: Record) -> Record:
    clients = [read_client(cursor, {}) for _ in cursor.until_end()]
    if (addresses := products.addresses_of(clients)) is not None:
        record["addresses"] = addresses
    record["clients"] = clients
    return record


def read_frame_body(cursor: Cursor, record: Record, frame_type: int, len_declared: int) -> Record:
    cursor.seek(0)
    declared = cursor.take(len_declared, "Frame data")
    if frame_type == 0:
        cursor.seek(0)
        apdu_data = cursor.take(len(declared), "Frame data")
        apdu_cursor = Cursor(apdu_data)
        read_fisb_apdu(apdu_cursor, record)
    if frame_type == 14:
        cursor.seek(0)
        report_list_data = cursor.take(len(declared), "Frame data")
        report_list_cursor = Cursor(report_list_data)
        read_report_list(report_list_cursor, record)
    if frame_type == 15:
        cursor.seek(0)
        service_status_data = cursor.take(len(declared), "Frame data")
        service_status_cursor = Cursor(service_status_data)
        read_service_status(service_status_cursor, record)
    if frame_type and frame_type != 14 and frame_type != 15:
        cursor.seek(0)
        data = cursor.take(len(declared), "Frame data")
        record["data"] = data.hex()
    return record


def read_frame(cursor: Cursor, record: Record) -> Record:
    at_len_data = cursor.bits(16, "Frame")
    len_data = at_len_data >> 7
    type_code = at_len_data & 0x0F
    if len_data:
        record["frame_type"] = type_code
        body_data = cursor.take(
            len_data if len_data < cursor.size - cursor.position else cursor.size - cursor.position,
            "Frame",
        )
        body_cursor = Cursor(body_data)
        try:
            read_frame_body(body_cursor, record, type_code, len_data)
        except MalformedError as error:
            message = str(error)
            record["error"] = message
            record["data"] = body_data.hex()
    if len_data == 0 or cursor.size - cursor.position < 2:
        cursor.rest()
    return record


def read_fisb_frames(cursor: Cursor, record: Record) -> Record:
    frames = [item for _ in cursor.until_end() if "frame_type" in (item := read_frame(cursor, {}))]
    record["frames"] = frames
    return record


def has_frames(payload: bytes) -> bool:
    return payload[6] & 0x20 != 0


def read_uplink_content(payload: bytes, record: Record) -> None:
    cursor = Cursor(payload)
    cursor.seek(8 if has_frames(payload) else cursor.size)
    read_fisb_frames(cursor, record)
