package uat978

import (
	"strconv"
	"strings"
)

// label is the name of one of an enum's values, or of one flag.
type label struct {
	number int
	name   string
}

// labelOf returns a number's name, or its digits if it has no name.
func labelOf(number int, labels []label) string {
	for _, each := range labels {
		if each.number == number {
			return each.name
		}
	}
	return strconv.Itoa(number)
}

func flagsOf(number int, labels []label) []string {
	names := []string{}
	for _, each := range labels {
		if number&each.number != 0 {
			names = append(names, each.name)
		}
	}
	return names
}

func joinFlags(names []string) string { return strings.Join(names, "|") }
