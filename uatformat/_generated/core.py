# Generated from the schemas of uatformat. Do not edit.
"""Tells the headers in `c` from others."""

FINGERPRINT = "38d2a0b3d44934ba"
