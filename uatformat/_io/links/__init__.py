"""Serial ports, TCP and UDP, in both directions."""
