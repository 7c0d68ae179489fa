package uat

import "uatformat/uat978"

// FramesOf returns an uplink's frames, and nil for any other report.
//
// Deprecated: Use [uat978.Packet.Decode] and [uat978.Uplink].
func FramesOf(report *UatReport) []Frame {
	var uplink uat978.Uplink
	isUplink := uat978.PacketType(report.PacketType) == uat978.PacketTypeUplink
	if !isUplink || uplink.UnmarshalBinary(report.Payload) != nil {
		return nil
	}
	return mapped(uplink.Frames, viewFrame)
}

// Bounds holds the edges of a block, in degrees.
//
// Deprecated: Use [uat978.Bounds].
type Bounds struct{ West, South, East, North float64 }

// BlockBounds returns the edges of a gridded product's block, or false if there is no such block.
//
// Deprecated: Use [uat978.BlockBounds].
func BlockBounds(blockNumber, scale int, southern bool) (Bounds, bool) {
	bounds, ok := uat978.BlockBounds(blockNumber, scale, southern)
	return Bounds(bounds), ok
}
