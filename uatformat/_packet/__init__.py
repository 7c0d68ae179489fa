"""Reports, their times, and their framing as packets."""
