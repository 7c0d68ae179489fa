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
	name        string
	kind        int
	names       []string
	owners      int
	hasFraction bool
	hexDigits   int
}

// Values is a record whose values are given as text, by key. The zero value is empty.
type Values struct {
	order   []int
	numbers [len(inputs)]float64
	texts   [len(inputs)]string
	payload [largestFields]byte
	refusal *RecordError
	report  *UatReport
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
	payload, err := values.finish(writeRecord(&values))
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
func (values *Values) length(key int) int    { return len(values.texts[key]) }

func (values *Values) holds(packetType, length int) bool {
	return int(values.report.PacketType) == packetType && len(values.report.Payload) >= length
}

func (values *Values) precedes(one, other int) bool {
	return slices.Index(values.order, one) < slices.Index(values.order, other)
}

func (values *Values) character(key, index int, alphabet string) int {
	if index >= values.length(key) {
		return strings.IndexByte(alphabet, ' ')
	}
	return strings.IndexByte(alphabet, values.texts[key][index])
}

func (values *Values) put(offset, width, raw int) {
	for bit := range width {
		values.payload[(offset+bit)/8] |= byte(raw >> (width - 1 - bit) & 1 << (7 - (offset+bit)%8))
	}
}

func (values *Values) bits(offset, width int) int { return bitsOf(values.payload[:], offset, width) }

func (values *Values) refuse(key, reason string) int {
	values.refusal = &RecordError{key, reason}
	return -1
}

func (values *Values) refusesOthers(owner int) bool {
	for _, key := range values.order {
		if inputs[key].owners&owner == 0 {
			values.refuse(inputs[key].name, noSuchKey)
			return true
		}
	}
	return false
}

func (values *Values) finish(size int) ([]byte, error) {
	if size < 0 {
		return nil, values.refusal
	}
	return slices.Clone(values.payload[:size]), nil
}

func bitsOf(data []byte, offset, width int) (raw int) {
	for at := offset; at < offset+width; at++ {
		raw = raw<<1 | int(data[at/8]>>(7-at%8)&1)
	}
	return raw
}

// code gives the nearest raw number, or -1. Half a step goes to the even number of steps.
func code(value, first, step float64, lowest, highest int) int {
	if steps := math.RoundToEven((value - first) / step); steps >= 0 && steps <= float64(highest-lowest) {
		return lowest + int(steps)
	}
	return -1
}

func pick[T any](condition bool, then, otherwise T) T {
	if condition {
		return then
	}
	return otherwise
}
