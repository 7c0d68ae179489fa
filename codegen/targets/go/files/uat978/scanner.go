package uat978

import (
	"bufio"
	"io"
)

const (
	readSize      = 64 * 1024
	maxEmptyReads = 100
)

// Scanner reads packets from a stream, in the manner of [bufio.Scanner]. Damage does not stop it:
// each damaged part of the stream is one item, and the next valid packet follows it.
type Scanner struct {
	reader io.Reader
	buffer []byte
	unread []byte
	err    error // The error that ended the stream, which may be io.EOF.
	damage *DamageError
	state  deframer
}

// NewScanner returns a Scanner that reads from r. It does its own buffering.
func NewScanner(r io.Reader) *Scanner {
	return &Scanner{reader: r, buffer: make([]byte, readSize)}
}

// Scan advances to the next packet or damage, which [Scanner.Packet] then returns. It returns
// false when the stream has ended or failed; [Scanner.Err] tells which.
func (s *Scanner) Scan() bool {
	state := &s.state
	for state.damage == nil && !state.hasPacket {
		switch {
		case len(s.unread) > 0:
			s.unread = state.feed(s.unread)
		case s.err == nil:
			s.read()
		case state.isInside && !state.isDamaged:
			state.finish()
		default:
			s.damage, state.packet = nil, Packet{}
			return false
		}
	}
	s.damage, state.damage = state.damage, nil
	// A packet that was found together with damage is left for the next call.
	state.hasPacket = state.hasPacket && s.damage != nil
	return true
}

// Packet returns the packet that [Scanner.Scan] found, or a [*DamageError] if it found damage.
// The next call of Scan overwrites the payload, so clone it to keep it.
func (s *Scanner) Packet() (Packet, error) {
	if s.damage != nil {
		return Packet{}, s.damage
	}
	return s.state.packet, nil
}

// Err returns the reader's error, or nil if that was [io.EOF]. It does not report damage.
func (s *Scanner) Err() error {
	if s.err == io.EOF {
		return nil
	}
	return s.err
}

func (s *Scanner) read() {
	for range maxEmptyReads {
		count, err := s.reader.Read(s.buffer)
		if count < 0 || count > len(s.buffer) {
			count, err = 0, bufio.ErrBadReadCount
		}
		if count > 0 || err != nil {
			s.unread, s.err = s.buffer[:count], err
			return
		}
	}
	s.err = io.ErrNoProgress
}
