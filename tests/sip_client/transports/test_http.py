"""SIP over HTTP: what goes out, and what each kind of response proves."""

import hashlib
import socket
import ssl
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import replace
from xml.etree import ElementTree

import pytest
import trustme
from hypothesis import given
from hypothesis import strategies as st

from sip_client import (
    PROFILES,
    Exchange,
    Feature,
    InvalidValue,
    ItemList,
    LoginRefused,
    NotAllowed,
    OutcomeUnknown,
    ReplyOverdue,
    SipClient,
    TlsSettings,
    Tracer,
    Unavailable,
    Unreachable,
)
from sip_client.errors import ProtocolError
from sip_client.simulator import HABITS, Copy, HttpSimulator, Loan, Policy, faults
from sip_client.simulator.faults import http_response
from sip_client.transports.http import HttpTransport
from sip_client.transports.http_response import Response, ResponseBuffer
from sip_client.transports.web_address import WebAddress
from sip_client.wire import checksum
from sip_client.wire.envelope import read_envelope, write_envelope
from tests.support.library import DUE_SOON, INES, PIN, client_settings, eventually, small_library

ANY_TEXT = st.text("<>&\"';]#a ø\t\n\r\x00\x0b\x85\u2028\uffff\U0001f4da", max_size=6)
DATE = "20270301    101500"
LENT = f"121NNY{DATE}AOELM|AA{INES}|ABB1|AJWinter Bees|"


def web_server(dialect, **options):
    policy = Policy(habits=HABITS[dialect])
    return HttpSimulator(small_library(), policy, dialect=dialect, **options)


def web_settings(server, **changes):
    return client_settings(server, transport="http", url=server.url, **changes)


@pytest.fixture
def connect(connect):
    return lambda server, *tap, **more: connect(
        server, *tap, transport="http", url=server.url, **more
    )


@pytest.fixture(params=["cicero", "koha"])
def server(request):
    with web_server(request.param) as running:
        yield running


@pytest.fixture
def client(server, connect):
    return connect(server, profile=PROFILES[server.dialect])


def xml(inside, status=200, before=""):
    document = f'{before}<ns2:sip xmlns:ns2="urn:any">{inside}</ns2:sip>'
    return http_response(status, document.encode())


def instead(response):
    return lambda _reply: response


class Listener:
    """A port on which the test itself reads each request and writes each byte."""

    def __init__(self):
        self.socket = socket.create_server(("127.0.0.1", 0))
        self.port = self.socket.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}/sip"

    @contextmanager
    def posted(self, frame, **changes):
        transport = HttpTransport(web_settings(self, **changes), 10)
        with self.socket, self.socket.accept()[0] as peer:
            transport.send(frame, 10)
            self.head, _, self.body = peer.recv(65536).partition(b"\r\n\r\n")
            yield transport, peer
            transport.close()


def test_a_visit_has_no_login_message_and_the_checksums_that_each_expects(server, connect):
    frames = []
    client = connect(
        server, lambda _way, frame: frames.append(frame), profile=PROFILES[server.dialect]
    )
    assert client.patron(INES, pin=PIN).admitted(pin_required=True)
    assert client.checkout(INES, "B2", pin=PIN).title == "Тихая гавань"
    assert client.checkin("B2").borrower == INES
    assert [request.code for request in server.received()] == ["99", "63", "11", "09"]
    assert {checksum.is_signed(frame) for frame in frames[::2]} == {server.dialect == "koha"}


@pytest.mark.parametrize(
    ("system", "namespace"),
    [
        ("cicero", "http://axiell.com/Schema/sip.xsd"),
        ("koha", "https://koha-suomi.fi/sipschema.xsd"),
    ],
)
def test_the_post_as_another_parser_reads_it(system, namespace):
    listener, password = Listener(), "<\"a' &amp; ø\t]]>"
    with listener.posted("17AB<&>æ|\r".encode(), profile=PROFILES[system], password=password):
        root, head = ElementTree.fromstring(listener.body), listener.head.split(b"\r\n")
    assert root.tag == f"{{{namespace}}}sip"
    assert root.attrib == {"login": "kiosk", "password": password}
    assert [(child.tag, child.text) for child in root] == [("request", "17AB<&>æ|")]
    assert b"<ns1:sip " in listener.body
    assert head[0] == b"POST /sip HTTP/1.1"
    assert {b"Content-Type: application/xml", b"Connection: close"} < set(head)
    assert b"Content-Length: %d" % len(listener.body) in head


@given(ANY_TEXT, ANY_TEXT)
def test_any_text_arrives_as_it_is_or_is_refused(text, password):
    try:
        document = write_envelope("urn:any", "request", text, password=password)
    except InvalidValue:
        assert not (text + password).isprintable()
    else:
        read = read_envelope(document)
        assert (read.children, read.attributes) == ({"request": text}, {"password": password})


def test_what_xml_cannot_carry_is_not_sent(client, server):
    with pytest.raises(InvalidValue, match="XML cannot carry"):
        client.checkout(INES, "B1\uffff")
    assert client.checkout(INES, "B1").ok
    assert len(server.received("11")) == 1


IN_DOUBT = {
    "hang-up": faults.hang_up,
    "empty": faults.empty_response,
    "exception": faults.rest_exception,
    **{str(code): faults.http_status(code) for code in (204, 302, 307, 400, 403, 404, 500, 503)},
    "half": instead(xml(f"<response>{LENT}</response>")[:-20]),
    "a reply under a 500": instead(xml(f"<response>{LENT}</response>", 500)),
    "web page": instead(http_response(200, b"<!DOCTYPE html><p>Ines Varga")),
    "not HTTP": instead(b"HTTP/nonsense\r\n\r\n"),
    "not SIP": instead(xml("<response>Ines Varga</response>")),
    "error": instead(xml("<error>Ines Varga is unwell</error>")),
    "another item": instead(xml(f"<response>{LENT.replace('B1', 'B2')}</response>")),
    "two replies": instead(xml(f"<response>{LENT}</response>" * 2)),
    "a status": instead(xml(f"<response>98YYYYYY600999{DATE}2.00AOELM|</response>")),
    "entity": instead(
        xml("<response>&a;</response>", before=f'<!DOCTYPE a [<!ENTITY a "{LENT}">]>')
    ),
    "too long": instead(xml(f"<response>{LENT}AF{'x' * 2**20}|</response>")),
}


@pytest.mark.parametrize("fault", IN_DOUBT.values(), ids=IN_DOUBT)
@pytest.mark.parametrize("server", ["koha"], indirect=True)
def test_a_change_is_in_doubt_and_is_sent_once(client, server, fault):
    server.spoil_next("11", fault)
    with pytest.raises(OutcomeUnknown) as lost, client.keeping_late_replies():
        client.checkout(INES, "B1")
    assert not isinstance(lost.value, ReplyOverdue)
    assert "Ines" not in str(lost.value)
    assert [request.code for request in server.received()] == ["99", "11"]
    assert client.item("B1").status == "on_loan"


@pytest.mark.parametrize(
    ("response", "error"),
    [
        (xml("<response>940</response>"), LoginRefused),
        (xml("<error>Required field: LOGIN_PASSWORD must be set!</error>"), LoginRefused),
        (http_response(400, b"No config found for login device. "), LoginRefused),
        (http_response(401), LoginRefused),
        (xml("<response>96</response>"), Unavailable),
        (xml(f"<response>98NYYYYY600999{DATE}2.00AOELM|</response>"), Unreachable),
    ],
)
def test_a_change_that_was_certainly_not_made(client, server, response, error):
    server.spoil_next("11", instead(response))
    with pytest.raises(error):
        client.checkout(INES, "B1")
    assert len(server.received("11")) == 1


def test_a_change_that_finds_no_connection_was_not_sent(client, server):
    client.status()
    server.stop()
    with pytest.raises(Unreachable, match="cannot reach"):
        client.checkout(INES, "B1")
    server.start()
    assert not client.checkout(INES, "B1").renewed


@pytest.mark.parametrize("account", [{"password": "wr0ng"}, {"password": ""}, {"user": "nobody"}])
def test_a_refused_login_shows_no_password(server, connect, account):
    lines, changes = [], {"profile": PROFILES[server.dialect], **account}
    client = connect(server, Tracer(web_settings(server, **changes), lines.append), **changes)
    with pytest.raises(LoginRefused) as refusal:
        client.checkout(INES, "B1")
    assert server.received() == []
    assert len(lines) == 1
    assert not any(word in f"{refusal.value} {lines}" for word in ("wr0ng", "secret"))


def test_a_403_to_the_status_is_a_refused_login(client, server):
    server.spoil_next("99", faults.http_status(403))
    with pytest.raises(LoginRefused, match="403"):
        client.status()


def test_a_server_that_is_down_is_not_said_to_want_a_login(connect):
    listener = Listener()

    def answer():
        with listener.socket, listener.socket.accept()[0] as peer:
            peer.recv(65536)
            peer.sendall(http_response(503, b""))

    with ThreadPoolExecutor() as pool:
        pool.submit(answer)
        with pytest.raises(Unavailable, match=r"HTTP 503$"):
            connect(listener, user=None).status()


def test_a_400_about_the_login_in_other_words_proves_nothing_of_a_change(client, server):
    refusal = instead(http_response(400, b"Unknown login"))
    server.spoil_next("99", refusal)
    with pytest.raises(LoginRefused, match="400"):
        client.status()
    server.spoil_next("11", refusal)
    with pytest.raises(OutcomeUnknown):
        client.checkout(INES, "B1")


def test_a_failure_over_one_item_is_no_outage_and_can_be_traced(client, server):
    server.spoil_next("17", faults.rest_exception)
    with pytest.raises(Unavailable, match="OPTIMISTIC_LOCK_VIOLATION, 0b1c2d3e-") as failure:
        client.item("B1")
    assert not isinstance(failure.value, Unreachable)


def test_a_proxy_in_the_environment_is_not_used(client, monkeypatch):
    proxy = Listener()
    with proxy.socket:
        monkeypatch.setenv("http_proxy", proxy.url)
        monkeypatch.setenv("no_proxy", "")
        assert client.status().online


@pytest.mark.parametrize(
    ("fault", "ending"),
    [
        (lambda reply: reply, Exchange.OVER),
        (faults.empty_response, Exchange.CUT),
        (faults.http_status(504), Exchange.CUT),
        (faults.http_status(401), Exchange.CUT),
        (IN_DOUBT["not SIP"], Exchange.CUT),
    ],
)
@pytest.mark.parametrize("server", ["koha"], indirect=True)
def test_only_its_own_late_reply_ends_a_post(server, clock, fault, ending):
    waits, settings = [], web_settings(server, profile=PROFILES["koha"])
    client = SipClient(
        settings, monotonic=clock.monotonic, limit=lambda _: waits.pop() if waits else 10
    )
    client.status()
    server.library.now = clock.now
    server.delay_next("11", 60)
    server.spoil_next("11", fault)
    waits.append(0.2)
    with pytest.raises(ReplyOverdue) as overdue, client.keeping_late_replies():
        client.checkout(INES, "B1")
    late = overdue.value.late_reply
    eventually(server.waiting)
    assert client.item("B1").status == "available"
    assert late.listen() is Exchange.OPEN
    assert len(server.received("99")) == 2  # None was sent behind the change.

    clock.advance(60)
    server.catch_up()
    assert late.listen(10) is ending
    assert bool(late.result and late.result.unlock) is (ending is Exchange.OVER)


def test_nothing_counts_on_one_ordered_connection(client, server):
    assert not web_settings(server, profile=PROFILES["koha"]).profile.answers_in_order
    assert Feature.RESEND not in client.status().features
    with pytest.raises(NotAllowed):
        client.resend()


def test_a_response_that_trickles_ends_the_wait_and_can_still_be_read():
    response, stop = xml(f"<response>{LENT}</response>"), threading.Event()
    head, rest = response[:12], response[12:]

    def trickle():
        while not stop.wait(0.005):
            peer.sendall(b" ")

    with Listener().posted(b"11\r") as (transport, peer):
        peer.sendall(head)
        (thread := threading.Thread(target=trickle)).start()
        heard = transport.receive(0.05)
        stop.set()
        thread.join()
        peer.sendall(rest)
        assert (heard, transport.receive(10)) == (b"", f"{LENT}\r".encode())


@pytest.mark.parametrize(
    "response",
    [
        b"HTTP/1.1 200 OK\r\nContent-Length: 5\r\n\r\nhello",
        b"HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 \r\n\r\n" + http_response(200, b"hello"),
        b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nhe\r\n3\r\nllo\r\n0\r\n\r\n",
    ],
)
def test_a_response_is_whole_with_its_last_byte_and_no_sooner(response):
    buffer = ResponseBuffer()
    for byte in response:
        assert buffer.response() is None
        buffer.feed(bytes([byte]))
    assert buffer.response() == Response(200, b"hello")


def test_a_response_with_no_length_ends_with_its_connection():
    with Listener().posted(b"11\r") as (transport, peer):
        peer.sendall(b"HTTP/1.0 200 OK\r\n\r\n<sip><response>96\x01\xff&#13;x</response></sip>")
        assert transport.receive(0) == b""
        peer.shutdown(socket.SHUT_WR)
        assert transport.receive(10).decode() == "96 \ufffd x\r"


@given(st.binary(), st.sampled_from([b"", b"Transfer-Encoding: chunked\r\n\r\n", b"\r\n"]))
def test_any_bytes_are_a_response_or_a_protocol_error(noise, headers):
    buffer = ResponseBuffer()
    with suppress(ProtocolError):
        buffer.feed(b"HTTP/1.1 200 OK\r\n" + headers + noise)
        response = buffer.response(ended=True)
        assert response is None or read_envelope(response.body).name


@pytest.mark.parametrize("server", ["koha"], indirect=True)
def test_a_list_that_the_plug_in_cuts_short_comes_whole(client, server):
    barcodes = {f"LONG{number:026}" for number in range(300)}
    server.library.copies = {item: Copy(item, "Vol", Loan(INES, DUE_SOON)) for item in barcodes}
    server.spoil_next("63", lambda reply: reply[:8192])
    loans = client.patron_list(INES, ItemList.LOANS).entries
    assert sorted(loan.item for loan in loans) == sorted(barcodes)


def test_tls_is_verified_for_every_request(connect, tmp_path):
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    (own := authority.issue_cert("127.0.0.1")).configure_cert(context)
    authority.configure_trust(context)
    context.verify_mode = ssl.CERT_REQUIRED
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    authority.issue_cert("kiosk").private_key_and_cert_chain_pem.write_to_path(tmp_path / "me.pem")
    der = ssl.PEM_cert_to_DER_cert(own.cert_chain_pems[0].bytes().decode())
    unsure = TlsSettings(client_certificate=tmp_path / "me.pem")
    by_authority = replace(unsure, ca_file=tmp_path / "ca.pem")
    pinned = replace(unsure, certificate_sha256=hashlib.sha256(der).hexdigest())
    with web_server("koha", tls=context) as server:
        for tls in (unsure, replace(by_authority, client_certificate=None)):
            with pytest.raises(Unreachable):
                connect(server, profile=PROFILES["koha"], tls=tls).checkout(INES, "B1")
        clients = [connect(server, profile=PROFILES["koha"], tls=t) for t in (by_authority, pinned)]
        assert all(client.status().online for client in clients)
        trustme.CA().issue_cert("127.0.0.1").configure_cert(context)
        for client in clients:
            with pytest.raises(Unreachable, match="certificate"):
                client.checkout(INES, "B1")
        assert server.received("11") == []


@pytest.mark.parametrize(
    ("url", "parts"),
    [
        ("https://Ils.example.org/a/b", (True, "ils.example.org", 443, "/a/b")),
        ("http://[::1]:8080", (False, "::1", 8080, "/")),
        ("http://localhost/sip", (False, "localhost", 80, "/sip")),
    ],
)
def test_an_address_is_read(url, parts):
    address = WebAddress.read(url)
    assert (address.secure, address.host, address.port, address.path) == parts


def test_other_transports_load_neither_http_nor_xml():
    loaded = "import sys, sip_client; print({'http.client', 'pyexpat', 'ssl'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", loaded], text=True) == "set()\n"
