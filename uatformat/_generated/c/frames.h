/* Generated from the schemas of uatformat. Do not edit. */

static inline void put_segment(output *out, const uat_segment *record) {
    open_record(out);
    PUT_KEY(out, file_id);
    put_int(out, record->file_id);
    PUT_KEY(out, count);
    put_int(out, record->count);
    PUT_KEY(out, number);
    put_int(out, record->number);
    close_record(out);
}

static inline void put_moment(output *out, const uat_moment *record) {
    open_record(out);
    if (record->has_month) {
        PUT_KEY(out, month);
        put_int(out, record->month);
    }
    if (record->has_day) {
        PUT_KEY(out, day);
        put_int(out, record->day);
    }
    PUT_KEY(out, hour);
    put_int(out, record->hour);
    PUT_KEY(out, minute);
    put_int(out, record->minute);
    close_record(out);
}

static inline void put_listed_report(output *out, const uat_listed_report *record) {
    open_record(out);
    PUT_KEY(out, report_year);
    put_int(out, record->report_year);
    PUT_KEY(out, has_text);
    put_bool(out, record->has_text);
    PUT_KEY(out, has_graphics);
    put_bool(out, record->has_graphics);
    PUT_KEY(out, report_number);
    put_int(out, record->report_number);
    close_record(out);
}

static inline void put_client(output *out, const uat_client *record) {
    open_record(out);
    PUT_KEY(out, services);
    open_list(out);
    if (record->services & 1) put_name(out, 0, "tisb");
    if (record->services & 2) put_name(out, 0, "adsr");
    if (record->services & 4) put_name(out, 0, "same_link");
    if (record->services & 8) put_name(out, 0, "reserved");
    close_list(out);
    PUT_KEY(out, active);
    put_bool(out, record->active);
    PUT_KEY(out, address_qualifier);
    put_name(out, record->address_qualifier, uat_address_qualifier_name(record->address_qualifier));
    PUT_KEY(out, address);
    put_hex(out, record->address, 6);
    close_record(out);
}

static inline void put_vertex(output *out, const uat_vertex *record) {
    open_record(out);
    if (record->has_angle) {
        PUT_KEY(out, angle);
        put_int(out, record->angle);
    }
    PUT_KEY(out, longitude);
    put_float(out, record->longitude);
    PUT_KEY(out, latitude);
    put_float(out, record->latitude);
    if (record->has_top_longitude) {
        PUT_KEY(out, top_longitude);
        put_float(out, record->top_longitude);
    }
    if (record->has_top_latitude) {
        PUT_KEY(out, top_latitude);
        put_float(out, record->top_latitude);
    }
    PUT_KEY(out, altitude);
    put_int(out, record->altitude);
    if (record->has_top_altitude) {
        PUT_KEY(out, top_altitude);
        put_int(out, record->top_altitude);
    }
    if (record->has_major_radius) {
        PUT_KEY(out, major_radius);
        put_float(out, record->major_radius);
    }
    if (record->has_minor_radius) {
        PUT_KEY(out, minor_radius);
        put_float(out, record->minor_radius);
    }
    close_record(out);
}

static inline void put_product_record(output *out, const uat_product_record *record) {
    open_record(out);
    PUT_KEY(out, report_number);
    put_int(out, record->report_number);
    PUT_KEY(out, report_year);
    put_int(out, record->report_year);
    if (record->has_active) {
        PUT_KEY(out, active);
        put_bool(out, record->active);
    }
    if (record->has_record_id) {
        PUT_KEY(out, record_id);
        put_int(out, record->record_id);
    }
    if (record->has_text) {
        PUT_KEY(out, text);
        put_text(out, record->text);
    }
    if (record->has_label) {
        PUT_KEY(out, label);
        put_text(out, record->label);
    }
    if (record->has_object_type) {
        PUT_KEY(out, object_type);
        put_int(out, record->object_type);
    }
    if (record->has_status) {
        PUT_KEY(out, status);
        put_int(out, record->status);
    }
    if (record->has_element) {
        PUT_KEY(out, element);
        put_int(out, record->element);
    }
    if (record->has_geometry) {
        PUT_KEY(out, geometry);
        put_int(out, record->geometry);
    }
    if (record->has_start) {
        PUT_KEY(out, start);
        put_moment(out, &record->start);
    }
    if (record->has_end) {
        PUT_KEY(out, end);
        put_moment(out, &record->end);
    }
    if (record->has_vertices) {
        PUT_KEY(out, vertices);
        {
            uat_list list = record->vertices;
            uat_vertex item;
            open_list(out);
            while (uat_next_vertex(&list, &item)) put_vertex(out, &item);
            close_list(out);
        }
    }
    if (record->has_start_year_offset) {
        PUT_KEY(out, start_year_offset);
        put_int(out, record->start_year_offset);
    }
    if (record->has_end_year_offset) {
        PUT_KEY(out, end_year_offset);
        put_int(out, record->end_year_offset);
    }
    if (record->has_qualifier) {
        PUT_KEY(out, qualifier);
        put_int(out, record->qualifier);
    }
    if (record->has_operator) {
        PUT_KEY(out, operator);
        put_int(out, record->operator_);
    }
    if (record->has_hazard) {
        PUT_KEY(out, hazard);
        put_name(out, record->hazard, uat_hazard_name(record->hazard));
    }
    if (record->has_conditions) {
        PUT_KEY(out, conditions);
        open_list(out);
        if (record->conditions & 1) put_name(out, 0, "precipitation");
        if (record->conditions & 2) put_name(out, 0, "mist");
        if (record->conditions & 4) put_name(out, 0, "fog");
        if (record->conditions & 8) put_name(out, 0, "haze");
        if (record->conditions & 16) put_name(out, 0, "smoke");
        if (record->conditions & 32) put_name(out, 0, "blowing_snow");
        if (record->conditions & 64) put_name(out, 0, "clouds");
        if (record->conditions & 128) put_name(out, 0, "dust");
        if (record->conditions & 256) put_name(out, 0, "ash");
        if (record->conditions & 8388608) put_name(out, 0, "unspecified");
        close_list(out);
    }
    close_record(out);
}

static inline void put_frame(output *out, const uat_frame *record) {
    open_record(out);
    if (record->has_frame_type) {
        PUT_KEY(out, frame_type);
        put_int(out, record->frame_type);
    }
    if (record->has_product_id) {
        PUT_KEY(out, product_id);
        put_int(out, record->product_id);
    }
    if (record->has_addresses) {
        PUT_KEY(out, addresses);
        {
            uat_list list = record->addresses;
            int32_t item;
            open_list(out);
            while (uat_next_address(&list, &item)) put_hex(out, item, 6);
            close_list(out);
        }
    }
    if (record->has_month) {
        PUT_KEY(out, month);
        put_int(out, record->month);
    }
    if (record->has_overflow) {
        PUT_KEY(out, overflow);
        put_bool(out, record->overflow);
    }
    if (record->has_clients) {
        PUT_KEY(out, clients);
        {
            uat_list list = record->clients;
            uat_client item;
            open_list(out);
            while (uat_next_client(&list, &item)) put_client(out, &item);
            close_list(out);
        }
    }
    if (record->has_day) {
        PUT_KEY(out, day);
        put_int(out, record->day);
    }
    if (record->has_range) {
        PUT_KEY(out, range);
        put_int(out, record->range);
    }
    if (record->has_hour) {
        PUT_KEY(out, hour);
        put_int(out, record->hour);
    }
    if (record->has_minute) {
        PUT_KEY(out, minute);
        put_int(out, record->minute);
    }
    if (record->has_second) {
        PUT_KEY(out, second);
        put_int(out, record->second);
    }
    if (record->has_segment) {
        PUT_KEY(out, segment);
        put_segment(out, &record->segment);
    }
    if (record->has_reports) {
        PUT_KEY(out, reports);
        {
            uat_texts list = record->reports;
            uat_text item;
            open_list(out);
            while (uat_next_text(&list, &item)) put_text(out, item);
            close_list(out);
        }
    }
    if (record->has_location) {
        PUT_KEY(out, location);
        put_text(out, record->location);
    }
    if (record->has_southern) {
        PUT_KEY(out, southern);
        put_bool(out, record->southern);
    }
    if (record->has_records) {
        PUT_KEY(out, records);
        {
            uat_list list = record->records;
            uat_product_record item;
            open_list(out);
            while (uat_next_product_record(&list, &item)) put_product_record(out, &item);
            close_list(out);
        }
    }
    if (record->has_listed) {
        PUT_KEY(out, listed);
        {
            uat_list list = record->listed;
            uat_listed_report item;
            open_list(out);
            while (uat_next_listed_report(&list, &item)) put_listed_report(out, &item);
            close_list(out);
        }
    }
    if (record->has_scale) {
        PUT_KEY(out, scale);
        put_int(out, record->scale);
    }
    if (record->has_altitude) {
        PUT_KEY(out, altitude);
        put_int(out, record->altitude);
    }
    if (record->has_block_number) {
        PUT_KEY(out, block_number);
        put_int(out, record->block_number);
    }
    if (record->has_bins) {
        PUT_KEY(out, bins);
        put_small_numbers(out, record->bins.values, sizeof record->bins.values);
    }
    if (record->has_empty_offsets) {
        PUT_KEY(out, empty_offsets);
        {
            uat_offsets list = record->empty_offsets;
            int32_t item;
            open_list(out);
            while (uat_next_offset(&list, &item)) put_int(out, item);
            close_list(out);
        }
    }
    if (record->has_error) {
        PUT_KEY(out, error);
        put_str(out, record->error);
    }
    if (record->has_data) {
        PUT_KEY(out, data);
        put_bytes(out, record->data.data, record->data.size);
    }
    close_record(out);
}

static inline void put_frame_list(output *out, uat_list frames) {
    PUT_KEY(out, frames);
    {
        uat_list list = frames;
        uat_frame item;
        open_list(out);
        while (uat_next_frame(&list, &item)) put_frame(out, &item);
        close_list(out);
    }
}

static inline void put_frames(output *out, const uat_report *report) {
    uat_list frames;
    if (uat_read_frames(report, &frames)) put_frame_list(out, frames);
}
