"""What the layouts of FIS-B leave to words: text, bins, bitmaps and the place of a block."""

from uatformat._common.wording import listed
from uatformat._generated.constants import BLOCKS_PER_RING, DLAC_ALPHABET
from uatformat._runtime.bit_writer import Fields
from uatformat._runtime.product_bytes import dlac_records
from uatformat.fisb import block_bounds

from ...schema.model import Model, Type
from .element import constants_table
from .markdown import OTHER_SOURCE, Page, number

_CONTROLS = {"\0": "NUL", "\x1a": "SUB", "\t": "TAB", "\x1e": "RS", "\n": "LF", " ": "space"}
_EXAMPLE_BLOCK = 0x4A570


def write(page: Page, model: Model) -> None:
    _text(page, model.constants["dlac_alphabet"])
    grid = model.types["fisb_grid"]
    _bins(page, grid)
    _places(page, grid)


def _text(page: Page, alphabet: str) -> None:
    page.add("## Text")
    page.origin(
        OTHER_SOURCE,
        "Garmin GDL 90 specification, revision A, section 5.2; dump978 for the alphabet",
    )
    page.add(
        "All text is in DLAC, with six bits a character and no gaps. Bits that are left over at "
        "the end are passed over. A character's code is the sum of its row and its column."
    )
    shown = [_CONTROLS.get(character, f"`{character}`") for character in alphabet]
    rows = ((f"**{start}**", *shown[start : start + 8]) for start in range(0, len(shown), 8))
    page.table("The DLAC alphabet", ("Code", *(f"+{n}" for n in range(8))), rows)
    codes = {name: alphabet.index(character) for character, name in _CONTROLS.items()}
    page.add(
        "- NUL ends the text. SUB stands for nothing. LF starts a new line.\n"
        "- The code after TAB is no character, but the number of spaces that the two stand for.\n"
        "- In product 413, RS ends a record. If only zero bits lead from there to a whole byte, "
        "the next record starts on that byte, and else right after RS. Elsewhere RS stands for "
        "nothing.\n"
        "- A location or a label without characters is no value.",
        "**Example.** `A`, three spaces, `B` and the end of a record have the codes 1, "
        f"{codes['TAB']}, 3, 2 and {codes['RS']}. With two bits of padding, those are the bytes "
        f"`{_bytes_of('A   B')}`.",
    )


def _bytes_of(text: str) -> str:
    record = Fields({"reports": [text]}, "")
    return dlac_records(record, "reports", DLAC_ALPHABET).hex(" ")


def _bins(page: Page, grid: Type) -> None:
    page.add("## Bins and bitmaps")
    page.origin(OTHER_SOURCE, grid.doc_ref)
    page.add(
        "A block has `bins_down` rows of `bins_across` bins. Its runs fill them row by row from "
        "the north-west corner, and a run may go on into the next row. Runs that give any other "
        "number of bins make the frame malformed.",
        "An empty block has a bitmap in place of runs. Its bits are numbered from 1: first those "
        "of `first_bits` from the lowest, then those of each byte of `more_bits` from the lowest. "
        "A set bit n says that the n-th next block is empty too, and n is then in `empty_offsets`.",
    )
    constants_table(page, grid, "The constants of grids")
    rows = []
    for legend in grid.legends:
        highest = legend.shift + (len(legend.labels) - 1).bit_length() - 1
        bits = f"{highest} to {legend.shift}" if highest > legend.shift else highest
        labels = "; ".join(f"**{n}** {label}" for n, label in enumerate(legend.labels))
        name = legend.name.replace("_", " ") + (f" ({legend.unit})" if legend.unit else "")
        rows.append((listed(legend.products, "and"), bits, name, labels))
    caption = "What a bin's value means. Here bit 0 is the lowest"
    page.table(caption, ("Products", "Bits", "Quantity", "Values"), rows)


def _places(page: Page, grid: Type) -> None:
    page.add("## The place of a block")
    page.origin(OTHER_SOURCE, grid.doc_ref)
    west, south, east, north = map(number, block_bounds(_EXAMPLE_BLOCK))
    ring, column = divmod(_EXAMPLE_BLOCK, BLOCKS_PER_RING)
    page.add(
        "1. Divide `block_number` by `blocks_per_ring`. The quotient is the block's ring, and the "
        "remainder its column.\n"
        "2. Its west edge lies column × `block_width` east of 0°.\n"
        "3. Its north edge lies (ring + 1) × `block_height` north of the equator. If `southern` is "
        "true, it lies ring × `block_height` south of it.\n"
        "4. It is `block_width` wide and `block_height` high, each times the factor that "
        "`scale_factors` has for its `scale`. Scale 3 is reserved.\n"
        "5. From `first_wide_block` on, it is `wide_factor` times as wide again, and an odd column "
        "counts as the one before. **This step is unconfirmed.**\n"
        "6. The next block lies one such width further east, in the same ring.",
        f"**Example.** Block {_EXAMPLE_BLOCK:,} of scale 0 in the north has ring {ring} and column "
        f"{column}. It reaches from {west}° to {east}° of longitude, and from {south}° to {north}° "
        "of latitude.",
    )
