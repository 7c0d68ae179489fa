"""A payload's bytes to values and back. Nothing here knows a Report."""
