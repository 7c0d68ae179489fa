// Uses the Go kit as a dependency. It prints what test_kit_interfaces.py expects.
package main

import (
	"fmt"
	"io"
	"os"

	"uatformat/uat"
)

func main() {
	framer := uat.Framer{OnReport: show, OnDamageKind: func(kind uat.DamageKind, _ int64) {
		fmt.Println("noise", kind == uat.DamageNoise)
	}}
	io.Copy(&framer, os.Stdin)
	bounds, _ := uat.BlockBounds(0x4A570, 0, false)
	_, ok := uat.BlockBounds(0x4A570, 3, false)
	fmt.Printf("bounds %.4f %.4f %.4f %.4f %t\n", bounds.West, bounds.South, bounds.East, bounds.North, ok)
	_, err := uat.Adsb{Nic: uat.Some(16)}.Payload()
	fmt.Println("refused", err.(*uat.RecordError).Key)
	_, err = uat.Packet(1, 0, 0, nil)
	fmt.Println("refused", err.(*uat.RecordError).Key)
}

func show(report *uat.UatReport) {
	if adsb, ok := uat.AdsbOf(report); ok {
		payload, _ := adsb.Payload()
		fmt.Printf("payload %x\n", payload)
		return
	}
	uplink, _ := report.Uplink()
	content, _ := uplink.Content()
	apdu, first := content.Frames[0].Body.Apdu()
	_, second := content.Frames[0].Body.Apdu()
	if first != nil {
		fmt.Println("errors", second != nil && uat.FramesOf(report)[0].Error != nil)
	} else {
		fmt.Println("start", apdu.Product.TextGraphics.GraphicsRecords[0].HasStart || uat.FramesOf(report)[0].Records[0].Start != nil)
	}
}
