"""`lendstand alerts`."""

import sys
from contextlib import closing
from pathlib import Path

import click

from drivers import DeviceError
from kiosk.cli.common import Exit, WrongUsage, config_option, read_settings


@click.group()
def alerts() -> None:
    """Try the alerts that staff get."""


@alerts.command("test")
@config_option
def send_test(config: Path) -> None:
    """Send a test message to the webhook, and to each address in mail_to.

    It works while the kiosk runs, and changes nothing in it.
    """
    from kiosk.monitoring.alert_store import trial_alert
    from kiosk.monitoring.channels import channels_from
    from kiosk.monitoring.webhook import Webhook
    from kiosk.runtime.clock import SystemClock

    settings = read_settings(config)
    channels = list(channels_from(settings))
    if not (settings.monitoring and channels):
        raise WrongUsage("nobody gets alerts. Set mail_to or webhook under [monitoring].")
    now = SystemClock(settings.client_settings().timezone).now()
    kiosk = settings.monitoring.kiosk_name
    alert = trial_alert(kiosk, now)
    failures = 0
    for channel in channels:
        with closing(channel):
            try:
                channel.send(alert)
            except DeviceError as error:
                failures += 1
                click.echo(f"failed    {channel.key}: {error}.")
                continue
        form = f", in the format {channel.format}" if isinstance(channel, Webhook) else ""
        click.echo(f"accepted  {channel.key}{form}")
    if failures < len(channels):
        click.echo("\nNow look for the message: a server can accept one and then lose it.")
        if any(isinstance(channel, Webhook) and channel.format == "teams" for channel in channels):
            click.echo("If it is not in Teams, see the workflow's run history.")
    sys.exit(Exit.REFUSED if failures else Exit.DONE)
