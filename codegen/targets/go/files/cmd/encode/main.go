// Encode reads one record a line as key=value;key=value; and prints its packet as hex, or error: KEY.
package main

import (
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"uatformat/uat"
)

func main() {
	log.SetFlags(0)
	text, err := read()
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range strings.Split(string(text), "\n") {
		if strings.TrimSpace(line) == "" {
			continue
		}
		var refusal *uat.RecordError
		if wire, err := packetOf(strings.TrimSuffix(line, "\r")); errors.As(err, &refusal) {
			fmt.Println("error:", refusal.Key)
		} else {
			fmt.Println(hex.EncodeToString(wire))
		}
	}
}

func read() ([]byte, error) {
	if len(os.Args) > 1 && os.Args[1] != "" {
		return os.ReadFile(os.Args[1])
	}
	return io.ReadAll(os.Stdin)
}

func packetOf(line string) ([]byte, error) {
	var values uat.Values
	for _, pair := range strings.FieldsFunc(line, func(r rune) bool { return r == ';' }) {
		key, text, found := strings.Cut(pair, "=")
		if !found {
			return nil, &uat.RecordError{Key: key, Reason: "it has no value"}
		}
		if err := values.Set(key, text); err != nil {
			return nil, err
		}
	}
	return values.Packet()
}
