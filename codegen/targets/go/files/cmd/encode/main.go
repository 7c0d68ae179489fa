// Encode reads one record per line, in the form "key=value;key=value;". It prints each record's
// packet in hexadecimal, or "error: KEY" if the value of that key cannot be encoded.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"log"
	"math"
	"strings"

	"uatformat/internal/input"
	"uatformat/uat978"
)

func main() {
	log.SetFlags(0)
	file, err := input.Open()
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()

	lines := bufio.NewScanner(file)
	lines.Buffer(nil, math.MaxInt) // An overlong line must not end the input.
	for lines.Scan() {
		if strings.TrimSpace(lines.Text()) == "" {
			continue
		}
		var refusal *uat978.RecordError
		if wire, err := encodeLine(lines.Text()); errors.As(err, &refusal) {
			fmt.Println("error:", refusal.Key)
		} else {
			fmt.Printf("%x\n", wire)
		}
	}
	if err := lines.Err(); err != nil {
		log.Fatal(err)
	}
}

func encodeLine(line string) ([]byte, error) {
	var values uat978.Values
	for _, pair := range strings.FieldsFunc(line, func(r rune) bool { return r == ';' }) {
		key, text, found := strings.Cut(pair, "=")
		if !found {
			return nil, &uat978.RecordError{Key: key, Reason: "it has no value"}
		}
		if err := values.Set(key, text); err != nil {
			return nil, err
		}
	}
	packet, err := values.Packet()
	if err != nil {
		return nil, err
	}
	return packet.MarshalBinary()
}
