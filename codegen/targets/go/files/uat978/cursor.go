package uat978

import (
	"encoding/binary"
	"fmt"
)

// cursor reads bits and bytes in order, and never past the end. A failed read sets the fault, which
// a cursor shares with its parent.
type cursor struct {
	data  []byte
	bit   int
	fault *string
}

func openCursor(data []byte, parent *cursor) *cursor {
	if parent == nil {
		return &cursor{data: data, fault: new(string)}
	}
	return &cursor{data: data, fault: parent.fault}
}

func (c *cursor) fail(format string, values ...any) { *c.fault = fmt.Sprintf(format, values...) }
func (c *cursor) failNumber(what string, n int)     { c.fail("%s %d cannot be read", what, n) }
func (c *cursor) failed() bool                      { return *c.fault != "" }

// recover returns the fault and clears it.
func (c *cursor) recover() (fault string) {
	fault, *c.fault = *c.fault, ""
	return fault
}

// position returns the number of bytes read, including one that has only been started.
func (c *cursor) position() int             { return (c.bit + 7) / 8 }
func (c *cursor) size() int                 { return len(c.data) }
func (c *cursor) seek(position int)         { c.bit = 8 * position }
func (c *cursor) hasBits(count int) bool    { return c.bit+count <= 8*c.size() }
func (c *cursor) isAtEnd() bool             { return !c.hasBits(1) }
func (c *cursor) rest() []byte              { return c.take(c.size()-c.position(), "") }
func (c *cursor) bitsAt(bit, width int) int { return int(bitsOf(c.data, bit, width)) }

// advance skips count bits, and returns the offset of the first one.
func (c *cursor) advance(count int, what string) int {
	if !c.hasBits(count) {
		c.fail("%s: cut short at byte %d", what, c.size())
		return c.bit
	}
	c.bit += count
	return c.bit - count
}

// take returns the next count whole bytes, without copying them.
func (c *cursor) take(count int, what string) []byte {
	start := c.position()
	switch left := c.size() - start; {
	case count < 0:
		c.fail("%s: its length is %d bytes too small for its fields", what, -count)
	case count > left:
		c.fail("%s: %d bytes are needed, and %d left", what, count, left)
	default:
		c.seek(start + count)
		return c.data[start : start+count]
	}
	return nil
}

// bitsOf returns an unsigned big-endian field of at most 57 bits.
func bitsOf(data []byte, offset, width int) int64 {
	var word uint64
	if data = data[offset>>3:]; len(data) >= 8 {
		word = binary.BigEndian.Uint64(data)
	} else {
		for index, next := range data {
			word |= uint64(next) << (56 - 8*index)
		}
	}
	return int64(word << (offset & 7) >> (64 - width))
}

// textOf returns the characters of the first length codes.
func textOf(alphabet string, length int, codes ...int) string {
	text := make([]byte, 0, 32)
	for _, code := range codes[:length] {
		text = append(text, alphabet[code])
	}
	return string(text)
}

// copyOf keeps a decoded value from referring to the caller's bytes. It never returns nil.
func copyOf(data []byte) []byte { return append([]byte{}, data...) }

// maxCapacity limits the room that is reserved for a list, because its count may be damaged.
const maxCapacity = 64

func capacityFor(count int) int { return min(max(count, 0), maxCapacity) }
