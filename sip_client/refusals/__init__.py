"""What each library system's screen messages mean, as tables.

A row matches a whole message or a whole sentence of one, and never a stray word. Every table holds
the messages that mean the same wherever they come from. A system's own table adds those that would
mislead elsewhere, such as Koha's bare "overdue".
"""

from sip_client.refusals import cicero, evergreen, folio, koha, vendors
from sip_client.refusals.table import Refusal

GENERIC = (*koha.ROWS, *evergreen.ROWS, *folio.ROWS, *vendors.ROWS)
KOHA = (*koha.ONLY_HERE, *GENERIC)
EVERGREEN = (*evergreen.ONLY_HERE, *GENERIC)
CICERO = (*cicero.ROWS, *GENERIC)

__all__ = ["CICERO", "EVERGREEN", "GENERIC", "KOHA", "Refusal"]
