package uat978

import (
	"slices"

	"uatformat/internal/dialect"
)

// NoTor is the value of [Packet.Tor] from a writer that does not know the time. Toa is then 0.
const NoTor = noTor

// Packet is one report of the serial format, without its framing and checksum.
type Packet struct {
	// Type says what kind of payload this is.
	Type PacketType
	// Toa is the time of applicability, in tenths of a second since UTC midnight, modulo 25.6 s.
	Toa int
	// Tor is the time of reception, in units of 100 ns after the UTC second.
	Tor int
	// Payload holds the bytes that [Packet.Decode] decodes.
	Payload []byte
}

// Decode decodes the payload according to the packet's type. The message is nil if the payload has
// no known layout, as in a status packet. The error is a [*PayloadError] if the payload does not
// fit its dialect, or a [*LengthError], which cannot occur for a packet from a [Scanner] or a
// [Framer].
func (p Packet) Decode() (Message, error) {
	// This is small enough to be inlined, so the Adsb can stay on the caller's stack.
	return p.decode(new(Adsb))
}

func (p Packet) decode(adsb *Adsb) (Message, error) {
	if !isValidLength(int(p.Type), len(p.Payload)) {
		return nil, lengthError(p.Payload, p.Type)
	}
	return decodeMessage(int(p.Type), p.Payload, adsb)
}

// AppendBinary appends the packet to wire as it is sent: framed, stuffed and with its checksum.
// If a field is out of range, it returns wire unchanged and a [*RecordError].
func (p Packet) AppendBinary(wire []byte) ([]byte, error) {
	head := make([]byte, 0, smallestSize)
	for index, value := range [...]int{int(p.Type), p.Toa, p.Tor} {
		if value>>(8*headSizes[index]) != 0 {
			return wire, &RecordError{inputs[keyPacketType+index].name, outOfRange}
		}
		for left := headSizes[index] - 1; left >= 0; left-- {
			head = append(head, byte(value>>(8*left)))
		}
	}
	if !isValidLength(int(p.Type), len(p.Payload)) {
		return wire, &RecordError{"payload", "its length does not go with the packet type"}
	}
	// The extra room is for STX, ETX and a few DLE bytes.
	wire = append(slices.Grow(wire, smallestSize+len(p.Payload)+8), stx)
	wire = appendStuffed(wire, head...)
	wire = appendStuffed(wire, p.Payload...)
	wire = appendStuffed(wire, checksum(head)^checksum(p.Payload))
	return append(wire, etx), nil
}

// MarshalBinary is like [Packet.AppendBinary], but returns the bytes in a new slice.
func (p Packet) MarshalBinary() ([]byte, error) { return p.AppendBinary(nil) }

// MarshalJSON returns the packet's fields and decoded values, under uatformat's record keys. A
// payload that does not fit its dialect has no decoded values.
func (p Packet) MarshalJSON() ([]byte, error) {
	if codec := dialect.Find(int(p.Type)); codec != nil && isValidLength(int(p.Type), len(p.Payload)) {
		// The record is used rather than the struct, which cannot lack a required value.
		return p.marshalWith(func(object *jsonObject) {
			if record, err := codec.Decode(p.Payload, true); err == nil {
				object.addRecord(record)
			}
		})
	}
	message, err := p.Decode()
	if err != nil {
		return nil, err
	}
	return p.marshalWith(func(object *jsonObject) {
		if message != nil {
			message.addTo(object)
		}
	})
}

func (p Packet) marshalWith(addValues func(*jsonObject)) ([]byte, error) {
	return marshalObject(func(object *jsonObject) {
		object.add("type", nameOrNumber(p.Type, unnamedKind))
		object.add("packet_type", int(p.Type))
		object.add("toa", p.Toa)
		object.add("tor", p.Tor)
		object.add("payload", hexOfBytes(p.Payload))
		addValues(object)
	})
}

// parse sets the packet from the unstuffed bytes between STX and ETX, which have a valid length.
func (p *Packet) parse(content []byte) {
	var head [len(headSizes)]int
	for index, size := range &headSizes {
		for _, next := range content[:size] {
			head[index] = head[index]<<8 | int(next)
		}
		content = content[size:]
	}
	p.Type, p.Toa, p.Tor = PacketType(head[0]), head[1], head[2]
	p.Payload = slices.Clip(content[:len(content)-1])
}

var isControl = [256]bool{stx: true, etx: true, dle: true}

func appendStuffed(wire []byte, content ...byte) []byte {
	for _, next := range content {
		if isControl[next] {
			wire = append(wire, dle)
		}
		wire = append(wire, next)
	}
	return wire
}

func checksum(content []byte) (sum byte) {
	for _, next := range content {
		sum ^= next
	}
	return sum
}
