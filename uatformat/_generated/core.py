# Generated from the schemas of uatformat. Do not edit.
"""Tells the headers in `c` from others."""

FINGERPRINT = "0193dde487c73831"
