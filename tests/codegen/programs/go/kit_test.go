// Tests of the Go kit's public interface. test_go_kit.py runs them, and supplies the input files.
package kit_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand"
	"os"
	"reflect"
	"slices"
	"testing"
	"testing/iotest"

	"uatformat/uat978"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func wireOf(adsb uat978.Adsb) []byte {
	packet := uat978.Packet{Type: uat978.PacketTypeTraffic, Payload: must(adsb.MarshalBinary())}
	return must(packet.MarshalBinary())
}

func describe(packet uat978.Packet, err error) string {
	if err != nil {
		return err.Error()
	}
	return fmt.Sprintf("%d %d %d %x", packet.Type, packet.Toa, packet.Tor, packet.Payload)
}

func scan(reader io.Reader) (events []string, err error) {
	scanner := uat978.NewScanner(reader)
	for scanner.Scan() {
		events = append(events, describe(scanner.Packet()))
	}
	return events, scanner.Err()
}

func TestAllocations(t *testing.T) {
	for strings, adsb := range []uat978.Adsb{
		{NacP: uat978.Some(9), NorthVelocity: uat978.Some(3), EastVelocity: uat978.Some(4)},
		{NacP: uat978.Some(9), Callsign: uat978.Some("N123AB")},
	} {
		payload := must(adsb.MarshalBinary())
		scanner := uat978.NewScanner(bytes.NewReader(bytes.Repeat(wireOf(adsb), 200)))
		for name, decode := range map[string]func() int{
			"Scanner": func() int {
				scanner.Scan()
				packet, _ := scanner.Packet()
				message, _ := packet.Decode()
				return message.(*uat978.Adsb).NacP.Value
			},
			"DecodePayload": func() int {
				message, _ := uat978.DecodePayload(payload)
				return message.(*uat978.Adsb).NacP.Value
			},
			"UnmarshalBinary": func() int {
				var message uat978.Adsb
				message.UnmarshalBinary(payload)
				return message.NacP.Value
			},
		} {
			nacP := 0
			count := testing.AllocsPerRun(100, func() { nacP = decode() })
			if nacP != 9 || count > float64(strings) {
				t.Errorf("%s: NACp %d and %v allocations for %d strings", name, nacP, count, strings)
			}
		}
	}
}

func TestEncodingIntoABufferDoesNotAllocate(t *testing.T) {
	adsb := uat978.Adsb{Callsign: uat978.Some("N123AB"), GroundSpeed: uat978.Some(90.0), TrueTrack: uat978.Some(60.0)}
	packet := uat978.Packet{Type: uat978.PacketTypeTraffic}
	var wire []byte
	count := testing.AllocsPerRun(100, func() {
		packet.Payload = must(adsb.AppendBinary(packet.Payload[:0]))
		wire = must(packet.AppendBinary(wire[:0]))
	})
	if count != 0 || !bytes.Equal(wire, wireOf(adsb)) {
		t.Errorf("got %x with %v allocations", wire, count)
	}
}

func TestFramerAndScannerAgreeInAnyChunks(t *testing.T) {
	wire := must(os.ReadFile("damaged.uat"))
	var want []string
	if err := json.Unmarshal(must(os.ReadFile("events.json")), &want); err != nil {
		t.Fatal(err)
	}
	for name, wrap := range map[string]func(io.Reader) io.Reader{
		"whole":    func(reader io.Reader) io.Reader { return reader },
		"one byte": iotest.OneByteReader,
		"halves":   iotest.HalfReader,
		"with EOF": iotest.DataErrReader,
	} {
		if got := must(scan(wrap(bytes.NewReader(wire)))); !slices.Equal(got, want) {
			t.Errorf("the scanner differs from Python when reading %s", name)
		}
	}
	for _, size := range []int{1, 2, 3, 7, 40, 1031, len(wire)} {
		var got []string
		framer := uat978.Framer{
			OnPacket: func(packet uat978.Packet) { got = append(got, describe(packet, nil)) },
			OnDamage: func(damage *uat978.DamageError) { got = append(got, damage.Error()) },
		}
		for chunk := range slices.Chunk(wire, size) {
			framer.Write(chunk)
		}
		if framer.Close(); !slices.Equal(got, want) {
			t.Errorf("the framer differs from Python with chunks of %d bytes", size)
		}
	}
}

type countingReader int

func (count countingReader) Read([]byte) (int, error) { return int(count), nil }

func TestFailingReaders(t *testing.T) {
	wire, failure := wireOf(uat978.Adsb{}), errors.New("unplugged")
	events, err := scan(io.MultiReader(bytes.NewReader(append(wire, wire[:9]...)), iotest.ErrReader(failure)))
	if len(events) != 2 || events[1] != fmt.Sprintf("offset %d: truncated", len(wire)) || err != failure {
		t.Errorf("got %q and %v", events, err)
	}
	for _, count := range []countingReader{-1, 0, math.MaxInt} {
		if events, err := scan(count); events != nil || err == nil {
			t.Errorf("a reader that returns %d gave %q and %v", count, events, err)
		}
	}
}

func TestEveryPayloadLength(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	valid := map[uat978.PacketType][]int{1: {18, 34}, 2: {18, 34}, 3: {432}, 4: {8}}
	for length := range 441 {
		payload := make([]byte, length)
		random.Read(payload)
		check := func(isValid bool, err error) {
			var wrong *uat978.LengthError
			isTyped := errors.Is(err, uat978.ErrLength) && errors.As(err, &wrong) && wrong.Length == length
			if (isValid && err != nil) || (!isValid && !isTyped) {
				t.Errorf("%d bytes: %v", length, err)
			}
		}
		message, err := uat978.DecodePayload(payload)
		check(message != nil, err)
		check(length == 18 || length == 34 || length == 432, err)
		check(length == 18 || length == 34, new(uat978.Adsb).UnmarshalBinary(payload))
		check(length == 432, new(uat978.Uplink).UnmarshalBinary(payload))
		check(length == 8 || length == 432, new(uat978.UplinkHeader).UnmarshalBinary(payload))
		for packetType := uat978.PacketType(-1); packetType < 7; packetType++ {
			_, err := json.Marshal(uat978.Packet{Type: packetType, Payload: payload})
			check(valid[packetType] == nil || slices.Contains(valid[packetType], length), err)
		}
	}
}

func TestErrors(t *testing.T) {
	scanner := uat978.NewScanner(bytes.NewReader(append(wireOf(uat978.Adsb{}), 'x')))
	scanner.Scan()
	scanner.Scan()
	_, damage := scanner.Packet()
	_, length := uat978.DecodePayload(nil)
	_, value := uat978.Adsb{Latitude: uat978.Some(math.NaN())}.MarshalBinary()
	_, tor := uat978.Packet{Tor: -1}.MarshalBinary()
	targets := []error{uat978.ErrDamage, uat978.DamageNoise, uat978.DamageChecksum, uat978.ErrLength, uat978.ErrRecord}
	for _, test := range []struct {
		err     error
		text    string
		matches []error
	}{
		{damage, fmt.Sprintf("offset %d: noise", len(wireOf(uat978.Adsb{}))), targets[:2]},
		{length, "the payload's length is 0; expected 18, 34 or 432 bytes", targets[3:4]},
		{value, "latitude: it is out of range", targets[4:]},
		{tor, "tor: it is out of range", targets[4:]},
	} {
		if test.err.Error() != test.text {
			t.Errorf("got %q, want %q", test.err, test.text)
		}
		for _, target := range targets {
			if errors.Is(fmt.Errorf("wrapped: %w", test.err), target) != slices.Contains(test.matches, target) {
				t.Errorf("errors.Is(%q, %q) is wrong", test.err, target)
			}
		}
	}
}

func TestEnumsPrintTheirNames(t *testing.T) {
	got := fmt.Sprintf("%v %v %v %v %v", uat978.PacketTypeUplinkHeader, uat978.EmitterCategoryGlider,
		uat978.EmitterCategory(8), uat978.HazardIcing, uat978.ServiceTisb|uat978.ServiceSameLink)
	if want := "uplink_header glider 8 icing tisb|same_link"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnAbsentValueDoesNotPrintAsZero(t *testing.T) {
	got := fmt.Sprintf("%v %v", uat978.Some(0), uat978.Optional[int]{})
	if want := "0 <absent>"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMessagesDoNotReferToTheirPayloads(t *testing.T) {
	uplinks := 0
	for scanner := uat978.NewScanner(bytes.NewReader(must(os.ReadFile("damaged.uat")))); scanner.Scan(); {
		if packet, _ := scanner.Packet(); packet.Type == uat978.PacketTypeUplink {
			want := must(uat978.DecodePayload(bytes.Clone(packet.Payload)))
			got := must(packet.Decode())
			if clear(packet.Payload); !reflect.DeepEqual(got, want) {
				t.Fatalf("got %v, want %v", got, want)
			}
			uplinks++
		}
	}
	if uplinks == 0 {
		t.Error("the input has no uplinks")
	}
}
