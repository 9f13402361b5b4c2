"""Complete statements in plain English, which mean the same from any server.

Each must match a whole sentence or clause, so "Your hold has expired" says nothing of a card.
"""

import re
from functools import cache

from sip_client.model.codes import Reason
from sip_client.refusals.table import Refusal

_THE = r"(?:(?:this|the|that|your|patron'?s?|borrower'?s?|user'?s?) )?"
_IS = r"(?:(?:is|are|was|has been|have been) )?(?:(?:currently|already|still|now) )?"
_ITEM = rf"(?:{_THE}(?:item|copy|book|title|material|loan)|it|this)"
_ITEM_IS = rf"(?:{_ITEM} )?{_IS}"
_PERSON = r"(?:patron|borrower|user|reader|customer|member|person)"
_PATRON = rf"(?:{_THE}{_PERSON}|you)"
_CARD = rf"{_THE}(?:library )?(?:card|account|membership|registration|(?:borrowing )?privileges?)"
_HAS = rf"(?:{_PATRON} (?:has |have )?)?"
_OTHER = rf"(?:(?:another|a different|different|other)(?: {_PERSON}s?)?|some(?:one|body)(?: else)?)"
_LENT = r"(?:checked out|on loan|issued|charged|loaned|lent|borrowed)"
_LOANS = r"(?:items|books|loans|checkouts|check-outs|issues)"
_FEES = r"(?:fines?|fees?|charges|debts?)"
_MOST = r"(?:the |its |your )?max(?:imum|\.)? (?:allowed )?(?:number of )?"
_REACHED = r"(?:(?:has |have |has been |have been |is |was )?(?:reached|exceeded))"


def _limit(name: str, things: str) -> str:
    limit = rf"(?:(?:the |its |your )?{name} limit(?: of \d+)?|{_MOST}{things}(?: allowed)?)"
    return rf"(?:(?:{_PATRON}|{_ITEM}) )?(?:{_REACHED} {limit}|{limit}(?: {_REACHED})?)"


_STATEMENTS = {
    Reason.NOT_ON_LOAN: (
        rf"{_ITEM_IS}not (?:currently )?{_LENT}(?: (?:to|by) .+)?",
        r"no open loan(?: found)?(?: for .+)?",
    ),
    Reason.RESERVED: (
        rf"{_ITEM_IS}(?:reserved|on hold|on request|requested|on (?:the )?holds? ?shelf)",
        rf"{_ITEM_IS}(?:reserved|on hold|on reserve|held|requested|on (?:the )?holds? ?shelf)"
        r" (?:for|by) (?!you\b|this |staff|repair|review|library use|reference).+",
        rf"{_ITEM} has (?:an? )?(?:outstanding |pending )?(?:hold|request|reservation|reserve)s?"
        rf"(?: on it| (?:for|by|from) {_OTHER})?",
        rf"{_OTHER} (?:has (?:reserved|requested|a hold on)|is waiting for) {_ITEM}",
    ),
    Reason.RECALLED: (rf"{_ITEM_IS}recalled(?: (?:for|by) .+)?",),
    Reason.ON_LOAN_TO_OTHER: (rf"{_ITEM_IS}(?:{_LENT}|out) (?:to|by) {_OTHER}",),
    Reason.ALREADY_ON_LOAN: (
        rf"{_ITEM_IS}already {_LENT} to (?:you|this {_PERSON})",
        rf"you already have {_ITEM} {_LENT}",
    ),
    Reason.TOO_EARLY: (
        rf"{_ITEM_IS}too (?:soon|early) (?:to renew|for (?:a )?renewal)(?: {_ITEM})?",
        rf"renewal {_IS}too (?:soon|early)",
    ),
    Reason.RENEWAL_LIMIT: (
        _limit("renewals?", rf"renewals(?: {_REACHED})?(?: for {_ITEM})?"),
        rf"(?:{_ITEM} has )?(?:no more|too many) renewals(?: are)?(?: allowed| left| possible)?",
    ),
    Reason.UNKNOWN_ITEM: (
        r"(?:invalid|unknown|no such) (?:item|copy|barcode)(?: barcode| id)?",
        rf"{_THE}(?:item|copy)(?: barcode| record| id)?(?: \S*\d\S*)? (?:{_IS}not (?:found|known)"
        r"|(?:can ?not|could not) be found|does not exist|unknown)(?: in (?:the )?catalog(?:ue)?)?",
    ),
    Reason.NOT_FOR_LOAN: (
        rf"{_ITEM_IS}(?:not for loan|not loanable|(?:a )?non.?circulating(?: item)?)",
        rf"{_ITEM} (?:does|may|can) ?not circulate",
        rf"{_ITEM_IS}(?:for )?(?:reference|(?:in.)?library use|use in the library) only",
        rf"{_ITEM_IS}(?:a )?reference (?:item|book|copy|material)s?"
        rf"(?: (?:can|may|do|does) ?not (?:circulate|be {_LENT}))?",
    ),
    Reason.AGE_RESTRICTED: (
        rf"{_ITEM_IS}age.restricted(?: item)?",
        rf"(?:{_ITEM} has an )?age (?:restriction|limit)(?: applies)?",
    ),
    Reason.ITEM_BLOCKED: (
        rf"{_ITEM} {_IS}(?:(?:marked|reported|declared) (?:as )?)?"
        r"(?:barred|blocked|withdrawn|restricted|lost|missing|damaged)",
    ),
    Reason.CARD_EXPIRED: (
        rf"(?:{_CARD}|{_THE}{_PERSON}) (?:has |have |is )?expired(?: on .+)?",
        rf"expired (?:card|account|membership|{_PERSON})",
    ),
    Reason.CARD_LOST: (
        rf"{_THE}(?:library )?card {_IS}(?:(?:reported|marked) (?:as )?)?lost(?: or stolen)?",
        r"lost card",
    ),
    Reason.FEES_OWED: (
        rf"{_HAS}(?:unpaid|excessive|outstanding|too many) {_FEES}(?: on {_CARD})?",
        rf"{_THE}(?:outstanding )?{_FEES} (?:(?:are|is) )?(?:over|above|exceeds?) (?:the )?"
        r"(?:limit|maximum)(?: of .+)?",
        _limit("(?:fees?|fines?|debt)", _FEES),
        rf"{_PATRON} (?:owes? too much|(?:has|have) (?:fines|debts))",
        rf"(?:{_PATRON} owes? \S*\d\S*(?: in {_FEES})?|\S*\d\S* owed)",
    ),
    Reason.OVERDUE_ITEMS: (
        rf"{_HAS}too many (?:overdue {_LOANS}|{_LOANS} overdue|overdues)",
        rf"{_PATRON} (?:has|have) (?:\d+ )?(?:overdue {_LOANS}|overdues)",
        _limit("overdue", rf"overdue {_LOANS}"),
    ),
    Reason.LOAN_LIMIT: (
        rf"{_HAS}too many {_LOANS}(?: {_LENT}| out)?",
        _limit("(?:loan|check.?out|item|borrowing)", rf"{_LOANS}(?: {_LENT}| out)?"),
    ),
    Reason.BLOCKED: (
        rf"(?:{_CARD}|{_PATRON}) {_IS}(?:blocked|barred|debarred|suspended)"
        r"(?: from (?:borrowing|renewing))?",
        rf"there is a block on {_CARD}",
    ),
    # What the kiosk's own advice says anyway.
    Reason.OTHER: (
        r"(?:please )?(?:try again or )?(?:see|ask|contact|ask at|go to) (?:a |the )?(?:library )?"
        r"(?:staff(?: member)?|member of staff|librarian|(?:circulation |service )?desk)"
        r"(?: for (?:help|assistance))?",
        rf"(?:(?:{_ITEM} )?can ?not be|can ?not|unable to) (?:renew(?:ed)?|check(?:ed)? ?out)",
        r"(?:check.?out|renewal) (?:failed|refused|denied)|sorry",
    ),
}


def plain_meaning(text: str) -> Refusal | None:
    """What a sentence means, once it has been through `comparable`."""
    reason = next((reason for reason, said in _patterns() if said.fullmatch(text)), None)
    if reason is None:
        return None
    names_a_limit = re.search(r"(limit|maximum) of \D{0,4}\d", text) is not None
    return Refusal(text, reason, shown=names_a_limit or reason is Reason.ITEM_BLOCKED)


@cache
def _patterns() -> list[tuple[Reason, re.Pattern[str]]]:
    return [(reason, re.compile("|".join(ways))) for reason, ways in _STATEMENTS.items()]
