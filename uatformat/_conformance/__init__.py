"""Conformance checks: of a byte stream (`rules`), and of another implementation (`vectors`)."""
