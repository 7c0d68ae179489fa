"""The format as construct definitions, which parse and build.

`Packet` is one packet on the wire and `Stream` many; both undo the stuffing and verify the
checksum, and work both out on build. `Adsb`, `UplinkHeader` and `Uplink` are the payloads.
"""

from uatformat._generated.construct import Adsb, DleStuffing, Packet, Stream, Uplink, UplinkHeader

__all__ = ["Adsb", "DleStuffing", "Packet", "Stream", "Uplink", "UplinkHeader"]
