package dialect

import (
	"encoding/hex"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// AppendJSON appends a record's value as JSON. Bytes are hexadecimal text. NaN and the infinities,
// which JSON lacks, are the texts that an encoder accepts for them.
func AppendJSON(data []byte, value Value) []byte {
	switch value := value.(type) {
	case nil:
		return append(data, "null"...)
	case string:
		return appendText(data, value)
	case []byte:
		return appendText(data, hex.EncodeToString(value))
	case float64:
		if !isFinite(value) {
			return appendText(data, formatReal(value))
		}
		return append(data, formatReal(value)...)
	case *List:
		data = append(data, '[')
		for index, item := range value.Items {
			data = AppendJSON(appendComma(data, index), item)
		}
		return append(data, ']')
	case *Map:
		data = append(data, '{')
		for index, key := range value.keys {
			data = append(appendText(appendComma(data, index), key), ':')
			data = AppendJSON(data, value.get(key))
		}
		return append(data, '}')
	}
	return fmt.Append(data, value)
}

func appendComma(data []byte, index int) []byte {
	if index == 0 {
		return data
	}
	return append(data, ',')
}

// appendText escapes all control characters. The package encoding/json leaves DEL and U+0080 to
// U+009F as they are, and a terminal may act on those.
func appendText(data []byte, text string) []byte {
	data = append(data, '"')
	for _, character := range text {
		switch {
		case unicode.IsControl(character):
			data = fmt.Appendf(data, `\u%04x`, character)
		case character == '"' || character == '\\':
			data = append(data, '\\', byte(character))
		default:
			data = append(data, string(character)...)
		}
	}
	return append(data, '"')
}

// formatReal returns the shortest text that reads back as the same number, and not as an integer.
func formatReal(number float64) string {
	switch size := math.Abs(number); {
	case math.IsInf(number, 1):
		return "Infinity"
	case math.IsInf(number, -1):
		return "-Infinity"
	case math.IsNaN(number) || size >= 1e16 || (size < 1e-4 && size != 0):
		return strconv.FormatFloat(number, 'e', -1, 64)
	}
	text := strconv.FormatFloat(number, 'f', -1, 64)
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	return text
}
