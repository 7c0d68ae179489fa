"""Prints IR as source code. A printer knows one language's syntax and types, and nothing else."""
