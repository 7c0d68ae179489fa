"""The analysis of a dialect: dependencies, value ranges, record keys and what a writer derives."""
