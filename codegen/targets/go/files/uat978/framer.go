package uat978

// Framer finds packets in the bytes that are written to it, and passes them to callbacks. It is an
// [io.WriteCloser]. The results do not depend on how the bytes are divided among calls of Write.
type Framer struct {
	// OnPacket is called for each valid packet, and may be nil. The packet's payload is valid only
	// during the call.
	OnPacket func(Packet)
	// OnDamage is called once for each damaged part of the stream, and may be nil.
	OnDamage func(*DamageError)

	state deframer
}

// Write consumes the whole chunk, and never fails.
func (f *Framer) Write(chunk []byte) (int, error) {
	for rest := chunk; len(rest) > 0; {
		rest = f.state.feed(rest)
		f.deliver()
	}
	return len(chunk), nil
}

// Close ends the input, and reports an unfinished packet as damage. It never fails.
func (f *Framer) Close() error {
	f.state.finish()
	f.deliver()
	return nil
}

func (f *Framer) deliver() {
	damage, hasPacket := f.state.damage, f.state.hasPacket
	f.state.damage, f.state.hasPacket = nil, false
	if damage != nil && f.OnDamage != nil {
		f.OnDamage(damage)
	}
	if hasPacket && f.OnPacket != nil {
		f.OnPacket(f.state.packet)
	}
}
