package uat978

import (
	"errors"
	"fmt"
)

// These errors classify the package's error types for [errors.Is].
var (
	// ErrDamage matches every [*DamageError].
	ErrDamage = errors.New("damaged input")
	// ErrLength matches every [*LengthError].
	ErrLength = errors.New("wrong payload length")
	// ErrPayload matches every [*PayloadError].
	ErrPayload = errors.New("payload does not fit its dialect")
	// ErrRecord matches every [*RecordError].
	ErrRecord = errors.New("value cannot be encoded")
)

// DamageKind names the first fault in a damaged part of a stream. It is also an error, so that
// errors.Is(err, DamageChecksum) tests for one kind.
type DamageKind string

// The kinds of damage.
const (
	DamageNoise     DamageKind = "noise"     // There are bytes outside any packet.
	DamageTruncated DamageKind = "truncated" // A packet has no ETX.
	DamageEscape    DamageKind = "escape"    // A DLE is not followed by STX, ETX or DLE.
	DamageLength    DamageKind = "length"    // A packet's length is wrong for its type.
	DamageChecksum  DamageKind = "checksum"  // A packet's checksum is wrong.
)

// String returns the kind's name.
func (k DamageKind) String() string { return string(k) }

// Error returns the kind's name.
func (k DamageKind) Error() string { return string(k) }

// DamageError reports a damaged part of a stream, which extends up to the next valid packet.
type DamageError struct {
	// Kind is the first fault.
	Kind DamageKind
	// Offset is the start of the damage, in bytes from the start of the stream.
	Offset int64
}

// Error returns text such as "offset 12: checksum".
func (e *DamageError) Error() string { return fmt.Sprintf("offset %d: %s", e.Offset, e.Kind) }

// Is reports whether target is [ErrDamage] or the error's kind.
func (e *DamageError) Is(target error) bool { return target == ErrDamage || target == e.Kind }

// LengthError reports a payload that cannot be decoded because of its length.
type LengthError struct {
	// Length is the payload's length in bytes.
	Length int

	expected string
}

// Error states the actual and the expected length.
func (e *LengthError) Error() string {
	return fmt.Sprintf("the payload's length is %d; expected %s bytes", e.Length, e.expected)
}

// Is reports whether target is [ErrLength].
func (e *LengthError) Is(target error) bool { return target == ErrLength }

// PayloadError reports a payload that does not fit its dialect.
type PayloadError struct {
	// Path is the dotted path of the field that cannot be read, such as "towers.1.lat".
	Path string
	// Reason says what is wrong there.
	Reason string
}

// Error returns the path and the reason.
func (e *PayloadError) Error() string { return e.Path + ": " + e.Reason }

// Is reports whether target is [ErrPayload].
func (e *PayloadError) Is(target error) bool { return target == ErrPayload }

// RecordError reports a value that cannot be encoded.
type RecordError struct {
	// Key is the record key of the value, such as "nac_p". In a dialect it can be a dotted path.
	Key string
	// Reason says why the value was refused.
	Reason string
}

// Error returns the key and the reason.
func (e *RecordError) Error() string { return e.Key + ": " + e.Reason }

// Is reports whether target is [ErrRecord].
func (e *RecordError) Is(target error) bool { return target == ErrRecord }
