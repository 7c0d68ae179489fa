package dialect

import (
	"math"
	"slices"
)

// Value is nil if it is absent, and otherwise a bool, an int64, a *big.Int that does not fit in an
// int64, a float64, a string, a []byte, a *List, a *Map or a *stream. A record contains no streams,
// and each of its integers fits in an int64 or a uint64.
type Value any

// List is a sequence of values. Only a list that is given to an encoder can have absent items.
type List struct{ Items []Value }

// Map holds values by key, in the order in which they were added. Its zero value is empty.
type Map struct {
	keys   []string
	values map[string]Value
}

// All iterates over the keys and their values.
func (m *Map) All(yield func(string, Value) bool) {
	for _, key := range m.keys {
		if !yield(key, m.values[key]) {
			return
		}
	}
}

func (m *Map) get(key string) Value { return m.values[key] }

// set removes the key if the value is absent.
func (m *Map) set(key string, value Value) {
	_, isKnown := m.values[key]
	switch {
	case value != nil:
		if m.values == nil {
			m.keys, m.values = make([]string, 0, 8), map[string]Value{}
		}
		if !isKnown {
			m.keys = append(m.keys, key)
		}
		m.values[key] = value
	case isKnown:
		delete(m.values, key)
		m.keys = slices.DeleteFunc(m.keys, func(each string) bool { return each == key })
	}
}

func isFinite(number float64) bool { return !math.IsNaN(number) && !math.IsInf(number, 0) }
