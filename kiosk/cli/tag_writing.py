"""`lendstand tag write`: writes one item's tag."""

import json
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

import click

from drivers import DeviceError
from drivers.rfid import Model, Tagged, TagOrder, TagResult
from drivers.rfid.formats.encoding import DSFIDS, ISIL, MOST_PARTS
from drivers.rfid.formats.text import identifier
from drivers.scanner import BarcodeKind
from kiosk.cli.common import (
    Exit,
    WrongUsage,
    config_option,
    json_option,
    pad_settings,
    read_settings,
)
from kiosk.config import Settings
from kiosk.config.device_sections import RfidSection
from kiosk.config.drivers import ignore
from kiosk.config.tagging import ISIL_FIX
from sip_client import SipClient, SipError

_LOOK_UP_SECONDS = 2.0
_OVERWRITE = "Add --overwrite to replace it."
_WORDS = {
    Tagged.WRITTEN: "The tag is written, read back and secured.",
    Tagged.UNCHANGED: "The tag was right already, and is secured.",
    Tagged.NOT_SECURED: "The tag is written, but refuses to be secured. Replace it.",
    Tagged.INTERRUPTED: "The tag or the reader went away in mid-write. Put it back, and try again.",
    Tagged.SPOILT: "The tag took only a part of the write. Replace it.",
    Tagged.NO_TAG: "No tag is on the reader.",
    Tagged.SEVERAL_TAGS: "More than one tag is on the reader. Leave only one.",
    Tagged.OTHER_ITEM: f"The tag belongs to another item, {{other}}. {_OVERWRITE}",
    Tagged.UNREADABLE: f"The tag holds something that cannot be read. {_OVERWRITE}",
    Tagged.PATRON_CARD: "That is a patron's card, which is never overwritten.",
    Tagged.DOES_NOT_FIT: "This cannot be written: {reason}.",
    Tagged.TOO_SMALL: "The tag is too small for this.",
    Tagged.LOCKED: "The tag is locked or faulty. It holds what it held before.",
    Tagged.UNSUPPORTED: "This reader cannot write this tag.",
}
_PART = click.IntRange(1, MOST_PARTS)


@click.command()
@config_option
@click.option("--item", required=True, metavar="ID", help="The item's barcode.")
@click.option(
    "--model",
    type=click.Choice([model.value for model in DSFIDS], case_sensitive=False),
    help="The tag's format. By default, the one under [tagging].",
)
@click.option("--isil", metavar="ISIL", help="The owner. By default, the one under [tagging].")
@click.option("--part", type=_PART, metavar="N", help="Which part of a set this is.")
@click.option("--parts", type=_PART, metavar="M", help="How many parts the set has.")
@click.option("--overwrite", is_flag=True, help="Write even over another item's tag.")
@click.option("--no-look-up", is_flag=True, help="Do not ask the library system about the barcode.")
@json_option
def write(
    config: Path,
    item: str,
    model: str | None,
    isil: str | None,
    part: int | None,
    parts: int | None,
    overwrite: bool,
    no_look_up: bool,
    as_json: bool,
) -> None:
    """Write the one tag that is on the reader, read it back, and secure it."""
    if (barcode := identifier(item)) is None:
        raise WrongUsage("--item needs a barcode of 1 to 64 printable characters, without |.")
    if isil is not None and not ISIL.fullmatch(isil):
        raise WrongUsage(f"--isil: {ISIL_FIX}.")
    if (part is None) != (parts is None) or (part or 0) > (parts or 0):
        raise WrongUsage("give --part and --parts together, such as --part 2 --parts 3.")
    settings = read_settings(config)
    rules = settings.scanner.barcode_rules()
    if rules.matches_a_pattern(barcode) and rules.read_typed(barcode).kind is BarcodeKind.CARD:
        raise WrongUsage("--item is a library card's number, by card_pattern under [scanner].")
    usual = settings.tagging.order(settings.rfid)
    order = replace(usual, model=Model(model or usual.model), isil=isil or usual.isil)
    order = replace(order, item_id=barcode, part=part, parts=parts, overwrite=overwrite)
    try:
        result = _write(pad_settings(settings), order)
    except DeviceError as error:
        click.echo(f"The reader cannot be used: {error}", err=True)
        raise SystemExit(Exit.UNREACHABLE) from None
    known = _is_known(settings, barcode) if result.outcome.is_done and not no_look_up else None
    _report(result, known, as_json=as_json)
    if not result.outcome.is_done:
        raise SystemExit(Exit.UNREACHABLE if result.outcome is Tagged.INTERRUPTED else Exit.REFUSED)


def _write(rfid: RfidSection, order: TagOrder) -> TagResult:
    with closing(rfid.pad(on_tags=ignore, on_connected=ignore)) as pad:
        pad.connect()
        return pad.write_tag(order)


def _is_known(settings: Settings, barcode: str) -> bool | None:
    """None if the library system cannot say, which is no reason not to tag."""
    connection = replace(settings.client_settings(), timeout=_LOOK_UP_SECONDS)
    with suppress(SipError), SipClient(connection) as client:
        return client.item(barcode).known
    return None


def _report(result: TagResult, known: bool | None, *, as_json: bool) -> None:
    before = result.before
    other = before.item_id if before and not before.is_patron_card else None
    message = _WORDS[result.outcome].format(other=other, reason=result.reason)
    if as_json:
        keys = ("model", "item_id", "part", "parts", "isil")
        facts = {key: getattr(result.after, key, None) for key in keys}
        about = {"ok": result.outcome.is_done, "outcome": result.outcome, "message": message}
        more = {"uid": result.uid, "secured": result.secured, "previous_item_id": other}
        click.echo(json.dumps(about | facts | more | {"known": known}))
    else:
        click.echo(message, err=not result.outcome.is_done)
    if known is False:
        click.echo("Warning: the library system does not know this barcode.", err=True)
