"""Finds and masks the e-mail address on an account, which is free text that somebody typed."""

import re

_LONGEST_FIELD = 1000
_LONGEST_ADDRESS = 254
_LONGEST_MAILBOX = 64
_REMARK = re.compile(r"(?<!\S)\([^()]*\)")
_NAMED = re.compile(r'(?:^|(?<=[,;\n]))(?:\s*"[^"]*"\s*|[^@<>"]*|[^,;\n<>"]*)<([^<>]*)>')
# Without % and !, which some servers route by, and ?, which an encoded word needs.
_MAILBOX = re.compile(r"[\w#$&'*+/=^~-]+(\.[\w#$&'*+/=^~-]+)*", re.ASCII)
_DOMAIN = re.compile(r"([a-z0-9-]+\.)+[a-z][a-z0-9-]+")


def usable_address(text: str | None) -> str | None:
    """The first address that is safe to send to, bare and in ASCII.

    A stray word spoils the whole field: from "mira oak@example.org", a guess would
    tell a stranger what Mira reads.
    """
    if not text or len(text) > _LONGEST_FIELD:
        return None
    entries = re.findall(r"[^\s,;]+", _NAMED.sub(r" \1 ", _REMARK.sub(" ", text)))
    if not all("@" in entry for entry in entries):
        return None
    return next(filter(None, map(_ascii_address, entries)), None)


def masked_address(address: str) -> str:
    """Hides all but enough for its owner to recognise: "m***@e***.org".

    The domain is masked too, because it can be a person's name.
    """
    mailbox, _, domain = address.rpartition("@")
    name, dot, ending = ".".join(map(_decoded_label, domain.split("."))).rpartition(".")
    return f"{_initial(mailbox)}@{_initial(name)}{dot}{ending if dot else ''}"


def _ascii_address(entry: str) -> str | None:
    import idna  # Slow to load. Python's own codec would send mail for straße.de to strasse.de.

    mailbox, _, domain = re.sub("(?i)^mailto:", "", entry).partition("@")
    try:
        domain = idna.encode(domain, uts46=True).decode()
    except UnicodeError:
        return None
    address = f"{mailbox}@{domain}"
    fits = len(mailbox) <= _LONGEST_MAILBOX and len(address) <= _LONGEST_ADDRESS
    return address if fits and _MAILBOX.fullmatch(mailbox) and _DOMAIN.fullmatch(domain) else None


def _decoded_label(label: str) -> str:
    return label[4:].encode().decode("punycode", "ignore") if label.startswith("xn--") else label


def _initial(text: str) -> str:
    return f"{text[0] if len(text) > 1 else ''}***"
