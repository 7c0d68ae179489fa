"""Files that grow while a receiver runs, and are readable whenever it stops."""
