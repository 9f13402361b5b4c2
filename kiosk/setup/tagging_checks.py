"""`doctor`'s check of `[tagging]`. It writes no tag."""

from collections.abc import Iterator

from drivers.rfid.reader import Reader
from drivers.rfid.tags import normal_isil
from kiosk.config import Settings
from kiosk.config.drivers import DriverContext
from kiosk.setup.findings import Finding, failed, ok, warning


def check_tagging(settings: Settings) -> Iterator[Finding]:
    """Says nothing unless the settings have that section."""
    tagging, rfid = settings.tagging, settings.rfid
    if "tagging" not in settings.model_fields_set:
        return
    if rfid is None:
        yield warning("tagging", "there is no reader to write tags with", "Add [rfid]")
    elif type(rfid.table_entry.build(rfid, DriverContext())).write_blocks is Reader.write_blocks:
        yield warning("tagging", f"the driver {rfid.driver} only reads", "Use another reader")
    elif (
        tagging.isil
        and rfid.owners
        and normal_isil(tagging.isil) not in map(normal_isil, rfid.owners)
    ):
        detail = "the kiosk would take new tags for another library's"
        yield failed("tagging", detail, f"Add {tagging.isil} to owners under [rfid]")
    else:
        yield ok("tagging", f"new tags get {tagging.model}, owned by {tagging.isil or 'nobody'}")
