# Generated from the schemas of uatformat. Do not edit.
"""Made from the schemas."""
