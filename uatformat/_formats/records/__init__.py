"""Formats that store decoded records: JSON Lines, JSON, CSV and Parquet.

Each parser extracts dictionaries from its format and passes them to `reader.RecordReader`, which
turns them into reports. The files may have been edited, or saved by a spreadsheet or a data frame
library, so a value is either read as its author meant it or reported with its line.
"""
