"""The front end: it loads the schemas into one typed model."""
