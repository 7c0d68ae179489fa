package uat

import (
	"encoding/hex"
	"fmt"
	"strconv"
)

// Record holds a report's values under the keys of uatformat's records.
type Record map[string]any

// RecordOf returns the keys of the report's envelope and payload, without an uplink's frames.
func RecordOf(report *UatReport) Record {
	record := Record{
		"type":        labelOrNumber(labelOf(int(report.PacketType), packetKindLabels), unnamedKind),
		"packet_type": int(report.PacketType),
		"toa":         int(report.Toa),
		"tor":         int(report.Tor),
		"payload":     hexOfBytes(report.Payload),
	}
	addPayload(report, record)
	return record
}

type label struct {
	number int
	name   string
}

// labelOf returns the digits of a number that has no name.
func labelOf(number int, labels []label) string {
	for _, each := range labels {
		if each.number == number {
			return each.name
		}
	}
	return strconv.Itoa(number)
}

// labelOrNumber replaces the digits from labelOf with the fallback, or else with their number.
func labelOrNumber(name, fallback string) any {
	if number, err := strconv.Atoi(name); err == nil {
		return pick[any](fallback == "", number, fallback)
	}
	return name
}

func flagsOf(number int, labels []label) []string {
	names := []string{}
	for _, each := range labels {
		if number&each.number != 0 {
			names = append(names, each.name)
		}
	}
	return names
}

func hexOf(number, digits int) string { return fmt.Sprintf("%0*x", digits, number) }
func hexOfBytes(data []byte) string   { return hex.EncodeToString(data) }

// copyOf and mapped never return nil, which would mean that the value is absent.
func copyOf(data []byte) []byte { return append([]byte{}, data...) }

func mapped[T, U any](items []T, convert func(T) U) []U {
	results := make([]U, len(items))
	for index, item := range items {
		results[index] = convert(item)
	}
	return results
}
