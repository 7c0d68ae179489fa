/* Generated from the schemas of uatformat. Do not edit. */

static void put_segment(output *out, const uat_segment *part) {
    open_record(out);
    PUT_KEY(out, file_id);
    put_int(out, part->file_id);
    PUT_KEY(out, count);
    put_int(out, part->count);
    PUT_KEY(out, number);
    put_int(out, part->number);
    close_record(out);
}

static void put_moment(output *out, const uat_moment *part) {
    open_record(out);
    if (part->has_month) {
        PUT_KEY(out, month);
        put_int(out, part->month);
    }
    if (part->has_day) {
        PUT_KEY(out, day);
        put_int(out, part->day);
    }
    PUT_KEY(out, hour);
    put_int(out, part->hour);
    PUT_KEY(out, minute);
    put_int(out, part->minute);
    close_record(out);
}

static void put_listed_report(output *out, const uat_listed_report *part) {
    open_record(out);
    PUT_KEY(out, report_year);
    put_int(out, part->report_year);
    PUT_KEY(out, has_text);
    put_bool(out, part->has_text);
    PUT_KEY(out, has_graphics);
    put_bool(out, part->has_graphics);
    PUT_KEY(out, report_number);
    put_int(out, part->report_number);
    close_record(out);
}

static void put_client(output *out, const uat_client *part) {
    open_record(out);
    PUT_KEY(out, services);
    open_list(out);
    if (part->services & 1) put_name(out, 0, "tisb");
    if (part->services & 2) put_name(out, 0, "adsr");
    if (part->services & 4) put_name(out, 0, "same_link");
    if (part->services & 8) put_name(out, 0, "reserved");
    close_list(out);
    PUT_KEY(out, active);
    put_bool(out, part->active);
    PUT_KEY(out, address_qualifier);
    put_name(out, part->address_qualifier, uat_address_qualifier_name(part->address_qualifier));
    PUT_KEY(out, address);
    put_hex(out, part->address, 6);
    close_record(out);
}

static void put_vertex(output *out, const uat_vertex *part) {
    open_record(out);
    if (part->has_angle) {
        PUT_KEY(out, angle);
        put_int(out, part->angle);
    }
    PUT_KEY(out, longitude);
    put_float(out, part->longitude);
    PUT_KEY(out, latitude);
    put_float(out, part->latitude);
    if (part->has_top_longitude) {
        PUT_KEY(out, top_longitude);
        put_float(out, part->top_longitude);
    }
    if (part->has_top_latitude) {
        PUT_KEY(out, top_latitude);
        put_float(out, part->top_latitude);
    }
    PUT_KEY(out, altitude);
    put_int(out, part->altitude);
    if (part->has_top_altitude) {
        PUT_KEY(out, top_altitude);
        put_int(out, part->top_altitude);
    }
    if (part->has_major_radius) {
        PUT_KEY(out, major_radius);
        put_float(out, part->major_radius);
    }
    if (part->has_minor_radius) {
        PUT_KEY(out, minor_radius);
        put_float(out, part->minor_radius);
    }
    close_record(out);
}

static void put_product_record(output *out, const uat_product_record *part) {
    open_record(out);
    PUT_KEY(out, report_number);
    put_int(out, part->report_number);
    PUT_KEY(out, report_year);
    put_int(out, part->report_year);
    if (part->has_active) {
        PUT_KEY(out, active);
        put_bool(out, part->active);
    }
    if (part->has_record_id) {
        PUT_KEY(out, record_id);
        put_int(out, part->record_id);
    }
    if (part->has_text) {
        PUT_KEY(out, text);
        put_text(out, part->text);
    }
    if (part->has_label) {
        PUT_KEY(out, label);
        put_text(out, part->label);
    }
    if (part->has_object_type) {
        PUT_KEY(out, object_type);
        put_int(out, part->object_type);
    }
    if (part->has_status) {
        PUT_KEY(out, status);
        put_int(out, part->status);
    }
    if (part->has_element) {
        PUT_KEY(out, element);
        put_int(out, part->element);
    }
    if (part->has_geometry) {
        PUT_KEY(out, geometry);
        put_int(out, part->geometry);
    }
    if (part->has_start) {
        PUT_KEY(out, start);
        put_moment(out, &part->start);
    }
    if (part->has_end) {
        PUT_KEY(out, end);
        put_moment(out, &part->end);
    }
    if (part->has_vertices) {
        PUT_KEY(out, vertices);
        {
            uat_list list = part->vertices;
            uat_vertex item;
            open_list(out);
            while (uat_next_vertex(&list, &item)) put_vertex(out, &item);
            close_list(out);
        }
    }
    if (part->has_start_year_offset) {
        PUT_KEY(out, start_year_offset);
        put_int(out, part->start_year_offset);
    }
    if (part->has_end_year_offset) {
        PUT_KEY(out, end_year_offset);
        put_int(out, part->end_year_offset);
    }
    if (part->has_qualifier) {
        PUT_KEY(out, qualifier);
        put_int(out, part->qualifier);
    }
    if (part->has_operator) {
        PUT_KEY(out, operator);
        put_int(out, part->operator_);
    }
    if (part->has_hazard) {
        PUT_KEY(out, hazard);
        put_name(out, part->hazard, uat_hazard_name(part->hazard));
    }
    if (part->has_conditions) {
        PUT_KEY(out, conditions);
        open_list(out);
        if (part->conditions & 1) put_name(out, 0, "precipitation");
        if (part->conditions & 2) put_name(out, 0, "mist");
        if (part->conditions & 4) put_name(out, 0, "fog");
        if (part->conditions & 8) put_name(out, 0, "haze");
        if (part->conditions & 16) put_name(out, 0, "smoke");
        if (part->conditions & 32) put_name(out, 0, "blowing_snow");
        if (part->conditions & 64) put_name(out, 0, "clouds");
        if (part->conditions & 128) put_name(out, 0, "dust");
        if (part->conditions & 256) put_name(out, 0, "ash");
        if (part->conditions & 8388608) put_name(out, 0, "unspecified");
        close_list(out);
    }
    close_record(out);
}

static void put_frame(output *out, const uat_frame *part) {
    open_record(out);
    if (part->has_frame_type) {
        PUT_KEY(out, frame_type);
        put_int(out, part->frame_type);
    }
    if (part->has_product_id) {
        PUT_KEY(out, product_id);
        put_int(out, part->product_id);
    }
    if (part->has_addresses) {
        PUT_KEY(out, addresses);
        {
            uat_list list = part->addresses;
            int32_t item;
            open_list(out);
            while (uat_next_address(&list, &item)) put_hex(out, item, 6);
            close_list(out);
        }
    }
    if (part->has_month) {
        PUT_KEY(out, month);
        put_int(out, part->month);
    }
    if (part->has_overflow) {
        PUT_KEY(out, overflow);
        put_bool(out, part->overflow);
    }
    if (part->has_clients) {
        PUT_KEY(out, clients);
        {
            uat_list list = part->clients;
            uat_client item;
            open_list(out);
            while (uat_next_client(&list, &item)) put_client(out, &item);
            close_list(out);
        }
    }
    if (part->has_day) {
        PUT_KEY(out, day);
        put_int(out, part->day);
    }
    if (part->has_range) {
        PUT_KEY(out, range);
        put_int(out, part->range);
    }
    if (part->has_hour) {
        PUT_KEY(out, hour);
        put_int(out, part->hour);
    }
    if (part->has_minute) {
        PUT_KEY(out, minute);
        put_int(out, part->minute);
    }
    if (part->has_second) {
        PUT_KEY(out, second);
        put_int(out, part->second);
    }
    if (part->has_segment) {
        PUT_KEY(out, segment);
        put_segment(out, &part->segment);
    }
    if (part->has_reports) {
        PUT_KEY(out, reports);
        {
            uat_texts list = part->reports;
            uat_text item;
            open_list(out);
            while (uat_next_text(&list, &item)) put_text(out, item);
            close_list(out);
        }
    }
    if (part->has_location) {
        PUT_KEY(out, location);
        put_text(out, part->location);
    }
    if (part->has_southern) {
        PUT_KEY(out, southern);
        put_bool(out, part->southern);
    }
    if (part->has_records) {
        PUT_KEY(out, records);
        {
            uat_list list = part->records;
            uat_product_record item;
            open_list(out);
            while (uat_next_product_record(&list, &item)) put_product_record(out, &item);
            close_list(out);
        }
    }
    if (part->has_listed) {
        PUT_KEY(out, listed);
        {
            uat_list list = part->listed;
            uat_listed_report item;
            open_list(out);
            while (uat_next_listed_report(&list, &item)) put_listed_report(out, &item);
            close_list(out);
        }
    }
    if (part->has_scale) {
        PUT_KEY(out, scale);
        put_int(out, part->scale);
    }
    if (part->has_altitude) {
        PUT_KEY(out, altitude);
        put_int(out, part->altitude);
    }
    if (part->has_block_number) {
        PUT_KEY(out, block_number);
        put_int(out, part->block_number);
    }
    if (part->has_bins) {
        PUT_KEY(out, bins);
        put_small_numbers(out, part->bins.values, sizeof part->bins.values);
    }
    if (part->has_empty_offsets) {
        PUT_KEY(out, empty_offsets);
        {
            uat_offsets list = part->empty_offsets;
            int32_t item;
            open_list(out);
            while (uat_next_offset(&list, &item)) put_int(out, item);
            close_list(out);
        }
    }
    if (part->has_error) {
        PUT_KEY(out, error);
        put_str(out, part->error);
    }
    if (part->has_data) {
        PUT_KEY(out, data);
        put_bytes(out, part->data.data, part->data.size);
    }
    close_record(out);
}

static void put_frames(output *out, const uat_report *report) {
    uat_list frames;
    if (uat_read_frames(report, &frames)) {
        PUT_KEY(out, frames);
        {
            uat_list list = frames;
            uat_frame item;
            open_list(out);
            while (uat_next_frame(&list, &item)) put_frame(out, &item);
            close_list(out);
        }
    }
}
