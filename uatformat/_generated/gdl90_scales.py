# Generated from the schemas of uatformat. Do not edit.
"""How GDL 90 codes the values of a report."""

from uatformat._runtime.scales import Scale, Scales

TRAFFIC_REPORT = Scales(
    {
        "alert_status": 4,
        "address_type": 4,
        "address": 24,
        "raw_latitude": 24,
        "raw_longitude": 24,
        "raw_altitude": 12,
        "is_airborne": 1,
        "extrapolated": 1,
        "angle_kind": 2,
        "nic": 4,
        "nac_p": 4,
        "raw_speed": 12,
        "raw_climb": 12,
        "raw_angle": 8,
        "category_code": 8,
        "raw_callsign": 64,
        "emergency_code": 4,
        "reserved": 4,
    },
    {
        "address": Scale("address", 0.0, 1.0, range(16777216), 0, {}, False),
        "extrapolated": Scale("extrapolated", 0.0, 1.0, range(2), 0, {}, False),
        "nic": Scale("nic", 0.0, 1.0, range(16), 0, {}, False),
        "nac_p": Scale("nac_p", 0.0, 1.0, range(16), 0, {}, False),
        "traffic_alert": Scale("alert_status", 0.0, 1.0, range(2), 0, {}, False),
        "address_qualifier": Scale("address_type", 0.0, 1.0, range(6), 0, {}, False),
        "latitude": Scale(
            "raw_latitude", 0.0, 2.1457672119140625e-05, range(-8388608, 8388608), 0, {}, True
        ),
        "longitude": Scale(
            "raw_longitude", 0.0, 2.1457672119140625e-05, range(-8388608, 8388608), 0, {}, True
        ),
        "pressure_altitude": Scale("raw_altitude", -1000.0, 25.0, range(4095), 4095, {}, False),
        "airground_state": Scale("is_airborne", 2.0, -2.0, range(2), 0, {}, False),
        "ground_speed": Scale("raw_speed", 0.0, 1.0, range(4095), 4095, {}, False),
        "vertical_velocity": Scale("raw_climb", 0.0, 64.0, range(-2047, 2048), -2048, {}, False),
        "true_track": Scale("raw_angle", 0.0, 1.40625, range(256), 0, {"angle_kind": 1}, True),
        "magnetic_heading": Scale(
            "raw_angle", 0.0, 1.40625, range(256), 0, {"angle_kind": 2}, True
        ),
        "true_heading": Scale("raw_angle", 0.0, 1.40625, range(256), 0, {"angle_kind": 3}, True),
        "emitter_category": Scale("category_code", 0.0, 1.0, range(40), 0, {}, False),
        "emergency": Scale("emergency_code", 0.0, 1.0, range(7), 0, {}, False),
    },
)
GEOMETRIC_ALTITUDE = Scales(
    {"raw_altitude": 16, "has_warning": 1, "figure_of_merit": 15},
    {"geometric_altitude": Scale("raw_altitude", 0.0, 5.0, range(-32768, 32768), 0, {}, False)},
)
