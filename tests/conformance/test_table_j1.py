import pytest

from tests.conformance.tables import DLE, ETX, STX, WORKED_EXAMPLES, framed, packet
from tests.outputs import assert_refused


def test_j1_stx_opens_the_packet(output):
    assert output.parse(b"\x02" + bytes(6) + b"\x03")["type"] == "status"
    assert_refused(output, b"\x01" + bytes(6) + b"\x03")


def test_j1_packet_type_is_one_byte(output):
    for number in (0, 5, 0x10, 255):
        assert output.parse(packet(packet_type=number))["packet_type"] == number


def test_j1_toa_is_one_byte(output):
    assert [output.parse(packet(toa=toa))["toa"] for toa in range(256)] == list(range(256))


def test_j1_tor_is_three_bytes(output):
    for tor in (0, 1, 0x100, 0x10000, 9_999_999, 0xFFFFFF):
        assert output.parse(packet(tor=tor))["tor"] == tor
    assert_refused(output, framed(bytes(4)))


def test_j1_payload_varies_in_length(output):
    for payload in (b"", b"\xab", bytes(range(256))):
        assert output.parse(packet(payload=payload))["payload"] == payload.hex()


def test_j1_checksum_is_one_byte_before_the_etx(output):
    assert output.parse(bytes.fromhex("02 00 41 00 00 00 41 03"))["payload"] == ""
    assert_refused(output, bytes.fromhex("02 00 00 00 00 00 03"))


def test_j1_etx_closes_the_packet(output):
    assert_refused(output, packet()[:-1])
    assert_refused(output, packet()[:-1] + b"\x04")


def test_j1_note_1_fields_go_out_in_order(output):
    record = output.parse(bytes.fromhex("02 11 22 33 44 55 66 77 00 03"))
    fields = [record[key] for key in ("packet_type", "toa", "tor", "payload")]
    assert fields == [0x11, 0x22, 0x334455, "6677"]


def test_j1_note_2_most_significant_byte_goes_first(output):
    assert output.parse(bytes.fromhex("02 00 00 01 00 00 01 03"))["tor"] == 65_536


@pytest.mark.parametrize("byte", [STX, ETX, DLE])
def test_j1_note_3_control_bytes_in_the_data_get_a_dle(output, byte):
    wire = bytes([STX, 0, DLE, byte, 0, 0, 0, DLE, byte, 0, ETX])
    record = output.parse(wire)
    assert (record["toa"], record["payload"]) == (byte, f"{byte:02x}")


def test_j1_note_3_is_kept_on_build(builder):
    assert (
        builder.build(0, 0, 0, b"\x02\x03\x10\x11").hex(" ").endswith("10 02 10 03 10 10 11 00 03")
    )


def test_j1_note_4_checksum_is_the_xor(output):
    assert output.parse(bytes.fromhex("02 80 40 20 08 04 01 ed 03"))["payload"] == "01"
    for bit in range(8):
        assert_refused(
            output, bytes.fromhex("02 80 40 20 08 04 01") + bytes([0xED ^ 1 << bit, ETX])
        )


@pytest.mark.parametrize(("fields", "wire"), WORKED_EXAMPLES)
def test_j1_note_4_worked_examples_are_built(builder, fields, wire):
    assert builder.build(*fields) == bytes.fromhex(wire)


@pytest.mark.parametrize(("fields", "wire"), WORKED_EXAMPLES)
def test_j1_note_4_worked_examples_are_read(output, fields, wire):
    record = output.parse(bytes.fromhex(wire))
    assert (record["packet_type"], record["toa"], record["tor"], record["payload"]) == (
        *fields[:3],
        fields[3].hex(),
    )
