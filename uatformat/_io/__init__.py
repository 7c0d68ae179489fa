"""Opens files, serial ports and sockets, and connects them to the parsers and writers.

On input, `reading` lists the sources, `sources` opens each one, `unwrapping` decompresses it,
`detection` chooses a parser, and `events` drives that parser. On output, `destinations` handles a
single run and `recording` handles files that grow for a long time.
"""
