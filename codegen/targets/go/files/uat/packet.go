package uat

import "uatformat/uat978"

// Packet returns one packet as it is sent. Its error is a *RecordError.
//
// Deprecated: Use [uat978.Packet.MarshalBinary].
func Packet(packetType, toa, tor int, payload []byte) ([]byte, error) {
	packet := uat978.Packet{Type: uat978.PacketType(packetType), Toa: toa, Tor: tor, Payload: payload}
	return packet.MarshalBinary()
}
