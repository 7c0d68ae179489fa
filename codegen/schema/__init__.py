"""Loads the schemas into one typed model, and runs the official compiler on them."""
