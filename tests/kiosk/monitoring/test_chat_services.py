"""Each service's form of alert, and the test message. Only loopback is ever posted to."""

import json
from dataclasses import replace
from datetime import datetime
from urllib.parse import urlsplit

import pytest
from click.testing import CliRunner
from pydantic import ValidationError

from drivers import DeviceError
from kiosk.cli import main
from kiosk.config.monitoring import Monitoring
from kiosk.monitoring.alert_store import Alert
from kiosk.monitoring.webhook import Webhook
from kiosk.monitoring.webhook_formats import body_of, format_of
from tests.support.mail import SmtpServer
from tests.support.monitoring import SECRET, FaultyHook

AT = datetime(2027, 3, 1, 10, 15)
ALERT = Alert(kiosk="Elm", name="paper_out", text="No paper.", cleared=False, at=AT)
MARKUP = "*A_b* & <!channel> <users/all> [c](d)"
ESCAPED = "*A_b* &amp; &lt;!channel&gt; &lt;users/all&gt; [c](d)"
PLAIN_KEYS = {"text", "kiosk", "alert", "state", "at", "id"}


class ChatHook(FaultyHook):
    """Takes any JSON. `words` are the body of a 200."""

    words = b""

    def receive(self, request):
        self.alerts.append(json.loads(request.rfile.read(int(request.headers["Content-Length"]))))
        if self.words:
            head = b"HTTP/1.0 200 OK\r\nContent-Length: %d\r\n\r\n" % len(self.words)
            request.wfile.write(head + self.words)
        return self.fault or 202


@pytest.fixture
def hook():
    with ChatHook() as server:
        yield server


def posted(hook, form, alert=ALERT):
    Webhook(Monitoring(webhook=hook.url, webhook_format=form)).send(alert)
    return hook.alerts[-1]


@pytest.mark.parametrize(
    ("url", "form"),
    [
        ("https://elm.webhook.office.com/webhookb2/x", "teams"),
        ("https://prod-1.uksouth.logic.azure.com:443/workflows/x", "teams"),
        ("https://a.b.environment.api.powerplatform.com/powerautomate/x", "teams"),
        ("https://HOOKS.slack.com/services/T/B/x", "slack"),
        ("https://hooks.slack.com/triggers/T/1/x", "json"),
        ("https://chat.googleapis.com/v1/spaces/x/messages?key=k", "google_chat"),
        ("https://chat.googleapis.com.example.org/", "json"),
        ("https://example.org/services/hooks.slack.com", "json"),
    ],
)
def test_the_address_gives_the_format_unless_one_is_set(url, form):
    assert format_of(urlsplit(url), None) == form
    assert body_of(ALERT, urlsplit(url), "json").keys() == PLAIN_KEYS


def test_a_flow_of_the_librarys_own_still_gets_the_plain_keys():
    url, card = urlsplit("https://prod-1.uksouth.logic.azure.com/x"), {"type", "attachments"}
    assert body_of(ALERT, url, None).keys() == PLAIN_KEYS | card
    assert body_of(ALERT, url, "teams").keys() == card


def test_another_address_gets_plain_json(hook):
    assert posted(hook, None).keys() == PLAIN_KEYS


def test_teams_gets_a_card_of_text_runs(hook):
    body = posted(hook, "Teams", replace(ALERT, kiosk=MARKUP, text="{{{DATE(2027)}}"))
    (attachment,) = body["attachments"]
    card = attachment["content"]
    assert (body["type"], card["type"], card["version"]) == ("message", "AdaptiveCard", "1.2")
    assert attachment["contentType"] == "application/vnd.microsoft.card.adaptive"
    assert {block["type"] for block in card["body"]} == {"RichTextBlock"}
    kiosk, text, time = (run["text"] for block in card["body"] for run in block["inlines"])
    assert (kiosk, time) == (MARKUP, "2027-03-01 10:15")
    assert ("{{" in text, text.replace("\u2060", "")) == (False, "{{{DATE(2027)}}")


def test_slack_gets_escaped_text_with_formatting_off(hook):
    assert posted(hook, "slack", replace(ALERT, kiosk=MARKUP)) == {
        "text": f"{ESCAPED}: No paper.\n2027-03-01 10:15",
        "mrkdwn": False,
    }


def test_google_chat_gets_only_keys_that_it_knows(hook):
    widget = {"textParagraph": {"text": f"<b>{ESCAPED}</b><br>{ESCAPED}<br>2027-03-01 10:15"}}
    assert posted(hook, "Google Chat", replace(ALERT, kiosk=MARKUP, text=MARKUP)) == {
        "fallbackText": f"{MARKUP}: {MARKUP}",
        "cardsV2": [{"cardId": "alert", "card": {"sections": [{"widgets": [widget]}]}}],
    }


def test_a_failure_inside_a_200_from_teams_is_a_failure(hook):
    hook.words = b"1"
    posted(hook, "teams")
    hook.words = b"Microsoft Teams endpoint returned HTTP error 429 with ContextId"
    with pytest.raises(DeviceError, match=r"Teams did not take the alert \(429\)"):
        posted(hook, "teams")


def test_an_unknown_format_is_refused():
    with pytest.raises(ValidationError, match="google_chat"):
        Monitoring(webhook_format="skype")


def send_test(folder, sections):
    start = f'data_dir = "data"\n[ils]\nhost = "127.0.0.1"\nport = 1\n{sections}'
    (file := folder / "kiosk.toml").write_text(start)
    return CliRunner().invoke(main, ["alerts", "test", "--config", str(file)])


def test_a_test_message_goes_through_every_channel_whichever_fails(hook, tmp_path):
    with SmtpServer(tmp_path) as smtp:
        mail = "\n".join(f"{key} = {json.dumps(value)}" for key, value in smtp.settings().items())
        sections = (
            f'[mail]\n{mail}\n[monitoring]\nname = "Elm"\n'
            'mail_to = "a@example.org, b@example.org"\n'
            f'webhook = "{hook.url}"\nwebhook_format = "slack"'
        )
        good = send_test(tmp_path, sections)
        smtp.faults["a@example.org"], hook.fault = "550 5.1.1 Unknown", 400
        bad = send_test(tmp_path, sections)
    assert (good.exit_code, bad.exit_code) == (0, 1)
    assert "accepted  webhook, in the format slack" in good.stdout
    assert "Teams" not in good.stdout
    assert hook.alerts[0]["text"].startswith("Elm: This is a test.")
    assert [one["To"][0] for one in smtp.messages] == ["a", "b", "b"]
    assert "failed    a@example.org" in bad.stdout
    assert "answered 400. Check the URL and monitoring.webhook_format" in bad.stdout
    assert SECRET not in good.output + bad.output
    assert not (tmp_path / "data").exists()


def test_a_test_message_needs_somebody_to_go_to(tmp_path):
    result = send_test(tmp_path, "")
    assert (result.exit_code, "Set mail_to or webhook" in result.stderr) == (2, True)
