"""Exchanges with pysip2, which shares no code with this library."""

import gc
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from types import SimpleNamespace

import pysip2
import pytest
from anyio.from_thread import start_blocking_portal
from pysip2 import decode_message, encode_message

from sip_client import PROFILES, Hold, ItemList, Money, Payment
from sip_client.wire import Sip2Codec
from tests.support.library import INES, PIN
from tests.support.scripted import DATE

CP850 = replace(PROFILES["generic"], encoding="cp850")


# It leaves its listening socket to the garbage collector.
@pytest.mark.filterwarnings("ignore::ResourceWarning")
def test_our_client_against_its_server(connect):
    app, seen = pysip2.SIP2Server(institution_id="HQ", login_required=True), []
    about = {"transaction_date": DATE, "institution_id": "HQ", "patron_identifier": "C1"}

    @app.route(pysip2.LOGIN)
    def login(request, context):
        seen.append((request.login_user_id, request.login_password))
        return pysip2.LoginResponse(ok="1")

    @app.route(pysip2.CHECKOUT)
    def checkout(request, context):
        seen.append((request.item_identifier, request.patron_password, request.fee_acknowledged))
        return pysip2.CheckoutResponse(
            ok="1",
            renewal_ok="N",
            magnetic_media="U",
            desensitize="Y",
            item_identifier=request.item_identifier,
            title_identifier="Niño",
            due_date="20270322    235900",
            screen_message=("One", "Two"),
            **about,
        )

    with start_blocking_portal() as portal, portal.wrap_async_context_manager(app.start()) as port:
        client = connect(SimpleNamespace(port=port), profile=CP850)
        loan = client.checkout("C1", "B1", pin="7391", accept_fee=True)
        client.close()
    del app
    gc.collect()
    assert seen == [("kiosk", "secret"), ("B1", "7391", "Y")]
    assert (loan.title, loan.messages, loan.unlock) == ("Niño", ("One", "Two"), True)
    assert loan.due.isoformat() == "2027-03-22T23:59:00"


def test_it_reads_all_16_pairs_as_we_write_them_and_we_read_its_bytes(server, connect):
    frames = []
    client = connect(server, tap=lambda direction, frame: frames.append(frame + b"\r"))
    client.patron_list(INES, ItemList.LOANS, pin=PIN)
    client.patron_status(INES, pin=PIN)
    client.checkout(INES, "B1")
    client.item("B1")
    client.resend()
    client.renew(INES, "B1")
    client.renew_all(INES)
    client.offline_checkin("B1", at=datetime(2027, 2, 1))
    client.update_item("B1", "heavy")
    client.hold(INES, Hold(item="THEIRS"))
    client.pay(INES, Payment(Money(Decimal(1), "GBP")))
    client.block_patron(INES, "Left")
    client.enable_patron(INES)
    client.end_session(INES)

    assert len({frame[:2] for frame in frames}) == 30
    for frame in frames:
        theirs = decode_message(frame)
        assert theirs.checksum
        rewritten = encode_message(theirs.message, sequence_number=theirs.sequence_number)
        ours, again = (Sip2Codec().decode(each[:-1]) for each in (frame, rewritten))
        assert again.fixed == ours.fixed
        assert set(again.fields) <= set(ours.fields)
