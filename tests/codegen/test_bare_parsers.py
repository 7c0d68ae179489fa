"""The targets that get the compiler's parsers alone.

CI cannot install Kaitai's runtimes for these languages (docs/languages.md says where they are
published), so the Perl and C# tests use minimal stand-ins.
"""

from pathlib import Path

import uatformat
from tests import dialects
from tests.kits import for_targets
from tests.support import ALL_VECTORS, call, need, run

STAND_INS = Path(__file__).with_name("stand_ins")
PERL = """
use UatReport;
my ($adsb, $uplink) = map { UatReport->new(IO::KaitaiStruct::Stream->new(pack("H*", $_))) } @ARGV;
my $product = $uplink->uplink->content->frames->[0]->body->apdu->product;
my $shape = $product->text_graphics->graphics_records->[0];
print $adsb->adsb->state_vector->tisb_site_id, " ", $shape->hazard;
"""


@for_targets("cpp", "csharp", "lua", "nim", "perl", "php", "ruby")
def test_other_targets_get_no_parser_that_could_skip_the_unstuffing(kit):
    names = [path.name.lower().replace("_", "") for path in kit.folder.iterdir()]
    assert any(name.startswith("uatreport") for name in names)
    assert not any(name.startswith("uatstream") for name in names)


@for_targets("perl")
def test_perl_passes_the_arguments_of_types(kit):
    need("perl")
    adsb = uatformat.Report.from_dict({"tisb_site_id": 9})
    (vector,) = (v for v in ALL_VECTORS["frames"] if v["name"].endswith("G-AIRMET's line"))
    uplink = uatformat.decode(bytes.fromhex(vector["wire"]))
    bodies = [f"{r.packet_type:02x}00000000{r.payload.hex()}00" for r in (adsb, uplink)]
    folders = ["-I", kit.folder, "-I", STAND_INS]
    # The hazard 5 is the freezing level.
    assert call("perl", *folders, "-e", PERL, *bodies).stdout == b"9 5"


@for_targets("lua")
def test_lua_loads(kit):
    need("luac5.3")
    for path in kit.folder.glob("*.lua"):
        assert call("luac5.3", "-p", path).message == ""


@for_targets("csharp")
def test_csharp_compiles(kit, tmp_path):
    need("mcs")
    sources = [*kit.folder.glob("*.cs"), STAND_INS / "Kaitai.cs"]
    call("mcs", "-target:library", "-out:parsers.dll", *sources, cwd=tmp_path)
    assert (tmp_path / "parsers.dll").exists()


def test_they_take_no_dialect(tmp_path):
    options = dialects.options_for(dialects.written(tmp_path))
    assert "takes no dialect" in run("generate", "ruby", tmp_path, *options, status=1).message
