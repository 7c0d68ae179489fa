"""The schemas as one typed model, and the views of it that the targets share."""
