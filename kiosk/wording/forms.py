"""The words for the forms, and the advice on what is wrong in them."""

from collections.abc import Iterator
from dataclasses import replace

from kiosk.circulation.model.account_view import Answer, FormSheet, Objection, Purpose, Stage
from kiosk.circulation.model.events import Action
from kiosk.circulation.model.form_fields import LONGEST_VALUE, Field, Flaw
from kiosk.wording.account import purpose_text
from kiosk.wording.dialogs import back, done, not_sent_text, sending
from kiosk.wording.formats import Formats
from kiosk.wording.info_cards import Button, InfoCard, SheetWords
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone
from kiosk.wording.speech import sentences


def form_words(sheet: FormSheet, formats: Formats) -> SheetWords:
    words = SheetWords(heading=purpose_text(sheet.purpose))
    registering = sheet.purpose is Purpose.REGISTRATION
    if sheet.stage is Stage.SENDING:
        return sending(words)
    if sheet.stage is Stage.DONE:
        return replace(done(words, *_success(sheet)), statement_is_personal=registering)
    if sheet.stage is Stage.UNKNOWN:
        return done(
            words, translate("Forms", "We could not confirm this"), _if_unsure(sheet), "see-staff"
        )
    send = translate("Forms", "Register") if registering else translate("Forms", "Save")
    return replace(
        words,
        instruction=translate("Forms", "Check that everything is right") if sheet.answers else "",
        alert=_alert_text(sheet),
        alert_detail=" ".join(sheet.messages),
        alert_tone=Tone.REFUSED,
        cards=tuple(_cards(sheet, formats)),
        back=Button(translate("Forms", "Cancel"), Action.CANCEL) if sheet.may_send else back(),
        onward=Button(send, Action.SUBMIT) if sheet.may_send else None,
    )


def field_name(field: Field) -> str:
    return {
        Field.CURRENT_PIN: translate("Forms", "Your present PIN"),
        Field.NEW_PIN: translate("Forms", "New PIN"),
        Field.PIN_AGAIN: translate("Forms", "New PIN again"),
        Field.FIRST_NAME: translate("Forms", "First name"),
        Field.LAST_NAME: translate("Forms", "Last name"),
        Field.BIRTH_DATE: translate("Forms", "Date of birth"),
        Field.EMAIL: translate("Forms", "E-mail address"),
        Field.PHONE: translate("Forms", "Phone number"),
        Field.STREET: translate("Forms", "Street and number"),
        Field.CITY: translate("Forms", "Town or city"),
        Field.POSTAL_CODE: translate("Forms", "Postcode"),
    }[field]


def field_hint(answer: Answer, shortest_pin: int) -> str:
    hints = {
        Field.CURRENT_PIN: translate("Forms", "So that we know it is still you."),
        Field.NEW_PIN: translate("Forms", "At least %n character(s).", None, shortest_pin),
        Field.BIRTH_DATE: translate("Forms", "Year, month and day, as in 1985 04 27."),
    }
    optional = (
        "" if answer.needed or answer.length else translate("Forms", "You can leave this empty.")
    )
    return f"{hints.get(answer.field, '')} {optional}".strip()


def shown_text(answer: Answer) -> str:
    if answer.field.is_secret:
        return " ".join("●" * answer.length)
    if answer.field is Field.BIRTH_DATE:
        return f"{answer.text[:4]} {answer.text[4:6]} {answer.text[6:]}".strip()
    return answer.text


def flaw_text(flaw: Flaw | None, shortest_pin: int) -> str:
    if flaw is None:
        return ""
    return {
        Flaw.EMPTY: translate("Forms", "This is needed."),
        Flaw.CANNOT_BE_REMOVED: translate(
            "Forms", "This can be changed here, but only staff can remove it."
        ),
        Flaw.TOO_LONG: translate("Forms", "Use at most %n character(s).", None, LONGEST_VALUE),
        Flaw.BAD_CHARACTER: translate(
            "Forms", "One of these signs cannot be stored. Please remove it."
        ),
        Flaw.NOT_A_NAME: translate("Forms", "A name needs at least one letter."),
        Flaw.NOT_AN_ADDRESS: translate(
            "Forms", "An e-mail address has one @ and no spaces, as in name@example.org."
        ),
        Flaw.NOT_A_PHONE_NUMBER: translate(
            "Forms", "A phone number has 5 to 15 digits, and no letters."
        ),
        Flaw.NOT_A_DATE: translate(
            "Forms", "That is not a date. Type 8 digits: year, month and day."
        ),
        Flaw.NOT_A_BIRTH_DATE: translate("Forms", "That date is in the future, or too long ago."),
        Flaw.SHORT_PIN: translate(
            "Forms", "A PIN needs at least %n character(s).", None, shortest_pin
        ),
        Flaw.PINS_DIFFER: translate("Forms", "This is not the same as the new PIN."),
        Flaw.WRONG_PIN: translate("Forms", "That PIN is not right. Please try again."),
        Flaw.PIN_REFUSED: translate(
            "Forms", "The library does not accept this PIN. Try a longer or less obvious one."
        ),
        Flaw.ADDRESS_REFUSED: translate(
            "Forms", "The library does not accept this address. Check its spelling."
        ),
    }[flaw]


def _cards(sheet: FormSheet, formats: Formats) -> Iterator[InfoCard]:
    if sheet.languages:
        choices = tuple(
            Button(formats.language(code), Action.CHOOSE, code, checked=code == sheet.language)
            for code in sheet.languages
        )
        title = translate("Forms", "In which language should the library write to you?")
        yield InfoCard("language", Tone.PLAIN, title, "", choices, icon="globe")
    for answer in sorted(sheet.answers, key=lambda answer: answer.flaw is None):
        if answer.field is not Field.CURRENT_PIN and (
            answer.field is not Field.PIN_AGAIN or answer.flaw
        ):
            yield InfoCard(
                answer.field,
                Tone.ATTENTION if answer.flaw else Tone.PLAIN,
                field_name(answer.field),
                shown_text(answer) or translate("Forms", "Not given"),
                (Button(translate("Forms", "Change"), Action.CHOOSE, answer.field),),
                flaw_text(answer.flaw, sheet.shortest_pin),
                icon="" if answer.flaw else "pencil",
                in_public=sentences(
                    field_name(answer.field), flaw_text(answer.flaw, sheet.shortest_pin)
                ),
            )


def _success(sheet: FormSheet) -> tuple[str, str]:
    if sheet.purpose is Purpose.PIN:
        return translate("Forms", "Your PIN is changed"), translate(
            "Forms", "Use the new one from now on."
        )
    if sheet.purpose is not Purpose.REGISTRATION:
        return translate("Forms", "Your details are saved"), ""
    at_the_desk = translate("Forms", "Staff at the desk will give you your card.")
    if sheet.new_card is None:
        return translate("Forms", "You are registered"), at_the_desk
    number = translate("Forms", "Your card number is {number}").format(number=sheet.new_card)
    return number, f"{translate('Forms', 'Please note it down.')} {at_the_desk}"


def _if_unsure(sheet: FormSheet) -> str:
    if sheet.purpose is Purpose.REGISTRATION:
        return translate("Forms", "Do not register again. Staff can see whether it worked.")
    if sheet.purpose is Purpose.PIN:
        return translate(
            "Forms", "Next time, try your new PIN first and then the old one, or ask staff."
        )
    return translate("Forms", "Look at your details again later, or ask staff.")


def _alert_text(sheet: FormSheet) -> str:
    if sheet.stage is Stage.NOT_SENT:
        return not_sent_text()
    if sheet.objection is None:
        flawed = any(answer.flaw for answer in sheet.answers)
        return translate("Forms", "Please correct what is marked.") if flawed else ""
    return {
        Objection.SOMETHING_MISSING: translate(
            "Forms", "The library needs more details. Fill in what is empty, or ask staff."
        ),
        Objection.SOMETHING_WRONG: translate(
            "Forms", "The library could not accept one of these. Check each, or ask staff."
        ),
        Objection.CARD_OR_PIN: translate(
            "Forms", "The library no longer accepts your card or PIN. Sign in again, or ask staff."
        ),
        Objection.OTHER: translate("Forms", "This could not be saved here. Please ask staff."),
    }[sheet.objection]
