// Package uat reads and writes the UAT (978 MHz ADS-B) serial report format.
package uat

import (
	"bytes"
	"slices"

	"github.com/kaitai-io/kaitai_struct_go_runtime/kaitai"
)

// DamageKind is the first fault of a stretch of damage.
type DamageKind string

const (
	DamageNoise     DamageKind = "noise"
	DamageTruncated DamageKind = "truncated"
	DamageEscape    DamageKind = "escape"
	DamageLength    DamageKind = "length"
	DamageChecksum  DamageKind = "checksum"
)

// Framer finds packets in the wire bytes that are written to it.
type Framer struct {
	OnReport func(report *UatReport)
	// OnDamage is called once a stretch, and may be nil.
	OnDamage func(kind string, offset int64)
	// OnDamageKind is the same with a typed kind, and may be nil.
	OnDamageKind func(kind DamageKind, offset int64)

	content       []byte
	previous      byte
	offset, start int64

	isInside, isEscaped, isDoubtful, isOverlong, isDamaged bool
}

// Write never fails.
func (f *Framer) Write(chunk []byte) (int, error) {
	for _, next := range chunk {
		f.take(next)
		f.previous = next
		f.offset++
	}
	return len(chunk), nil
}

// Close ends the input. What is left of a packet is damage.
func (f *Framer) Close() error {
	if f.isInside {
		f.fail(DamageTruncated)
	}
	return nil
}

func (f *Framer) take(next byte) {
	switch {
	case f.isEscaped && (next == stx || next == etx || next == dle):
		f.isEscaped = false
		f.append(next)
	case f.isEscaped:
		f.fail(DamageEscape)
	case next == stx:
		f.isDoubtful = (f.isInside && !f.isOverlong) || (!f.isInside && f.previous == dle)
		f.Close()
		f.content, f.start, f.isInside, f.isOverlong = f.content[:0], f.offset, true, false
	case !f.isInside:
		f.start = f.offset
		f.fail(DamageNoise)
	case next == dle:
		f.isEscaped = true
	case next == etx:
		f.end()
	default:
		f.append(next)
	}
}

func (f *Framer) append(next byte) {
	if len(f.content) == largestSize {
		f.fail(DamageLength)
		f.isInside, f.isOverlong = true, true
		f.content = f.content[largestSize-fixedSizes[0]-1:]
	}
	f.content = append(f.content, next)
}

func (f *Framer) end() {
	var report *UatReport
	if f.isOverlong {
		f.fail(DamageLength)
	} else {
		report = f.parse(f.content, f.isDoubtful)
	}
	// An ETX that turned into a DLE hides the next packet at the end of this one.
	for _, size := range fixedSizes {
		if from := len(f.content) - size; report == nil && from > 0 && f.content[from-1] == stx {
			report = f.parse(f.content[from:], true)
		}
	}
	if report != nil {
		f.isInside, f.isDamaged = false, false
		f.OnReport(report)
	}
}

func (f *Framer) parse(content []byte, isDoubtful bool) *UatReport {
	report, stream := NewUatReport(), kaitai.NewStream(bytes.NewReader(bytes.Clone(content)))
	switch {
	case len(content) < smallestSize || report.Read(stream, nil, report) != nil:
		f.fail(DamageLength)
	case isDoubtful && !slices.Contains(fixedTypes, int(content[0])):
		f.fail(DamageNoise)
	case checksum(content) != 0:
		f.fail(DamageChecksum)
	default:
		return report
	}
	return nil
}

func (f *Framer) fail(kind DamageKind) {
	if !f.isDamaged && f.OnDamage != nil {
		f.OnDamage(string(kind), f.start)
	}
	if !f.isDamaged && f.OnDamageKind != nil {
		f.OnDamageKind(kind, f.start)
	}
	f.isDamaged, f.isInside, f.isEscaped = true, false, false
}
