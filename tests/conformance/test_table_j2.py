import uatformat
from tests.conformance.tables import J2, packet
from tests.outputs import PROTOCOL, assert_refused

TRIED_LENGTHS = (0, 1, 7, 8, 9, 17, 18, 19, 33, 34, 35, 431, 432, 433)
HEADER = bytes.fromhex("38e38f71c71da5b0")


def hold_to_row(output, packet_type):
    name, lengths = J2[packet_type]
    for length in TRIED_LENGTHS:
        wire = packet(packet_type, payload=bytes(length))
        if lengths is None or length in lengths:
            assert output.parse(wire)["type"] == name
        else:
            assert_refused(output, wire)


def test_j2_type_0_is_status(output):
    hold_to_row(output, 0)


def test_j2_type_1_is_traffic_of_18_or_34_bytes(output):
    hold_to_row(output, 1)


def test_j2_type_2_is_ownship_of_18_or_34_bytes(output):
    hold_to_row(output, 2)


def test_j2_type_3_is_an_uplink_of_432_bytes(output):
    hold_to_row(output, 3)


def test_j2_type_4_is_an_uplink_header_of_8_bytes(output):
    hold_to_row(output, 4)


def test_j2_others_are_to_be_defined(output):
    assert {output.parse(packet(number))["type"] for number in range(5, 256)} == {"unknown"}
    assert PROTOCOL.model.constants["first_open_type"] == len(J2)


def test_j2_note_1_tis_b_comes_as_traffic(output):
    record = output.parse(packet(1, payload=b"\x03" + bytes(17)))
    assert (record["type"], record["address_qualifier"]) == ("traffic", "tisb_trackfile")


def test_j2_note_2_the_header_can_stand_in_for_the_uplink(output):
    whole = packet(3, 7, 8, HEADER + bytes(424))
    short = uatformat.encode(uatformat.decode(whole).header_only())
    assert short == packet(4, 7, 8, HEADER)
    differing = output.parse(whole).items() ^ output.parse(short).items()
    assert {key for key, _ in differing} == {"type", "packet_type", "payload"}
