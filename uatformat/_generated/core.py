# Generated from the schemas of uatformat. Do not edit.
"""Tells the headers in `c` from others."""

FINGERPRINT = "e7e48ca7f3a850e4"
