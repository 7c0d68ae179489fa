package uat

import (
	"encoding/hex"
	"fmt"
	"maps"
	"strconv"

	"uatformat/internal/dialect"
	"uatformat/uat978"
)

// Record holds a report's values under uatformat's record keys.
//
// Deprecated: Use the structs of package uat978, which implement json.Marshaler.
type Record map[string]any

// RecordOf returns the values of a report's envelope and payload, without an uplink's frames.
//
// Deprecated: Use [uat978.Packet.Decode] or [uat978.Packet.MarshalJSON].
func RecordOf(report *UatReport) Record {
	record := Record{
		"type":        labelOrNumber(uat978.PacketType(report.PacketType).String(), unnamedKind),
		"packet_type": int(report.PacketType),
		"toa":         int(report.Toa),
		"tor":         int(report.Tor),
		"payload":     hexOfBytes(report.Payload),
	}
	addPayload(report, record)
	addDialect(report, record)
	return record
}

func addDialect(report *UatReport, record Record) {
	if codec := dialect.Find(int(report.PacketType)); codec != nil {
		if values, err := codec.Decode(report.Payload, true); err == nil {
			maps.Copy(record, plain(values).(Record))
		}
	}
}

// plain converts a dialect's value. An integer becomes an int if it fits in one.
func plain(value dialect.Value) any {
	switch value := value.(type) {
	case *dialect.Map:
		record := Record{}
		for key, each := range value.All {
			record[key] = plain(each)
		}
		return record
	case *dialect.List:
		return mapped(value.Items, plain)
	case []byte:
		return hexOfBytes(value)
	case interface{ Uint64() uint64 }:
		return value.Uint64()
	case int64:
		if value == int64(int(value)) {
			return int(value)
		}
	}
	return value
}

// labelOrNumber replaces the digits of an unnamed enum value with the fallback, or else the number.
func labelOrNumber(name, fallback string) any {
	number, err := strconv.Atoi(name)
	switch {
	case err != nil:
		return name
	case fallback != "":
		return fallback
	}
	return number
}

func hexOf(number, digits int) string { return fmt.Sprintf("%0*x", digits, number) }
func hexOfBytes(data []byte) string   { return hex.EncodeToString(data) }

// mapped never returns nil, which would mean that the list is absent.
func mapped[T, U any](items []T, convert func(T) U) []U {
	results := make([]U, len(items))
	for index, item := range items {
		results[index] = convert(item)
	}
	return results
}
