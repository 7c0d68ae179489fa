// Tests of the typed API of dialects. The payloads and values are those of tests/dialect/examples.py.
package kit_test

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"

	. "uatformat/uat978"
)

const language = "ffffffffffffffff 8000000000000000 fdffffffffffffff ffffffffffffffff ffff " +
	"0000000000a876c0 61f09f9a8100 4bf66c6e2020 31322c 03" +
	"0102fea9ffffffffffffffff 020178ff 0401ab 000000 0500 0201"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func bytesOf(digits string) []byte {
	return must(hex.DecodeString(strings.ReplaceAll(digits, " ", "")))
}

func expect[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func refusedKey(_ any, err error) string {
	var refusal *RecordError
	if !errors.As(err, &refusal) {
		return "no refusal"
	}
	return refusal.Key
}

func TestTreeIsReadAndWrittenBack(t *testing.T) {
	packet := Packet{Type: PacketTypeLanguage, Payload: bytesOf(language)}
	record := must(packet.Decode()).(*LanguageDialect)
	expect(t, record.Largest, math.MaxUint64)
	expect(t, record.Smallest, math.MinInt64)
	expect(t, record.Level, LanguageDialectLevelHighest)
	expect(t, record.Drift.String(), "behind")
	expect(t, record.Town, "Köln")
	expect(t, record.Rest, []int{5, 258})
	expect(t, record.Weights, Some([]float64{1.5, 2, 258}))
	expect(t, record.PastTheEnd.Valid, false)
	expect(t, record.Items[0].Value.Record, Some(LanguageDialectPoint{X: -2, Y1: 10, Y1V2: 9}))
	expect(t, record.Items[0].Extra.Value, LanguageDialectExtraValue{LargeInteger: Some[uint64](math.MaxUint64)})
	expect(t, record.Items[1].Extra.Value, LanguageDialectExtraValue{Integer: Some[int64](-1)})
	expect(t, must(record.MarshalBinary()), packet.Payload)

	// The struct has the same JSON as the packet, without the envelope.
	_, fields, _ := strings.Cut(string(must(json.Marshal(packet))), `"fields"`)
	expect(t, string(must(json.Marshal(record))), `{"fields"`+fields)

	record.NumItems, record.Items[1].LenValue = 0, 0
	expect(t, must(record.MarshalBinary()), packet.Payload)
	record.Items[1].Value.Bytes = Some([]byte{1})
	expect(t, refusedKey(record.MarshalBinary()), "fields.items.1.value")
}

func TestMissingValueKeepsItsCode(t *testing.T) {
	payload := bytesOf("7fff7fff00010005")
	record := AttitudeDialect{Roll: Some(1.0)}
	expect(t, record.UnmarshalBinary(payload), nil)
	expect(t, record, AttitudeDialect{Heading: 0.1, Ias: Some(5)})
	expect(t, must(record.AppendBinary([]byte{9})), append([]byte{9}, payload...))
}

func TestCountIsDerived(t *testing.T) {
	towers := []TowerListDialectTower{{Lat: 40, Lon: -85.99999}, {Lat: 40.78125, Lon: -85.78125}}
	record := TowerListDialect{SatsLocked: 9, CpuTemp: 455, Towers: towers}
	expect(t, must(record.MarshalBinary()), bytesOf("0901c7021c71c7c2d82e1d0000c30000"))
	towers[1].Lat = 500
	expect(t, refusedKey(record.MarshalBinary()), "towers.1.lat")
}

func TestShortPayloadNamesItsField(t *testing.T) {
	message, err := Packet{Type: PacketTypeOptionalTail, Payload: bytesOf("02b004")}.Decode()
	expect(t, message, nil)
	expect[error](t, err, &PayloadError{Path: "board_temp", Reason: "the data ends after byte 3"})
	expect(t, errors.Is(err, ErrPayload), true)
}

func TestJSONEscapesControlCharacters(t *testing.T) {
	block := VendorBlocksDialectBlock{Label: Some("\x00\x7f\u009b\"é")}
	expect(t, string(must(json.Marshal(block))), `{"label":"\u0000\u007f\u009b\"é"}`)
}

func TestBadPathsAreRefused(t *testing.T) {
	deep := "towers" + strings.Repeat(".a", 100_000)
	for want, paths := range map[string][]string{
		"towers.999999999":            {"towers.999999999.lat"},
		"towers.99999999999999999999": {"towers.99999999999999999999.lat"},
		deep:                          {deep},
		"towers.0.lat":                {"towers.0", "towers.0.lat"},
		"towers.0":                    {"towers.0.lat", "towers.0"},
	} {
		var values Values
		for _, path := range paths {
			expect(t, values.Set(path, "1"), nil)
		}
		expect(t, refusedKey(values.Packet()), want)
	}
}

func TestValuesCanBeReusedAndCopied(t *testing.T) {
	var values Values
	expect(t, values.Set("msg_version", "1"), nil)
	for code := range 1201 {
		expect(t, values.Set("squawk_code", strconv.Itoa(code)), nil)
	}
	other := values
	expect(t, other.Set("type", "traffic"), nil)
	expect(t, other.Set("squawk_code", "1"), nil)
	expect(t, refusedKey(other.Packet()), "msg_version")
	expect(t, must(values.Packet()).Payload, bytesOf("01b004"))
}
