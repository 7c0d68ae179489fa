package uat

import (
	"fmt"
	"strconv"
)

// Some gives a pointer to a value, for the optional fields of a typed record.
func Some[T any](value T) *T { return &value }

type number interface{ ~int | ~float64 }

func valuesOf(report *UatReport) *Values {
	var values Values
	for key, value := range RecordOf(report) {
		// A key that no encoder takes, such as the payload, is of no use here.
		_ = values.Set(key, fmt.Sprint(value))
	}
	return &values
}

func readNumber[T number](values *Values, key int) *T {
	return pick(values.has(key), Some(T(values.value(key))), nil)
}

func readFlag(values *Values, key int) *bool {
	return pick(values.has(key), Some(values.value(key) != 0), nil)
}

func readText(values *Values, key int) *string {
	return pick(values.has(key), Some(values.texts[key]), nil)
}

func giveNumber[T number](values *Values, key int, value *T) {
	if value != nil {
		values.give(key, float64(*value))
	}
}

func giveFlag(values *Values, key int, value *bool) {
	if value != nil {
		values.give(key, pick(*value, 1.0, 0.0))
	}
}

func giveText(values *Values, key int, value *string) {
	if value != nil && *value != "" {
		values.give(key, 0)
		values.texts[key] = *value
	}
}

func nameOf(number int, names []string) string {
	if number >= 0 && number < len(names) && names[number] != "" {
		return names[number]
	}
	return strconv.Itoa(number)
}
