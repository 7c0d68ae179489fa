import pytest

import uatformat
from tests.conformance.tables import packet
from tests.outputs import assert_refused
from tests.payloads import adsb, mode_status, state_vector
from uatformat import Report

TIME = "1604048417.744"
BEFORE_STUFFING = bytes.fromhex("02 00 10 02 00 00 40 42 03")
AS_STUFFED = bytes.fromhex("02 00 10 02 00 00 40 52 03")


def times(output, report):
    record = output.parse(uatformat.encode(report))
    return record["toa"], record["tor"]


def test_reading_1_the_checksum_leaves_out_inserted_dles(output):
    assert output.parse(BEFORE_STUFFING)["toa"] == 2
    assert_refused(output, AS_STUFFED)


def test_reading_1_the_other_reading_is_an_option_and_is_named():
    report = uatformat.decode(AS_STUFFED, checksum="stuffed")
    assert uatformat.encode(report, checksum="stuffed") == AS_STUFFED
    with pytest.raises(uatformat.FrameError, match="--checksum stuffed"):
        uatformat.decode(AS_STUFFED)
    with pytest.raises(uatformat.FrameError, match="--checksum unstuffed"):
        uatformat.decode(BEFORE_STUFFING, checksum="stuffed")


def test_reading_2_the_checksum_is_stuffed_too(output):
    assert output.parse(bytes.fromhex("02 00 41 00 00 42 10 03 03"))["tor"] == 0x42
    assert_refused(output, bytes.fromhex("02 00 41 00 00 42 03 03"))


def test_reading_3_a_dle_before_another_byte_is_damage(output):
    assert_refused(output, bytes.fromhex("02 00 10 41 00 00 00 41 03"))


def test_reading_4_a_bare_stx_is_damage(output):
    assert_refused(output, bytes.fromhex("02 00 02 00 00 40 42 03"))


def test_reading_4_a_new_packet_may_start_at_a_bare_stx():
    damage, report = uatformat.Decoder().feed(b"\x02\x00\x00" + packet(4, payload=bytes(8)))
    assert (damage.kind, damage.length, report.type) == ("truncated", 3, "uplink_header")


def test_reading_5_a_status_payload_has_up_to_1024_opaque_bytes(output):
    assert set(output.parse(packet(0, payload=b"\x10" * 1024))) == {
        *("type", "packet_type", "toa", "tor", "payload")
    }
    assert_refused(output, packet(0, payload=bytes(1025)))


def test_reading_6_unknown_types_keep_their_bytes(output):
    wire = packet(200, 1, 2, bytes(range(256)) * 4)
    assert output.parse(wire)["payload"] == (bytes(range(256)) * 4).hex()
    assert uatformat.encode(uatformat.decode(wire)) == wire
    assert_refused(output, packet(200, payload=bytes(1025)))


def test_reading_7_a_wrong_length_is_damage(output):
    for packet_type, length in ((1, 19), (2, 8), (3, 8), (4, 432)):
        assert_refused(output, packet(packet_type, payload=bytes(length)))


def test_reading_8_the_elements_that_fit_are_decoded(output):
    cut = output.parse(packet(1, payload=adsb(1, state_vector(nic=7), mode_status())[:18]))
    assert (cut["nic"], "mops_version" in cut) == (7, False)
    padded = output.parse(packet(1, payload=adsb(0, state_vector(nic=7)) + b"\xff" * 16))
    assert (padded["nic"], "mops_version" in padded) == (7, False)


def test_reading_9_a_tor_of_a_second_or_more_is_no_time(output):
    assert output.parse(packet(tor=10_000_000))["tor"] == 10_000_000
    assert Report(0, 5, 10_000_000, b"").time_of_reception(clock=1000) is None
    assert times(output, Report.wrap(bytes(18))) == (0, 0xFFFFFF)
    assert Report.wrap(bytes(18)).time_of_applicability(clock=1000) is None


def test_reading_10_toa_runs_on_through_midnight(output):
    midnight = 86_400 * 20_000
    before, after = (Report.wrap(bytes(8), time) for time in (f"{midnight - 1}.9", midnight))
    assert (times(output, before)[0], times(output, after)[0]) == (255, 0)
    for error in (-12.7, 0, 12.6):
        assert before.time_of_applicability(midnight + error - 0.1) == midnight - 0.1
    assert after.time_of_applicability(midnight + 13) == midnight + 25.6


@pytest.mark.parametrize(("nic", "nac_p", "toa"), [(8, 9, 74), (9, 9, 80), (8, 10, 80)])
def test_reading_11_nic_9_or_nac_p_10_means_200_ms(output, nic, nac_p, toa):
    payload = adsb(1, state_vector(nic=nic), mode_status(nac_p=nac_p))
    assert times(output, Report.wrap(payload, TIME)) == (toa, 7_440_000)
    assert Report.wrap(payload, TIME, fine_nic=12, fine_nac_p=12).toa == 74


def test_reading_12_an_ads_b_toa_is_cut_down_to_its_epoch(output):
    assert times(output, Report.wrap(adsb(0, state_vector(nic=9)), TIME, ownship=True))[0] == 80
    assert times(output, Report.wrap(adsb(11, state_vector(nic=9)), float(TIME))) == (74, 7_440_000)


def test_reading_13_other_toas_are_cut_down_to_the_tenth(output):
    report = Report.wrap(bytes(432), TIME)
    assert times(output, report) == (81, 7_440_000)
    assert report.time_of_reception(clock=1604048410) == float(TIME)
