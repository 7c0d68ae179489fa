package uat978

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// The kinds of value that a key can have.
const (
	numberKind = iota
	wholeKind
	flagKind
	nameKind
	hexKind
	textKind
)

// input describes a record key. Each bit of owners stands for a payload that has the key.
type input struct {
	name   string
	kind   int
	names  []string
	owners int
}

// Values builds a packet from values that are given as text, by record key. Its zero value is an
// empty record.
type Values struct {
	order   []int
	numbers [len(inputs)]float64
	texts   [len(inputs)]string
}

// Set stores the value of a key. An enum is given by its name, a flag as true or false, and an
// address in hexadecimal. Empty text is ignored. An unknown key gives a [*RecordError].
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

// Packet encodes the values. Its error is a [*RecordError].
func (values *Values) Packet() (Packet, error) {
	// The writer adds the default values, so it gets a copy.
	record := *values
	record.order = slices.Clone(values.order)
	var out buffer
	payload, err := out.appendTo(nil, writeRecord(&record, &out))
	if err != nil {
		return Packet{}, err
	}
	return Packet{
		Type:    PacketType(record.value(keyPacketType)),
		Toa:     int(record.value(keyToa)),
		Tor:     int(record.value(keyTor)),
		Payload: payload,
	}, nil
}

// numberOf returns NaN for a value of the wrong kind, which the writer then refuses.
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
