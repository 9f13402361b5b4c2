"""Finding a barcode's other spellings among many."""

from hypothesis import given
from hypothesis import strategies as st

from sip_client import BarcodeSet, may_be_same_barcode

_PIECES = st.text("0019aB-", max_size=4)


@given(st.text("0123", max_size=10), st.lists(st.tuples(_PIECES, _PIECES), max_size=6))
def test_it_finds_just_what_comparing_with_each_would(core, affixes):
    barcodes = [core, *(before + core + after for before, after in affixes)]
    indexed = BarcodeSet(barcodes)
    for one in barcodes:
        assert indexed.like(one) == {other for other in barcodes if may_be_same_barcode(one, other)}
