"""Formats that store decoded records: JSON Lines, JSON, CSV and Parquet."""
