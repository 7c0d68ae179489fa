"""One folder a target, over shared translation and emitting."""
