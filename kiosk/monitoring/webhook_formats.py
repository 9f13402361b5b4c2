"""An alert in the form that each chat service takes. No text becomes markup or a mention."""

from collections.abc import Callable
from html import escape
from typing import Any
from urllib.parse import SplitResult

from kiosk.config.monitoring import WebhookFormat
from kiosk.monitoring.alert_store import Alert

Body = dict[str, Any]

_FLOW_HOSTS = (".logic.azure.com", ".logic.azure.us", ".api.powerplatform.com")
_SLACK_HOSTS = ("hooks.slack.com", "hooks.slack-gov.com")


def format_of(url: SplitResult, chosen: WebhookFormat | None) -> WebhookFormat:
    """The format that is set, or else the one that the URL's host is known to take."""
    host = _host(url)
    if chosen:
        return chosen
    if host.endswith((".webhook.office.com", *_FLOW_HOSTS)):
        return "teams"
    # Slack's workflows have other paths, and take flat keys.
    if host in _SLACK_HOSTS and url.path.startswith("/services/"):
        return "slack"
    return "google_chat" if host == "chat.googleapis.com" else "json"


def body_of(alert: Alert, url: SplitResult, chosen: WebhookFormat | None) -> Body:
    body = _WRITERS[format_of(url, chosen)](alert)
    # A library's own flow lives on the same hosts as Teams's, and may read the plain keys.
    return _json(alert) | body if not chosen and _host(url).endswith(_FLOW_HOSTS) else body


def _host(url: SplitResult) -> str:
    return (url.hostname or "").rstrip(".")


def _json(alert: Alert) -> Body:
    return {
        "text": alert.headline,
        "kiosk": alert.kiosk,
        "alert": alert.name,
        "state": "cleared" if alert.cleared else "raised",
        "at": alert.at.isoformat(timespec="seconds"),
        "id": alert.identifier,
    }


def _teams(alert: Alert) -> Body:
    card = {
        "$schema": "http://adaptivecards.io/schemas/adaptive-card.json",
        "type": "AdaptiveCard",
        "version": "1.2",
        "body": [
            _paragraph(alert.kiosk, weight="bolder"),
            _paragraph(alert.text),
            _paragraph(_time(alert), isSubtle=True),
        ],
    }
    kind = "application/vnd.microsoft.card.adaptive"
    return {
        "type": "message",
        "attachments": [{"contentType": kind, "contentUrl": None, "content": card}],
    }


def _paragraph(text: str, **style: object) -> Body:
    """One paragraph of a Teams card, as plain text.

    A TextRun reads no Markdown, unlike a TextBlock. An unseen joiner stops {{DATE(...)}}.
    """
    run = {"type": "TextRun", "text": text.replace("{{", "{\u2060{\u2060"), **style}
    return {"type": "RichTextBlock", "inlines": [run]}


def _slack(alert: Alert) -> Body:
    return {"text": escape(f"{alert.headline}\n{_time(alert)}", quote=False), "mrkdwn": False}


def _google_chat(alert: Alert) -> Body:
    """An alert as a card, since a message's own `text` has no escape for `*` or `<users/all>`."""
    kiosk, text = escape(alert.kiosk, quote=False), escape(alert.text, quote=False)
    paragraph = {"textParagraph": {"text": f"<b>{kiosk}</b><br>{text}<br>{_time(alert)}"}}
    return {
        "fallbackText": alert.headline,  # Plain text, for a phone's notification.
        "cardsV2": [{"cardId": "alert", "card": {"sections": [{"widgets": [paragraph]}]}}],
    }


def _time(alert: Alert) -> str:
    """When the alert was raised, which may be long before it arrives."""
    return f"{alert.at:%Y-%m-%d %H:%M}"


_WRITERS: dict[WebhookFormat, Callable[[Alert], Body]] = {
    "json": _json,
    "teams": _teams,
    "slack": _slack,
    "google_chat": _google_chat,
}
