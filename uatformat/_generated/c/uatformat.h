/* Generated from the schemas of uatformat. Do not edit.
 * UAT reports in C99 or C++, without allocation. Not certified for flight. */
#ifndef UATFORMAT_H
#define UATFORMAT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UAT_STX 2u
#define UAT_ETX 3u
#define UAT_DLE 16u
#define UAT_SMALLEST_SIZE 6u
#define UAT_LARGEST_SIZE 1030u
static const size_t UAT_FIXED_SIZES[] = {438, 40, 24, 14};

enum {
    UAT_PACKET_KIND_STATUS = 0,
    UAT_PACKET_KIND_TRAFFIC = 1,
    UAT_PACKET_KIND_OWNSHIP = 2,
    UAT_PACKET_KIND_UPLINK = 3,
    UAT_PACKET_KIND_UPLINK_HEADER = 4
};

/* NULL for a number that has no name. */
static inline const char *uat_packet_kind_name(int32_t number) {
    switch (number) {
    case UAT_PACKET_KIND_STATUS: return "status";
    case UAT_PACKET_KIND_TRAFFIC: return "traffic";
    case UAT_PACKET_KIND_OWNSHIP: return "ownship";
    case UAT_PACKET_KIND_UPLINK: return "uplink";
    case UAT_PACKET_KIND_UPLINK_HEADER: return "uplink_header";
    default: return NULL;
    }
}

enum {
    UAT_ADDRESS_QUALIFIER_ADSB_ICAO = 0,
    UAT_ADDRESS_QUALIFIER_ADSB_OTHER = 1,
    UAT_ADDRESS_QUALIFIER_TISB_ICAO = 2,
    UAT_ADDRESS_QUALIFIER_TISB_TRACKFILE = 3,
    UAT_ADDRESS_QUALIFIER_VEHICLE = 4,
    UAT_ADDRESS_QUALIFIER_FIXED_BEACON = 5,
    UAT_ADDRESS_QUALIFIER_ADSR_OTHER = 6,
    UAT_ADDRESS_QUALIFIER_RESERVED = 7
};

/* NULL for a number that has no name. */
static inline const char *uat_address_qualifier_name(int32_t number) {
    switch (number) {
    case UAT_ADDRESS_QUALIFIER_ADSB_ICAO: return "adsb_icao";
    case UAT_ADDRESS_QUALIFIER_ADSB_OTHER: return "adsb_other";
    case UAT_ADDRESS_QUALIFIER_TISB_ICAO: return "tisb_icao";
    case UAT_ADDRESS_QUALIFIER_TISB_TRACKFILE: return "tisb_trackfile";
    case UAT_ADDRESS_QUALIFIER_VEHICLE: return "vehicle";
    case UAT_ADDRESS_QUALIFIER_FIXED_BEACON: return "fixed_beacon";
    case UAT_ADDRESS_QUALIFIER_ADSR_OTHER: return "adsr_other";
    case UAT_ADDRESS_QUALIFIER_RESERVED: return "reserved";
    default: return NULL;
    }
}

enum {
    UAT_AIRGROUND_STATE_AIRBORNE = 0,
    UAT_AIRGROUND_STATE_SUPERSONIC = 1,
    UAT_AIRGROUND_STATE_GROUND = 2,
    UAT_AIRGROUND_STATE_RESERVED = 3
};

/* NULL for a number that has no name. */
static inline const char *uat_airground_state_name(int32_t number) {
    switch (number) {
    case UAT_AIRGROUND_STATE_AIRBORNE: return "airborne";
    case UAT_AIRGROUND_STATE_SUPERSONIC: return "supersonic";
    case UAT_AIRGROUND_STATE_GROUND: return "ground";
    case UAT_AIRGROUND_STATE_RESERVED: return "reserved";
    default: return NULL;
    }
}

enum {
    UAT_VERTICAL_SOURCE_GEOMETRIC = 0,
    UAT_VERTICAL_SOURCE_BAROMETRIC = 1
};

/* NULL for a number that has no name. */
static inline const char *uat_vertical_source_name(int32_t number) {
    switch (number) {
    case UAT_VERTICAL_SOURCE_GEOMETRIC: return "geometric";
    case UAT_VERTICAL_SOURCE_BAROMETRIC: return "barometric";
    default: return NULL;
    }
}

enum {
    UAT_EMITTER_CATEGORY_NO_INFORMATION = 0,
    UAT_EMITTER_CATEGORY_LIGHT = 1,
    UAT_EMITTER_CATEGORY_SMALL = 2,
    UAT_EMITTER_CATEGORY_LARGE = 3,
    UAT_EMITTER_CATEGORY_HIGH_VORTEX_LARGE = 4,
    UAT_EMITTER_CATEGORY_HEAVY = 5,
    UAT_EMITTER_CATEGORY_HIGHLY_MANEUVERABLE = 6,
    UAT_EMITTER_CATEGORY_ROTORCRAFT = 7,
    UAT_EMITTER_CATEGORY_GLIDER = 9,
    UAT_EMITTER_CATEGORY_LIGHTER_THAN_AIR = 10,
    UAT_EMITTER_CATEGORY_PARACHUTIST = 11,
    UAT_EMITTER_CATEGORY_ULTRALIGHT = 12,
    UAT_EMITTER_CATEGORY_UAV = 14,
    UAT_EMITTER_CATEGORY_SPACE_VEHICLE = 15,
    UAT_EMITTER_CATEGORY_EMERGENCY_VEHICLE = 17,
    UAT_EMITTER_CATEGORY_SERVICE_VEHICLE = 18,
    UAT_EMITTER_CATEGORY_POINT_OBSTACLE = 19,
    UAT_EMITTER_CATEGORY_CLUSTER_OBSTACLE = 20,
    UAT_EMITTER_CATEGORY_LINE_OBSTACLE = 21
};

/* NULL for a number that has no name. */
static inline const char *uat_emitter_category_name(int32_t number) {
    switch (number) {
    case UAT_EMITTER_CATEGORY_NO_INFORMATION: return "no_information";
    case UAT_EMITTER_CATEGORY_LIGHT: return "light";
    case UAT_EMITTER_CATEGORY_SMALL: return "small";
    case UAT_EMITTER_CATEGORY_LARGE: return "large";
    case UAT_EMITTER_CATEGORY_HIGH_VORTEX_LARGE: return "high_vortex_large";
    case UAT_EMITTER_CATEGORY_HEAVY: return "heavy";
    case UAT_EMITTER_CATEGORY_HIGHLY_MANEUVERABLE: return "highly_maneuverable";
    case UAT_EMITTER_CATEGORY_ROTORCRAFT: return "rotorcraft";
    case UAT_EMITTER_CATEGORY_GLIDER: return "glider";
    case UAT_EMITTER_CATEGORY_LIGHTER_THAN_AIR: return "lighter_than_air";
    case UAT_EMITTER_CATEGORY_PARACHUTIST: return "parachutist";
    case UAT_EMITTER_CATEGORY_ULTRALIGHT: return "ultralight";
    case UAT_EMITTER_CATEGORY_UAV: return "uav";
    case UAT_EMITTER_CATEGORY_SPACE_VEHICLE: return "space_vehicle";
    case UAT_EMITTER_CATEGORY_EMERGENCY_VEHICLE: return "emergency_vehicle";
    case UAT_EMITTER_CATEGORY_SERVICE_VEHICLE: return "service_vehicle";
    case UAT_EMITTER_CATEGORY_POINT_OBSTACLE: return "point_obstacle";
    case UAT_EMITTER_CATEGORY_CLUSTER_OBSTACLE: return "cluster_obstacle";
    case UAT_EMITTER_CATEGORY_LINE_OBSTACLE: return "line_obstacle";
    default: return NULL;
    }
}

enum {
    UAT_EMERGENCY_NONE = 0,
    UAT_EMERGENCY_GENERAL = 1,
    UAT_EMERGENCY_MEDICAL = 2,
    UAT_EMERGENCY_MINFUEL = 3,
    UAT_EMERGENCY_NORDO = 4,
    UAT_EMERGENCY_UNLAWFUL = 5,
    UAT_EMERGENCY_DOWNED = 6,
    UAT_EMERGENCY_RESERVED = 7
};

/* NULL for a number that has no name. */
static inline const char *uat_emergency_name(int32_t number) {
    switch (number) {
    case UAT_EMERGENCY_NONE: return "none";
    case UAT_EMERGENCY_GENERAL: return "general";
    case UAT_EMERGENCY_MEDICAL: return "medical";
    case UAT_EMERGENCY_MINFUEL: return "minfuel";
    case UAT_EMERGENCY_NORDO: return "nordo";
    case UAT_EMERGENCY_UNLAWFUL: return "unlawful";
    case UAT_EMERGENCY_DOWNED: return "downed";
    case UAT_EMERGENCY_RESERVED: return "reserved";
    default: return NULL;
    }
}

enum {
    UAT_SIL_BASIS_PER_HOUR = 0,
    UAT_SIL_BASIS_PER_SAMPLE = 1
};

/* NULL for a number that has no name. */
static inline const char *uat_sil_basis_name(int32_t number) {
    switch (number) {
    case UAT_SIL_BASIS_PER_HOUR: return "per_hour";
    case UAT_SIL_BASIS_PER_SAMPLE: return "per_sample";
    default: return NULL;
    }
}

enum {
    UAT_TARGET_SOURCE_NO_TARGET = 0,
    UAT_TARGET_SOURCE_CONTROL_PANEL = 1,
    UAT_TARGET_SOURCE_HOLDING = 2,
    UAT_TARGET_SOURCE_FMS = 3
};

/* NULL for a number that has no name. */
static inline const char *uat_target_source_name(int32_t number) {
    switch (number) {
    case UAT_TARGET_SOURCE_NO_TARGET: return "no_target";
    case UAT_TARGET_SOURCE_CONTROL_PANEL: return "control_panel";
    case UAT_TARGET_SOURCE_HOLDING: return "holding";
    case UAT_TARGET_SOURCE_FMS: return "fms";
    default: return NULL;
    }
}

enum {
    UAT_TARGET_MODE_NOT_KNOWN = 0,
    UAT_TARGET_MODE_ACQUIRING = 1,
    UAT_TARGET_MODE_HOLDING = 2,
    UAT_TARGET_MODE_RESERVED = 3
};

/* NULL for a number that has no name. */
static inline const char *uat_target_mode_name(int32_t number) {
    switch (number) {
    case UAT_TARGET_MODE_NOT_KNOWN: return "not_known";
    case UAT_TARGET_MODE_ACQUIRING: return "acquiring";
    case UAT_TARGET_MODE_HOLDING: return "holding";
    case UAT_TARGET_MODE_RESERVED: return "reserved";
    default: return NULL;
    }
}

enum {
    UAT_ALTITUDE_TYPE_FLIGHT_LEVEL = 0,
    UAT_ALTITUDE_TYPE_BARO_CORRECTED = 1
};

/* NULL for a number that has no name. */
static inline const char *uat_altitude_type_name(int32_t number) {
    switch (number) {
    case UAT_ALTITUDE_TYPE_FLIGHT_LEVEL: return "flight_level";
    case UAT_ALTITUDE_TYPE_BARO_CORRECTED: return "baro_corrected";
    default: return NULL;
    }
}

enum {
    UAT_ALTITUDE_CAPABILITY_NOT_KNOWN = 0,
    UAT_ALTITUDE_CAPABILITY_HOLD_OR_PANEL = 1,
    UAT_ALTITUDE_CAPABILITY_HOLD_PANEL_OR_FMS = 2,
    UAT_ALTITUDE_CAPABILITY_HOLD_ONLY = 3
};

/* NULL for a number that has no name. */
static inline const char *uat_altitude_capability_name(int32_t number) {
    switch (number) {
    case UAT_ALTITUDE_CAPABILITY_NOT_KNOWN: return "not_known";
    case UAT_ALTITUDE_CAPABILITY_HOLD_OR_PANEL: return "hold_or_panel";
    case UAT_ALTITUDE_CAPABILITY_HOLD_PANEL_OR_FMS: return "hold_panel_or_fms";
    case UAT_ALTITUDE_CAPABILITY_HOLD_ONLY: return "hold_only";
    default: return NULL;
    }
}

enum {
    UAT_HAZARD_TURBULENCE = 1,
    UAT_HAZARD_LOW_LEVEL_WIND_SHEAR = 2,
    UAT_HAZARD_SURFACE_WIND = 3,
    UAT_HAZARD_ICING = 4,
    UAT_HAZARD_FREEZING_LEVEL = 5,
    UAT_HAZARD_IFR = 6,
    UAT_HAZARD_MOUNTAIN_OBSCURATION = 7
};

/* NULL for a number that has no name. */
static inline const char *uat_hazard_name(int32_t number) {
    switch (number) {
    case UAT_HAZARD_TURBULENCE: return "turbulence";
    case UAT_HAZARD_LOW_LEVEL_WIND_SHEAR: return "low_level_wind_shear";
    case UAT_HAZARD_SURFACE_WIND: return "surface_wind";
    case UAT_HAZARD_ICING: return "icing";
    case UAT_HAZARD_FREEZING_LEVEL: return "freezing_level";
    case UAT_HAZARD_IFR: return "ifr";
    case UAT_HAZARD_MOUNTAIN_OBSCURATION: return "mountain_obscuration";
    default: return NULL;
    }
}

enum {
    UAT_CONDITION_PRECIPITATION = 1,
    UAT_CONDITION_MIST = 2,
    UAT_CONDITION_FOG = 4,
    UAT_CONDITION_HAZE = 8,
    UAT_CONDITION_SMOKE = 16,
    UAT_CONDITION_BLOWING_SNOW = 32,
    UAT_CONDITION_CLOUDS = 64,
    UAT_CONDITION_DUST = 128,
    UAT_CONDITION_ASH = 256,
    UAT_CONDITION_UNSPECIFIED = 8388608
};

/* NULL for a number that has no name. */
static inline const char *uat_condition_name(int32_t number) {
    switch (number) {
    case UAT_CONDITION_PRECIPITATION: return "precipitation";
    case UAT_CONDITION_MIST: return "mist";
    case UAT_CONDITION_FOG: return "fog";
    case UAT_CONDITION_HAZE: return "haze";
    case UAT_CONDITION_SMOKE: return "smoke";
    case UAT_CONDITION_BLOWING_SNOW: return "blowing_snow";
    case UAT_CONDITION_CLOUDS: return "clouds";
    case UAT_CONDITION_DUST: return "dust";
    case UAT_CONDITION_ASH: return "ash";
    case UAT_CONDITION_UNSPECIFIED: return "unspecified";
    default: return NULL;
    }
}

enum {
    UAT_SERVICE_TISB = 1,
    UAT_SERVICE_ADSR = 2,
    UAT_SERVICE_SAME_LINK = 4,
    UAT_SERVICE_RESERVED = 8
};

/* NULL for a number that has no name. */
static inline const char *uat_service_name(int32_t number) {
    switch (number) {
    case UAT_SERVICE_TISB: return "tisb";
    case UAT_SERVICE_ADSR: return "adsr";
    case UAT_SERVICE_SAME_LINK: return "same_link";
    case UAT_SERVICE_RESERVED: return "reserved";
    default: return NULL;
    }
}

#define UAT_HEAD_SIZE 5u

typedef struct {
    uint8_t packet_type; /* What the payload is, by Table J-2. */
    uint8_t toa; /* Tenths of a second since UTC midnight, modulo 25.6 s. */
    uint32_t tor; /* Units of 100 ns after the UTC second. */
    const uint8_t *payload;
    size_t len_payload;
} uat_report;

static inline bool uat_has_fixed_length(uint8_t packet_type) {
    return packet_type == 1 || packet_type == 2 || packet_type == 3 || packet_type == 4;
}

/* Table J-2. */
static inline bool uat_is_valid_length(uint8_t packet_type, size_t length) {
    switch (packet_type) {
    case 1: return length == 18u || length == 34u;
    case 2: return length == 18u || length == 34u;
    case 3: return length == 432u;
    case 4: return length == 8u;
    default: return length <= 1024u;
    }
}

static inline void uat_read_head(const uint8_t *content, uat_report *report) {
    report->packet_type = (uint8_t)((int32_t)content[0]);
    report->toa = (uint8_t)((int32_t)content[1]);
    report->tor = (uint32_t)(((int32_t)content[2] << 16) | ((int32_t)content[3] << 8) | (int32_t)content[4]);
}

/* False when a field does not fit its width. */
static inline bool uat_write_head(const uat_report *report, uint8_t *head) {
    head[0] = (uint8_t)(report->packet_type);
    head[1] = (uint8_t)(report->toa);
    head[2] = (uint8_t)(report->tor >> 16);
    head[3] = (uint8_t)(report->tor >> 8);
    head[4] = (uint8_t)(report->tor);
    return report->tor >> 24 == 0;
}

static inline bool uat_holds_adsb(uint8_t packet_type) {
    return packet_type == 1 || packet_type == 2;
}

static inline bool uat_holds_uplink_header(uint8_t packet_type) {
    return packet_type == 3 || packet_type == 4;
}

static inline void uat_clear_(void *memory, size_t size) {
    while (size--) ((unsigned char *)memory)[size] = 0;
}

#include "velocity.h"
static const double UAT_WIDTHS[] = {23.0, 28.5, 34.0, 33.0, 38.0, 39.5, 45.0, 45.0, 52.0, 59.5, 67.0, 72.5, 80.0, 80.0, 90.0};
static const char UAT_ALPHABET[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ  \?\?";

/* A member `x` with a `has_x` has a value only when that is true. */
typedef struct {
    /* Which elements follow. */
    int32_t payload_type;
    /* What kind of sender this is, and what kind of address. One of UAT_ADDRESS_QUALIFIER_*. */
    int32_t address_qualifier;
    /* The sender's address. */
    int32_t address;
    /* Latitude, north positive. In degrees. */
    double latitude;
    bool has_latitude;
    /* Longitude, east positive. In degrees. */
    double longitude;
    bool has_longitude;
    /* Pressure altitude. In ft. */
    int32_t pressure_altitude;
    bool has_pressure_altitude;
    /* Geometric altitude. In ft. */
    int32_t geometric_altitude;
    bool has_geometric_altitude;
    /* Navigation integrity category. From 1 to 11, the containment radius is below 20, 8, 4, 2, 1,
     * 0.6, 0.2 and 0.1 NM, then 75, 25 and 7.5 m. */
    int32_t nic;
    bool has_nic;
    /* Whether the target is in the air or on the ground. One of UAT_AIRGROUND_STATE_*. */
    int32_t airground_state;
    bool has_airground_state;
    /* Velocity to the north; negative to the south. In kt. */
    int32_t north_velocity;
    bool has_north_velocity;
    /* Velocity to the east; negative to the west. In kt. */
    int32_t east_velocity;
    bool has_east_velocity;
    /* Speed over the ground. In the air, the length of the velocity, to two decimals. In kt. */
    double ground_speed;
    bool has_ground_speed;
    /* Direction of travel, from true north. In the air, the direction of the velocity, to two
     * decimals. There is none at 0 kt. In degrees. */
    double true_track;
    bool has_true_track;
    /* Where the vertical velocity comes from. One of UAT_VERTICAL_SOURCE_*. */
    int32_t vv_src;
    bool has_vv_src;
    /* Geometric rate of climb; negative in a descent. In ft/min. */
    int32_t vertical_velocity_geometric;
    bool has_vertical_velocity_geometric;
    /* Barometric rate of climb; negative in a descent. In ft/min. */
    int32_t vertical_velocity_barometric;
    bool has_vertical_velocity_barometric;
    /* Heading from magnetic north. In degrees. */
    double magnetic_heading;
    bool has_magnetic_heading;
    /* Heading from true north. In degrees. */
    double true_heading;
    bool has_true_heading;
    /* The upper limit of the length in the aircraft's size class. In m. */
    int32_t aircraft_length;
    bool has_aircraft_length;
    /* The upper limit of the width in the aircraft's size class. In m. */
    double aircraft_width;
    bool has_aircraft_width;
    /* The antenna's offset to the right; negative to the left. In m. */
    int32_t gps_lateral_offset;
    bool has_gps_lateral_offset;
    /* Whether the position is already corrected for the antenna's offset. */
    bool gps_position_offset_applied;
    bool has_gps_position_offset_applied;
    /* The antenna's offset along the aircraft. In m. */
    int32_t gps_longitudinal_offset;
    bool has_gps_longitudinal_offset;
    /* Whether the sender's clock is coupled to UTC. */
    bool utc_coupled;
    bool has_utc_coupled;
    /* A code for how well the sender receives uplinks. */
    int32_t uplink_feedback;
    bool has_uplink_feedback;
    /* The TIS-B site ID of the ground station. */
    int32_t tisb_site_id;
    bool has_tisb_site_id;
    /* What kind of aircraft, vehicle or obstacle this is. One of UAT_EMITTER_CATEGORY_*. */
    int32_t emitter_category;
    bool has_emitter_category;
    /* The callsign or registration, without trailing spaces. */
    char callsign[9];
    bool has_callsign;
    /* The squawk, if the characters are four octal digits. */
    char flightplan_id[9];
    bool has_flightplan_id;
    /* Emergency or priority status. One of UAT_EMERGENCY_*. */
    int32_t emergency;
    bool has_emergency;
    /* The standard that the sender follows. Decoders take 1 for DO-282A and 2 for DO-282B. The ICAO
     * manual has 0 reserved, and 1 for the first edition. */
    int32_t mops_version;
    bool has_mops_version;
    /* Source integrity level. */
    int32_t sil;
    bool has_sil;
    /* The low 6 bits of the message start opportunity (MSO) in which the message was sent. That
     * lies 6,000 + 250 × MSO µs after the UTC second. */
    int32_t transmit_mso;
    bool has_transmit_mso;
    /* System design assurance. */
    int32_t sda;
    bool has_sda;
    /* Navigation accuracy category for position. From 1 to 11, the error is below 10, 4, 2, 1, 0.5,
     * 0.3, 0.1 and 0.05 NM, then 30, 10 and 3 m. */
    int32_t nac_p;
    bool has_nac_p;
    /* Navigation accuracy category for velocity. */
    int32_t nac_v;
    bool has_nac_v;
    /* The integrity flag of the pressure altitude. */
    bool nic_baro;
    bool has_nic_baro;
    /* Whether the sender has a cockpit display of traffic. */
    bool cdti;
    bool has_cdti;
    /* Whether the sender receives UAT. */
    bool uat_in;
    bool has_uat_in;
    /* Whether the sender receives 1090 MHz ADS-B. */
    bool es_in;
    bool has_es_in;
    /* Whether TCAS is working. */
    bool tcas_operational;
    bool has_tcas_operational;
    /* Whether a TCAS resolution advisory is in force. */
    bool tcas_ra_active;
    bool has_tcas_ra_active;
    /* Whether IDENT was pressed. */
    bool ident_active;
    bool has_ident_active;
    /* Whether the sender receives air traffic control services. */
    bool atc_services;
    bool has_atc_services;
    /* Whether headings are from magnetic north. */
    bool heading_is_magnetic;
    bool has_heading_is_magnetic;
    /* What the probability behind the source integrity level refers to. One of UAT_SIL_BASIS_*. */
    int32_t sil_supplement;
    bool has_sil_supplement;
    /* Geometric vertical accuracy. */
    int32_t gva;
    bool has_gva;
    /* Whether the sender has one antenna only. */
    bool single_antenna;
    bool has_single_antenna;
    /* Refines the navigation integrity category. */
    bool nic_supplement;
    bool has_nic_supplement;
    /* The altitude selected on the MCP or FCU. In ft. */
    int32_t selected_altitude_mcp;
    bool has_selected_altitude_mcp;
    /* The altitude selected in the FMS. In ft. */
    int32_t selected_altitude_fms;
    bool has_selected_altitude_fms;
    /* The altimeter setting. In hPa. */
    double barometric_pressure_setting;
    bool has_barometric_pressure_setting;
    /* The selected heading. Unconfirmed from 180 degrees on. In degrees. */
    double selected_heading;
    bool has_selected_heading;
    /* Whether the autopilot is engaged. */
    bool autopilot;
    bool has_autopilot;
    /* Whether vertical navigation is engaged. */
    bool vnav;
    bool has_vnav;
    /* Whether altitude hold is engaged. */
    bool altitude_hold;
    bool has_altitude_hold;
    /* Whether approach mode is engaged. */
    bool approach;
    bool has_approach;
    /* Whether lateral navigation is engaged. */
    bool lnav;
    bool has_lnav;
    /* Where the target heading or track comes from. One of UAT_TARGET_SOURCE_*. */
    int32_t target_horizontal_source;
    bool has_target_horizontal_source;
    /* How far the aircraft is with the target heading or track. One of UAT_TARGET_MODE_*. */
    int32_t target_horizontal_mode;
    bool has_target_horizontal_mode;
    /* The target heading. `heading_is_magnetic` says from which north. In degrees. */
    double target_heading;
    bool has_target_heading;
    /* The target track. In degrees. */
    double target_track;
    bool has_target_track;
    /* What kind of altitude the target altitude is. One of UAT_ALTITUDE_TYPE_*. */
    int32_t target_altitude_type;
    bool has_target_altitude_type;
    /* Where the target altitude comes from. One of UAT_TARGET_SOURCE_*. */
    int32_t target_vertical_source;
    bool has_target_vertical_source;
    /* How far the aircraft is with the target altitude. One of UAT_TARGET_MODE_*. */
    int32_t target_vertical_mode;
    bool has_target_vertical_mode;
    /* Which target altitudes the aircraft can report. One of UAT_ALTITUDE_CAPABILITY_*. */
    int32_t target_altitude_capability;
    bool has_target_altitude_capability;
    /* The altitude that the aircraft holds, or will next level off at. In ft. */
    int32_t target_altitude;
    bool has_target_altitude;
    bool has_payload_type; /* Without it, a writer chooses the smallest. */
    /* With both, whether `geometric_altitude` gets the better place, and not `pressure_altitude`.
     * */
    bool geometric_altitude_first;
} uat_adsb;

/* A member `x` with a `has_x` has a value only when that is true. */
typedef struct {
    /* Latitude, north positive. In degrees. */
    double latitude;
    /* Longitude, east positive. In degrees. */
    double longitude;
    /* Real stations send 0 with a right position, so the position is given regardless. */
    bool position_valid;
    /* Whether the sender's clock is coupled to UTC. */
    bool utc_coupled;
    /* Whether the application data is to be read. */
    bool app_data_valid;
    /* The time slot, which starts 6 ms + 5.5 ms × `slot_id` after the UTC second. */
    int32_t slot_id;
    /* The TIS-B site ID of the ground station. */
    int32_t tisb_site_id;
} uat_uplink_header;

/* False when the report has another type. */
static inline bool uat_read_adsb(const uat_report *report, uat_adsb *out) {
    const uint8_t *payload = report->payload;
    const size_t size = report->len_payload;
    int32_t payload_type = 0;
    int32_t address_qualifier = 0;
    int32_t raw_latitude = 0;
    int32_t raw_longitude = 0;
    int32_t nic = 0;
    int32_t raw_altitude = 0;
    bool is_geometric = 0;
    int32_t airground_state = 0;
    bool is_supersonic = 0;
    int32_t raw_north_velocity = 0;
    int32_t north_velocity = 0;
    int32_t raw_east_velocity = 0;
    int32_t east_velocity = 0;
    int32_t vv_src = 0;
    int32_t raw_vertical_velocity = 0;
    int32_t raw_ground_speed = 0;
    int32_t angle_kind = 0;
    int32_t size_code = 0;
    bool is_longitudinal = 0;
    int32_t raw_lateral_offset = 0;
    int32_t raw_longitudinal_offset = 0;
    int32_t word_1 = 0;
    int32_t word_3 = 0;
    int32_t code_8 = 0;
    int32_t code_7 = 0;
    int32_t code_6 = 0;
    int32_t word_2 = 0;
    int32_t code_5 = 0;
    int32_t code_4 = 0;
    int32_t code_3 = 0;
    int32_t code_2 = 0;
    int32_t code_1 = 0;
    int32_t len_text = 0;
    bool is_callsign = 0;
    int32_t mops_version = 0;
    bool is_version_2 = 0;
    int32_t raw_selected_altitude_at_193 = 0;
    int32_t raw_selected_altitude = 0;
    bool is_from_fms_at_192 = 0;
    bool is_from_fms = 0;
    int32_t raw_pressure_setting_at_204 = 0;
    int32_t raw_pressure_setting = 0;
    int32_t raw_other_altitude = 0;
    int32_t target_horizontal_source = 0;
    bool is_track = 0;
    int32_t target_vertical_source = 0;
    int32_t raw_target_altitude = 0;
    uat_clear_(out, sizeof *out);
    if (!uat_holds_adsb(report->packet_type)) return false;
    if (!uat_is_valid_length(report->packet_type, report->len_payload)) return false;
    payload_type = (int32_t)payload[0] >> 3;
    out->payload_type = payload_type;
    address_qualifier = (int32_t)payload[0] & 7;
    out->address_qualifier = address_qualifier;
    out->address = ((int32_t)payload[1] << 16) | ((int32_t)payload[2] << 8) | (int32_t)payload[3];
    if (payload_type <= 10) {
        raw_latitude = ((int32_t)payload[4] << 15) | ((int32_t)payload[5] << 7) | ((int32_t)payload[6] >> 1);
        raw_longitude = (((int32_t)payload[6] & 1) << 23) | ((int32_t)payload[7] << 15) | ((int32_t)payload[8] << 7) | ((int32_t)payload[9] >> 1);
        nic = (int32_t)payload[11] & 15;
        if ((raw_latitude != 0) || (raw_longitude != 0) || (nic != 0)) {
            out->has_latitude = true;
            out->latitude = ((double)(raw_latitude - ((raw_latitude > 0x400000) ? 0x800000 : 0)) * 360.0) / 16777216.0;
            out->has_longitude = true;
            out->longitude = ((double)(raw_longitude - ((raw_longitude > 0x800000) ? 0x1000000 : 0)) * 360.0) / 16777216.0;
        }
        raw_altitude = ((int32_t)payload[10] << 4) | ((int32_t)payload[11] >> 4);
        if (raw_altitude != 0) {
            is_geometric = ((int32_t)payload[9] & 1) != 0;
            if (!is_geometric) {
                out->has_pressure_altitude = true;
                out->pressure_altitude = ((raw_altitude - 1) * 25) - 1000;
            }
            if (is_geometric) {
                out->has_geometric_altitude = true;
                out->geometric_altitude = ((raw_altitude - 1) * 25) - 1000;
            }
        }
        out->has_nic = true;
        out->nic = nic;
        airground_state = (int32_t)payload[12] >> 6;
        out->has_airground_state = true;
        out->airground_state = airground_state;
        is_supersonic = airground_state == 1;
        if ((airground_state == 0) || is_supersonic) {
            raw_north_velocity = (((int32_t)payload[12] & 15) << 6) | ((int32_t)payload[13] >> 2);
            if (raw_north_velocity != 0) {
                north_velocity = (raw_north_velocity - 1) * (is_supersonic ? 4 : 1) * ((((int32_t)payload[12] & 16) != 0) ? -1 : 1);
                out->has_north_velocity = true;
                out->north_velocity = north_velocity;
            }
            raw_east_velocity = (((int32_t)payload[13] & 1) << 9) | ((int32_t)payload[14] << 1) | ((int32_t)payload[15] >> 7);
            if (raw_east_velocity != 0) {
                east_velocity = (raw_east_velocity - 1) * (is_supersonic ? 4 : 1) * ((((int32_t)payload[13] & 2) != 0) ? -1 : 1);
                out->has_east_velocity = true;
                out->east_velocity = east_velocity;
            }
            if ((raw_north_velocity != 0) && (raw_east_velocity != 0)) {
                out->has_ground_speed = uat_speed_of(north_velocity, east_velocity, &out->ground_speed);
                out->has_true_track = uat_track_of(north_velocity, east_velocity, &out->true_track);
            }
            vv_src = ((int32_t)payload[15] & 127) >> 6;
            out->has_vv_src = true;
            out->vv_src = vv_src;
            raw_vertical_velocity = (((int32_t)payload[15] & 31) << 4) | ((int32_t)payload[16] >> 4);
            if (raw_vertical_velocity != 0) {
                if (vv_src == 0) {
                    out->has_vertical_velocity_geometric = true;
                    out->vertical_velocity_geometric = (raw_vertical_velocity - 1) * 64 * ((((int32_t)payload[15] & 32) != 0) ? -1 : 1);
                }
                if (vv_src == 1) {
                    out->has_vertical_velocity_barometric = true;
                    out->vertical_velocity_barometric = (raw_vertical_velocity - 1) * 64 * ((((int32_t)payload[15] & 32) != 0) ? -1 : 1);
                }
            }
        }
        if (airground_state == 2) {
            raw_ground_speed = (((int32_t)payload[12] & 15) << 6) | ((int32_t)payload[13] >> 2);
            if (raw_ground_speed != 0) {
                out->has_ground_speed = true;
                out->ground_speed = (double)raw_ground_speed - 1.0;
            }
            angle_kind = (int32_t)payload[13] & 3;
            if (angle_kind == 1) {
                out->has_true_track = true;
                out->true_track = ((double)(((int32_t)payload[14] << 1) | ((int32_t)payload[15] >> 7)) * 360.0) / 512.0;
            }
            if (angle_kind == 2) {
                out->has_magnetic_heading = true;
                out->magnetic_heading = ((double)(((int32_t)payload[14] << 1) | ((int32_t)payload[15] >> 7)) * 360.0) / 512.0;
            }
            if (angle_kind == 3) {
                out->has_true_heading = true;
                out->true_heading = ((double)(((int32_t)payload[14] << 1) | ((int32_t)payload[15] >> 7)) * 360.0) / 512.0;
            }
            size_code = ((int32_t)payload[15] & 127) >> 3;
            if (size_code != 0) {
                out->has_aircraft_length = true;
                out->aircraft_length = 15 + (10 * (size_code / 2));
                out->has_aircraft_width = true;
                out->aircraft_width = UAT_WIDTHS[size_code - 1];
            }
            is_longitudinal = ((int32_t)payload[15] & 2) != 0;
            if (!is_longitudinal) {
                raw_lateral_offset = (((int32_t)payload[15] & 1) << 2) | ((int32_t)payload[16] >> 6);
                if (raw_lateral_offset != 0) {
                    out->has_gps_lateral_offset = true;
                    out->gps_lateral_offset = (raw_lateral_offset < 4) ? (raw_lateral_offset * -2) : ((raw_lateral_offset - 4) * 2);
                }
            }
            if (is_longitudinal) {
                raw_longitudinal_offset = (((int32_t)payload[15] & 1) << 4) | ((int32_t)payload[16] >> 4);
                if (raw_longitudinal_offset != 0) {
                    out->has_gps_position_offset_applied = true;
                    out->gps_position_offset_applied = raw_longitudinal_offset == 1;
                }
                if (raw_longitudinal_offset > 1) {
                    out->has_gps_longitudinal_offset = true;
                    out->gps_longitudinal_offset = (raw_longitudinal_offset - 1) * 2;
                }
            }
        }
        if ((address_qualifier == 0) || (address_qualifier == 1) || (address_qualifier == 4) || (address_qualifier == 5)) {
            out->has_utc_coupled = true;
            out->utc_coupled = ((int32_t)payload[16] & 8) != 0;
            out->has_uplink_feedback = true;
            out->uplink_feedback = (int32_t)payload[16] & 7;
        }
        if ((address_qualifier == 2) || (address_qualifier == 3) || (address_qualifier == 6)) {
            out->has_tisb_site_id = true;
            out->tisb_site_id = (int32_t)payload[16] & 15;
        }
    }
    if (size >= 34) {
        if ((payload_type == 1) || (payload_type == 3)) {
            word_1 = ((int32_t)payload[17] << 8) | (int32_t)payload[18];
            out->has_emitter_category = true;
            out->emitter_category = (word_1 / 1600) % 40;
            word_3 = ((int32_t)payload[21] << 8) | (int32_t)payload[22];
            code_8 = word_3 % 40;
            code_7 = (word_3 / 40) % 40;
            code_6 = (word_3 / 1600) % 40;
            word_2 = ((int32_t)payload[19] << 8) | (int32_t)payload[20];
            code_5 = word_2 % 40;
            code_4 = (word_2 / 40) % 40;
            code_3 = (word_2 / 1600) % 40;
            code_2 = word_1 % 40;
            code_1 = (word_1 / 40) % 40;
            len_text = ((code_8 != 36) && (code_8 != 37)) ? 8 : ((code_7 != 36) && (code_7 != 37)) ? 7 : ((code_6 != 36) && (code_6 != 37)) ? 6 : ((code_5 != 36) && (code_5 != 37)) ? 5 : ((code_4 != 36) && (code_4 != 37)) ? 4 : ((code_3 != 36) && (code_3 != 37)) ? 3 : ((code_2 != 36) && (code_2 != 37)) ? 2 : ((code_1 != 36) && (code_1 != 37)) ? 1 : 0;
            is_callsign = ((int32_t)payload[26] & 2) != 0;
            if (is_callsign && (len_text > 0)) {
                out->has_callsign = true;
                if (len_text > 0) out->callsign[0] = UAT_ALPHABET[code_1];
                if (len_text > 1) out->callsign[1] = UAT_ALPHABET[code_2];
                if (len_text > 2) out->callsign[2] = UAT_ALPHABET[code_3];
                if (len_text > 3) out->callsign[3] = UAT_ALPHABET[code_4];
                if (len_text > 4) out->callsign[4] = UAT_ALPHABET[code_5];
                if (len_text > 5) out->callsign[5] = UAT_ALPHABET[code_6];
                if (len_text > 6) out->callsign[6] = UAT_ALPHABET[code_7];
                if (len_text > 7) out->callsign[7] = UAT_ALPHABET[code_8];
            }
            if (!is_callsign && ((len_text == 4) && ((code_1 < 8) && ((code_2 < 8) && ((code_3 < 8) && (code_4 < 8)))))) {
                out->has_flightplan_id = true;
                if (len_text > 0) out->flightplan_id[0] = UAT_ALPHABET[code_1];
                if (len_text > 1) out->flightplan_id[1] = UAT_ALPHABET[code_2];
                if (len_text > 2) out->flightplan_id[2] = UAT_ALPHABET[code_3];
                if (len_text > 3) out->flightplan_id[3] = UAT_ALPHABET[code_4];
                if (len_text > 4) out->flightplan_id[4] = UAT_ALPHABET[code_5];
                if (len_text > 5) out->flightplan_id[5] = UAT_ALPHABET[code_6];
                if (len_text > 6) out->flightplan_id[6] = UAT_ALPHABET[code_7];
                if (len_text > 7) out->flightplan_id[7] = UAT_ALPHABET[code_8];
            }
            out->has_emergency = true;
            out->emergency = (int32_t)payload[23] >> 5;
            mops_version = ((int32_t)payload[23] & 31) >> 2;
            out->has_mops_version = true;
            out->mops_version = mops_version;
            out->has_sil = true;
            out->sil = (int32_t)payload[23] & 3;
            out->has_transmit_mso = true;
            out->transmit_mso = (int32_t)payload[24] >> 2;
            is_version_2 = mops_version >= 2;
            if (is_version_2) {
                out->has_sda = true;
                out->sda = (int32_t)payload[24] & 3;
            }
            out->has_nac_p = true;
            out->nac_p = (int32_t)payload[25] >> 4;
            out->has_nac_v = true;
            out->nac_v = ((int32_t)payload[25] & 15) >> 1;
            out->has_nic_baro = true;
            out->nic_baro = ((int32_t)payload[25] & 1) != 0;
            if (!is_version_2) {
                out->has_cdti = true;
                out->cdti = ((int32_t)payload[26] & 128) != 0;
            }
            if (is_version_2) {
                out->has_uat_in = true;
                out->uat_in = ((int32_t)payload[26] & 128) != 0;
                out->has_es_in = true;
                out->es_in = ((int32_t)payload[26] & 64) != 0;
            }
            out->has_tcas_operational = true;
            out->tcas_operational = ((mops_version == 0) || (mops_version == 1)) ? (((int32_t)payload[26] & 64) != 0) : (((int32_t)payload[26] & 32) != 0);
            out->has_tcas_ra_active = true;
            out->tcas_ra_active = ((mops_version == 0) || (mops_version == 1)) ? (((int32_t)payload[26] & 32) != 0) : (((int32_t)payload[26] & 16) != 0);
            out->has_ident_active = true;
            out->ident_active = ((mops_version == 0) || (mops_version == 1)) ? (((int32_t)payload[26] & 16) != 0) : (((int32_t)payload[26] & 8) != 0);
            out->has_atc_services = true;
            out->atc_services = ((mops_version == 0) || (mops_version == 1)) ? (((int32_t)payload[26] & 8) != 0) : (((int32_t)payload[26] & 4) != 0);
            if (!is_version_2) {
                out->has_heading_is_magnetic = true;
                out->heading_is_magnetic = ((int32_t)payload[26] & 4) != 0;
            }
            if (is_version_2) {
                out->has_sil_supplement = true;
                out->sil_supplement = (int32_t)payload[26] & 1;
                out->has_gva = true;
                out->gva = (int32_t)payload[27] >> 6;
                out->has_single_antenna = true;
                out->single_antenna = ((int32_t)payload[27] & 32) != 0;
                out->has_nic_supplement = true;
                out->nic_supplement = ((int32_t)payload[27] & 16) != 0;
            }
        }
        if (((payload_type == 3) || (payload_type == 4) || (payload_type == 6)) && ((payload_type != 3) || ((((int32_t)payload[23] & 31) >> 2) >= 2))) {
            raw_selected_altitude_at_193 = (((int32_t)payload[24] & 127) << 4) | ((int32_t)payload[25] >> 4);
            raw_selected_altitude = (((int32_t)payload[29] & 127) << 4) | ((int32_t)payload[30] >> 4);
            if (((payload_type >= 6) ? raw_selected_altitude_at_193 : raw_selected_altitude) != 0) {
                is_from_fms_at_192 = ((int32_t)payload[24] & 128) != 0;
                is_from_fms = ((int32_t)payload[29] & 128) != 0;
                if (!((payload_type >= 6) ? is_from_fms_at_192 : is_from_fms)) {
                    out->has_selected_altitude_mcp = true;
                    out->selected_altitude_mcp = (((payload_type >= 6) ? raw_selected_altitude_at_193 : raw_selected_altitude) - 1) * 32;
                }
                if ((payload_type >= 6) ? is_from_fms_at_192 : is_from_fms) {
                    out->has_selected_altitude_fms = true;
                    out->selected_altitude_fms = (((payload_type >= 6) ? raw_selected_altitude_at_193 : raw_selected_altitude) - 1) * 32;
                }
            }
            raw_pressure_setting_at_204 = (((int32_t)payload[25] & 15) << 5) | ((int32_t)payload[26] >> 3);
            raw_pressure_setting = (((int32_t)payload[30] & 15) << 5) | ((int32_t)payload[31] >> 3);
            if (((payload_type >= 6) ? raw_pressure_setting_at_204 : raw_pressure_setting) != 0) {
                out->has_barometric_pressure_setting = true;
                out->barometric_pressure_setting = (double)(8000 + ((((payload_type >= 6) ? raw_pressure_setting_at_204 : raw_pressure_setting) - 1) * 8)) / 10.0;
            }
            if ((payload_type >= 6) ? (((int32_t)payload[26] & 4) != 0) : (((int32_t)payload[31] & 4) != 0)) {
                out->has_selected_heading = true;
                out->selected_heading = ((double)((payload_type >= 6) ? ((((int32_t)payload[26] & 3) << 7) | ((int32_t)payload[27] >> 1)) : ((((int32_t)payload[31] & 3) << 7) | ((int32_t)payload[32] >> 1))) * 360.0) / 512.0;
            }
            if ((payload_type >= 6) ? (((int32_t)payload[27] & 1) != 0) : (((int32_t)payload[32] & 1) != 0)) {
                out->has_autopilot = true;
                out->autopilot = (payload_type >= 6) ? (((int32_t)payload[28] & 128) != 0) : (((int32_t)payload[33] & 128) != 0);
                out->has_vnav = true;
                out->vnav = (payload_type >= 6) ? (((int32_t)payload[28] & 64) != 0) : (((int32_t)payload[33] & 64) != 0);
                out->has_altitude_hold = true;
                out->altitude_hold = (payload_type >= 6) ? (((int32_t)payload[28] & 32) != 0) : (((int32_t)payload[33] & 32) != 0);
                out->has_approach = true;
                out->approach = (payload_type >= 6) ? (((int32_t)payload[28] & 16) != 0) : (((int32_t)payload[33] & 16) != 0);
                out->has_lnav = true;
                out->lnav = (payload_type >= 6) ? (((int32_t)payload[28] & 8) != 0) : (((int32_t)payload[33] & 8) != 0);
            }
        }
        if ((payload_type == 1) || (payload_type == 2) || (payload_type == 5) || (payload_type == 6)) {
            raw_other_altitude = ((int32_t)payload[29] << 4) | ((int32_t)payload[30] >> 4);
            if (raw_other_altitude != 0) {
                is_geometric = ((int32_t)payload[9] & 1) != 0;
                if (is_geometric) {
                    out->has_pressure_altitude = true;
                    out->pressure_altitude = ((raw_other_altitude - 1) * 25) - 1000;
                }
                if (!is_geometric) {
                    out->has_geometric_altitude = true;
                    out->geometric_altitude = ((raw_other_altitude - 1) * 25) - 1000;
                }
            }
        }
        if ((payload_type == 3) && ((((int32_t)payload[23] & 31) >> 2) < 2)) {
            target_horizontal_source = ((int32_t)payload[29] & 127) >> 5;
            out->has_target_horizontal_source = true;
            out->target_horizontal_source = target_horizontal_source;
            out->has_target_horizontal_mode = true;
            out->target_horizontal_mode = ((int32_t)payload[29] & 31) >> 3;
            if (target_horizontal_source != 0) {
                is_track = ((int32_t)payload[29] & 128) != 0;
                if (!is_track) {
                    out->has_target_heading = true;
                    out->target_heading = ((double)((((int32_t)payload[29] & 3) << 7) | ((int32_t)payload[30] >> 1)) * 360.0) / 512.0;
                }
                if (is_track) {
                    out->has_target_track = true;
                    out->target_track = ((double)((((int32_t)payload[29] & 3) << 7) | ((int32_t)payload[30] >> 1)) * 360.0) / 512.0;
                }
            }
            out->has_target_altitude_type = true;
            out->target_altitude_type = (int32_t)payload[30] & 1;
            target_vertical_source = (int32_t)payload[31] >> 6;
            out->has_target_vertical_source = true;
            out->target_vertical_source = target_vertical_source;
            out->has_target_vertical_mode = true;
            out->target_vertical_mode = ((int32_t)payload[31] & 63) >> 4;
            out->has_target_altitude_capability = true;
            out->target_altitude_capability = ((int32_t)payload[31] & 15) >> 2;
            if (target_vertical_source != 0) {
                raw_target_altitude = (((int32_t)payload[31] & 3) << 8) | (int32_t)payload[32];
                if (raw_target_altitude != 0) {
                    out->has_target_altitude = true;
                    out->target_altitude = (raw_target_altitude - 11) * 100;
                }
            }
        }
    }
    out->has_payload_type = true;
    out->geometric_altitude_first = (out->has_geometric_altitude || out->has_pressure_altitude) && ((int32_t)payload[9] & 1) == 1;
    return true;
}

/* False when the report has another type. */
static inline bool uat_read_uplink_header(const uat_report *report, uat_uplink_header *out) {
    const uint8_t *payload = report->payload;
    int32_t raw_latitude = 0;
    int32_t raw_longitude = 0;
    uat_clear_(out, sizeof *out);
    if (!uat_holds_uplink_header(report->packet_type)) return false;
    if (!uat_is_valid_length(report->packet_type, report->len_payload)) return false;
    raw_latitude = ((int32_t)payload[0] << 15) | ((int32_t)payload[1] << 7) | ((int32_t)payload[2] >> 1);
    out->latitude = ((double)(raw_latitude - ((raw_latitude > 0x400000) ? 0x800000 : 0)) * 360.0) / 16777216.0;
    raw_longitude = (((int32_t)payload[2] & 1) << 23) | ((int32_t)payload[3] << 15) | ((int32_t)payload[4] << 7) | ((int32_t)payload[5] >> 1);
    out->longitude = ((double)(raw_longitude - ((raw_longitude > 0x800000) ? 0x1000000 : 0)) * 360.0) / 16777216.0;
    out->position_valid = ((int32_t)payload[5] & 1) != 0;
    out->utc_coupled = ((int32_t)payload[6] & 128) != 0;
    out->app_data_valid = ((int32_t)payload[6] & 32) != 0;
    out->slot_id = (int32_t)payload[6] & 31;
    out->tisb_site_id = (int32_t)payload[7] >> 4;
    return true;
}

#define UAT_BINS_ACROSS_ 32
#define UAT_BINS_DOWN_ 4
#define UAT_BLOCKS_PER_RING_ 450
#define UAT_BLOCK_WIDTH_ 48
#define UAT_BLOCK_HEIGHT_ 4
static const int32_t UAT_SCALE_FACTORS_[] = {1, 5, 9};
#define UAT_FIRST_WIDE_BLOCK_ 405000
#define UAT_WIDE_FACTOR_ 2
static const char UAT_DLAC_ALPHABET_[] = {0, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 26, 9, 30, 10, 124, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63};

/* Why a frame could not be read. */
typedef char uat_fault[96];

typedef struct {
    const uint8_t *data;
    size_t size;
} uat_bytes;

/* Reads bits and bytes in order, and never past the end. Its parts share its fault. */
typedef struct {
    const uint8_t *data;
    int32_t size, bit;
    char *fault;
} uat_cursor_;

/* The items that are left of a list. A uat_next_ function takes them off, so copy it to go twice. */
typedef struct {
    int32_t count; /* Below 0 for frames, which are not counted. */
    int32_t kind, argument;
    uat_cursor_ cursor;
} uat_list;

/* For uat_next_character and uat_copy_text. */
typedef struct {
    uat_cursor_ codes;
    int32_t spaces;
    bool ends_at_separator, has_ended;
} uat_text;

/* For uat_next_text. */
typedef struct {
    uat_text rest;
} uat_texts;

/* For uat_next_offset. */
typedef struct {
    int32_t first_bits, first_width, bit;
    uat_bytes more_bits;
} uat_offsets;

typedef struct {
    uint8_t values[UAT_BINS_ACROSS_ * UAT_BINS_DOWN_];
} uat_bins;

/* For widths of up to 25 bits. */
static inline int32_t uat_bits_of_(const uint8_t *data, int32_t offset, int32_t width) {
    const int32_t end = offset + width;
    uint32_t word = 0;
    int32_t at;
    for (at = offset / 8; 8 * at < end; at++) word = word << 8 | data[at];
    return (int32_t)(word >> (8 * at - end) & (((uint32_t)1 << width) - 1));
}

/* In `form`, $ stands for `what`, and each # for the next number. */
static inline void uat_fault_(uat_cursor_ *cursor, const char *form, const char *what, int32_t one, int32_t other) {
    char *out = cursor->fault, *const last = out + sizeof(uat_fault) - 12;
    int32_t power;
    for (; *form && out < last; form++) {
        if (*form == '$') {
            while (*what && out < last) *out++ = *what++;
        } else if (*form == '#') {
            for (power = 1; one / power >= 10; power *= 10) continue;
            for (; power; power /= 10) *out++ = (char)('0' + one / power % 10);
            one = other;
        } else *out++ = *form;
    }
    *out = '\0';
}

static inline bool uat_failed_(const uat_cursor_ *cursor) { return cursor->fault[0] != '\0'; }

static inline void uat_recover_(uat_cursor_ *cursor, char *error) {
    const char *fault = cursor->fault;
    while ((*error++ = *fault++) != '\0') continue;
    cursor->fault[0] = '\0';
}

/* In bytes; one that has been started counts as read. */
static inline int32_t uat_position_(const uat_cursor_ *cursor) { return (cursor->bit + 7) / 8; }
static inline int32_t uat_size_(const uat_cursor_ *cursor) { return cursor->size; }
static inline void uat_seek_(uat_cursor_ *cursor, int32_t position) { cursor->bit = 8 * position; }
static inline bool uat_has_bits_(const uat_cursor_ *cursor, int32_t count) { return cursor->bit + count <= 8 * cursor->size; }
static inline bool uat_is_at_end_(const uat_cursor_ *cursor) { return !uat_has_bits_(cursor, 1); }

static inline void uat_need_(uat_cursor_ *cursor, int32_t count, const char *what) {
    if (!uat_has_bits_(cursor, count)) uat_fault_(cursor, "$: cut short at byte #", what, cursor->size, 0);
}

static inline void uat_refuse_number_(uat_cursor_ *cursor, const char *what, int32_t number) {
    uat_fault_(cursor, "$ # cannot be read", what, number, 0);
}

static inline int32_t uat_read_(uat_cursor_ *cursor, int32_t width) {
    cursor->bit += width;
    return uat_bits_of_(cursor->data, cursor->bit - width, width);
}

static inline bool uat_flag_(uat_cursor_ *cursor) { return uat_read_(cursor, 1) == 1; }

static inline uat_cursor_ uat_take_(uat_cursor_ *cursor, int32_t count, const char *what) {
    const int32_t start = uat_position_(cursor), left = cursor->size - start;
    uat_cursor_ part = {cursor->data + start, 0, 0, cursor->fault};
    if (count < 0) uat_fault_(cursor, "$: its length is # bytes too small for its fields", what, -count, 0);
    else if (count > left) uat_fault_(cursor, "$: # bytes are needed, and # left", what, count, left);
    else uat_seek_(cursor, start + (part.size = count));
    return part;
}

static inline uat_cursor_ uat_rest_(uat_cursor_ *cursor) { return uat_take_(cursor, cursor->size - uat_position_(cursor), ""); }

static inline uat_bytes uat_bytes_(const uat_cursor_ *cursor) {
    const uat_bytes bytes = {cursor->data, (size_t)cursor->size};
    return bytes;
}

static inline uat_list uat_list_(const uat_cursor_ *cursor, int32_t kind, int32_t argument) {
    const uat_list list = {0, kind, argument, *cursor};
    return list;
}

/* Takes the next character off the text, and gives 0 at its end. */
static inline char uat_next_character(uat_text *text) {
    while (text->spaces == 0) {
        char character;
        if (text->has_ended || !uat_has_bits_(&text->codes, 6)) return '\0';
        character = UAT_DLAC_ALPHABET_[uat_read_(&text->codes, 6)];
        if (character == '\0') uat_seek_(&text->codes, text->codes.size);
        else if (character == '\x1e') text->has_ended = text->ends_at_separator;
        else if (character == '\t') text->spaces = uat_has_bits_(&text->codes, 6) ? uat_read_(&text->codes, 6) : 0;
        else if (character != '\x1a') return character;
    }
    text->spaces--;
    return ' ';
}

/* As snprintf does, it writes as much as fits with a 0 after it, and gives the whole length. */
static inline size_t uat_copy_text(uat_text text, char *out, size_t capacity) {
    size_t length = 0;
    char character;
    for (; (character = uat_next_character(&text)) != '\0'; length++) {
        if (length + 1 < capacity) out[length] = character;
    }
    if (capacity) out[length < capacity ? length : capacity - 1] = '\0';
    return length;
}

/* False after the last text. One starts on a whole byte if zero bits lead up to that. */
static inline bool uat_next_text(uat_texts *texts, uat_text *text) {
    uat_cursor_ *codes = &texts->rest.codes;
    bool is_empty = true;
    while (is_empty && uat_has_bits_(codes, 6)) {
        texts->rest.has_ended = false;
        *text = texts->rest;
        while (uat_next_character(&texts->rest)) is_empty = false;
        if (uat_bits_of_(codes->data, codes->bit, -codes->bit & 7) == 0) uat_seek_(codes, uat_position_(codes));
    }
    return !is_empty;
}

/* False after the last offset. */
static inline bool uat_next_offset(uat_offsets *offsets, int32_t *offset) {
    while (offsets->bit < offsets->first_width + 8 * (int32_t)offsets->more_bits.size) {
        const int32_t later = offsets->bit - offsets->first_width;
        const int32_t bits = later < 0 ? offsets->first_bits >> offsets->bit : offsets->more_bits.data[later / 8] >> later % 8;
        *offset = ++offsets->bit;
        if (bits & 1) return true;
    }
    return false;
}

/* The functions that the schemas name. Each tells whether there is a value. */

static inline bool uat_dlac_text_(uat_cursor_ codes, const char *alphabet, uat_cursor_ *faults, uat_text *text) {
    (void)alphabet, (void)faults;
    text->codes = codes;
    return true;
}

static inline bool uat_dlac_word_(uat_cursor_ codes, const char *alphabet, uat_cursor_ *faults, uat_text *text) {
    return uat_dlac_text_(codes, alphabet, faults, text) && uat_copy_text(*text, NULL, 0) > 0;
}

static inline bool uat_dlac_records_(uat_cursor_ codes, const char *alphabet, uat_cursor_ *faults, uat_texts *texts) {
    texts->rest.ends_at_separator = true;
    return uat_dlac_text_(codes, alphabet, faults, &texts->rest);
}

static inline bool uat_addresses_of_(uat_list clients, uat_cursor_ *faults, uat_list *addresses) {
    (void)faults;
    *addresses = clients;
    return true;
}

static inline bool uat_set_bit_numbers_(int32_t first_bits, uat_cursor_ more_bits, int32_t first_width, uat_cursor_ *faults, uat_offsets *offsets) {
    (void)faults;
    offsets->first_bits = first_bits;
    offsets->first_width = first_width;
    offsets->more_bits = uat_bytes_(&more_bits);
    return true;
}


typedef struct {
    /* The number of bins. */
    int32_t num_bins;
    /* The value of each. */
    int32_t bin_value;
} uat_run;

/* The `segment` of a frame. */
typedef struct {
    /* What the segments of one product have in common. */
    int32_t file_id;
    /* The number of segments. */
    int32_t count;
    /* This segment's place, from 1. */
    int32_t number;
} uat_segment;

/* A time in UTC, without its year. */
typedef struct {
    /* The month. */
    int32_t month;
    bool has_month;
    /* The day of the month. */
    int32_t day;
    bool has_day;
    /* The hour. */
    int32_t hour;
    /* The minute. */
    int32_t minute;
} uat_moment;

/* One report of a current report list. */
typedef struct {
    /* The report's year; for some products, its month. */
    int32_t report_year;
    /* Whether the report has a text record. */
    bool has_text;
    /* Whether the report has a graphics record. */
    bool has_graphics;
    /* The report's number. */
    int32_t report_number;
} uat_listed_report;

/* One aircraft of a service status. */
typedef struct {
    /* The services given. Bits of UAT_SERVICE_*. */
    int32_t services;
    /* False when the service ends. */
    bool active;
    /* As in an ADS-B header. One of UAT_ADDRESS_QUALIFIER_*. */
    int32_t address_qualifier;
    /* The client's address. */
    int32_t address;
} uat_client;

/* A point of a polygon or line, or a point alone. Or: The vertex of a circular prism, with the
 * centres of its bottom and its top. */
typedef struct {
    /* Longitude, east positive. In degrees. */
    double longitude;
    /* Latitude, north positive. In degrees. */
    double latitude;
    /* Altitude; of a prism, that of its bottom. In ft. */
    int32_t altitude;
    /* How far a prism's axes are turned, clockwise from magnetic north. In degrees. */
    int32_t angle;
    bool has_angle;
    /* The longitude of a prism's top. In degrees. */
    double top_longitude;
    bool has_top_longitude;
    /* The latitude of a prism's top. In degrees. */
    double top_latitude;
    bool has_top_latitude;
    /* The altitude of a prism's top. In ft. */
    int32_t top_altitude;
    bool has_top_altitude;
    /* A prism's first radius, along the longitude. In NM. */
    double major_radius;
    bool has_major_radius;
    /* A prism's second radius, along the latitude. In NM. */
    double minor_radius;
    bool has_minor_radius;
} uat_vertex;

/* The text of one report. Or: One shape of a report, with the time in which it holds. */
typedef struct {
    /* The report's number. */
    int32_t report_number;
    /* The report's year; for some products, its month. */
    int32_t report_year;
    /* False when the report is cancelled. */
    bool active;
    bool has_active;
    /* The text of an active report. It is empty when the station only says that the report holds.
     * */
    uat_text text;
    bool has_text;
    /* How many years after `report_year` the start lies. */
    int32_t start_year_offset;
    bool has_start_year_offset;
    /* How many years after `report_year` the end lies. */
    int32_t end_year_offset;
    bool has_end_year_offset;
    /* 0 is an aerodrome and 14 an airspace. */
    int32_t object_type;
    bool has_object_type;
    /* 13 is cancelled and 15 in effect. */
    int32_t status;
    bool has_status;
    /* The qualifier's bits. Only G-AIRMETs were seen with them. */
    int32_t qualifier;
    bool has_qualifier;
    /* 0 is none; 3 and 4 a polygon (MSL, AGL); 7 and 8 a circular prism (MSL, AGL); 9 and 10 a
     * point (AGL, MSL); 11 and 12 a line (MSL, AGL). Any other makes the frame an error: 1, 2, 5
     * and 6 are measured from a point of an airport that the frame does not give. */
    int32_t geometry;
    bool has_geometry;
    /* 0 stands alone; 1 adds the shape to the report's other records, and 2 takes it from them. */
    int32_t operator_;
    bool has_operator;
    /* From when the shape holds. */
    uat_moment start;
    bool has_start;
    /* Until when the shape holds. */
    uat_moment end;
    bool has_end;
    /* The shape's vertices. For uat_next_vertex. */
    uat_list vertices;
    bool has_vertices;
    /* The shape's place in its report, from 1. */
    int32_t record_id;
    bool has_record_id;
    /* In an airspace, 0 is a TFR. A G-AIRMET's is named by `hazard`. */
    int32_t element;
    bool has_element;
    /* What a G-AIRMET warns of. One of UAT_HAZARD_*. */
    int32_t hazard;
    bool has_hazard;
    /* What causes a G-AIRMET's hazard. Bits of UAT_CONDITION_*. */
    int32_t conditions;
    bool has_conditions;
    /* The shape's label. */
    uat_text label;
    bool has_label;
} uat_product_record;

/* One information frame. A length of 0, or fewer than 2 bytes left, ends the list. */
typedef struct {
    /* The product. */
    int32_t product_id;
    bool has_product_id;
    /* The month of the product's time. */
    int32_t month;
    bool has_month;
    /* The day of the month. */
    int32_t day;
    bool has_day;
    /* The hour, UTC. */
    int32_t hour;
    bool has_hour;
    /* The minute. */
    int32_t minute;
    bool has_minute;
    /* The second. */
    int32_t second;
    bool has_second;
    /* Present in a segment. */
    uat_segment segment;
    bool has_segment;
    /* The bytes of a segment. The bytes of records in an unknown format. The bytes of an unknown
     * product. The bytes of a frame of an unknown type. The bytes of a frame with an `error`. */
    uat_bytes data;
    bool has_data;
    /* The product's records. For uat_next_product_record. */
    uat_list records;
    bool has_records;
    /* The location's identifier. */
    uat_text location;
    bool has_location;
    /* Where the block lies. */
    int32_t block_number;
    bool has_block_number;
    /* Whether the block lies south of the equator. */
    bool southern;
    bool has_southern;
    /* The block's size, as a place in `scale_factors`. */
    int32_t scale;
    bool has_scale;
    /* The altitude of icing or turbulence. In ft. */
    int32_t altitude;
    bool has_altitude;
    /* A coded block's 128 values, row by row from the north-west corner. */
    uat_bins bins;
    bool has_bins;
    /* Of an empty block, each n for which the n-th next block of its ring is empty too. */
    uat_offsets empty_offsets;
    bool has_empty_offsets;
    /* Product 413's records, each `TYPE LOCATION TIME text`, without empty ones. */
    uat_texts reports;
    bool has_reports;
    /* Whether there are more reports than the list holds. */
    bool overflow;
    bool has_overflow;
    /* The current reports. For uat_next_listed_report. */
    uat_list listed;
    bool has_listed;
    /* The range that the list covers. In NM. */
    int32_t range;
    bool has_range;
    /* The clients, with their services. For uat_next_client. */
    uat_list clients;
    bool has_clients;
    /* The clients' addresses. */
    uat_list addresses;
    bool has_addresses;
    /* Why the frame could not be read. */
    uat_fault error;
    bool has_error;
    /* 0 is a FIS-B product, 14 a current report list and 15 a service status. 1 is for development,
     * and the others are reserved. */
    int32_t frame_type;
    bool has_frame_type;
} uat_frame;

static inline bool uat_expand_runs_(
    uat_list, int32_t, int32_t, uat_cursor_ *, uat_bins *);

static inline void uat_read_text_record_(uat_cursor_ *cursor, uat_product_record *record, int32_t product_id) {
    int32_t len_record = 0;
    bool active = false;
    uat_cursor_ raw_text = *cursor;
    uat_need_(cursor, 40, "Text record");
    if (uat_failed_(cursor)) return;
    len_record = uat_read_(cursor, 16);
    record->report_number = uat_read_(cursor, 14);
    record->report_year = uat_read_(cursor, 7);
    active = uat_flag_(cursor);
    record->active = active;
    record->has_active = true;
    uat_read_(cursor, 2);
    if (active) {
        raw_text = uat_take_(cursor, (((product_id == 18) || (product_id == 19)) && (uat_position_(cursor) == uat_size_(cursor))) ? 0 : (len_record - 5), "Text record");
        if (uat_failed_(cursor)) return;
        record->has_text = uat_dlac_text_(raw_text, UAT_DLAC_ALPHABET_, cursor, &record->text);
        if (uat_failed_(cursor)) return;
    }
    if (!active) {
        uat_take_(cursor, (((product_id == 18) || (product_id == 19)) && (uat_position_(cursor) == uat_size_(cursor))) ? 0 : (len_record - 5), "Text record");
        if (uat_failed_(cursor)) return;
    }
}

static inline void uat_read_moment_(uat_cursor_ *cursor, uat_moment *record, int32_t time_format) {
    if (time_format == 1) {
        uat_need_(cursor, 8, "Start or end");
        if (uat_failed_(cursor)) return;
        record->month = uat_read_(cursor, 8);
        record->has_month = true;
    }
    if (time_format <= 2) {
        uat_need_(cursor, 8, "Start or end");
        if (uat_failed_(cursor)) return;
        record->day = uat_read_(cursor, 8);
        record->has_day = true;
    }
    uat_need_(cursor, 16, "Start or end");
    if (uat_failed_(cursor)) return;
    record->hour = uat_read_(cursor, 8);
    record->minute = uat_read_(cursor, 8);
}

static inline void uat_read_vertex_(uat_cursor_ *cursor, uat_vertex *record) {
    int32_t raw_longitude = 0;
    int32_t raw_latitude = 0;
    int32_t raw_altitude = 0;
    uat_need_(cursor, 48, "Vertex");
    if (uat_failed_(cursor)) return;
    raw_longitude = uat_read_(cursor, 19);
    raw_latitude = uat_read_(cursor, 19);
    raw_altitude = uat_read_(cursor, 10);
    record->longitude = ((double)(raw_longitude - ((raw_longitude >= 0x40000) ? 0x80000 : 0)) * 360.0) / 524288.0;
    record->latitude = ((double)(raw_latitude - ((raw_latitude >= 0x40000) ? 0x80000 : 0)) * 360.0) / 524288.0;
    record->altitude = raw_altitude * 100;
}

static inline void uat_read_prism_(uat_cursor_ *cursor, uat_vertex *record) {
    int32_t raw_longitude = 0;
    int32_t raw_latitude = 0;
    int32_t raw_top_longitude = 0;
    int32_t raw_top_latitude = 0;
    int32_t raw_altitude = 0;
    int32_t raw_top_altitude = 0;
    int32_t raw_major_radius = 0;
    int32_t raw_minor_radius = 0;
    uat_need_(cursor, 112, "Prism");
    if (uat_failed_(cursor)) return;
    raw_longitude = uat_read_(cursor, 18);
    raw_latitude = uat_read_(cursor, 18);
    raw_top_longitude = uat_read_(cursor, 18);
    raw_top_latitude = uat_read_(cursor, 18);
    raw_altitude = uat_read_(cursor, 7);
    raw_top_altitude = uat_read_(cursor, 7);
    raw_major_radius = uat_read_(cursor, 9);
    raw_minor_radius = uat_read_(cursor, 9);
    record->angle = uat_read_(cursor, 8);
    record->has_angle = true;
    record->longitude = ((double)(raw_longitude - ((raw_longitude >= 0x20000) ? 0x40000 : 0)) * 360.0) / 262144.0;
    record->latitude = ((double)(raw_latitude - ((raw_latitude >= 0x20000) ? 0x40000 : 0)) * 360.0) / 262144.0;
    record->top_longitude = ((double)(raw_top_longitude - ((raw_top_longitude >= 0x20000) ? 0x40000 : 0)) * 360.0) / 262144.0;
    record->has_top_longitude = true;
    record->top_latitude = ((double)(raw_top_latitude - ((raw_top_latitude >= 0x20000) ? 0x40000 : 0)) * 360.0) / 262144.0;
    record->has_top_latitude = true;
    record->altitude = raw_altitude * 500;
    record->top_altitude = raw_top_altitude * 500;
    record->has_top_altitude = true;
    record->major_radius = (double)raw_major_radius / 5.0;
    record->has_major_radius = true;
    record->minor_radius = (double)raw_minor_radius / 5.0;
    record->has_minor_radius = true;
}

static inline void uat_read_graphics_record_(uat_cursor_ *cursor, uat_product_record *record, int32_t product_id, int32_t ofs_record) {
    int32_t len_record = 0;
    int32_t start_year_offset = 0;
    int32_t end_year_offset = 0;
    int32_t raw_record_id = 0;
    bool has_label = false;
    uat_cursor_ raw_label = *cursor;
    bool has_element = false;
    bool has_qualifier = false;
    bool has_parameter = false;
    int32_t raw_element = 0;
    int32_t qualifier = 0;
    bool has_end = false;
    bool has_start = false;
    int32_t time_format = 0;
    int32_t geometry = 0;
    int32_t combining = 0;
    int32_t raw_num_vertices = 0;
    uat_need_(cursor, 40, "Graphics record");
    if (uat_failed_(cursor)) return;
    len_record = uat_read_(cursor, 10);
    record->report_number = uat_read_(cursor, 14);
    record->report_year = uat_read_(cursor, 7);
    start_year_offset = uat_read_(cursor, 2);
    end_year_offset = uat_read_(cursor, 2);
    raw_record_id = uat_read_(cursor, 4);
    has_label = uat_flag_(cursor);
    record->record_id = raw_record_id + 1;
    record->has_record_id = true;
    if (has_label) {
        raw_label = uat_take_(cursor, 9, "Graphics record");
        if (uat_failed_(cursor)) return;
        record->has_label = uat_dlac_word_(raw_label, UAT_DLAC_ALPHABET_, cursor, &record->label);
        if (uat_failed_(cursor)) return;
    }
    if (!has_label) {
        uat_need_(cursor, 16, "Graphics record");
        if (uat_failed_(cursor)) return;
        uat_read_(cursor, 16);
    }
    uat_need_(cursor, 16, "Graphics record");
    if (uat_failed_(cursor)) return;
    has_element = uat_flag_(cursor);
    has_qualifier = uat_flag_(cursor);
    has_parameter = uat_flag_(cursor);
    raw_element = uat_read_(cursor, 5);
    record->object_type = uat_read_(cursor, 4);
    record->has_object_type = true;
    record->status = uat_read_(cursor, 4);
    record->has_status = true;
    if (has_element) {
        record->element = raw_element;
        record->has_element = true;
    }
    if (has_qualifier) {
        uat_need_(cursor, 24, "Graphics record");
        if (uat_failed_(cursor)) return;
        qualifier = uat_read_(cursor, 24);
    }
    if (has_parameter) {
        uat_need_(cursor, 16, "Graphics record");
        if (uat_failed_(cursor)) return;
        uat_read_(cursor, 16);
    }
    uat_need_(cursor, 16, "Graphics record");
    if (uat_failed_(cursor)) return;
    has_end = uat_flag_(cursor);
    has_start = uat_flag_(cursor);
    time_format = uat_read_(cursor, 2);
    geometry = uat_read_(cursor, 4);
    if (!((geometry == 0) || (geometry == 3) || (geometry == 4) || ((geometry >= 7) && (geometry <= 12)))) {
        uat_refuse_number_(cursor, "Graphics record: geometry", geometry);
        if (uat_failed_(cursor)) return;
    }
    record->geometry = geometry;
    record->has_geometry = true;
    combining = uat_read_(cursor, 2);
    raw_num_vertices = uat_read_(cursor, 6);
    if (has_start && (time_format != 0)) {
        uat_moment item;
        uat_clear_(&item, sizeof item);
        uat_read_moment_(cursor, &item, time_format);
        if (uat_failed_(cursor)) return;
        record->start = item;
        record->has_start = true;
    }
    if (has_end && (time_format != 0)) {
        uat_moment item;
        uat_clear_(&item, sizeof item);
        uat_read_moment_(cursor, &item, time_format);
        if (uat_failed_(cursor)) return;
        record->end = item;
        record->has_end = true;
    }
    if (((geometry == 3) || (geometry == 4)) || ((geometry == 9) || (geometry == 10)) || ((geometry == 11) || (geometry == 12))) {
        uat_list vertices = uat_list_(cursor, 0, product_id);
        while (vertices.count < (raw_num_vertices + 1)) {
            uat_vertex item;
            uat_clear_(&item, sizeof item);
            uat_read_vertex_(cursor, &item);
            if (uat_failed_(cursor)) return;
            vertices.count++;
        }
        record->vertices = vertices;
        record->has_vertices = true;
    }
    if ((geometry == 7) || (geometry == 8)) {
        uat_list prisms = uat_list_(cursor, 1, product_id);
        while (prisms.count < (raw_num_vertices + 1)) {
            uat_vertex item;
            uat_clear_(&item, sizeof item);
            uat_read_prism_(cursor, &item);
            if (uat_failed_(cursor)) return;
            prisms.count++;
        }
        record->vertices = prisms;
        record->has_vertices = true;
    }
    uat_take_(cursor, (ofs_record + len_record) - uat_position_(cursor), "Graphics record");
    if (uat_failed_(cursor)) return;
    record->start_year_offset = start_year_offset;
    record->has_start_year_offset = true;
    record->end_year_offset = end_year_offset;
    record->has_end_year_offset = true;
    if (has_qualifier) {
        record->qualifier = qualifier;
        record->has_qualifier = true;
    }
    record->operator_ = combining;
    record->has_operator = true;
    if ((product_id == 14) && has_element && (raw_element != 0)) {
        record->hazard = raw_element;
        record->has_hazard = true;
    }
    if ((product_id == 14) && has_qualifier) {
        record->conditions = qualifier;
        record->has_conditions = true;
    }
}

static inline void uat_read_fisb_text_graphics_(uat_cursor_ *cursor, uat_frame *record, int32_t product_id) {
    int32_t record_format = 0;
    int32_t num_records = 0;
    uat_cursor_ raw_location = *cursor;
    uat_cursor_ part = *cursor;
    uat_need_(cursor, 16, "Text-and-graphics product");
    if (uat_failed_(cursor)) return;
    record_format = uat_read_(cursor, 4);
    uat_read_(cursor, 4);
    num_records = uat_read_(cursor, 4);
    uat_read_(cursor, 4);
    raw_location = uat_take_(cursor, 3, "Text-and-graphics product");
    if (uat_failed_(cursor)) return;
    record->has_location = uat_dlac_word_(raw_location, UAT_DLAC_ALPHABET_, cursor, &record->location);
    if (uat_failed_(cursor)) return;
    uat_need_(cursor, 8, "Text-and-graphics product");
    if (uat_failed_(cursor)) return;
    uat_read_(cursor, 8);
    if (record_format == 2) {
        uat_list text_records = uat_list_(cursor, 2, product_id);
        while (text_records.count < num_records) {
            uat_product_record item;
            uat_clear_(&item, sizeof item);
            uat_read_text_record_(cursor, &item, product_id);
            if (uat_failed_(cursor)) return;
            text_records.count++;
        }
        record->records = text_records;
        record->has_records = true;
    }
    if (record_format == 8) {
        uat_list graphics_records = uat_list_(cursor, 3, product_id);
        while (graphics_records.count < num_records) {
            uat_product_record item;
            uat_clear_(&item, sizeof item);
            uat_read_graphics_record_(cursor, &item, product_id, uat_position_(cursor));
            if (uat_failed_(cursor)) return;
            graphics_records.count++;
        }
        record->records = graphics_records;
        record->has_records = true;
    }
    if ((record_format != 2) && (record_format != 8)) {
        part = uat_rest_(cursor);
        record->data = uat_bytes_(&part);
        record->has_data = true;
    }
}

static inline void uat_read_run_(uat_cursor_ *cursor, uat_run *record, int32_t product_id) {
    int32_t radar_length = 0;
    int32_t radar_value = 0;
    int32_t icing_length = 0;
    int32_t icing_value = 0;
    int32_t short_length = 0;
    int32_t short_value = 0;
    int32_t long_length = 0;
    if ((product_id == 63) || (product_id == 64)) {
        uat_need_(cursor, 8, "Run");
        if (uat_failed_(cursor)) return;
        radar_length = uat_read_(cursor, 5);
        radar_value = uat_read_(cursor, 3);
    }
    if ((product_id == 70) || (product_id == 71)) {
        uat_need_(cursor, 16, "Run");
        if (uat_failed_(cursor)) return;
        icing_length = uat_read_(cursor, 8);
        icing_value = uat_read_(cursor, 8);
    }
    if (!(((product_id == 63) || (product_id == 64)) || ((product_id == 70) || (product_id == 71)))) {
        uat_need_(cursor, 8, "Run");
        if (uat_failed_(cursor)) return;
        short_length = uat_read_(cursor, 4);
        short_value = uat_read_(cursor, 4);
    }
    record->bin_value = ((product_id == 63) || (product_id == 64)) ? radar_value : ((product_id == 70) || (product_id == 71)) ? icing_value : short_value;
    if (!(((product_id == 63) || (product_id == 64)) || ((product_id == 70) || (product_id == 71))) && (product_id != 103) && (short_length == 14)) {
        uat_need_(cursor, 8, "Run");
        if (uat_failed_(cursor)) return;
        long_length = uat_read_(cursor, 8);
    }
    record->num_bins = 1 + (((product_id == 63) || (product_id == 64)) ? radar_length : ((product_id == 70) || (product_id == 71)) ? icing_length : (!(((product_id == 63) || (product_id == 64)) || ((product_id == 70) || (product_id == 71))) && (product_id != 103) && (short_length == 14)) ? long_length : ((product_id == 103) && (short_length == 15) && (short_value == 8)) ? 31 : short_length);
}

static inline void uat_read_fisb_grid_(uat_cursor_ *cursor, uat_frame *record, int32_t product_id) {
    bool is_coded = false;
    bool is_southern = false;
    int32_t raw_scale = 0;
    int32_t raw_altitude = 0;
    uat_list runs = uat_list_(cursor, 0, 0);
    int32_t first_bits = 0;
    int32_t len_more_bits = 0;
    uat_cursor_ more_bits = *cursor;
    uat_need_(cursor, 1, "Gridded product");
    if (uat_failed_(cursor)) return;
    is_coded = uat_flag_(cursor);
    if (!(((product_id == 70) || (product_id == 90)) || (product_id == 71) || (product_id == 91))) {
        uat_need_(cursor, 3, "Gridded product");
        if (uat_failed_(cursor)) return;
        is_southern = uat_flag_(cursor);
        raw_scale = uat_read_(cursor, 2);
    }
    record->southern = !(((product_id == 70) || (product_id == 90)) || (product_id == 71) || (product_id == 91)) && is_southern;
    record->has_southern = true;
    record->scale = (((product_id == 70) || (product_id == 90)) || (product_id == 71) || (product_id == 91)) ? 1 : raw_scale;
    record->has_scale = true;
    if (((product_id == 70) || (product_id == 90)) || (product_id == 71) || (product_id == 91)) {
        uat_need_(cursor, 3, "Gridded product");
        if (uat_failed_(cursor)) return;
        raw_altitude = uat_read_(cursor, 3);
        record->altitude = (raw_altitude * 2000) + (((product_id == 70) || (product_id == 90)) ? 2000 : 18000);
        record->has_altitude = true;
    }
    uat_need_(cursor, 20, "Gridded product");
    if (uat_failed_(cursor)) return;
    record->block_number = uat_read_(cursor, 20);
    record->has_block_number = true;
    if (is_coded) {
        runs = uat_list_(cursor, 4, product_id);
        while (!uat_is_at_end_(cursor)) {
            uat_run item;
            uat_clear_(&item, sizeof item);
            uat_read_run_(cursor, &item, product_id);
            if (uat_failed_(cursor)) return;
            runs.count++;
        }
        record->has_bins = uat_expand_runs_(runs, UAT_BINS_ACROSS_, UAT_BINS_DOWN_, cursor, &record->bins);
        if (uat_failed_(cursor)) return;
    }
    if (!is_coded) {
        uat_need_(cursor, 8, "Gridded product");
        if (uat_failed_(cursor)) return;
        first_bits = uat_read_(cursor, 4);
        len_more_bits = uat_read_(cursor, 4);
        more_bits = uat_take_(cursor, len_more_bits, "Gridded product");
        if (uat_failed_(cursor)) return;
        record->has_empty_offsets = uat_set_bit_numbers_(first_bits, more_bits, 4, cursor, &record->empty_offsets);
        if (uat_failed_(cursor)) return;
    }
}

static inline void uat_read_product_(uat_cursor_ *cursor, uat_frame *record, int32_t product_id) {
    uat_cursor_ raw_text = *cursor;
    uat_cursor_ part = *cursor;
    if (product_id == 413) {
        raw_text = uat_rest_(cursor);
        record->has_reports = uat_dlac_records_(raw_text, UAT_DLAC_ALPHABET_, cursor, &record->reports);
        if (uat_failed_(cursor)) return;
    }
    if ((product_id >= 8) && (product_id <= 19)) {
        uat_read_fisb_text_graphics_(cursor, record, product_id);
        if (uat_failed_(cursor)) return;
    }
    if ((product_id == 63) || (product_id == 64) || (product_id == 70) || (product_id == 71) || (product_id == 84) || (product_id == 90) || (product_id == 91) || (product_id == 103)) {
        uat_read_fisb_grid_(cursor, record, product_id);
        if (uat_failed_(cursor)) return;
    }
    if (!((product_id == 413) || ((product_id >= 8) && (product_id <= 19)) || ((product_id == 63) || (product_id == 64) || (product_id == 70) || (product_id == 71) || (product_id == 84) || (product_id == 90) || (product_id == 91) || (product_id == 103)))) {
        part = uat_rest_(cursor);
        record->data = uat_bytes_(&part);
        record->has_data = true;
    }
}

static inline void uat_read_fisb_apdu_(uat_cursor_ *cursor, uat_frame *record) {
    int32_t product_id = 0;
    bool is_segmented = false;
    bool has_date = false;
    bool has_seconds = false;
    uat_cursor_ part = *cursor;
    uat_need_(cursor, 17, "FIS-B APDU");
    if (uat_failed_(cursor)) return;
    uat_read_(cursor, 3);
    product_id = uat_read_(cursor, 11);
    record->product_id = product_id;
    record->has_product_id = true;
    is_segmented = uat_flag_(cursor);
    has_date = uat_flag_(cursor);
    has_seconds = uat_flag_(cursor);
    if (has_date) {
        uat_need_(cursor, 9, "FIS-B APDU");
        if (uat_failed_(cursor)) return;
        record->month = uat_read_(cursor, 4);
        record->has_month = true;
        record->day = uat_read_(cursor, 5);
        record->has_day = true;
    }
    uat_need_(cursor, 11, "FIS-B APDU");
    if (uat_failed_(cursor)) return;
    record->hour = uat_read_(cursor, 5);
    record->has_hour = true;
    record->minute = uat_read_(cursor, 6);
    record->has_minute = true;
    if (has_seconds) {
        uat_need_(cursor, 6, "FIS-B APDU");
        if (uat_failed_(cursor)) return;
        record->second = uat_read_(cursor, 6);
        record->has_second = true;
    }
    if (is_segmented) {
        uat_need_(cursor, 28, "FIS-B APDU");
        if (uat_failed_(cursor)) return;
        record->segment.file_id = uat_read_(cursor, 10);
        record->has_segment = true;
        record->segment.count = uat_read_(cursor, 9);
        record->has_segment = true;
        record->segment.number = uat_read_(cursor, 9);
        record->has_segment = true;
        part = uat_rest_(cursor);
        record->data = uat_bytes_(&part);
        record->has_data = true;
    }
    if (!is_segmented) {
        part = uat_rest_(cursor);
        uat_read_product_(&part, record, product_id);
        if (uat_failed_(cursor)) return;
    }
}

static inline void uat_read_listed_report_(uat_cursor_ *cursor, uat_listed_report *record) {
    uat_need_(cursor, 24, "Listed report");
    if (uat_failed_(cursor)) return;
    uat_flag_(cursor);
    record->report_year = uat_read_(cursor, 7);
    record->has_text = uat_flag_(cursor);
    record->has_graphics = uat_flag_(cursor);
    record->report_number = uat_read_(cursor, 14);
}

static inline void uat_read_report_list_(uat_cursor_ *cursor, uat_frame *record) {
    bool has_location = false;
    int32_t raw_range = 0;
    uat_cursor_ raw_location = *cursor;
    int32_t num_listed = 0;
    uat_need_(cursor, 24, "Current report list");
    if (uat_failed_(cursor)) return;
    record->product_id = uat_read_(cursor, 11);
    record->has_product_id = true;
    uat_flag_(cursor);
    uat_read_(cursor, 2);
    record->overflow = uat_flag_(cursor);
    record->has_overflow = true;
    has_location = uat_flag_(cursor);
    raw_range = uat_read_(cursor, 8);
    record->range = raw_range * 5;
    record->has_range = true;
    if (has_location) {
        raw_location = uat_take_(cursor, 3, "Current report list");
        if (uat_failed_(cursor)) return;
        record->has_location = uat_dlac_word_(raw_location, UAT_DLAC_ALPHABET_, cursor, &record->location);
        if (uat_failed_(cursor)) return;
    }
    uat_need_(cursor, 8, "Current report list");
    if (uat_failed_(cursor)) return;
    num_listed = uat_read_(cursor, 8);
    uat_list listed = uat_list_(cursor, 5, 0);
    while (listed.count < num_listed) {
        uat_listed_report item;
        uat_clear_(&item, sizeof item);
        uat_read_listed_report_(cursor, &item);
        if (uat_failed_(cursor)) return;
        listed.count++;
    }
    record->listed = listed;
    record->has_listed = true;
}

static inline void uat_read_client_(uat_cursor_ *cursor, uat_client *record) {
    uat_need_(cursor, 32, "Service status client");
    if (uat_failed_(cursor)) return;
    record->services = uat_read_(cursor, 4);
    record->active = uat_flag_(cursor);
    record->address_qualifier = uat_read_(cursor, 3);
    record->address = uat_read_(cursor, 24);
}

static inline void uat_read_service_status_(uat_cursor_ *cursor, uat_frame *record) {
    uat_list clients = uat_list_(cursor, 0, 0);
    clients = uat_list_(cursor, 6, 0);
    while (!uat_is_at_end_(cursor)) {
        uat_client item;
        uat_clear_(&item, sizeof item);
        uat_read_client_(cursor, &item);
        if (uat_failed_(cursor)) return;
        clients.count++;
    }
    record->has_addresses = uat_addresses_of_(clients, cursor, &record->addresses);
    if (uat_failed_(cursor)) return;
    record->clients = clients;
    record->has_clients = true;
}

static inline void uat_read_frame_body_(uat_cursor_ *cursor, uat_frame *record, int32_t frame_type, int32_t len_declared) {
    uat_cursor_ declared = *cursor;
    uat_cursor_ part = *cursor;
    uat_seek_(cursor, 0);
    declared = uat_take_(cursor, len_declared, "Frame data");
    if (uat_failed_(cursor)) return;
    if (frame_type == 0) {
        uat_seek_(cursor, 0);
        part = uat_take_(cursor, uat_size_(&declared), "Frame data");
        if (uat_failed_(cursor)) return;
        uat_read_fisb_apdu_(&part, record);
        if (uat_failed_(cursor)) return;
    }
    if (frame_type == 14) {
        uat_seek_(cursor, 0);
        part = uat_take_(cursor, uat_size_(&declared), "Frame data");
        if (uat_failed_(cursor)) return;
        uat_read_report_list_(&part, record);
        if (uat_failed_(cursor)) return;
    }
    if (frame_type == 15) {
        uat_seek_(cursor, 0);
        part = uat_take_(cursor, uat_size_(&declared), "Frame data");
        if (uat_failed_(cursor)) return;
        uat_read_service_status_(&part, record);
        if (uat_failed_(cursor)) return;
    }
    if ((frame_type != 0) && (frame_type != 14) && (frame_type != 15)) {
        uat_seek_(cursor, 0);
        part = uat_take_(cursor, uat_size_(&declared), "Frame data");
        if (uat_failed_(cursor)) return;
        record->data = uat_bytes_(&part);
        record->has_data = true;
    }
}

static inline void uat_read_frame_(uat_cursor_ *cursor, uat_frame *record) {
    int32_t len_data = 0;
    int32_t type_code = 0;
    uat_cursor_ part = *cursor;
    uat_need_(cursor, 16, "Frame");
    if (uat_failed_(cursor)) return;
    len_data = uat_read_(cursor, 9);
    uat_read_(cursor, 3);
    type_code = uat_read_(cursor, 4);
    if (len_data != 0) {
        record->frame_type = type_code;
        record->has_frame_type = true;
        part = uat_take_(cursor, (len_data < (uat_size_(cursor) - uat_position_(cursor))) ? len_data : (uat_size_(cursor) - uat_position_(cursor)), "Frame");
        if (uat_failed_(cursor)) return;
        uat_read_frame_body_(&part, record, type_code, len_data);
        if (uat_failed_(cursor)) {
            uat_recover_(cursor, record->error);
            record->data = uat_bytes_(&part);
            record->has_error = record->has_data = true;
        }
    }
    if ((len_data == 0) || ((uat_size_(cursor) - uat_position_(cursor)) < 2)) uat_rest_(cursor);
}

/* False at the end of the list. */
static inline bool uat_next_run(uat_list *list, uat_run *item) {
    uat_fault fault;
    if (list->count == 0 || uat_is_at_end_(&list->cursor)) return false;
    list->count--;
    fault[0] = '\0';
    list->cursor.fault = fault;
    uat_clear_(item, sizeof *item);
    if (list->kind == 4) uat_read_run_(&list->cursor, item, list->argument);
    list->cursor.fault = NULL;
    return true;
}

/* False at the end of the list. */
static inline bool uat_next_listed_report(uat_list *list, uat_listed_report *item) {
    uat_fault fault;
    if (list->count == 0 || uat_is_at_end_(&list->cursor)) return false;
    list->count--;
    fault[0] = '\0';
    list->cursor.fault = fault;
    uat_clear_(item, sizeof *item);
    if (list->kind == 5) uat_read_listed_report_(&list->cursor, item);
    list->cursor.fault = NULL;
    return true;
}

/* False at the end of the list. */
static inline bool uat_next_client(uat_list *list, uat_client *item) {
    uat_fault fault;
    if (list->count == 0 || uat_is_at_end_(&list->cursor)) return false;
    list->count--;
    fault[0] = '\0';
    list->cursor.fault = fault;
    uat_clear_(item, sizeof *item);
    if (list->kind == 6) uat_read_client_(&list->cursor, item);
    list->cursor.fault = NULL;
    return true;
}

/* False at the end of the list. */
static inline bool uat_next_vertex(uat_list *list, uat_vertex *item) {
    uat_fault fault;
    if (list->count == 0 || uat_is_at_end_(&list->cursor)) return false;
    list->count--;
    fault[0] = '\0';
    list->cursor.fault = fault;
    uat_clear_(item, sizeof *item);
    if (list->kind == 0) uat_read_vertex_(&list->cursor, item);
    if (list->kind == 1) uat_read_prism_(&list->cursor, item);
    list->cursor.fault = NULL;
    return true;
}

/* False at the end of the list. */
static inline bool uat_next_product_record(uat_list *list, uat_product_record *item) {
    uat_fault fault;
    if (list->count == 0 || uat_is_at_end_(&list->cursor)) return false;
    list->count--;
    fault[0] = '\0';
    list->cursor.fault = fault;
    uat_clear_(item, sizeof *item);
    if (list->kind == 2) uat_read_text_record_(&list->cursor, item, list->argument);
    if (list->kind == 3) uat_read_graphics_record_(&list->cursor, item, list->argument, uat_position_(&list->cursor));
    list->cursor.fault = NULL;
    return true;
}

/* False at the end of the list. */
static inline bool uat_next_frame(uat_list *list, uat_frame *item) {
    uat_fault fault;
    if (list->count == 0 || uat_is_at_end_(&list->cursor)) return false;
    list->count--;
    fault[0] = '\0';
    list->cursor.fault = fault;
    uat_clear_(item, sizeof *item);
    if (list->kind == 7) uat_read_frame_(&list->cursor, item);
    list->cursor.fault = NULL;
    return item->has_frame_type;
}

/* Starts the list for uat_next_frame; false for any report but an uplink. Frames and
 * all their parts point into the report's payload. */
static inline bool uat_read_frames(const uat_report *report, uat_list *frames) {
    uat_cursor_ cursor = {report->payload, (int32_t)report->len_payload, 0, NULL};
    const bool is_uplink = report->packet_type == 3
        && uat_is_valid_length(report->packet_type, report->len_payload);
    uat_seek_(&cursor, 8);
    *frames = uat_list_(&cursor, 7, 0);
    if (is_uplink && uat_bits_of_(report->payload, 50, 1) != 0) frames->count = -1;
    return is_uplink;
}

static inline bool uat_expand_runs_(uat_list runs, int32_t across, int32_t down, uat_cursor_ *faults, uat_bins *bins) {
    int32_t count = 0;
    uat_run run;
    while (uat_next_run(&runs, &run)) {
        for (; run.num_bins--; count++) {
            if (count < across * down) bins->values[count] = (uint8_t)run.bin_value;
        }
    }
    if (count != across * down) uat_fault_(faults, "the runs give # bins, not #", "", count, across * down);
    return count == across * down;
}

/* Takes the next of a service status's `addresses`. False after the last. */
static inline bool uat_next_address(uat_list *addresses, int32_t *address) {
    uat_client client;
    if (!uat_next_client(addresses, &client)) return false;
    *address = client.address;
    return true;
}

/* In degrees. */
typedef struct {
    double west, south, east, north;
} uat_bounds;

/* A gridded block's edges. False for a reserved scale, or a block beyond a pole. */
static inline bool uat_block_bounds(int32_t block_number, int32_t scale, bool southern, uat_bounds *bounds) {
    const int32_t ring = block_number / UAT_BLOCKS_PER_RING_, column = block_number % UAT_BLOCKS_PER_RING_;
    const int32_t widening = block_number >= UAT_FIRST_WIDE_BLOCK_ ? UAT_WIDE_FACTOR_ : 1;
    const int32_t west = ((column - column % widening) * UAT_BLOCK_WIDTH_ + 180 * 60) % (360 * 60) - 180 * 60;
    const int32_t north = (southern ? -ring : ring + 1) * UAT_BLOCK_HEIGHT_;
    if (block_number < 0 || scale < 0 || (size_t)scale >= sizeof UAT_SCALE_FACTORS_ / sizeof *UAT_SCALE_FACTORS_) return false;
    bounds->west = west / 60.0;
    bounds->south = (north - UAT_BLOCK_HEIGHT_ * UAT_SCALE_FACTORS_[scale]) / 60.0;
    bounds->east = (west + UAT_BLOCK_WIDTH_ * UAT_SCALE_FACTORS_[scale] * widening) / 60.0;
    bounds->north = north / 60.0;
    return bounds->north <= 90 && bounds->south >= -90;
}

#endif
