"""What generated code calls. Nothing here knows a layout."""
