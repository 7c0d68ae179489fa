"""What the targets share that stand on the official compiler's parsers."""
