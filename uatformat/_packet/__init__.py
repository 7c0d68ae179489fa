"""Reports, their timestamps, and their framing as packets.

This package does no I/O. It handles the packet's envelope, and leaves the payload to `_payloads`
and the generated readers.
"""
