"""Puts the preview of a block list into words."""

from typing import NamedTuple

from kiosk.console.words import _
from kiosk.service.block_lists.errors import Trouble
from kiosk.service.block_lists.report import Doubt, Lines, PassedOver, Report
from kiosk.service.block_lists.tasks import Outcome


class Remark(NamedTuple):
    text: str
    lines: Lines


def trouble_text(outcome: Outcome) -> str:
    assert outcome.trouble is not None
    return {
        Trouble.WHICH_SHEET: _("Choose the sheet that has the cards."),
        Trouble.WHICH_COLUMN: _("Choose the column that has the cards."),
        Trouble.ITEMS: _(
            "These look like the barcodes of items. If they are cards, choose their column."
        ),
        Trouble.NO_CARDS: _("No cards were found, so the list stays as it is."),
        Trouble.ROUNDED: _(
            "A spreadsheet has rounded the number in row {row}. "
            "Format the column as text, and enter the numbers again."
        ),
        Trouble.BAD_ROW: _(
            "Row {row} cannot be read as one card number. Correct it, or check the column."
        ),
        Trouble.UNREADABLE: _("The file is too large, or cannot be read. Save the cards as CSV."),
        Trouble.NOT_STORED: _("That did not work."),
        Trouble.STOPPED: _("It was stopped, and nothing has changed."),
    }[outcome.trouble].format(row=outcome.line)


def passed_over(report: Report) -> list[Remark]:
    texts = {
        PassedOver.TITLE: _("Above the list"),
        PassedOver.HEADING: _("The heading"),
        PassedOver.COMMENT: _("Begins with #, as a comment does"),
        PassedOver.TOTAL: _("Looks like a total or a footer"),
        PassedOver.NO_CARD: _("No card in that column"),
        PassedOver.ERROR: _("A spreadsheet’s error, such as #N/A"),
    }
    return [Remark(texts[why], lines) for why, lines in report.passed_over.items()]


def doubts(report: Report) -> list[Remark]:
    texts = {
        Doubt.COMMENT: _("Begins with #, as a comment does"),
        Doubt.TOTAL: _("Looks like a total or a footer"),
        Doubt.NO_DIGIT: _("Has no digit, so it is taken as a user name"),
        Doubt.AMOUNT: _("Looks like an amount of money"),
        Doubt.ZEROS: _("Ends in many zeros, as if it had been rounded"),
        Doubt.ITEM: _("Looks like an item’s barcode"),
    }
    return [Remark(texts[why], lines) for why, lines in report.doubts.items()]
