"""Errors and small helpers that every layer may use. Nothing here depends on a payload layout."""
