"""Derives facts from the model: payloads, field offsets, record keys and value conversions."""
