package uat

import (
	"slices"
	"strings"
)

// What the schemas of frames leave to hand-written code: text, runs, bitmaps and a block's place.
// A function's last cursor takes its fault.

const dlacBits = 6

// readDlac gives the text up to the next separator or the end, and whether it was a separator.
func readDlac(data *cursor, alphabet string) (string, bool) {
	var text strings.Builder
	for data.hasBits(dlacBits) {
		switch character := alphabet[data.read(dlacBits)]; character {
		case '\x00', '\x1e':
			return text.String(), character == '\x1e'
		case '\t':
			if data.hasBits(dlacBits) {
				text.WriteString(strings.Repeat(" ", data.read(dlacBits)))
			}
		case '\x1a':
		default:
			text.WriteByte(character)
		}
	}
	return text.String(), false
}

func dlacText(codes []byte, alphabet string, faults *cursor) optional[string] {
	data := openCursor(codes, faults)
	text, hasMore := readDlac(data, alphabet)
	for part := ""; hasMore; text += part {
		part, hasMore = readDlac(data, alphabet)
	}
	return present(text)
}

func dlacWord(codes []byte, alphabet string, faults *cursor) optional[string] {
	word := dlacText(codes, alphabet, faults).Value
	return optional[string]{word, word != ""}
}

// A record starts on a whole byte if zero bits lead up to one, else right after the last.
func dlacRecords(codes []byte, alphabet string, faults *cursor) optional[[]string] {
	data, records := openCursor(codes, faults), []string{}
	for {
		text, hasMore := readDlac(data, alphabet)
		if text != "" {
			records = append(records, text)
		}
		if !hasMore {
			return present(records)
		}
		if data.bitsAt(data.bit, -data.bit&7) == 0 {
			data.seek(data.position())
		}
	}
}

func addressesOf(clients []clientFields, _ *cursor) optional[[]string] {
	return present(mapped(clients, func(client clientFields) string { return client.view().Address }))
}

func expandRuns(runs []runFields, across, down int, faults *cursor) optional[[]int] {
	var bins []int
	for _, each := range runs {
		bins = append(bins, slices.Repeat([]int{each.BinValue}, each.NumBins)...)
	}
	if len(bins) != across*down {
		faults.fail("the runs give %d bins, not %d", len(bins), across*down)
	}
	return optional[[]int]{bins, !faults.failed()}
}

func setBitNumbers(firstBits int, moreBits []byte, firstWidth int, _ *cursor) optional[[]int] {
	numbers := []int{}
	for bit := range firstWidth + 8*len(moreBits) {
		later := bit - firstWidth
		if later < 0 && firstBits>>bit&1 == 1 || later >= 0 && moreBits[later/8]>>(later%8)&1 == 1 {
			numbers = append(numbers, bit+1)
		}
	}
	return present(numbers)
}

// Bounds are in degrees.
type Bounds struct{ West, South, East, North float64 }

// BlockBounds gives a gridded block's edges, and false for a reserved scale or a block beyond a pole.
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
