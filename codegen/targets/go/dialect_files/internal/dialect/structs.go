package dialect

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// This file converts between values and the generated structs, as encoding/json does. Each field
// has a tag such as `dialect:"crc,optional,hex=4"`, with its record key and some of these options:
//
//	optional  The field is a uat978.Optional or a pointer.
//	choice    The struct stands for one value, and this field holds it if the key names its kind.
//	computed  The value follows from other fields, so the encoder does not get it.
//	length    The value is a count or a size, which the encoder derives if it is 0.
//	hex=N     A record shows the integer as N hexadecimal digits.

type tag struct {
	key     string
	options []string
}

func tagOf(record reflect.Value, field int) tag {
	parts := strings.Split(record.Type().Field(field).Tag.Get("dialect"), ",")
	return tag{parts[0], parts[1:]}
}

func (t tag) has(option string) bool { return slices.Contains(t.options, option) }

func (t tag) hexDigits() (digits int) {
	for _, option := range t.options {
		if number, ok := strings.CutPrefix(option, "hex="); ok {
			digits, _ = strconv.Atoi(number)
		}
	}
	return digits
}

func isUnion(record reflect.Value) bool {
	return record.Kind() == reflect.Struct && record.NumField() > 0 && tagOf(record, 0).has("choice")
}

// choices lists the keys of the union fields that can hold each kind of value, the best first.
var choices = map[kind][]string{
	flagKind:    {"flag"},
	integerKind: {"integer", "large_integer", "real"},
	realKind:    {"real"},
	textKind:    {"text"},
	bytesKind:   {"bytes"},
	listKind:    {"items"},
	mapKind:     {"record"},
}

// Unmarshal decodes a payload into the struct to which target points. An error leaves it unchanged.
func (c *Codec) Unmarshal(payload []byte, target any) *Error {
	record, err := c.Decode(payload, false)
	if err != nil {
		return err
	}
	var root Value = record
	if c.TreeKey != "" {
		root = record.get(c.TreeKey)
	}
	result := reflect.New(reflect.TypeOf(target).Elem()).Elem()
	if err := store(result, root); err != nil {
		return err.within(c.TreeKey)
	}
	reflect.ValueOf(target).Elem().Set(result)
	return nil
}

// Marshal encodes a struct as a payload.
func (c *Codec) Marshal(source any) ([]byte, *Error) {
	record, err := c.RecordOf(source, false)
	if err != nil {
		return nil, err
	}
	return c.Encode(record)
}

// RecordOf returns the record of the dialect's root struct. If named is true, the record is meant
// to be shown: it has every field, and enums and hexadecimal numbers are text.
func (c *Codec) RecordOf(source any, named bool) (*Map, *Error) {
	root, err := load(reflect.ValueOf(source), tag{}, named)
	if err != nil {
		return nil, err.within(c.TreeKey)
	}
	if c.TreeKey == "" {
		return root.(*Map), nil
	}
	record := new(Map)
	record.set(c.TreeKey, root)
	return record, nil
}

// Show returns the value of any generated struct, as a record shows it.
func Show(source any) (Value, *Error) { return load(reflect.ValueOf(source), tag{}, true) }

// store sets a target, which must be zero, from a value.
func store(target reflect.Value, value Value) *Error {
	switch kind := kindOf(value); {
	case value == nil:
		return &Error{Reason: "its value cannot be computed from this payload"}
	case isUnion(target):
		return storeChoice(target, value)
	case target.Type() == reflect.TypeOf(value):
		target.Set(reflect.ValueOf(value))
	case kind == mapKind && target.Kind() == reflect.Struct:
		return storeFields(target, value.(*Map))
	case kind == listKind && target.Kind() == reflect.Slice:
		return storeItems(target, value.(*List).Items)
	case kind == integerKind && target.CanFloat():
		target.SetFloat(toReal(value))
	case kind == integerKind && target.CanUint() && toBig(value).IsUint64():
		target.SetUint(lowBits(value))
	case kind == integerKind && target.CanInt() && toBig(value).IsInt64() && !target.OverflowInt(value.(int64)):
		target.SetInt(value.(int64))
	default:
		return mismatch(target, value)
	}
	return nil
}

func mismatch(target reflect.Value, value Value) *Error {
	return &Error{Reason: fmt.Sprintf("%s does not fit in the type %s", quoted(value), target.Type())}
}

func storeFields(target reflect.Value, record *Map) *Error {
	for index := range target.NumField() {
		field, tag := target.Field(index), tagOf(target, index)
		value := record.get(tag.key)
		if tag.has("optional") {
			if value == nil {
				continue
			}
			field = makePresent(field)
		}
		if err := store(field, value); err != nil {
			return err.within(tag.key)
		}
	}
	return nil
}

func storeItems(target reflect.Value, items []Value) *Error {
	target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
	for index, item := range items {
		if err := store(target.Index(index), item); err != nil {
			return err.within(strconv.Itoa(index))
		}
	}
	return nil
}

func storeChoice(target reflect.Value, value Value) *Error {
	err := mismatch(target, value)
	for _, key := range choices[kindOf(value)] {
		for index := range target.NumField() {
			if tagOf(target, index).key != key {
				continue
			}
			if err = store(makePresent(target.Field(index)), value); err == nil {
				return nil
			}
			target.SetZero()
		}
	}
	return err
}

// makePresent marks an optional field as present, and returns the place of its value.
func makePresent(optional reflect.Value) reflect.Value {
	if optional.Kind() == reflect.Pointer {
		optional.Set(reflect.New(optional.Type().Elem()))
		return optional.Elem()
	}
	optional.FieldByName("Valid").SetBool(true)
	return optional.FieldByName("Value")
}

// contentOf returns the value of an optional field, and reports whether it is present.
func contentOf(optional reflect.Value) (reflect.Value, bool) {
	if optional.Kind() == reflect.Pointer {
		return optional.Elem(), !optional.IsNil()
	}
	return optional.FieldByName("Value"), optional.FieldByName("Valid").Bool()
}

// load is the inverse of store.
func load(source reflect.Value, tag tag, named bool) (Value, *Error) {
	switch {
	case source.CanInt():
		return loadInteger(source, source.Int(), tag, named), nil
	case source.CanUint():
		return loadInteger(source, fromUint64(source.Uint()), tag, named), nil
	case isUnion(source):
		return loadChoice(source, named)
	case source.Kind() == reflect.Struct:
		return loadFields(source, named)
	case source.Kind() == reflect.Slice && source.Type() != reflect.TypeFor[[]byte]():
		return loadItems(source, tag, named)
	}
	return source.Interface(), nil
}

func loadInteger(source reflect.Value, number Value, tag tag, named bool) Value {
	if !named {
		return number
	}
	// An enum's String method returns digits for a number that has no name.
	if enum, ok := source.Interface().(fmt.Stringer); ok && unicode.IsLetter(rune(enum.String()[0])) {
		return enum.String()
	}
	if digits := tag.hexDigits(); digits > 0 {
		return fmt.Sprintf("%0*x", digits, number)
	}
	return number
}

func loadFields(source reflect.Value, named bool) (*Map, *Error) {
	record := new(Map)
	for index := range source.NumField() {
		field, tag, isPresent := source.Field(index), tagOf(source, index), true
		if tag.has("optional") {
			field, isPresent = contentOf(field)
		}
		if !isPresent || (!named && tag.has("computed")) {
			continue
		}
		value, err := load(field, tag, named)
		if err != nil {
			return nil, err.within(tag.key)
		}
		if named || !tag.has("length") || value != int64(0) {
			record.set(tag.key, value)
		}
	}
	return record, nil
}

func loadItems(source reflect.Value, tag tag, named bool) (Value, *Error) {
	items := make([]Value, source.Len())
	for index := range items {
		var err *Error
		if items[index], err = load(source.Index(index), tag, named); err != nil {
			return nil, err.within(strconv.Itoa(index))
		}
	}
	return &List{items}, nil
}

// loadChoice returns an absent value if none of the union's fields is present.
func loadChoice(source reflect.Value, named bool) (value Value, err *Error) {
	for index := range source.NumField() {
		field, isPresent := contentOf(source.Field(index))
		if !isPresent {
			continue
		}
		if value != nil {
			return nil, &Error{Reason: "several of its alternatives are present; set only one"}
		}
		if value, err = load(field, tagOf(source, index), named); err != nil {
			return nil, err
		}
	}
	return value, nil
}
