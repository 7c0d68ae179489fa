package dialect

import (
	"fmt"
	"strings"
)

const (
	maxEmptyItems = 1024
	missing       = "it needs a value that is absent"
)

// Context is the state of reading or writing one payload. The generated functions call its methods,
// which are a port of uatformat's Python runtime and must behave like it in every case.
//
// A method that fails stores the error and returns an absent value. The generated code carries on
// until a loop or a function checks ok. Only the first error is kept.
type Context struct {
	err        *Error
	isFatal    bool // The error is an exceeded limit, which recover does not clear.
	steps      int
	emptyItems int
	path       []level
}

// level is one part of the path of the current field.
type level struct {
	name  string
	index Value
}

func newContext() *Context { return &Context{path: make([]level, 1, 8)} }

// newCodec wraps a dialect's generated functions, so that each call gets a new context.
func newCodec(layout Layout, decode func(*Context, Value, bool) Value, encode func(*Context, Value) Value) Codec {
	return Codec{
		Layout: layout,
		decode: func(payload []byte, named bool) (*Map, *Error) {
			c := newContext()
			record, _ := decode(c, payload, named).(*Map)
			return record, c.err
		},
		encode: func(record *Map) ([]byte, *Error) {
			c := newContext()
			payload, _ := encode(c, record).([]byte)
			return payload, c.err
		},
	}
}

func (c *Context) ok() bool { return c.err == nil }

// fail stores an error at the current path. The value replaces {} in the reason.
func (c *Context) fail(reason string, value Value) {
	if c.err != nil {
		return
	}
	var parts []string
	for _, each := range c.path {
		if each.name != "" {
			parts = append(parts, each.name)
		}
		if each.index != nil {
			parts = append(parts, fmt.Sprint(each.index))
		}
	}
	c.err = &Error{strings.Join(parts, "."), strings.ReplaceAll(reason, "{}", quoted(value))}
}

// recover reports whether there was an error, and clears it unless it is an exceeded limit.
func (c *Context) recover() bool {
	hasFailed := c.err != nil
	if !c.isFatal {
		c.err = nil
	}
	return hasFailed
}

// skip is like recover, for an instance that is left out of the record.
func (c *Context) skip() bool { return c.recover() }

// enter adds a level to the path. After an error, it adds nothing and returns false.
func (c *Context) enter() bool {
	c.spend(1)
	if len(c.path) > maxDepth {
		c.exceed("its types and instances are nested more than {} deep", maxDepth)
	}
	if c.ok() {
		c.path = append(c.path, level{})
	}
	return c.ok()
}

func (c *Context) leave() { c.path = c.path[:len(c.path)-1] }

// at names the current level of the path. An empty name is not shown.
func (c *Context) at(name string) {
	c.spend(1)
	c.path[len(c.path)-1] = level{name: name}
}

// atItem puts a list index after the current name. An absent index removes it.
func (c *Context) atItem(index Value) {
	c.spend(1)
	c.path[len(c.path)-1].index = index
}

func (c *Context) countEmptyItem() {
	if c.emptyItems++; c.emptyItems > maxEmptyItems {
		c.exceed("more than {} list items take no bytes", maxEmptyItems)
	}
}

func (c *Context) spend(steps int) {
	if c.steps += steps; c.steps > maxSteps {
		c.exceed("the payload needs more than {} steps", maxSteps)
	}
}

func (c *Context) exceed(reason string, limit int64) {
	if !c.isFatal {
		c.err = nil
		c.fail(reason, limit)
		c.isFatal = true
	}
}

// are reports whether all values have one of the kinds, and fails otherwise.
func (c *Context) are(kinds kind, values ...Value) bool {
	for _, value := range values {
		if value == nil {
			c.fail(missing, nil)
			return false
		}
		if !is(kinds, value) {
			c.fail("it has a value of the wrong type", nil)
			return false
		}
	}
	return true
}

// quoted formats a value for an error message. The result is short, and is printable ASCII.
func quoted(value Value) string {
	const maxLength = 40
	var text string
	switch value := value.(type) {
	case []byte:
		if text = fmt.Sprintf("%.*x", maxLength, value); text == "" {
			text = "no bytes"
		}
	case string:
		text = fmt.Sprintf("%+.*q", maxLength, value)
	case float64:
		text = formatReal(value)
	case *List:
		text = "a list"
	case *Map:
		text = "an object"
	case nil:
		text = "an absent value"
	default:
		text = fmt.Sprint(value)
	}
	if len(text) > maxLength {
		return text[:maxLength] + "..."
	}
	return text
}
