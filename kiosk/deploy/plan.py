"""All that the templates need, checked before anything is written."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from kiosk.config import Settings
from kiosk.config.paths import paths_in
from kiosk.deploy.devices import device_matches
from kiosk.deploy.key import KEY, SEALED_KEY, Key, choose_key
from kiosk.deploy.terminal import HOME_OF_SETTINGS, DeployError, Terminal
from kiosk.logs import LOG_NAME

_USUAL_DATA_DIR = 'Write data_dir = "/var/lib/lendstand" as the first line of the settings'
_SIGNS_OF_A_KIOSK = ("journal.sqlite", "kiosk.lock", LOG_NAME)
_NOT_FOR_DATA = (KEY, Path("/usr/bin"), Path("/var/lib/dpkg"), Path("/var/log"))
# libinput's, from a place on the panel to the same place in the turned picture.
_TOUCH_MATRICES = {90: "0 -1 1 1 0 0", 180: "-1 0 1 0 -1 1", 270: "0 1 0 -1 0 1"}


@dataclass(frozen=True)
class Plan:
    """Its paths are the terminal's."""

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


def make_plan(terminal: Terminal, settings: Settings, config: Path, program: Path) -> Plan:
    """Raises `DeployError`."""
    if "data_dir" not in settings.model_fields_set:
        raise DeployError(f"data_dir: its default is in your own home folder. {_USUAL_DATA_DIR}")
    config, program = terminal.there(config), terminal.there(program)
    named = {name: terminal.there(path) for name, path in paths_in(settings)}
    data_dir, key_file = named.pop("data_dir"), named.pop("journal.key_file", None)
    read = [(name, file) for name, path in named.items() for file in _with_contents(terminal, path)]
    shared = _to_share(terminal, config, [file for _, file in read])
    given = frozenset(map(terminal.followed, filter(None, [*shared, data_dir, key_file])))

    problems = [
        *_problems_with_data_dir(terminal, data_dir, [config, program, *named.values()]),
        *_problems_with_ssh(settings),
    ]
    written = [program, data_dir, *shared, *filter(None, [key_file])]
    problems += filter(None, map(terminal.why_unwritable_in_a_unit, written))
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
        why = terminal.why_hidden(path) or terminal.why_closed(path, opened=given)
        if why and name not in reported:
            reported.add(name)
            problems.append(f"{name}: {why}. {fix}")
    if problems:
        raise DeployError(*problems)

    return Plan(
        program=program,
        config=config,
        data_dir=data_dir,
        key=choose_key(terminal, data_dir, key_file),
        shared=[(path, "0750" if terminal.here(path).is_dir() else "0640") for path in shared],
        device_matches=list(device_matches(settings)),
        has_usb_card_reader=bool(
            settings.card_reader and settings.card_reader.port.startswith("usb")
        ),
        rotation=settings.screen.rotation,
        touch_matrix=_TOUCH_MATRICES.get(settings.screen.rotation),
    )


def _with_contents(terminal: Terminal, path: Path) -> list[Path]:
    return [path, *map(terminal.there, sorted(terminal.here(path).glob("*")))]


def _to_share(terminal: Terminal, config: Path, read: list[Path]) -> list[Path]:
    """The settings, and what they name in their own folder. Other files are not ours to open up."""
    steps = {
        step
        for file in map(terminal.followed, (config, *read))
        for step in (file, *file.parents)
        if step.is_relative_to(HOME_OF_SETTINGS) and step not in (KEY, SEALED_KEY)
    }
    return sorted({terminal.followed(config), *steps})


def _problems_with_data_dir(terminal: Terminal, data_dir: Path, kept: list[Path]) -> Iterator[str]:
    """It is given to the kiosk's user with all that it holds, so it must hold nothing else."""
    here = terminal.here(data_dir)
    holds_others = any(path.is_relative_to(data_dir) for path in (*kept, *_NOT_FOR_DATA))
    names = {path.name for path in here.glob("*")} - {"lost+found", "key"}
    if holds_others or here.is_file() or (names and names.isdisjoint(_SIGNS_OF_A_KIOSK)):
        yield f"data_dir: {data_dir} is not a folder of the kiosk's own. {_USUAL_DATA_DIR}"
    elif here.is_symlink():
        yield f"data_dir: {data_dir} is a link. Name the folder that it leads to"


def _problems_with_ssh(settings: Settings) -> Iterator[str]:
    ils = settings.ils
    if ils.transport == "ssh" and not (ils.ssh_host_key or ils.ssh_known_hosts):
        yield "ils.ssh_host_key: the kiosk's user has no known_hosts. Set this, or ssh_known_hosts"
