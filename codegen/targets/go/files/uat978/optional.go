package uat978

import "fmt"

// Optional holds a value that may be absent. The zero Optional is absent.
type Optional[T any] struct {
	// Value is meaningful only if Valid is true.
	Value T
	// Valid reports whether the value is present.
	Valid bool
}

// Some returns an Optional in which value is present.
func Some[T any](value T) Optional[T] { return Optional[T]{value, true} }

// String formats the value, or returns "<absent>".
func (o Optional[T]) String() string {
	if !o.Valid {
		return "<absent>"
	}
	return fmt.Sprint(o.Value)
}

func (o *Optional[T]) set(value T) { o.Value, o.Valid = value, true }

// pick stands in for a conditional expression, except that both branches are evaluated.
func pick[T any](condition bool, then, otherwise T) T {
	if condition {
		return then
	}
	return otherwise
}
