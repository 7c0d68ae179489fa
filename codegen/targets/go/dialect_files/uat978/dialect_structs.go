package uat978

import "uatformat/internal/dialect"

// The methods of the dialects' generated structs call the functions in this file.

func unmarshalDialect(packetType int, payload []byte, record any) error {
	if !isValidLength(packetType, len(payload)) {
		return lengthError(payload, PacketType(packetType))
	}
	if err := dialect.Find(packetType).Unmarshal(payload, record); err != nil {
		return &PayloadError{err.Path, err.Reason}
	}
	return nil
}

func appendDialect(data []byte, packetType int, record any) ([]byte, error) {
	payload, err := dialect.Find(packetType).Marshal(record)
	if err != nil {
		return data, recordError(err)
	}
	return append(data, payload...), nil
}

// addDialect appends the members of a dialect's root struct.
func (o *jsonObject) addDialect(packetType int, record any) {
	if shown, err := dialect.Find(packetType).RecordOf(record, true); err != nil {
		o.err = recordError(err)
	} else {
		o.addRecord(shown)
	}
}

// marshalDialectPart returns the JSON form of a struct inside a dialect's root struct.
func marshalDialectPart(record any) ([]byte, error) {
	shown, err := dialect.Show(record)
	if err != nil {
		return nil, recordError(err)
	}
	return dialect.AppendJSON(nil, shown), nil
}
