"""What the dialogs have in common."""

from dataclasses import replace

from kiosk.circulation.model.events import Action
from kiosk.wording.info_cards import Button, SheetWords
from kiosk.wording.phrasebook import translate


def back() -> Button:
    return Button(translate("Dialog", "Back"), Action.CANCEL)


def sending(words: SheetWords) -> SheetWords:
    return replace(words, drawing="clock", statement=translate("Dialog", "One moment…"))


def done(
    words: SheetWords, statement: str, explanation: str = "", drawing: str = "done"
) -> SheetWords:
    onward = Button(translate("Dialog", "Continue"), Action.CANCEL)
    return replace(
        words, drawing=drawing, statement=statement, explanation=explanation, onward=onward
    )


def not_sent_text() -> str:
    return translate(
        "Dialog",
        "The library system is not answering, and nothing was changed. Try again, or ask staff.",
    )
