// Package input opens the input of the kit's commands.
package input

import (
	"io"
	"os"
)

// Open returns the file that the first argument names, or standard input if there is no argument.
func Open() (io.ReadCloser, error) {
	if len(os.Args) < 2 || os.Args[1] == "" {
		return os.Stdin, nil
	}
	return os.Open(os.Args[1])
}
