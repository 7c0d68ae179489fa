package uat

import (
	"encoding/hex"
	"fmt"
	"strconv"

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
	return record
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
