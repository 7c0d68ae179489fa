// Package dialect reads and writes the payloads of dialects, as trees of values.
//
// The generated file layouts.go has each dialect's decoder and encoder. A kit without dialects lacks
// the runtime that those functions call, and the conversions to and from structs.
package dialect

import (
	"slices"
	"strconv"
	"strings"
)

const (
	// A step is one field, list item or function call, or 16 characters or bytes that are stored.
	maxSteps = 1 << 17
	maxDepth = 64
)

// Error says why a payload cannot be read or written. Functions return it as a *Error rather than
// as an error, because their callers convert it to one of the public error types.
type Error struct {
	// Path is the dotted path of the field at fault.
	Path   string
	Reason string
}

// within puts a key or an index before the error's path.
func (e *Error) within(part string) *Error {
	if part == "" || e.Path == "" {
		return &Error{part + e.Path, e.Reason}
	}
	return &Error{part + "." + e.Path, e.Reason}
}

// Layout describes a dialect.
type Layout struct {
	PacketType int
	// Keys lists the keys at the top level of a record.
	Keys []string
	// TreeKey is the record's only key if the dialect has no -record marks, and is otherwise empty.
	TreeKey string
}

// HasPath reports whether a dotted path starts with one of the dialect's keys.
func (l *Layout) HasPath(path string) bool {
	key, _, _ := strings.Cut(path, ".")
	return slices.Contains(l.Keys, key)
}

// Codec reads and writes one dialect. It is safe for concurrent use.
type Codec struct {
	Layout
	decode func(payload []byte, named bool) (*Map, *Error)
	encode func(record *Map) ([]byte, *Error)
}

// Find returns the codec of a packet type, or nil if the type has no dialect.
func Find(packetType int) *Codec {
	for index := range Codecs {
		if Codecs[index].PacketType == packetType {
			return &Codecs[index]
		}
	}
	return nil
}

// Decode returns a payload's record. If named is true, enums and hexadecimal numbers are text.
func (c *Codec) Decode(payload []byte, named bool) (*Map, *Error) {
	if len(payload) > maxPayloadSize {
		return nil, &Error{"payload", "it is longer than " + strconv.Itoa(maxPayloadSize) + " bytes"}
	}
	record, err := c.decode(payload, named)
	if err != nil {
		return nil, located(err)
	}
	return record, nil
}

// Encode returns a record's payload. It may change the record.
func (c *Codec) Encode(record *Map) ([]byte, *Error) {
	payload, err := c.encode(record)
	if err != nil {
		return nil, located(err)
	}
	return payload, nil
}

// located gives a path to an error that belongs to no field.
func located(err *Error) *Error {
	if err.Path == "" {
		return err.within("payload")
	}
	return err
}
