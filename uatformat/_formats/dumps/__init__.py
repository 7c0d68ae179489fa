"""The ways in which tools list bytes as text, for the format `hex`."""
