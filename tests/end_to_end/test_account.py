from drivers.simulators import TerminalSimulator
from kiosk.demo.mailbox import Mailbox
from sip_client.simulator import Copy, Loan
from tests.support.library import DUE_SOON, INES, OWING, sent
from tests.support.screens import START


def test_a_blocked_patron_pays_borrows_and_gets_it_all_by_e_mail(open_kiosk, server, tmp_path):
    server.library.accounts[OWING].email = "Petra <petra.lisle@example.org>"
    with TerminalSimulator("GBP") as terminal, Mailbox(tmp_path) as mailbox:
        paying = {
            "payments": {"enabled": True},
            "terminal": {"port": terminal.port, "currency": "GBP"},
        }
        visitor = open_kiosk(mail=mailbox.settings, **paying)
        visitor.sign_in(OWING)
        visitor.touch_each("Pay fees", "Pay £12.50", "Pay by card")
        visitor.wait_for("Tap or insert")
        terminal.present_card()
        visitor.wait_for("£12.50 paid", "You can borrow again")
        visitor.touch("Continue")
        visitor.touch("Borrow items")
        visitor.wait_for("Scan your first item")
        visitor.scan("B3")
        visitor.wait_for("Borrowed.")
        visitor.touch("Finish")
        visitor.wait_for("p***@")
        assert not visitor.sees("petra.lisle")
        visitor.touch("E-mail receipt")
        (message,) = visitor.wait_until(lambda: mailbox.messages)
    assert message.recipient == "petra.lisle@example.org"
    assert "£12.50 towards fees" in message.text
    assert "Nuts | <b>Bolts</b>" in message.text


def test_a_mail_server_that_is_down_delays_nobody(open_kiosk, server, tmp_path):
    server.library.accounts[INES].email = "ines@example.org"
    with Mailbox(tmp_path) as mailbox:
        mailbox.unplug()
        visitor = open_kiosk(mail=mailbox.settings, printer={"driver": "none"})
        visitor.sign_in()
        visitor.scan("B1")
        visitor.wait_for("Borrowed.")
        visitor.touch("Finish")
        visitor.touch("E-mail receipt")
        visitor.wait_for("will be e-mailed")
        visitor.clock.advance(8)
        visitor.wait_for(START)


def test_a_long_list_keeps_its_place_while_its_titles_come_in(visitor, server):
    loans = {f"L{n}": Copy(f"L{n}", f"Volume {n}", Loan(INES, DUE_SOON)) for n in range(500)}
    server.library.copies |= loans
    server.delay = 0.02
    visitor.touch("My account")
    visitor.sign_in()
    visitor.wait_for("502", "Volume 1")
    rows = visitor.list_view
    before = len(server.received("17"))
    rows.setProperty("contentY", 36_000)

    def far_down():
        asked = enumerate(sent(server, "17"))
        return [turn for turn, item in asked if item[0] == "L" and int(item[1:]) > 300]

    assert visitor.wait_until(far_down)[0] - before < 200
    assert rows.property("contentY") > 30_000
