"""The driver and Stripe's own package, against the simulator."""

import json
import logging
import socket
import subprocess
import sys
from contextlib import closing, suppress
from datetime import timedelta
from decimal import Decimal

import pytest

from drivers import DeviceError
from drivers.payment import Attendant, AuthorisingTerminal, Funds, Prompt, Verdict, ZvtTerminal
from drivers.payment.stripe_api import API_VERSION, StripeApi
from drivers.payment.stripe_terminal import StripeTerminal
from drivers.simulators.stripe_account import CARDHOLDER, READER, CardEvent, Refusal
from drivers.simulators.stripe_service import Fault, StripeSimulator
from tests.support.library import FakeClock

AMOUNT = Decimal("12.50")
SERVER_ERROR = Fault(error=Refusal(None, 500, "api_error"))
REPLY_LOST = Fault(acts=True, sent_instead=b"")
READER_TIMEOUT = Refusal("terminal_reader_timeout")


@pytest.fixture
def clock():
    return FakeClock()


@pytest.fixture
def stripe(clock):
    with StripeSimulator("GBP", monotonic=clock.monotonic) as simulator:
        yield simulator


@pytest.fixture
def restart(stripe, clock):
    def start(key=None):
        api = StripeApi(key or stripe.key, stripe.url)
        return StripeTerminal(api, READER, stripe.currency, clock.monotonic, clock.sleep)

    return start


@pytest.fixture
def terminal(restart):
    with closing(restart()) as terminal:
        yield terminal


@pytest.fixture
def intent(terminal):
    return terminal.prepare(AMOUNT, "2703011015-7", "key1")


@pytest.fixture
def authorised(stripe, terminal, intent):
    stripe.present_card()
    assert terminal.authorise(intent, Attendant()).funds is Funds.HELD
    return intent


def keys(stripe, operation):
    return [request.headers["idempotency-key"] for request in stripe.received(operation)]


def test_only_this_terminal_authorises_first(terminal):
    assert isinstance(terminal, AuthorisingTerminal)
    assert not isinstance(ZvtTerminal("socket://127.0.0.1:1", currency="EUR"), AuthorisingTerminal)


@pytest.mark.parametrize(
    ("event", "funds", "verdict"),
    [
        (CardEvent.APPROVED, Funds.HELD, Verdict.APPROVED),
        (CardEvent.APPROVED_WITH_CONNECTION_ERROR, Funds.HELD, Verdict.APPROVED),
        (CardEvent.APPROVED_AND_STUCK, Funds.HELD, Verdict.APPROVED),
        (CardEvent.DECLINED, Funds.RELEASED, Verdict.DECLINED),
        (CardEvent.CANCEL_PRESSED, Funds.RELEASED, Verdict.CANCELLED),
        (CardEvent.CONNECTION_ERROR, Funds.RELEASED, Verdict.NOT_CHARGED),
    ],
)
def test_what_happens_at_the_reader(stripe, terminal, clock, intent, event, funds, verdict):
    stripe.happen(event)
    found = terminal.authorise(intent, Attendant())
    assert (found.funds, found.verdict, stripe.takings) == (funds, verdict, 0)
    status = "requires_capture" if funds is Funds.HELD else "canceled"
    assert (stripe.intents[intent].status, clock.seconds < 10) == (status, True)

    stripe.present_card()
    following = terminal.prepare(AMOUNT, "next", "key2")
    assert terminal.authorise(following, Attendant()).funds is Funds.HELD


@pytest.mark.parametrize("cancels", [True, False])
def test_a_reader_that_gets_no_card_is_cleared(stripe, terminal, clock, intent, cancels):
    found = terminal.authorise(intent, Attendant(cancelled=lambda: clock.advance(9) or cancels))
    assert found.verdict is (Verdict.CANCELLED if cancels else Verdict.NOT_CHARGED)
    assert (stripe.asking_for, stripe.intents[intent].status) == (None, "canceled")
    assert clock.seconds == (9 if cancels else 129)


def test_a_cancel_can_come_too_late(stripe, terminal, clock, intent):
    def cancelled():
        stripe.is_authorising = clock.seconds < 3
        stripe.automatic = True
        return True

    prompts = []
    assert terminal.authorise(intent, Attendant(prompts.append, cancelled)).funds is Funds.HELD
    assert prompts[:2] == [Prompt.PRESENT_CARD, Prompt.WAIT]
    assert len(set(keys(stripe, "cancel_action"))) == 3


def test_a_reader_that_stays_busy_is_given_up(stripe, terminal, clock, intent):
    def cancelled():
        stripe.is_authorising = True
        clock.advance(5)
        return True

    assert terminal.authorise(intent, Attendant(cancelled=cancelled)).funds is Funds.RELEASED
    assert stripe.intents[intent].status == "canceled"


@pytest.mark.parametrize(
    ("faults", "tries", "funds"),
    [
        ([Fault(acts=True, error=READER_TIMEOUT)], 1, Funds.HELD),
        ([Fault(error=READER_TIMEOUT)], 2, Funds.HELD),
        ([Fault(error=READER_TIMEOUT)] * 2, 2, Funds.RELEASED),
        ([REPLY_LOST], 1, Funds.HELD),
        ([SERVER_ERROR], 2, Funds.HELD),
        ([Fault(error=Refusal("terminal_reader_busy"))], 1, Funds.RELEASED),
        ([Fault(error=Refusal("terminal_reader_offline"))], 1, Funds.RELEASED),
        ([Fault(error=Refusal("intent_invalid_state"))], 1, Funds.RELEASED),
    ],
)
def test_a_start_that_goes_wrong(stripe, terminal, intent, faults, tries, funds):
    stripe.automatic = True
    stripe.spoil_next("process", *faults)
    assert terminal.authorise(intent, Attendant()).funds is funds
    assert len(stripe.received("process")) == tries
    assert stripe.held == (AMOUNT if funds is Funds.HELD else 0)


def test_another_tills_payment_is_left_alone_until_it_is_abandoned(stripe, terminal, clock, intent):
    theirs = stripe.start_another_tills_payment()
    assert terminal.authorise(intent, Attendant()).verdict is Verdict.NOT_CHARGED
    assert stripe.asking_for == theirs.amount
    assert stripe.received("process") == stripe.received("cancel_action") == []

    clock.advance(300)
    attendant = Attendant(lambda _prompt: stripe.present_card())
    assert terminal.authorise(terminal.prepare(AMOUNT, "2", "key2"), attendant).amount == AMOUNT
    assert theirs.status == "requires_payment_method"


def test_another_tills_refund_is_left_alone(stripe, terminal, authorised):
    refund = {"type": "refund_payment", "refund_payment": {"payment_intent": authorised}}
    stripe.action = refund | {"status": "in_progress"}
    stripe.catch_up = lambda: None
    refused = terminal.authorise(terminal.prepare(AMOUNT, "2", "key2"), Attendant())
    assert (refused.verdict, stripe.received("cancel_action")) == (Verdict.NOT_CHARGED, [])


def test_another_tills_success_is_not_taken_for_ours(stripe, terminal, intent):
    def take_over(_prompt):
        stripe.start_another_tills_payment()
        stripe.present_card()

    assert terminal.authorise(intent, Attendant(take_over)).funds is Funds.RELEASED
    assert (stripe.held, stripe.received("cancel_action")) == (Decimal("9.99"), [])


def test_losing_stripe_for_long_leaves_the_intent_to_be_found(stripe, terminal, clock, intent):
    with pytest.raises(DeviceError, match="cannot be reached"):
        terminal.authorise(intent, Attendant(lambda _prompt: stripe.unplug()))
    assert clock.seconds == 20
    stripe.plug_in()
    assert terminal.find(intent).funds is Funds.RELEASED
    assert stripe.asking_for is None


@pytest.mark.parametrize(
    ("tells", "days"), [(True, 5), (False, 2)], ids=["capture_before", "the usual"]
)
def test_how_long_a_hold_lasts(stripe, terminal, authorised, tells, days):
    stripe.valid_seconds, stripe.tells_validity = 5 * 86400, tells
    assert terminal.find(authorised).valid_for == timedelta(days=days)


@pytest.mark.parametrize("operation", ["capture", "cancel"])
def test_a_lost_reply_is_replayed_after_a_restart(stripe, restart, authorised, operation):
    def finish():
        with closing(restart()) as fresh:
            is_capture = operation == "capture"
            return fresh.capture(authorised, AMOUNT) if is_capture else fresh.release(authorised)

    stripe.spoil_next(operation, REPLY_LOST)
    with pytest.raises(DeviceError):
        finish()
    assert finish().funds is (Funds.CAPTURED if operation == "capture" else Funds.RELEASED)
    assert [request.reply.is_replayed for request in stripe.received(operation)] == [False, True]


@pytest.mark.parametrize("acted", [False, True])
def test_a_stored_server_error_does_not_block_the_capture(stripe, restart, authorised, acted):
    stripe.spoil_next("capture", SERVER_ERROR, Fault(acts=acted, error=SERVER_ERROR.error))
    for _ in range(2):
        with pytest.raises(DeviceError, match="500"):
            restart().capture(authorised, AMOUNT)
    assert restart().capture(authorised, AMOUNT).funds is Funds.CAPTURED
    assert [key[-1] for key in keys(stripe, "capture")] == list("001012")
    assert stripe.takings == AMOUNT


def test_a_capture_is_safe_to_repeat_once_stripe_has_forgotten_its_key(
    stripe, terminal, clock, authorised
):
    terminal.capture(authorised, AMOUNT)
    clock.advance(25 * 3600)
    assert terminal.capture(authorised, AMOUNT).amount == stripe.takings == AMOUNT
    assert terminal.release(authorised).funds is Funds.CAPTURED


def test_an_intent_that_is_being_processed_is_not_cancelled(stripe, terminal, authorised):
    stripe.intents[authorised].status = "processing"
    with pytest.raises(DeviceError, match="still processing"):
        terminal.capture(authorised, AMOUNT)
    assert stripe.received("cancel") == []


@pytest.mark.parametrize(
    ("currency", "amount", "units"), [("JPY", "500", "500"), ("HUF", "500", "50000")]
)
def test_amounts_are_in_stripes_units(stripe, restart, currency, amount, units):
    stripe.currency, stripe.automatic = currency, True
    terminal = restart()
    found = terminal.authorise(terminal.prepare(Decimal(amount), "1", "key1"), Attendant())
    assert (found.amount, found.currency) == (Decimal(amount), currency)
    assert stripe.received("create_intent")[0].form["amount"] == units
    with pytest.raises(DeviceError, match="cannot be charged"):
        terminal.prepare(Decimal("500.005"), "2", "key2")


def test_stripe_is_seldom_asked_how_the_reader_is(stripe, terminal, clock):
    def works_after(seconds):
        works = False
        for _ in range(0, seconds, 3):
            clock.advance(3)
            works = False
            with suppress(DeviceError):
                terminal.check()
                works = True
        return works

    assert works_after(9)
    assert not stripe.requests
    assert works_after(3591)
    assert len(stripe.requests) == 12
    stripe.is_online = False
    assert not works_after(3600)
    assert len(stripe.requests) < 12 + 36
    stripe.is_online = True
    assert works_after(123)


@pytest.mark.parametrize(
    "body", [b"<html>Sign in to the Wi-Fi</html>", b"{}", b"[]", b"null", b'{"status": 7}']
)
@pytest.mark.parametrize("status", [200, 502])
def test_an_answer_that_is_not_stripes_is_a_device_error(stripe, terminal, intent, status, body):
    reply = b"HTTP/1.1 %d X\r\nContent-Length: %d\r\n\r\n%s" % (status, len(body), body)
    stripe.spoil_next("capture", Fault(sent_instead=reply))
    with pytest.raises(DeviceError):
        terminal.capture(intent, AMOUNT)


def test_nothing_is_retried_or_redirected(stripe, terminal):
    moved = f"HTTP/1.1 307 X\r\nLocation: {stripe.url}/v1/payment_intents\r\n\r\n".encode()
    stripe.spoil_next("create_intent", Fault(sent_instead=b""), Fault(sent_instead=moved))
    for count in (1, 2):
        with pytest.raises(DeviceError):
            terminal.prepare(AMOUNT, "1", "key1")
        assert len(stripe.requests) == count


def test_a_silent_server_is_given_up():
    with socket.create_server(("127.0.0.1", 0)) as silent:
        api = StripeApi("sk_test_a", f"http://127.0.0.1:{silent.getsockname()[1]}", deadline=0.05)
        with pytest.raises(DeviceError, match=r"does not answer|Timeout"):
            StripeTerminal(api, READER, "GBP").ready_reader()


def test_no_key_or_cardholder_is_told_and_no_telemetry_sent(stripe, restart, authorised, caplog):
    caplog.set_level(logging.DEBUG)
    found = restart().find(authorised)
    with pytest.raises(DeviceError, match="does not accept the key") as refused:
        restart("sk_live_Wrong123").ready_reader()
    assert refused.value.__suppress_context__
    told = f"{caplog.text} {refused.value!r} {found!r}"
    assert [word for word in ("Wrong123", stripe.key, CARDHOLDER) if word in told] == []
    for request in stripe.requests:
        assert request.headers["stripe-version"] == API_VERSION
        assert "x-stripe-client-telemetry" not in request.headers
        about = json.loads(request.headers["x-stripe-client-user-agent"])
        assert about.keys().isdisjoint({"telemetry_id", "platform"})


def test_the_package_is_not_loaded_at_the_start():
    program = """if True:
        import sys
        from kiosk.config.drivers import DriverContext
        from kiosk.devices.stripe_terminal import DRIVER
        section = DRIVER.settings(
            driver="stripe", api_key="sk_test_a", simulator_url="http://127.0.0.1:1"
        )
        DRIVER.build(section, DriverContext()).check()
        sys.exit("stripe" in sys.modules or "requests" in sys.modules)
    """
    subprocess.run([sys.executable, "-c", program], check=True, timeout=60)
