"""The coding tables of the ICAO UAT technical manual (draft 0.1, January 2003), row by row."""

import pytest

from tests.payloads import adsb, bits, mode_status, packed, state_vector
from uatformat import Report
from uatformat.construct import Adsb

LSB = 360 / 2**24
LATITUDES = {1: LSB, 2**22 - 1: 90 - LSB, 2**22: 90, 2**22 + 1: LSB - 90, 2**23 - 1: -LSB}
LONGITUDES = {1: LSB, 2**22: 90, 2**23: 180, 2**23 + 1: LSB - 180, 2**24 - 1: -LSB}
ALTITUDES = {0: None, 1: -1000, 2: -975, 41: 0, 4094: 101_325}
SPEEDS = {0: None, 1: 0, 2: 1, 3: 2, 1022: 1021}
WIDTHS = [None, 23, 28.5, 34, 33, 38, 39.5, 45, 45, 52, 59.5, 67, 72.5, 80]


def read(*elements, payload_type=0):
    return Report.wrap(adsb(payload_type, *elements)).to_dict()


def on_the_ground(speed=0, kind=0, angle=0, size=0, antenna=0):
    motion = bits((11, speed), (2, kind), (9, angle), (4, size), (1, 0), (6, antenna))
    return read(state_vector(state=2, motion=motion))


@pytest.mark.parametrize("raw", LATITUDES)
def test_table_2_12_latitude(raw):
    header = Report.wrap(packed(bits((23, raw)), 8)).to_dict()
    assert read(state_vector(latitude=raw))["latitude"] == header["latitude"] == LATITUDES[raw]


@pytest.mark.parametrize("raw", LONGITUDES)
def test_table_2_12_longitude(raw):
    header = Report.wrap(packed(bits((23, 0), (24, raw)), 8)).to_dict()
    assert read(state_vector(longitude=raw))["longitude"] == header["longitude"] == LONGITUDES[raw]


def test_table_2_12_zeros_are_a_position_only_with_a_nic():
    assert [read(state_vector(nic=nic)).get("latitude") for nic in (0, 1)] == [None, 0]


@pytest.mark.parametrize("raw", ALTITUDES)
@pytest.mark.parametrize("is_geometric", [0, 1])
def test_table_2_14_altitude(raw, is_geometric):
    keys = ["pressure_altitude", "geometric_altitude"]
    position = bits((47, 0), (1, is_geometric), (12, raw), (44, 0))
    record = read(position, "0" * 96, bits((12, 50)), payload_type=2)
    assert record.get(keys[is_geometric]) == ALTITUDES[raw]
    record = read(bits((47, 0), (1, is_geometric), (152, 0), (12, raw)), payload_type=2)
    assert record.get(keys[1 - is_geometric]) == ALTITUDES[raw]


@pytest.mark.parametrize("raw", SPEEDS)
@pytest.mark.parametrize(("state", "sign", "factor"), [(0, 0, 1), (0, 1, -1), (1, 0, 4)])
def test_table_2_21_velocity(raw, state, sign, factor):
    record = read(state_vector(state=state, motion=bits((1, sign), (10, raw)) * 2 + "0" * 11))
    expected = SPEEDS[raw] and SPEEDS[raw] * factor
    assert (record.get("north_velocity"), record.get("east_velocity")) == (expected, expected)


@pytest.mark.parametrize("raw", SPEEDS)
def test_table_2_23_ground_speed(raw):
    assert on_the_ground(speed=raw).get("ground_speed") == SPEEDS[raw]


def test_the_angle_on_the_ground():
    angles = [on_the_ground(kind=1, angle=raw)["true_track"] for raw in (0, 510, 511)]
    assert angles == [0, 358.59375, 359.296875]


@pytest.mark.parametrize(("raw", "rate"), [(0, None), (1, 0), (2, 64), (3, 128), (510, 32_576)])
@pytest.mark.parametrize(("source", "name"), [(0, "geometric"), (1, "barometric")])
@pytest.mark.parametrize(("sign", "factor"), [(0, 1), (1, -1)])
def test_table_2_33_vertical_rate(raw, rate, source, name, sign, factor):
    record = read(state_vector(motion=bits((22, 0), (1, source), (1, sign), (9, raw))))
    assert record.get(f"vertical_velocity_{name}") == (rate and rate * factor)


def test_table_2_35_sizes():
    records = [on_the_ground(size=code) for code in range(len(WIDTHS))]
    assert [record.get("aircraft_width") for record in records] == WIDTHS
    lengths = [None, 15, 25, 25, 35, 35, 45, 45, 55, 55, 65, 65, 75, 75]
    assert [record.get("aircraft_length") for record in records] == lengths


@pytest.mark.parametrize("length", range(9))
@pytest.mark.parametrize("filler", [36, 37])
def test_a_callsign_ends_before_its_trailing_spaces(length, filler):
    codes = [1, *range(10, 10 + length), *[filler] * (8 - length)]
    words = bits(*((16, codes[n] * 1600 + codes[n + 1] * 40 + codes[n + 2]) for n in (0, 3, 6)))
    record = read(state_vector(), words + mode_status()[48:], payload_type=1)
    assert record.get("callsign") == ("ABCDEFGH"[:length] or None)


@pytest.mark.parametrize("text", ["7777", "8777", "7877", "7787", "7778", "777", "77777"])
def test_a_flight_plan_id_has_four_octal_digits(text):
    record = read(state_vector(), mode_status(text, byte_27=0), payload_type=1)
    assert record.get("flightplan_id") == ("7777" if text == "7777" else None)


def test_a_slot_starts_6_ms_and_5_5_ms_for_each_slot_after_the_second():
    """FAA SRT-047, section 3.3.4.2.5."""
    for slot, tor in ((0, 60_000), (31, 1_765_000)):
        header = packed(bits((51, 0), (5, slot), (8, 0)))
        assert Report(4, 0, tor, header).station_range() == 0
        assert Report(4, 0, tor + 1, header).station_range() == pytest.approx(29.9792458)


def test_each_word_holds_three_base_40_digits():
    """Section 3.2.1.5.4.3. A word above 63,999 is not valid, and its first digit starts again."""
    for word, category, text in ((1600, 1, "100"), (63_999, 39, "???"), (64_000, 0, "000")):
        payload = adsb(1, state_vector(), bits((16, word)) * 3 + mode_status()[48:])
        status = Adsb.parse(payload).mode_status
        assert (status.category_code, status.emitter_category) == (category, category)
        assert (status.callsign, status.len_text) == (text[1:] + text * 2, 8)


@pytest.mark.parametrize("raw", [0, 1])
def test_raw_0_is_no_value_in_the_instances_that_keys_are_made_of(raw):
    vector = state_vector(altitude=raw, motion=bits((33, raw)))
    payload = adsb(6, vector, bits((56, 0), (1, 1), (11, raw), (28, 0), (12, raw)))
    parsed = Adsb.parse(payload)
    assert [
        parsed.state_vector.altitude,
        parsed.state_vector.vertical_velocity,
        parsed.target_state.selected_altitude,
        parsed.target_state.selected_altitude_fms,
        parsed.auxiliary_state_vector.other_altitude,
    ] == ([-1000, 0, 0, 0, -1000] if raw else [None] * 5)


def test_only_payload_type_0_is_short():
    """Section 3.2.1.3."""
    lengths = [Adsb.parse(adsb(payload_type)).len_expected for payload_type in (0, 1, 2)]
    assert lengths == [18, 34, 34]


def early_target(version=1, is_track=0, source=1, angle=0, altitude=0):
    element = bits((1, is_track), (2, source), (2, 2), (1, 0), (9, angle), (1, 1), (2, source))
    element += bits((2, 1), (2, 3), (10, altitude))
    return read(state_vector(), mode_status(version=version), element, payload_type=3)


@pytest.mark.parametrize(("raw", "feet"), [(0, None), (1, -1000), (11, 0), (1022, 101_100)])
def test_table_2_61_target_altitude(raw, feet):
    assert early_target(altitude=raw).get("target_altitude") == feet


def test_tables_2_52_to_2_60_the_target_state_before_version_2():
    record = early_target(version=0, angle=511, altitude=91)
    assert {key: value for key, value in record.items() if key.startswith("target_")} == {
        "target_horizontal_source": "control_panel",
        "target_horizontal_mode": "holding",
        "target_heading": 359.296875,
        "target_altitude_type": "baro_corrected",
        "target_vertical_source": "control_panel",
        "target_vertical_mode": "acquiring",
        "target_altitude_capability": "hold_only",
        "target_altitude": 8000,
    }
    assert not any(key.startswith(("selected_", "barometric_")) for key in record)
    assert early_target(is_track=1, angle=128)["target_track"] == 90
    assert not {"target_heading", "target_altitude"} & early_target(source=0, altitude=91).keys()
    assert not any(key.startswith("target_") for key in early_target(version=2))
