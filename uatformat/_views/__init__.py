"""What people look at: text, GeoJSON, maps, explanations and the conformance check."""
