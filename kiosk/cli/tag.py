"""`lendstand tag`: reading and writing items' RFID tags."""

import json
import re
from pathlib import Path

import click

from drivers.rfid import Model, Reading, TagData, TagRules, Usage
from kiosk.cli.common import Exit, WrongUsage, config_option, json_option, read_settings
from kiosk.cli.tag_writing import write

_FACTS = {
    "item_id": "Id",
    "part": "Part",
    "parts": "Parts",
    "isil": "Owner",
    "is_patron_card": "Patron card",
    "magnetic": "Magnetic",
}
_UNREADABLE = {
    Model.BLANK: "The tag is blank.",
    Model.DAMAGED: "The tag is damaged, or only a part of its memory was given.",
    Model.UNKNOWN: "The tag is in no known format, or only a part of its memory was given.",
}


@click.group()
def tag() -> None:
    """Read and write items' RFID tags."""


tag.add_command(write)


@tag.command()
@config_option
def station(config: Path) -> None:
    """Tag items in an ordinary window, with no kiosk and no sign-in."""
    from kiosk.cli.screen import run_tagging_station  # This loads the journal.

    run_tagging_station(config)


@tag.command()
@click.argument("memory", metavar="HEX", nargs=-1, required=True)
@click.option("--dsfid", metavar="HEX", help="The tag's DSFID, which settles doubtful cases.")
@click.option(
    "--config",
    type=click.Path(path_type=Path, readable=False),
    metavar="FILE",
    help="Read the tag as the kiosk with these settings would.",
)
@json_option
def decode(memory: tuple[str, ...], dsfid: str | None, config: Path | None, as_json: bool) -> None:
    """Say what a tag's memory holds. Give it from block 0, in hexadecimal."""
    settings = read_settings(config).rfid if config else None
    rules = settings.tag_rules() if settings else TagRules()
    reading = rules.read(_bytes(" ".join(memory)), None if dsfid is None else _byte(dsfid))
    facts = {key: getattr(reading.data, key, None) for key in _FACTS}
    if usage := _special_usage(reading.data):
        facts["usage"] = usage
    click.echo(json.dumps({"model": reading.model} | facts) if as_json else _in_words(reading))
    if reading.data is None:
        raise SystemExit(Exit.REFUSED)


def _bytes(text: str) -> bytes:
    groups = [group.removeprefix("0x") for group in re.findall(r"[^\s:,-]+", text.lower())]
    if not groups or not all(re.fullmatch("([0-9a-f]{2})+", group) for group in groups):
        raise WrongUsage("give bytes in hexadecimal, two digits each, such as 11 01 01 33.")
    return bytes.fromhex("".join(groups))


def _byte(text: str) -> int:
    first, *others = _bytes(text)
    if others:
        raise WrongUsage("a DSFID is one byte, such as 06.")
    return first


def _special_usage(data: TagData | None) -> str | None:
    """The name of a tag's type of usage, or None for an ordinary item or a patron's card."""
    if data is None or data.usage is None or data.usage in (Usage.CIRCULATING, Usage.PATRON_CARD):
        return None
    names: dict[int, str] = {usage: usage.name.lower() for usage in Usage}
    return names.get(data.usage, str(data.usage))


def _in_words(reading: Reading) -> str:
    if reading.data is None:
        return _UNREADABLE[reading.model]
    facts = {"Format": reading.model} | {
        label: getattr(reading.data, key) for key, label in _FACTS.items()
    }
    facts |= {"Only tag": reading.data.is_only_tag, "Usage": _special_usage(reading.data)}
    return "\n".join(
        f"{label:12}{'yes' if value is True else value}" for label, value in facts.items() if value
    )
