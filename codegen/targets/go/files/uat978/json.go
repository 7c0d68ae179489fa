package uat978

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"strconv"

	"uatformat/internal/dialect"
)

// jsonObject builds a JSON object whose members keep their order.
type jsonObject struct {
	data []byte
	err  error
}

func marshalObject(addMembers func(*jsonObject)) ([]byte, error) {
	object := jsonObject{data: append(make([]byte, 0, 256), '{')}
	if addMembers(&object); object.err != nil {
		return nil, object.err
	}
	return append(object.data, '}'), nil
}

// add appends a member. The key must not need escaping.
func (o *jsonObject) add(key string, value any) {
	text, err := json.Marshal(value)
	if err != nil {
		o.err = fmt.Errorf("%s: %w", key, err)
	}
	o.data = append(o.withKey(key), text...)
}

// addRecord appends the members of a dialect's record.
func (o *jsonObject) addRecord(record *dialect.Map) {
	for key, value := range record.All {
		o.data = dialect.AppendJSON(o.withKey(key), value)
	}
}

// withKey returns the data, followed by the start of a new member.
func (o *jsonObject) withKey(key string) []byte {
	data := o.data
	if len(data) > 1 {
		data = append(data, ',')
	}
	return append(data, `"`+key+`":`...)
}

// listOf replaces a nil slice, which JSON would show as null, with an empty one.
func listOf[T any](items []T) []T { return pick(items == nil, []T{}, items) }

func hexOf[T int | int64](number T, digits int) string { return fmt.Sprintf("%0*x", digits, number) }

func hexOfBytes(data []byte) string { return hex.EncodeToString(data) }

// nameOrNumber returns an enum's name. Without one it returns the fallback, or else the number.
func nameOrNumber(value fmt.Stringer, fallback string) any {
	name := value.String()
	if number, err := strconv.Atoi(name); err == nil {
		return pick[any](fallback == "", number, fallback)
	}
	return name
}
