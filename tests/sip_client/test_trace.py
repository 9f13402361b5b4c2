from sip_client import PROFILES, ClientSettings, Tracer
from tests.support.scripted import DATE


def trace(*frames, **settings):
    lines = []
    tracer = Tracer(ClientSettings(**settings), lines.append)
    for frame in frames:
        tracer("received", frame.encode())
    return "\n".join(lines)


def test_each_field_gets_its_label():
    text = trace(
        f"24{'Y':14}001{DATE}AEInes Varga|PYY|ZZ1|AFBye, Ines", profile=PROFILES["polaris"]
    )
    assert text.splitlines() == [
        "<< 24 patron status reply",
        "      patron status            [Y             ]",
        "      language                 [001]",
        f"      date                     [{DATE}]",
        "   AE name                     ****",
        "   PY expired                  Y",
        "   ZZ unknown field            1",
        "   AF screen message           Bye, ****",
    ]


def test_secrets_are_masked_in_what_cannot_be_read_too():
    text = trace(
        "9300CNkiosk|COhunter2|",
        "Bad password hunter2",
        f"41{DATE}AD7391|ACterminal|",
        f"35{DATE}AAC1|AD7391|AY0AZ1234",
    )
    assert "Bad password ****" in text
    assert "wrong checksum" in text
    assert not any(secret in text for secret in ("hunter2", "7391", "terminal"))


def test_the_secrets_of_3_0():
    text = trace("31AD1111|PN2222|OPstaffpw|GRFEE|BV1|GX|AY7|", protocol="3.00")
    assert "GR group                    FEE" in text
    assert not any(secret in text for secret in ("1111", "2222", "staffpw"))
