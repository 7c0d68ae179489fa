package uat978

import (
	"slices"

	"uatformat/internal/dialect"
)

// dialectWith returns the first dialect that has a path's key, or nil.
func dialectWith(path string) *dialect.Codec {
	for index := range dialect.Codecs {
		if codec := &dialect.Codecs[index]; codec.HasPath(path) {
			return codec
		}
	}
	return nil
}

// writeWithDialects encodes any record. A dialect's envelope still goes to the usual writer.
func (values *Values) writeWithDialects() (Packet, error) {
	codec := values.chooseDialect()
	if codec == nil {
		packet, err := values.write()
		for path, text := range values.paths.All {
			if err == nil && text != "" && keyOf(path) < 0 {
				return Packet{}, &RecordError{path, noSuchKey}
			}
		}
		return packet, err
	}
	values.order = slices.DeleteFunc(values.order, func(key int) bool { return !isEnvelope(key) })
	values.give(keyPacketType, float64(codec.PacketType))
	packet, err := values.write()
	if err != nil {
		return Packet{}, err
	}
	record, refusal := values.paths.Record()
	if refusal == nil {
		packet.Payload, refusal = codec.Encode(record)
	}
	if refusal != nil {
		return Packet{}, recordError(refusal)
	}
	return packet, nil
}

// chooseDialect returns the dialect that the record's type names, or nil. Without a type, it returns
// the first dialect that has a given key which no built-in payload has.
func (values *Values) chooseDialect() *dialect.Codec {
	key := pick(values.has(keyPacketType), keyPacketType, keyType)
	for index := range dialect.Codecs {
		codec := &dialect.Codecs[index]
		if values.has(key) {
			if values.value(key) == float64(codec.PacketType) {
				return codec
			}
			continue
		}
		for path, text := range values.paths.All {
			if text != "" && codec.HasPath(path) && keyOf(path) < 0 {
				return codec
			}
		}
	}
	return nil
}

func recordError(err *dialect.Error) error { return &RecordError{err.Path, err.Reason} }
