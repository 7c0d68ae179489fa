"""What the targets need to know of the model: payloads, layouts, plans, codings and records."""
