"""The three Python outputs behind one interface: wire bytes to a record without `frames`."""

import construct
import kaitaistruct
import pytest

import uatformat
import uatformat.construct
import uatformat.kaitai
from codegen import ROOT
from codegen.analysis.protocol import Protocol
from codegen.samples.vectors import record_of
from codegen.schema.loader import load

PROTOCOL = Protocol(load(ROOT / "schema"))


class Readers:
    refusal = uatformat.FrameError

    def parse(self, wire):
        return uatformat.decode(wire).to_dict(frames=False)

    def build(self, packet_type, toa, tor, payload):
        return uatformat.encode(uatformat.Report(packet_type, toa, tor, payload))


class Construct:
    refusal = construct.ConstructError

    def parse(self, wire):
        (report,) = uatformat.construct.Stream.parse(wire)
        record = record_of(report, PROTOCOL.report)
        name = {1: "Adsb", 2: "Adsb", 3: "Uplink", 4: "UplinkHeader"}.get(report.packet_type)
        if name:
            definition = getattr(uatformat.construct, name)
            parsed = definition.parse(report.payload)
            assert definition.build(parsed) == report.payload
            view = "uplink_header" if name == "UplinkHeader" else name.lower()
            record |= record_of(parsed, PROTOCOL.report[view].type)
        return record

    def build(self, packet_type, toa, tor, payload):
        fields = {"packet_type": packet_type, "toa": toa, "tor": tor, "payload": payload}
        return uatformat.construct.Packet.build(fields)


class Kaitai:
    refusal = (kaitaistruct.KaitaiStructError, EOFError)

    def parse(self, wire):
        (packet,) = uatformat.kaitai.UatStream.from_bytes(wire).packets
        report = packet.report
        # Kaitai cannot work out the XOR, so this does what the docs ask of its caller.
        checksum = report.packet_type ^ report.toa ^ report.checksum
        for byte in report.tor.to_bytes(3) + report.payload:
            checksum ^= byte
        if checksum:
            raise kaitaistruct.KaitaiStructError("wrong checksum", "/seq/4")
        return record_of(report, PROTOCOL.report)


PARSERS = [Readers(), Construct(), Kaitai()]
BUILDERS = PARSERS[:2]


def assert_refused(output, wire):
    with pytest.raises(output.refusal):
        output.parse(wire)
