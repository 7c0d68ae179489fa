"""The pages as one document: numbered sections, tables and figures, and links within it.

A dialect's texts are escaped before they go into a page, and the parser takes no HTML. So whatever
they hold reaches the renderers as plain text.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from string import ascii_uppercase
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from ...analysis.protocol import Protocol
from . import annexes, chapters
from .markdown import CAPTION, ORIGINS, Page, anchor_of

TITLE = "The UAT serial report format"
SUBTITLE = "An interface document for Appendix J's packets, and for what they carry"
DISCLAIMER = (
    "This is not the standard. It tells what the appendix requires apart from our readings and "
    "from what other sources gave. It is not certified for flight."
)
MAX_WORD_LENGTH = 40
"""A longer word may be broken anywhere, so that it does not widen the page."""

Node = SyntaxTreeNode


@dataclass
class Heading:
    level: int
    number: str
    title: Node
    label: str


@dataclass
class Document:
    """A node's `meta` has its `number`, its `label`, a table's `caption`, a link's `target`,
    an image's `svg` and a quotation's `origin`."""

    blocks: list[Node] = field(default_factory=list)
    headings: list[Heading] = field(default_factory=list)


def document_of(protocol: Protocol) -> Document:
    numbered = [(str(number), page) for number, page in enumerate(chapters(protocol), 1)]
    numbered += zip(ascii_uppercase, annexes(protocol), strict=False)
    parser, document = MarkdownIt("commonmark", {"html": False}).enable("table"), Document()
    for number, page in numbered:
        blocks = SyntaxTreeNode(parser.parse(page.text)).children
        document.blocks += _numbered(blocks, number, page, document.headings)
    return document


def _numbered(
    blocks: list[Node], chapter: str, page: Page, headings: list[Heading]
) -> Iterator[Node]:
    sections: list[int] = []
    tables = figures = 0
    caption = None
    for block in blocks:
        _resolve_links(block, page)
        inline = block.children[0].children if block.type == "paragraph" else []
        if block.type == "heading":
            depth = int(block.tag[1]) - 1
            sections = [*sections, 0][:depth]
            if sections:
                sections[-1] += 1
            label = _label(page.name, anchor_of(block.children[0].content) if depth else "")
            while any(label == each.label for each in headings):
                label += "-again"
            number = ".".join([chapter, *map(str, sections)])
            block.meta.update(number=number, label=label)
            headings.append(Heading(depth + 1, number, block.children[0], label))
        elif len(inline) == 1 and plain_text(block).startswith(CAPTION) and inline[0].type == "em":
            caption = inline[0]
            start = caption.children[0].token
            assert start
            start.content = start.content.removeprefix(CAPTION)
            continue
        elif block.type == "table":
            tables += 1
            block.meta.update(number=f"{chapter}-{tables}", caption=caption)
        elif inline and inline[0].type == "image":
            figures += 1
            block = inline[0]
            block.meta.update(
                number=f"{chapter}-{figures}", svg=page.images[str(block.attrs["src"])]
            )
        elif block.type == "blockquote":
            origins = (n for n, kind in enumerate(ORIGINS) if plain_text(block).startswith(kind))
            block.meta["origin"] = next(origins)
        yield block


def _label(page: str, anchor: str) -> str:
    return f"{page}--{anchor}" if anchor else page


def _resolve_links(block: Node, page: Page) -> None:
    for node in block.walk():
        if node.type == "link":
            file, _, anchor = unquote(str(node.attrs["href"])).partition("#")
            name = file.rpartition("/")[2].removesuffix(".md") or page.name
            node.meta["target"] = _label(name, anchor)


def plain_text(node: Node) -> str:
    if node.type in ("text", "code_inline"):
        return node.content
    return " " if node.type == "softbreak" else "".join(map(plain_text, node.children))


def split_long_words(text: str, limit: int = MAX_WORD_LENGTH) -> list[str]:
    """Split a text so that the parts at odd indexes are its words of more than `limit` letters."""
    return re.split(rf"(\S{{{limit + 1},}})", text)


def rows_of(table: Node) -> list[list[Node]]:
    """The cells, with the heading's first."""
    return [list(row.children) for section in table.children for row in section.children]
