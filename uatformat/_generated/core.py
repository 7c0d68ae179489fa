# Generated from the schemas of uatformat. Do not edit.
"""Tells the headers in `c` from others."""

FINGERPRINT = "ad13b808347e691d"
