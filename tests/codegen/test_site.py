"""The built site, served on loopback to a headless Chromium."""

import shutil
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.conformance.tables import WORKED_EXAMPLES
from tests.support import ROOT, VECTORS, call, missing, need

FIELDS = """() => Object.fromEntries([...document.querySelectorAll("#fields tr:has(td)")]
    .map((row) => [row.cells[0].textContent, row.cells[1].textContent]))"""


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    need("node", "npm")
    folder = tmp_path_factory.mktemp("site")
    call(sys.executable, "-m", "codegen", "--site", folder, cwd=ROOT)
    handler = partial(QuietHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None) or missing("Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, chromium_sandbox=False)


@pytest.fixture
def page(browser, site):
    """Fails on a script error, or on a request for anything but the site, which is not sent."""
    page, faults = browser.new_page(), []
    page.route(
        lambda url: not url.startswith(site),
        lambda route: (faults.append(route.request.url), route.abort()),
    )
    page.on("pageerror", faults.append)
    page.goto(site + "try.html")
    yield page
    page.close()
    assert faults == []


def fields_for(page, text):
    page.fill("#hex", text)
    return page.evaluate(FIELDS)


def test_the_page_opens_with_its_example_decoded(page):
    assert page.evaluate(FIELDS)["pressure_altitude"] == "4500"


def test_pasted_vectors_give_their_records(page):
    for vector in [vector for vector in VECTORS if "record" in vector][::9]:
        shown = fields_for(page, vector["wire"])
        assert shown.keys() == vector["record"].keys()
        for key, value in vector["record"].items():
            if type(value) in (int, float):
                assert float(shown[key]) == value
            else:
                assert shown[key] == (value if isinstance(value, str) else str(value).lower())


def test_other_spellings_and_bare_payloads(page):
    wire = bytes.fromhex(WORKED_EXAMPLES[2][1])
    for text in (", ".join(map(hex, wire)), wire.hex(":").upper(), wire[10:18].hex()):
        assert fields_for(page, text)["slot_id"] == "5"
    assert fields_for(page, f"-02abcdef{'00' * 14};rs=1;")["address"] == "abcdef"


@pytest.mark.parametrize(
    ("text", "told"),
    [("02 00 00 00 00 00 01 03", "checksum"), ("<img src=x onerror=alert(1)>", "not pairs")],
)
def test_bad_input_is_told_and_stays_text(page, text, told):
    assert fields_for(page, text) == {}
    assert told in page.inner_text("#fields")
    assert page.locator("#fields img").count() == 0


def test_diagrams_load_and_search_finds_a_field(page, site):
    page.goto(site + "spec/adsb.html")
    widths = page.eval_on_selector_all("article img", "images => images.map((i) => i.naturalWidth)")
    assert len(widths) > 5
    assert all(widths)
    page.click(".md-search__input")
    page.keyboard.type("airground_state")
    expect(page.locator(".md-search-result__list")).to_contain_text("State vector", timeout=30_000)
