"""The formats, without I/O: bytes in and events out, or reports in and bytes out."""
