package uat978

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"uatformat/internal/dialect"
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

// isEnvelope reports whether a key belongs to every packet, even to one without a layout.
func isEnvelope(key int) bool { return key >= 0 && inputs[key].owners&1 != 0 }

// keyOf returns the index of a key in inputs, or -1.
func keyOf(name string) int {
	return slices.IndexFunc(inputs[:], func(each input) bool { return each.name == name })
}

// Values builds a packet from values that are given as text, by record key. Its zero value is an
// empty record.
type Values struct {
	order   []int
	numbers [len(inputs)]float64
	texts   [len(inputs)]string
	// In a kit with dialects, paths has every value that is not part of the envelope.
	paths dialect.Texts
}

// Set stores the value of a key. An enum is given by its name, a flag as true or false, and an
// address in hexadecimal. Empty text is ignored. An unknown key gives a [*RecordError].
//
// In a dialect's record, a nested value has a dotted path such as "towers.0.lat", bytes are given
// in hexadecimal, and empty text is a valid value for a string.
func (values *Values) Set(name, text string) error {
	key := keyOf(name)
	if key < 0 && dialectWith(name) == nil {
		return &RecordError{name, noSuchKey}
	}
	if len(dialect.Codecs) > 0 && !isEnvelope(key) {
		values.paths.Set(name, text)
	}
	if key >= 0 && text != "" {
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
	if len(dialect.Codecs) > 0 {
		return record.writeWithDialects()
	}
	return record.write()
}

// write encodes a record that has no keys of a dialect.
func (values *Values) write() (Packet, error) {
	var out buffer
	payload, err := out.appendTo(nil, writeRecord(values, &out))
	if err != nil {
		return Packet{}, err
	}
	return Packet{
		Type:    PacketType(values.value(keyPacketType)),
		Toa:     int(values.value(keyToa)),
		Tor:     int(values.value(keyTor)),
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
