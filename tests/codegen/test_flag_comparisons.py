"""A dialect may compare flags. Rust refuses a chain of comparisons, and C warns about one."""

import pytest

from tests.codegen.test_kits import TOOLS, dump, generate
from tests.conformance.tables import packet
from tests.support import need

DIALECT = """
meta: {id: switches}
-packet-type: 5
seq:
  - {id: left, type: b1}
  - {id: right, type: b1}
instances:
  differs: {-record: true, value: left != right}
"""


@pytest.mark.parametrize("target", ["c", "rust"])
def test_a_kit_compares_two_flags(target, tmp_path):
    need("make", "node", *TOOLS[target])
    (tmp_path / "switches.ksy").write_text(DIALECT)
    kit = generate(target, tmp_path / "kit", "--dialect", tmp_path / "switches.ksy")
    wire = b"".join(packet(5, payload=bytes([flags << 6])) for flags in range(4))
    records, _ = dump(kit, wire)
    assert [record["differs"] for record in records] == [False, True, True, False]
