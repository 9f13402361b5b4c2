"""What every `lendstand sip` command shares: its options, its output and its exit status."""

import json
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial, wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from kiosk.cli.common import (
    Exit,
    WrongUsage,
    config_option,
    json_option,
    read_secret,
    read_settings,
)
from kiosk.cli.sip.reports import Report, as_text
from kiosk.config import Settings
from sip_client import (
    InvalidValue,
    LoginRefused,
    NotAllowed,
    OutcomeUnknown,
    SipClient,
    SipError,
    Tracer,
    Unsupported,
)

Function = TypeVar("Function", bound=Callable[..., Any])

# Scripts may pass these to any operation, so those that have no use for one ignore it.
_ALWAYS_ACCEPTED = ("--patron", "--item", "--amount", "--list", "--pin-stdin")


@click.group()
def sip() -> None:
    """Send one request to the library system.

    Exit status: 0 done, 1 refused, 2 wrong usage or settings, 3 unreachable or outcome unknown.
    """


@dataclass(frozen=True)
class Call:
    """What one run of a `sip` command works with. `fields` are those given with `--field`."""

    client: SipClient
    settings: Settings
    tracer: Tracer
    fields: dict[str, list[str]]


patron_option = click.option("--patron", "card", required=True, metavar="ID", help="The card.")
item_option = click.option("--item", required=True, metavar="ID", help="The item's barcode.")
fee_option = click.option("--accept-fee", is_flag=True, help="The patron agrees to any fee.")


def secret_option(flag: str, name: str, what: str) -> Callable[[Function], Function]:
    """Makes a flag that reads a secret. Several are read a line each, in the order given."""
    return click.option(
        flag,
        name,
        is_flag=True,
        callback=lambda _context, _option, wanted: read_secret(what) if wanted else None,
        help=f"Read the {what} from standard input.",
    )


pin_option = secret_option("--pin-stdin", "pin", "PIN")


def operation(
    blank: Report | None = None, *, takes_fields: bool = True
) -> Callable[[Callable[..., Report]], click.Command]:
    """Makes a command of a function that takes a `Call` and its own options.

    `blank` has the keys of its report, for when the server gives no result.
    """

    def register(ask: Callable[..., Report]) -> click.Command:
        @sip.command()
        @config_option
        @json_option
        @click.option("--trace", is_flag=True, help="Show each message, with secrets masked.")
        @wraps(ask)
        def command(config: Path, as_json: bool, trace: bool, **options: Any) -> None:
            settings = read_settings(config)
            connection = settings.client_settings()
            tracer = Tracer(connection, partial(click.echo, err=True))
            client = SipClient(connection, tap=tracer if trace else None)
            call = Call(client, settings, tracer, options.pop("fields", {}))
            try:
                with client:
                    report = ask(call, **options)
            except SipError as error:
                sys.exit(_report_failure(error, config, (blank or {}) if as_json else None))
            click.echo(json.dumps(report) if as_json else as_text(report))
            sys.exit(_status_of(report))

        _add_common_options(command, takes_fields=takes_fields)
        return command

    return register


def _add_common_options(command: click.Command, *, takes_fields: bool) -> None:
    if takes_fields:
        explained = "Send this field too. May be repeated."
        command.params.append(
            click.Option(
                ["--field", "fields"],
                multiple=True,
                metavar="TAG=VALUE",
                callback=_parse_fields,
                help=explained,
            )
        )
    present = {flag for parameter in command.params for flag in parameter.opts}
    command.params += [
        click.Option([flag], is_flag=flag.endswith("stdin"), hidden=True, expose_value=False)
        for flag in _ALWAYS_ACCEPTED
        if flag not in present
    ]


def _parse_fields(
    _context: object, _option: object, given: tuple[str, ...]
) -> dict[str, list[str]]:
    if not all(text[2:3] == "=" for text in given):
        raise click.BadParameter("write a two-letter tag and its value, such as CH=heavy")
    fields: dict[str, list[str]] = {}
    for text in given:
        fields.setdefault(text[:2].upper(), []).append(text[3:])
    return fields


def _status_of(report: Report) -> Exit:
    if report.get("online") is False or report["ok"] is None:
        return Exit.UNREACHABLE
    return Exit.DONE if report["ok"] else Exit.REFUSED


def _report_failure(error: SipError, config: Path, blank: Report | None) -> Exit:
    status, problem = _explain(error, config)
    if blank is not None:
        ok = None if isinstance(error, OutcomeUnknown | Unsupported) else False
        click.echo(json.dumps({**blank, "ok": ok, "error": problem, "messages": [problem]}))
    click.echo(f"Error: {problem}", err=True)
    return status


def _explain(error: SipError, config: Path) -> tuple[Exit, str]:
    match error:
        case InvalidValue():
            raise WrongUsage(f"{error}. Nothing was sent.")
        case LoginRefused():
            return Exit.WRONG_USAGE, f"{error}. Check ils.user and ils.password in {config}."
        case Unsupported():
            return Exit.UNREACHABLE, f"{error}, so it has neither done nor refused this."
        case NotAllowed():
            return Exit.REFUSED, f"{error}."
        case OutcomeUnknown():
            advice = "See what the library system's records say before you try again"
            return Exit.UNREACHABLE, f"the outcome is unknown: {error}. {advice}."
    return Exit.UNREACHABLE, f"{error}."
