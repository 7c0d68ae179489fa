package uat

import "fmt"

// cursor reads bits and bytes in order, and never past the end. It shares its parent's fault.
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

func (c *cursor) recover() (fault string) {
	fault, *c.fault = *c.fault, ""
	return fault
}

// position counts bytes; one that has been started counts as read.
func (c *cursor) position() int             { return (c.bit + 7) / 8 }
func (c *cursor) size() int                 { return len(c.data) }
func (c *cursor) seek(position int)         { c.bit = 8 * position }
func (c *cursor) hasBits(count int) bool    { return c.bit+count <= 8*c.size() }
func (c *cursor) isAtEnd() bool             { return !c.hasBits(1) }
func (c *cursor) rest() []byte              { return c.take(c.size()-c.position(), "") }
func (c *cursor) bitsAt(bit, width int) int { return int(bitsOf(c.data, bit, width)) }
func (c *cursor) read(width int) int        { return c.bitsAt(c.advance(width, ""), width) }

// advance passes over some bits, and returns the number of the first.
func (c *cursor) advance(count int, what string) int {
	if !c.hasBits(count) {
		c.fail("%s: cut short at byte %d", what, c.size())
		return c.bit
	}
	c.bit += count
	return c.bit - count
}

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

func bitsOf(data []byte, offset, width int) (raw int64) {
	for at := offset; at < offset+width; at++ {
		raw = raw<<1 | int64(data[at/8]>>(7-at%8)&1)
	}
	return raw
}

// textOf returns the characters of the first length codes.
func textOf(alphabet string, length int, codes ...int) string {
	return string(mapped(codes[:length], func(code int) byte { return alphabet[code] }))
}
