"""Translates analysed schemas into IR. All knowledge of what a Kaitai feature means ends here."""
