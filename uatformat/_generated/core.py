# Generated from the schemas of uatformat. Do not edit.
"""Tells the headers in `c` from others."""

FINGERPRINT = "798ea974dc9880ba"
