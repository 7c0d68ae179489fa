"""Serial, TCP and UDP links, for input and for output.

A receiver is a generator of chunks. Once it is open, it yields at least once per tick, so that its
caller can stop it. A sender has the methods `write` and `close`.
"""
