"""The commands about the server itself."""

import click

from kiosk.cli.sip import reports
from kiosk.cli.sip.operation import Call, operation
from kiosk.cli.sip.options import choice_option
from kiosk.cli.sip.reports import Report
from sip_client import Message, TerminalState
from sip_client.wire import Code


@operation()
@choice_option("--state", "state", TerminalState, "What to report of this terminal.")
def status(call: Call, state: TerminalState | None) -> Report:
    """Show what the server allows."""
    return reports.status_report(call.client.status(state, fields=call.fields))


@operation()
def login(call: Call) -> Report:
    """Log in, and nothing more."""
    outcome = call.client.login(fields=call.fields)
    if outcome is None:
        return {"ok": True, "messages": ["The connection needed no login message."]}
    return reports.outcome_report(outcome)


@operation(takes_fields=False)
def resend(call: Call) -> Report:
    """Ask for the last reply again, which on a new connection is the status."""
    return _shown(call, call.client.resend())


@operation(takes_fields=False)
@click.argument("message")
def raw(call: Call, message: str) -> Report:
    """Send MESSAGE as it is, with a sequence number and a checksum added."""
    return _shown(call, call.client.raw(message))


def _shown(call: Call, reply: Message) -> Report:
    ok = None if reply.code == Code.UNSUPPORTED else True
    return {"ok": ok, "code": reply.code, "reply": call.tracer.describe(reply).splitlines()}
