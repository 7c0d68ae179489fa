"""The types that the generated modules instantiate, and the functions that they call."""
