"""Files, ports and sockets: the only code of the library that does I/O."""
