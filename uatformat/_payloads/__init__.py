"""Converts between a payload's bytes and its values. Nothing here depends on `Report`.

New payloads come from the generated encoders. Edits and detailed error messages use the generated
conversion tables, which are slow to import and so are loaded only when needed.
"""
