"""Builds docs/ as a static site, with the JavaScript kit bundled for the page that decodes hex."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from uatformat._generated.fisb import PRODUCT_NAMES

from ... import ROOT, CodegenError
from ...analysis.protocol import Protocol
from .. import kits
from ..spec import payloads
from ..spec.record_keys import key_notes
from .places import places

_HERE = Path(__file__).resolve().parent
_LOADER = """\
const loaded = {};
function require(path) {
  const name = path.split("/").pop().replace(/\\.js$/, "");
  if (!loaded[name]) modules[name](loaded[name] = { exports: {} }, loaded[name].exports);
  return loaded[name].exports;
}
require("decoder");"""


def build(protocol: Protocol, out: Path) -> None:
    # MkDocs empties the folder first.
    if out.exists() and any(out.iterdir()) and not (out / "decoder.js").exists():
        raise CodegenError(f"{out} holds something other than this site; name another folder")
    with tempfile.TemporaryDirectory() as folder:
        docs = Path(shutil.copytree(ROOT / "docs", Path(folder) / "docs"))
        readme = (ROOT / "README.md").read_text(encoding="utf-8")
        (docs / "index.md").write_text(readme.replace("](docs/", "]("), encoding="utf-8")
        (docs / "decoder.js").write_text(_bundle(protocol), encoding="utf-8")
        shutil.copy(_HERE / "site.css", docs)
        config = os.path.join(folder, "mkdocs.yml")
        Path(config).write_text(_configuration(protocol), encoding="utf-8")
        command = [
            "mkdocs",
            "build",
            "--strict",
            "--config-file",
            config,
            "--site-dir",
            str(out.resolve()),
        ]
        environment = os.environ | {"NO_MKDOCS_2_WARNING": "1"}
        done = subprocess.run(
            [sys.executable, "-m", *command], env=environment, capture_output=True, text=True
        )
        if done.returncode:
            raise CodegenError(f"MkDocs failed:\n{done.stderr.strip()}")


def _configuration(protocol: Protocol) -> str:
    pages = [*payloads.pages(protocol), *payloads.carrier_pages(protocol)]
    entries = "\n      ".join(f"- spec/{page.name}.md" for page in pages)
    return (_HERE / "mkdocs.yml").read_text(encoding="utf-8").replace("# payloads", entries)


def _bundle(protocol: Protocol) -> str:
    kit = kits.generate("javascript", protocol)
    scripts = (name for name in kit if name.endswith(".js") and "node_modules" not in name)
    modules = {Path(name).stem: kit[name] for name in scripts}
    for name in ("dump", "encode", "example", "index"):
        del modules[name]
    data = {"notes": key_notes(protocol), "places": places(protocol), "names": PRODUCT_NAMES}
    modules |= {name: f"module.exports = {json.dumps(each)};" for name, each in data.items()}
    for name in ("pasted", "decoder"):
        modules[name] = (_HERE / f"{name}.js").read_text(encoding="utf-8")
    wrapped = [f'"{name}"(module, exports) {{\n{text}\n}},' for name, text in modules.items()]
    return "\n".join(["(() => {", "const modules = {", *wrapped, "};", _LOADER, "})();", ""])
