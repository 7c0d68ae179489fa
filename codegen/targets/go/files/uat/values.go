package uat

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// RecordError tells of values that no packet can hold. Key is the record key at fault.
type RecordError struct{ Key, Reason string }

func (e *RecordError) Error() string { return e.Key + ": " + e.Reason }

const (
	numberKind = iota
	wholeKind
	flagKind
	nameKind
	hexKind
	textKind
)

type input struct {
	name   string
	kind   int
	names  []string
	owners int
}

// Values is a record whose values are given as text, by key. The zero value is empty.
type Values struct {
	order   []int
	numbers [len(inputs)]float64
	texts   [len(inputs)]string
}

// Set takes an enum by its name, a flag as true or false, and an address in hex.
func (values *Values) Set(name, text string) error {
	key := slices.IndexFunc(inputs[:], func(each input) bool { return each.name == name })
	if key < 0 {
		return &RecordError{name, noSuchKey}
	}
	if text != "" {
		values.give(key, inputs[key].numberOf(text))
		values.texts[key] = text
	}
	return nil
}

// Packet gives the record as it goes on the wire. Its error is a *RecordError.
func (values Values) Packet() ([]byte, error) {
	values.order = slices.Clone(values.order)
	var out buffer
	payload, err := out.finish(writeRecord(&values, &out))
	if err != nil {
		return nil, err
	}
	return Packet(int(values.value(keyPacketType)), int(values.value(keyToa)), int(values.value(keyTor)), payload)
}

// numberOf gives NaN for a value of the wrong kind, which the encoder then refuses.
func (key input) numberOf(text string) float64 {
	if key.kind == flagKind && (text == "true" || text == "false") {
		return pick(text == "true", 1.0, 0.0)
	}
	if key.kind == hexKind {
		number, err := strconv.ParseUint(text, 16, 64)
		return pick(err == nil, float64(number), math.NaN())
	}
	if number := slices.Index(key.names, text); number >= 0 {
		return float64(number)
	}
	number, err := strconv.ParseFloat(text, 64)
	isPlain := err == nil && strings.Trim(text, "0123456789+-.eE") == ""
	return pick(isPlain && (key.kind == numberKind || number == math.Trunc(number)), number, math.NaN())
}

func (values *Values) give(key int, number float64) {
	if !values.has(key) {
		values.order = append(values.order, key)
	}
	values.numbers[key] = number
}

func (values *Values) has(key int) bool      { return slices.Contains(values.order, key) }
func (values *Values) value(key int) float64 { return values.numbers[key] }
func (values *Values) text(key int) string   { return values.texts[key] }

func (values *Values) precedes(one, other int) bool {
	return slices.Index(values.order, one) < slices.Index(values.order, other)
}

func (values *Values) refusesOthers(owner int, out *buffer) bool {
	for _, key := range values.order {
		if inputs[key].owners&owner == 0 {
			out.refuse(inputs[key].name, noSuchKey)
			return true
		}
	}
	return false
}
