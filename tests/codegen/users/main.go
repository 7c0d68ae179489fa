// Uses the Go kit as a dependency. It prints what test_kit_interfaces.py expects.
package main

import (
	"errors"
	"fmt"
	"os"

	"uatformat/uat978"
)

func main() {
	for scanner := uat978.NewScanner(os.Stdin); scanner.Scan(); {
		if packet, err := scanner.Packet(); err != nil {
			fmt.Println("noise", errors.Is(err, uat978.DamageNoise))
		} else {
			show(packet)
		}
	}
	bounds, _ := uat978.BlockBounds(0x4A570, 0, false)
	_, ok := uat978.BlockBounds(0x4A570, 3, false)
	fmt.Printf("bounds %.4f %.4f %.4f %.4f %t\n", bounds.West, bounds.South, bounds.East, bounds.North, ok)
	showRefusal(uat978.Adsb{Nic: uat978.Some(16)}.MarshalBinary())
	showRefusal(uat978.Packet{Type: uat978.PacketTypeTraffic}.MarshalBinary())
}

func show(packet uat978.Packet) {
	message, _ := packet.Decode()
	switch message := message.(type) {
	case *uat978.Adsb:
		payload, _ := message.MarshalBinary()
		fmt.Printf("payload %x\n", payload)
	case *uat978.Uplink:
		if frame := message.Frames[0]; frame.Error.Valid {
			fmt.Println("errors", frame.Data.Valid)
		} else {
			fmt.Println("start", frame.Records.Value[0].Start.Valid)
		}
	}
}

func showRefusal(_ []byte, err error) {
	var refusal *uat978.RecordError
	if errors.As(err, &refusal) {
		fmt.Println("refused", refusal.Key)
	}
}
