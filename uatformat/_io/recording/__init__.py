"""Recordings: files that grow while a receiver runs, and that stay readable whenever it stops.

`recorder.Recorder` is the entry point. It writes through `files`, or through `parquet` for a format
that needs a journal.
"""
