package uat

import (
	"encoding/hex"
	"fmt"
	"strconv"
)

// cursor reads bits and bytes in order, and never past the end. Its parts share its fault.
type cursor struct {
	data  []byte
	bit   int
	fault *string
}

func newCursor(data []byte) *cursor { return &cursor{data: data, fault: new(string)} }

func (c *cursor) fail(format string, values ...any) { *c.fault = fmt.Sprintf(format, values...) }
func (c *cursor) failed() bool                      { return *c.fault != "" }

func (c *cursor) recover() (fault string) {
	fault, *c.fault = *c.fault, ""
	return fault
}

// position counts bytes; one that has been started counts as read.
func (c *cursor) position() int          { return (c.bit + 7) / 8 }
func (c *cursor) size() int              { return len(c.data) }
func (c *cursor) seek(position int)      { c.bit = 8 * position }
func (c *cursor) hasBits(count int) bool { return c.bit+count <= 8*c.size() }
func (c *cursor) isAtEnd() bool          { return !c.hasBits(1) }
func (c *cursor) flag() bool             { return c.read(1) == 1 }
func (c *cursor) rest() *cursor          { return c.take(c.size()-c.position(), "") }
func (c *cursor) bytes() []byte          { return append([]byte{}, c.data...) }

func (c *cursor) refuseNumber(what string, number int) {
	c.fail("%s %d cannot be read", what, number)
}

func (c *cursor) need(count int, what string) {
	if !c.hasBits(count) {
		c.fail("%s: cut short at byte %d", what, c.size())
	}
}

func (c *cursor) read(width int) int {
	c.bit += width
	return bitsOf(c.data, c.bit-width, width)
}

func (c *cursor) take(count int, what string) *cursor {
	start := c.position()
	switch left := c.size() - start; {
	case count < 0:
		c.fail("%s: its length is %d bytes too small for its fields", what, -count)
	case count > left:
		c.fail("%s: %d bytes are needed, and %d left", what, count, left)
	default:
		c.seek(start + count)
		return &cursor{data: c.data[start : start+count], fault: c.fault}
	}
	return nil
}

type label struct {
	number int
	name   string
}

// labelOf gives the digits of a number that has no name.
func labelOf(number int, labels []label) string {
	for _, each := range labels {
		if each.number == number {
			return each.name
		}
	}
	return strconv.Itoa(number)
}

func labelOrNumber(name string) any {
	number, err := strconv.Atoi(name)
	return pick[any](err == nil, number, name)
}

func flagsOf(number int, labels []label) []string {
	names := []string{}
	for _, each := range labels {
		if number&each.number != 0 {
			names = append(names, each.name)
		}
	}
	return names
}

func hexOf(number, digits int) string { return fmt.Sprintf("%0*x", digits, number) }
func hexOfBytes(data []byte) string   { return hex.EncodeToString(data) }

func recordsOf[T interface{ Record() Record }](parts []T) []Record {
	records := []Record{}
	for _, part := range parts {
		records = append(records, part.Record())
	}
	return records
}
