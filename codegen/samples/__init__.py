"""The demo recording and the test vectors, which the library's own encoder makes."""
