// Dump978 decodes the lines that dump978 prints, and prints each payload as one line of JSON.
package main

import (
	"bufio"
	"encoding/hex"
	"encoding/json"
	"errors"
	"log"
	"math"
	"os"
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

	output := json.NewEncoder(os.Stdout)
	lines := bufio.NewScanner(file)
	lines.Buffer(nil, math.MaxInt) // An overlong line must not end the input.
	for number := 1; lines.Scan(); number++ {
		line := strings.TrimSpace(lines.Text())
		if line == "" {
			continue
		}
		if message, err := decodeLine(line); err != nil {
			log.Printf("line %d: %v", number, err)
		} else if err := output.Encode(message); err != nil {
			log.Fatal(err)
		}
	}
	if err := lines.Err(); err != nil {
		log.Fatal(err)
	}
}

// decodeLine decodes "-HEX;" or "+HEX;", and ignores the metadata after the semicolon.
func decodeLine(line string) (uat978.Message, error) {
	digits, _, found := strings.Cut(line[1:], ";")
	if !found || (line[0] != '-' && line[0] != '+') {
		return nil, errors.New("expected - or +, hexadecimal digits and a semicolon")
	}
	payload, err := hex.DecodeString(digits)
	if err != nil {
		return nil, err
	}
	return uat978.DecodePayload(payload)
}
