"""The specification as one document, in HTML and as a PDF."""

import re
from html.parser import HTMLParser

import pytest

import uatformat
from tests import dialects
from tests.support import call, need, run

pytestmark = pytest.mark.xdist_group("spec")


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text = set(), [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes

    def handle_data(self, data):
        self.text += data

    def values(self, name):
        return [value for key, value in self.attributes if key == name]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("spec")
    run("generate", "spec", folder / "out", *dialects.options_for(dialects.written(folder)))
    return folder / "out"


@pytest.fixture(scope="module")
def html(folder):
    return (folder / "uat-spec.html").read_text(encoding="utf-8")


@pytest.fixture(params=["html", "pdf"])
def text(request, folder, html):
    if request.param == "html":
        return " ".join(Page(html).text.split())
    need("pdftotext")
    return " ".join(call("pdftotext", folder / "uat-spec.pdf", "-").stdout.decode().split())


def test_the_page_needs_no_other_file_and_each_link_has_its_place(html):
    page = Page(html)
    assert not page.tags & {"script", "img", "link", "iframe"}
    assert len(page.values("href")) > 100
    assert set(page.values("href")) <= {f"#{name}" for name in page.values("id")}
    assert len(set(page.values("id"))) == len(page.values("id"))


def test_it_says_who_states_what_and_that_it_is_not_the_standard(text):
    for words in ("This is not the standard", "Contents", "Table 2-1.", "Figure 2-1."):
        assert words in text
    for origin in ("Required by the appendix", "Our reading", "From another source"):
        assert f"{origin}. " in text


def test_it_is_complete_without_the_manual(text):
    for title in ("The DLAC alphabet", "Bins and bitmaps", "The place of a block", "padding"):
        assert title in text
    for product in (
        8,
        9,
        10,
        11,
        12,
        13,
        14,
        15,
        16,
        17,
        18,
        19,
        63,
        64,
        70,
        71,
        84,
        90,
        91,
        103,
        413,
    ):
        assert f"Product {product}, " in text
    assert not re.search(r"ofs_\w|len_declared|len_expected|\b_io\b|\.as<|\.to_i| \? \S+ : ", text)


def test_a_dialect_has_its_chapter_and_its_texts_stay_text(text):
    assert "raw_temperature − 40" in text
    assert "<script>alert(1)</script>" in text
    assert "$x$ @y [z](javascript:1)" in text


def test_the_example_packets_can_be_read(html):
    packets = re.findall(r"<td><code>(02(?: \w\w)+ 03)</code>", html)
    types = [uatformat.decode(bytes.fromhex(packet)).type for packet in packets]
    assert types == ["status", "status", "uplink_header", "ownship"]
