package uat

import (
	"math"
	"slices"
	"strings"
)

// buffer is the payload that a generated writer fills, or the reason why the writer refused.
type buffer struct {
	payload [largestFields]byte
	refusal *RecordError
}

func (out *buffer) put(offset, width int, raw int64) {
	for bit := range width {
		out.payload[(offset+bit)/8] |= byte(raw >> (width - 1 - bit) & 1 << (7 - (offset+bit)%8))
	}
}

func (out *buffer) bitsAt(offset, width int) int64 { return bitsOf(out.payload[:], offset, width) }

func (out *buffer) refuse(key, reason string) int64 {
	out.refusal = &RecordError{key, reason}
	return -1
}

func (out *buffer) finish(size int64) ([]byte, error) {
	if size < 0 {
		return nil, out.refusal
	}
	return slices.Clone(out.payload[:size]), nil
}

// code returns the nearest raw number, or -1. Half a step goes to the even number of steps.
func code(value, first, step float64, lowest, highest int64) int64 {
	steps := math.RoundToEven((value - first) / step)
	return pick(steps >= 0 && steps <= float64(highest-lowest), lowest+int64(steps), -1)
}

func textLength(text string, limit int) int { return min(len(text), limit) }

// characterCode returns -1 for a character that is not in the alphabet. Spaces pad a short text.
func characterCode(text string, index int, alphabet string) int64 {
	if index >= len(text) {
		return int64(strings.IndexByte(alphabet, ' '))
	}
	return int64(strings.IndexByte(alphabet, text[index]))
}
