// Package uat is the earlier interface to the UAT (978 MHz ADS-B) serial report format. It also
// holds the parsers that the Kaitai Struct compiler generates, such as [UatReport].
//
// Deprecated: Use package [uatformat/uat978], which is much faster and has no dependencies.
package uat

import "uatformat/uat978"

// DamageKind names the first fault in a damaged part of a stream.
//
// Deprecated: Use [uat978.DamageKind].
type DamageKind = uat978.DamageKind

// The kinds of damage.
//
// Deprecated: Use the constants of [uat978.DamageKind].
const (
	DamageNoise     = uat978.DamageNoise
	DamageTruncated = uat978.DamageTruncated
	DamageEscape    = uat978.DamageEscape
	DamageLength    = uat978.DamageLength
	DamageChecksum  = uat978.DamageChecksum
)

// Framer finds packets in the bytes that are written to it.
//
// Deprecated: Use [uat978.Scanner] or [uat978.Framer].
type Framer struct {
	// OnReport is called for each valid packet.
	OnReport func(report *UatReport)
	// OnDamage is called once for each damaged part of the stream, and may be nil.
	OnDamage func(kind string, offset int64)
	// OnDamageKind is like OnDamage, but receives a typed kind.
	OnDamageKind func(kind DamageKind, offset int64)

	framer uat978.Framer
}

// Write consumes the whole chunk, and never fails.
func (f *Framer) Write(chunk []byte) (int, error) { return f.connected().Write(chunk) }

// Close ends the input, and reports an unfinished packet as damage.
func (f *Framer) Close() error { return f.connected().Close() }

// connected sets the callbacks for each use, because a Framer has no constructor and may be copied.
func (f *Framer) connected() *uat978.Framer {
	f.framer.OnPacket = func(packet uat978.Packet) { f.OnReport(reportOf(packet)) }
	f.framer.OnDamage = func(damage *uat978.DamageError) {
		if f.OnDamage != nil {
			f.OnDamage(string(damage.Kind), damage.Offset)
		}
		if f.OnDamageKind != nil {
			f.OnDamageKind(damage.Kind, damage.Offset)
		}
	}
	return &f.framer
}
