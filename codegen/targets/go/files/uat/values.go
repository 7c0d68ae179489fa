package uat

import "uatformat/uat978"

// RecordError reports a value that cannot be encoded.
//
// Deprecated: Use [uat978.RecordError].
type RecordError = uat978.RecordError

// Values builds a packet from values that are given as text, by record key.
//
// Deprecated: Use [uat978.Values].
type Values struct{ values uat978.Values }

// Set stores the value of a key.
func (v *Values) Set(name, text string) error { return v.values.Set(name, text) }

// Packet returns the packet as it is sent. Its error is a *RecordError.
func (v Values) Packet() ([]byte, error) {
	packet, err := v.values.Packet()
	if err != nil {
		return nil, err
	}
	return packet.MarshalBinary()
}
