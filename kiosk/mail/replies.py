"""Reads an SMTP refusal: whose fault it is, and what staff can do about it."""

import re

Reply = tuple[int, bytes]

_ENHANCED_CODE = re.compile(rb"[245]\.\d{1,3}\.\d{1,3}(?!\S)")
# RFC 3463 and RFC 7505: no such mailbox or domain, a malformed address, moved, takes no mail.
_NO_SUCH_ADDRESS = ("5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10")
# Disabled, or full. After the message, Microsoft 365 says these of the sender's own mailbox.
_CLOSED_MAILBOX = ("5.2.1", "5.2.2")
_UNKNOWN_USER = re.compile(
    rb"(unknown|no such|invalid) (user|recipient|mailbox)|(user|recipient) (unknown|not found)"
    rb"|unroute?able address",
    re.IGNORECASE,
)
# Postfix's "unknown in relay recipient table" is about the recipient.
_ABOUT_THE_KIOSK = re.compile(rb"\b(sender|from\b|relay(?! recipient)|authenticat)", re.IGNORECASE)
_AN_ADDRESS = re.compile(rb"\S*@\S*")

_SEND_AS = "mail.user may not send as mail.sender. Make them the same, or grant Send As"
_OVER_LIMIT = "The account is over its sending limit. Wait, or have the limit raised"
_SENDERS_FAULTS = {
    "5.1.7": "The server cannot use mail.sender. Check that address",
    "5.1.8": "The server has blocked mail.sender, or does not know its domain",
    "5.1.90": _OVER_LIMIT,
    "5.2.252": _SEND_AS,
    "5.4.5": _OVER_LIMIT,
    "5.7.57": "The server needs a login. Set mail.user",
    "5.7.60": _SEND_AS,
}


def codes(reply: Reply) -> str:
    """A reply's codes without its text, such as "550 5.1.1"."""
    return f"{reply[0]} {enhanced_code(reply)}".strip() if reply[0] >= 0 else "not SMTP"


def enhanced_code(reply: Reply) -> str:
    found = _ENHANCED_CODE.match(reply[1])
    return found[0].decode() if found else ""


def senders_fault(reply: Reply) -> str | None:
    """The cause and its fix, if the reply is one that every e-mail would get."""
    return _SENDERS_FAULTS.get(enhanced_code(reply))


def is_recipients_fault(reply: Reply, *, to_rcpt: bool) -> bool:
    """Whether a refusal is certainly about the recipient, so that the e-mail may be erased.

    A server may put off its objection to the sender until any later step.
    """
    words, enhanced = _AN_ADDRESS.sub(b"", reply[1]), enhanced_code(reply)
    if reply[0] // 100 != 5 or _ABOUT_THE_KIOSK.search(words):
        return False
    if enhanced in _NO_SUCH_ADDRESS:
        return True
    if enhanced in ("", "5.0.0"):  # Exim, for one, gives no such code.
        return to_rcpt and _UNKNOWN_USER.search(words) is not None
    return to_rcpt and enhanced in _CLOSED_MAILBOX
