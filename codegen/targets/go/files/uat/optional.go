package uat

// Some returns a pointer to a value, for the optional fields of this package's structs.
//
// Deprecated: Use [uatformat/uat978.Some] with the structs of that package.
func Some[T any](value T) *T { return &value }
