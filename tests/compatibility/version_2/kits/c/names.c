/* Uses every public name of the C kit. */
#include <stdio.h>

#include "uatformat.h"

int main(void) {
    (void)UAT_STX;
    (void)UAT_ETX;
    (void)UAT_DLE;
    (void)UAT_SMALLEST_SIZE;
    (void)UAT_LARGEST_SIZE;
    (void)UAT_FIXED_SIZES;
    (void)UAT_PACKET_KIND_STATUS;
    (void)UAT_PACKET_KIND_TRAFFIC;
    (void)UAT_PACKET_KIND_OWNSHIP;
    (void)UAT_PACKET_KIND_UPLINK;
    (void)UAT_PACKET_KIND_UPLINK_HEADER;
    (void)UAT_ADDRESS_QUALIFIER_ADSB_ICAO;
    (void)UAT_ADDRESS_QUALIFIER_ADSB_OTHER;
    (void)UAT_ADDRESS_QUALIFIER_TISB_ICAO;
    (void)UAT_ADDRESS_QUALIFIER_TISB_TRACKFILE;
    (void)UAT_ADDRESS_QUALIFIER_VEHICLE;
    (void)UAT_ADDRESS_QUALIFIER_FIXED_BEACON;
    (void)UAT_ADDRESS_QUALIFIER_ADSR_OTHER;
    (void)UAT_ADDRESS_QUALIFIER_RESERVED;
    (void)UAT_AIRGROUND_STATE_AIRBORNE;
    (void)UAT_AIRGROUND_STATE_SUPERSONIC;
    (void)UAT_AIRGROUND_STATE_GROUND;
    (void)UAT_AIRGROUND_STATE_RESERVED;
    (void)UAT_VERTICAL_SOURCE_GEOMETRIC;
    (void)UAT_VERTICAL_SOURCE_BAROMETRIC;
    (void)UAT_EMITTER_CATEGORY_NO_INFORMATION;
    (void)UAT_EMITTER_CATEGORY_LIGHT;
    (void)UAT_EMITTER_CATEGORY_SMALL;
    (void)UAT_EMITTER_CATEGORY_LARGE;
    (void)UAT_EMITTER_CATEGORY_HIGH_VORTEX_LARGE;
    (void)UAT_EMITTER_CATEGORY_HEAVY;
    (void)UAT_EMITTER_CATEGORY_HIGHLY_MANEUVERABLE;
    (void)UAT_EMITTER_CATEGORY_ROTORCRAFT;
    (void)UAT_EMITTER_CATEGORY_GLIDER;
    (void)UAT_EMITTER_CATEGORY_LIGHTER_THAN_AIR;
    (void)UAT_EMITTER_CATEGORY_PARACHUTIST;
    (void)UAT_EMITTER_CATEGORY_ULTRALIGHT;
    (void)UAT_EMITTER_CATEGORY_UAV;
    (void)UAT_EMITTER_CATEGORY_SPACE_VEHICLE;
    (void)UAT_EMITTER_CATEGORY_EMERGENCY_VEHICLE;
    (void)UAT_EMITTER_CATEGORY_SERVICE_VEHICLE;
    (void)UAT_EMITTER_CATEGORY_POINT_OBSTACLE;
    (void)UAT_EMITTER_CATEGORY_CLUSTER_OBSTACLE;
    (void)UAT_EMITTER_CATEGORY_LINE_OBSTACLE;
    (void)UAT_EMERGENCY_NONE;
    (void)UAT_EMERGENCY_GENERAL;
    (void)UAT_EMERGENCY_MEDICAL;
    (void)UAT_EMERGENCY_MINFUEL;
    (void)UAT_EMERGENCY_NORDO;
    (void)UAT_EMERGENCY_UNLAWFUL;
    (void)UAT_EMERGENCY_DOWNED;
    (void)UAT_EMERGENCY_RESERVED;
    (void)UAT_SIL_BASIS_PER_HOUR;
    (void)UAT_SIL_BASIS_PER_SAMPLE;
    (void)UAT_TARGET_SOURCE_NO_TARGET;
    (void)UAT_TARGET_SOURCE_CONTROL_PANEL;
    (void)UAT_TARGET_SOURCE_HOLDING;
    (void)UAT_TARGET_SOURCE_FMS;
    (void)UAT_TARGET_MODE_NOT_KNOWN;
    (void)UAT_TARGET_MODE_ACQUIRING;
    (void)UAT_TARGET_MODE_HOLDING;
    (void)UAT_TARGET_MODE_RESERVED;
    (void)UAT_ALTITUDE_TYPE_FLIGHT_LEVEL;
    (void)UAT_ALTITUDE_TYPE_BARO_CORRECTED;
    (void)UAT_ALTITUDE_CAPABILITY_NOT_KNOWN;
    (void)UAT_ALTITUDE_CAPABILITY_HOLD_OR_PANEL;
    (void)UAT_ALTITUDE_CAPABILITY_HOLD_PANEL_OR_FMS;
    (void)UAT_ALTITUDE_CAPABILITY_HOLD_ONLY;
    (void)UAT_HAZARD_TURBULENCE;
    (void)UAT_HAZARD_LOW_LEVEL_WIND_SHEAR;
    (void)UAT_HAZARD_SURFACE_WIND;
    (void)UAT_HAZARD_ICING;
    (void)UAT_HAZARD_FREEZING_LEVEL;
    (void)UAT_HAZARD_IFR;
    (void)UAT_HAZARD_MOUNTAIN_OBSCURATION;
    (void)UAT_CONDITION_PRECIPITATION;
    (void)UAT_CONDITION_MIST;
    (void)UAT_CONDITION_FOG;
    (void)UAT_CONDITION_HAZE;
    (void)UAT_CONDITION_SMOKE;
    (void)UAT_CONDITION_BLOWING_SNOW;
    (void)UAT_CONDITION_CLOUDS;
    (void)UAT_CONDITION_DUST;
    (void)UAT_CONDITION_ASH;
    (void)UAT_CONDITION_UNSPECIFIED;
    (void)UAT_SERVICE_TISB;
    (void)UAT_SERVICE_ADSR;
    (void)UAT_SERVICE_SAME_LINK;
    (void)UAT_SERVICE_RESERVED;
    (void)UAT_HEAD_SIZE;
    (void)UAT_WIDTHS;
    (void)UAT_ALPHABET;
    (void)UAT_LARGEST_FIELDS;
    (void)UAT_LARGEST_PACKET;
    (void)UAT_NO_DAMAGE;
    (void)UAT_NOISE;
    (void)UAT_TRUNCATED;
    (void)UAT_ESCAPE;
    (void)UAT_LENGTH;
    (void)UAT_CHECKSUM;
    { const char *(*f)(int32_t number) = uat_packet_kind_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_address_qualifier_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_airground_state_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_vertical_source_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_emitter_category_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_emergency_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_sil_basis_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_target_source_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_target_mode_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_altitude_type_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_altitude_capability_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_hazard_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_condition_name; (void)f; }
    { const char *(*f)(int32_t number) = uat_service_name; (void)f; }
    { bool (*f)(uint8_t packet_type) = uat_has_fixed_length; (void)f; }
    { bool (*f)(uint8_t packet_type, size_t length) = uat_is_valid_length; (void)f; }
    { void (*f)(const uint8_t *content, uat_report *report) = uat_read_head; (void)f; }
    { bool (*f)(const uat_report *report, uint8_t *head) = uat_write_head; (void)f; }
    { bool (*f)(uint8_t packet_type) = uat_holds_adsb; (void)f; }
    { bool (*f)(uint8_t packet_type) = uat_holds_uplink_header; (void)f; }
    { bool (*f)(int32_t north, int32_t east, double *speed) = uat_speed_of; (void)f; }
    { bool (*f)(int32_t north, int32_t east, double *track) = uat_track_of; (void)f; }
    { bool (*f)(const uat_report *report, uat_adsb *out) = uat_read_adsb; (void)f; }
    { bool (*f)(const uat_report *report, uat_uplink_header *out) = uat_read_uplink_header; (void)f; }
    { size_t (*f)(const uat_adsb *in, uint8_t *payload, uat_refusal *refusal) = uat_write_adsb; (void)f; }
    { size_t (*f)(const uat_uplink_header *in, uint8_t *payload, uat_refusal *refusal) = uat_write_uplink_header; (void)f; }
    { size_t (*f)(const uat_report *report, uint8_t *wire, size_t capacity) = uat_encode; (void)f; }
    { void (*f)(uat_framer *framer) = uat_framer_init; (void)f; }
    { void (*f)(uat_framer *framer) = uat_framer_close; (void)f; }
    { bool (*f)(uat_framer *framer, uint8_t byte, uat_report *report) = uat_framer_push; (void)f; }
    { char (*f)(uat_text *text) = uat_next_character; (void)f; }
    { size_t (*f)(uat_text text, char *out, size_t capacity) = uat_copy_text; (void)f; }
    { bool (*f)(uat_texts *texts, uat_text *text) = uat_next_text; (void)f; }
    { bool (*f)(uat_offsets *offsets, int32_t *offset) = uat_next_offset; (void)f; }
    { bool (*f)(uat_list *list, uat_run *item) = uat_next_run; (void)f; }
    { bool (*f)(uat_list *list, uat_listed_report *item) = uat_next_listed_report; (void)f; }
    { bool (*f)(uat_list *list, uat_client *item) = uat_next_client; (void)f; }
    { bool (*f)(uat_list *list, uat_vertex *item) = uat_next_vertex; (void)f; }
    { bool (*f)(uat_list *list, uat_product_record *item) = uat_next_product_record; (void)f; }
    { bool (*f)(uat_list *list, uat_frame *item) = uat_next_frame; (void)f; }
    { bool (*f)(const uat_report *report, uat_list *frames) = uat_read_frames; (void)f; }
    { bool (*f)(uat_list *addresses, int32_t *address) = uat_next_address; (void)f; }
    { bool (*f)(int32_t block_number, int32_t scale, bool southern, uat_bounds *bounds) = uat_block_bounds; (void)f; }
    (void)sizeof(uat_report);
    (void)sizeof(uat_adsb);
    (void)sizeof(uat_uplink_header);
    (void)sizeof(uat_refusal);
    (void)sizeof(uat_damage_kind);
    (void)sizeof(uat_framer);
    (void)sizeof(uat_bytes);
    (void)sizeof(uat_list);
    (void)sizeof(uat_text);
    (void)sizeof(uat_texts);
    (void)sizeof(uat_offsets);
    (void)sizeof(uat_bins);
    (void)sizeof(uat_run);
    (void)sizeof(uat_segment);
    (void)sizeof(uat_moment);
    (void)sizeof(uat_listed_report);
    (void)sizeof(uat_client);
    (void)sizeof(uat_vertex);
    (void)sizeof(uat_product_record);
    (void)sizeof(uat_frame);
    (void)sizeof(uat_bounds);
    (void)sizeof(((uat_adsb *)0)->address);
    (void)sizeof(((uat_adsb *)0)->address_qualifier);
    (void)sizeof(((uat_adsb *)0)->aircraft_length);
    (void)sizeof(((uat_adsb *)0)->aircraft_width);
    (void)sizeof(((uat_adsb *)0)->airground_state);
    (void)sizeof(((uat_adsb *)0)->altitude_hold);
    (void)sizeof(((uat_adsb *)0)->approach);
    (void)sizeof(((uat_adsb *)0)->atc_services);
    (void)sizeof(((uat_adsb *)0)->autopilot);
    (void)sizeof(((uat_adsb *)0)->barometric_pressure_setting);
    (void)sizeof(((uat_adsb *)0)->callsign);
    (void)sizeof(((uat_adsb *)0)->cdti);
    (void)sizeof(((uat_adsb *)0)->east_velocity);
    (void)sizeof(((uat_adsb *)0)->emergency);
    (void)sizeof(((uat_adsb *)0)->emitter_category);
    (void)sizeof(((uat_adsb *)0)->es_in);
    (void)sizeof(((uat_adsb *)0)->flightplan_id);
    (void)sizeof(((uat_adsb *)0)->geometric_altitude);
    (void)sizeof(((uat_adsb *)0)->geometric_altitude_first);
    (void)sizeof(((uat_adsb *)0)->gps_lateral_offset);
    (void)sizeof(((uat_adsb *)0)->gps_longitudinal_offset);
    (void)sizeof(((uat_adsb *)0)->gps_position_offset_applied);
    (void)sizeof(((uat_adsb *)0)->ground_speed);
    (void)sizeof(((uat_adsb *)0)->gva);
    (void)sizeof(((uat_adsb *)0)->has_aircraft_length);
    (void)sizeof(((uat_adsb *)0)->has_aircraft_width);
    (void)sizeof(((uat_adsb *)0)->has_airground_state);
    (void)sizeof(((uat_adsb *)0)->has_altitude_hold);
    (void)sizeof(((uat_adsb *)0)->has_approach);
    (void)sizeof(((uat_adsb *)0)->has_atc_services);
    (void)sizeof(((uat_adsb *)0)->has_autopilot);
    (void)sizeof(((uat_adsb *)0)->has_barometric_pressure_setting);
    (void)sizeof(((uat_adsb *)0)->has_callsign);
    (void)sizeof(((uat_adsb *)0)->has_cdti);
    (void)sizeof(((uat_adsb *)0)->has_east_velocity);
    (void)sizeof(((uat_adsb *)0)->has_emergency);
    (void)sizeof(((uat_adsb *)0)->has_emitter_category);
    (void)sizeof(((uat_adsb *)0)->has_es_in);
    (void)sizeof(((uat_adsb *)0)->has_flightplan_id);
    (void)sizeof(((uat_adsb *)0)->has_geometric_altitude);
    (void)sizeof(((uat_adsb *)0)->has_gps_lateral_offset);
    (void)sizeof(((uat_adsb *)0)->has_gps_longitudinal_offset);
    (void)sizeof(((uat_adsb *)0)->has_gps_position_offset_applied);
    (void)sizeof(((uat_adsb *)0)->has_ground_speed);
    (void)sizeof(((uat_adsb *)0)->has_gva);
    (void)sizeof(((uat_adsb *)0)->has_heading_is_magnetic);
    (void)sizeof(((uat_adsb *)0)->has_ident_active);
    (void)sizeof(((uat_adsb *)0)->has_latitude);
    (void)sizeof(((uat_adsb *)0)->has_lnav);
    (void)sizeof(((uat_adsb *)0)->has_longitude);
    (void)sizeof(((uat_adsb *)0)->has_magnetic_heading);
    (void)sizeof(((uat_adsb *)0)->has_mops_version);
    (void)sizeof(((uat_adsb *)0)->has_nac_p);
    (void)sizeof(((uat_adsb *)0)->has_nac_v);
    (void)sizeof(((uat_adsb *)0)->has_nic);
    (void)sizeof(((uat_adsb *)0)->has_nic_baro);
    (void)sizeof(((uat_adsb *)0)->has_nic_supplement);
    (void)sizeof(((uat_adsb *)0)->has_north_velocity);
    (void)sizeof(((uat_adsb *)0)->has_payload_type);
    (void)sizeof(((uat_adsb *)0)->has_pressure_altitude);
    (void)sizeof(((uat_adsb *)0)->has_sda);
    (void)sizeof(((uat_adsb *)0)->has_selected_altitude_fms);
    (void)sizeof(((uat_adsb *)0)->has_selected_altitude_mcp);
    (void)sizeof(((uat_adsb *)0)->has_selected_heading);
    (void)sizeof(((uat_adsb *)0)->has_sil);
    (void)sizeof(((uat_adsb *)0)->has_sil_supplement);
    (void)sizeof(((uat_adsb *)0)->has_single_antenna);
    (void)sizeof(((uat_adsb *)0)->has_target_altitude);
    (void)sizeof(((uat_adsb *)0)->has_target_altitude_capability);
    (void)sizeof(((uat_adsb *)0)->has_target_altitude_type);
    (void)sizeof(((uat_adsb *)0)->has_target_heading);
    (void)sizeof(((uat_adsb *)0)->has_target_horizontal_mode);
    (void)sizeof(((uat_adsb *)0)->has_target_horizontal_source);
    (void)sizeof(((uat_adsb *)0)->has_target_track);
    (void)sizeof(((uat_adsb *)0)->has_target_vertical_mode);
    (void)sizeof(((uat_adsb *)0)->has_target_vertical_source);
    (void)sizeof(((uat_adsb *)0)->has_tcas_operational);
    (void)sizeof(((uat_adsb *)0)->has_tcas_ra_active);
    (void)sizeof(((uat_adsb *)0)->has_tisb_site_id);
    (void)sizeof(((uat_adsb *)0)->has_transmit_mso);
    (void)sizeof(((uat_adsb *)0)->has_true_heading);
    (void)sizeof(((uat_adsb *)0)->has_true_track);
    (void)sizeof(((uat_adsb *)0)->has_uat_in);
    (void)sizeof(((uat_adsb *)0)->has_uplink_feedback);
    (void)sizeof(((uat_adsb *)0)->has_utc_coupled);
    (void)sizeof(((uat_adsb *)0)->has_vertical_velocity_barometric);
    (void)sizeof(((uat_adsb *)0)->has_vertical_velocity_geometric);
    (void)sizeof(((uat_adsb *)0)->has_vnav);
    (void)sizeof(((uat_adsb *)0)->has_vv_src);
    (void)sizeof(((uat_adsb *)0)->heading_is_magnetic);
    (void)sizeof(((uat_adsb *)0)->ident_active);
    (void)sizeof(((uat_adsb *)0)->latitude);
    (void)sizeof(((uat_adsb *)0)->lnav);
    (void)sizeof(((uat_adsb *)0)->longitude);
    (void)sizeof(((uat_adsb *)0)->magnetic_heading);
    (void)sizeof(((uat_adsb *)0)->mops_version);
    (void)sizeof(((uat_adsb *)0)->nac_p);
    (void)sizeof(((uat_adsb *)0)->nac_v);
    (void)sizeof(((uat_adsb *)0)->nic);
    (void)sizeof(((uat_adsb *)0)->nic_baro);
    (void)sizeof(((uat_adsb *)0)->nic_supplement);
    (void)sizeof(((uat_adsb *)0)->north_velocity);
    (void)sizeof(((uat_adsb *)0)->payload_type);
    (void)sizeof(((uat_adsb *)0)->pressure_altitude);
    (void)sizeof(((uat_adsb *)0)->sda);
    (void)sizeof(((uat_adsb *)0)->selected_altitude_fms);
    (void)sizeof(((uat_adsb *)0)->selected_altitude_mcp);
    (void)sizeof(((uat_adsb *)0)->selected_heading);
    (void)sizeof(((uat_adsb *)0)->sil);
    (void)sizeof(((uat_adsb *)0)->sil_supplement);
    (void)sizeof(((uat_adsb *)0)->single_antenna);
    (void)sizeof(((uat_adsb *)0)->target_altitude);
    (void)sizeof(((uat_adsb *)0)->target_altitude_capability);
    (void)sizeof(((uat_adsb *)0)->target_altitude_type);
    (void)sizeof(((uat_adsb *)0)->target_heading);
    (void)sizeof(((uat_adsb *)0)->target_horizontal_mode);
    (void)sizeof(((uat_adsb *)0)->target_horizontal_source);
    (void)sizeof(((uat_adsb *)0)->target_track);
    (void)sizeof(((uat_adsb *)0)->target_vertical_mode);
    (void)sizeof(((uat_adsb *)0)->target_vertical_source);
    (void)sizeof(((uat_adsb *)0)->tcas_operational);
    (void)sizeof(((uat_adsb *)0)->tcas_ra_active);
    (void)sizeof(((uat_adsb *)0)->tisb_site_id);
    (void)sizeof(((uat_adsb *)0)->transmit_mso);
    (void)sizeof(((uat_adsb *)0)->true_heading);
    (void)sizeof(((uat_adsb *)0)->true_track);
    (void)sizeof(((uat_adsb *)0)->uat_in);
    (void)sizeof(((uat_adsb *)0)->uplink_feedback);
    (void)sizeof(((uat_adsb *)0)->utc_coupled);
    (void)sizeof(((uat_adsb *)0)->vertical_velocity_barometric);
    (void)sizeof(((uat_adsb *)0)->vertical_velocity_geometric);
    (void)sizeof(((uat_adsb *)0)->vnav);
    (void)sizeof(((uat_adsb *)0)->vv_src);
    (void)sizeof(((uat_bins *)0)->values);
    (void)sizeof(((uat_bounds *)0)->east);
    (void)sizeof(((uat_bounds *)0)->north);
    (void)sizeof(((uat_bounds *)0)->south);
    (void)sizeof(((uat_bounds *)0)->west);
    (void)sizeof(((uat_bytes *)0)->data);
    (void)sizeof(((uat_bytes *)0)->size);
    (void)sizeof(((uat_client *)0)->active);
    (void)sizeof(((uat_client *)0)->address);
    (void)sizeof(((uat_client *)0)->address_qualifier);
    (void)sizeof(((uat_client *)0)->services);
    (void)sizeof(((uat_frame *)0)->addresses);
    (void)sizeof(((uat_frame *)0)->altitude);
    (void)sizeof(((uat_frame *)0)->bins);
    (void)sizeof(((uat_frame *)0)->block_number);
    (void)sizeof(((uat_frame *)0)->clients);
    (void)sizeof(((uat_frame *)0)->data);
    (void)sizeof(((uat_frame *)0)->day);
    (void)sizeof(((uat_frame *)0)->empty_offsets);
    (void)sizeof(((uat_frame *)0)->error);
    (void)sizeof(((uat_frame *)0)->frame_type);
    (void)sizeof(((uat_frame *)0)->has_addresses);
    (void)sizeof(((uat_frame *)0)->has_altitude);
    (void)sizeof(((uat_frame *)0)->has_bins);
    (void)sizeof(((uat_frame *)0)->has_block_number);
    (void)sizeof(((uat_frame *)0)->has_clients);
    (void)sizeof(((uat_frame *)0)->has_data);
    (void)sizeof(((uat_frame *)0)->has_day);
    (void)sizeof(((uat_frame *)0)->has_empty_offsets);
    (void)sizeof(((uat_frame *)0)->has_error);
    (void)sizeof(((uat_frame *)0)->has_frame_type);
    (void)sizeof(((uat_frame *)0)->has_hour);
    (void)sizeof(((uat_frame *)0)->has_listed);
    (void)sizeof(((uat_frame *)0)->has_location);
    (void)sizeof(((uat_frame *)0)->has_minute);
    (void)sizeof(((uat_frame *)0)->has_month);
    (void)sizeof(((uat_frame *)0)->has_overflow);
    (void)sizeof(((uat_frame *)0)->has_product_id);
    (void)sizeof(((uat_frame *)0)->has_range);
    (void)sizeof(((uat_frame *)0)->has_records);
    (void)sizeof(((uat_frame *)0)->has_reports);
    (void)sizeof(((uat_frame *)0)->has_scale);
    (void)sizeof(((uat_frame *)0)->has_second);
    (void)sizeof(((uat_frame *)0)->has_segment);
    (void)sizeof(((uat_frame *)0)->has_southern);
    (void)sizeof(((uat_frame *)0)->hour);
    (void)sizeof(((uat_frame *)0)->listed);
    (void)sizeof(((uat_frame *)0)->location);
    (void)sizeof(((uat_frame *)0)->minute);
    (void)sizeof(((uat_frame *)0)->month);
    (void)sizeof(((uat_frame *)0)->overflow);
    (void)sizeof(((uat_frame *)0)->product_id);
    (void)sizeof(((uat_frame *)0)->range);
    (void)sizeof(((uat_frame *)0)->records);
    (void)sizeof(((uat_frame *)0)->reports);
    (void)sizeof(((uat_frame *)0)->scale);
    (void)sizeof(((uat_frame *)0)->second);
    (void)sizeof(((uat_frame *)0)->segment);
    (void)sizeof(((uat_frame *)0)->southern);
    (void)sizeof(((uat_framer *)0)->damage);
    (void)sizeof(((uat_framer *)0)->damage_kind);
    (void)sizeof(((uat_framer *)0)->damage_offset);
    (void)sizeof(((uat_listed_report *)0)->has_graphics);
    (void)sizeof(((uat_listed_report *)0)->has_text);
    (void)sizeof(((uat_listed_report *)0)->report_number);
    (void)sizeof(((uat_listed_report *)0)->report_year);
    (void)sizeof(((uat_moment *)0)->day);
    (void)sizeof(((uat_moment *)0)->has_day);
    (void)sizeof(((uat_moment *)0)->has_month);
    (void)sizeof(((uat_moment *)0)->hour);
    (void)sizeof(((uat_moment *)0)->minute);
    (void)sizeof(((uat_moment *)0)->month);
    (void)sizeof(((uat_product_record *)0)->active);
    (void)sizeof(((uat_product_record *)0)->conditions);
    (void)sizeof(((uat_product_record *)0)->element);
    (void)sizeof(((uat_product_record *)0)->end);
    (void)sizeof(((uat_product_record *)0)->end_year_offset);
    (void)sizeof(((uat_product_record *)0)->geometry);
    (void)sizeof(((uat_product_record *)0)->has_active);
    (void)sizeof(((uat_product_record *)0)->has_conditions);
    (void)sizeof(((uat_product_record *)0)->has_element);
    (void)sizeof(((uat_product_record *)0)->has_end);
    (void)sizeof(((uat_product_record *)0)->has_end_year_offset);
    (void)sizeof(((uat_product_record *)0)->has_geometry);
    (void)sizeof(((uat_product_record *)0)->has_hazard);
    (void)sizeof(((uat_product_record *)0)->has_label);
    (void)sizeof(((uat_product_record *)0)->has_object_type);
    (void)sizeof(((uat_product_record *)0)->has_operator);
    (void)sizeof(((uat_product_record *)0)->has_qualifier);
    (void)sizeof(((uat_product_record *)0)->has_record_id);
    (void)sizeof(((uat_product_record *)0)->has_start);
    (void)sizeof(((uat_product_record *)0)->has_start_year_offset);
    (void)sizeof(((uat_product_record *)0)->has_status);
    (void)sizeof(((uat_product_record *)0)->has_text);
    (void)sizeof(((uat_product_record *)0)->has_vertices);
    (void)sizeof(((uat_product_record *)0)->hazard);
    (void)sizeof(((uat_product_record *)0)->label);
    (void)sizeof(((uat_product_record *)0)->object_type);
    (void)sizeof(((uat_product_record *)0)->qualifier);
    (void)sizeof(((uat_product_record *)0)->record_id);
    (void)sizeof(((uat_product_record *)0)->report_number);
    (void)sizeof(((uat_product_record *)0)->report_year);
    (void)sizeof(((uat_product_record *)0)->start);
    (void)sizeof(((uat_product_record *)0)->start_year_offset);
    (void)sizeof(((uat_product_record *)0)->status);
    (void)sizeof(((uat_product_record *)0)->text);
    (void)sizeof(((uat_product_record *)0)->vertices);
    (void)sizeof(((uat_refusal *)0)->key);
    (void)sizeof(((uat_refusal *)0)->reason);
    (void)sizeof(((uat_report *)0)->len_payload);
    (void)sizeof(((uat_report *)0)->packet_type);
    (void)sizeof(((uat_report *)0)->payload);
    (void)sizeof(((uat_report *)0)->toa);
    (void)sizeof(((uat_report *)0)->tor);
    (void)sizeof(((uat_run *)0)->bin_value);
    (void)sizeof(((uat_run *)0)->num_bins);
    (void)sizeof(((uat_segment *)0)->count);
    (void)sizeof(((uat_segment *)0)->file_id);
    (void)sizeof(((uat_segment *)0)->number);
    (void)sizeof(((uat_uplink_header *)0)->app_data_valid);
    (void)sizeof(((uat_uplink_header *)0)->latitude);
    (void)sizeof(((uat_uplink_header *)0)->longitude);
    (void)sizeof(((uat_uplink_header *)0)->position_valid);
    (void)sizeof(((uat_uplink_header *)0)->slot_id);
    (void)sizeof(((uat_uplink_header *)0)->tisb_site_id);
    (void)sizeof(((uat_uplink_header *)0)->utc_coupled);
    (void)sizeof(((uat_vertex *)0)->altitude);
    (void)sizeof(((uat_vertex *)0)->angle);
    (void)sizeof(((uat_vertex *)0)->has_angle);
    (void)sizeof(((uat_vertex *)0)->has_major_radius);
    (void)sizeof(((uat_vertex *)0)->has_minor_radius);
    (void)sizeof(((uat_vertex *)0)->has_top_altitude);
    (void)sizeof(((uat_vertex *)0)->has_top_latitude);
    (void)sizeof(((uat_vertex *)0)->has_top_longitude);
    (void)sizeof(((uat_vertex *)0)->latitude);
    (void)sizeof(((uat_vertex *)0)->longitude);
    (void)sizeof(((uat_vertex *)0)->major_radius);
    (void)sizeof(((uat_vertex *)0)->minor_radius);
    (void)sizeof(((uat_vertex *)0)->top_altitude);
    (void)sizeof(((uat_vertex *)0)->top_latitude);
    (void)sizeof(((uat_vertex *)0)->top_longitude);
    puts("all names found");
    return 0;
}
