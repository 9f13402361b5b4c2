"""From an empty form to a decision on held money, in the running kiosk."""

from datetime import datetime, timedelta
from decimal import Decimal

from drivers.simulators.stripe_account import PAIRING_CODE, READER
from drivers.simulators.stripe_service import StripeSimulator
from kiosk.journal.payment import Payer, PaymentEntry, PaymentProblem, PaymentStage
from tests.support.console import LIBRARIAN, running_console
from tests.support.library import INES, eventually


def hold_money_in_doubt(console, stripe):
    intent, now = stripe.start_another_tills_payment(), datetime.now()
    stripe.present_card()
    payment = PaymentEntry(
        at=now,
        amount=intent.amount,
        currency="GBP",
        means="card",
        stage=PaymentStage.ATTENTION,
        problem=PaymentProblem.CREDIT_UNKNOWN,
        receipt=intent.id,
        request_key="key",
        held_until=now + timedelta(days=1),
    )
    with console.store() as store:
        store.payments.add(payment, Payer(card=INES), INES)


def wait_for_the_new_settings(console):
    """The kiosk starts afresh on them, and takes no presses meanwhile."""
    eventually(lambda: not list(console.config.parent.glob("*last-good*")), 60)


def test_setting_up_and_taking_held_money(tmp_path, server):
    with (
        StripeSimulator("GBP") as stripe,
        running_console(tmp_path, server, "[payments]\nenabled = true\n") as console,
    ):
        browser, path = console.browser(), "/settings/terminal"
        assert "Register a reader" not in browser.get(path).text
        typed = {f"terminal.{key}": value for key, value in stripe.settings.items()}
        page = browser.press(path, "Save", action="refresh", **{"terminal.driver": "stripe"})
        page = browser.press(page, "Save", action="save", **typed | {"terminal.reader": ""})
        assert (page.status, stripe.key in page.html) == (200, False)
        wait_for_the_new_settings(console)

        page = browser.press(page, "Register the reader", code="too-old-code")
        assert (page.status, "new pairing code" in page.text) == (422, True)
        page = browser.press(page, "Register the reader", code=PAIRING_CODE)
        assert page.form_with("Save").fields["terminal.reader"] == READER
        assert READER in console.config.read_text()
        wait_for_the_new_settings(console)

        assert "with a test key" in browser.press(path, "Test", action="test").text
        stripe.is_online = False
        assert "not heard from the reader" in browser.press(path, "Test", action="test").text
        stripe.is_online = True

        hold_money_in_doubt(console, stripe)
        browser = console.browser(LIBRARIAN)
        asked = browser.press(browser.wait_for("/attention", "only held"), "Take the money")
        assert "If the account has all of this payment, press" in asked.text
        assert ("Release the money" in asked.text, stripe.takings) == (False, 0)
        assert "will be taken" in browser.press(asked, "Take the money").text
        eventually(lambda: stripe.takings == Decimal("9.99"), 60)
        assert stripe.key not in console.log
