"""The `uatformat` command: one module a command, with its arguments beside it."""
