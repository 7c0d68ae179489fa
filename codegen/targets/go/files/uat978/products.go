package uat978

import "math/bits"

// This file has the parts of FIS-B decoding that the schemas cannot express: six-bit (DLAC) text,
// run lengths, bitmaps and the position of a block. A function reports a fault to its last argument.

const (
	dlacBits = 6
	// textCapacity is the room for text on the stack. Longer text moves to the heap.
	textCapacity = 768
)

// appendDlac appends the text from a bit offset up to the next separator or the end. It returns the
// offset at which it stopped, and whether that was after a separator.
func appendDlac(text, codes []byte, bit int, alphabet string) ([]byte, int, bool) {
	isTab := false
	for bit+dlacBits <= 8*len(codes) {
		// A code spans at most two bytes. If it fits in one, that byte is read twice.
		pair := int(codes[bit>>3])<<8 | int(codes[(bit+dlacBits-1)>>3])
		code := pair >> (16 - dlacBits - bit&7) & (1<<dlacBits - 1)
		bit += dlacBits
		switch character := alphabet[code]; {
		case isTab:
			// The code after a tab is a number of spaces.
			for range code {
				text = append(text, ' ')
			}
			isTab = false
		case character >= ' ':
			text = append(text, character)
		case character == '\x00' || character == '\x1e':
			return text, bit, character == '\x1e'
		case character == '\t':
			isTab = true
		case character != '\x1a':
			text = append(text, character)
		}
	}
	return text, bit, false
}

// dlacText returns all the text, without its separators.
func dlacText(codes []byte, alphabet string, _ *cursor) Optional[string] {
	text := make([]byte, 0, textCapacity)
	for bit, hasMore := 0, true; hasMore; {
		text, bit, hasMore = appendDlac(text, codes, bit, alphabet)
	}
	return Some(string(text))
}

// dlacWord is like dlacText, except that empty text is absent.
func dlacWord(codes []byte, alphabet string, faults *cursor) Optional[string] {
	word := dlacText(codes, alphabet, faults).Value
	return Optional[string]{word, word != ""}
}

// dlacRecords splits text at its separators, and leaves out the empty records.
func dlacRecords(codes []byte, alphabet string, _ *cursor) Optional[[]string] {
	text, records := make([]byte, 0, textCapacity), []string{}
	for bit, hasMore := 0, true; hasMore; {
		text, bit, hasMore = appendDlac(text[:0], codes, bit, alphabet)
		if len(text) > 0 {
			records = append(records, string(text))
		}
		// The next record starts on a byte boundary if only zero bits precede that boundary.
		if padding := -bit & 7; bitsOf(codes, bit, padding) == 0 {
			bit += padding
		}
	}
	return Some(records)
}

func addressesOf(clients []Client, _ *cursor) Optional[[]string] {
	addresses := make([]string, len(clients))
	for index, client := range clients {
		addresses[index] = hexOf(client.Address, addressDigits)
	}
	return Some(addresses)
}

func expandRuns(runs []runFields, across, down int, faults *cursor) Optional[[]int] {
	count := 0
	for _, run := range runs {
		count += run.NumBins
	}
	if count != across*down {
		faults.fail("the runs give %d bins, not %d", count, across*down)
		return Optional[[]int]{}
	}
	bins := make([]int, 0, count)
	for _, run := range runs {
		for range run.NumBins {
			bins = append(bins, run.BinValue)
		}
	}
	return Some(bins)
}

// setBitNumbers returns the positions of a bitmap's set bits, counted from 1.
func setBitNumbers(firstBits int, moreBits []byte, firstWidth int, _ *cursor) Optional[[]int] {
	numbers := make([]int, 0, firstWidth+8*len(moreBits))
	add := func(bitmap uint, first int) {
		for ; bitmap != 0; bitmap &= bitmap - 1 {
			numbers = append(numbers, first+bits.TrailingZeros(bitmap))
		}
	}
	add(uint(firstBits), 1)
	for index, bitmap := range moreBits {
		add(uint(bitmap), 1+firstWidth+8*index)
	}
	return Some(numbers)
}

// Bounds holds the edges of a block, in degrees. East and north are positive.
type Bounds struct{ West, South, East, North float64 }

// BlockBounds returns the edges of a gridded product's block, given the fields of its [Frame]. It
// returns false for a reserved scale, or for a block that extends beyond a pole.
func BlockBounds(blockNumber, scale int, southern bool) (Bounds, bool) {
	if blockNumber < 0 || scale < 0 || scale >= len(scaleFactors) {
		return Bounds{}, false
	}
	ring, column := blockNumber/blocksPerRing, blockNumber%blocksPerRing
	widening := pick(blockNumber >= firstWideBlock, wideFactor, 1)
	west := ((column-column%widening)*blockWidth+180*60)%(360*60) - 180*60
	north := pick(southern, -ring, ring+1) * blockHeight
	south, east := north-blockHeight*scaleFactors[scale], west+blockWidth*scaleFactors[scale]*widening
	bounds := Bounds{float64(west) / 60, float64(south) / 60, float64(east) / 60, float64(north) / 60}
	return bounds, bounds.North <= 90 && bounds.South >= -90
}
