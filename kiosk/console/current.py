"""What a page knows of the request that it is answering, and a few things that most pages do."""

from dataclasses import dataclass

from flask import current_app, g, redirect, url_for
from werkzeug import Response

from kiosk.console.guess_limit import GuessLimit
from kiosk.console.sessions import Message, Session, Sessions
from kiosk.console.site import CurrentSite, Site
from kiosk.journal.audit import Deed
from kiosk.wording.rows import Tone


@dataclass(frozen=True)
class Lasting:
    """What outlasts a restart of the kiosk."""

    site: CurrentSite
    sessions: Sessions
    guesses: GuessLimit


def lasting() -> Lasting:
    found: Lasting = current_app.extensions["lendstand"]
    return found


def site() -> Site:
    if "site" not in g:
        g.site = lasting().site()
    found: Site = g.site
    return found


def session() -> Session:
    """On any page that needs a sign-in."""
    found: Session = g.session
    return found


def audit(deed: Deed, detail: str = "") -> None:
    """Notes in the audit trail what the member of staff is about to do."""
    site().store.audit.note(site().now(), session().account.name, deed, detail)


def tell(tone: Tone, text: str, detail: str = "") -> None:
    """Shows a message at the top of the next page."""
    session().messages.append(Message(tone, text, detail))


def go_to(endpoint: str, **values: str) -> Response:
    """Ends a change, so that reloading the page does not make it again."""
    return redirect(url_for(endpoint, **values), 303)  # type: ignore[arg-type]
