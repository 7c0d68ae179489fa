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

// SpeedOf gives knots.
func SpeedOf(north, east int) float64 {
	return hundredths(math.Sqrt(float64(north*north + east*east)))
}

// TrackOf gives degrees, and NaN at 0 kt.
func TrackOf(north, east int) float64 {
	if north == 0 && east == 0 {
		return math.NaN()
	}
	return hundredths(math.Mod(math.Atan2(float64(east), float64(north))*180/math.Pi+360, 360))
}

func hundredths(value float64) float64 { return math.Floor(value*100+0.5) / 100 }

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
