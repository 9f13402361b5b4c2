"""The commands that open the kiosk."""

import logging
import os
import re
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

import click

from drivers import DeviceError
from drivers.extras import MissingExtra
from drivers.system import IS_WINDOWS
from kiosk.cli.common import (
    WrongUsage,
    command_user,
    config_option,
    pad_settings,
    read_settings_for_journal,
    reporting_settings_errors,
)
from kiosk.cli.loading import load_qt, loading
from kiosk.config.loading import parse_settings, read_users_file
from kiosk.journal import JournalError, Store
from kiosk.runtime.generated_code import GENERATED_CODE
from kiosk.runtime.logs import start_logging
from kiosk.setup.unfinished import settings_for_first_run
from kiosk.supervisor.trial import SettingsTrial
from kiosk.ui.display import DisplayError
from sip_client.settings import ProtocolVersion


@click.command()
@config_option
@click.option(
    "--first-run",
    is_flag=True,
    help="If FILE is missing or has no [ils] section, offer to set the kiosk up from a browser.",
)
def run(config: Path, first_run: bool = False) -> None:
    """Run the kiosk, full screen."""
    with loading(), reporting_settings_errors():
        problem = SettingsTrial(config).recover()
        unfinished = settings_for_first_run(config) if first_run else None
        text = read_users_file(config)
        settings = read_settings_for_journal(config, unfinished or parse_settings(text, config))
    with _only_kiosk_in(settings.data_dir):
        start_logging(settings.data_dir, settings.log_level)
        with loading(), _reporting_display_errors():
            load_qt()
            from kiosk.supervisor.supervisor import Supervisor
            from kiosk.ui.application import start_qt

            application = start_qt()
        GENERATED_CODE.unload()
        # Not while loading: it makes the first visit, which must be forgotten like any other.
        with _reporting_display_errors(), reporting_settings_errors():
            Supervisor(
                application,
                config,
                allows_first_run=unfinished is not None,
                already_parsed=None if unfinished else {text: settings},
            ).run(problem)


def run_tagging_station(config: Path) -> None:
    """Runs `lendstand tag station` until its window is closed."""
    settings = read_settings_for_journal(config)
    pad_settings(settings)
    with _only_kiosk_in(settings.data_dir):
        start_logging(settings.data_dir, settings.log_level)
        with _reporting_display_errors():
            load_qt()
            from kiosk.app import tagging_station
            from kiosk.ui.application import run_until_stopped, start_qt

            application = start_qt()
        with reporting_settings_errors(), tagging_station(settings, command_user()) as station:
            room = application.primaryScreen().availableSize() * 0.8
            station.window.show_sized(room.width(), room.height())
            run_until_stopped(application)


@contextmanager
def _only_kiosk_in(data_dir: Path) -> Iterator[None]:
    with ExitStack() as held:
        try:
            mine = held.enter_context(Store(data_dir).lock("kiosk"))
        except JournalError as error:
            raise WrongUsage(f"{error}, or set data_dir.") from None
        if not mine:
            raise WrongUsage(
                f"another kiosk is using {data_dir}. Stop it, or set another data_dir."
            )
        yield


def _parse_size(_context: object, _option: object, text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    found = re.fullmatch(r"([0-9]{3,4})[xX×]([0-9]{3,4})", text)
    if found is None or min(int(found[1]), int(found[2])) < 600:
        raise click.BadParameter("write WIDTHxHEIGHT, each at least 600, such as 1024x768")
    return int(found[1]), int(found[2])


@click.command()
@click.option(
    "--tour",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Play scripted visits with no display, and save a picture of each screen in DIR.",
)
@click.option(
    "--size", callback=_parse_size, metavar="WxH", help="The screen's size, such as 1080x1920."
)
@click.option(
    "--protocol", type=click.Choice(["2.00", "3.00"]), default="2.00", help="The version of SIP."
)
@click.option(
    "--security",
    type=click.Choice(["tags", "pcsc", "strips", "none"]),
    default="tags",
    help="What the items carry; pcsc is tags on a reader that takes one at a time. "
    "The tour pays no heed to this.",
)
@click.option("--camera", is_flag=True, help="Have a simulated camera as the scanner.")
@click.option(
    "--terminal",
    type=click.Choice(["zvt", "stripe"]),
    default="zvt",
    help="The simulated card terminal. The tour pays no heed to this.",
)
@click.option(
    "--http",
    type=click.Choice(["cicero", "koha"]),
    help="Reach the library system over HTTP, as this one is. The tour pays no heed to this.",
)
def demo(
    tour: Path | None,
    size: tuple[int, int] | None,
    protocol: ProtocolVersion,
    security: Literal["tags", "pcsc", "strips", "none"],
    camera: bool = False,
    terminal: Literal["zvt", "stripe"] = "zvt",
    http: Literal["cicero", "koha"] | None = None,
) -> None:
    """Try the kiosk on a simulated library, with simulated devices."""
    logging.basicConfig(format="%(message)s", level=logging.ERROR)
    if terminal == "stripe" and find_spec("stripe") is None:
        raise WrongUsage(str(MissingExtra("stripe", "stripe")))
    if tour is not None:
        try:
            tour.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise WrongUsage(f"cannot make the folder {tour}: {error.strerror}") from None
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with _reporting_display_errors(". With no display, try: lendstand demo --tour DIR"):
        load_qt()
        from kiosk.demo.panel import run_demo
        from kiosk.demo.tour import play_tour
        from kiosk.ui.application import start_qt

        application = start_qt()
    if tour is None:
        try:
            run_demo(application, size, protocol, security, camera, terminal, http)
        except DeviceError as error:
            raise WrongUsage(str(error)) from None
    else:
        click.echo(play_tour(tour, size or (1920, 1080), protocol))


@contextmanager
def _reporting_display_errors(hint: str = "") -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        fix = "Install the system packages that docs/it/installing.md lists"
        if IS_WINDOWS:
            fix = "Install Lendstand as docs/it/windows.md says"
        raise WrongUsage(f"Qt cannot start: {error}. {fix}") from None
    except DisplayError as error:
        raise WrongUsage(f"{error}{hint}") from None
