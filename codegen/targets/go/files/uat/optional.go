package uat

// Some returns a pointer to a value, for the optional fields of a typed record.
func Some[T any](value T) *T { return &value }

// optional holds a value that may be absent, without an allocation.
type optional[T any] struct {
	Value T
	Valid bool
}

func (o *optional[T]) set(value T)       { o.Value, o.Valid = value, true }
func present[T any](value T) optional[T] { return optional[T]{value, true} }

// pick stands in for a conditional expression. Unlike one, it evaluates both branches.
func pick[T any](condition bool, then, otherwise T) T {
	if condition {
		return then
	}
	return otherwise
}
