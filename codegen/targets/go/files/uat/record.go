package uat

import (
	"math"
)

// Record is a report made flat, with the keys of uatformat's records.
type Record map[string]any

// RecordOf takes a report from a Framer, whose length is known to be right.
func RecordOf(report *UatReport) Record {
	record := Record{}
	addUatReport(report, record)
	values := Values{report: report}
	copy(values.payload[:], report.Payload)
	readDialect(&values)
	for _, key := range values.order {
		record.putInput(inputs[key], values.value(key))
	}
	return record
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (record Record) putInput(key input, number float64) {
	switch {
	case key.kind == flagKind:
		record[key.name] = number != 0
	case key.kind == hexKind:
		record.putHex(key.name, int(number), key.hexDigits)
	case key.kind == nameKind:
		record.putName(key.name, int(number), key.names, "")
	case key.hasFraction:
		record[key.name] = number
	default:
		record[key.name] = int(number)
	}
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
	record[key] = hexOf(number, digits)
}

func (record Record) putBytes(key string, bytes []byte) { record[key] = hexOfBytes(bytes) }
