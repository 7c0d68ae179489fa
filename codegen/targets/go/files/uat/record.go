package uat

import (
	"encoding/hex"
	"fmt"
	"math"
)

// Record is a report made flat, with the keys of uatformat's records.
type Record map[string]any

// RecordOf takes a report from a Framer, whose length is known to be right.
func RecordOf(report *UatReport) Record {
	record := Record{}
	addUatReport(report, record)
	return record
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (record Record) putDerived(key string, value float64) {
	if !math.IsNaN(value) {
		record[key] = value
	}
}

func (record Record) putName(key string, number int, names []string, unnamed string) {
	switch {
	case number < len(names) && names[number] != "":
		record[key] = names[number]
	case unnamed != "":
		record[key] = unnamed
	default:
		record[key] = number
	}
}

func (record Record) putHex(key string, number, digits int) {
	record[key] = fmt.Sprintf("%0*x", digits, number)
}

func (record Record) putBytes(key string, bytes []byte) { record[key] = hex.EncodeToString(bytes) }
