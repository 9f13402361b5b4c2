from dataclasses import replace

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


def test_a_librarys_own_fields_about_a_patron_are_masked():
    profile = replace(PROFILES["generic"], patron_fields={"passport": "XP", "expires": "XE"})
    fields = "XPK1234567|XE20280101|AFCheck K1234567|"
    text = trace(f"24{'':14}001{DATE}{fields}", f"damaged|{fields}", profile=profile)
    assert ("K1234567" in text, text.count("20280101")) == (False, 2)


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


def test_a_password_that_was_never_in_a_message():
    passwords = {
        "password": "pässwORd1",
        "transport_password": "tunnel9",
        "terminal_password": "t0p",
    }
    text = trace("pässwORd1", "xtunnel9x", "Bad t0p", **passwords)
    assert [line.rpartition(": ")[2] for line in text.splitlines()] == [
        *("'****'", "'x****x'", "'Bad ****'")
    ]


def test_short_secrets_and_names_are_masked_in_the_servers_words():
    text = trace(
        "11AD482|PN4821|ORSTAFF77|AY7|",
        "64UOMia|UQLi|UBElmton|UCOhio|DC482|AFMIA Li, not 482 or pin4821. Limit 14820|AY7|",
        protocol="3.00",
    )
    assert text.endswith("**** ****, not **** or pin****. Limit 14820")
    assert not any(private in text for private in ("STAFF77", "Elmton", "Ohio"))
