package uat978

import (
	"encoding"
	"encoding/json"
	"slices"
	"strconv"
	"strings"
)

// Message is a decoded payload: an [*Adsb], an [*Uplink], an [*UplinkHeader], or a pointer to the
// struct of a dialect. Use a type switch to get its fields. A Message does not refer to the bytes
// from which it was decoded.
type Message interface {
	encoding.BinaryUnmarshaler
	json.Marshaler
	addTo(object *jsonObject)
}

// DecodePayload decodes a bare payload, such as a receiver or dump978 delivers after error
// correction. It returns an [*Adsb] for 18 or 34 bytes, an [*Uplink] for 432 bytes, and a
// [*LengthError] for any other length.
func DecodePayload(payload []byte) (Message, error) {
	// This is small enough to be inlined, so the Adsb can stay on the caller's stack.
	return decodePayload(payload, new(Adsb))
}

func decodePayload(payload []byte, adsb *Adsb) (Message, error) {
	for _, packetType := range [...]int{int(PacketTypeTraffic), int(PacketTypeUplink)} {
		if isValidLength(packetType, len(payload)) {
			return decodeMessage(packetType, payload, adsb)
		}
	}
	return nil, lengthError(payload, PacketTypeTraffic, PacketTypeUplink)
}

// decodeDialect returns nil and no error if the packet type has no dialect.
func decodeDialect(packetType int, payload []byte) (Message, error) {
	message := newDialectMessage(packetType)
	if message != nil {
		if err := message.UnmarshalBinary(payload); err != nil {
			return nil, err
		}
	}
	return message, nil
}

// Uplink is a ground station's message.
type Uplink struct {
	// Header describes the station.
	Header UplinkHeader
	// Frames is empty unless Header.AppDataValid is true. A frame that cannot be decoded has an
	// Error and its raw Data, and does not affect the other frames.
	Frames []Frame
}

// UnmarshalBinary decodes a payload of 432 bytes, and replaces every field. For any other length
// it returns a [*LengthError].
func (u *Uplink) UnmarshalBinary(payload []byte) error {
	if !isValidLength(int(PacketTypeUplink), len(payload)) {
		return lengthError(payload, PacketTypeUplink)
	}
	var content contentFields
	readUplinkContent(payload, &content)
	u.Frames = content.Frames
	return u.Header.UnmarshalBinary(payload)
}

// MarshalJSON returns the header's values and the frames, under uatformat's record keys.
func (u Uplink) MarshalJSON() ([]byte, error) { return marshalObject(u.addTo) }

func (u *Uplink) addTo(object *jsonObject) {
	u.Header.addTo(object)
	object.add("frames", listOf(u.Frames))
}

// lengthError returns the error for a payload that suits none of the packet types.
func lengthError(payload []byte, packetTypes ...PacketType) error {
	var lengths []string
	for _, packetType := range packetTypes {
		if !slices.Contains(fixedTypes[:], int(packetType)) {
			return &LengthError{len(payload), "at most " + strconv.Itoa(largestSize-smallestSize)}
		}
		for _, size := range slices.Backward(fixedSizes[:]) {
			if length := size - smallestSize; isValidLength(int(packetType), length) {
				lengths = append(lengths, strconv.Itoa(length))
			}
		}
	}
	expected := lengths[len(lengths)-1]
	if others := lengths[:len(lengths)-1]; len(others) > 0 {
		expected = strings.Join(others, ", ") + " or " + expected
	}
	return &LengthError{len(payload), expected}
}
