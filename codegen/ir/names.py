"""Converts between the naming conventions of the languages."""

import re


def pascal_case(name: str) -> str:
    return "".join(word.capitalize() for word in name.split("_"))


def camel_case(name: str) -> str:
    return name[0] + pascal_case(name)[1:] + ("_" if name.endswith("_") else "")


def on_one_line(text: str) -> str:
    """Collapse white space and control characters into single spaces."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def snake_case(name: str) -> str:
    return re.sub("(?<=.)(?=[A-Z])", "_", name).lower()
