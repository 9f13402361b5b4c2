"""Works out all that the deployment templates need, and checks it before anything is written."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from kiosk.config import Settings
from kiosk.config.paths import paths_in
from kiosk.deploy.devices import device_matches, matches_in_advance
from kiosk.deploy.key import KEY, SEALED_KEY, Key, choose_key
from kiosk.deploy.machine import HOME_OF_SETTINGS, WRITABLE_SETTINGS, DeployError, Machine
from kiosk.runtime.logs import LOG_NAME

STOP_FILE = Path("/run/lendstand-install/stop")
"""While it exists, an installed kiosk exits as soon as it is unused."""
_USUAL_DATA_DIR = 'Write data_dir = "/var/lib/lendstand" as the first line of the settings'
_SIGNS_OF_A_KIOSK = ("journal.sqlite", "kiosk.lock", LOG_NAME)
_NOT_FOR_DATA = (KEY, Path("/usr/bin"), Path("/var/lib/dpkg"), Path("/var/log"))
# libinput's, from a place on the panel to the same place in the turned picture.
_TOUCH_MATRICES = {90: "0 -1 1 1 0 0", 180: "-1 0 1 0 -1 1", 270: "0 1 0 -1 0 1"}


@dataclass(frozen=True)
class Plan:
    """The values for the templates. Its paths are as the kiosk's machine will know them."""

    program: Path
    config: Path
    data_dir: Path
    key: Key
    shared: list[tuple[Path, str]]
    """What is opened to the kiosk's group, each with its mode."""
    device_matches: list[tuple[str, str]]
    has_usb_card_reader: bool
    rotation: int = 0
    touch_matrix: str | None = None
    writable_settings: Path | None = None
    """The folder of the settings, on a kiosk that is set up from its console."""
    stop_file: Path | None = None
    uses_pcsc: bool = False


def make_plan(terminal: Machine, settings: Settings, config: Path, program: Path) -> Plan:
    """Makes the plan for these settings, or raises `DeployError` with every problem."""
    machine = terminal  # The argument keeps the name that it was released with.
    if "data_dir" not in settings.model_fields_set:
        raise DeployError(f"data_dir: its default is in your own home folder. {_USUAL_DATA_DIR}")
    config, program = machine.there(config), machine.there(program)
    named = {name: machine.there(path) for name, path in paths_in(settings)}
    data_dir, key_file = named.pop("data_dir"), named.pop("journal.key_file", None)
    read = [(name, file) for name, path in named.items() for file in _with_contents(machine, path)]
    shared = _to_share(machine, config, [file for _, file in read])
    given = frozenset(map(machine.followed, filter(None, [*shared, data_dir, key_file])))

    problems = [
        *_problems_with_data_dir(machine, data_dir, [config, program, *named.values()]),
        *problems_with_ssh(settings),
    ]
    written = [program, data_dir, *shared, *filter(None, [key_file])]
    problems += filter(None, map(machine.why_unwritable_in_a_unit, written))
    reinstall = "Install Lendstand in /opt/lendstand, with /usr/bin/python3"
    move = f"Keep it in {HOME_OF_SETTINGS}"
    needed = [
        ("the program", program, reinstall),
        ("its Python", program.with_name("python"), reinstall),
        ("the settings", config, move),
        ("data_dir", data_dir, _USUAL_DATA_DIR),
        *([("journal.key_file", key_file, move)] if key_file else []),
        *((name, file, move) for name, file in read),
    ]
    reported = set()
    for name, path, fix in needed:
        why = machine.why_hidden(path) or machine.why_closed(path, opened=given)
        if why and name not in reported:
            reported.add(name)
            problems.append(f"{name}: {why}. {fix}")
    if problems:
        raise DeployError(*problems)

    return Plan(
        program=program,
        config=config,
        data_dir=data_dir,
        key=choose_key(machine, data_dir, key_file),
        shared=[(path, "0750" if machine.here(path).is_dir() else "0640") for path in shared],
        device_matches=list(device_matches(settings)),
        has_usb_card_reader=bool(settings.card_reader and settings.card_reader.is_on_raw_usb),
        uses_pcsc=settings.rfid is not None and settings.rfid.driver == "pcsc",
        rotation=settings.screen.rotation,
        touch_matrix=_TOUCH_MATRICES.get(settings.screen.rotation),
    )


def installed_plan(
    machine: Machine,
    *,
    program: Path,
    config: Path,
    data_dir: Path,
    key_file: Path | None,
    shared: list[tuple[Path, str]],
    matches: list[tuple[str, str]],
    rotation: int,
) -> Plan:
    """The plan for a kiosk that may change its own settings, which root therefore does not read."""
    in_advance = matches_in_advance()
    covered = {match for _, match in in_advance}
    return Plan(
        program=program,
        config=config,
        data_dir=data_dir,
        key=choose_key(machine, data_dir, key_file, follows_links=False),
        shared=shared,
        device_matches=[*in_advance, *(pair for pair in matches if pair[1] not in covered)],
        has_usb_card_reader=True,
        uses_pcsc=True,
        rotation=rotation,
        touch_matrix=_TOUCH_MATRICES.get(rotation),
        writable_settings=WRITABLE_SETTINGS,
        stop_file=STOP_FILE,
    )


def _with_contents(machine: Machine, path: Path) -> list[Path]:
    return [path, *map(machine.there, sorted(machine.here(path).glob("*")))]


def _to_share(machine: Machine, config: Path, read: list[Path]) -> list[Path]:
    """The settings, and what they name in their own folder. Other files are not ours to open up."""
    steps = {
        step
        for file in map(machine.followed, (config, *read))
        for step in (file, *file.parents)
        if step.is_relative_to(HOME_OF_SETTINGS) and step not in (KEY, SEALED_KEY)
    }
    return sorted({machine.followed(config), *steps})


def _problems_with_data_dir(machine: Machine, data_dir: Path, kept: list[Path]) -> Iterator[str]:
    """Refuses a data folder that holds anything else, since the kiosk's user is given it all."""
    here = machine.here(data_dir)
    holds_others = any(path.is_relative_to(data_dir) for path in (*kept, *_NOT_FOR_DATA))
    names = {path.name for path in here.glob("*")} - {"lost+found", "key"}
    if holds_others or here.is_file() or (names and names.isdisjoint(_SIGNS_OF_A_KIOSK)):
        yield f"data_dir: {data_dir} is not a folder of the kiosk's own. {_USUAL_DATA_DIR}"
    elif here.is_symlink():
        yield f"data_dir: {data_dir} is a link. Name the folder that it leads to"


def problems_with_ssh(settings: Settings) -> Iterator[str]:
    ils = settings.ils
    if ils.transport == "ssh" and not (ils.ssh_host_key or ils.ssh_known_hosts):
        yield "ils.ssh_host_key: the kiosk's user has no known_hosts. Set this, or ssh_known_hosts"
