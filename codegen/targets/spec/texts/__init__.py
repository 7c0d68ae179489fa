"""The pages of the specification that are written by hand."""

from pathlib import Path

from ..markdown import Page


def page(name: str) -> Page:
    title, _, body = (
        Path(__file__).with_name(f"{name}.md").read_text(encoding="utf-8").partition("\n")
    )
    page = Page(name, title.removeprefix("# "))
    page.add(body)
    return page
