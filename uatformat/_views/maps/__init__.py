"""The maps of `uatformat plot`."""
