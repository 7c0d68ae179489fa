// Package uat978 reads and writes the UAT (978 MHz ADS-B) serial report format, and the ADS-B and
// uplink payloads that it carries. It depends only on the standard library.
//
// A [Scanner] pulls packets from a stream, and a [Framer] finds them in bytes that are pushed to it.
// [Packet.Decode] decodes a packet's payload, and [DecodePayload] decodes a bare payload such as
// dump978 prints. [Adsb.MarshalBinary] and [Packet.MarshalBinary] encode them again.
//
// The name of each field is its uatformat record key in mixed caps: the key nac_p is the field NacP.
package uat978
