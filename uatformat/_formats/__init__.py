"""Parsers and writers for every input and output format.

A parser turns chunks of bytes into events (reports, damage and notices), and a writer turns reports
into bytes. Neither opens a source or a destination; `_io` does that. `base` defines the interfaces,
`table` lists the formats, and each family of formats has a subpackage.

Every run imports `table`, so a format's main module imports slow dependencies only when its input
or output needs them.
"""
