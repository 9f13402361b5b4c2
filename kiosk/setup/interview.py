"""Asks the questions of `lendstand init`, and collects the answers as settings."""

import sys
from pathlib import Path
from typing import Any, get_args

import click

from drivers.system import serial_ports
from kiosk.config import SettingsError
from kiosk.config.loading import parse_settings
from kiosk.config.sip.ils import ProfileName
from kiosk.setup.patterns import SampleFlaw, TooAlike, learn_patterns, sample_flaw, samples_in
from kiosk.setup.settings_file import settings_text
from sip_client.settings import TransportName

# These let the answers so far be checked as a whole, before the questions are over.
_STAND_INS = {"ils.host": "example.org", "ils.port": 1}
# Alma always sends due dates in the site's own format, and the others may.
_SITE_DATE_FORMATS = ("alma", "koha", "generic")
_ABOUT_SAMPLES = """
Two samples teach the kiosk to tell a card from an item. Type them as they are printed.
If your numbers come in several lengths or series, give one of each, with commas between."""
_TOO_ALIKE = "A card and an item there seem to be of one series. Try others, or skip this."
_FLAWS = {
    SampleFlaw.ISBN: "That is the publisher's ISBN. Give the number on the library's own label.",
    SampleFlaw.NOT_A_BARCODE: "That is not like a barcode. "
    "Type it by hand: a scanner may have another layout.",
}


class Interview:
    """Asks each question until the settings model accepts its answer."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.answers: dict[str, Any] = {}

    def hold(self) -> None:
        self._ask("library.name", "What is the library called?", optional=True)
        self._choose("ils.profile", "Which library system do you have?", get_args(ProfileName))
        usual = "http" if self.answers["ils.profile"] == "cicero" else "tls"
        self._choose("ils.transport", "How is it reached?", get_args(TransportName), usual)
        if self.answers["ils.transport"] == "serial":
            self._ask(
                "ils.port", "On which serial device?", default=serial_ports.example("/dev/ttyS0")
            )
        elif self.answers["ils.transport"] == "http":
            self._ask("ils.url", "At which web address does it take SIP?")
        else:
            self._ask("ils.host", "What is its name or address?")
            self._ask("ils.port", "On which port does it take SIP?", kind=int)
        self._ask("ils.user", "What is the kiosk's SIP user?", optional=not self._over_ssh)
        if "ils.user" in self.answers:
            self._ask("ils.password", "And its password?", optional=True, secret=True)
        self._ask("ils.institution", "What is the institution's code?", optional=True)
        self._ask("ils.location", "And this branch's code?", optional=True)
        if (system := self.answers["ils.profile"]) in _SITE_DATE_FORMATS:
            question = "In which order does it write due dates: DMY, MDY or YMD?"
            self._ask("ils.date_order", question, optional=system != "alma")
        self._ask("library.locale", "Which language and country are dates for?", default="en_GB")
        self.answers["patrons.pin"] = click.confirm("Do patrons have PINs?", default=True)
        example = f"such as {serial_ports.example('/dev/usb/lp0')} or socket://host:9100"
        self._ask("printer.port", f"Where is the receipt printer, {example}?", optional=True)
        if "printer.port" in self.answers:
            question = "How many characters fit on its line?"
            self._ask("printer.columns", question, default=42, kind=int)
        self._learn_patterns()

    def _learn_patterns(self) -> None:
        click.echo(_ABOUT_SAMPLES)
        while cards := _ask_for_samples("What is the number on a library card?"):
            if not (items := _ask_for_samples("And the one on an item's barcode label?")):
                break
            try:
                patterns = learn_patterns(cards, items)
            except TooAlike:
                click.echo(_TOO_ALIKE)
                continue
            self.answers["scanner.card_pattern"] = patterns.card
            self.answers["scanner.item_pattern"] = patterns.item
            click.echo(f"Cards must match {patterns.card} and items {patterns.item}.")
            click.echo("Any other barcode is turned away. You can change that under [scanner].")
            return
        click.echo("\nWithout patterns under [scanner], only the library system can tell a card.")

    @property
    def _over_ssh(self) -> bool:
        return bool(self.answers["ils.transport"] == "ssh")

    def _choose(self, key: str, question: str, choices: tuple[str, ...], usual: str = "") -> None:
        kind = click.Choice(choices, case_sensitive=False)
        self.answers[key] = click.prompt(
            question, usual or choices[0], type=kind, prompt_suffix=" "
        )

    def _ask(
        self,
        key: str,
        question: str,
        *,
        default: object = None,
        kind: type = str,
        optional: bool = False,
        secret: bool = False,
    ) -> None:
        while True:
            answer = click.prompt(
                f"{question} (Enter to skip)" if optional else question,
                "" if optional else default,
                type=kind,
                hide_input=secret and sys.stdin.isatty(),
                show_default=not optional,
                prompt_suffix=" ",
            )
            if optional and not str(answer).strip():
                return
            if problem := self._problem_with(key, answer):
                click.echo(problem)
            else:
                self.answers[key] = answer
                return

    def _problem_with(self, key: str, answer: object) -> str | None:
        try:
            parse_settings(settings_text({**_STAND_INS, **self.answers, key: answer}), self._path)
        except SettingsError as error:
            about_it = (problem for problem in error.problems if problem.startswith(f"{key}:"))
            return next((f"{p.removeprefix(key + ': ')}." for p in about_it), None)
        return None


def _ask_for_samples(question: str) -> list[str]:
    """Asks for sample barcodes. The end of the input skips this, as a script may stop before it."""
    while True:
        try:
            answer = click.prompt(
                f"{question} (Enter to skip)", "", show_default=False, prompt_suffix=" "
            )
        except click.Abort as abort:
            if isinstance(abort.__context__, EOFError):
                return []
            raise
        samples = samples_in(answer)
        if flaw := next(filter(None, map(sample_flaw, samples)), None):
            click.echo(_FLAWS[flaw])
        else:
            return samples
