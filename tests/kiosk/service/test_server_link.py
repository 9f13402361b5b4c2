"""One connection, which is kept alive."""

import pytest

from tests.support.library import INES, OSKAR, eventually


def test_one_connection_serves_every_visit_and_is_closed_at_the_end(kiosk, server):
    for card, item in ((INES, "B1"), (OSKAR, "B2")):
        kiosk.sign_in(card)
        kiosk.scan(item)
        assert kiosk.states == [(item, "done")]
        kiosk.walk_away()
        kiosk.work_in_background(3)
    assert (len(server.received("93")), len(server._peers)) == (1, 1)
    kiosk.service.shut_down()
    eventually(lambda: not server._peers)


@pytest.mark.parametrize("protocol", ["2.00"])
def test_an_idle_kiosk_keeps_speaking_and_connects_again_by_itself(open_kiosk, server):
    kiosk = open_kiosk({"ils": {"keepalive": 1}})

    def idle_until_a_second(code):
        kiosk.work_in_background()
        return len(server.received(code)) > 1

    eventually(lambda: idle_until_a_second("99"))
    assert len(server.received("93")) == 1
    kiosk.clock.advance(8 * 3600)
    server.hang_up()
    eventually(lambda: idle_until_a_second("93"))
    kiosk.sign_in()
    kiosk.scan("B1")
    assert (kiosk.states, kiosk.view.offline) == ([("B1", "done")], False)
